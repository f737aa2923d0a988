%! format 1

% The economy and its sectors

économie                     count_noun           SECTOR  < with_article.
secteur                      count_noun           SECTOR  < with_article.
industrie                    count_noun           SECTOR  < with_article.
"chaîne d'approvisionnement" count_noun           SECTOR  < with_article.
"chaîne de valeur"           count_noun           SECTOR  < with_article.
"chaîne* alimentaire*"       count_noun           SECTOR  < with_article.
agriculture                  mass_noun            SECTOR  < with_article.
"agriculture* biologique*"   mass_noun            SECTOR  < with_article.
"industrie* alimentaire*"    count_noun           SECTOR  < with_article.
"industrie* agroalimentaire*" count_noun           SECTOR  < with_article.
"secteur* privé*"            count_noun           SECTOR  < with_article.
"secteur* public*"           count_noun           SECTOR  < with_article.
"secteur* manufacturier*"    count_noun           SECTOR  < with_article.
restauration                 mass_noun            SECTOR  < with_article.
"services alimentaires"      plural_noun          = restauration  < with_article, masculine.
"restauration hors domicile" mass_noun            SECTOR  < with_article.
"restauration hors foyer"    mass_noun            = restauration_hors_domicile  < with_article.
RHD                          mass_noun            = restauration_hors_domicile  < feminine, with_article.
"restauration* collective*"  mass_noun            SECTOR  < with_article.
"restauration* rapide*"      mass_noun            SECTOR  < with_article.
"commerce de détail"         mass_noun            SECTOR  < with_article.
"commerce de gros"           mass_noun            SECTOR  < with_article.
"grande* distribution*"      mass_noun            SECTOR  < feminine, with_article.
tourisme                     mass_noun            SECTOR  < with_article.
sylviculture                 mass_noun            SECTOR  < with_article.
foresterie                   mass_noun            = sylviculture  < with_article.
sidérurgie                   mass_noun            SECTOR  < with_article.

% Currencies

monnaie                      count_noun           CURRENCY  < with_article.
devise                       count_noun           = monnaie  < with_article.
dollar                       count_noun           dollar_monnaie: CURRENCY  < with_article.
euro                         count_noun           euro_monnaie: CURRENCY  < with_article.
yen                          count_noun           yen_monnaie: CURRENCY  < with_article.
yuan                         count_noun           yuan_monnaie: CURRENCY  < with_article.
peso                         count_noun           peso_monnaie: CURRENCY  < with_article.
rouble                       count_noun           rouble_monnaie: CURRENCY  < with_article.
"réal* brésilien*"           count_noun           CURRENCY  < masculine, with_article.

% Money and business

argent                       mass_noun            STOCK  < with_article.
capital                      count_noun           STOCK  < many, with_article.
fonds                        count_noun           STOCK  < many, with_article.
financement                  mass_noun            STOCK  < with_article.
crédit                       mass_noun            STOCK  < with_article.
prêt                         count_noun           STOCK  < with_article.
actif                        count_noun           STOCK  < many, with_article.
épargne                      mass_noun            STOCK  < with_article.
liquidités                   plural_noun          STOCK  < feminine, with_article.
"mises en chantier"          plural_noun          FLOW  < feminine, with_article.
récession                    count_noun           CIRCUMSTANCE  < with_article.
mondialisation               mass_noun            ACTIVITY  < with_article.
faillite                     count_noun           CIRCUMSTANCE  < with_article.
monopole                     count_noun           CIRCUMSTANCE  < with_article.
fusion                       count_noun           ACTIVITY  < with_article.
acquisition                  count_noun           ACTIVITY  < with_article.
privatisation                mass_noun            POLICY  < with_article.
licenciement                 count_noun           ACTIVITY  < with_article.
"mise à pied"                count_noun           = licenciement  < with_article.
assurance                    mass_noun            POLICY  < with_article.
"assurance récolte"          mass_noun            POLICY  < with_article.
"prêt* hypothécaire*"        count_noun           STOCK  < with_article.
service                      count_noun           CIRCUMSTANCE.
projet                       count_noun           CIRCUMSTANCE.
logement                     mass_noun            CIRCUMSTANCE  < with_article.

% Goods in general

marchandise                  count_noun           PRODUCT  < many.
biens                        plural_noun          = marchandise  < masculine.
"produit de base"            count_noun           PRODUCT  < many.
"matière* première*"         count_noun           PRODUCT  < feminine, many.
"biens de consommation"      plural_noun          PRODUCT  < masculine.
"produits manufacturés"      plural_noun          PRODUCT  < masculine.
substitut                    count_noun           PRODUCT  < with_article.
"produit de substitution"    count_noun           = substitut  < with_article.
ingrédient                   count_noun           PRODUCT  < many.
véhicule                     count_noun           OBJECT  < with_article.
voiture                      count_noun           OBJECT  < with_article.
automobile                   count_noun           = voiture  < feminine, with_article.
ordinateur                   count_noun           OBJECT  < with_article.
vêtement                     count_noun           OBJECT  < many, with_article.
chaussure                    count_noun           OBJECT  < many, with_article.
médicament                   count_noun           INPUT  < with_article.

% Products, firms and institutions in general

produit                      count_noun           PRODUCT  < many.
filière                      count_noun           = secteur  < also_bare, with_article.
branche                      count_noun           SECTOR  < with_article.
gouvernement                 count_noun           ORGANISATION  < with_article.
autorités                    plural_noun          ORGANISATION  < feminine, with_article.
"pouvoirs publics"           plural_noun          = autorités  < with_article, masculine.
administration               count_noun           ORGANISATION  < with_article.
ministère                    count_noun           ORGANISATION  < with_article.
agence                       count_noun           ORGANISATION  < with_article.
institution                  count_noun           ORGANISATION  < with_article.
institut                     count_noun           ORGANISATION  < with_article.
organisation                 count_noun           ORGANISATION  < with_article.
organisme                    count_noun           = organisation  < with_article.
association                  count_noun           ORGANISATION  < with_article.
fédération                   count_noun           ORGANISATION  < with_article.
comité                       count_noun           ORGANISATION  < with_article.
syndicat                     count_noun           ORGANISATION  < with_article.
coopérative                  count_noun           ORGANISATION  < with_article.
entreprise                   count_noun           ORGANISATION  < with_article.
société                      count_noun           = entreprise  < with_article.
compagnie                    count_noun           = entreprise  < with_article.
firme                        count_noun           = entreprise  < with_article.
banque                       count_noun           ORGANISATION  < with_article.
"banque* centrale*"          count_noun           ORGANISATION  < with_article.
parlement                    count_noun           ORGANISATION  < with_article.
tribunal                     count_noun           ORGANISATION  < with_article.
communauté                   count_noun           ORGANISATION  < with_article.
installation                 count_noun           FACILITY.
usine                        count_noun           FACILITY  < a_place.
magasin                      count_noun           FACILITY.
supermarché                  count_noun           FACILITY.
"grande* surface*"           count_noun           = supermarché  < feminine.
restaurant                   count_noun           FACILITY.
entrepôt                     count_noun           FACILITY.
bureau                       count_noun           FACILITY.
étal                         count_noun           FACILITY  < many, sur_place { form("p", "étals") }.

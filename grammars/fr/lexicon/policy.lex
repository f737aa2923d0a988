%! format 1

% Policies and laws

politique                    count_noun           POLICY  < feminine.
"politique* agricole* commune*" count_noun           POLICY  < feminine.
"Politique* agricole* commune*" count_noun           = politique_agricole_commune  < feminine.
PAC                          mass_noun            POLICY  < feminine.
"organisation* commune* de marché" count_noun           POLICY.
"organisation* commune* des marchés" count_noun           = organisation_commune_de_marché.
OCM                          count_noun           = organisation_commune_de_marché  < feminine.
programme                    count_noun           POLICY.
plan                         count_noun           POLICY.
"plan d'action"              count_noun           POLICY.
stratégie                    count_noun           POLICY.
régime                       count_noun           POLICY.
dispositif                   count_noun           = régime.
mesure                       count_noun           POLICY.
réforme                      count_noun           POLICY  < with_article.
loi                          count_noun           POLICY.
législation                  mass_noun            POLICY.
"loi* agricole*"             count_noun           POLICY.
règlement                    count_noun           POLICY.
réglementation               mass_noun            POLICY.
directive                    count_noun           POLICY  < takes_sur.
règle                        count_noun           POLICY.
norme                        count_noun           POLICY.
critère                      count_noun           POLICY.
disposition                  count_noun           POLICY.
procédure                    count_noun           POLICY.
proposition                  count_noun           POLICY.
amendement                   count_noun           amendement_texte: POLICY  { doubt(4) }.
résolution                   count_noun           POLICY  < takes_sur.
obligation                   count_noun           POLICY.
droit                        count_noun           POLICY.
garantie                     count_noun           POLICY.
licence                      count_noun           POLICY.
permis                       count_noun           POLICY.
certificat                   count_noun           POLICY.
exemption                    count_noun           POLICY.
exonération                  count_noun           = exemption.
dérogation                   count_noun           POLICY.
pénalité                     count_noun           PRICE.
amende                       count_noun           PRICE.
incitation                   count_noun           POLICY.
incitatif                    count_noun           = incitation  < masculine.
intervention                 mass_noun            POLICY.
"gestion de l'offre"         mass_noun            POLICY.
déréglementation             mass_noun            POLICY.
libéralisation               mass_noun            POLICY  < with_article.
protectionnisme              mass_noun            POLICY.
élargissement                mass_noun            élargissement_politique: POLICY  < with_article.
adhésion                     mass_noun            POLICY  < with_article.
Brexit                       mass_noun            POLICY  < masculine.

% Trade policy

accord                       count_noun           POLICY.
"accord* commercial*"        count_noun           POLICY.
"accord de libre-échange"    count_noun           POLICY.
ALE                          count_noun           = accord_de_libre-échange  < masculine.
traité                       count_noun           POLICY.
protocole                    count_noun           POLICY.
convention                   count_noun           POLICY.
compromis                    count_noun           POLICY.
partenariat                  count_noun           POLICY.
négociation                  count_noun           POLICY  < many, takes_sur.
pourparlers                  plural_noun          = négociation  < takes_sur, masculine.
interdiction                 count_noun           POLICY  < with_article.
"interdiction d'importation" count_noun           POLICY.
"interdiction d'exportation" count_noun           POLICY.
embargo                      count_noun           POLICY  < takes_sur, with_article.
restriction                  count_noun           POLICY  < takes_sur, with_article.
"restriction à l'importation" count_noun           POLICY.
"restriction à l'exportation" count_noun           POLICY.
"obstacle au commerce"       count_noun           POLICY.
"barrière* commerciale*"     count_noun           = obstacle_au_commerce.
sanction                     count_noun           POLICY.
moratoire                    count_noun           POLICY  < takes_sur, with_article.
représailles                 plural_noun          POLICY  < feminine.
dumping                      mass_noun            ACTIVITY  < masculine.
"droit de douane"            count_noun           PRICE  < many, takes_sur, with_article.
"tarif* douanier*"           count_noun           = droit_de_douane  < many, takes_sur, with_article.
tarif                        count_noun           = droit_de_douane  < many, takes_sur, with_article.
"droit à l'importation"      count_noun           PRICE  < takes_sur, with_article.
"taxe à l'exportation"       count_noun           PRICE  < takes_sur, with_article.
"droit de rétorsion"         count_noun           PRICE  < many, takes_sur, with_article.
"droit antidumping"          count_noun           PRICE  < many, takes_sur, with_article.
"droit* compensateur*"       count_noun           PRICE  < many, takes_sur, with_article.
taxe                         count_noun           PRICE  < takes_sur, with_article.
"impôt sur le revenu"        count_noun           PRICE  < takes_sur, with_article.
"taxe sur le carbone"        count_noun           PRICE  < takes_sur, with_article.
"taxe carbone"               count_noun           = taxe_sur_le_carbone  < takes_sur, with_article.
TVA                          mass_noun            PRICE  < feminine, takes_sur, with_article.
"taxe sur la valeur ajoutée" mass_noun            = TVA  < takes_sur, with_article.

% Public support

subvention                   count_noun           BALANCE.
"subvention à l'exportation" count_noun           BALANCE.
"restitution à l'exportation" count_noun           BALANCE.
remboursement                count_noun           BALANCE.
restitution                  count_noun           = remboursement.
aide                         mass_noun            BALANCE.
"aide* alimentaire*"         mass_noun            BALANCE.
"aide d'État"                count_noun           BALANCE  < many.
paiement                     count_noun           BALANCE.
versement                    count_noun           = paiement.
"paiement* direct*"          count_noun           BALANCE.
"aide* directe*"             count_noun           = paiement_direct.
indemnisation                mass_noun            BALANCE.
compensation                 mass_noun            = indemnisation.

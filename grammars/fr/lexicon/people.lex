%! format 1

% Those who deal in goods

agriculteur                  count_noun           TRADER.
"exploitant* agricole*"      count_noun           = agriculteur.
fermier                      count_noun           = agriculteur  { doubt(2) }.
paysan                       count_noun           = agriculteur  { doubt(2) }.
opérateur                    count_noun           TRADER.
exploitant                   count_noun           = opérateur  { doubt(2) }.
acheteur                     count_noun           TRADER.
vendeur                      count_noun           TRADER.
exportateur                  count_noun           TRADER.
importateur                  count_noun           TRADER.
"exportateur* net*"          count_noun           TRADER.
"importateur* net*"          count_noun           TRADER.
fournisseur                  count_noun           TRADER.
consommateur                 count_noun           TRADER.
client                       count_noun           TRADER.
utilisateur                  count_noun           TRADER.
"utilisateur* final*"        count_noun           TRADER.
transformateur               count_noun           TRADER.
fabricant                    count_noun           TRADER.
industriel                   count_noun           = fabricant  { doubt(2) }.
détaillant                   count_noun           TRADER.
grossiste                    count_noun           TRADER.
distributeur                 count_noun           TRADER.
revendeur                    count_noun           TRADER.
marchand                     count_noun           TRADER.
commerçant                   count_noun           = marchand.
intermédiaire                count_noun           TRADER  < masculine.
expéditeur                   count_noun           TRADER.
transporteur                 count_noun           TRADER.
concurrent                   count_noun           TRADER  { doubt(2) }.
partenaire                   count_noun           TRADER  < masculine.
"partenaire* commercial*"    count_noun           TRADER  < masculine.
acteur                       count_noun           TRADER.
investisseur                 count_noun           TRADER.
propriétaire                 count_noun           TRADER  < masculine.
détenteur                    count_noun           TRADER.
contributeur                 count_noun           TRADER.

% Other people

analyste                     count_noun           PERSON  < masculine, with_article.
économiste                   count_noun           PERSON  < masculine, with_article.
expert                       count_noun           PERSON  < with_article.
spécialiste                  count_noun           PERSON  < masculine, with_article.
observateur                  count_noun           PERSON  < with_article.
prévisionniste               count_noun           PERSON  < masculine, with_article.
chercheur                    count_noun           PERSON  < with_article.
scientifique                 count_noun           PERSON  < masculine, with_article  { doubt(2) }.
conseiller                   count_noun           PERSON  < with_article.
consultant                   count_noun           = conseiller  < with_article.
professionnel                count_noun           PERSON  < with_article  { doubt(2) }.
intervenant                  count_noun           PERSON  < with_article  { doubt(2) }.
"partie* prenante*"          count_noun           = intervenant  < with_article.
responsable                  count_noun           PERSON  < masculine, with_article  { doubt(2) }.
fonctionnaire                count_noun           PERSON  < masculine, with_article.
inspecteur                   count_noun           PERSON  < with_article.
représentant                 count_noun           PERSON  < with_article.
porte-parole                 count_noun           PERSON  < masculine, with_article { form("p", "porte-parole") }.
président                    count_noun           PERSON  < with_article.
ministre                     count_noun           PERSON  < masculine, with_article.
"premier* ministre*"         count_noun           PERSON  < masculine, with_article.
"ministre de l'Agriculture"  count_noun           PERSON  < masculine, with_article.
secrétaire                   count_noun           PERSON  < masculine, with_article.
commissaire                  count_noun           PERSON  < masculine, with_article.
rapporteur                   count_noun           PERSON  < with_article.
membre                       count_noun           PERSON  < with_article.
député                       count_noun           PERSON  < with_article.
directeur                    count_noun           PERSON  < with_article.
gestionnaire                 count_noun           PERSON  < masculine, with_article.
dirigeant                    count_noun           PERSON  < with_article.
collègue                     count_noun           PERSON  < masculine, with_article.
confrère                     count_noun           = collègue  < with_article.
auteur                       count_noun           PERSON  < with_article.
répondant                    count_noun           PERSON  < with_article.
signataire                   count_noun           PERSON  < masculine, with_article.
bénéficiaire                 count_noun           PERSON  < masculine, with_article.
travailleur                  count_noun           PERSON  < with_article.
ouvrier                      count_noun           = travailleur  < with_article.
"travailleur* agricole*"     count_noun           PERSON  < with_article.
employé                      count_noun           PERSON  < with_article.
salarié                      count_noun           = employé  < with_article.
employeur                    count_noun           PERSON  < with_article.
personnel                    mass_noun            PERSON  < with_article.
"demandeur d'emploi"         count_noun           PERSON  < with_article.
chômeur                      count_noun           PERSON  < with_article.
entrepreneur                 count_noun           PERSON  < with_article.
actionnaire                  count_noun           PERSON  < masculine, with_article.
contribuable                 count_noun           PERSON  < masculine, with_article.
citoyen                      count_noun           PERSON  < with_article.
habitant                     count_noun           PERSON  < with_article.
résident                     count_noun           = habitant  < with_article  { doubt(2) }.
ménage                       count_noun           PERSON  < with_article.
famille                      count_noun           PERSON  < with_article.
personne                     count_noun           PERSON  < with_article.
individu                     count_noun           PERSON  < with_article.
particulier                  count_noun           = individu  < with_article { doubt(4) }.
homme                        count_noun           PERSON  < with_article.
femme                        count_noun           PERSON  < with_article.
enfant                       count_noun           PERSON  < masculine, with_article.
jeunes                       plural_noun          PERSON  < with_article, masculine { doubt(12) }.
génération                   count_noun           PERSON  < with_article.
voisin                       count_noun           PERSON  < with_article.
touriste                     count_noun           PERSON  < masculine, with_article.
voyageur                     count_noun           PERSON  < with_article.
passager                     count_noun           PERSON  < with_article  { doubt(2) }.
victime                      count_noun           PERSON  < with_article.

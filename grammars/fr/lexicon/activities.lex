%! format 1

% Deeds named by nouns

fermeture                    count_noun           ACTIVITY  < with_article.
ouverture                    count_noun           ACTIVITY  < with_article.
réouverture                  count_noun           ACTIVITY  < with_article.
arrêt                        count_noun           ACTIVITY  < with_article.
interruption                 count_noun           ACTIVITY  < with_article.
suspension                   count_noun           ACTIVITY  < with_article.
relance                      count_noun           ACTIVITY  < with_article  { doubt(4) }.
poursuite                    count_noun           ACTIVITY  < with_article.
prolongement                 count_noun           = poursuite  < with_article.
prolongation                 count_noun           ACTIVITY  < with_article.
extension                    count_noun           = prolongation  < with_article.
maintien                     mass_noun            ACTIVITY  < with_article.
retour                       count_noun           ACTIVITY  < with_article.
entrée                       count_noun           ACTIVITY  < with_article  { doubt(2) }.
sortie                       count_noun           ACTIVITY  < with_article  { doubt(2) }.
départ                       count_noun           ACTIVITY  < with_article.
lancement                    count_noun           ACTIVITY  < with_article.
création                     count_noun           ACTIVITY  < with_article.
établissement                count_noun           ACTIVITY  < with_article.
construction                 mass_noun            ACTIVITY  < with_article.
achèvement                   count_noun           ACTIVITY  < with_article.
"mise en œuvre"              mass_noun            ACTIVITY  < with_article.
application                  count_noun           ACTIVITY  < with_article.
adoption                     count_noun           ACTIVITY  < with_article.
approbation                  count_noun           ACTIVITY  < with_article.
autorisation                 count_noun           = approbation  < with_article.
rejet                        count_noun           ACTIVITY  < with_article.
refus                        count_noun           ACTIVITY  < with_article.
imposition                   count_noun           ACTIVITY  < with_article.
levée                        count_noun           ACTIVITY  < with_article  { doubt(2) }.
suppression                  count_noun           ACTIVITY  < with_article.
élimination                  count_noun           = suppression  < with_article.
retrait                      count_noun           ACTIVITY  < with_article.
annulation                   count_noun           ACTIVITY  < with_article.
report                       count_noun           ACTIVITY  < with_article.
remplacement                 count_noun           ACTIVITY  < with_article.
substitution                 mass_noun            ACTIVITY  < with_article.
renouvellement               count_noun           ACTIVITY  < with_article.
ajout                        count_noun           ACTIVITY  < with_article.
inclusion                    mass_noun            ACTIVITY  < with_article.
exclusion                    count_noun           ACTIVITY  < with_article.
transfert                    count_noun           ACTIVITY  < with_article.
transition                   count_noun           ACTIVITY  < with_article.
passage                      count_noun           = transition  < with_article.
conversion                   count_noun           ACTIVITY  < with_article.
restructuration              count_noun           ACTIVITY  < with_article.
modernisation                mass_noun            ACTIVITY  < with_article.
diversification              mass_noun            ACTIVITY  < with_article.
spécialisation               mass_noun            ACTIVITY  < with_article.
concentration                mass_noun            ACTIVITY  < with_article.
consolidation                mass_noun            ACTIVITY  < with_article.
intégration                  mass_noun            ACTIVITY  < with_article.
intensification              mass_noun            ACTIVITY  < with_article.
simplification               mass_noun            ACTIVITY  < with_article.
harmonisation                mass_noun            ACTIVITY  < with_article.
développement                mass_noun            ACTIVITY  < with_article.
"développement* rural*"      mass_noun            ACTIVITY  < with_article.
"développement* durable*"    mass_noun            ACTIVITY  < with_article.
apparition                   count_noun           ACTIVITY  < with_article.
propagation                  mass_noun            ACTIVITY  < with_article.
découverte                   count_noun           ACTIVITY  < with_article.
détection                    mass_noun            ACTIVITY  < with_article.
destruction                  count_noun           ACTIVITY  < with_article.
abandon                      count_noun           ACTIVITY  < with_article.
protection                   mass_noun            ACTIVITY  < with_article.
prévention                   mass_noun            ACTIVITY  < with_article.
préservation                 mass_noun            ACTIVITY  < with_article.
conservation                 mass_noun            = préservation  < with_article.
gestion                      mass_noun            ACTIVITY  < with_article.
planification                mass_noun            ACTIVITY  < with_article.
préparation                  mass_noun            ACTIVITY  < with_article.
surveillance                 mass_noun            ACTIVITY  < with_article.
suivi                        mass_noun            = surveillance  < with_article  { doubt(2) }.
contrôle                     count_noun           ACTIVITY  < with_article.
inspection                   count_noun           ACTIVITY  < with_article.
test                         count_noun           ACTIVITY  < with_article.
essai                        count_noun           = test  < with_article.
certification                mass_noun            ACTIVITY  < with_article.
étiquetage                   mass_noun            ACTIVITY  < with_article.
emballage                    mass_noun            ACTIVITY  < with_article.
conditionnement              mass_noun            = emballage  < with_article.
promotion                    count_noun           ACTIVITY  < with_article.
"mise en avant"              count_noun           = promotion  < with_article, feminine.
publicité                    mass_noun            ACTIVITY  < with_article.
formation                    mass_noun            ACTIVITY  < with_article.
éducation                    mass_noun            ACTIVITY  < with_article.
travail                      mass_noun            ACTIVITY  < with_article.
effort                       count_noun           ACTIVITY.
tentative                    count_noun           ACTIVITY.
action                       count_noun           ACTIVITY  < with_article.
initiative                   count_noun           ACTIVITY  < with_article.
opération                    count_noun           ACTIVITY.
fonctionnement               mass_noun            ACTIVITY  < with_article.
participation                mass_noun            ACTIVITY  < with_article.
coopération                  mass_noun            ACTIVITY  < with_article.
consultation                 count_noun           ACTIVITY  < with_article.
réunion                      count_noun           ACTIVITY  < with_article.
conférence                   count_noun           ACTIVITY  < with_article.
visite                       count_noun           ACTIVITY  < with_article.
réaction                     count_noun           ACTIVITY  < with_article.
décision                     count_noun           ACTIVITY  < with_article.
vote                         count_noun           ACTIVITY  < with_article.
élection                     count_noun           ACTIVITY  < with_article.
"mise en place"              count_noun           instauration: ACTIVITY  < with_article { arg1 is ABSTRACTION, c1.optional = no }.
instauration                 count_noun           = instauration  < with_article.

%! format 1

% Reports and statistics

rapport                      count_noun           INFORMATION  < takes_sur, with_article.
enquête                      count_noun           INFORMATION  < takes_sur, with_article.
recensement                  count_noun           INFORMATION  < with_article.
étude                        count_noun           INFORMATION  < takes_sur, with_article.
analyse                      count_noun           INFORMATION  < with_article.
examen                       count_noun           INFORMATION  < with_article.
statistiques                 plural_noun          INFORMATION  < feminine, takes_sur, with_article.
statistique                  count_noun           INFORMATION  < takes_sur, with_article  { doubt(2) }.
information                  count_noun           INFORMATION  < many, takes_sur, with_article.
renseignement                count_noun           = information  < many, takes_sur, with_article.
nouvelle                     count_noun           INFORMATION  < many, takes_sur, with_article { doubt(4) }.
actualité                    count_noun           = nouvelle  < many, takes_sur, with_article.
indication                   count_noun           INFORMATION  < with_article.
signe                        count_noun           INFORMATION.
signal                       count_noun           INFORMATION.
preuve                       count_noun           INFORMATION  < many, with_article.
tableau                      count_noun           INFORMATION  < with_article.
graphique                    count_noun           INFORMATION  < with_article.
carte                        count_noun           INFORMATION  < with_article.
liste                        count_noun           INFORMATION  < with_article.
résumé                       count_noun           INFORMATION  < with_article.
synthèse                     count_noun           = résumé  < with_article.
aperçu                       count_noun           INFORMATION  < with_article.
"vue d'ensemble"             count_noun           = aperçu  < with_article.
"faits saillants"            plural_noun          INFORMATION  < with_article, masculine.
"faits marquants"            plural_noun          = faits_saillants  < with_article, masculine.
introduction                 count_noun           INFORMATION  < with_article.
conclusion                   count_noun           INFORMATION  < with_article.
note                         count_noun           INFORMATION  < takes_sur, with_article.
"note de bas de page"        count_noun           INFORMATION  < with_article.
annexe                       count_noun           INFORMATION  < with_article.
chapitre                     count_noun           INFORMATION  < with_article.
page                         count_noun           INFORMATION  < with_article.
section                      count_noun           INFORMATION  < with_article.
paragraphe                   count_noun           INFORMATION  < with_article.
définition                   count_noun           INFORMATION  < with_article.
méthodologie                 count_noun           INFORMATION  < with_article.
méthode                      count_noun           INFORMATION.
source                       count_noun           INFORMATION.
échantillon                  count_noun           INFORMATION.
questionnaire                count_noun           INFORMATION  < with_article.
série                        count_noun           INFORMATION.
"série* chronologique*"      count_noun           INFORMATION  < with_article.
"base de données"            count_noun           INFORMATION  < with_article.
modèle                       count_noun           INFORMATION.
publication                  count_noun           INFORMATION  < with_article.
diffusion                    count_noun           = publication  < with_article.
parution                     count_noun           = publication  < with_article.
édition                      count_noun           INFORMATION  < with_article.
version                      count_noun           INFORMATION  < with_article.
bulletin                     count_noun           INFORMATION  < takes_sur, with_article.
communiqué                   count_noun           INFORMATION  < takes_sur, with_article.
"communiqué de presse"       count_noun           = communiqué  < takes_sur, with_article.
déclaration                  count_noun           INFORMATION  < takes_sur, with_article.
annonce                      count_noun           INFORMATION  < with_article.
avis                         count_noun           INFORMATION.
commentaire                  count_noun           INFORMATION  < takes_sur, with_article.
remarque                     count_noun           = commentaire  < takes_sur, with_article.
opinion                      count_noun           INFORMATION  < takes_sur, with_article.
"point de vue"               count_noun           = opinion  < takes_sur, with_article.
document                     count_noun           INFORMATION  < takes_sur, with_article.
article                      count_noun           INFORMATION  < takes_sur, with_article.
journal                      count_noun           INFORMATION  < with_article.
lettre                       count_noun           INFORMATION  < with_article.
message                      count_noun           INFORMATION  < with_article.
rumeur                       count_noun           INFORMATION.
détail                       count_noun           INFORMATION  < takes_sur, with_article.
bilan                        count_noun           INFORMATION  < with_article.
"bilan d'approvisionnement"  count_noun           = bilan  < with_article.
répartition                  count_noun           INFORMATION  < with_article.
ventilation                  count_noun           = répartition  < with_article.
comparaison                  count_noun           INFORMATION  < with_article.
classement                   count_noun           classement_information: INFORMATION  < with_article.
erreur                       count_noun           INFORMATION.
"marge d'erreur"             count_noun           RATE  < with_article.
"erreur* type*"              count_noun           RATE  < with_article.
arrondissement               mass_noun            ACTIVITY  < with_article.
observation                  count_noun           INFORMATION  < takes_sur, with_article.
constat                      count_noun           INFORMATION  < with_article.
constatation                 count_noun           = constat  < with_article.
explication                  count_noun           INFORMATION  < with_article.
confirmation                 count_noun           INFORMATION  < with_article.
recommandation               count_noun           INFORMATION  < takes_sur, with_article.
avertissement                count_noun           INFORMATION  < takes_sur, with_article.
"mise en garde"              count_noun           = avertissement  < takes_sur, with_article.
question                     count_noun           INFORMATION  < takes_sur, with_article.
réponse                      count_noun           INFORMATION  < with_article.
exemple                      count_noun           INFORMATION.
calendrier                   count_noun           INFORMATION  < with_article.
recherche                    mass_noun            INFORMATION  < takes_sur, with_article.
discours                     count_noun           INFORMATION  < takes_sur, with_article.
débat                        count_noun           ACTIVITY  < takes_sur, with_article.
discussion                   count_noun           = débat  < takes_sur, with_article.
"données disponibles à ce jour" plural_noun          INFORMATION  < feminine, takes_sur.
"rapport de marché"          count_noun           INFORMATION  < takes_sur, with_article.
"perspectives d'exportation" plural_noun          ESTIMATE  < feminine.
"données de production et d'accouvage" plural_noun          INFORMATION  < feminine.
"prévision pour les trimestres suivants" count_noun           ESTIMATE  < many.

%! format 1

% Circumstances

situation                    count_noun           CIRCUMSTANCE  < with_article.
condition                    count_noun           CIRCUMSTANCE  < many.
"conditions du marché"       plural_noun          CIRCUMSTANCE  < feminine, with_article.
"conditions de marché"       plural_noun          = conditions_du_marché  < feminine, with_article.
conjoncture                  mass_noun            CIRCUMSTANCE  < with_article.
"conjoncture* économique*"   mass_noun            = conjoncture  < with_article.
contexte                     count_noun           CIRCUMSTANCE.
circonstance                 count_noun           CIRCUMSTANCE  < many, with_article.
environnement                count_noun           CIRCUMSTANCE  < with_article.
état                         count_noun           CIRCUMSTANCE  < with_article.
position                     count_noun           CIRCUMSTANCE  < with_article.
crise                        count_noun           CIRCUMSTANCE.
"crise* sanitaire*"          count_noun           CIRCUMSTANCE  < with_article.
effet                        count_noun           EFFECT  < with_article.
incidence                    count_noun           EFFECT  < with_article.
impact                       count_noun           = incidence  < with_article.
répercussion                 count_noun           = incidence  < with_article.
influence                    count_noun           EFFECT  < with_article.
conséquence                  count_noun           EFFECT  < with_article.
issue                        count_noun           CIRCUMSTANCE  < with_article { doubt(4) }.
cause                        count_noun           CIRCUMSTANCE  < with_article.
raison                       count_noun           CIRCUMSTANCE  < with_article.
origine                      count_noun           CIRCUMSTANCE  < with_article.
facteur                      count_noun           CIRCUMSTANCE  < masculine.
moteur                       count_noun           CIRCUMSTANCE  < with_article.
problème                     count_noun           CIRCUMSTANCE.
enjeu                        count_noun           CIRCUMSTANCE  < with_article.
difficulté                   count_noun           CIRCUMSTANCE.
défi                         count_noun           CIRCUMSTANCE  < with_article.
obstacle                     count_noun           CIRCUMSTANCE  < with_article.
barrière                     count_noun           = obstacle  < with_article.
entrave                      count_noun           = obstacle  < with_article.
contrainte                   count_noun           CIRCUMSTANCE.
menace                       count_noun           CIRCUMSTANCE.
danger                       count_noun           CONDITION.
inquiétude                   count_noun           CONDITION  < with_article.
préoccupation                count_noun           = inquiétude  < with_article.
crainte                      count_noun           CONDITION  < with_article.
espoir                       count_noun           CONDITION  < with_article.
doute                        count_noun           CONDITION  < with_article.
déception                    count_noun           CONDITION  < with_article.
surprise                     count_noun           CIRCUMSTANCE  < with_article.
occasion                     count_noun           CIRCUMSTANCE.
opportunité                  count_noun           = occasion.
"possibilité d'exportation"  count_noun           CIRCUMSTANCE  < with_article.
possibilité                  count_noun           CIRCUMSTANCE.
chance                       count_noun           CIRCUMSTANCE.
succès                       count_noun           CIRCUMSTANCE  < with_article.
réussite                     count_noun           = succès  < with_article.
échec                        count_noun           CIRCUMSTANCE  < with_article.
solution                     count_noun           CIRCUMSTANCE  < with_article.
"solution de rechange"       count_noun           CIRCUMSTANCE  < with_article.
alternative                  count_noun           = solution_de_rechange  < with_article  { doubt(2) }.
choix                        count_noun           ACTIVITY  < with_article.
préférence                   count_noun           CIRCUMSTANCE  < with_article.
priorité                     count_noun           CIRCUMSTANCE  < with_article.
but                          count_noun           but_n: CIRCUMSTANCE  < with_article.
principe                     count_noun           CIRCUMSTANCE  < with_article.
rôle                         count_noun           CIRCUMSTANCE  < with_article.
responsabilité               count_noun           CIRCUMSTANCE  < with_article.
relation                     count_noun           CIRCUMSTANCE  < with_article.
lien                         count_noun           CIRCUMSTANCE  < with_article.
combinaison                  count_noun           CIRCUMSTANCE  < with_article.
conjonction                  count_noun           = combinaison  < with_article.
profil                       count_noun           CIRCUMSTANCE.
structure                    count_noun           CIRCUMSTANCE  < with_article.
système                      count_noun           CIRCUMSTANCE.
processus                    count_noun           ACTIVITY.
mécanisme                    count_noun           CIRCUMSTANCE.
cadre                        count_noun           CIRCUMSTANCE  < with_article.
pratique                     count_noun           ACTIVITY.
habitude                     count_noun           CIRCUMSTANCE.
comportement                 count_noun           CIRCUMSTANCE  < with_article.
événement                    count_noun           CIRCUMSTANCE  < with_article.
évènement                    count_noun           = événement  < with_article.
épisode                      count_noun           CIRCUMSTANCE.
phénomène                    count_noun           CIRCUMSTANCE.
incident                     count_noun           CIRCUMSTANCE  < with_article.
accident                     count_noun           CIRCUMSTANCE  < with_article.
choc                         count_noun           CIRCUMSTANCE  < with_article.
perturbation                 count_noun           CIRCUMSTANCE  < with_article.
bouleversement               count_noun           CIRCUMSTANCE  < with_article.
catastrophe                  count_noun           CIRCUMSTANCE  < with_article.
désastre                     count_noun           = catastrophe  < with_article.
"catastrophe* naturelle*"    count_noun           WEATHER  < with_article.
urgence                      count_noun           CIRCUMSTANCE  < with_article.
vague                        count_noun           CIRCUMSTANCE  < feminine.
cas                          count_noun           CIRCUMSTANCE.
fait                         count_noun           CIRCUMSTANCE  < with_article { doubt(4) }.
réalité                      count_noun           CIRCUMSTANCE  < with_article.
exception                    count_noun           CIRCUMSTANCE  < with_article.
contraste                    count_noun           CIRCUMSTANCE  < with_article.
disparité                    count_noun           CIRCUMSTANCE.
inégalité                    count_noun           CONDITION.
guerre                       count_noun           CIRCUMSTANCE  < with_article.
"guerre* commerciale*"       count_noun           CIRCUMSTANCE  < with_article.
conflit                      count_noun           CIRCUMSTANCE  < with_article.
différend                    count_noun           CIRCUMSTANCE  < with_article.
litige                       count_noun           = différend  < with_article.
invasion                     count_noun           CIRCUMSTANCE  < with_article.
agitation                    mass_noun            CIRCUMSTANCE  < with_article.
troubles                     plural_noun          = agitation  < with_article, masculine.
grève                        count_noun           CIRCUMSTANCE  < with_article.
lock-out                     count_noun           CIRCUMSTANCE  < masculine, with_article { form("p", "lock-out") }.
manifestation                count_noun           CIRCUMSTANCE  < with_article.
blocus                       count_noun           POLICY  < with_article.
blocage                      count_noun           = blocus  < with_article.
confinement                  count_noun           POLICY  < with_article.
déconfinement                mass_noun            POLICY  < with_article.
"couvre-feu*"                count_noun           POLICY  < masculine, with_article.
santé                        mass_noun            CIRCUMSTANCE  < with_article.
"santé* publique*"           mass_noun            CIRCUMSTANCE  < with_article.
sécurité                     mass_noun            CIRCUMSTANCE  < with_article.
"sécurité* alimentaire*"     mass_noun            CONDITION  < with_article.
"salubrité des aliments"     mass_noun            CIRCUMSTANCE  < with_article.
"sécurité* sanitaire* des aliments" mass_noun            = salubrité_des_aliments  < with_article { locale("fr-FR"), avoid(-5) }.
faim                         mass_noun            CONDITION  < with_article.
famine                       mass_noun            CIRCUMSTANCE  < with_article.
malnutrition                 mass_noun            CONDITION  < with_article.
nutrition                    mass_noun            CIRCUMSTANCE  < with_article.
pollution                    mass_noun            CONDITION  < with_article.
biodiversité                 mass_noun            CONDITION  < with_article.
technologie                  mass_noun            CIRCUMSTANCE  < with_article.
innovation                   mass_noun            ACTIVITY  < with_article.
infrastructure               count_noun           FACILITY  < many, with_article.
logistique                   mass_noun            CIRCUMSTANCE  < with_article.
accès                        mass_noun            CIRCUMSTANCE  < with_article.
"accès au marché"            mass_noun            CIRCUMSTANCE  < with_article.
"accès aux marchés"          mass_noun            = accès_au_marché  < with_article.
histoire                     mass_noun            CIRCUMSTANCE  < with_article.
expérience                   mass_noun            CIRCUMSTANCE  < with_article.
vie                          mass_noun            CIRCUMSTANCE  < with_article.
"qualité de vie"             mass_noun            CONDITION  < with_article.
"niveau de vie"              count_noun           CONDITION  < with_article.
survie                       mass_noun            CIRCUMSTANCE  < with_article.
existence                    mass_noun            CIRCUMSTANCE  < with_article.
nature                       mass_noun            CIRCUMSTANCE  < with_article.
goût                         count_noun           CIRCUMSTANCE  < with_article.
popularité                   mass_noun            CONDITION  < with_article.
réputation                   count_noun           CIRCUMSTANCE  < with_article.
solidarité                   mass_noun            CONDITION  < with_article.
fraude                       mass_noun            ACTIVITY  < with_article.

% Kinds and parts

catégorie                    count_noun           KIND.
type                         count_noun           KIND.
sorte                        count_noun           = type.
variété                      count_noun           KIND.
marque                       count_noun           KIND.
forme                        count_noun           KIND.
partie                       count_noun           PART  < with_article.
composante                   count_noun           PART  < with_article.
élément                      count_noun           PART  < with_article.
aspect                       count_noun           PART  < with_article.
côté                         count_noun           PART  < with_article.
segment                      count_noun           PART  < with_article.
majorité                     count_noun           PART  < with_article.
minorité                     count_noun           PART  < with_article.
essentiel                    mass_noun            PART  < with_article.
ensemble                     count_noun           PART  < with_article.
totalité                     count_noun           = ensemble  < with_article.
fraction                     count_noun           PART  < with_article.
groupe                       count_noun           PART.
mélange                      count_noun           PART.
poste                        count_noun           PART  < masculine.
caractéristique              count_noun           PART  < with_article  { doubt(2) }.

% Further circumstances

pandémie                     count_noun           DISEASE.
direction                    count_noun           CIRCUMSTANCE  < with_article.
orientation                  count_noun           = direction  < with_article.
sentiment                    mass_noun            CIRCUMSTANCE  < with_article.
épreuve                      count_noun           CIRCUMSTANCE  < with_article.
"cercle* vicieux"            count_noun           CIRCUMSTANCE  < with_article.
succession                   count_noun           CIRCUMSTANCE.
continuité                   mass_noun            CONDITION  < with_article.
normalité                    mass_noun            CIRCUMSTANCE  < with_article.
domaine                      count_noun           CIRCUMSTANCE  < with_article.
courbe                       count_noun           CIRCUMSTANCE  < with_article.
"rupture d'approvisionnement" count_noun           CIRCUMSTANCE  < with_article.
"effet* conjugué*"           count_noun           EFFECT  < with_article.
"effet* combiné*"            count_noun           = effet_conjugué  < with_article.
contrecoup                   count_noun           CIRCUMSTANCE  < with_article.
défaut                       count_noun           CIRCUMSTANCE.
attaque                      count_noun           CIRCUMSTANCE.
fluidité                     mass_noun            CONDITION  < with_article.
accentuation                 count_noun           CHANGE  < with_article.
"montée en puissance"        count_noun           CHANGE  < with_article.
cumul                        count_noun           LEVEL  < with_article.
perspective                  count_noun           perspective_de: CIRCUMSTANCE  < with_article { agr.num = sg, c1.optional = no }.
"fête de l'Aïd"              count_noun           fête_de_l_Aïd: CIRCUMSTANCE  { doubt(4) }.
"fête de l'Aïd-El-Kébir"     count_noun           fête_de_l_Aïd_el-Kébir: CIRCUMSTANCE  { doubt(4) }.
"fête de l'Aïd el-Kébir"     count_noun           = fête_de_l_Aïd_el-Kébir  { doubt(4) }.
"fête de Pâques"             count_noun           CIRCUMSTANCE  { doubt(4) }.
disparition                  count_noun           ACTIVITY  < with_article.

% Nouns that a clause completes
attente                      fact_noun            attentes_selon: BELIEF  < many  { c1[marker = "selon", wants = indicative] }.
indication                   fact_noun            indications_selon: BELIEF  < many  { c1[marker = "selon", wants = indicative] }.
information                  fact_noun            informations_selon: BELIEF  < many  { c1[marker = "selon", wants = indicative] }.
rumeur                       fact_noun            rumeurs_selon: BELIEF  < many  { c1[marker = "selon", wants = indicative] }.
crainte                      fact_noun            crainte_que: BELIEF.
espoir                       fact_noun            espoir_que: BELIEF  { c1.wants = indicative }.
fait                         fact_noun            fait_que: BELIEF  { c1.wants = indicative }.
idée                         fact_noun            idée_que: BELIEF  { c1.wants = indicative }.
hypothèse                    fact_noun            hypothèse_que: BELIEF  { c1.wants = indicative }.
possibilité                  fact_noun            possibilité_que: BELIEF.
risque                       fact_noun            risque_que: BELIEF.
"crise* conjoncturelle*"     count_noun           CIRCUMSTANCE.

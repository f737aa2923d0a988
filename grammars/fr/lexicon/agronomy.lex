%! format 1

% Field work

semis                        plural_noun          ACTIVITY  < masculine.
ensemencement                mass_noun            = semis.
"semis de printemps"         plural_noun          ACTIVITY  < masculine.
"semis d'automne"            plural_noun          ACTIVITY  < masculine.
réensemencement              mass_noun            ACTIVITY  < with_article.
replantation                 count_noun           = réensemencement  < with_article.
"avancement des semis"       mass_noun            RATE  < with_article.
"avancement de la récolte"   mass_noun            RATE  < with_article.
"travaux de récolte"         plural_noun          ACTIVITY  < masculine.
moisson                      mass_noun            = travaux_de_récolte  < with_article.
cueillette                   mass_noun            ACTIVITY  < with_article.
"travaux des champs"         plural_noun          ACTIVITY  < masculine.
"travail du sol"             mass_noun            ACTIVITY  < with_article.
labour                       mass_noun            ACTIVITY  < with_article.
"semis* direct*"             mass_noun            ACTIVITY  < with_article.
irrigation                   mass_noun            ACTIVITY  < with_article.
drainage                     mass_noun            ACTIVITY  < with_article.
fertilisation                mass_noun            ACTIVITY  < with_article.
pulvérisation                mass_noun            ACTIVITY  < with_article.
désherbage                   mass_noun            ACTIVITY  < with_article.
"taille des arbres"          mass_noun            ACTIVITY.
éclaircissage                mass_noun            ACTIVITY  < with_article.
arrachage                    count_noun           ACTIVITY  < with_article.
forçage                      mass_noun            ACTIVITY  < with_article.
"mise en bacs"               count_noun           ACTIVITY  < many.
tri                          mass_noun            ACTIVITY  < with_article.
battage                      mass_noun            ACTIVITY  < with_article.
égrenage                     mass_noun            ACTIVITY  < with_article.
raffinage                    mass_noun            ACTIVITY  < with_article.
distillation                 mass_noun            ACTIVITY  < with_article.
vinification                 mass_noun            ACTIVITY  < with_article.
"rotation des cultures"      mass_noun            ACTIVITY.
assolement                   mass_noun            = rotation_des_cultures.
"culture* double*"           mass_noun            double_culture: ACTIVITY  < feminine.
"double culture*"            mass_noun            = double_culture  < feminine.
culture                      mass_noun            ACTIVITY  < with_article  { doubt(2) }.
"protection des cultures"    mass_noun            ACTIVITY.

% Crop stages

germination                  mass_noun            ACTIVITY  < with_article.
tallage                      mass_noun            ACTIVITY  < with_article.
épiaison                     mass_noun            ACTIVITY  < with_article.
floraison                    mass_noun            ACTIVITY  < with_article.
pollinisation                mass_noun            ACTIVITY  < with_article.
"apparition des soies"       mass_noun            ACTIVITY.
"remplissage des grains"     mass_noun            ACTIVITY  < with_article.
"remplissage des gousses"    mass_noun            ACTIVITY  < with_article.
nouaison                     mass_noun            ACTIVITY  < with_article.
débourrement                 mass_noun            ACTIVITY  < with_article.
maturation                   mass_noun            ACTIVITY  < with_article.
mûrissement                  mass_noun            = maturation  < with_article.
dormance                     mass_noun            CIRCUMSTANCE  < feminine, with_article.
"développement des cultures" mass_noun            ACTIVITY  < with_article.
maturité                     mass_noun            CIRCUMSTANCE  < with_article.
précocité                    mass_noun            CONDITION  < with_article.
végétation                   mass_noun            CIRCUMSTANCE  < with_article.
"état des cultures"          mass_noun            CIRCUMSTANCE.
"conditions de croissance"   plural_noun          CIRCUMSTANCE  < feminine.
"conditions de culture"      plural_noun          = conditions_de_croissance  < feminine.
"dommages aux cultures"      plural_noun          CIRCUMSTANCE  < masculine.
"destruction par l'hiver"    mass_noun            CIRCUMSTANCE  < with_article.
verse                        mass_noun            CIRCUMSTANCE  < with_article.
"germination sur pied"       mass_noun            CIRCUMSTANCE  < with_article.
"érosion des sols"           mass_noun            CIRCUMSTANCE  < with_article.

% Pests and diseases

ravageur                     count_noun           DISEASE  < masculine, many.
insecte                      count_noun           DISEASE  < many.
"mauvaise* herbe*"           count_noun           DISEASE  < feminine, many.
adventice                    count_noun           = mauvaise_herbe  < feminine, many.
puceron                      count_noun           DISEASE  < many.
"puceron de la canne à sucre" count_noun           DISEASE.
criquet                      count_noun           DISEASE  < many.
sauterelle                   count_noun           DISEASE  < many.
"légionnaire d'automne"      mass_noun            DISEASE  < feminine.  % lint: allow gender
"pyrale du maïs"             mass_noun            DISEASE.
altise                       count_noun           DISEASE  < many.
mildiou                      mass_noun            DISEASE.
oïdium                       mass_noun            DISEASE.
botrytis                     mass_noun            DISEASE  < masculine.
rouille                      mass_noun            DISEASE.
fusariose                    mass_noun            DISEASE  < feminine.
ergot                        mass_noun            DISEASE.
pourriture                   mass_noun            DISEASE.
moisissure                   mass_noun            DISEASE.
jaunisse                     mass_noun            DISEASE.
mycotoxine                   count_noun           DISEASE  < feminine, many.
aflatoxine                   mass_noun            DISEASE  < feminine.
vomitoxine                   mass_noun            DISEASE  < feminine.
infestation                  count_noun           DISEASE.

% Land and buildings

"exploitation* agricole*"    count_noun           FACILITY.
exploitation                 count_noun           = exploitation_agricole.
ferme                        count_noun           = exploitation_agricole  { doubt(3) }.
"exploitation* familiale*"   count_noun           FACILITY.
"ferme* familiale*"          count_noun           = exploitation_familiale.
"exploitation* céréalière*"  count_noun           FACILITY.
terre                        count_noun           FACILITY  < many.
pâturage                     count_noun           FACILITY.
pâture                       count_noun           = pâturage.
"pâturage d'hiver"           count_noun           FACILITY  < many.
prairie                      count_noun           FACILITY  < many.
forêt                        count_noun           FACILITY.
champ                        count_noun           FACILITY.
parcelle                     count_noun           FACILITY.
verger                       count_noun           FACILITY.
vignoble                     count_noun           FACILITY.
vigne                        count_noun           = vignoble  < many.
plantation                   count_noun           FACILITY.
serre                        count_noun           FACILITY.
rizière                      count_noun           FACILITY.
sol                          count_noun           FACILITY  < many.
"terre* agricole*"           count_noun           FACILITY  < many.
"terre* cultivée*"           count_noun           FACILITY  < many.
"terre* arable*"             count_noun           FACILITY  < many.
jachère                      count_noun           FACILITY.
réservoir                    count_noun           FACILITY.
silo-élévateur               count_noun           FACILITY  < masculine  { form("p", "silos-élévateurs") }.
élévateur                    count_noun           = silo-élévateur.
"élévateur à grains"         count_noun           = silo-élévateur.
silo                         count_noun           FACILITY.
moulin                       count_noun           FACILITY.
minoterie                    count_noun           FACILITY.
"usine de trituration"       count_noun           FACILITY.
sucrerie                     count_noun           FACILITY.
raffinerie                   count_noun           FACILITY.
distillerie                  count_noun           FACILITY.
brasserie                    count_noun           FACILITY.
"établissement* vinicole*"   count_noun           FACILITY.
boulangerie                  count_noun           FACILITY.

% Growers and trades

céréalier                    count_noun           TRADER  < masculine.
viticulteur                  count_noun           TRADER.
vigneron                     count_noun           = viticulteur  < masculine.
arboriculteur                count_noun           TRADER  < masculine.
maraîcher                    count_noun           TRADER  < masculine.
serriste                     count_noun           TRADER  < masculine.
meunier                      count_noun           TRADER  < masculine.
triturateur                  count_noun           TRADER.
raffineur                    count_noun           TRADER  < masculine.
malteur                      count_noun           TRADER.
brasseur                     count_noun           TRADER  < masculine.
boulanger                    count_noun           TRADER  < masculine.
"fabricant d'aliments du bétail" count_noun           = fabricant_d'aliments_pour_animaux  < masculine.
horticulture                 mass_noun            SECTOR.
viticulture                  mass_noun            SECTOR.
maraîchage                   mass_noun            SECTOR.
arboriculture                mass_noun            SECTOR.
"arboriculture* fruitière*"  mass_noun            = arboriculture.

% Seasons of a crop

"saison de croissance"       count_noun           PERIOD.
"saison de végétation"       count_noun           = saison_de_croissance.
"saison des semis"           count_noun           PERIOD.
"période des semis"          count_noun           = saison_des_semis.
"saison des récoltes"        count_noun           PERIOD.
"période de récolte"         count_noun           = saison_des_récoltes.
"saison des pluies"          count_noun           PERIOD.
"saison* sèche*"             count_noun           PERIOD.

% Adjectives

"de la nouvelle récolte"     fixed_adjective      PHYSICAL.
"de l'ancienne récolte"      fixed_adjective      PHYSICAL.
irrigué                      classifier           PHYSICAL.
"non irrigué*"               classifier           PHYSICAL.
"non récolté*"               classifier           PHYSICAL.
mûr                          gradable             PHYSICAL.
"génétiquement modifié*"     classifier           PHYSICAL.
transgénique                 classifier           PHYSICAL.
hybride                      classifier           PHYSICAL.
"à maturité tardive"         fixed_adjective      PHYSICAL.
"résistant à la sécheresse"  classifier           PHYSICAL.
"à haut rendement"           fixed_adjective      PHYSICAL.
"à haute teneur en protéines" fixed_adjective      PHYSICAL.
"en conserve"                fixed_adjective      PHYSICAL.
raffiné                      classifier           PHYSICAL.
comestible                   classifier           PHYSICAL.
périssable                   classifier           PHYSICAL.
"sous serre"                 fixed_adjective      PHYSICAL.
"sous abri"                  fixed_adjective      = sous_serre.
"sous serres"                fixed_adjective      = sous_serre.
"sous abris"                 fixed_adjective      = sous_serre.
"de plein champ"             fixed_adjective      PHYSICAL.
"pour le marché du frais"    fixed_adjective      PHYSICAL.
viticole                     classifier           SECTORAL.
vitivinicole                 classifier           = viticole.
horticole                    classifier           SECTORAL.
céréalier                    classifier           céréalier_a: SECTORAL.
fruitier                     classifier           SECTORAL.
arboricole                   classifier           = fruitier.
maraîcher                    classifier           maraîcher_a: SECTORAL.
légumier                     classifier           = maraîcher_a.
betteravier                  classifier           SECTORAL.
rizicole                     classifier           SECTORAL.
sucrier                      classifier           SECTORAL.
agronomique                  classifier           SECTORAL.
variétal                     classifier           SECTORAL.
végétatif                    classifier           SECTORAL.
phytosanitaire               classifier           SECTORAL.
végétal                      classifier           SECTORAL.
"orientation de production"  count_noun           KIND.
"orientation* technico-économique*" count_noun           = orientation_de_production.
"orientation* productive*"   count_noun           = orientation_de_production.
"exploitation* spécialisée* en élevage" count_noun           FACILITY.
"exploitation* spécialisée* en grandes cultures" count_noun           FACILITY.
"conditions fourragères"     plural_noun          CIRCUMSTANCE  < feminine.
"superficie* en serre"       count_noun           STOCK  < many.
"état sanitaire des cultures" mass_noun            CIRCUMSTANCE  < masculine.

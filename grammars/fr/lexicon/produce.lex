%! format 1

% Fruit

fruit                        count_noun           PRODUCE  < many.
"fruits et légumes"          plural_noun          PRODUCE  < masculine.
"fruits et légumes frais"    plural_noun          PRODUCE  < masculine.
"fruit d'été"                count_noun           PRODUCE  < many.
"fruit à noyau"              count_noun           PRODUCE  < many.
"fruit à pépins"             count_noun           PRODUCE  < many.
"fruit* séché*"              count_noun           PRODUCE  < many.
"fruit* sec*"                count_noun           = fruit_séché  < many.
agrume                       count_noun           PRODUCE  < many.
"petit* fruit*"              count_noun           PRODUCE  < masculine, many.
baie                         count_noun           = petit_fruit  < many.
"fruit* rouge*"              count_noun           = petit_fruit  < many.
pomme                        count_noun           PRODUCE  < many.
"pomme de table"             count_noun           PRODUCE  < many.
"pomme à cidre"              count_noun           PRODUCE  < many.
poire                        count_noun           PRODUCE  < many.
"poire de table"             count_noun           PRODUCE  < many.
"poire d'été"                count_noun           PRODUCE  < many.
"poire d'automne"            count_noun           PRODUCE  < many.
"poire d'hiver"              count_noun           PRODUCE  < many.
pêche                        count_noun           pêche_fruit: PRODUCE  < many.
pavie                        count_noun           PRODUCE  < many.
nectarine                    count_noun           PRODUCE  < many.
brugnon                      count_noun           = nectarine  < many.
abricot                      count_noun           PRODUCE  < many.
cerise                       count_noun           PRODUCE  < many.
griotte                      count_noun           PRODUCE  < many.
"cerise* acide*"             count_noun           = griotte  < many.
prune                        count_noun           PRODUCE  < many.
pruneau                      count_noun           PRODUCE  < many.
raisin                       mass_noun            PRODUCE.
"raisin de table"            mass_noun            PRODUCE.
"raisin de cuve"             mass_noun            PRODUCE.
"raisin* sec*"               count_noun           PRODUCE  < many.
fraise                       count_noun           PRODUCE  < many.
framboise                    count_noun           PRODUCE  < many.
bleuet                       count_noun           PRODUCE  < many.
myrtille                     count_noun           = bleuet  < many  { locale("fr-FR"), avoid(-5) }.
canneberge                   count_noun           PRODUCE  < many.
mûre                         count_noun           PRODUCE  < many.
cassis                       mass_noun            PRODUCE.
melon                        count_noun           PRODUCE  < many.
cantaloup                    count_noun           PRODUCE  < many.
"melon d'eau"                count_noun           PRODUCE  < many.
pastèque                     count_noun           = melon_d'eau  < many  { locale("fr-FR"), avoid(-5) }.
kiwi                         count_noun           PRODUCE  < many.
orange                       count_noun           PRODUCE  < many.
citron                       count_noun           PRODUCE  < many.
lime                         count_noun           PRODUCE  < many.
"citron* vert*"              count_noun           = lime  < many  { locale("fr-FR"), avoid(-5) }.
pamplemousse                 count_noun           PRODUCE  < many.
clémentine                   count_noun           PRODUCE  < many.
mandarine                    count_noun           PRODUCE  < many.
banane                       count_noun           PRODUCE  < many.
ananas                       count_noun           PRODUCE  < many.
mangue                       count_noun           PRODUCE  < many.
avocat                       count_noun           PRODUCE  < masculine, many.
papaye                       count_noun           PRODUCE  < many.
figue                        count_noun           PRODUCE  < many.
olive                        count_noun           PRODUCE  < many.
"noix de coco"               count_noun           PRODUCE  < many.

% Nuts

"fruit à coque"              count_noun           PRODUCE  < many.
amande                       count_noun           PRODUCE  < many.
noix                         count_noun           PRODUCE  < many.
noisette                     count_noun           PRODUCE  < many.
pistache                     count_noun           PRODUCE  < many.
pacane                       count_noun           PRODUCE  < feminine, many.
"noix de pécan"              count_noun           = pacane  < many  { locale("fr-FR"), avoid(-5) }.
"noix de cajou"              count_noun           PRODUCE  < many.
châtaigne                    count_noun           PRODUCE  < many.

% Vegetables

légume                       count_noun           PRODUCE  < masculine, many.
"légume d'hiver"             count_noun           PRODUCE  < masculine, many.
"légume d'été"               count_noun           PRODUCE  < masculine, many.
"légume* racine*"            count_noun           PRODUCE  < masculine, many.
"légume* feuille*"           count_noun           PRODUCE  < masculine, many.
"légume de serre"            count_noun           PRODUCE  < masculine, many.
"légume de plein champ"      count_noun           PRODUCE  < masculine, many.
"légume de transformation"   count_noun           PRODUCE  < masculine, many.
"légume* primeur"            count_noun           PRODUCE  < masculine, many.
"légume de primeur"          count_noun           = légume_primeur  < masculine, many.
"pomme de terre"             count_noun           PRODUCE  < many.
"pomme de terre de consommation" count_noun           PRODUCE  < many.
"pomme de terre de table"    count_noun           = pomme_de_terre_de_consommation  < many.
"pomme de terre de conservation" count_noun           PRODUCE  < many.
"pomme de terre de conservation et de demi-saison" count_noun           PRODUCE  < many.
"pomme de terre de conservation et demi-saison" count_noun           = pomme_de_terre_de_conservation_et_de_demi-saison  < many.
"pomme de terre de primeur"  count_noun           PRODUCE  < many.
"pomme de terre primeur"     count_noun           = pomme_de_terre_de_primeur  < many.
"pomme de terre de semence"  count_noun           PRODUCE  < many.
"plant de pomme de terre"    count_noun           = pomme_de_terre_de_semence  < many  { locale("fr-FR"), avoid(-5) }.
"pomme de terre de féculerie" count_noun           PRODUCE  < many.
"pomme de terre féculière"   count_noun           = pomme_de_terre_de_féculerie  < many.
"patate* douce*"             count_noun           PRODUCE  < many.
tomate                       count_noun           PRODUCE  < many.
"tomate pour le marché du frais" count_noun           PRODUCE  < many.
"tomate en frais"            count_noun           = tomate_pour_le_marché_du_frais  < many.
"tomate de transformation"   count_noun           PRODUCE  < many.
"tomate d'industrie"         count_noun           = tomate_de_transformation  < many.
"tomate de serre"            count_noun           PRODUCE  < many.
"tomate sous serre"          count_noun           = tomate_de_serre  < many.
"tomate* cerise*"            count_noun           PRODUCE  < many.
concombre                    count_noun           PRODUCE  < many.
courgette                    count_noun           PRODUCE  < many.
courge                       count_noun           PRODUCE  < many.
citrouille                   count_noun           PRODUCE  < many.
potiron                      count_noun           = citrouille  < many.
aubergine                    count_noun           PRODUCE  < many.
poivron                      count_noun           PRODUCE  < many.
piment                       count_noun           PRODUCE  < many.
laitue                       count_noun           PRODUCE  < many.
"laitue d'été"               count_noun           PRODUCE  < many.
"laitue d'hiver"             count_noun           PRODUCE  < many.
salade                       count_noun           PRODUCE  < many.
mâche                        mass_noun            PRODUCE.
chicorée                     count_noun           PRODUCE  < many.
"chicorée d'été"             count_noun           PRODUCE  < many.
"chicorée d'hiver"           count_noun           PRODUCE  < many.
endive                       count_noun           PRODUCE  < many.
chicon                       count_noun           PRODUCE  < many.
"chicon d'endive"            count_noun           = chicon  < many.
"chicon d'endives"           count_noun           = chicon  < many.
"racine d'endive"            count_noun           PRODUCE  < many.
"racine d'endives"           count_noun           = racine_d'endive  < many.
racine                       count_noun           PRODUCE  < many.
épinard                      count_noun           PRODUCE  < many.
chou                         count_noun           PRODUCE  < many.
chou-fleur                   count_noun           PRODUCE  < masculine, many  { form("p", "choux-fleurs") }.  % lint: allow gender
brocoli                      mass_noun            PRODUCE.
"chou de Bruxelles"          count_noun           PRODUCE  < many.
carotte                      count_noun           PRODUCE  < many.
"carotte pour le marché du frais" count_noun           PRODUCE  < many.
"carotte en frais"           count_noun           = carotte_pour_le_marché_du_frais  < many.
"carotte* primeur"           count_noun           PRODUCE  < many.
poireau                      count_noun           PRODUCE  < many.
oignon                       count_noun           PRODUCE  < many.
échalote                     count_noun           PRODUCE  < many.
ail                          mass_noun            PRODUCE.
céleri                       mass_noun            PRODUCE.
asperge                      count_noun           PRODUCE  < many.
artichaut                    count_noun           PRODUCE  < many.
radis                        count_noun           PRODUCE  < many.
navet                        count_noun           PRODUCE  < many.
rutabaga                     count_noun           PRODUCE  < many.
"haricot* vert*"             count_noun           PRODUCE  < many.
"pois* vert*"                count_noun           PRODUCE  < many.
"petit* pois*"               count_noun           = pois_vert  < masculine, many.
"maïs* sucré*"               mass_noun            PRODUCE.
"maïs* doux*"                mass_noun            = maïs_sucré  { locale("fr-FR"), avoid(-5) }.
champignon                   count_noun           PRODUCE  < many.
"plante* aromatique*"        count_noun           PRODUCE  < many.
"marché du frais"            count_noun           MARKET  < sur_place.
"chou*-fleur* primeur"       count_noun           PRODUCE  < many.
"de saison"                  fixed_adjective      PHYSICAL  { arg1 is PRODUCE }.
tête                         unit_noun            tête_de_plante: AMOUNT  { doubt(20) }.
"carotte de conservation"    count_noun           PRODUCE  < many.
"oignon de conservation"     count_noun           PRODUCE  < many.

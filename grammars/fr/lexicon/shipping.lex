%! format 1
% Ships, wagons, ports and freight.

% Ships and wagons
navire                       count_noun           navire_de_charge: OBJECT  { doubt(1) }.
barge                        count_noun           OBJECT.
vraquier                     count_noun           OBJECT  < masculine.
navire-citerne               count_noun           navire_citerne: OBJECT  < masculine
    { form("p", "navires-citernes") }.
cargo                        count_noun           OBJECT.
wagon                        count_noun           OBJECT.
wagon-trémie                 count_noun           wagon_trémie: OBJECT  < masculine  { form("p", "wagons-trémies") }.
train-bloc                   count_noun           train_bloc: OBJECT  < masculine  { form("p", "trains-blocs") }.
remorqueur                   count_noun           OBJECT.
camion                       count_noun           OBJECT.
conteneur                    count_noun           OBJECT.
grue                         count_noun           OBJECT.
machine                      count_noun           OBJECT.

% Sailing and loading
appareiller                  intransitive         MOTION.
accoster                     intransitive         MOTION.
partir                       intransitive         MOTION.
charger                      intransitive         charger_trade: MOTION  < state { arg1 is OBJECT, doubt(6) }.
décharger                    intransitive         décharger_v: MOTION  < state { arg1 is OBJECT, doubt(6) }.
attendre                     intransitive         attendre_v: MOTION  < state { arg1 is OBJECT, doubt(6) }.
échouer                      intransitive         échouer_v: MOTION  < pronominal  { doubt(12) }.

% Ways and ports
"poste d'amarrage"           count_noun           poste_d_amarrage: FACILITY  < a_place.
quai                         count_noun           FACILITY  < a_place.
écluse                       count_noun           FACILITY  < a_place.
barrage                      count_noun           FACILITY.
dépôt                        count_noun           FACILITY.
"voie* navigable*"           count_noun           WAY.
canal                        count_noun           WAY.
"voie* maritime*"            count_noun           WAY.
"chemin de fer"              count_noun           WAY.
grenier                      count_noun           FACILITY.
"cellule de stockage"        count_noun           FACILITY.
pipeline                     count_noun           FACILITY  < masculine.
aéroport                     count_noun           FACILITY  < a_place.
frontière                    count_noun           WAY  < a_place.
autoroute                    count_noun           WAY  < sur_place.
pont                         count_noun           WAY  < sur_place.
itinéraire                   count_noun           WAY.
chenal                       count_noun           WAY.

% Freight
cargaison                    count_noun           TRADE.
lot                          count_noun           lot_n: TRADE  { doubt(6) }.
transbordement               count_noun           TRADE.
réservation                  count_noun           TRADE.
enregistrement               count_noun           TRADE.
"déclaration d'exportation"  count_noun           déclaration_d_exportation: TRADE.
troc                         mass_noun            TRADE.
"commerce de compensation"   mass_noun            TRADE.
trafic                       mass_noun            TRADE.
"taux de fret"               count_noun           PRICE.
"fret* maritime*"            mass_noun            PRICE.
surestaries                  plural_noun          PRICE  < feminine.
navigation                   mass_noun            ACTIVITY.
déchargement                 mass_noun            ACTIVITY.
"transport* maritime*"       mass_noun            ACTIVITY.
contrebande                  mass_noun            ACTIVITY.
surtaxe                      count_noun           PRICE.
wagon                        unit_noun            wagon_unité: AMOUNT  { doubt(3) }.
wagonnée                     unit_noun            = wagon_unité  < feminine.

% People
marin                        count_noun           marin_n: PERSON  { doubt(6) }.
débardeur                    count_noun           PERSON.
gréviste                     count_noun           PERSON.
équipage                     count_noun           PERSON.
armateur                     count_noun           TRADER.
affréteur                    count_noun           TRADER.
"agent* maritime*"           count_noun           TRADER.
"courtier* maritime*"        count_noun           TRADER.
soumissionnaire              count_noun           TRADER.
"source du secteur maritime" count_noun           PERSON.

% Delays
engorgement                  mass_noun            CONDITION.
arriéré                      count_noun           STOCK.
impasse                      count_noun           CIRCUMSTANCE.
"arrêt de travail"           count_noun           CIRCUMSTANCE.
"force* majeure*"            mass_noun            CIRCUMSTANCE.
"différend* commercial*"     count_noun           CIRCUMSTANCE.
"frictions commerciales"     plural_noun          CIRCUMSTANCE  < feminine.

% Weather on the way
"pluie* torrentielle*"       count_noun           WEATHER.
glace                        mass_noun            WEATHER.
dégel                        count_noun           WEATHER.
boue                         mass_noun            WEATHER.
"hautes eaux"                plural_noun          WEATHER  < feminine.
"basses eaux"                plural_noun          WEATHER  < feminine.

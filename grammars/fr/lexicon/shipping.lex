%! format 1
% Tenders, freight, and the public schemes that govern grain exports.

% Ships and ports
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
"poste d'amarrage"           count_noun           poste_d_amarrage: FACILITY  < a_place.
quai                         count_noun           FACILITY  < a_place.
écluse                       count_noun           FACILITY  < a_place.
barrage                      count_noun           FACILITY.
dépôt                        count_noun           FACILITY.
"voie* navigable*"           count_noun           WAY.
canal                        count_noun           WAY.
"voie* maritime*"            count_noun           WAY.
"chemin de fer"              count_noun           WAY.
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
supplément                   count_noun           PRICE.
prélèvement                  count_noun           prélèvement_n: PRICE  { doubt(12) }.
"prélèvement à l'importation" count_noun           prélèvement_à_l_importation: PRICE.
"prélèvement à l'exportation" count_noun           prélèvement_à_l_exportation: PRICE.
"prélèvement de coresponsabilité" count_noun           PRICE.
"prime à l'exportation"      count_noun           prime_à_l_exportation: PRICE.
"prix de seuil"              count_noun           PRICE.
"prix d'orientation"         count_noun           prix_d_orientation: PRICE.
"prix* garanti*"             count_noun           PRICE.
"prix d'achat public"        count_noun           prix_d_achat_public: PRICE.
"prix d'achat à l'intervention" count_noun           prix_d_achat_à_l_intervention: PRICE.
"prix* minimal* à l'exportation" count_noun           prix_minimal_à_l_exportation: PRICE.
"prix de déblocage"          count_noun           PRICE.
"paiement* compensatoire*"   count_noun           PRICE.
"prime de retrait des terres" count_noun           PRICE.
"montant* compensatoire* monétaire*" count_noun           PRICE.
"taux* vert*"                count_noun           PRICE.
marin                        count_noun           marin_n: PERSON  { doubt(6) }.
débardeur                    count_noun           PERSON.
gréviste                     count_noun           PERSON.
équipage                     count_noun           PERSON.
armateur                     count_noun           TRADER.
affréteur                    count_noun           TRADER.
"agent* maritime*"           count_noun           TRADER.
"courtier* maritime*"        count_noun           TRADER.
soumissionnaire              count_noun           TRADER.
"source du secteur maritime" count_noun           TRADER.
engorgement                  mass_noun            CIRCUMSTANCE.
arriéré                      count_noun           CIRCUMSTANCE.
impasse                      count_noun           CIRCUMSTANCE.
"arrêt de travail"           count_noun           CIRCUMSTANCE.
"force* majeure*"            mass_noun            CIRCUMSTANCE.
"différend* commercial*"     count_noun           CIRCUMSTANCE.
"frictions commerciales"     plural_noun          CIRCUMSTANCE  < feminine.
navigation                   mass_noun            ACTIVITY.
déchargement                 mass_noun            ACTIVITY.
"transport* maritime*"       mass_noun            ACTIVITY.
rationnement                 mass_noun            ACTIVITY.
contrebande                  mass_noun            ACTIVITY.
accaparement                 mass_noun            ACTIVITY.
découplage                   mass_noun            ACTIVITY.
inscription                  mass_noun            ACTIVITY.
confiscation                 mass_noun            ACTIVITY.
rachat                       mass_noun            ACTIVITY.
écoulement                   mass_noun            ACTIVITY.

% Public schemes
"Programme de stimulation des exportations" masculine_country    POLICY  < dans_place.
EEP                          masculine_country    POLICY.
"Programme de réserve des terres sous conservation" masculine_country    POLICY  < dans_place.
"programme de réduction des superficies" count_noun           POLICY.
"retrait* rémunéré* des terres" count_noun           POLICY.
"gel des terres"             mass_noun            POLICY.
"prêt à la commercialisation" count_noun           POLICY.
"soutien des prix"           mass_noun            POLICY.
"soutien du revenu"          mass_noun            POLICY.
"garantie de crédit"         count_noun           POLICY.
"crédit à l'exportation"     count_noun           crédit_à_l_exportation: POLICY.
"garantie de crédit à l'exportation" count_noun           garantie_de_crédit_à_l_exportation: POLICY.
"marge de crédit"            count_noun           POLICY.
"lettre de crédit"           count_noun           POLICY.
"certificat* générique*"     count_noun           POLICY.
"certificat de produits"     count_noun           POLICY.
"paiement en nature"         mass_noun            POLICY.
"programme de cessation de la production laitière" count_noun           POLICY.
"projet de loi sur le commerce" count_noun           POLICY.
"train de mesures sur les prix" count_noun           POLICY.
"gel des prix"               count_noun           POLICY.
pacte                        count_noun           POLICY.
décret                       count_noun           POLICY.
clause                       count_noun           POLICY.
"ligne* directrice*"         count_noun           POLICY.
concession                   count_noun           POLICY.
boycottage                   count_noun           POLICY.
"mesure de sauvegarde"       count_noun           POLICY.
mandat                       count_noun           POLICY.
veto                         count_noun           POLICY.
décision                     count_noun           décision_n: POLICY  { doubt(12) }.
échappatoire                 count_noun           POLICY.
spécification                count_noun           POLICY.
"réserve* détenue* par les producteurs" count_noun           STOCK.
allocation                   count_noun           STOCK.
tranche                      count_noun           STOCK.
"comité de gestion"          count_noun           ORGANISATION.
"comité de gestion des céréales" count_noun           ORGANISATION.
"organisme d'intervention"   count_noun           organisme_d_intervention: ORGANISATION.
"office de commercialisation" count_noun           ORGANISATION.
sous-comité                  count_noun           sous_comité: ORGANISATION  < masculine.
"groupe* spécial*"           count_noun           ORGANISATION.
délégation                   count_noun           ORGANISATION.
"conseil des ministres"      count_noun           ORGANISATION.
conseil                      count_noun           ORGANISATION.
office                       count_noun           ORGANISATION  < masculine.
bureau                       count_noun           bureau_n: ORGANISATION  { doubt(12) }.
"groupe de pression"         count_noun           ORGANISATION.
"groupe de travail"          count_noun           ORGANISATION.
filiale                      count_noun           ORGANISATION.
coentreprise                 count_noun           ORGANISATION  < feminine.
consortium                   count_noun           ORGANISATION.
cartel                       count_noun           ORGANISATION.
"trésor* public*"            count_noun           ORGANISATION.
journal                      count_noun           journal_n: ORGANISATION  { doubt(12) }.
"agence de presse"           count_noun           ORGANISATION.
radio                        count_noun           ORGANISATION  < feminine.
presse                       mass_noun            ORGANISATION.
"garde* côtière*"            count_noun           ORGANISATION  < feminine.
"administration* portuaire*" count_noun           ORGANISATION.
"Comité de l'agriculture de la Chambre des représentants" masculine_country
    Comité_de_l_agriculture_de_la_Chambre_des_représentants: ORGANISATION.
"Comité de l'agriculture du Sénat" masculine_country    Comité_de_l_agriculture_du_Sénat: ORGANISATION.
"Chambre des représentants"  feminine_country     ORGANISATION  < a_place.
"Office australien du blé"   masculine_country    ORGANISATION.
"Office national des grains" masculine_country    ORGANISATION.
"Bureau central de la statistique" masculine_country    ORGANISATION.
"American Soybean Association" feminine_country     ORGANISATION  < a_place.
"National Corn Growers Association" feminine_country     ORGANISATION  < a_place.
"American Farm Bureau Federation" feminine_country     ORGANISATION  < a_place.
"American Meat Institute"    masculine_country    ORGANISATION.
"National Cattlemen's Association" feminine_country     National_Cattlemen_s_Association: ORGANISATION  < a_place.
"National Pork Producers Council" masculine_country    ORGANISATION.
"National Soybean Processors Association" feminine_country     ORGANISATION  < a_place.
"General Accounting Office"  masculine_country    ORGANISATION.
"Département d'État"         masculine_country    Département_d_État: ORGANISATION.
"Service météorologique national" masculine_country    ORGANISATION.
"Corps des ingénieurs de l'armée" masculine_country    Corps_des_ingénieurs_de_l_armée: ORGANISATION.
ONIC                         masculine_country    ORGANISATION.
ASCS                         masculine_country    ORGANISATION.

% Cargoes and their faults
wagonnée                     unit_noun            AMOUNT  < feminine.
grenier                      count_noun           FACILITY.
"cellule de stockage"        count_noun           FACILITY.
pipeline                     count_noun           FACILITY  < masculine.
aéroport                     count_noun           FACILITY  < a_place.
frontière                    count_noun           WAY  < a_place.
autoroute                    count_noun           WAY  < sur_place.
pont                         count_noun           WAY  < sur_place.
résidu                       count_noun           MATERIAL  < many.
impureté                     count_noun           MATERIAL  < many.
toxine                       count_noun           MATERIAL.
hormone                      count_noun           MATERIAL.
poussière                    mass_noun            MATERIAL.
savon                        mass_noun            MATERIAL.
rayonnement                  mass_noun            CIRCUMSTANCE.
radioactivité                mass_noun            CIRCUMSTANCE.
charbon                      mass_noun            charbon_n: DISEASE  { doubt(12) }.
"pluie* torrentielle*"       count_noun           WEATHER.
shortening                   mass_noun            PRODUCT  < masculine.
ghee                         mass_noun            PRODUCT  < masculine.
vanaspati                    mass_noun            PRODUCT  < masculine.
fructose                     mass_noun            PRODUCT  < masculine.
isoglucose                   mass_noun            PRODUCT  < masculine  { doubt(12) }.
distillateur                 count_noun           TRADER.

% Trading partners and their money
Tilbury                      proper_name          TOWN.
Liverpool                    proper_name          TOWN.
Taipei                       proper_name          TOWN.
Manille                      proper_name          TOWN.
Tunis                        proper_name          TOWN.
Rabat                        proper_name          TOWN.
Ankara                       proper_name          TOWN.
Bagdad                       proper_name          TOWN.
Téhéran                      proper_name          TOWN.
Riyad                        proper_name          TOWN.
Karachi                      proper_name          TOWN.
Islamabad                    proper_name          TOWN.
Bombay                       proper_name          TOWN.
Dacca                        proper_name          TOWN.
Colombo                      proper_name          TOWN.
Canberra                     proper_name          TOWN.
Wellington                   proper_name          TOWN.
Bonn                         proper_name          TOWN.
Copenhague                   proper_name          TOWN.
Belgrade                     proper_name          TOWN.
Prague                       proper_name          TOWN.
Budapest                     proper_name          TOWN.
Bucarest                     proper_name          TOWN.
Nairobi                      proper_name          TOWN.
Harare                       proper_name          TOWN.
Lagos                        proper_name          TOWN.
Pretoria                     proper_name          TOWN.
Johannesburg                 proper_name          TOWN.
Caracas                      proper_name          TOWN.
Bogota                       proper_name          TOWN.
Lima                         proper_name          TOWN.
Baltimore                    proper_name          TOWN.
Norfolk                      proper_name          TOWN.
Wichita                      proper_name          TOWN.
Tchécoslovaquie              feminine_country     TERRITORY.
Zaïre                        masculine_country    TERRITORY.
Comecon                      masculine_country    ORGANISATION.
Kremlin                      masculine_country    ORGANISATION.
Tass                         proper_name          ORGANISATION.
Pravda                       feminine_country     ORGANISATION  < a_place.
Xinhua                       proper_name          ORGANISATION.
Cargill                      proper_name          ORGANISATION.
Bunge                        proper_name          ORGANISATION.
Exportkhleb                  proper_name          ORGANISATION.
"administration Reagan"      feminine_country     ORGANISATION  < a_place.
yougoslave                   origin_adjective     PROVENANCE.
tchécoslovaque               origin_adjective     PROVENANCE.
zimbabwéen                   origin_adjective     PROVENANCE.
yéménite                     origin_adjective     PROVENANCE.
florin                       unit_noun            MONEY.
cruzado                      unit_noun            MONEY  < masculine.
dinar                        unit_noun            MONEY  < masculine.
riyal                        unit_noun            MONEY  < masculine.
escudo                       unit_noun            MONEY  < masculine.
drachme                      unit_noun            MONEY  < feminine.
lire                         unit_noun            MONEY  < feminine.
pence                        unit_symbol          MONEY  < masculine.

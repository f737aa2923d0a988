%! format 1

% The tone of a market

ferme                        gradable             MARKET_TONE.
concurrentiel                gradable             MARKET_TONE.
compétitif                   gradable             = concurrentiel.
"peu concurrentiel*"         gradable             MARKET_TONE.
"peu compétitif*"            gradable             = peu_concurrentiel.
actif                        gradable             actif_a: MARKET_TONE.
animé                        gradable             = actif_a.
inactif                      gradable             MARKET_TONE.
calme                        gradable             calme_a: MARKET_TONE.
dynamique                    gradable             dynamique_a: MARKET_TONE  { doubt(2) }.
atone                        gradable             MARKET_TONE.
"peu dynamique*"             gradable             = atone.
poussif                      gradable             = atone.
morose                       gradable             MARKET_TONE.
mou                          gradable             mou_a: MARKET_TONE  { form("fs", "molle"), form("fp", "molles") }.
déprimé                      gradable             MARKET_TONE.
discret                      gradable             MARKET_TONE.
haussier                     gradable             haussier_marché: MARKET_TONE  { arg1 is not MEASURE_FUNCTION }.
baissier                     gradable             baissier_marché: MARKET_TONE  { arg1 is not MEASURE_FUNCTION }.
volatil                      gradable             MARKET_TONE.
instable                     gradable             MARKET_TONE.
nerveux                      gradable             nerveux_a: MARKET_TONE.
hésitant                     gradable             hésitant_a: MARKET_TONE.
contrasté                    gradable             MARKET_TONE.
mitigé                       gradable             = contrasté.
hétérogène                   gradable             MARKET_TONE.
disparate                    gradable             = hétérogène.
homogène                     gradable             MARKET_TONE.
uniforme                     gradable             = homogène.
équilibré                    gradable             MARKET_TONE.
déséquilibré                 gradable             déséquilibré_a: MARKET_TONE.
saturé                       gradable             MARKET_TONE.
engorgé                      gradable             = saturé.
encombré                     gradable             = saturé.
fluide                       gradable             fluide_a: MARKET_TONE.
disponible                   gradable             MARKET_TONE.
"prêt* à l'abattage"         gradable             disponible_pour_l'abattage: MARKET_TONE.
"disponible* pour l'abattage" gradable             = disponible_pour_l'abattage.
indisponible                 gradable             indisponible_a: MARKET_TONE.
cher                         gradable             MARKET_TONE.
coûteux                      gradable             = cher.
onéreux                      gradable             = cher.
"bon marché"                 fixed_adjective      MARKET_TONE  { stacks = qualified }.
abordable                    gradable             MARKET_TONE.
attrayant                    gradable             MARKET_TONE.
attractif                    gradable             = attrayant.
rentable                     gradable             MARKET_TONE.
"non rentable*"              gradable             MARKET_TONE.
rémunérateur                 gradable             rémunérateur_a: MARKET_TONE.
lucratif                     gradable             = rémunérateur_a.
résilient                    gradable             MARKET_TONE.
fragile                      gradable             MARKET_TONE.
prometteur                   gradable             prometteur_a: MARKET_TONE.
porteur                      gradable             = prometteur_a.
recherché                    gradable             MARKET_TONE.
prisé                        gradable             = recherché.
demandé                      gradable             = recherché.
"sous pression"              fixed_adjective      MARKET_TONE  { stacks = qualified }.
concurrent                   gradable             concurrent_a: MARKET_TONE.
surévalué                    gradable             MARKET_TONE.
sous-évalué                  gradable             MARKET_TONE.
invendu                      gradable             invendu_a: MARKET_TONE.
autosuffisant                gradable             MARKET_TONE.

% Physical traits

lourd                        gradable             PHYSICAL.
léger                        gradable             léger_poids: PHYSICAL  { arg1 is GOODS|TRAIT }.
standard                     fixed_adjective      standard_a: PHYSICAL.

% What is expected

prévu                        outlook_adjective    EXPECTATION.
attendu                      outlook_adjective    = prévu.
anticipé                     outlook_adjective    = prévu.
escompté                     outlook_adjective    = prévu.
prévisionnel                 outlook_adjective    = prévu.
estimé                       outlook_adjective    EXPECTATION.
réel                         outlook_adjective    réel_a: EXPECTATION.
effectif                     outlook_adjective    = réel_a  { doubt(4) }.
déclaré                      outlook_adjective    EXPECTATION.
observé                      outlook_adjective    EXPECTATION.
constaté                     outlook_adjective    = observé.
révisé                       outlook_adjective    EXPECTATION.
actualisé                    outlook_adjective    EXPECTATION.
planifié                     outlook_adjective    EXPECTATION.
programmé                    outlook_adjective    = planifié.
proposé                      outlook_adjective    EXPECTATION.
implicite                    outlook_adjective    EXPECTATION.
apparent                     outlook_adjective    EXPECTATION.
officiel                     outlook_adjective    officiel_a: EXPECTATION  { predicative = yes }.
officieux                    outlook_adjective    officieux_a: EXPECTATION  { predicative = yes }.
potentiel                    outlook_adjective    potentiel_a: EXPECTATION  { doubt(1) }.
éventuel                     outlook_adjective    = potentiel_a.
théorique                    outlook_adjective    EXPECTATION.
"qui en résulte"             fixed_adjective      EXPECTATION  { agr.num = sg, stacks = qualified, predicative = no }.
"qui en résultent"           fixed_adjective      = qui_en_résulte  { agr.num = pl, stacks = qualified, predicative = no, avoid(-4) }.
sous-jacent                  outlook_adjective    EXPECTATION.

% Character

malhonnête                   gradable             CHARACTER.
honnête                      gradable             CHARACTER.
optimiste                    gradable             optimiste_a: CHARACTER.
pessimiste                   gradable             pessimiste_a: CHARACTER.
confiant                     gradable             CHARACTER.
inquiet                      gradable             CHARACTER.
préoccupé                    gradable             = inquiet.
satisfait                    gradable             CHARACTER.
déçu                         gradable             CHARACTER.
agressif                     gradable             CHARACTER.
sélectif                     gradable             CHARACTER.
intéressé                    gradable             intéressé_a: CHARACTER.

% Identity and rank

autre                        gradable             autre_a: GENERAL  < preposed.
autres                       article_word         = autre_a  { c1.ref = arg1, arg1.definiteness = definite, arg1 is GOODS, agr.num = pl, article = zero, avoid(-4) }.
même                         gradable             GENERAL  < preposed  { predicative = no }.
principal                    gradable             principal_a: GENERAL  < preposed.
seul                         gradable             seul_a: GENERAL  < preposed.
unique                       gradable             GENERAL.
nouveau                      gradable             nouveau_a: GENERAL  < preposed.
majeur                       gradable             majeur_a: GENERAL.
mineur                       gradable             mineur_a: GENERAL.
clé                          fixed_adjective      clé_a: GENERAL  { agr.num = sg }.
clés                         fixed_adjective      = clé_a  { agr.num = pl, avoid(-4) }.
supplémentaire               gradable             GENERAL.
additionnel                  gradable             = supplémentaire.
divers                       gradable             GENERAL  < preposed  { doubt(2) }.
différent                    gradable             GENERAL.
nombreux                     gradable             GENERAL  < preposed  { doubt(6) }.
restant                      gradable             restant_a: GENERAL.
correspondant                gradable             correspondant_a: GENERAL.
respectif                    gradable             GENERAL.
entier                       gradable             entier_a: GENERAL  { doubt(2) }.
complet                      gradable             complet_a: GENERAL.
incomplet                    gradable             GENERAL.
originel                     gradable             GENERAL.
spécifique                   gradable             GENERAL.
particulier                  gradable             particulier_a: GENERAL.
spécial                      gradable             GENERAL.
général                      gradable             général_a: GENERAL.
individuel                   gradable             individuel_a: GENERAL.
commun                       gradable             commun_a: GENERAL.
distinct                     gradable             GENERAL.
inverse                      gradable             inverse_a: GENERAL  { doubt(2) }.
opposé                       gradable             = inverse_a.
habituel                     gradable             GENERAL.
coutumier                    gradable             = habituel.
typique                      gradable             typique_a: GENERAL.
atypique                     gradable             GENERAL.
traditionnel                 gradable             GENERAL.
alternatif                   gradable             GENERAL.
existant                     gradable             existant_a: GENERAL.
voisin                       gradable             voisin_a: GENERAL  { doubt(1) }.
limitrophe                   gradable             = voisin_a.
secondaire                   gradable             secondaire_a: GENERAL.
intermédiaire                gradable             intermédiaire_a: GENERAL.
dominant                     gradable             GENERAL.
prédominant                  gradable             = dominant.
prépondérant                 gradable             = dominant.
majoritaire                  gradable             = dominant.
multiple                     gradable             multiple_a: GENERAL.

% Worth

bon                          gradable             bon_a: GENERAL  < preposed  { graded = yes }.
"moins bon*"                 gradable             = bon_a  < preposed { graded = yes, sem.degree := lesser, avoid(-4) }.
meilleur                     gradable             = bon_a  < preposed  { graded = yes, sem.degree := comparative, doubt(1), avoid(-4) }.
meilleur                     gradable             = bon_a  < preposed  { graded = yes, predicative = no, sem.degree := superlative, arg1.definiteness = definite, avoid(-4) }.
mauvais                      gradable             mauvais_a: GENERAL  < preposed.
médiocre                     gradable             médiocre_a: GENERAL.
piètre                       gradable             = médiocre_a  < preposed.
excellent                    gradable             GENERAL  < preposed.
idéal                        gradable             idéal_a: GENERAL.
optimal                      gradable             = idéal_a.
satisfaisant                 gradable             GENERAL.
acceptable                   gradable             GENERAL.
convenable                   gradable             = acceptable.
correct                      gradable             = acceptable.
décevant                     gradable             GENERAL.
encourageant                 gradable             GENERAL.
inquiétant                   gradable             GENERAL.
préoccupant                  gradable             = inquiétant.
alarmant                     gradable             = inquiétant.
catastrophique               gradable             GENERAL.
désastreux                   gradable             = catastrophique.
favorable                    gradable             GENERAL.
défavorable                  gradable             GENERAL.
bénéfique                    gradable             GENERAL.
avantageux                   gradable             = bénéfique.
néfaste                      gradable             GENERAL.
nuisible                     gradable             = néfaste.
essentiel                    gradable             essentiel_a: GENERAL.
indispensable                gradable             = essentiel_a.
primordial                   gradable             = essentiel_a.
crucial                      gradable             GENERAL.
critique                     gradable             critique_a: GENERAL.
déterminant                  gradable             déterminant_a: GENERAL.
décisif                      gradable             = déterminant_a.
nécessaire                   gradable             nécessaire_a: GENERAL.
utile                        gradable             utile_a: GENERAL.
approprié                    gradable             GENERAL.
adéquat                      gradable             = approprié.
efficace                     gradable             efficace_a: GENERAL.
productif                    gradable             GENERAL.
performant                   gradable             = productif.
fiable                       gradable             GENERAL.
représentatif                gradable             GENERAL.
précis                       gradable             précis_a: GENERAL.
exact                        gradable             = précis_a.
détaillé                     gradable             GENERAL.
approximatif                 gradable             GENERAL.
difficile                    gradable             difficile_a: GENERAL.
compliqué                    gradable             = difficile_a.
délicat                      gradable             = difficile_a.
facile                       gradable             GENERAL.
simple                       gradable             simple_a: GENERAL.
complexe                     gradable             complexe_a: GENERAL.
possible                     gradable             possible_a: GENERAL.
impossible                   gradable             impossible_a: GENERAL.
probable                     gradable             GENERAL.
improbable                   gradable             GENERAL.
"peu probable*"              gradable             = improbable.
incertain                    gradable             incertain_a: GENERAL.
clair                        gradable             clair_a: GENERAL.
évident                      gradable             GENERAL.
manifeste                    gradable             = évident.
visible                      gradable             GENERAL.
perceptible                  gradable             = visible.
inconnu                      gradable             inconnu_a: GENERAL.
prévisible                   gradable             GENERAL.
imprévisible                 gradable             GENERAL.
inévitable                   gradable             inévitable_a: GENERAL.
fréquent                     gradable             GENERAL.
extrême                      gradable             extrême_a: GENERAL.
strict                       gradable             GENERAL.
rigoureux                    gradable             = strict.
restrictif                   gradable             GENERAL.
contraignant                 gradable             = restrictif.
souple                       gradable             GENERAL.
flexible                     gradable             = souple.
obligatoire                  gradable             GENERAL.
volontaire                   gradable             volontaire_a: GENERAL.
légal                        gradable             GENERAL.
illégal                      gradable             GENERAL.
urgent                       gradable             GENERAL.
dangereux                    gradable             GENERAL.
risqué                       gradable             GENERAL.
sûr                          gradable             GENERAL  { doubt(20) }.
sain                         gradable             GENERAL.
viable                       gradable             GENERAL.
moderne                      gradable             moderne_a: GENERAL.
novateur                     gradable             novateur_a: GENERAL.
innovant                     gradable             = novateur_a.
ambitieux                    gradable             ambitieux_a: GENERAL.
prudent                      gradable             prudent_a: GENERAL.
populaire                    gradable             GENERAL.
riche                        gradable             riche_a: GENERAL.
ouvert                       gradable             GENERAL.
accessible                   gradable             GENERAL.
présent                      gradable             présent_a: GENERAL.
absent                       gradable             absent_a: GENERAL.
direct                       gradable             direct_a: GENERAL.
indirect                     gradable             GENERAL.
fixe                         gradable             fixe_a: GENERAL.
diversifié                   gradable             GENERAL.
varié                        gradable             = diversifié.
concentré                    gradable             concentré_a: GENERAL  { doubt(3) }.
localisé                     gradable             GENERAL.
isolé                        gradable             = localisé.
épars                        gradable             GENERAL.
dispersé                     gradable             = épars.
spécialisé                   gradable             GENERAL.
indépendant                  gradable             indépendant_a: GENERAL.
jeune                        gradable             jeune_a: GENERAL  < preposed.
vieux                        gradable             vieux_a: GENERAL  < preposed.
attendu                      outlook_adjective    attendu_a: EXPECTATION  { doubt(2), stacks = qualified }.

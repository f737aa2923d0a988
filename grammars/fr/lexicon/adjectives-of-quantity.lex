%! format 1

% Trends

hausse                       feminine_trend       en_hausse: TREND.
augmentation                 feminine_trend       = en_hausse.
progression                  feminine_trend       = en_hausse.
"à la hausse"                adjective            = en_hausse  { trending(Self), attributive = no }.
croissance                   feminine_trend       = en_hausse  { avoid(2) }.
baisse                       feminine_trend       en_baisse: TREND.
recul                        masculine_trend      = en_baisse.
repli                        masculine_trend      = en_baisse.
retrait                      masculine_trend      = en_baisse.
diminution                   feminine_trend       = en_baisse.
"à la baisse"                adjective            = en_baisse  { trending(Self), attributive = no }.
déclin                       masculine_trend      = en_baisse  { avoid(2) }.
régression                   feminine_trend       = en_baisse  { avoid(2) }.
chute                        feminine_trend       = en_baisse  { avoid(2) }.
inchangé                     trend_adjective      TENDENCY.
stable                       trend_adjective      TENDENCY.
étale                        trend_adjective      = stable.
"quasi stable*"              trend_adjective      TREND.
"quasi inchangé*"            trend_adjective      = quasi_stable.
"orienté* à la hausse"       trend_adjective      TENDENCY.
"orienté* en hausse"         trend_adjective      = orienté_à_la_hausse.
"orienté* à la baisse"       trend_adjective      TENDENCY.
"orienté* en baisse"         trend_adjective      = orienté_à_la_baisse.
reprise                      feminine_trend       en_reprise: TREND.
redressement                 masculine_trend      = en_reprise.
rebond                       masculine_trend      = en_reprise.
amélioration                 feminine_trend       en_amélioration: TREND.
expansion                    feminine_trend       en_expansion: TREND.
essor                        masculine_trend      = en_expansion.
ralentissement               masculine_trend      en_ralentissement: TREND.
stagnant                     trend_adjective      TENDENCY.
stagnation                   feminine_trend       = stagnant.

% Against a benchmark

supérieur                    adjective            COMPARISON  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
au-dessus                    relating_phrase      = supérieur.
au-delà                      relating_phrase      = supérieur.
inférieur                    adjective            COMPARISON  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
"en deçà"                    relating_phrase      = inférieur.
"en dessous"                 relating_phrase      = inférieur.
au-dessous                   relating_phrase      = inférieur.
sous                         relating_phrase      = inférieur  { marked(c1, ""), doubt(2) }.
proche                       relating_adjective   COMPARISON  { c1.marker = "de" }.
voisin                       relating_adjective   = proche  { c1.marker = "de", doubt(2) }.
similaire                    relating_adjective   similaire_à: COMPARISON.
semblable                    relating_adjective   = similaire_à.
analogue                     relating_adjective   = similaire_à.
comparable                   relating_adjective   comparable_à: COMPARISON.
identique                    relating_adjective   identique_à: COMPARISON.
égal                         relating_adjective   égal_a: COMPARISON.
équivalent                   relating_adjective   équivalent_à: COMPARISON.
conforme                     relating_adjective   COMPARISON.
"en phase"                   relating_phrase      = conforme  { c1.marker = "avec" }.
éloigné                      relating_adjective   COMPARISON  { c1.marker = "de" }.
loin                         relating_phrase      = éloigné.
différent                    relating_adjective   différent_de: COMPARISON  { c1.marker = "de" }.

% Size

élevé                        gradable             MAGNITUDE.
supérieur                    gradable             = élevé  { graded = yes, sem.degree := comparative, doubt(10), avoid(8) }.
haut                         gradable             = élevé  < preposed  { onset_exception, doubt(1) }.
bas                          gradable             MAGNITUDE.
bas                          gradable             = bas  < preposed  { arg1 is LEVEL|PRICE, doubt(1), avoid(8) }.
inférieur                    gradable             = bas  { graded = yes, sem.degree := comparative, doubt(10), avoid(8) }.
faible                       gradable             faible_niveau: MAGNITUDE  < preposed  { arg1 is FLOW|STOCK|TRAIT|RATE|LEVEL|BALANCE|PRICE|ESTIMATE }.
fort                         gradable             fort_niveau: MAGNITUDE  < preposed  { arg1 is STOCK|TRAIT|RATE|LEVEL|BALANCE|PRICE }.
soutenu                      gradable             = fort_niveau  { arg1 is LEVEL|PRICE }.
important                    gradable             MAGNITUDE.
gros                         gradable             = important  < preposed  { doubt(3) }.
grand                        gradable             = important  < preposed  { doubt(2) }.
conséquent                   gradable             = important.
petit                        gradable             petit_a: MAGNITUDE  < preposed.
léger                        gradable             = petit_a  < preposed  { arg1 is CHANGE, doubt(4), avoid(-5) }.
énorme                       gradable             MAGNITUDE.
massif                       gradable             = énorme.
immense                      gradable             = énorme.
infime                       gradable             MAGNITUDE.
minime                       gradable             = infime.
négligeable                  gradable             MAGNITUDE.
insignifiant                 gradable             = négligeable.
abondant                     gradable             MAGNITUDE.
pléthorique                  gradable             = abondant.
copieux                      gradable             = abondant.
rare                         gradable             MAGNITUDE.
serré                        gradable             MAGNITUDE.
tendu                        gradable             = serré.
limité                       gradable             MAGNITUDE.
restreint                    gradable             = limité.
contenu                      gradable             = limité  { doubt(4) }.
suffisant                    gradable             suffisant_a: MAGNITUDE.
insuffisant                  gradable             MAGNITUDE.
excessif                     gradable             excessif_a: MAGNITUDE.
large                        gradable             large_a: MAGNITUDE  < preposed.
vaste                        gradable             = large_a  < preposed.
étroit                       gradable             MAGNITUDE.
profond                      gradable             profond_a: MAGNITUDE.
long                         gradable             long_a: MAGNITUDE  < preposed.
court                        gradable             court_a: MAGNITUDE.
normal                       gradable             MAGNITUDE.
anormal                      gradable             anormal_a: MAGNITUDE.
raisonnable                  gradable             MAGNITUDE.
constant                     gradable             MAGNITUDE.
variable                     gradable             variable_a: MAGNITUDE.
comparable                   gradable             MAGNITUDE.
similaire                    gradable             = comparable.
équivalent                   gradable             équivalent_a: MAGNITUDE.
identique                    gradable             MAGNITUDE.
record                       fixed_adjective      record_a: MAGNITUDE  { stacks = qualified }.
records                      fixed_adjective      = record_a  { agr.num = pl, stacks = qualified }.
"historiquement bas*"        gradable             MAGNITUDE.
"au plus haut"               fixed_adjective      MAGNITUDE  { attributive = no }.
"au plus bas"                fixed_adjective      MAGNITUDE  { attributive = no }.
"supérieur* à la moyenne"    gradable             MAGNITUDE  { doubt(25) }.
"inférieur* à la moyenne"    gradable             MAGNITUDE  { doubt(25) }.
"supérieur* à la normale"    gradable             MAGNITUDE.
"inférieur* à la normale"    gradable             MAGNITUDE.
accru                        gradable             accru_a: MAGNITUDE.
réduit                       gradable             réduit_a: MAGNITUDE  { predicative = no }.
moindre                      gradable             MAGNITUDE.
croissant                    gradable             croissant_a: MAGNITUDE.
grandissant                  gradable             = croissant_a.
décroissant                  gradable             MAGNITUDE.
positif                      gradable             positif_a: MAGNITUDE.
négatif                      gradable             négatif_a: MAGNITUDE.
nul                          gradable             MAGNITUDE.
excédentaire                 gradable             MAGNITUDE.
déficitaire                  gradable             MAGNITUDE.
"à un niveau record"         fixed_adjective      MAGNITUDE  { doubt(8) }.
"à deux chiffres"            fixed_adjective      MAGNITUDE.
haussier                     gradable             MAGNITUDE  { doubt(1) }.
baissier                     gradable             baissier_a: MAGNITUDE  { doubt(1) }.
total                        sum_adjective        MAGNITUDE.
moyen                        sum_adjective        MAGNITUDE.
cumulé                       sum_adjective        MAGNITUDE.
global                       sum_adjective        MAGNITUDE.
"d'ensemble"                 fixed_adjective      = global.
"de l'ensemble"              fixed_adjective      = global  { arg1 is CHANGE }.
combiné                      sum_adjective        combiné_a: MAGNITUDE  { doubt(2) }.
net                          sum_adjective        net_a: MAGNITUDE  { arg1 is TRADE|BALANCE|TRAIT|PRICE|STOCK|TRADER|RATE }.
brut                         sum_adjective        brut_a: MAGNITUDE  { arg1 is MEASURE_FUNCTION }.
médian                       sum_adjective        MAGNITUDE.
pondéré                      sum_adjective        MAGNITUDE.
maximal                      sum_adjective        MAGNITUDE.
maximum                      fixed_adjective      = maximal.
minimal                      sum_adjective        MAGNITUDE.
minimum                      fixed_adjective      = minimal.
nominal                      sum_adjective        nominal_a: MAGNITUDE.
absolu                       sum_adjective        absolu_a: MAGNITUDE.
relatif                      sum_adjective        relatif_a: MAGNITUDE.
résiduel                     sum_adjective        MAGNITUDE.
partiel                      sum_adjective        MAGNITUDE.
unitaire                     sum_adjective        unitaire_a: MAGNITUDE.
"à la hausse"                fixed_adjective      MAGNITUDE  { arg1 is CHANGE|CONDITION|CIRCUMSTANCE|ACTIVITY, doubt(2) }.
"à la baisse"                fixed_adjective      MAGNITUDE  { arg1 is CHANGE|CONDITION|CIRCUMSTANCE|ACTIVITY, doubt(2) }.

% Strength and speed

fort                         adverbial_adjective  INTENSITY  < preposed  { doubt(1) }.
dynamique                    gradable             = fort  { arg1 is FLOW }.
ferme                        gradable             = fort  { arg1 is FLOW }.
faible                       adverbial_adjective  INTENSITY  < preposed  { doubt(1) }.
ferme                        gradable             ferme_prix: INTENSITY  { arg1 is PRICE|MARKET, doubt(10) }.
important                    gradable             important_intensité: INTENSITY  { doubt(10) }.
léger                        adverbial_adjective  INTENSITY  < preposed.
marginal                     adverbial_adjective  = léger.
net                          adverbial_adjective  INTENSITY  < preposed  { arg1 is CHANGE|CONDITION|CIRCUMSTANCE|SITUATION }.
lent                         adverbial_adjective  INTENSITY.
modéré                       adverbial_adjective  INTENSITY.
"de façon modérée"           final_adverb         = modéré  { target is SITUATION, rank = adverbs, avoid(4) }.
"de façon plus modérée"      final_adverb         = modéré  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(4) }.
"de manière modérée"         final_adverb         = modéré  { target is SITUATION, rank = adverbs, avoid(4) }.
"de manière plus modérée"    final_adverb         = modéré  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(4) }.
modeste                      adverbial_adjective  INTENSITY.
rapide                       adverbial_adjective  rapide_a: INTENSITY.
sensible                     adverbial_adjective  sensible_a: INTENSITY.
significatif                 adverbial_adjective  = sensible_a.
"de façon significative"     final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, avoid(4) }.
"de façon plus significative" final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(4) }.
"de manière significative"   final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, avoid(4) }.
"de manière plus significative" final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(4) }.
"de façon importante"        final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, avoid(4) }.
"de façon plus importante"   final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(4) }.
"de manière importante"      final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, avoid(4) }.
"de manière plus importante" final_adverb         = sensible_a  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(4) }.
substantiel                  adverbial_adjective  INTENSITY.
considérable                 adverbial_adjective  INTENSITY.
marqué                       gradable             INTENSITY.
prononcé                     gradable             = marqué.
"de façon marquée"           final_adverb         = marqué  { target is SITUATION, rank = adverbs, avoid(-2) }.
"de façon plus marquée"      final_adverb         = marqué  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(-2) }.
"de manière marquée"         final_adverb         = marqué  { target is SITUATION, rank = adverbs, avoid(-2) }.
"de manière plus marquée"    final_adverb         = marqué  { target is SITUATION, rank = adverbs, sem.degree := comparative, avoid(-2) }.
notable                      gradable             notable_a: INTENSITY.
remarquable                  adverbial_adjective  INTENSITY.
spectaculaire                adverbial_adjective  INTENSITY.
dramatique                   adverbial_adjective  = spectaculaire.
draconien                    gradable             INTENSITY.
drastique                    adverbial_adjective  = draconien.
soudain                      adverbial_adjective  INTENSITY.
brusque                      adverbial_adjective  INTENSITY.
brutal                       adverbial_adjective  = brusque.
progressif                   adverbial_adjective  INTENSITY.
graduel                      adverbial_adjective  = progressif.
régulier                     adverbial_adjective  régulier_a: INTENSITY.
irrégulier                   adverbial_adjective  INTENSITY.
erratique                    adverbial_adjective  = irrégulier.
continu                      gradable             continu_a: INTENSITY.
soutenu                      gradable             INTENSITY.
fort                         gradable             fort_monnaie: INTENSITY  { arg1 is CURRENCY }.
vigoureux                    adverbial_adjective  INTENSITY.
robuste                      gradable             = vigoureux.
solide                       adverbial_adjective  solide_a: INTENSITY.
vif                          adverbial_adjective  vif_a: INTENSITY  < preposed.
intense                      gradable             INTENSITY.
grave                        adverbial_adjective  INTENSITY.
sévère                       adverbial_adjective  = grave.
exceptionnel                 adverbial_adjective  INTENSITY.
extraordinaire               adverbial_adjective  = exceptionnel.
inhabituel                   adverbial_adjective  INTENSITY.
inattendu                    gradable             inattendu_a: INTENSITY.
surprenant                   gradable             INTENSITY.
étonnant                     adverbial_adjective  = surprenant.
durable                      adverbial_adjective  INTENSITY.
persistant                   gradable             TEMPORAL.
proportionnel                adverbial_adjective  INTENSITY.
inégal                       adverbial_adjective  INTENSITY.
timide                       adverbial_adjective  timide_a: INTENSITY.
généralisé                   gradable             INTENSITY.
"sans précédent"             fixed_adjective      INTENSITY  { stacks = qualified }.
inédit                       gradable             = sans_précédent.
prolongé                     gradable             INTENSITY.
renouvelé                    gradable             INTENSITY.
amélioré                     gradable             INTENSITY  { predicative = no }.
"en avance"                  fixed_adjective      TEMPORAL  { stacks = qualified }.
"en retard"                  fixed_adjective      TEMPORAL  { stacks = qualified }.

% The direction of a forecast

"prévu* en hausse"           adjective            TREND  { inflects(adjective), trending(Self), attributive = no, graded = no }.
"prévu* en baisse"           adjective            TREND  { inflects(adjective), trending(Self), attributive = no, graded = no }.
"moyen* sur cinq ans"        sum_adjective        MAGNITUDE.
"à des prix stables"         fixed_adjective      TENDENCY  { attributive = no, doubt(4) }.
ralenti                      gradable             ralenti_a: INTENSITY  { arg1 is RATE|FLOW|MARKET }.

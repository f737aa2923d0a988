%! format 1

% Helping

soutenir                     transitive           INFLUENCE.
étayer                       transitive           = soutenir.
tirer                        transitive           INFLUENCE.
porter                       transitive           = tirer  { doubt(2) }.
stimuler                     transitive           INFLUENCE.
doper                        transitive           = stimuler.
dynamiser                    transitive           = stimuler.
favoriser                    transitive           INFLUENCE.
avantager                    transitive           = favoriser.
promouvoir                   transitive           = favoriser.
encourager                   transitive           INFLUENCE.
alimenter                    transitive           INFLUENCE.
attiser                      transitive           = alimenter.
aider                        transitive           INFLUENCE.
faciliter                    transitive           INFLUENCE.
profiter                     prepositional        profiter_à: INFLUENCE  { c1.marker = "à" }.
bénéficier                   prepositional        = profiter_à  { c1.marker = "à" }.
relancer                     transitive           INFLUENCE.
ranimer                      transitive           = relancer.
protéger                     transitive           INFLUENCE.
préserver                    transitive           INFLUENCE.
assurer                      transitive           INFLUENCE.
garantir                     transitive           INFLUENCE.
attirer                      transitive           INFLUENCE.
soulager                     transitive           INFLUENCE.
alléger                      transitive           = soulager.
rassurer                     transitive           INFLUENCE.
épargner                     transitive           INFLUENCE.
équilibrer                   transitive           INFLUENCE.
rééquilibrer                 transitive           = équilibrer.

% Hindering

limiter                      transitive           INFLUENCE.
restreindre                  transitive           INFLUENCE.
contraindre                  transitive           = restreindre  { doubt(3) }.
brider                       transitive           = restreindre.
freiner                      transitive           INFLUENCE.
tempérer                     transitive           INFLUENCE.
modérer                      transitive           = tempérer.
atténuer                     transitive           INFLUENCE.
amortir                      transitive           = atténuer.
entraver                     transitive           INFLUENCE.
gêner                        transitive           = entraver.
handicaper                   transitive           = entraver.
peser                        prepositional        peser_sur: INFLUENCE  { c1.marker = "sur", form("pp1", "pesé"), form("pp2", "pesée"), form("pp3", "pesés"), form("pp4", "pesées") }.
pénaliser                    transitive           INFLUENCE.
nuire                        prepositional        = pénaliser  { c1.marker = "à" }.
défavoriser                  transitive           = pénaliser.
desservir                    transitive           = pénaliser.
endommager                   transitive           INFLUENCE.
abîmer                       transitive           = endommager.
altérer                      transitive           INFLUENCE.
dégrader                     transitive           = altérer.
détériorer                   transitive           = altérer.
miner                        transitive           INFLUENCE.
saper                        transitive           = miner.
perturber                    transitive           INFLUENCE.
désorganiser                 transitive           = perturber.
bouleverser                  transitive           = perturber.
menacer                      transitive           INFLUENCE.
compromettre                 transitive           INFLUENCE.
décourager                   transitive           INFLUENCE.
retarder                     transitive           INFLUENCE.
empêcher                     transitive           INFLUENCE.
bloquer                      transitive           INFLUENCE.
stopper                      transitive           INFLUENCE.
arrêter                      transitive           = stopper  { doubt(4) }.
enrayer                      transitive           = stopper.
interrompre                  transitive           INFLUENCE.
détruire                     transitive           INFLUENCE.
anéantir                     transitive           = détruire.
dévaster                     transitive           INFLUENCE.
ravager                      transitive           = dévaster.
aggraver                     transitive           INFLUENCE.
exacerber                    transitive           = aggraver.
accentuer                    transitive           INFLUENCE.
amplifier                    transitive           = accentuer.
intensifier                  transitive           = accentuer.
déstabiliser                 transitive           INFLUENCE.
déséquilibrer                transitive           = déstabiliser.
saturer                      transitive           INFLUENCE.
engorger                     transitive           = saturer.
encombrer                    transitive           = saturer.
paralyser                    transitive           INFLUENCE.
inquiéter                    transitive           INFLUENCE.
préoccuper                   transitive           = inquiéter.
décevoir                     transitive           INFLUENCE.
surprendre                   transitive           INFLUENCE.

% Affecting

toucher                      transitive           INFLUENCE.
affecter                     transitive           = toucher.
impacter                     transitive           = toucher.
concerner                    transitive           = toucher  { arg1 is CHANGE|CIRCUMSTANCE }.
répercuter                   prepositional        = toucher  < pronominal  { c1.marker = "sur" }.
frapper                      transitive           INFLUENCE.
influencer                   transitive           INFLUENCE.
influer                      prepositional        INFLUENCE  { c1.marker = "sur" }.
déterminer                   transitive           INFLUENCE.
conditionner                 transitive           = déterminer  { doubt(8) }.
caractériser                 transitive           INFLUENCE.
marquer                      transitive           = caractériser  { doubt(10) }.
accompagner                  transitive           INFLUENCE.
suivre                       transitive           INFLUENCE.
"faire* suite"               prepositional        = suivre  { c1.marker = "à" }.
succéder                     prepositional        = suivre  { c1.marker = "à" }.
précéder                     transitive           INFLUENCE.

% Explaining

refléter                     transitive           CAUSATION.
traduire                     transitive           = refléter.
traduire                     prepositional        se_traduire: CAUSATION  < pronominal  { c1.marker = "par" }.
solder                       prepositional        = se_traduire  < pronominal  { c1.marker = "par" }.
aboutir                      prepositional        = se_traduire  { c1.marker = "à" }.
entraîner                    transitive           CAUSATION.
conduire                     prepositional        = entraîner  { c1.marker = "à" }.
mener                        prepositional        = entraîner  { c1.marker = "à" }.
déboucher                    prepositional        = entraîner  { c1.marker = "sur" }.
induire                      transitive           = entraîner.
"donner* lieu"               prepositional        = entraîner  { c1.marker = "à" }.
provoquer                    transitive           CAUSATION.
causer                       transitive           = provoquer.
occasionner                  transitive           = provoquer.
engendrer                    transitive           = provoquer.
susciter                     transitive           CAUSATION.
déclencher                   transitive           CAUSATION.
créer                        transitive           CAUSATION.
contribuer                   prepositional        CAUSATION  { c1.marker = "à" }.
participer                   prepositional        = contribuer  { c1.marker = "à" }.
concourir                    prepositional        = contribuer  { c1.marker = "à" }.
résulter                     prepositional        CAUSATION  < state  { c1.marker = "de" }.
découler                     prepositional        CAUSATION  < state  { c1.marker = "de" }.
tenir                        prepositional        = découler  < state  { c1.marker = "à", doubt(4) }.
provenir                     prepositional        CAUSATION  < state  { c1.marker = "de" }.
venir                        prepositional        = provenir  < state  { c1.marker = "de", doubt(2) }.
expliquer                    transitive           CAUSATION.
dépendre                     prepositional        CAUSATION  < state  { c1.marker = "de" }.
reposer                      prepositional        CAUSATION  < state  { c1.marker = "sur" }.
appuyer                      prepositional        = reposer  < pronominal  { c1.marker = "sur" }.
"laisser* présager"          transitive           CAUSATION.
"laisser* entrevoir"         transitive           = laisser_présager.
"laisser* prévoir"           transitive           = laisser_présager.
augurer                      transitive           = laisser_présager.
présager                     transitive           = laisser_présager.
indiquer                     transitive           CAUSATION.
suggérer                     transitive           CAUSATION.
confirmer                    transitive           CAUSATION.
illustrer                    transitive           CAUSATION.
témoigner                    prepositional        = illustrer  { c1.marker = "de" }.
démontrer                    transitive           = illustrer.
souligner                    transitive           CAUSATION.
"mettre* en évidence"        transitive           = souligner.
signifier                    transitive           CAUSATION  < state.
nécessiter                   transitive           CAUSATION  < state.
exiger                       transitive           = nécessiter.
requérir                     transitive           = nécessiter.
permettre                    transitive           permettre_t: CAUSATION  { doubt(3) }.
justifier                    transitive           CAUSATION.
supposer                     transitive           CAUSATION  < state.
expliquer                    prepositional        s'expliquer: CAUSATION  < pronominal, state  { c1.marker = "par" }.
accompagner                  prepositional        s'accompagner: CAUSATION  < pronominal  { c1.marker = "de" }.
caractériser                 prepositional        se_caractériser: CAUSATION  < pronominal, state  { c1.marker = "par" }.
lié                          adjective            CAUSATION  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
associé                      relating_adjective   = lié.
relié                        relating_adjective   = lié.
imputable                    relating_adjective   = imputable.
fondé                        relating_adjective   fondé_a: CAUSATION  { c1.marker = "sur" }.
basé                         relating_adjective   = fondé_a  { c1.marker = "sur" }.
attribuable                  relating_adjective   imputable: CAUSATION.
dû                           relating_adjective   = imputable  { form("fs", "due"), form("mp", "dus"), form("fp", "dues") }.
tributaire                   relating_adjective   tributaire_a: CAUSATION  { c1.marker = "de" }.
dépendant                    relating_adjective   = tributaire_a  { c1.marker = "de" }.
responsable                  relating_adjective   responsable_a: CAUSATION  { c1.marker = "de" }.
"à l'origine"                relating_phrase      = responsable_a.
propice                      relating_adjective   CAUSATION.
favorable                    adjective            favorable_à: CAUSATION  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
défavorable                  adjective            défavorable_à: CAUSATION  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
préjudiciable                relating_adjective   = défavorable_à.
conjugué                     relating_adjective   CAUSATION.
combiné                      relating_adjective   = conjugué.
couplé                       relating_adjective   = conjugué.
issu                         relating_adjective   CAUSATION  { c1.marker = "de" }.

% Meeting a factor

réagir                       prepositional        RESPONSE  { c1.marker = "à" }.
répondre                     prepositional        = réagir  { c1.marker = "à", doubt(2) }.
bénéficier                   prepositional        RESPONSE  { c1.marker = "de" }.
profiter                     prepositional        RESPONSE  { c1.marker = "de" }.
"tirer* parti"               prepositional        = profiter  { c1.marker = "de" }.
"tirer* profit"              prepositional        = profiter  { c1.marker = "de" }.
"faire* face"                prepositional        RESPONSE  { c1.marker = "à" }.
affronter                    transitive           = faire_face.
heurter                      prepositional        = faire_face  < pronominal  { c1.marker = "à" }.
souffrir                     prepositional        RESPONSE  { c1.marker = "de" }.
pâtir                        prepositional        = souffrir  { c1.marker = "de" }.
adapter                      prepositional        s'adapter: RESPONSE  < pronominal  { c1.marker = "à" }.
ajuster                      prepositional        = s'adapter  < pronominal  { c1.marker = "à" }.
résister                     prepositional        RESPONSE  { c1.marker = "à" }.
rencontrer                   transitive           RESPONSE.
surmonter                    transitive           RESPONSE.
éviter                       transitive           RESPONSE.
échapper                     prepositional        RESPONSE  { c1.marker = "à" }.
remettre                     prepositional        se_remettre: RESPONSE  < pronominal  { c1.marker = "de" }.
"avoir* besoin"              prepositional        RESPONSE  < state  { c1.marker = "de" }.
attendre                     transitive           RESPONSE  { doubt(4) }.
craindre                     transitive           RESPONSE  < state.
redouter                     transitive           = craindre  < state.
compter                      prepositional        compter_sur: RESPONSE  < state  { c1.marker = "sur" }.
miser                        prepositional        = compter_sur  { c1.marker = "sur" }.
tabler                       prepositional        = compter_sur  { c1.marker = "sur" }.
ignorer                      transitive           RESPONSE.
soumis                       relating_adjective   RESPONSE.
assujetti                    relating_adjective   = soumis.
sujet                        relating_adjective   = soumis  { doubt(4) }.
exposé                       relating_adjective   exposé_a: RESPONSE.
vulnérable                   relating_adjective   RESPONSE.
sensible                     adjective            sensible_à: RESPONSE  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
destiné                      adjective            RESPONSE  { inflects(adjective), needs(c1, arg2), marked(c1, "à"), used(c2) }.
consacré                     relating_adjective   RESPONSE.
dédié                        relating_adjective   = consacré.
admissible                   relating_adjective   admissible_a: RESPONSE.
éligible                     relating_adjective   = admissible_a.

% What an outlook points to, and when it was made

annoncer                     transitive           annoncer_perspective: CAUSATION  { arg1 is ESTIMATE }.
établir                      transitive           établir_prévision: ACTION  { arg2 is ESTIMATE }.
arrêter                      transitive           = établir_prévision  { arg2 is ESTIMATE }.
"peu propice*"               relating_adjective   CAUSATION.
confronté                    relating_adjective   RESPONSE.

%! format 1

% Publishing and studying

annoncer                     transitive           ACTION.
publier                      transitive           ACTION.
diffuser                     transitive           = publier.
signaler                     transitive           signaler_t: ACTION.
rapporter                    transitive           = signaler_t.
déclarer                     transitive           = signaler_t.
"faire* état"                prepositional        = signaler_t  { c1.marker = "de" }.
présenter                    transitive           ACTION.
observer                     transitive           ACTION.
constater                    transitive           = observer.
assister                     prepositional        = observer  { c1.marker = "à", arg2 is CHANGE|CIRCUMSTANCE }.
noter                        transitive           = observer.
citer                        transitive           ACTION.
mentionner                   transitive           = citer.
évoquer                      transitive           = citer.
décrire                      transitive           ACTION.
résumer                      transitive           ACTION.
détailler                    transitive           ACTION.
définir                      transitive           ACTION.
compiler                     transitive           ACTION.
préparer                     transitive           ACTION.
élaborer                     transitive           = préparer.
dresser                      transitive           = préparer.
établir                      transitive           ACTION  { doubt(3) }.
instaurer                    transitive           = établir.
analyser                     transitive           ACTION.
examiner                     transitive           ACTION.
étudier                      transitive           ACTION.
surveiller                   transitive           ACTION.
vérifier                     transitive           ACTION.
contrôler                    transitive           ACTION.
maîtriser                    transitive           = contrôler.
tester                       transitive           ACTION.
détecter                     transitive           ACTION.
déceler                      transitive           = détecter.
recenser                     transitive           ACTION.
identifier                   transitive           = recenser.
repérer                      transitive           = recenser.
trouver                      transitive           ACTION.
découvrir                    transitive           ACTION.
discuter                     prepositional        ACTION  { c1.marker = "de" }.
envisager                    transitive           ACTION.
attribuer                    transitive_with      ACTION  { c2.marker = "à" }.
imputer                      transitive_with      = attribuer  { c2.marker = "à" }.
comparer                     transitive_with      ACTION  { c2.marker = "à", doubt(8) }.

% Deciding

adopter                      transitive           ACTION.
approuver                    transitive           ACTION.
accepter                     transitive           ACTION.
rejeter                      transitive           ACTION.
refuser                      transitive           = rejeter.
proposer                     transitive           proposer_t: ACTION.
recommander                  transitive           ACTION.
préconiser                   transitive           = recommander.
demander                     transitive           ACTION.
réclamer                     transitive           = demander.
solliciter                   transitive           = demander.
signer                       transitive           ACTION.
négocier                     transitive           ACTION.
renégocier                   transitive           ACTION.
conclure                     transitive           ACTION.
ratifier                     transitive           ACTION.
autoriser                    transitive           ACTION.
interdire                    transitive           ACTION.
imposer                      transitive_with      ACTION  { c2.marker = "à" }.
lever                        transitive           ACTION  { arg2 is POLICY }.
assouplir                    transitive           ACTION.
durcir                       transitive           ACTION.
suspendre                    transitive           ACTION.
annuler                      transitive           ACTION.
reporter                     transitive           ACTION.
différer                     transitive           = reporter.
repousser                    transitive           = reporter.
supprimer                    transitive           ACTION.
éliminer                     transitive           = supprimer.
abolir                       transitive           = supprimer.
abandonner                   transitive           ACTION.
renoncer                     prepositional        = abandonner  { c1.marker = "à" }.
renouveler                   transitive           ACTION.
introduire                   transitive           ACTION.
"mettre* en œuvre"           transitive           ACTION.
"mettre* en place"           transitive           = mettre_en_œuvre.
appliquer                    transitive_with      ACTION  { c2.marker = "à" }.
accorder                     transitive_with      ACTION  { c2.marker = "à" }.
octroyer                     transitive_with      = accorder  { c2.marker = "à" }.
financer                     transitive           ACTION.
subventionner                transitive           ACTION.
réglementer                  transitive           ACTION.
réguler                      transitive           = réglementer.
libéraliser                  transitive           ACTION.
respecter                    transitive           ACTION.
conformer                    prepositional        = respecter  < pronominal  { c1.marker = "à" }.
opposer                      prepositional        s'opposer: ACTION  < pronominal  { c1.marker = "à" }.
critiquer                    transitive           ACTION.
dénoncer                     transitive           = critiquer.
saluer                       transitive           ACTION.

% Doing

apporter                     transitive_with      ACTION  { c2.marker = "à" }.
faire                        transitive           ACTION  { doubt(4) }.
effectuer                    transitive           ACTION.
réaliser                     transitive           = effectuer.
mener                        transitive           = effectuer.
procéder                     prepositional        = effectuer  { c1.marker = "à" }.
prendre                      transitive           ACTION  { doubt(4) }.
jouer                        transitive           ACTION.
lancer                       transitive           ACTION.
ouvrir                       transitive           ACTION.
rouvrir                      transitive           ACTION.
fermer                       transitive           ACTION.
construire                   transitive           ACTION.
bâtir                        transitive           = construire.
développer                   transitive           ACTION.
moderniser                   transitive           ACTION.
restructurer                 transitive           ACTION.
diversifier                  transitive           ACTION.
exploiter                    transitive           ACTION.
gérer                        transitive           ACTION.
organiser                    transitive           ACTION.
achever                      transitive           ACTION.
terminer                     transitive           = achever  { doubt(2) }.
finaliser                    transitive           = achever.
transférer                   transitive_with      ACTION  { c2.marker = "vers" }.
déplacer                     transitive_with      = transférer  { c2.marker = "vers" }.
réorienter                   transitive_with      ACTION  { c2.marker = "vers" }.
rediriger                    transitive_with      = réorienter  { c2.marker = "vers" }.
convertir                    transitive_with      ACTION  { c2.marker = "en" }.
combiner                     transitive_with      ACTION  { c2.marker = "à", doubt(4) }.
résoudre                     transitive           ACTION.
régler                       transitive           = résoudre.
lutter                       prepositional        ACTION  { c1.marker = "contre" }.
combattre                    transitive           = lutter.
éradiquer                    transitive           ACTION.
participer                   prepositional        ACTION  { c1.marker = "à", doubt(2) }.
"prendre* part"              prepositional        = participer  { c1.marker = "à" }.
cibler                       transitive           ACTION.
viser                        transitive           = cibler.

%! format 1

% Buying and selling

vendre                       dative               DEALING.
acheter                      dative               DEALING.
importer                     transitive           IMPORTING.
exporter                     transitive           DEALING.
réexporter                   transitive           DEALING.
payer                        dative               DEALING.
verser                       dative               = payer.
expédier                     transitive           DEALING.
livrer                       dative               DEALING.
fournir                      dative               DEALING.
commercialiser               transitive           DEALING.
"mettre* en marché"          transitive           = commercialiser.
écouler                      transitive           = commercialiser.
échanger                     transitive           DEALING.
proposer                     dative               DEALING.
offrir                       dative               = proposer.
commander                    transitive           DEALING.
recevoir                     transitive_with      DEALING  { c2.marker = "de" }.
percevoir                    transitive_with      = recevoir  { c2.marker = "de" }.
obtenir                      transitive           DEALING.
acquérir                     transitive           DEALING.
revendre                     transitive           DEALING.
racheter                     transitive           DEALING.
envoyer                      dative               DEALING.
distribuer                   dative               DEALING.
donner                       dative               DEALING.
allouer                      dative               DEALING.
rechercher                   transitive           DEALING.
chercher                     transitive           = rechercher.
dépenser                     transitive           DEALING.
investir                     transitive_with      DEALING  { c2.marker = "dans" }.
toucher                      transitive           toucher_revenu: DEALING  { arg2 is MONEY|BALANCE, doubt(4) }.
emprunter                    transitive           DEALING.
détenir                      transitive           DEALING  < state.
posséder                     transitive           = détenir  < state.
disposer                     prepositional        = détenir  < state  { c1.marker = "de" }.
retenir                      transitive           DEALING.
liquider                     transitive           DEALING.
retirer                      transitive           DEALING.
ajouter                      dative               DEALING.

% Producing and handling

produire                     transitive           DEALING.
fabriquer                    transitive           DEALING.
transformer                  transitive           DEALING.
consommer                    transitive           DEALING.
utiliser                     transitive           DEALING.
stocker                      transitive           DEALING.
entreposer                   transitive           = stocker.
transporter                  transitive           DEALING.
acheminer                    transitive           = transporter.
charger                      transitive           DEALING.
décharger                    transitive           DEALING.
collecter                    transitive           DEALING.
ramasser                     transitive           = collecter.
recueillir                   transitive           = collecter.
emballer                     transitive           DEALING.
conditionner                 transitive           = emballer  { doubt(3) }.
inspecter                    transitive           DEALING.
classer                      transitive           DEALING.
trier                        transitive           DEALING.
peser                        transitive           peser_t: DEALING  { form("pp1", "pesé"), form("pp2", "pesée"), form("pp3", "pesés"), form("pp4", "pesées"), arg2 is GOODS, doubt(3) }.
mélanger                     transitive           DEALING.
raffiner                     transitive           DEALING.
triturer                     transitive           DEALING.
broyer                       transitive           = triturer.
moudre                       transitive           DEALING.
sécher                       transitive           DEALING.
congeler                     transitive           DEALING.
étiqueter                    transitive           DEALING.
certifier                    transitive           DEALING.
rappeler                     transitive           rappeler_produit: DEALING  { doubt(3) }.
jeter                        transitive           DEALING.

% Farming

semer                        transitive           DEALING.
ensemencer                   transitive           = semer.
emblaver                     transitive           = semer.
implanter                    transitive           = semer.
planter                      transitive           = semer.
ressemer                     transitive           DEALING.
replanter                    transitive           = ressemer.
cultiver                     transitive           DEALING.
récolter                     transitive           DEALING.
moissonner                   transitive           = récolter.
vendanger                    transitive           = récolter.
cueillir                     transitive           DEALING.
irriguer                     transitive           DEALING.
fertiliser                   transitive           DEALING.
arracher                     transitive           DEALING.
élever                       transitive           DEALING  { arg2 is ANIMAL, doubt(4) }.
abattre                      transitive           DEALING.
réformer                     transitive           DEALING  { arg2 is ANIMAL|STOCK|MEASURE }.
engraisser                   transitive           DEALING.
nourrir                      transitive           DEALING.
sevrer                       transitive           DEALING.
vacciner                     transitive           DEALING.
placer                       transitive           DEALING.
"mettre* en place"           transitive           = placer { arg2 is ANIMAL, avoid(-5) }.
manger                       optional_transitive  FEEDING.
paître                       optional_transitive  FEEDING.
brouter                      optional_transitive  = paître.
pâturer                      optional_transitive  = paître.

% Fetching a price

vendre                       trading_verb         se_vendre: PRICING  < pronominal.
vendre                       prepositional        = se_vendre  < pronominal  { c1.marker = "à" }.
négocier                     trading_verb         se_négocier: PRICING  < pronominal.
négocier                     prepositional        = se_négocier  < pronominal  { c1.marker = "à" }.
échanger                     trading_verb         = se_négocier  < pronominal.
échanger                     prepositional        = se_négocier  < pronominal  { c1.marker = "à" }.
clôturer                     trading_verb         PRICING.
clôturer                     prepositional        = clôturer  { c1.marker = "à" }.
terminer                     trading_verb         terminer_à: PRICING.
terminer                     prepositional        = terminer_à  { c1.marker = "à" }.
finir                        trading_verb         = terminer_à.
finir                        prepositional        = terminer_à  { c1.marker = "à" }.
ouvrir                       trading_verb         ouvrir_à: PRICING.
ouvrir                       prepositional        = ouvrir_à  { c1.marker = "à" }.
démarrer                     trading_verb         démarrer_à: PRICING.
démarrer                     prepositional        = démarrer_à  { c1.marker = "à" }.

% Moving

marcher                      intransitive         MOTION.
arriver                      intransitive         MOTION.
circuler                     intransitive         MOTION.
transiter                    intransitive         MOTION.
traverser                    transitive           CROSSING.
entrer                       prepositional        CROSSING  { c1.marker = "dans" }.
quitter                      transitive           CROSSING.
sortir                       prepositional        = quitter  { c1.marker = "de", with_etre = yes }.
garder                       transitive           garder_animaux: DEALING  { arg2 is ANIMAL }.

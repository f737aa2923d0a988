%! format 1

% Estimating

prévoir                      transitive_with      ESTIMATION  { c2.marker = "à" }.
attendre                     transitive_with      = prévoir  { c2.marker = "à", doubt(2) }.
anticiper                    transitive_with      = prévoir  { c2.marker = "à" }.
projeter                     transitive_with      = prévoir  { c2.marker = "à" }.
escompter                    transitive_with      = prévoir  { c2.marker = "à" }.
estimer                      transitive_with      ESTIMATION  { c2.marker = "à" }.
chiffrer                     transitive_with      = estimer  { c2.marker = "à" }.
évaluer                      transitive_with      ESTIMATION  { c2.marker = "à" }.
calculer                     transitive_with      ESTIMATION  { c2.marker = "à" }.
mesurer                      transitive_with      ESTIMATION  { c2.marker = "à" }.
surestimer                   transitive_with      ESTIMATION  { c2.marker = "à" }.
sous-estimer                 transitive_with      ESTIMATION  { c2.marker = "à" }.

% Having a figure

totaliser                    transitive           VALUATION.
atteindre                    transitive           VALUATION.
être                         prepositional        être_de: VALUATION  < state  { c1.marker = "de" }.
élever                       prepositional        s'élever: VALUATION  < pronominal  { c1.marker = "à" }.
monter                       prepositional        = s'élever  < pronominal  { c1.marker = "à" }.
chiffrer                     prepositional        = s'élever  < pronominal  { c1.marker = "à" }.
établir                      prepositional        s'établir: VALUATION  < pronominal  { c1.marker = "à" }.
situer                       prepositional        = s'établir  < pronominal  { c1.marker = "à" }.
ressortir                    prepositional        = s'établir  { c1.marker = "à", with_etre = yes }.
afficher                     prepositional        = s'établir  < pronominal  { c1.marker = "à" }.
inscrire                     prepositional        = s'établir  < pronominal  { c1.marker = "à" }.
"établir* en moyenne"        prepositional        s'établir_en_moyenne: VALUATION  < pronominal  { c1.marker = "à" }.
"élever* en moyenne"         prepositional        = s'établir_en_moyenne  < pronominal  { c1.marker = "à" }.
"atteindre* en moyenne"      transitive           = s'établir_en_moyenne.
échelonner                   prepositional        s'échelonner: VALUATION  < pronominal  { c1.marker = "de" }.
varier                       transitive           = s'échelonner  { sem.voice = active, avoid(6) }.
osciller                     transitive           = s'échelonner  { sem.voice = active, avoid(6) }.
fluctuer                     transitive           = s'échelonner  { sem.voice = active, avoid(6) }.
passer                       prepositional        passer_de: VALUATION  { c1.marker = "de", with_etre = yes, doubt(6) }.
passer                       active_verb          passer_de_à: VALUATION  < from_a_figure_to_another.
passer                       prepositional        passer_à: VALUATION  { c1.marker = "à", with_etre = yes, doubt(2) }.
avoisiner                    transitive           VALUATION.
"tourner* autour"            prepositional        = avoisiner  { c1.marker = "de" }.
"situer* autour"             prepositional        = avoisiner  < pronominal  { c1.marker = "de" }.
"osciller* autour"           prepositional        = avoisiner  { c1.marker = "de" }.
frôler                       transitive           = se_rapprocher.
revenir                      prepositional        VALUATION  { c1.marker = "à" }.
retrouver                    transitive           VALUATION.
"rester* en deçà"            prepositional        RIVALRY  { c1.marker = "de", with_etre = yes, doubt(20) }.
regagner                     transitive           = retrouver.
représenter                  transitive           VALUATION  < state.
compter                      prepositional        = représenter  < state  { c1.marker = "pour" }.
coûter                       transitive           VALUATION  < state.
valoir                       transitive           VALUATION  < state.
peser                        transitive           VALUATION  < state  { form("pp1", "pesé"), form("pp2", "pesée"), form("pp3", "pesés"), form("pp4", "pesées"), arg2 is MEASURE }.
équivaloir                   prepositional        VALUATION  < state  { c1.marker = "à" }.

% One quantity against another

dépasser                     transitive           RIVALRY.
excéder                      transitive           = dépasser.
surpasser                    transitive           = dépasser.
devancer                     transitive           = dépasser.
compenser                    transitive           RIVALRY.
pallier                      transitive           = compenser.
pallier                      prepositional        = compenser  { c1.marker = "à", avoid(4) }.
contrebalancer               transitive           = compenser.
"faire* plus que compenser"  transitive           RIVALRY  { form = finite|ing, sem.polarity = positive, sem.voice = active }.
"plus que compenser*"        transitive           = faire_plus_que_compenser  { form = base|participle, avoid(-4) }.
rapprocher                   prepositional        se_rapprocher: RIVALRY  < pronominal  { c1.marker = "de" }.
approcher                    transitive           = se_rapprocher.
approcher                    prepositional        = se_rapprocher  < pronominal  { c1.marker = "de" }.
approcher                    prepositional        = se_rapprocher  { c1.marker = "de" }.
égaler                       transitive           RIVALRY.
rejoindre                    transitive           = égaler.
"passer* sous"               transitive           RIVALRY  { with_etre = yes }.
"tomber* sous"               transitive           = passer_sous  { with_etre = yes }.
"descendre* sous"            transitive           = passer_sous  { with_etre = yes }.
"repasser* sous"             transitive           = passer_sous  { with_etre = yes }.
franchir                     transitive           RIVALRY.
rattraper                    transitive           RIVALRY.
"suivre* le rythme"          prepositional        RIVALRY  { c1.marker = "de" }.
aligner                      prepositional        s'aligner: RIVALRY  < pronominal  { c1.marker = "sur" }.
correspondre                 prepositional        RIVALRY  < state  { c1.marker = "à" }.
différer                     prepositional        RIVALRY  < state  { c1.marker = "de" }.
contraster                   prepositional        RIVALRY  { c1.marker = "avec" }.
comparer                     prepositional        se_comparer: RIVALRY  < pronominal, state  { c1.marker = "à" }.
coïncider                    prepositional        RIVALRY  { c1.marker = "avec" }.
concurrencer                 transitive           RIVALRY.
rivaliser                    prepositional        = concurrencer  { c1.marker = "avec" }.
remplacer                    transitive           RIVALRY.
substituer                   prepositional        = remplacer  < pronominal  { c1.marker = "à" }.
supplanter                   transitive           = remplacer.
satisfaire                   transitive           RIVALRY.
combler                      transitive           = satisfaire.
absorber                     transitive           RIVALRY.
effacer                      transitive           RIVALRY.
dominer                      transitive           RIVALRY.

% Showing

montrer                      transitive           DISPLAY.
présenter                    transitive           = montrer  { doubt(2) }.
"faire* apparaître"          transitive           = montrer.
"faire* ressortir"           transitive           = montrer.
afficher                     transitive           DISPLAY.
accuser                      transitive           = afficher  { arg2 is CHANGE|BALANCE|CIRCUMSTANCE }.
enregistrer                  transitive           DISPLAY.
connaître                    transitive           DISPLAY  {sem.voice = active}.
subir                        transitive           DISPLAY.
essuyer                      transitive           = subir.
réaliser                     transitive           DISPLAY  { doubt(4) }.
représenter                  transitive           représenter_part: DISPLAY  < state  { doubt(4) }.
marquer                      transitive           DISPLAY  { doubt(2) }.
révéler                      transitive           DISPLAY  { form("pp1", "révélé"), form("pp2", "révélée"), form("pp3", "révélés"), form("pp4", "révélées") }.
masquer                      transitive           DISPLAY.
cacher                       transitive           = masquer.
avoir                        transitive           DISPLAY  < state  { doubt(4) }.
offrir                       transitive           DISPLAY.
exercer                      transitive           DISPLAY.
générer                      transitive           DISPLAY.
dégager                      transitive           = générer.
manquer                      prepositional        manquer_de: DISPLAY  < state  { c1.marker = "de" }.
établir                      transitive           établir_record: DISPLAY  { arg2 is LEVEL }.
battre                       transitive           DISPLAY  { arg2 is LEVEL }.
prolonger                    transitive           DISPLAY.
poursuivre                   transitive           DISPLAY.
amorcer                      transitive           DISPLAY.
entamer                      transitive           = amorcer.
commencer                    transitive           = amorcer  { doubt(3) }.
débuter                      transitive           = amorcer  { doubt(4) }.
reprendre                    transitive           reprendre_t: DISPLAY  { doubt(2) }.

% Wholes and parts

compter                      transitive           INCLUSION  < state.
contenir                     transitive           = compter  < state.
renfermer                    transitive           = compter  < state.
comprendre                   transitive           INCLUSION  < state.
inclure                      transitive           = comprendre.
englober                     transitive           = comprendre.
regrouper                    transitive           = comprendre.
exclure                      transitive           INCLUSION.
composer                     prepositional        se_composer: INCLUSION  < pronominal, state  { c1.marker = "de" }.
intégrer                     transitive           INCLUSION.
incorporer                   transitive           = intégrer.
couvrir                      transitive           INCLUSION.
concerner                    transitive           INCLUSION  { doubt(5) }.
porter                       prepositional        = concerner  < state  { c1.marker = "sur" }.
impliquer                    transitive           INCLUSION.
appliquer                    prepositional        s'appliquer: INCLUSION  < pronominal  { c1.marker = "à" }.
appartenir                   prepositional        INCLUSION  < state  { c1.marker = "à" }.
"prendre* en compte"         transitive           INCLUSION.
"tenir* compte"              prepositional        = prendre_en_compte  { c1.marker = "de" }.
"tenir* compte"              prepositional        CAUSATION  { c1.marker = "de", arg2 is INFORMATION|ESTIMATE, doubt(10) }.
durer                        transitive           INCLUSION  { arg2 is DURATION }.
ajouter                      prepositional        s'ajouter: INCLUSION  < pronominal  { c1.marker = "à" }.
concentrer                   prepositional        se_concentrer: INCLUSION  < pronominal  { c1.marker = "sur" }.
étendre                      prepositional        s'étendre: INCLUSION  < pronominal  { c1.marker = "à" }.
propager                     prepositional        = s'étendre  < pronominal  { c1.marker = "à" }.

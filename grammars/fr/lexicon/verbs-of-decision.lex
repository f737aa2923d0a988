%! format 1
% What officials, firms and workers do about plans, rules and news.

% With an object
exposer                      transitive           ACTION.
dévoiler                     transitive           ACTION.
soumettre                    transitive           ACTION.
déposer                      transitive           ACTION.
rédiger                      transitive           ACTION.
appuyer                      transitive           ACTION  { doubt(6) }.
"opposer* son veto"          prepositional        ACTION  { c1.marker = "à" }.
démentir                     transitive           ACTION.
écarter                      transitive           ACTION.
exclure                      transitive           exclure_v: ACTION  { doubt(12) }.
contester                    transitive           ACTION.
"remettre* en question"      transitive           ACTION.
condamner                    transitive           ACTION.
défendre                     transitive           ACTION.
débattre                     prepositional        ACTION  { c1.marker = "de" }.
enquêter                     prepositional        ACTION  { c1.marker = "sur" }.
explorer                     transitive           ACTION.
réexaminer                   transitive           ACTION.
clarifier                    transitive           ACTION.
exprimer                     transitive           ACTION.
réitérer                     transitive           ACTION.
réaffirmer                   transitive           ACTION.
répéter                      transitive           ACTION  { doubt(6) }.
présider                     transitive           ACTION.
visiter                      transitive           ACTION.
accueillir                   transitive           ACTION.
coordonner                   transitive           ACTION.
administrer                  transitive           ACTION.
superviser                   transitive           ACTION.
promulguer                   transitive           ACTION.
abroger                      transitive           ACTION.
révoquer                     transitive           ACTION.
résilier                     transitive           ACTION  { arg2 is POLICY|CONTRACT }.
"éliminer* progressivement"  transitive           ACTION.
démanteler                   transitive           ACTION.
remanier                     transitive           ACTION.
réformer                     transitive           réformer_v: ACTION  { doubt(12) }.
simplifier                   transitive           ACTION.
rationaliser                 transitive           ACTION.
réorganiser                  transitive           ACTION.
privatiser                   transitive           ACTION.
dévaluer                     transitive           ACTION.
rééchelonner                 transitive           ACTION.
"mettre* de côté"            transitive           ACTION.
enfreindre                   transitive           ACTION.
honorer                      transitive           ACTION.
remplir                      transitive           ACTION  { arg2 is not FACILITY|STOCK }.
boycotter                    transitive           ACTION.
remporter                    transitive           ACTION.
réparer                      transitive           ACTION.
installer                    transitive           ACTION.
inaugurer                    transitive           ACTION.
louer                        transitive           ACTION.
dénouer                      transitive           ACTION.
assimiler                    transitive           ACTION.
négliger                     transitive           ACTION.
interpréter                  transitive           ACTION.
énumérer                     transitive           ACTION.
aborder                      transitive           ACTION.
commenter                    transitive           ACTION.
insister                     prepositional        ACTION  { c1.marker = "sur" }.
plaindre                     prepositional        ACTION  < pronominal  { c1.marker = "de" }.
voter                        prepositional        ACTION  { c1.marker = "sur" }.
entendre                     prepositional        ACTION  < pronominal  { c1.marker = "sur", doubt(6) }.
exiger                       transitive           ACTION  { doubt(12) }.
chercher                     transitive           chercher_v: ACTION  { doubt(12) }.
traiter                      transitive           ACTION  { arg2 is not MEASURE_FUNCTION }.
"faire* référence"           prepositional        ACTION  { c1.marker = "à" }.
tenir                        transitive           ACTION  { arg2 is ACTIVITY, doubt(2) }.
"mettre* fin"                prepositional        ACTION  { c1.marker = "à", arg2 is CIRCUMSTANCE|ACTIVITY|FLOW|CHANGE }.
geler                        transitive           ACTION  { arg2 is PRICE|POLICY|TRADE|RATE }.
donner                       transitive           donner_v: ACTION  { doubt(12) }.
parvenir                     prepositional        parvenir_v: ACTION  { c1.marker = "à", arg2 is POLICY, doubt(6) }.
recevoir                     transitive           recevoir_v: ACTION  { doubt(12) }.
offrir                       transitive           offrir_v: ACTION  { doubt(12) }.
couvrir                      transitive           couvrir_v: ACTION  { doubt(12) }.
programmer                   transitive           ACTION.
sélectionner                 transitive           ACTION.
choisir                      transitive           choisir_v: ACTION  { doubt(6) }.
comprendre                   transitive           comprendre_v: ACTION  { doubt(12) }.
entendre                     transitive           entendre_v: ACTION  { doubt(6) }.
lire                         transitive           lire_v: ACTION.
écrire                       transitive           écrire_v: ACTION.
répondre                     prepositional        répondre_v: ACTION  { c1.marker = "à", doubt(12) }.
combler                      transitive           ACTION  { doubt(12) }.
former                       transitive           ACTION.
évaluer                      transitive           évaluer_v: ACTION  { doubt(12) }.
diriger                      transitive           ACTION.
joindre                      prepositional        ACTION  < pronominal  { c1.marker = "à" }.
occuper                      transitive           ACTION.
tolérer                      transitive           ACTION.
partager                     transitive           ACTION.
incriminer                   transitive           ACTION.
"avoir* droit"               prepositional        ACTION  < state  { c1.marker = "à" }.
jouir                        prepositional        RESPONSE  < state  { c1.marker = "de" }.
survivre                     prepositional        RESPONSE  { c1.marker = "à" }.
employer                     transitive           INCLUSION  { arg1 is AGENT|FACILITY, arg2 is PERSON|MEASURE }.
remplir                      transitive           remplir_de: ACTION  { arg2 is FACILITY }.
assister                     prepositional        assister_à: ACTION  { c1.marker = "à", arg2 is ACTIVITY }.

% Without an object
voter                        intransitive         voter_v: BEHAVIOUR.
démissionner                 intransitive         BEHAVIOUR.
riposter                     intransitive         BEHAVIOUR.
protester                    intransitive         BEHAVIOUR.
plaindre                     intransitive         plaindre_v: BEHAVIOUR  < pronominal.
parler                       intransitive         BEHAVIOUR.
négocier                     intransitive         négocier_v: BEHAVIOUR  { doubt(6) }.
témoigner                    intransitive         témoigner_v: BEHAVIOUR  { doubt(6) }.
abstenir                     intransitive         BEHAVIOUR  < pronominal.
commenter                    intransitive         commenter_v: BEHAVIOUR.
"faire* défaut"              intransitive         BEHAVIOUR.
"faire* grève"               intransitive         BEHAVIOUR.
"reprendre* le travail"      intransitive         BEHAVIOUR.
"prendre* des bénéfices"     intransitive         BEHAVIOUR.
"couvrir* des positions vendeur" intransitive         BEHAVIOUR.
ajourner                     intransitive         OCCURRENCE  < pronominal.
éclater                      intransitive         OCCURRENCE.
réussir                      intransitive         OCCURRENCE  { doubt(6) }.
tarir                        intransitive         OCCURRENCE  < pronominal.
éterniser                    intransitive         OCCURRENCE  < pronominal.
évaporer                     intransitive         OCCURRENCE  < pronominal.
"rester* en retrait"         intransitive         BEHAVIOUR  { with_etre = yes, doubt(9) }.
voyager                      intransitive         BEHAVIOUR.
couvrir                      intransitive         couvrir_trade: BEHAVIOUR  < pronominal  { doubt(6) }.
débrayer                     intransitive         BEHAVIOUR.
"reprendre* les travaux des champs" intransitive         BEHAVIOUR.

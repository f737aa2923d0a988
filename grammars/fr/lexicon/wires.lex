%! format 1
% The general vocabulary of news wires.

% People
délégué                      count_noun           PERSON.
diplomate                    count_noun           PERSON.
négociateur                  count_noun           PERSON.
ambassadeur                  count_noun           PERSON.
attaché                      count_noun           PERSON.
"attaché* agricole*"         count_noun           PERSON.
vice-président               count_noun           vice_président: PERSON  < masculine.
"chef de la direction"       count_noun           PERSON.
sous-secrétaire              count_noun           sous_secrétaire: PERSON  < masculine.
"secrétaire à l'Agriculture" count_noun           secrétaire_à_l_Agriculture: PERSON  < masculine.
"ministre du Commerce"       count_noun           PERSON  < masculine.
"ministre des Finances"      count_noun           PERSON  < masculine.
"représentant au commerce"   count_noun           PERSON.
sénateur                     count_noun           PERSON.
"membre du Congrès"          count_noun           PERSON.
législateur                  count_noun           PERSON.
politicien                   count_noun           PERSON.
gouverneur                   count_noun           PERSON.
collaborateur                count_noun           PERSON.
lobbyiste                    count_noun           PERSON.
journaliste                  count_noun           PERSON  < masculine.
météorologue                 count_noun           PERSON.
agronome                     count_noun           PERSON.
banquier                     count_noun           PERSON.
créancier                    count_noun           PERSON.
prêteur                      count_noun           PERSON.
emprunteur                   count_noun           PERSON.
détracteur                   count_noun           PERSON.
adversaire                   count_noun           PERSON.
partisan                     count_noun           PERSON.
paysan                       count_noun           PERSON  { doubt(12) }.
agent                        count_noun           PERSON.
demandeur                    count_noun           PERSON.
avocat                       count_noun           avocat_n: PERSON  { doubt(12) }.
allié                        count_noun           PERSON.
gagnant                      count_noun           PERSON.
perdant                      count_noun           PERSON.
"source* gouvernementale*"   count_noun           PERSON.
"source* officielle*"        count_noun           PERSON.
"source* diplomatique*"      count_noun           PERSON.
"source du marché"           count_noun           PERSON.

% Documents and talk
entrevue                     count_noun           INFORMATION.
témoignage                   count_noun           INFORMATION.
télex                        count_noun           INFORMATION  < masculine.
ébauche                      count_noun           INFORMATION.
pétition                     count_noun           INFORMATION.
plainte                      count_noun           INFORMATION.
allégation                   count_noun           INFORMATION.
suggestion                   count_noun           INFORMATION.
notification                 count_noun           INFORMATION.
assurance                    count_noun           assurance_n: INFORMATION  { doubt(12) }.
démenti                      count_noun           INFORMATION.
idée                         count_noun           INFORMATION.
conviction                   count_noun           INFORMATION.
critiques                    plural_noun          INFORMATION  < feminine.
"ordre du jour"              count_noun           INFORMATION.
sondage                      count_noun           INFORMATION.
décompte                     count_noun           INFORMATION.
promesse                     count_noun           INFORMATION.
demande                      count_noun           demande_n: INFORMATION  { doubt(12) }.
appel                        count_noun           INFORMATION.

% Events and deeds
audience                     count_noun           ACTIVITY.
"conférence de presse"       count_noun           ACTIVITY.
"séance d'information"       count_noun           séance_d_information: ACTIVITY.
sommet                       count_noun           sommet_n: ACTIVITY  { doubt(12) }.
séminaire                    count_noun           ACTIVITY.
enquête                      count_noun           enquête_n: ACTIVITY  { doubt(12) }.
mission                      count_noun           ACTIVITY.
voyage                       count_noun           ACTIVITY.
tournée                      count_noun           ACTIVITY.
mesure                       count_noun           mesure_n: ACTIVITY  { doubt(12) }.
signature                    count_noun           ACTIVITY.
ratification                 count_noun           ACTIVITY.
remboursement                count_noun           remboursement_n: ACTIVITY  { doubt(12) }.
rééchelonnement              mass_noun            ACTIVITY  < masculine.
réparation                   count_noun           ACTIVITY.
démission                    count_noun           ACTIVITY.
nomination                   count_noun           ACTIVITY.
violation                    count_noun           ACTIVITY.
conformité                   mass_noun            ACTIVITY.
acceptation                  mass_noun            ACTIVITY.
émission                     mass_noun            émission_n: ACTIVITY  { doubt(12) }.
cessation                    count_noun           ACTIVITY.
"élimination* progressive*"  count_noun           ACTIVITY.
refonte                      count_noun           ACTIVITY.
assouplissement              count_noun           ACTIVITY  { doubt(12) }.
réorganisation               count_noun           ACTIVITY.
percée                       count_noun           ACTIVITY.
campagne                     count_noun           campagne_n: ACTIVITY  { doubt(12) }.
recherche                    count_noun           recherche_n: ACTIVITY  { doubt(12) }.
opposition                   mass_noun            CIRCUMSTANCE.
objection                    count_noun           CIRCUMSTANCE.
désaccord                    count_noun           CIRCUMSTANCE.
consensus                    count_noun           CIRCUMSTANCE.
controverse                  count_noun           CIRCUMSTANCE.
confusion                    mass_noun            CIRCUMSTANCE.
anticipation                 mass_noun            CIRCUMSTANCE  { doubt(12) }.
volonté                      mass_noun            CIRCUMSTANCE.
capacité                     count_noun           capacité_n: CIRCUMSTANCE  { doubt(12) }.
incapacité                   mass_noun            CIRCUMSTANCE.
attitude                     count_noun           CIRCUMSTANCE.
tactique                     count_noun           CIRCUMSTANCE.
fardeau                      count_noun           CIRCUMSTANCE.
tension                      count_noun           tension_n: CIRCUMSTANCE  { doubt(12) }.
revers                       count_noun           CIRCUMSTANCE.
"coup* dur*"                 count_noun           CIRCUMSTANCE.
erreur                       count_noun           erreur_n: CIRCUMSTANCE  { doubt(12) }.
divergence                   count_noun           CIRCUMSTANCE.
distorsion                   count_noun           CIRCUMSTANCE.
scandale                     count_noun           CIRCUMSTANCE.
corruption                   mass_noun            CIRCUMSTANCE.
explosion                    count_noun           CIRCUMSTANCE  { doubt(12) }.
incendie                     count_noun           CIRCUMSTANCE.
collision                    count_noun           CIRCUMSTANCE.
émeute                       count_noun           CIRCUMSTANCE.
"ligne de conduite"          count_noun           CIRCUMSTANCE.
question                     count_noun           question_n: CIRCUMSTANCE  { doubt(12) }.
sujet                        count_noun           CIRCUMSTANCE  { doubt(6) }.
admissibilité                mass_noun            CIRCUMSTANCE.
"recettes d'exportation"     plural_noun          recettes_d_exportation: BALANCE  < feminine.
recettes                     plural_noun          BALANCE  < feminine.
arriérés                     plural_noun          BALANCE  < masculine.
devises                      plural_noun          CURRENCY  < feminine.
"devises fortes"             plural_noun          CURRENCY  < feminine.
"livre sterling"             mass_noun            livre_sterling_n: CURRENCY  < feminine  { doubt(6) }.
haut                         count_noun           LEVEL  { doubt(6) }.
bas                          count_noun           bas_n: LEVEL  { doubt(6) }.

% Handling goods
réserver                     transitive           DEALING.
troquer                      transitive           DEALING.
adjuger                      transitive           DEALING.
accaparer                    transitive           DEALING.
rationner                    transitive           DEALING.
saisir                       transitive           DEALING.
céder                        transitive           DEALING  { doubt(6) }.
manutentionner               transitive           DEALING.
transborder                  transitive           DEALING.
fumiger                      transitive           DEALING.
dénaturer                    transitive           DEALING.
prêter                       transitive           DEALING.
devoir                       transitive           devoir_v: DEALING  < state  { doubt(6) }.
rembourser                   transitive           DEALING.
économiser                   transitive           DEALING.
"prendre* livraison"         prepositional        DEALING  { c1.marker = "de" }.
débloquer                    transitive           DEALING.
refuser                      transitive           DEALING  { doubt(12) }.
accepter                     transitive           accepter_v: DEALING  { doubt(12) }.
annuler                      transitive           annuler_v: DEALING  { doubt(12) }.
"avoir* besoin"              prepositional        avoir_besoin_v: DEALING  < state  { c1.marker = "de", doubt(12) }.

% Acting on plans, rules and news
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
résilier                     transitive           ACTION.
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
remplir                      transitive           ACTION.
boycotter                    transitive           ACTION.
remporter                    transitive           ACTION.
réparer                      transitive           ACTION.
installer                    transitive           ACTION.
inaugurer                    transitive           ACTION.
louer                        transitive           ACTION.
dénouer                      transitive           ACTION.
"intégrer* dans les cours"   transitive           ACTION.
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
traiter                      transitive           ACTION.
"faire* référence"           prepositional        ACTION  { c1.marker = "à" }.
tenir                        transitive           ACTION  { doubt(6) }.

% Influence
éclipser                     transitive           INFLUENCE.
fausser                      transitive           INFLUENCE.
compliquer                   transitive           INFLUENCE.
"mettre* à rude épreuve"     transitive           INFLUENCE.
grever                       transitive           INFLUENCE.
affliger                     transitive           INFLUENCE.
inonder                      transitive           INFLUENCE.
contaminer                   transitive           INFLUENCE.
ruiner                       transitive           INFLUENCE.
irriter                      transitive           INFLUENCE.
alarmer                      transitive           INFLUENCE.
étouffer                     transitive           INFLUENCE.
contrecarrer                 transitive           INFLUENCE.
immobiliser                  transitive           INFLUENCE.
inspirer                     transitive           INFLUENCE.

% Saying and intending
nier                         saying_verb          SAYING  { c1.wants = subjunctive }.
soutenir                     saying_verb          soutenir_v: SAYING  { doubt(6) }.
déplorer                     saying_verb          SAYING  { c1.wants = subjunctive }.
alléguer                     saying_verb          SAYING.
répéter                      saying_verb          répéter_v: SAYING  { doubt(6) }.
répondre                     saying_verb          SAYING  { doubt(6) }.
témoigner                    saying_verb          SAYING  { doubt(6) }.
convenir                     saying_verb          SAYING  { doubt(6) }.
menacer                      control_verb         menacer_v: INTENTION  { c1.marker = "de", doubt(6) }.
proposer                     control_verb         proposer_v: INTENTION  { c1.marker = "de", doubt(6) }.
convaincre                   persuading_verb      ENABLING  { c2.marker = "de" }.
charger                      persuading_verb      charger_v: ENABLING  { c2.marker = "de", doubt(6) }.
presser                      persuading_verb      ENABLING  { c2.marker = "de" }.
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
appareiller                  intransitive         MOTION.
accoster                     intransitive         MOTION.
partir                       intransitive         MOTION.

% Qualities
controversé                  gradable             GENERAL.
inacceptable                 gradable             GENERAL.
réaliste                     gradable             GENERAL.
irréaliste                   gradable             GENERAL.
prématuré                    gradable             GENERAL.
infondé                      gradable             GENERAL.
"non confirmé*"              gradable             GENERAL.
"non précisé*"               gradable             GENERAL.
"non identifié*"             gradable             GENERAL.
"non divulgué*"              gradable             GENERAL.
"non résolu*"                gradable             GENERAL.
inutilisé                    gradable             GENERAL.
impayé                       gradable             GENERAL.
inutile                      gradable             GENERAL.
infructueux                  gradable             GENERAL.
inadapté                     gradable             GENERAL.
impropre                     gradable             GENERAL.
impopulaire                  gradable             GENERAL.
injustifié                   gradable             GENERAL.
inefficace                   gradable             GENERAL.
inexact                      gradable             GENERAL.
trompeur                     gradable             GENERAL.
douteux                      gradable             GENERAL.
contradictoire               gradable             GENERAL.
informel                     gradable             GENERAL.
officiel                     gradable             GENERAL  { doubt(12) }.
confidentiel                 gradable             GENERAL.
secret                       gradable             GENERAL.
exhaustif                    gradable             GENERAL.
étendu                       gradable             GENERAL.
généreux                     gradable             GENERAL.
réalisable                   gradable             GENERAL.
logique                      gradable             GENERAL.
rude                         gradable             GENERAL.
vague                        gradable             vague_a: GENERAL  { doubt(6) }.
facultatif                   gradable             GENERAL.
automatique                  gradable             GENERAL.
mutuel                       gradable             GENERAL.
réciproque                   gradable             GENERAL.
valide                       gradable             GENERAL.
comparatif                   gradable             GENERAL.
subventionné                 gradable             GENERAL.
"non subventionné*"          gradable             GENERAL.
"en franchise de droits"     fixed_adjective      GENERAL.
"à conditions de faveur"     fixed_adjective      GENERAL.
préférentiel                 gradable             GENERAL.
discriminatoire              gradable             GENERAL.
punitif                      gradable             GENERAL.
"en suspens"                 fixed_adjective      GENERAL.
imminent                     gradable             GENERAL.
indéfini                     gradable             GENERAL.
radical                      gradable             GENERAL.
protectionniste              classifier           SECTORAL.
diplomatique                 classifier           SECTORAL.
ministériel                  classifier           SECTORAL.
parlementaire                classifier           SECTORAL.
présidentiel                 classifier           SECTORAL.
législatif                   classifier           SECTORAL.
militaire                    classifier           SECTORAL.
maritime                     classifier           SECTORAL.
"d'État"                     fixed_adjective      d_État: SECTORAL.
communiste                   classifier           SECTORAL.
socialiste                   classifier           SECTORAL.
"de rétorsion"               fixed_adjective      SECTORAL.
consultatif                  classifier           SECTORAL.
sceptique                    gradable             CHARACTER.
"en colère"                  fixed_adjective      CHARACTER.
mécontent                    gradable             CHARACTER.
méfiant                      gradable             CHARACTER.
indécis                      gradable             CHARACTER.
"bien informé*"              gradable             CHARACTER.
"de haut rang"               fixed_adjective      CHARACTER.
anonyme                      gradable             CHARACTER.
"en grève"                   fixed_adjective      CHARACTER.
"selon certaines sources"    adverb               CONNECTIVE.
prétendument                 adverb               CONNECTIVE.
certes                       adverb               CONNECTIVE.
officieusement               adverb               CONNECTIVE.
"à plusieurs reprises"       adverb               CONNECTIVE.
"en principe"                adverb               CONNECTIVE.
"en pratique"                adverb               CONNECTIVE.
"en théorie"                 adverb               CONNECTIVE.
psychologiquement            adverb               EXTENT.
politiquement                adverb               EXTENT.
économiquement               adverb               EXTENT.
financièrement               adverb               EXTENT.
commercialement              adverb               EXTENT.
techniquement                adverb               EXTENT.
fondamentalement             adverb               EXTENT.
artificiellement             adverb               EXTENT.
collectivement               final_adverb         MANNER.
"à l'unanimité"              final_adverb         à_l_unanimité: MANNER.
unilatéralement              final_adverb         MANNER.
publiquement                 final_adverb         MANNER.
"en privé"                   final_adverb         MANNER.
secrètement                  final_adverb         MANNER.
illégalement                 final_adverb         MANNER.
volontairement               final_adverb         MANNER.
indéfiniment                 final_adverb         MANNER.
"d'urgence"                  final_adverb         d_urgence: MANNER.
attentivement                final_adverb         MANNER.
librement                    final_adverb         MANNER.
"à crédit"                   final_adverb         MANNER.
"dans les délais"            final_adverb         MANNER.
"dès que possible"           final_adverb         MANNER.
"jusqu'à nouvel ordre"       final_adverb         jusqu_à_nouvel_ordre: MANNER.
"par téléphone"              final_adverb         MANNER.

% Attribution
déclarer                     active_verb          déclarer_à: COMMITMENT
    { subject = arg1, needs(c1, arg2), marked(c1, "à"),
      c2[kind = clause, ref = arg3, optional = no, wants = indicative] }.
"déclarer* à Reuters"        saying_verb          SAYING.
"déclarer* aux journalistes" saying_verb          SAYING.
"déclarer* en conférence de presse" saying_verb          SAYING.
apprendre                    saying_verb          SAYING.
soupçonner                   saying_verb          SAYING.
douter                       saying_verb          SAYING  { c1.wants = subjunctive }.
écrire                       saying_verb          SAYING.
craindre                     saying_verb          craindre_v: SAYING  { c1.wants = subjunctive, doubt(6) }.
conseiller                   permitting_verb      conseiller_v: ENABLING  { doubt(6) }.
ordonner                     permitting_verb      ENABLING.
empresser                    control_verb         INTENTION  < pronominal  { c1.marker = "de" }.

% Senses that wires give to common words
"projet de loi"              count_noun           POLICY.
"train de mesures"           count_noun           POLICY.
"conditions de vente"        plural_noun          POLICY  < feminine.
"conditions de crédit"       plural_noun          POLICY  < feminine.
"modalités de paiement"      plural_noun          POLICY  < feminine.
subvention                   count_noun           subvention_n: POLICY  { doubt(12) }.
"allègement de la dette"     mass_noun            POLICY  < masculine.
"aide aux victimes de la sécheresse" mass_noun            POLICY.
tarification                 mass_noun            POLICY.
formule                      count_noun           POLICY.
"mettre* fin"                prepositional        ACTION  { c1.marker = "à" }.
geler                        transitive           ACTION.
donner                       transitive           donner_v: ACTION  { doubt(12) }.
parvenir                     prepositional        parvenir_v: ACTION  { c1.marker = "à", doubt(6) }.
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
gâter                        transitive           INFLUENCE.
sauver                       transitive           INFLUENCE.
taxer                        transitive           INFLUENCE.
exempter                     transitive           INFLUENCE.
brûler                       transitive           DEALING.
extraire                     transitive           DEALING.
échantillonner               transitive           DEALING.
pulvériser                   transitive           DEALING.
traiter                      transitive           traiter_v: DEALING  { doubt(12) }.
gaspiller                    transitive           DEALING.
facturer                     transitive           DEALING.
réaffecter                   transitive           DEALING.
"rester* en retrait"         intransitive         BEHAVIOUR  { with_etre = yes, doubt(9) }.
"suspendre* la production"   intransitive         BEHAVIOUR.
voyager                      intransitive         BEHAVIOUR.
couvrir                      intransitive         couvrir_trade: BEHAVIOUR  < pronominal  { doubt(6) }.
débrayer                     intransitive         BEHAVIOUR.
charger                      intransitive         charger_trade: MOTION  < state  { doubt(6) }.
décharger                    intransitive         décharger_v: MOTION  < state  { doubt(6) }.
attendre                     intransitive         attendre_v: MOTION  < state  { doubt(6) }.
échouer                      intransitive         échouer_v: MOTION  < pronominal  { doubt(12) }.
glace                        mass_noun            WEATHER.
dégel                        count_noun           WEATHER.
boue                         mass_noun            WEATHER.
"hautes eaux"                plural_noun          WEATHER  < feminine.
"basses eaux"                plural_noun          WEATHER  < feminine.
assistance                   mass_noun            CONDITION.
"participation des acheteurs" mass_noun            CONDITION.
attention                    mass_noun            CONDITION.
couverture                   mass_noun            CONDITION.
urgence                      mass_noun            urgence_n: CONDITION  { doubt(12) }.
"temps d'arrêt"              mass_noun            temps_d_arrêt: ACTIVITY.
aide                         mass_noun            aide_n: ACTIVITY  { doubt(12) }.
décaissement                 count_noun           ACTIVITY.
pause                        count_noun           ACTIVITY.
changement                   count_noun           ACTIVITY  { doubt(12) }.
dommages                     plural_noun          CIRCUMSTANCE  < masculine.
difficultés                  plural_noun          CIRCUMSTANCE  < feminine.
humeur                       count_noun           CIRCUMSTANCE.
statut                       count_noun           CIRCUMSTANCE.
tendance                     count_noun           tendance_n: CIRCUMSTANCE  { doubt(12) }.
avantage                     count_noun           avantage_n: CIRCUMSTANCE  { doubt(12) }.
ruée                         count_noun           CIRCUMSTANCE.
propriété                    mass_noun            CIRCUMSTANCE.
affirmation                  count_noun           INFORMATION.
"rapport de terrain"         count_noun           INFORMATION.
"attente du marché"          count_noun           ESTIMATE  < many.
emplacement                  count_noun           PLACE.
site                         count_noun           PLACE.
centre                       count_noun           PLACE.
itinéraire                   count_noun           WAY.
chenal                       count_noun           WAY.
machine                      count_noun           OBJECT.
équipe                       count_noun           ORGANISATION.
division                     count_noun           ORGANISATION.
réseau                       count_noun           ORGANISATION.
parti                        count_noun           ORGANISATION.
classe                       count_noun           KIND.
grade                        count_noun           KIND.
quinzaine                    count_noun           PERIOD.
"de base"                    fixed_adjective      GENERAL.
central                      gradable             GENERAL.
confortable                  gradable             GENERAL.
passable                     gradable             GENERAL.
ancien                       gradable             GENERAL  < preposed.
immédiat                     gradable             GENERAL.
puissant                     gradable             GENERAL.
pur                          gradable             GENERAL.
fructueux                    gradable             GENERAL.
vrai                         gradable             GENERAL.
erroné                       gradable             GENERAL.
faux                         gradable             GENERAL.
supérieur                    gradable             supérieur_a: GENERAL  { doubt(12) }.
vide                         gradable             GENERAL.
éloigné                      gradable             éloigné_a: GENERAL  { doubt(6) }.
"en cours"                   fixed_adjective      GENERAL  { doubt(12) }.
maigre                       gradable             maigre_a: MAGNITUDE  { doubt(12) }.
mince                        gradable             MAGNITUDE.
clairsemé                    gradable             MAGNITUDE.
exceptionnel                 gradable             exceptionnel_a: MAGNITUDE  { doubt(12) }.
"à la limite de hausse"      fixed_adjective      MARKET_TONE.
"à la limite de baisse"      fixed_adjective      MARKET_TONE.
"bien représenté*"           gradable             MARKET_TONE.
"peu représenté*"            gradable             MARKET_TONE.
"sous voile"                 fixed_adjective      PHYSICAL.
ordinaire                    classifier           PHYSICAL.
"de qualité supérieure"      fixed_adjective      PHYSICAL.
propre                       classifier           PHYSICAL.
brut                         classifier           PHYSICAL  { doubt(12) }.
mort                         classifier           PHYSICAL.
"en stock"                   fixed_adjective      PHYSICAL.
empressé                     gradable             CHARACTER.
"de toute façon"             sentence_adverb      CONNECTIVE.
"au total"                   adverb               au_total_adv: CONNECTIVE  { doubt(12) }.
"dans certains cas"          adverb               CONNECTIVE.
"sous peu"                   adverb               CONNECTIVE.
rapidement                   adverb               CONNECTIVE.
"à deux reprises"            final_adverb         MANNER.
ici                          final_adverb         MANNER.
"plus tôt"                   final_adverb         plus_tôt_adv: MANNER  { doubt(6) }.
"plus tôt que prévu"         final_adverb         MANNER.
"plus tôt que d'habitude"    final_adverb         plus_tôt_que_d_habitude: MANNER.
"peu avant la clôture"       final_adverb         BASIS.
"après la clôture"           final_adverb         BASIS.
"avant l'ouverture"          final_adverb         avant_l_ouverture: BASIS.
"en milieu de matinée"       final_adverb         BASIS.
"dans un marché sans relief" final_adverb         BASIS.
"ce soir"                    time_phrase          TIME_POINT.
employer                     transitive           INCLUSION.
maladie                      count_noun           DISEASE.

% Moves and money
aubaine                      count_noun           CIRCUMSTANCE.
saisie                       count_noun           CIRCUMSTANCE.
dividende                    count_noun           PRICE.
remboursement                count_noun           remboursement_trade: PRICE  { doubt(12) }.
débiteur                     count_noun           PERSON.
vérificateur                 count_noun           PERSON.
républicain                  count_noun           PERSON.
démocrate                    count_noun           PERSON.
vérification                 count_noun           INFORMATION.
magazine                     count_noun           INFORMATION.
éditorial                    count_noun           INFORMATION.
bassin                       count_noun           PLACE  { doubt(12) }.
désert                       count_noun           PLACE.
montagne                     count_noun           PLACE.
péninsule                    count_noun           PLACE.
bimensuel                    time_adjective       TEMPORAL.

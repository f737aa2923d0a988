%! format 1

% Modals

pouvoir                      raising_verb         MODALITY  < state.
devoir                       raising_verb         MODALITY  < state  { doubt(4) }.

% Said of another situation

continuer                    raising_verb         MODALITY  { c1[marker = "de", variant = "à"] }.
commencer                    raising_verb         commencer_à: MODALITY  { c1.marker = "à" }.
mettre                       raising_verb         = commencer_à  < pronominal  { c1.marker = "à" }.
cesser                       raising_verb         cesser_de: MODALITY  { c1.marker = "de" }.
tendre                       raising_verb         MODALITY  < state  { c1.marker = "à" }.
"avoir* tendance"            raising_verb         = tendre  < state  { c1.marker = "à" }.
menacer                      raising_verb         menacer_de: MODALITY  < state  { c1.marker = "de" }.
risquer                      raising_verb         MODALITY  < state  { c1.marker = "de" }.
finir                        raising_verb         finir_par: MODALITY  { c1.marker = "par" }.
sembler                      seeming_verb         MODALITY  < state.
paraître                     seeming_verb         = sembler  < state.
rester                       linking_verb         MODALITY.
demeurer                     linking_verb         = rester  { with_etre = yes }.
maintenir                    linking_verb         = rester  < pronominal  { doubt(1) }.
devenir                      linking_verb         MODALITY.
faire                        linking_verb         = devenir  < pronominal.
paraître                     linking_verb         MODALITY  < state.
sembler                      linking_verb         = paraître  < state.
apparaître                   linking_verb         = paraître.
avérer                       linking_verb         s'avérer: MODALITY  < pronominal.
révéler                      linking_verb         = s'avérer  < pronominal  { form("pp1", "révélé"), form("pp2", "révélée"), form("pp3", "révélés"), form("pp4", "révélées") }.
montrer                      linking_verb         = s'avérer  < pronominal.
annoncer                     linking_verb         s'annoncer: MODALITY  < pronominal, state.
inscrire                     linking_verb         s'inscrire: MODALITY  < pronominal.
situer                       linking_verb         = s'inscrire  < pronominal, state.
établir                      linking_verb         = s'inscrire  < pronominal.
ressortir                    linking_verb         = s'inscrire  { with_etre = yes }.
afficher                     linking_verb         = s'inscrire  < pronominal.
trouver                      linking_verb         = s'inscrire  < pronominal, state.
redevenir                    linking_verb         MODALITY.
aller                        raising_verb         aller_faire: MODALITY  { form = finite, sem.tense = present }.
attendre                     verb                 être_attendu: MODALITY  { inflects(verb), form = passive_form, accord = agr, used(c2), c1[kind = predicate, ref = arg1, controller = subject, controller_agr = agr, optional = no] }.
prévoir                      verb                 = être_attendu  { inflects(verb), form = passive_form, accord = agr, used(c2), c1[kind = predicate, ref = arg1, controller = subject, controller_agr = agr, optional = no] }.
estimer                      verb                 = être_attendu  { inflects(verb), form = passive_form, accord = agr, used(c2), c1[kind = predicate, ref = arg1, controller = subject, controller_agr = agr, optional = no] }.
annoncer                     verb                 = être_attendu  { inflects(verb), form = passive_form, accord = agr, used(c2), c1[kind = predicate, ref = arg1, controller = subject, controller_agr = agr, optional = no] }.

% Two descriptions of one thing

être                         transitive           être_identique: IDENTITY  < state.
constituer                   transitive           IDENTITY  < state.
devenir                      transitive           devenir_identique: IDENTITY  < state.
rester                       transitive           rester_identique: IDENTITY  { sem.voice = active }.
demeurer                     transitive           = rester_identique  { with_etre = yes, sem.voice = active }.

% Running its course

poursuivre                   intransitive         se_poursuivre: OCCURRENCE  < pronominal.
continuer                    intransitive         = se_poursuivre  { doubt(1) }.
prolonger                    intransitive         = se_poursuivre  < pronominal.
persister                    intransitive         OCCURRENCE.
perdurer                     intransitive         = persister.
subsister                    intransitive         = persister.
commencer                    intransitive         OCCURRENCE.
débuter                      intransitive         = commencer.
démarrer                     intransitive         = commencer.
amorcer                      intransitive         = commencer  < pronominal.
terminer                     intransitive         se_terminer: OCCURRENCE  < pronominal.
achever                      intransitive         = se_terminer  < pronominal.
"prendre* fin"               intransitive         = se_terminer.
finir                        intransitive         = se_terminer  { doubt(2) }.
cesser                       intransitive         OCCURRENCE.
arrêter                      intransitive         = cesser  < pronominal.
reprendre                    intransitive         OCCURRENCE.
redémarrer                   intransitive         = reprendre.
produire                     intransitive         se_produire: OCCURRENCE  < pronominal.
survenir                     intransitive         = se_produire.
intervenir                   intransitive         = se_produire  { arg1 is not REFERENCE }.
"avoir* lieu"                intransitive         OCCURRENCE.
dérouler                     intransitive         = avoir_lieu  < pronominal.
apparaître                   intransitive         OCCURRENCE.
émerger                      intransitive         = apparaître.
dessiner                     intransitive         = apparaître  < pronominal.
disparaître                  intransitive         OCCURRENCE.
développer                   intransitive         se_développer: OCCURRENCE  < pronominal.
propager                     intransitive         se_propager: OCCURRENCE  < pronominal.
étendre                      intransitive         = se_propager  < pronominal.
répandre                     intransitive         = se_propager  < pronominal.
généraliser                  intransitive         = se_propager  < pronominal.
prévaloir                    intransitive         OCCURRENCE  < state.
prédominer                   intransitive         = prévaloir  < state.
régner                       intransitive         = prévaloir  < state.
exister                      intransitive         OCCURRENCE  < state.
expirer                      intransitive         OCCURRENCE.
"entrer* en vigueur"         intransitive         OCCURRENCE  { with_etre = yes }.
"prendre* effet"             intransitive         = entrer_en_vigueur.
approcher                    intransitive         approcher_i: OCCURRENCE  { doubt(3) }.
profiler                     intransitive         = approcher_i  < pronominal.
concrétiser                  intransitive         se_concrétiser: OCCURRENCE  < pronominal.
matérialiser                 intransitive         = se_concrétiser  < pronominal.
répéter                      intransitive         se_répéter: OCCURRENCE  < pronominal.
reproduire                   intransitive         = se_répéter  < pronominal.
échouer                      intransitive         OCCURRENCE.
confirmer                    intransitive         se_confirmer: OCCURRENCE  < pronominal.
patienter                    intransitive         BEHAVIOUR.
travailler                   intransitive         BEHAVIOUR.
fonctionner                  intransitive         BEHAVIOUR.
intervenir                   intransitive         BEHAVIOUR.
hésiter                      intransitive         BEHAVIOUR.
coopérer                     intransitive         BEHAVIOUR.
réunir                       intransitive         se_réunir: BEHAVIOUR  < pronominal.
rouvrir                      intransitive         rouvrir_i: BEHAVIOUR  { doubt(2) }.
fermer                       intransitive         fermer_i: BEHAVIOUR  { doubt(2) }.
spécialiser                  intransitive         se_spécialiser: BEHAVIOUR  < pronominal.

% Saying and thinking

dire                         saying_verb          SAYING.
croire                       believing_verb       SAYING  < state.
penser                       saying_verb          SAYING  < state.
déclarer                     saying_verb          SAYING.
affirmer                     saying_verb          SAYING.
ajouter                      saying_verb          ajouter_que: SAYING.
noter                        saying_verb          SAYING.
"faire* remarquer"           saying_verb          = noter.
"faire* observer"            saying_verb          = noter.
signaler                     saying_verb          SAYING.
rapporter                    saying_verb          = signaler.
annoncer                     saying_verb          annoncer_que: SAYING.
indiquer                     saying_verb          indiquer_que: SAYING.
montrer                      saying_verb          montrer_que: SAYING.
suggérer                     saying_verb          suggérer_que: SAYING.
"laisser* penser"            saying_verb          = suggérer_que.
"laisser* entendre"          saying_verb          = suggérer_que.
révéler                      saying_verb          révéler_que: SAYING  { form("pp1", "révélé"), form("pp2", "révélée"), form("pp3", "révélés"), form("pp4", "révélées") }.
confirmer                    saying_verb          confirmer_que: SAYING.
expliquer                    saying_verb          expliquer_que: SAYING.
préciser                     saying_verb          SAYING.
souligner                    saying_verb          souligner_que: SAYING.
avertir                      saying_verb          SAYING.
prévenir                     saying_verb          = avertir.
reconnaître                  saying_verb          SAYING.
admettre                     saying_verb          = reconnaître.
constater                    saying_verb          constater_que: SAYING.
observer                     saying_verb          = constater_que.
conclure                     saying_verb          conclure_que: SAYING.
estimer                      saying_verb          estimer_que: SAYING  < state.
considérer                   saying_verb          considérer_que: SAYING  < state.
juger                        saying_verb          = considérer_que  < state.
prévoir                      saying_verb          prévoir_que: SAYING  < state.
espérer                      saying_verb          SAYING  < state.
supposer                     saying_verb          supposer_que: SAYING  < state.
savoir                       saying_verb          SAYING  < state.
rappeler                     saying_verb          SAYING.

% Intending and enabling

promettre                    promising_verb       COMMITMENT.
prévoir                      control_verb         prévoir_de: INTENTION  < state  { c1.marker = "de" }.
envisager                    control_verb         = prévoir_de  < state  { c1.marker = "de" }.
projeter                     control_verb         = prévoir_de  < state  { c1.marker = "de" }.
compter                      control_verb         compter_faire: INTENTION  < state.
entendre                     control_verb         = compter_faire  < state.
"avoir* l'intention"         control_verb         = compter_faire  < state  { c1.marker = "de" }.
vouloir                      control_verb         INTENTION  < state.
souhaiter                    control_verb         INTENTION  < state.
espérer                      control_verb         espérer_faire: INTENTION  < state.
attendre                     control_verb         s'attendre: INTENTION  < pronominal, state  { c1.marker = "à" }.
tenter                       control_verb         INTENTION  { c1.marker = "de" }.
essayer                      control_verb         = tenter  { c1.marker = "de" }.
chercher                     control_verb         INTENTION  { c1.marker = "à" }.
efforcer                     control_verb         = chercher  < pronominal  { c1.marker = "de" }.
viser                        control_verb         INTENTION  < state  { c1.marker = "à" }.
décider                      control_verb         INTENTION  { c1.marker = "de" }.
choisir                      control_verb         INTENTION  { c1.marker = "de" }.
préférer                     control_verb         INTENTION  < state.
accepter                     control_verb         accepter_de: INTENTION  { c1.marker = "de" }.
convenir                     control_verb         = accepter_de  { c1.marker = "de", arg1 is AGENT, doubt(6) }.
refuser                      control_verb         refuser_de: INTENTION  { c1.marker = "de" }.
engager                      control_verb         s'engager: INTENTION  < pronominal  { c1.marker = "à" }.
préparer                     control_verb         se_préparer: INTENTION  < pronominal  { c1.marker = "à" }.
apprêter                     control_verb         = se_préparer  < pronominal  { c1.marker = "à" }.
parvenir                     control_verb         INTENTION  { c1.marker = "à" }.
réussir                      control_verb         = parvenir  { c1.marker = "à" }.
arriver                      control_verb         = parvenir  { c1.marker = "à" }.
peiner                       control_verb         INTENTION  { c1.marker = "à" }.
"avoir* du mal"              control_verb         = peiner  { c1.marker = "à" }.
hésiter                      control_verb         hésiter_à: INTENTION  { c1.marker = "à" }.
contribuer                   control_verb         contribuer_à: INTENTION  { c1.marker = "à" }.
aider                        control_verb         = contribuer_à  { c1.marker = "à" }.
suffire                      control_verb         INTENTION  < state  { c1.marker = "à" }.
suffire                      control_verb         = suffire  < state  { c1.marker = "pour" }.
servir                       control_verb         INTENTION  { c1.marker = "à" }.
permettre                    control_verb         permettre_de: INTENTION  { c1.marker = "de" }.
prêt                         adjective            prêt_a: INTENTION  { inflects(adjective), infinitive(c1, arg2, subject, agr), marked(c1, "à"), used(c2) }.
réticent                     adjective            INTENTION  { inflects(adjective), infinitive(c1, arg2, subject, agr), marked(c1, "à"), used(c2) }.
incapable                    adjective            incapable_a: INTENTION  { inflects(adjective), infinitive(c1, arg2, subject, agr), marked(c1, "de"), used(c2) }.
permettre                    permitting_verb      ENABLING  { doubt(3) }.
inciter                      persuading_verb      ENABLING.
encourager                   persuading_verb      = inciter.
amener                       persuading_verb      ENABLING.
conduire                     persuading_verb      = amener.
pousser                      persuading_verb      = amener.
contraindre                  persuading_verb      ENABLING.
forcer                       persuading_verb      = contraindre.
obliger                      persuading_verb      ENABLING.
aider                        persuading_verb      aider_à: ENABLING.
autoriser                    persuading_verb      autoriser_à: ENABLING.
exhorter                     persuading_verb      ENABLING.
appeler                      persuading_verb      = exhorter.
inviter                      persuading_verb      = exhorter.
demander                     permitting_verb      demander_de: ENABLING.
manquer                      prepositional        LACK  < state  { c1.marker = "à" }.

% Bringing a state about
rendre                       rendering_verb       rendre_tel: RENDERING.
maintenir                    rendering_verb       maintenir_tel: RENDERING  { doubt(4) }.
laisser                      rendering_verb       laisser_tel: RENDERING  { doubt(2) }.

agir                         verb                 s'agir: PRESENTATION  < pronominal, state  { inflects(verb), form = finite, absent(subject), needs(c1, arg2), marked(c1, "de"), used(c2), absent(arg1) }.

% How a year starts or ends
"terminer* l'année"          linking_verb         MODALITY.
"finir* l'année"             linking_verb         = terminer_l'année.
"commencer* l'année"         linking_verb         MODALITY.
"débuter* l'année"           linking_verb         = commencer_l'année.
"permettre* difficilement"   control_verb         INTENTION  { c1.marker = "de" }.
amorcer                      intransitive         se_mettre_en_route: OCCURRENCE  < pronominal {doubt(9)}.

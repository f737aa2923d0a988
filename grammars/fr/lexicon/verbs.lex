%! format 1

% Movement

augmenter                    change_verb          MOVEMENT.
progresser                   change_verb          = augmenter.
monter                       change_verb          = augmenter  < with_avoir.
baisser                      change_verb          MOVEMENT.
diminuer                     change_verb          = baisser.
reculer                      change_verb          = baisser.
replier                      change_verb          = baisser  < pronominal.
chuter                       change_verb          MOVEMENT.
"revoir* à la hausse"        transitive           ADJUSTMENT.
relever                      transitive           = revoir_à_la_hausse.
"revoir* à la baisse"        transitive           ADJUSTMENT.
abaisser                     transitive           = revoir_à_la_baisse.
ajuster                      transitive           ADJUSTMENT.
prévoir                      transitive_with      ESTIMATION  { c2.marker = "à" }.
estimer                      transitive_with      ESTIMATION  { c2.marker = "à" }.

% Figures and comparisons

totaliser                    transitive           VALUATION.
atteindre                    transitive           VALUATION.
être                         prepositional        être_de: VALUATION  < state { c1.marker = "de" }.
dépasser                     transitive           RIVALRY.
compenser                    transitive           RIVALRY.

% Causes

soutenir                     transitive           INFLUENCE.
tirer                        transitive           INFLUENCE.
refléter                     transitive           CAUSATION.
montrer                      transitive           DISPLAY.
afficher                     transitive           = montrer.
compter                      transitive           INCLUSION  < state.

% Trade

vendre                       dative               DEALING.
acheter                      dative               DEALING.
produire                     transitive           DEALING.
importer                     transitive           DEALING.
exporter                     transitive           DEALING.
vendre                       trading_verb         se_vendre: PRICING  < pronominal.
vendre                       prepositional        = se_vendre  < pronominal { c1.marker = "à" }.
manger                       optional_transitive  FEEDING.

% Saying and doing

dire                         saying_verb          SAYING.
croire                       believing_verb       SAYING  < state.
promettre                    promising_verb       COMMITMENT.
permettre                    permitting_verb      ENABLING.
continuer                    raising_verb         MODALITY  { c1[marker = "de", variant = "à"] }.
sembler                      seeming_verb         MODALITY  < state.
rester                       linking_verb         MODALITY.
demeurer                     linking_verb         = rester  { with_etre = yes }.
pouvoir                      raising_verb         MODALITY  < state.
poursuivre                   intransitive         se_poursuivre: OCCURRENCE  < pronominal.
marcher                      intransitive         MOTION.
traverser                    transitive           CROSSING.
manquer                      prepositional        FEELING  < state  { c1.marker = "à" }.
payer                        dative               DEALING.

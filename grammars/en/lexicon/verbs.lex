%! format 1

% Movement

increase                     change_verb          MOVEMENT.
rise                         change_verb          = increase.
climb                        change_verb          = increase.
fall                         change_verb          MOVEMENT.
decline                      change_verb          = fall.
decrease                     change_verb          = fall.
drop                         change_verb          MOVEMENT.
raise                        transitive           ADJUSTMENT.
lower                        transitive           ADJUSTMENT.
adjust                       transitive           ADJUSTMENT.
forecast                     transitive_with      forecast_v: ESTIMATION  { c2.marker = "at" }.
project                      transitive_with      = forecast_v  { c2.marker = "at" }.
estimate                     transitive_with      estimate_v: ESTIMATION  { c2.marker = "at" }.

% Figures and comparisons

total                        transitive           total_v: VALUATION.
total                        transitive           = total_v  { form("pr", "totaling"), form("ps3", "totaled"), form("pp", "totaled") }.
reach                        transitive           VALUATION.
be                           be_verb              amount_to: VALUATION.
exceed                       transitive           RIVALRY.
offset                       transitive           RIVALRY.

% Causes

support                      transitive           INFLUENCE.
drive                        transitive           INFLUENCE.
reflect                      transitive           CAUSATION.
show                         transitive           DISPLAY.
contain                      transitive           INCLUSION.

% Trade

sell                         dative               DEALING  < handles_goods.
buy                          transitive_with      DEALING  < handles_goods { c2.marker = "from" }.
produce                      transitive           DEALING  < handles_goods.
import                       transitive           import_v: DEALING  < handles_goods.
export                       transitive           export_v: DEALING  < handles_goods.
sell                         trading_verb         sell_at: PRICING.
sell                         prepositional        = sell_at  { c1.marker = "at" }.
eat                          optional_transitive  FEEDING  < handles_goods.

% Saying and doing

say                          saying_verb          SAYING.
believe                      believing_verb       SAYING.
promise                      promising_verb       COMMITMENT.
allow                        persuading_verb      ENABLING.
continue                     raising_verb         continue_to: MODALITY.
seem                         seeming_verb         MODALITY.
remain                       linking_verb         MODALITY.
can                          modal                MODALITY.
continue                     intransitive         OCCURRENCE.
walk                         intransitive         MOTION.
cross                        transitive           CROSSING.
miss                         transitive           FEELING.
pay                          dative               DEALING.

%! format 1

% Trends and comparisons

up                           trend_word           TREND.
higher                       trend_word           = up  { graded = yes }.
down                         trend_word           TREND.
lower                        trend_word           = down  { graded = yes }.
unchanged                    trend_word           TREND  { before_noun = yes }.
steady                       trend_word           TREND  { before_noun = yes }.
stable                       trend_word           = steady  { before_noun = yes }.
above                        relating_adjective   COMPARISON.
below                        relating_adjective   COMPARISON.

% Size and strength

high                         gradable             MAGNITUDE.
low                          gradable             MAGNITUDE.
total                        sum_adjective        MAGNITUDE.
average                      sum_adjective        average_a: MAGNITUDE.
accumulated                  sum_adjective        MAGNITUDE.
cumulative                   sum_adjective        = accumulated.
strong                       adverbial_adjective  INTENSITY.
weak                         gradable             INTENSITY.
slight                       adverbial_adjective  INTENSITY.
sharp                        adverbial_adjective  INTENSITY.
slow                         adverbial_adjective  INTENSITY.
moderate                     adverbial_adjective  INTENSITY.
firm                         gradable             MARKET_TONE.
competitive                  gradable             MARKET_TONE.
heavy                        gradable             PHYSICAL.

% Others

commercial                   classifier           SECTORAL  { stacks = placed }.
expected                     outlook_adjective    EXPECTATION.
forecast                     outlook_adjective    = expected.
projected                    outlook_adjective    = expected.
anticipated                  outlook_adjective    = expected.
dishonest                    gradable             CHARACTER.
honest                       gradable             CHARACTER.

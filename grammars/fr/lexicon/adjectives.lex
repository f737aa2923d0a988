%! format 1

% Trends and comparisons

hausse                       feminine_trend       en_hausse: TREND.
augmentation                 feminine_trend       = en_hausse.
progression                  feminine_trend       = en_hausse.
baisse                       feminine_trend       en_baisse: TREND.
recul                        masculine_trend      = en_baisse.
repli                        masculine_trend      = en_baisse.
retrait                      masculine_trend      = en_baisse.
inchangé                     trend_adjective      TREND.
stable                       trend_adjective      TREND.
supérieur                    relating_adjective   COMPARISON.
"au-dessus"                  relating_phrase      = supérieur.
inférieur                    relating_adjective   COMPARISON.
"en deçà"                    relating_phrase      = inférieur.

% Size and strength

élevé                        gradable             MAGNITUDE.
bas                          gradable             MAGNITUDE.
total                        sum_adjective        MAGNITUDE.
moyen                        sum_adjective        MAGNITUDE.
cumulé                       sum_adjective        MAGNITUDE.
fort                         adverbial_adjective  INTENSITY  < preposed.
faible                       adverbial_adjective  INTENSITY  < preposed.
léger                        adverbial_adjective  INTENSITY  < preposed.
net                          adverbial_adjective  INTENSITY  < preposed.
lent                         adverbial_adjective  INTENSITY.
modéré                       adverbial_adjective  INTENSITY.
ferme                        gradable             MARKET_TONE.
concurrentiel                gradable             MARKET_TONE.
lourd                        gradable             PHYSICAL.

% Others

commercial                   classifier           SECTORAL.
prévu                        outlook_adjective    EXPECTATION.
attendu                      outlook_adjective    = prévu.
malhonnête                   gradable             CHARACTER.
honnête                      gradable             CHARACTER.

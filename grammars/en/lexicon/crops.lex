%! format 1

% Grains

corn                         mass_noun            GRAIN.
maize                        mass_noun            = corn.
wheat                        mass_noun            GRAIN.
barley                       mass_noun            GRAIN.
crop                         count_noun           FLOW.
harvest                      count_noun           = crop.

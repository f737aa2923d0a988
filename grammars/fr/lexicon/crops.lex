%! format 1

% Grains

maïs                         mass_noun            GRAIN.
blé                          mass_noun            GRAIN.
orge                         mass_noun            GRAIN  < feminine.
récolte                      count_noun           FLOW.

%! format 1

% Milk and its products

lait                         mass_noun            DAIRY.
"lait* écrémé* en poudre"    mass_noun            DAIRY.
PLE                          mass_noun            DAIRY  < feminine.

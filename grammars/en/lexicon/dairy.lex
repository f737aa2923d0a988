%! format 1

% Milk and its products

milk                         mass_noun            DAIRY.
"nonfat dry milk"            mass_noun            DAIRY.
NDM                          mass_noun            DAIRY.

%! format 1

% Cattle

cattle                       plural_noun          CATTLE.
steer                        count_noun           CATTLE  < male_animal.
heifer                       count_noun           CATTLE  < female_animal.
cow                          count_noun           CATTLE  < female_animal.
calf                         count_noun           CATTLE.
"slaughter cattle"           plural_noun          CATTLE.
"slaughter cow"              count_noun           CATTLE  < cow.
"feeder steer"               count_noun           CATTLE  < steer.

% Pigs and sheep

hog                          count_noun           SWINE.
pig                          count_noun           = hog.
sheep                        count_noun           SHEEP.
lamb                         count_noun           SHEEP.

% Meat

meat                         mass_noun            MEAT.
beef                         mass_noun            MEAT.
pork                         mass_noun            MEAT.
veal                         mass_noun            MEAT.
mutton                       mass_noun            MEAT.
"red meat"                   mass_noun            MEAT.
slaughter                    mass_noun            FLOW.
"live weight"                count_noun           TRAIT.
packer                       count_noun           TRADER.

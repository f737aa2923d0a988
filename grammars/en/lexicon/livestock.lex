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
pigmeat                      mass_noun            = pork.
"pig meat"                   mass_noun            = pork.
veal                         mass_noun            MEAT.
mutton                       mass_noun            MEAT.
"red meat"                   mass_noun            MEAT.
slaughter                    mass_noun            FLOW.
"live weight"                count_noun           TRAIT.
packer                       count_noun           TRADER.

% Animals in general

livestock                    mass_noun            ANIMAL.
animal                       count_noun           ANIMAL.
male                         count_noun           ANIMAL  < male_animal { doubt(2) }.
female                       count_noun           ANIMAL  < female_animal { doubt(2) }.
"breeding stock"             mass_noun            ANIMAL.
"breeding animal"            count_noun           = breeding_stock.
"meat animal"                count_noun           ANIMAL.
ruminant                     count_noun           ANIMAL.

% Cattle by age and sex

bull                         count_noun           CATTLE  < male_animal.
"young bull"                 count_noun           CATTLE  < male_animal.
"feeder and breeding cattle" plural_noun          CATTLE.
"adult cattle"               plural_noun          CATTLE.
"adult male cattle"          plural_noun          CATTLE.
"male cattle"                plural_noun          CATTLE.
"female cattle"              plural_noun          CATTLE.
"young cattle"               plural_noun          CATTLE.
yearling                     count_noun           CATTLE.
"yearling steer"             count_noun           CATTLE  < male_animal.
"yearling heifer"            count_noun           CATTLE  < female_animal.
"steer calf"                 count_noun           CATTLE  < male_animal.
"heifer calf"                count_noun           CATTLE  < female_animal.
"bull calf"                  count_noun           CATTLE  < male_animal.
weanling                     count_noun           CATTLE.
"weanling calf"              count_noun           = weanling.
"weaned calf"                count_noun           CATTLE.
"newborn calf"               count_noun           CATTLE.
"baby calf"                  count_noun           CATTLE.
"bob calf"                   count_noun           = baby_calf.
bullock                      count_noun           CATTLE  < male_animal.
heiferette                   count_noun           CATTLE  < female_animal.

% Cattle by use

"fed cattle"                 plural_noun          CATTLE.
"finished cattle"            plural_noun          CATTLE.
"non-fed cattle"             plural_noun          CATTLE.
"nonfed cattle"              plural_noun          = non-fed_cattle.
"fed steer"                  count_noun           CATTLE  < male_animal.
"fed heifer"                 count_noun           CATTLE  < female_animal.
"feeder cattle"              plural_noun          CATTLE.
feeder                       count_noun           = feeder_cattle  < many.
"store cattle"               plural_noun          = feeder_cattle.
"feeder heifer"              count_noun           CATTLE  < female_animal.
"feeder bull"                count_noun           CATTLE  < male_animal.
"feeder calf"                count_noun           CATTLE.
"feeder cow"                 count_noun           CATTLE  < female_animal.
stocker                      count_noun           CATTLE.
"stocker cattle"             plural_noun          = stocker.
"grass cattle"               plural_noun          CATTLE.
"short-keep feeder"          count_noun           CATTLE.
"short-keep cattle"          plural_noun          = short-keep_feeder.
"cattle on feed"             plural_noun          CATTLE.
"slaughter steer"            count_noun           CATTLE  < male_animal.
"slaughter heifer"           count_noun           CATTLE  < female_animal.
"slaughter bull"             count_noun           CATTLE  < male_animal.
"butcher bull"               count_noun           = slaughter_bull  < male_animal.
"slaughter calf"             count_noun           CATTLE.
"cull cow"                   count_noun           CATTLE  < female_animal.
"cull bull"                  count_noun           CATTLE  < male_animal.
"cull cattle"                plural_noun          CATTLE.
"beef cattle"                plural_noun          CATTLE.
"young beef cattle"          plural_noun          CATTLE.
"beef cow"                   count_noun           CATTLE  < female_animal.
"suckler cow"                count_noun           CATTLE  < female_animal.
"beef heifer"                count_noun           CATTLE  < female_animal.
"dairy cattle"               plural_noun          CATTLE.
"dairy cow"                  count_noun           CATTLE  < female_animal.
"milk cow"                   count_noun           = dairy_cow  < female_animal.
"dairy heifer"               count_noun           CATTLE  < female_animal.
"dairy steer"                count_noun           CATTLE  < male_animal.
"dairy calf"                 count_noun           CATTLE.
"dry cow"                    count_noun           CATTLE  < female_animal.
"cull dairy cow"             count_noun           CATTLE  < female_animal.
"veal calf"                  count_noun           CATTLE.
vealer                       count_noun           = veal_calf.
"grain-fed calf"             count_noun           CATTLE.
"milk-fed calf"              count_noun           CATTLE.
"calf* for rearing"          count_noun           rearing_calf: CATTLE  { premodifies = no }.
"rearing calf"               count_noun           = rearing_calf  { avoid(20) }.
"replacement heifer"         count_noun           CATTLE  < female_animal.
"replacement cow"            count_noun           CATTLE  < female_animal.
"bred cow"                   count_noun           CATTLE  < female_animal.
"bred heifer"                count_noun           CATTLE  < female_animal.
"open heifer"                count_noun           CATTLE  < female_animal.
"open cow"                   count_noun           CATTLE  < female_animal.
"breeding cow"               count_noun           CATTLE  < female_animal.
"brood cow"                  count_noun           = breeding_cow  < female_animal.
"stock cow"                  count_noun           = breeding_cow  < female_animal.
"breeding bull"              count_noun           CATTLE  < male_animal.
"cow-calf pair"              count_noun           CATTLE.
"cow/calf pair"              count_noun           = cow-calf_pair.
"Holstein steer"             count_noun           CATTLE  < male_animal.
"Holstein cow"               count_noun           CATTLE  < female_animal.
"Holstein calf"              count_noun           CATTLE.
bison                        count_noun           CATTLE.

% Pigs

swine                        plural_noun          SWINE.
sow                          count_noun           SWINE  < female_animal.
gilt                         count_noun           SWINE  < female_animal.
barrow                       count_noun           SWINE  < male_animal.
boar                         count_noun           SWINE  < male_animal.
piglet                       count_noun           SWINE.
"market hog"                 count_noun           SWINE.
"butcher hog"                count_noun           = market_hog.
"slaughter hog"              count_noun           SWINE.
"slaughter pig"              count_noun           = slaughter_hog.
"feeder pig"                 count_noun           SWINE.
"weaner pig"                 count_noun           SWINE.
weaner                       count_noun           = weaner_pig.
"weanling pig"               count_noun           = weaner_pig.
"early-weaned pig"           count_noun           SWINE.
isowean                      count_noun           = early-weaned_pig.
"lean hog"                   count_noun           SWINE.
"finishing pig"              count_noun           SWINE.
"finishing hog"              count_noun           = finishing_pig.
"breeding pig"               count_noun           SWINE.
"breeding hog"               count_noun           = breeding_pig.
"breeding sow"               count_noun           SWINE  < female_animal.
"cull sow"                   count_noun           SWINE  < female_animal.
"slaughter sow"              count_noun           SWINE  < female_animal.
"wild boar"                  count_noun           SWINE.
"feral hog"                  count_noun           SWINE.
"wild pig"                   count_noun           = feral_hog.
"feral swine"                plural_noun          = feral_hog.

% Sheep, goats and others

ewe                          count_noun           SHEEP  < female_animal.
ram                          count_noun           SHEEP  < male_animal.
wether                       count_noun           SHEEP  < male_animal.
"ewe lamb"                   count_noun           SHEEP  < female_animal.
"slaughter lamb"             count_noun           SHEEP.
"market lamb"                count_noun           SHEEP.
"feeder lamb"                count_noun           SHEEP.
"store lamb"                 count_noun           = feeder_lamb.
"milk-fed lamb"              count_noun           SHEEP.
"new crop lamb"              count_noun           SHEEP.
"cull sheep"                 count_noun           SHEEP.
"cull ewe"                   count_noun           SHEEP  < female_animal.
"slaughter ewe"              count_noun           SHEEP  < female_animal.
"dairy ewe"                  count_noun           SHEEP  < female_animal.
"suckler ewe"                count_noun           SHEEP  < female_animal.
goat                         count_noun           SHEEP.
"kid goat"                   count_noun           SHEEP.
kid                          count_noun           = kid_goat.
"billy goat"                 count_noun           SHEEP  < male_animal.
"dairy goat"                 count_noun           SHEEP.
"cull goat"                  count_noun           SHEEP.
horse                        count_noun           ANIMAL.
equine                       count_noun           ANIMAL.
rabbit                       count_noun           ANIMAL.
deer                         count_noun           ANIMAL.
elk                          count_noun           ANIMAL.
mink                         count_noun           ANIMAL.
bee                          count_noun           ANIMAL.
honeybee                     count_noun           = bee.
"slaughter cows and bulls"   plural_noun          CATTLE.
"livestock sector"           count_noun           SECTOR.

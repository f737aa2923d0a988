%! format 1

% Fruit

fruit                        mass_noun            PRODUCE.
"fruit and vegetable"        count_noun           PRODUCE  < many.
"fruits and vegetables"      plural_noun          = fruit_and_vegetable.
"fresh produce"              mass_noun            PRODUCE.
"summer fruit"               mass_noun            PRODUCE.
"stone fruit"                mass_noun            PRODUCE.
"pome fruit"                 mass_noun            PRODUCE.
"dried fruit"                mass_noun            PRODUCE.
citrus                       mass_noun            PRODUCE.
"citrus fruit"               mass_noun            = citrus.
berry                        count_noun           PRODUCE  < many.
apple                        count_noun           PRODUCE  < many.
"dessert apple"              count_noun           PRODUCE  < many.
"table apple"                count_noun           = dessert_apple  < many.
"cider apple"                count_noun           PRODUCE  < many.
pear                         count_noun           PRODUCE  < many.
"dessert pear"               count_noun           PRODUCE  < many.
"table pear"                 count_noun           = dessert_pear  < many.
"summer pear"                count_noun           PRODUCE  < many.
"autumn pear"                count_noun           fall_pear: PRODUCE  < many.
"fall pear"                  count_noun           = fall_pear  < many.
"winter pear"                count_noun           PRODUCE  < many.
peach                        count_noun           PRODUCE  < many.
"clingstone peach"           count_noun           PRODUCE  < many.
nectarine                    count_noun           PRODUCE  < many.
apricot                      count_noun           PRODUCE  < many.
cherry                       count_noun           PRODUCE  < many.
"sour cherry"                count_noun           PRODUCE  < many.
"tart cherry"                count_noun           = sour_cherry  < many.
plum                         count_noun           PRODUCE  < many.
prune                        count_noun           PRODUCE  < many.
grape                        count_noun           PRODUCE  < many.
"table grape"                count_noun           PRODUCE  < many.
"wine grape"                 count_noun           PRODUCE  < many.
raisin                       count_noun           PRODUCE  < many.
strawberry                   count_noun           PRODUCE  < many.
raspberry                    count_noun           PRODUCE  < many.
blueberry                    count_noun           PRODUCE  < many.
cranberry                    count_noun           PRODUCE  < many.
blackberry                   count_noun           PRODUCE  < many.
blackcurrant                 count_noun           PRODUCE  < many.
melon                        count_noun           PRODUCE  < many.
cantaloupe                   count_noun           PRODUCE  < many.
watermelon                   count_noun           PRODUCE  < many.
kiwifruit                    mass_noun            PRODUCE.
kiwi                         count_noun           = kiwifruit  < many.
orange                       count_noun           PRODUCE  < many.
lemon                        count_noun           PRODUCE  < many.
lime                         count_noun           PRODUCE  < many.
grapefruit                   mass_noun            PRODUCE.
clementine                   count_noun           PRODUCE  < many.
tangerine                    count_noun           PRODUCE  < many.
mandarin                     count_noun           = tangerine  < many.
banana                       count_noun           PRODUCE  < many.
pineapple                    count_noun           PRODUCE  < many.
mango                        count_noun           PRODUCE  < many.
avocado                      count_noun           PRODUCE  < many.
papaya                       count_noun           PRODUCE  < many.
fig                          count_noun           PRODUCE  < many.
olive                        count_noun           PRODUCE  < many.
coconut                      count_noun           PRODUCE  < many.

% Nuts

"tree nut"                   count_noun           PRODUCE  < many.
nut                          count_noun           = tree_nut  < many.
almond                       count_noun           PRODUCE  < many.
walnut                       count_noun           PRODUCE  < many.
hazelnut                     count_noun           PRODUCE  < many.
pistachio                    count_noun           PRODUCE  < many.
pecan                        count_noun           PRODUCE  < many.
cashew                       count_noun           PRODUCE  < many.
"cashew nut"                 count_noun           = cashew  < many.
chestnut                     count_noun           PRODUCE  < many.

% Vegetables

vegetable                    count_noun           PRODUCE  < many.
"winter vegetable"           count_noun           PRODUCE  < many.
"summer vegetable"           count_noun           PRODUCE  < many.
"root vegetable"             count_noun           PRODUCE  < many.
"leafy vegetable"            count_noun           PRODUCE  < many.
"leafy green"                count_noun           = leafy_vegetable  < many.
"greenhouse vegetable"       count_noun           PRODUCE  < many.
"field vegetable"            count_noun           PRODUCE  < many.
"processing vegetable"       count_noun           PRODUCE  < many.
"early vegetable"            count_noun           PRODUCE  < many.
potato                       count_noun           PRODUCE  < many.
"table potato"               count_noun           PRODUCE  < many.
"storage potato"             count_noun           PRODUCE  < many.
"ware potato"                count_noun           = storage_potato  < many.
"storage and mid-season potato" count_noun           PRODUCE  < many.
"early potato"               count_noun           PRODUCE  < many.
"new potato"                 count_noun           = early_potato  < many.
"seed potato"                count_noun           PRODUCE  < many.
"starch potato"              count_noun           PRODUCE  < many.
"sweet potato"               count_noun           PRODUCE  < many.
tomato                       count_noun           PRODUCE  < many.
"fresh-market tomato"        count_noun           PRODUCE  < many.
"processing tomato"          count_noun           PRODUCE  < many.
"greenhouse tomato"          count_noun           PRODUCE  < many.
"cherry tomato"              count_noun           PRODUCE  < many.
cucumber                     count_noun           PRODUCE  < many.
zucchini                     mass_noun            PRODUCE.
courgette                    count_noun           = zucchini  < many.
squash                       mass_noun            PRODUCE.
pumpkin                      count_noun           PRODUCE  < many.
eggplant                     count_noun           PRODUCE  < many.
aubergine                    count_noun           = eggplant  < many.
"bell pepper"                count_noun           PRODUCE  < many.
"sweet pepper"               count_noun           = bell_pepper  < many.
"chili pepper"               count_noun           PRODUCE  < many.
lettuce                      mass_noun            PRODUCE.
"summer lettuce"             mass_noun            PRODUCE.
"winter lettuce"             mass_noun            PRODUCE.
"salad greens"               plural_noun          PRODUCE.
"lamb's lettuce"             mass_noun            PRODUCE.
chicory                      mass_noun            PRODUCE.
"summer chicory"             mass_noun            PRODUCE.
"winter chicory"             mass_noun            PRODUCE.
endive                       mass_noun            PRODUCE.
"Belgian endive"             mass_noun            endive_head: PRODUCE.
chicon                       count_noun           = endive_head  < many.
"endive head"                count_noun           = endive_head  < many.
"endive root"                count_noun           PRODUCE  < many.
root                         count_noun           PRODUCE  < many.
spinach                      mass_noun            PRODUCE.
cabbage                      mass_noun            PRODUCE.
cauliflower                  mass_noun            PRODUCE.
broccoli                     mass_noun            PRODUCE.
"Brussels sprout"            count_noun           PRODUCE  < many.
carrot                       count_noun           PRODUCE  < many.
"fresh-market carrot"        count_noun           PRODUCE  < many.
"early carrot"               count_noun           PRODUCE  < many.
leek                         count_noun           PRODUCE  < many.
onion                        count_noun           PRODUCE  < many.
shallot                      count_noun           PRODUCE  < many.
garlic                       mass_noun            PRODUCE.
celery                       mass_noun            PRODUCE.
asparagus                    mass_noun            PRODUCE.
artichoke                    count_noun           PRODUCE  < many.
radish                       count_noun           PRODUCE  < many.
turnip                       count_noun           PRODUCE  < many.
rutabaga                     count_noun           PRODUCE  < many.
"green bean"                 count_noun           PRODUCE  < many.
"snap bean"                  count_noun           = green_bean  < many.
"green pea"                  count_noun           PRODUCE  < many.
"sweet corn"                 mass_noun            PRODUCE.
sweetcorn                    mass_noun            = sweet_corn.
mushroom                     count_noun           PRODUCE  < many.
herb                         count_noun           PRODUCE  < many.
"fresh market"               count_noun           MARKET.
"early cauliflower"          mass_noun            PRODUCE.
"ware and mid-season potato" count_noun           PRODUCE  < many.
main-season                  classifier           PHYSICAL  { predicative = no }.
head                         unit_noun            head_of_a_plant: AMOUNT  { doubt(8) }.
"storage carrot"             count_noun           PRODUCE  < many.
"storage onion"              count_noun           PRODUCE  < many.

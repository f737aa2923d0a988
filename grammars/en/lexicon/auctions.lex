%! format 1
% Livestock sales, grades and price lines.

% Sales
auction                      count_noun           MARKET  < at_place.
"auction market"             count_noun           = auction  < at_place.
"sale barn"                  count_noun           = auction  < at_place.
"auction mart"               count_noun           = auction  < at_place.
"video auction"              count_noun           MARKET  < at_place.
"electronic auction"         count_noun           MARKET  < at_place.
"terminal market"            count_noun           MARKET  < at_place.
stockyard                    count_noun           MARKET  < at_place.
"direct sale"                count_noun           TRADE  < many.
"direct trade"               mass_noun            = direct_sale.
"negotiated sale"            count_noun           TRADE  < many.
"negotiated trade"           mass_noun            = negotiated_sale.
"formula sale"               count_noun           TRADE  < many.
"special sale"               count_noun           TRADE.
"dispersal sale"             count_noun           TRADE.
"country movement"           mass_noun            TRADE.
"country selling"            mass_noun            = country_movement.
"fall run"                   count_noun           TRADE.
offering                     count_noun           STOCK  < many.
"captive supply"             mass_noun            STOCK.
auctioneer                   count_noun           TRADER.
"order buyer"                count_noun           TRADER.
consignor                    count_noun           TRADER.
bidder                       count_noun           TRADER.
"livestock dealer"           count_noun           TRADER.
run                          count_noun           livestock_run: TRADE  { doubt(6) }.
pair                         count_noun           = cow-calf_pair  { doubt(6) }.
beast                        count_noun           = animal.

% Grades
consignment                  count_noun           KIND.
"quality grade"              count_noun           KIND.
"yield grade"                count_noun           KIND.
"weight class"               count_noun           KIND.
"weight category"            count_noun           = weight_class.
"weight range"               count_noun           KIND.
"weight bracket"             count_noun           = weight_range.
"weight grouping"            count_noun           = weight_range.
grading                      mass_noun            ACTIVITY.
"grading index"              count_noun           TRAIT.
"carcass index"              count_noun           = grading_index.
"grading grid"               count_noun           INFORMATION.
Choice                       classifier           PHYSICAL.
choice                       classifier           = Choice.
Select                       classifier           PHYSICAL.
Prime                        classifier           PHYSICAL.
Utility                      classifier           PHYSICAL.
Cutter                       classifier           PHYSICAL.
Canner                       classifier           PHYSICAL.
Breaker                      classifier           PHYSICAL.
Boner                        classifier           PHYSICAL.
"Grade A"                    classifier           PHYSICAL.
"grade A"                    classifier           = Grade_A.
"Grade AA"                   classifier           PHYSICAL.
"grade AA"                   classifier           = Grade_AA.
AAA                          classifier           PHYSICAL.
"D1-2"                       classifier           PHYSICAL.
"D1,2"                       classifier           = D1-2.
"D1/D2"                      classifier           = D1-2.
"D1-D2"                      classifier           = D1-2.
D1                           classifier           grade_D1: PHYSICAL.
D2                           classifier           grade_D2: PHYSICAL.
D3                           classifier           grade_D3: PHYSICAL.
D4                           classifier           grade_D4: PHYSICAL.
"grade E"                    classifier           PHYSICAL.
"grade S"                    classifier           PHYSICAL.
"grade U"                    classifier           PHYSICAL.
"grade R"                    classifier           PHYSICAL.
"grade O"                    classifier           PHYSICAL.
"grade P"                    classifier           PHYSICAL.
"index 100"                  classifier           PHYSICAL.
"Index 100"                  classifier           = index_100.
"rail grade"                 classifier           PHYSICAL.
railgrade                    classifier           = rail_grade.
"large-frame"                classifier           PHYSICAL.
"large-framed"               classifier           = large-frame.
"large frame"                classifier           = large-frame.
"medium-frame"               classifier           PHYSICAL.
"medium-framed"              classifier           = medium-frame.
"medium frame"               classifier           = medium-frame.
"small-frame"                classifier           PHYSICAL.
"small-framed"               classifier           = small-frame.
"small frame"                classifier           = small-frame.
"medium and large frame"     classifier           PHYSICAL.
"high-dressing"              classifier           PHYSICAL.
"average-dressing"           classifier           PHYSICAL.
"low-dressing"               classifier           PHYSICAL.
lightweight                  classifier           PHYSICAL.
heavyweight                  classifier           PHYSICAL.
Good                         classifier           Good_grade: PHYSICAL  { doubt(9) }.
good                         classifier           = Good_grade  { doubt(9) }.
Standard                     classifier           Standard_grade: PHYSICAL  { doubt(4) }.
class                        count_noun           KIND  { doubt(2) }.
grade                        count_noun           KIND  { doubt(3) }.

% Prices and weights
bid                          count_noun           PRICE.
"asking price"               count_noun           PRICE.
"top price"                  count_noun           PRICE.
top                          count_noun           = top_price  { doubt(6) }.
"live price"                 count_noun           PRICE.
"dressed price"              count_noun           PRICE.
"rail price"                 count_noun           = dressed_price.
"rail grade price"           count_noun           = dressed_price.
"formula price"              count_noun           PRICE.
"negotiated price"           count_noun           PRICE.
"pool price"                 count_noun           PRICE.
"grid price"                 count_noun           PRICE.
shrink                       mass_noun            TRAIT.
"pay weight"                 count_noun           TRAIT.
"base weight"                count_noun           TRAIT.
fob                          final_adverb         BASIS.
FOB                          final_adverb         = fob.
"f.o.b."                     final_adverb         = fob.
"actual weight"              final_adverb         BASIS.
delivered                    final_adverb         delivered_basis: BASIS  { target is MEASURE|quoted, doubt(4) }.

% A grade that stands for its animals at the start of a price line

"US"                         mass_noun            US_class: GRADE  { doubt(4) }.
us                           mass_noun            = US_class  { doubt(4) }.
Choice                       mass_noun            Choice_class: GRADE  { doubt(4) }.
choice                       mass_noun            = Choice_class  { doubt(4) }.
Good                         mass_noun            Good_class: GRADE  { doubt(4) }.
good                         mass_noun            = Good_class  { doubt(4) }.

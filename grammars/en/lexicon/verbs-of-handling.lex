%! format 1
% Handling, moving and harming goods and trade.

% Handling goods
book                         transitive           DEALING  < handles_goods.
barter                       transitive           barter_v: DEALING  < handles_goods.
dispose                      prepositional        DEALING  { c1.marker = "of" }.
auction                      transitive           auction_v: DEALING  < handles_goods  { doubt(3) }.
hoard                        transitive           DEALING  < handles_goods.
ration                       transitive           ration_v: DEALING  < handles_goods.
seize                        transitive           DEALING.
confiscate                   transitive           = seize  < handles_goods.
forfeit                      transitive           DEALING  < handles_goods.
redeem                       transitive           DEALING  < handles_goods.
handle                       transitive           DEALING  < handles_goods.
tranship                     transitive           DEALING.
transship                    transitive           = tranship  < handles_goods.
offload                      transitive           = unload.
fumigate                     transitive           DEALING  < handles_goods.
denature                     transitive           DEALING  < handles_goods.
lend                         transitive           DEALING  < handles_goods.
owe                          transitive           DEALING.
repay                        transitive           DEALING.
save                         transitive           DEALING  { doubt(2) }.
"take* delivery"             prepositional        DEALING  { c1.marker = "of" }.
secure                       transitive           DEALING  < handles_goods  { arg2 is GOODS|AMOUNT, doubt(3) }.
release                      transitive           DEALING  < handles_goods  { arg2 is GOODS|AMOUNT, doubt(2) }.
reject                       transitive           DEALING  { arg2 is GOODS|AMOUNT, doubt(2) }.
accept                       transitive           accept_v: DEALING  { arg2 is GOODS|AMOUNT, doubt(2) }.
cancel                       transitive           cancel_v: DEALING  { arg2 is AMOUNT, doubt(2) }.
need                         transitive           need_trade: DEALING  < handles_goods
    { arg2 is GOODS|AMOUNT, doubt(2) }.
burn                         transitive           DEALING.
extract                      transitive           DEALING.
reserve                      transitive           reserve_v: DEALING  { doubt(5) }.
sample                       transitive           sample_v: DEALING  { doubt(4) }.
spray                        transitive           DEALING  { doubt(2) }.
swap                         transitive           = trade_t  { doubt(4) }.
treat                        transitive           DEALING.
waste                        transitive           waste_v: DEALING  { doubt(4) }.
invoice                      transitive           DEALING  { doubt(2) }.
switch                       transitive           DEALING  < handles_goods  { arg2 is AMOUNT, doubt(2) }.
dump                         transitive           DEALING  < handles_goods.
award                        transitive           award_goods: DEALING  < handles_goods { arg2 is GOODS|AMOUNT, doubt(3) }.

% Helping and harming
overshadow                   transitive           INFLUENCE.
distort                      transitive           INFLUENCE.
complicate                   transitive           INFLUENCE.
strain                       transitive           strain_v: INFLUENCE.
burden                       transitive           burden_v: INFLUENCE.
plague                       transitive           INFLUENCE.
flood                        transitive           flood_v: INFLUENCE  { doubt(3) }.
contaminate                  transitive           INFLUENCE.
ruin                         transitive           INFLUENCE.
anger                        transitive           INFLUENCE.
alarm                        transitive           INFLUENCE.
dash                         transitive           INFLUENCE.
stifle                       transitive           INFLUENCE.
thwart                       transitive           INFLUENCE.
idle                         transitive           INFLUENCE.
strand                       transitive           INFLUENCE.
inspire                      transitive           INFLUENCE.
overhang                     transitive           INFLUENCE.
interfere                    prepositional        INFLUENCE  { c1.marker = "with" }.
endanger                     transitive           = jeopardize.
upset                        transitive           = disrupt.
spoil                        transitive           INFLUENCE.
rescue                       transitive           INFLUENCE.
tax                          transitive           tax_v: INFLUENCE  { doubt(5) }.
exempt                       transitive           INFLUENCE  { doubt(2) }.
"pull* up"                   transitive           = push_up.
"pull* higher"               transitive           = push_up.
"pull* lower"                transitive           = push_down.
"drag* lower"                transitive           = push_down.
"knock* down"                transitive           = push_down.

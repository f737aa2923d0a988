%! format 1
% What officials, firms and workers do about plans, rules and news.

% With an object
outline                      transitive           ACTION.
unveil                       transitive           ACTION.
submit                       transitive           ACTION.
file                         transitive           ACTION  { doubt(2) }.
draft                        transitive           draft_v: ACTION.
endorse                      transitive           ACTION.
back                         transitive           ACTION  { doubt(4) }.
advocate                     transitive           ACTION.
veto                         transitive           veto_v: ACTION.
deny                         transitive           ACTION.
dismiss                      transitive           ACTION.
"rule* out"                  transitive           ACTION.
dispute                      transitive           dispute_v: ACTION.
contest                      transitive           = dispute_v.
challenge                    transitive           challenge_v: ACTION  { doubt(2) }.
question                     transitive           question_v: ACTION  { doubt(2) }.
condemn                      transitive           ACTION.
denounce                     transitive           ACTION.
defend                       transitive           ACTION.
praise                       transitive           ACTION.
debate                       transitive           debate_v: ACTION.
investigate                  transitive           ACTION.
explore                      transitive           ACTION.
reconsider                   transitive           ACTION.
clarify                      transitive           ACTION.
reiterate                    transitive           ACTION.
reaffirm                     transitive           ACTION.
repeat                       transitive           ACTION.
chair                        transitive           ACTION  { doubt(2) }.
visit                        transitive           visit_v: ACTION.
host                         transitive           ACTION  { doubt(2) }.
arrange                      transitive           ACTION.
coordinate                   transitive           ACTION.
administer                   transitive           ACTION.
oversee                      transitive           ACTION.
supervise                    transitive           = oversee.
enact                        transitive           ACTION.
repeal                       transitive           ACTION.
revoke                       transitive           ACTION.
rescind                      transitive           = revoke.
terminate                    transitive           ACTION  { arg2 is CIRCUMSTANCE|ACTIVITY|FLOW|CONTRACT }.
"phase* out"                 transitive           phase_out_v: ACTION.
dismantle                    transitive           ACTION.
overhaul                     transitive           overhaul_v: ACTION.
reform                       transitive           reform_v: ACTION.
simplify                     transitive           ACTION.
streamline                   transitive           ACTION.
reorganize                   transitive           ACTION.
reorganise                   transitive           = reorganize.
privatize                    transitive           ACTION.
privatise                    transitive           = privatize.
devalue                      transitive           ACTION.
reschedule                   transitive           ACTION.
shelve                       transitive           ACTION.
violate                      transitive           ACTION.
breach                       transitive           = violate.
honor                        transitive           ACTION.
honour                       transitive           = honor.
respect                      transitive           ACTION.
boycott                      transitive           boycott_v: ACTION.
win                          transitive           ACTION.
repair                       transitive           repair_v: ACTION.
install                      transitive           ACTION.
inaugurate                   transitive           ACTION.
lease                        transitive           ACTION.
unwind                       transitive           ACTION.
digest                       transitive           ACTION.
overlook                     transitive           ACTION.
interpret                    transitive           ACTION.
list                         transitive           list_v: ACTION  { doubt(3) }.
address                      transitive           ACTION  { doubt(2) }.
object                       prepositional        ACTION  { c1.marker = "to" }.
comment                      prepositional        comment_v: ACTION  { c1.marker = "on" }.
insist                       prepositional        ACTION  { c1.marker = "on" }.
complain                     prepositional        ACTION  { c1.marker = "about" }.
vote                         prepositional        vote_v: ACTION  { c1.marker = "on" }.
agree                        prepositional        agree_v: ACTION  { c1.marker = "on" }.
press                        prepositional        press_v: ACTION  { c1.marker = "for" }.
push                         prepositional        ACTION  { c1.marker = "for", doubt(2) }.
demand                       transitive           demand_v: ACTION  { doubt(5) }.
search                       prepositional        search_v: ACTION  { c1.marker = "for" }.
deal                         prepositional        ACTION  { c1.marker = "with", arg2 is not MEASURE_FUNCTION, doubt(2) }.
refer                        prepositional        ACTION  { c1.marker = "to" }.
abide                        prepositional        ACTION  { c1.marker = "by" }.
hold                         transitive           ACTION  { arg2 is ACTIVITY, doubt(4) }.
pass                         transitive           ACTION  { arg2 is POLICY, doubt(2) }.
end                          transitive           end_trade: ACTION  { arg2 is CIRCUMSTANCE|ACTIVITY|FLOW|CHANGE, doubt(3) }.
freeze                       transitive           ACTION  { arg2 is PRICE|POLICY|TRADE|RATE, doubt(1) }.
give                         transitive           ACTION  { arg2 is INFORMATION|ESTIMATE, doubt(1) }.
settle                       transitive           ACTION  { arg2 is CIRCUMSTANCE, doubt(2) }.
reach                        transitive           reach_v: ACTION  { arg2 is POLICY, doubt(1) }.
seek                         transitive           seek_v: ACTION  { arg2 is POLICY|ACTIVITY, doubt(1) }.
receive                      transitive           receive_v: ACTION  { arg2 is POLICY|INFORMATION|ACTIVITY, doubt(1) }.
offer                        transitive           offer_wire: ACTION  { arg2 is POLICY, doubt(2) }.
cover                        transitive           ACTION  { arg2 is CONTRACT, doubt(2) }.
schedule                     transitive           schedule_v: ACTION  { doubt(2) }.
select                       transitive           ACTION.
choose                       transitive           choose_v: ACTION.
understand                   transitive           ACTION.
hear                         transitive           ACTION.
read                         transitive           ACTION  { doubt(2) }.
write                        transitive           write_v: ACTION.
answer                       transitive           ACTION  { doubt(2) }.
fill                         transitive           ACTION.
delete                       transitive           ACTION.
exploit                      transitive           ACTION.
form                         transitive           form_v: ACTION  { doubt(4) }.
gauge                        transitive           ACTION.
head                         transitive           head_v: ACTION  { doubt(9) }.
join                         transitive           ACTION.
occupy                       transitive           ACTION.
tolerate                     transitive           ACTION.
share                        transitive           share_v: ACTION  { doubt(6) }.
blame                        transitive           ACTION.
qualify                      prepositional        ACTION  { c1.marker = "for" }.
enjoy                        transitive           RESPONSE.
survive                      transitive           RESPONSE.
weather                      transitive           = overcome  { doubt(9) }.
cope                         prepositional        = face_v  { c1.marker = "with" }.
"draw* support"              prepositional        RESPONSE  { c1.marker = "from" }.
"draw* strength"             prepositional        = draw_support  { c1.marker = "from" }.
"gain* support"              prepositional        = draw_support  { c1.marker = "from" }.
"derive* support"            prepositional        = draw_support  { c1.marker = "from" }.
"run* into"                  transitive           RESPONSE.
employ                       transitive           INCLUSION  { arg1 is AGENT|FACILITY, arg2 is PERSON|MEASURE }.
express                      transitive           ACTION.
voice                        transitive           = express  { doubt(4) }.
fulfill                      transitive           ACTION  { arg2 is not FACILITY|STOCK }.
fulfil                       transitive           = fulfill  { arg2 is not FACILITY|STOCK }.
attend                       transitive           ACTION  { arg2 is ACTIVITY }.

% Without an object
vote                         intransitive         vote_trade: BEHAVIOUR.
resign                       intransitive         BEHAVIOUR.
retaliate                    intransitive         BEHAVIOUR.
protest                      intransitive         protest_v: BEHAVIOUR  { doubt(2) }.
complain                     intransitive         complain_trade: BEHAVIOUR.
speak                        intransitive         BEHAVIOUR.
negotiate                    intransitive         negotiate_v: BEHAVIOUR.
testify                      intransitive         testify_v: BEHAVIOUR.
abstain                      intransitive         BEHAVIOUR.
comment                      intransitive         comment_trade: BEHAVIOUR  { doubt(2) }.
default                      intransitive         BEHAVIOUR  { doubt(2) }.
strike                       intransitive         strike_v: BEHAVIOUR  { doubt(5) }.
"return* to work"            intransitive         BEHAVIOUR.
"resume* work"               intransitive         = return_to_work.
"go* back to work"           intransitive         = return_to_work.
"take* profits"              intransitive         BEHAVIOUR.
"cover* shorts"              intransitive         BEHAVIOUR.
"cover* short positions"     intransitive         = cover_shorts.
adjourn                      intransitive         OCCURRENCE.
lapse                        intransitive         = expire.
surface                      intransitive         = emerge  { doubt(3) }.
erupt                        intransitive         OCCURRENCE.
"break* out"                 intransitive         = erupt.
succeed                      intransitive         OCCURRENCE.
proceed                      intransitive         OCCURRENCE.
"dry* up"                    intransitive         OCCURRENCE.
"drag* on"                   intransitive         OCCURRENCE.
evaporate                    intransitive         OCCURRENCE.
"stay* on the sidelines"     intransitive         BEHAVIOUR.
"remain* on the sidelines"   intransitive         = stay_on_the_sidelines.
"stand* aside"               intransitive         = stay_on_the_sidelines.
"stay* sidelined"            intransitive         = stay_on_the_sidelines.
travel                       intransitive         BEHAVIOUR.
hedge                        intransitive         BEHAVIOUR  { doubt(3) }.
"walk* out"                  intransitive         BEHAVIOUR.
"walk* off the job"          intransitive         = walk_out.
"take* to the fields"        intransitive         BEHAVIOUR.

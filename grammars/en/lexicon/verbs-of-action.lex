%! format 1

% Publishing and studying

announce                     transitive           ACTION.
publish                      transitive           ACTION.
release                      transitive           = publish  { doubt(2) }.
issue                        transitive           = publish  { doubt(4) }.
report                       transitive           report_t: ACTION  { doubt(3) }.
present                      transitive           present_v: ACTION  { doubt(6) }.
observe                      transitive           ACTION.
note                         transitive           = observe  { doubt(3) }.
see                          transitive           = observe  { doubt(3) }.
cite                         transitive           ACTION.
quote                        transitive           = cite  { arg2 is INFORMATION|LEVEL|RATE|ESTIMATE, doubt(2) }.
mention                      transitive           = cite  { doubt(2) }.
describe                     transitive           ACTION.
summarize                    transitive           ACTION.
summarise                    transitive           = summarize.
detail                       transitive           detail_v: ACTION  { doubt(8) }.
define                       transitive           ACTION.
compile                      transitive           ACTION.
prepare                      transitive           ACTION.
"draw* up"                   transitive           = prepare.
establish                    transitive           ACTION.
"set* up"                    transitive           = establish.
analyze                      transitive           ACTION.
analyse                      transitive           = analyze.
examine                      transitive           ACTION.
review                       transitive           = examine  { doubt(4) }.
study                        transitive           study_v: ACTION  { doubt(5) }.
monitor                      transitive           monitor_v: ACTION  { doubt(2) }.
watch                        transitive           = monitor_v.
track                        transitive           = monitor_v  { doubt(3) }.
check                        transitive           check_v: ACTION  { doubt(4) }.
verify                       transitive           = check_v.
control                      transitive           control_v: ACTION  { doubt(6) }.
test                         transitive           test_v: ACTION  { doubt(6) }.
detect                       transitive           ACTION.
identify                     transitive           ACTION.
find                         transitive           find_v: ACTION.
discover                     transitive           ACTION.
discuss                      transitive           ACTION.
consider                     transitive           ACTION.
attribute                    transitive_with      attribute_v: ACTION  { c2.marker = "to" }.
ascribe                      transitive_with      = attribute_v  { c2.marker = "to" }.
compare                      transitive_with      compare_t: ACTION  { c2.marker = "with", doubt(8) }.

% Deciding

adopt                        transitive           ACTION.
approve                      transitive           ACTION.
accept                       transitive           ACTION.
reject                       transitive           reject_v: ACTION.
"turn* down"                 transitive           = reject_v  { doubt(2) }.
propose                      transitive           ACTION.
recommend                    transitive           ACTION.
request                      transitive           request_v: ACTION  { doubt(3) }.
call                         prepositional        = request_v  { c1.marker = "for" }.
ask                          prepositional        = request_v  { c1.marker = "for" }.
sign                         transitive           sign_v: ACTION  { doubt(5) }.
negotiate                    transitive           ACTION.
renegotiate                  transitive           ACTION.
conclude                     transitive           ACTION  { doubt(2) }.
ratify                       transitive           ACTION.
authorize                    transitive           ACTION.
authorise                    transitive           = authorize.
ban                          transitive           ban_v: ACTION  { doubt(6) }.
prohibit                     transitive           = ban_v.
impose                       transitive_with      ACTION  { c2.marker = "on" }.
levy                         transitive_with      = impose  { c2.marker = "on", doubt(3) }.
lift                         transitive           lift_ban: ACTION  { arg2 is POLICY }.
relax                        transitive           ACTION.
loosen                       transitive           = relax.
toughen                      transitive           ACTION.
suspend                      transitive           ACTION.
cancel                       transitive           ACTION  { form("pr", "canceling"), form("ps3", "canceled"), form("pp", "canceled") }.
cancel                       transitive           = cancel.
postpone                     transitive           ACTION.
defer                        transitive           = postpone.
"put* off"                   transitive           = postpone.
eliminate                    transitive           ACTION.
abolish                      transitive           = eliminate.
remove                       transitive           = eliminate  { doubt(2) }.
scrap                        transitive           = eliminate  { doubt(3) }.
abandon                      transitive           abandon_v: ACTION.
"give* up"                   transitive           = abandon_v.
renew                        transitive           ACTION.
introduce                    transitive           ACTION.
implement                    transitive           implement_v: ACTION.
"carry* out"                 transitive           = implement_v  { doubt(1) }.
apply                        transitive_with      ACTION  { c2.marker = "to" }.
enforce                      transitive_with      = apply  { c2.marker = "on" }.
grant                        transitive_with      grant_v: ACTION  { c2.marker = "to", doubt(3) }.
award                        transitive_with      = grant_v  { c2.marker = "to", doubt(3) }.
fund                         transitive           fund_v: ACTION  { doubt(6) }.
finance                      transitive           = fund_v  { doubt(6) }.
subsidize                    transitive           ACTION.
subsidise                    transitive           = subsidize.
regulate                     transitive           ACTION.
liberalize                   transitive           ACTION.
liberalise                   transitive           = liberalize.
comply                       prepositional        comply_with: ACTION  { c1.marker = "with" }.
oppose                       transitive           ACTION.
criticize                    transitive           ACTION.
criticise                    transitive           = criticize.
welcome                      transitive           welcome_v: ACTION  { doubt(2) }.

% Doing

make                         transitive_with      make_to: ACTION  { c2.marker = "to", arg2 is CHANGE }.
make                         transitive           make_v: ACTION  { doubt(4) }.
conduct                      transitive           conduct_v: ACTION  { doubt(2) }.
perform                      transitive           = conduct_v.
take                         transitive           take_v: ACTION  { doubt(4) }.
play                         transitive           play_v: ACTION  { doubt(2) }.
launch                       transitive           launch_v: ACTION  { doubt(2) }.
open                         transitive           open_t: ACTION  { doubt(4) }.
reopen                       transitive           ACTION.
close                        transitive           close_t: ACTION  { doubt(4) }.
shut                         transitive           = close_t.
"shut* down"                 transitive           = close_t.
build                        transitive           build_v: ACTION.
construct                    transitive           = build_v.
develop                      transitive           develop_t: ACTION  { doubt(2) }.
modernize                    transitive           ACTION.
modernise                    transitive           = modernize.
upgrade                      transitive           = modernize  { doubt(3) }.
restructure                  transitive           ACTION.
diversify                    transitive           ACTION.
operate                      transitive           operate_t: ACTION  { doubt(2) }.
manage                       transitive           ACTION.
organize                     transitive           ACTION.
organise                     transitive           = organize.
complete                     transitive           ACTION  { doubt(4) }.
finalize                     transitive           = complete.
finalise                     transitive           = complete.
shift                        transitive_with      shift_v: ACTION  { c2.marker = "to", doubt(3) }.
transfer                     transitive_with      = shift_v  { c2.marker = "to", doubt(3) }.
switch                       transitive_with      = shift_v  { c2.marker = "to", doubt(3) }.
redirect                     transitive_with      ACTION  { c2.marker = "to" }.
divert                       transitive_with      = redirect  { c2.marker = "to" }.
convert                      transitive_with      convert_v: ACTION  { c2.marker = "into" }.
combine                      transitive_with      combine_v: ACTION  { c2.marker = "with", doubt(2) }.
solve                        transitive           ACTION.
resolve                      transitive           = solve.
combat                       transitive           combat_v: ACTION  { doubt(2) }.
fight                        transitive           = combat_v  { doubt(2) }.
tackle                       transitive           = combat_v.
eradicate                    transitive           ACTION.
participate                  prepositional        participate_in: ACTION  { c1.marker = "in" }.
"take* part"                 prepositional        = participate_in  { c1.marker = "in" }.
target                       transitive           target_v: ACTION  { doubt(6) }.

%! format 1

% Modals

can                          modal                MODALITY.
cannot                       modal                = can  { sem.polarity := negative, avoid(-5) }.
could                        modal                MODALITY.
may                          modal                may_modal: MODALITY  { doubt(2) }.
might                        modal                = may_modal.
should                       modal                MODALITY.
"ought to"                   modal                = should.
must                         modal                must_v: MODALITY.
have                         raising_verb         have_to: MODALITY  { sem.polarity = positive, doubt(2) }.
need                         raising_verb         = have_to  { sem.polarity = positive }.
"be* able"                   verb                 MODALITY  { inflects(be), auxiliary = yes, infinitive(c1, arg1, subject), used(c2), sem.polarity = positive }.

% Each says no more than 'expected' in 'is expected to rise'.
likely                       outlook              { locates = no, avoid(6) }.
set                          outlook              { locates = no, avoid(6) }.
poised                       outlook              { locates = no, avoid(6) }.
predicted                    outlook              { locates = yes, avoid(6) }.
seen                         outlook              { locates = yes, avoid(6) }.

% Said of another situation

continue                     raising_verb         continue_to: MODALITY.
continue                     regular_verb         = continue_to  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2) }.
keep                         regular_verb         = continue_to  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2) }.
begin                        raising_verb         begin_to: MODALITY.
start                        raising_verb         = begin_to.
begin                        regular_verb         = begin_to  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2) }.
start                        regular_verb         = begin_to  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2) }.
cease                        raising_verb         cease_to: MODALITY.
stop                         regular_verb         = cease_to  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2), avoid(-5) }.
tend                         raising_verb         MODALITY.
threaten                     raising_verb         threaten_to: MODALITY.
risk                         regular_verb         risk_v: MODALITY  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2), doubt(2) }.
"end* up"                    regular_verb         MODALITY  { c1[kind = gerund, ref = arg1, controller = subject, optional = no], used(c2) }.
seem                         seeming_verb         MODALITY.
appear                       seeming_verb         = seem.
remain                       linking_verb         MODALITY.
stay                         linking_verb         = remain.
hold                         linking_verb         = remain  { doubt(4) }.
continue                     linking_verb         = remain  { doubt(5) }.
become                       linking_verb         MODALITY.
turn                         linking_verb         = become  { doubt(4) }.
move                         linking_verb         = become  { arg1 is COMPARISON, avoid(-5) }.
get                          linking_verb         = become  { doubt(4) }.
appear                       linking_verb         appear_link: MODALITY.
seem                         linking_verb         = appear_link.
look                         linking_verb         = appear_link  { doubt(2) }.
prove                        linking_verb         MODALITY.
"turn* out"                  linking_verb         = prove.
"look* set to be"            linking_verb         MODALITY.
"promise* to be"             linking_verb         = look_set_to_be.

% Two descriptions of one thing

be                           be_verb              be_same: IDENTITY.
constitute                   transitive           IDENTITY.
become                       transitive           become_same: IDENTITY.
remain                       transitive           remain_same: IDENTITY.

% Running its course

continue                     intransitive         OCCURRENCE.
"carry* forward"             intransitive         = continue.
"carry* through"             intransitive         = continue.
"carry* over"                intransitive         = continue.
"be* carried"                verb                 = continue  { inflects(be), auxiliary = yes, subject = arg1, used(c1), used(c2), arg1 is CONDITION|CHANGE, avoid(9) }.
carry                        intransitive         = continue  { arg1 is MEASURE_FUNCTION, doubt(6) }.
persist                      intransitive         OCCURRENCE.
linger                       intransitive         = persist.
begin                        intransitive         OCCURRENCE.
start                        intransitive         = begin  { doubt(2) }.
commence                     intransitive         = begin.
"get* underway"              intransitive         = begin.
end                          intransitive         end_v: OCCURRENCE  { doubt(4) }.
finish                       intransitive         = end_v  { doubt(3) }.
conclude                     intransitive         = end_v  { doubt(3) }.
cease                        intransitive         cease_v: OCCURRENCE.
stop                         intransitive         = cease_v  { doubt(3) }.
resume                       intransitive         OCCURRENCE.
restart                      intransitive         = resume.
occur                        intransitive         OCCURRENCE.
happen                       intransitive         = occur.
arise                        intransitive         = occur.
"take* place"                intransitive         OCCURRENCE.
emerge                       intransitive         OCCURRENCE.
appear                       intransitive         = emerge  { doubt(3) }.
disappear                    intransitive         OCCURRENCE.
vanish                       intransitive         = disappear.
develop                      intransitive         OCCURRENCE.
spread                       intransitive         spread_v: OCCURRENCE  { doubt(4) }.
prevail                      intransitive         OCCURRENCE.
predominate                  intransitive         = prevail.
exist                        intransitive         OCCURRENCE.
expire                       intransitive         OCCURRENCE.
"take* effect"               intransitive         OCCURRENCE.
"come* into force"           intransitive         = take_effect.
"come* into effect"          intransitive         = take_effect.
"enter* into force"          intransitive         = take_effect.
approach                     intransitive         approach_i: OCCURRENCE  { doubt(3) }.
loom                         intransitive         = approach_i  { doubt(2) }.
materialize                  intransitive         OCCURRENCE.
materialise                  intransitive         = materialize.
recur                        intransitive         OCCURRENCE.
fail                         intransitive         fail_v: OCCURRENCE  { doubt(2) }.
wait                         intransitive         wait_v: BEHAVIOUR.
work                         intransitive         work_v: BEHAVIOUR  { doubt(6) }.
operate                      intransitive         BEHAVIOUR.
intervene                    intransitive         BEHAVIOUR.
hesitate                     intransitive         BEHAVIOUR.
cooperate                    intransitive         BEHAVIOUR.
meet                         intransitive         meet_i: BEHAVIOUR  { doubt(3) }.
reopen                       intransitive         reopen_i: BEHAVIOUR  { doubt(2) }.
"shut* down"                 intransitive         shut_down_i: BEHAVIOUR.
specialize                   intransitive         BEHAVIOUR.
specialise                   intransitive         = specialize.

% Saying and thinking

say                          saying_verb          SAYING.
believe                      believing_verb       SAYING.
think                        saying_verb          think_v: SAYING.
feel                         saying_verb          = think_v.
state                        saying_verb          state_v: SAYING  { doubt(6) }.
declare                      saying_verb          = state_v.
claim                        saying_verb          claim_v: SAYING  { doubt(3) }.
assert                       saying_verb          = claim_v.
argue                        saying_verb          = claim_v.
contend                      saying_verb          = claim_v.
add                          saying_verb          add_that: SAYING.
note                         saying_verb          note_v: SAYING  { doubt(2) }.
"point* out"                 saying_verb          = note_v.
remark                       saying_verb          = note_v  { doubt(2) }.
report                       saying_verb          report_that: SAYING  { doubt(4) }.
announce                     saying_verb          announce_that: SAYING.
indicate                     saying_verb          indicate_that: SAYING.
show                         saying_verb          show_that: SAYING.
suggest                      saying_verb          suggest_that: SAYING.
imply                        saying_verb          = suggest_that.
reveal                       saying_verb          reveal_that: SAYING.
confirm                      saying_verb          confirm_that: SAYING.
explain                      saying_verb          explain_that: SAYING.
specify                      saying_verb          SAYING.
stress                       saying_verb          stress_that: SAYING  { doubt(4) }.
emphasize                    saying_verb          = stress_that.
emphasise                    saying_verb          = stress_that.
warn                         saying_verb          SAYING.
caution                      saying_verb          = warn  { doubt(3) }.
acknowledge                  saying_verb          SAYING.
admit                        saying_verb          = acknowledge.
recognize                    saying_verb          = acknowledge.
recognise                    saying_verb          = acknowledge.
observe                      saying_verb          observe_that: SAYING.
find                         saying_verb          = observe_that  { doubt(2) }.
conclude                     saying_verb          conclude_that: SAYING.
estimate                     saying_verb          estimate_that: SAYING  { doubt(3) }.
reckon                       saying_verb          = estimate_that.
consider                     saying_verb          consider_that: SAYING.
expect                       believing_verb       expect_that: SAYING  { doubt(6) }.
anticipate                   saying_verb          = expect_that.
predict                      saying_verb          = expect_that.
forecast                     saying_verb          = expect_that  { doubt(6) }.
project                      saying_verb          = expect_that  { doubt(6) }.
hope                         saying_verb          hope_v: SAYING  { doubt(2) }.
assume                       saying_verb          assume_that: SAYING.
suppose                      saying_verb          = assume_that.
know                         saying_verb          know_v: SAYING.
recall                       saying_verb          recall_that: SAYING.

% Intending and enabling

promise                      promising_verb       COMMITMENT.
plan                         control_verb         plan_v: INTENTION  { doubt(2) }.
intend                       control_verb         INTENTION.
want                         control_verb         want_v: INTENTION.
wish                         control_verb         wish_v: INTENTION.
hope                         control_verb         hope_to: INTENTION  { doubt(2) }.
expect                       control_verb         expect_to: INTENTION  { arg1 is AGENT, doubt(6) }.
try                          control_verb         try_v: INTENTION.
attempt                      control_verb         = try_v  { doubt(2) }.
seek                         control_verb         seek_to: INTENTION.
strive                       control_verb         = seek_to.
aim                          control_verb         aim_v: INTENTION  { doubt(2) }.
decide                       control_verb         INTENTION.
choose                       control_verb         INTENTION.
opt                          control_verb         = choose.
prefer                       control_verb         INTENTION.
agree                        control_verb         INTENTION.
refuse                       control_verb         refuse_v: INTENTION.
undertake                    control_verb         INTENTION.
pledge                       control_verb         = undertake  { doubt(2) }.
prepare                      control_verb         prepare_to: INTENTION.
manage                       control_verb         manage_to: INTENTION.
struggle                     control_verb         struggle_v: INTENTION  { doubt(2) }.
hesitate                     control_verb         hesitate_to: INTENTION.
help                         control_verb         help_to: INTENTION.
help                         regular_verb         = help_to  { subject = arg1, c1[kind = infinitive, marker = "", ref = arg2, controller = subject, optional = no], used(c2), avoid(-5) }.
suffice                      control_verb         INTENTION.
enough                       adjective            = suffice  { infinitive(c1, arg2, subject), used(c2), graded = no, before_noun = no, avoid(-5) }.
serve                        control_verb         serve_v: INTENTION.
"make* it possible"          control_verb         INTENTION.
fail                         control_verb         fail_to: INTENTION.
ready                        adjective            ready_a: INTENTION  { infinitive(c1, arg2, subject), used(c2), graded = no, before_noun = no }.
willing                      adjective            = ready_a  { infinitive(c1, arg2, subject), used(c2), graded = no, before_noun = no }.
reluctant                    adjective            INTENTION  { infinitive(c1, arg2, subject), used(c2), graded = no, before_noun = no }.
unwilling                    adjective            = reluctant  { infinitive(c1, arg2, subject), used(c2), graded = no, before_noun = no }.
unable                       adjective            INTENTION  { infinitive(c1, arg2, subject), used(c2), graded = no, before_noun = no }.
allow                        persuading_verb      ENABLING.
enable                       persuading_verb      = allow.
permit                       persuading_verb      = allow  { doubt(2) }.
encourage                    persuading_verb      encourage_to: ENABLING.
prompt                       persuading_verb      = encourage_to.
induce                       persuading_verb      = encourage_to.
spur                         persuading_verb      = encourage_to.
lead                         persuading_verb      lead_to_do: ENABLING  { doubt(2) }.
cause                        persuading_verb      = lead_to_do  { doubt(2) }.
force                        persuading_verb      force_v: ENABLING  { doubt(2) }.
compel                       persuading_verb      = force_v.
require                      persuading_verb      require_to: ENABLING.
oblige                       persuading_verb      = require_to.
help                         persuading_verb      help_someone: ENABLING.
help                         regular_verb         = help_someone  { subject = arg1, needs(c1, arg2), marked(c1, ""), c2[kind = infinitive, marker = "", ref = arg3, controller = arg2, optional = no] }.
authorize                    persuading_verb      authorize_to: ENABLING.
authorise                    persuading_verb      = authorize_to.
urge                         persuading_verb      urge_v: ENABLING.
"call* on"                   persuading_verb      = urge_v.
ask                          persuading_verb      ENABLING.
miss                         transitive           FEELING.

% Bringing a state about
make                         rendering_verb       make_be: RENDERING.
keep                         rendering_verb       keep_be: RENDERING.
leave                        rendering_verb       leave_be: RENDERING  { doubt(2) }.

% How a year starts or ends
"end* the year"              linking_verb         MODALITY.
"finish* the year"           linking_verb         = end_the_year.
"begin* the year"            linking_verb         MODALITY.
"start* the year"            linking_verb         = begin_the_year.
"make* it difficult"         control_verb         INTENTION.
"get* under way"             intransitive         OCCURRENCE.

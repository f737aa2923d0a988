%! format 1
% The general vocabulary of news wires.

% People
delegate                     count_noun           PERSON.
diplomat                     count_noun           PERSON.
negotiator                   count_noun           PERSON.
ambassador                   count_noun           PERSON.
attache                      count_noun           PERSON.
attaché                      count_noun           = attache.
"agricultural attache"       count_noun           PERSON.
counselor                    count_noun           PERSON.
counsellor                   count_noun           = counselor.
chairman                     count_noun           PERSON.
chairwoman                   count_noun           = chairman.
"vice president"             count_noun           PERSON.
vice-president               count_noun           = vice_president.
executive                    count_noun           PERSON  { doubt(2) }.
"chief executive"            count_noun           PERSON.
undersecretary               count_noun           PERSON.
"under secretary"            count_noun           = undersecretary.
"Agriculture Secretary"      count_noun           PERSON.
"agriculture secretary"      count_noun           = Agriculture_Secretary.
"Secretary* of Agriculture"  count_noun           = Agriculture_Secretary.
"farm minister"              count_noun           = agriculture_minister.
"trade minister"             count_noun           PERSON.
"finance minister"           count_noun           PERSON.
"trade representative"       count_noun           PERSON.
senator                      count_noun           PERSON.
congressman                  count_noun           PERSON.
lawmaker                     count_noun           PERSON.
legislator                   count_noun           = lawmaker.
politician                   count_noun           PERSON.
governor                     count_noun           PERSON.
aide                         count_noun           PERSON.
lobbyist                     count_noun           PERSON.
reporter                     count_noun           PERSON.
journalist                   count_noun           = reporter.
meteorologist                count_noun           PERSON.
agronomist                   count_noun           PERSON.
banker                       count_noun           PERSON.
creditor                     count_noun           PERSON.
lender                       count_noun           PERSON.
borrower                     count_noun           PERSON.
critic                       count_noun           PERSON.
opponent                     count_noun           PERSON.
supporter                    count_noun           PERSON.
proponent                    count_noun           = supporter.
backer                       count_noun           = supporter.
peasant                      count_noun           PERSON.
officer                      count_noun           PERSON.
applicant                    count_noun           PERSON.
lawyer                       count_noun           PERSON.
attorney                     count_noun           = lawyer.
ally                         count_noun           PERSON.
winner                       count_noun           PERSON.
loser                        count_noun           PERSON.
"government source"          count_noun           PERSON.
"official source"            count_noun           PERSON.
"diplomatic source"          count_noun           PERSON.
"market source"              count_noun           PERSON.

% Documents and talk
communique                   count_noun           INFORMATION.
communiqué                   count_noun           = communique.
interview                    count_noun           INFORMATION.
testimony                    count_noun           INFORMATION.
telex                        count_noun           INFORMATION.
draft                        count_noun           INFORMATION  { doubt(3) }.
petition                     count_noun           INFORMATION.
complaint                    count_noun           INFORMATION.
allegation                   count_noun           INFORMATION.
suggestion                   count_noun           INFORMATION.
notification                 count_noun           INFORMATION.
assurance                    count_noun           INFORMATION.
denial                       count_noun           INFORMATION.
reply                        count_noun           INFORMATION.
idea                         count_noun           INFORMATION.
belief                       count_noun           INFORMATION.
criticism                    mass_noun            INFORMATION.
agenda                       count_noun           INFORMATION.
poll                         count_noun           INFORMATION.
tally                        count_noun           INFORMATION.
pledge                       count_noun           INFORMATION.
promise                      count_noun           = pledge.
request                      count_noun           INFORMATION  < takes_for.
plea                         count_noun           INFORMATION.

% Events and deeds
hearing                      count_noun           ACTIVITY.
"news conference"            count_noun           ACTIVITY.
"press conference"           count_noun           = news_conference.
briefing                     count_noun           ACTIVITY.
summit                       count_noun           ACTIVITY.
seminar                      count_noun           ACTIVITY.
investigation                count_noun           ACTIVITY.
probe                        count_noun           = investigation.
lawsuit                      count_noun           ACTIVITY.
mission                      count_noun           ACTIVITY.
trip                         count_noun           ACTIVITY.
tour                         count_noun           ACTIVITY.
step                         count_noun           ACTIVITY  { doubt(3) }.
signing                      count_noun           ACTIVITY.
ratification                 count_noun           ACTIVITY.
passage                      mass_noun            ACTIVITY  { doubt(2) }.
repayment                    count_noun           ACTIVITY.
rescheduling                 mass_noun            ACTIVITY.
repair                       count_noun           ACTIVITY.
resignation                  count_noun           ACTIVITY.
appointment                  count_noun           ACTIVITY.
violation                    count_noun           ACTIVITY.
breach                       count_noun           = violation.
compliance                   mass_noun            ACTIVITY.
acceptance                   mass_noun            ACTIVITY.
authorization                count_noun           ACTIVITY.
authorisation                count_noun           = authorization.
issuance                     mass_noun            ACTIVITY.
termination                  count_noun           ACTIVITY.
phase-out                    count_noun           phase_out: ACTIVITY.
phaseout                     count_noun           = phase_out.
overhaul                     count_noun           ACTIVITY.
relaxation                   count_noun           ACTIVITY.
reorganization               count_noun           ACTIVITY.
reorganisation               count_noun           = reorganization.
breakthrough                 count_noun           ACTIVITY.
campaign                     count_noun           ACTIVITY  { doubt(2) }.
search                       count_noun           ACTIVITY.
opposition                   mass_noun            CIRCUMSTANCE.
objection                    count_noun           CIRCUMSTANCE.
disagreement                 count_noun           CIRCUMSTANCE.
consensus                    count_noun           CIRCUMSTANCE.
controversy                  count_noun           CIRCUMSTANCE.
confusion                    mass_noun            CIRCUMSTANCE.
anticipation                 mass_noun            CIRCUMSTANCE.
willingness                  mass_noun            CIRCUMSTANCE.
ability                      count_noun           CIRCUMSTANCE.
inability                    mass_noun            CIRCUMSTANCE.
purpose                      count_noun           CIRCUMSTANCE.
attitude                     count_noun           CIRCUMSTANCE.
stance                       count_noun           = attitude.
tactic                       count_noun           CIRCUMSTANCE.
burden                       count_noun           CIRCUMSTANCE.
strain                       count_noun           CIRCUMSTANCE  { doubt(4) }.
setback                      count_noun           CIRCUMSTANCE.
blow                         count_noun           CIRCUMSTANCE.
mistake                      count_noun           CIRCUMSTANCE.
discrepancy                  count_noun           CIRCUMSTANCE.
distortion                   count_noun           CIRCUMSTANCE.
scandal                      count_noun           CIRCUMSTANCE.
corruption                   mass_noun            CIRCUMSTANCE.
explosion                    count_noun           CIRCUMSTANCE.
fire                         count_noun           CIRCUMSTANCE.
collision                    count_noun           CIRCUMSTANCE.
riot                         count_noun           CIRCUMSTANCE.
"course* of action"          count_noun           CIRCUMSTANCE.
matter                       count_noun           CIRCUMSTANCE  { doubt(3) }.
topic                        count_noun           CIRCUMSTANCE.
subject                      count_noun           = topic  { doubt(4) }.
eligibility                  mass_noun            CIRCUMSTANCE.
"export earnings"            plural_noun          BALANCE.
proceeds                     plural_noun          BALANCE.
arrears                      plural_noun          BALANCE.
"foreign exchange"           mass_noun            CURRENCY.
"hard currency"              mass_noun            CURRENCY.
sterling                     mass_noun            CURRENCY.
"upper end"                  count_noun           LEVEL.
"high end"                   count_noun           = upper_end.
"top end"                    count_noun           = upper_end.
"lower end"                  count_noun           LEVEL.
"low end"                    count_noun           = lower_end.
"bottom end"                 count_noun           = lower_end.

% Handling goods
book                         transitive           DEALING  < handles_goods.
barter                       transitive           barter_v: DEALING  < handles_goods.
dump                         transitive           DEALING  < handles_goods.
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
offer                        transitive           DEALING  < handles_goods  { arg2 is GOODS|AMOUNT, doubt(2) }.
release                      transitive           DEALING  < handles_goods  { arg2 is GOODS|AMOUNT, doubt(2) }.
reject                       transitive           DEALING  { arg2 is GOODS|AMOUNT, doubt(2) }.
accept                       transitive           accept_v: DEALING  { arg2 is GOODS|AMOUNT, doubt(2) }.
cancel                       transitive           cancel_v: DEALING  { arg2 is AMOUNT, doubt(2) }.
need                         transitive           need_trade: DEALING  < handles_goods
    { arg2 is GOODS|AMOUNT, doubt(2) }.

% Acting on plans, rules and news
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
voice                        transitive           ACTION.
express                      transitive           = voice.
reiterate                    transitive           ACTION.
reaffirm                     transitive           ACTION.
repeat                       transitive           ACTION.
attend                       transitive           ACTION.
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
terminate                    transitive           ACTION.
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
fulfil                       transitive           ACTION.
fulfill                      transitive           = fulfil.
respect                      transitive           ACTION.
boycott                      transitive           boycott_v: ACTION.
win                          transitive           ACTION.
repair                       transitive           repair_v: ACTION.
install                      transitive           ACTION.
inaugurate                   transitive           ACTION.
lease                        transitive           ACTION.
unwind                       transitive           ACTION.
discount                     transitive           discount_v: ACTION  { doubt(3) }.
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
deal                         prepositional        ACTION  { c1.marker = "with", doubt(2) }.
refer                        prepositional        ACTION  { c1.marker = "to" }.
abide                        prepositional        ACTION  { c1.marker = "by" }.
hold                         transitive           ACTION  { arg2 is ACTIVITY, doubt(4) }.
pass                         transitive           ACTION  { arg2 is POLICY, doubt(2) }.

% Influence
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

% Saying and intending
deny                         saying_verb          deny_v: SAYING.
insist                       saying_verb          insist_v: SAYING.
complain                     saying_verb          complain_v: SAYING.
allege                       saying_verb          SAYING.
reiterate                    saying_verb          reiterate_v: SAYING.
repeat                       saying_verb          = reiterate_v.
comment                      saying_verb          = note_v.
concede                      saying_verb          = acknowledge.
reply                        saying_verb          reply_v: SAYING.
testify                      saying_verb          SAYING.
speculate                    saying_verb          SAYING.
hint                         saying_verb          SAYING.
disclose                     saying_verb          disclose_v: SAYING.
agree                        saying_verb          agree_trade: SAYING  { doubt(3) }.
threaten                     control_verb         threaten_v: INTENTION.
offer                        control_verb         offer_trade: INTENTION.
propose                      control_verb         propose_v: INTENTION.
vow                          control_verb         = undertake.
persuade                     persuading_verb      ENABLING.
convince                     persuading_verb      = persuade.
invite                       persuading_verb      ENABLING.
instruct                     persuading_verb      ENABLING.
pressure                     persuading_verb      pressure_v: ENABLING.
press                        persuading_verb      = pressure_v.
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
sail                         intransitive         sail_v: MOTION  { doubt(2) }.
berth                        intransitive         berth_v: MOTION.
dock                         intransitive         = berth_v.
depart                       intransitive         MOTION.

% Qualities
controversial                gradable             GENERAL.
unacceptable                 gradable             GENERAL.
realistic                    gradable             GENERAL.
unrealistic                  gradable             GENERAL.
premature                    gradable             GENERAL.
unfounded                    gradable             GENERAL.
groundless                   gradable             = unfounded.
unconfirmed                  simple_adjective     GENERAL.
unspecified                  simple_adjective     GENERAL.
unidentified                 simple_adjective     GENERAL.
undisclosed                  simple_adjective     GENERAL.
unresolved                   simple_adjective     GENERAL.
unused                       simple_adjective     GENERAL.
unpaid                       simple_adjective     GENERAL.
unnecessary                  gradable             GENERAL.
unsuccessful                 gradable             GENERAL.
unsuitable                   gradable             GENERAL.
unfit                        gradable             GENERAL.
unpopular                    gradable             GENERAL.
unjustified                  gradable             GENERAL.
ineffective                  gradable             GENERAL.
inefficient                  gradable             GENERAL.
inaccurate                   gradable             GENERAL.
misleading                   gradable             GENERAL.
doubtful                     gradable             GENERAL.
conflicting                  gradable             GENERAL.
informal                     gradable             GENERAL.
formal                       gradable             GENERAL.
confidential                 gradable             GENERAL.
secret                       gradable             GENERAL.
comprehensive                gradable             GENERAL.
extensive                    gradable             GENERAL.
generous                     gradable             GENERAL.
feasible                     gradable             GENERAL.
logical                      gradable             GENERAL.
harsh                        gradable             GENERAL.
vague                        gradable             GENERAL.
definite                     gradable             GENERAL.
optional                     simple_adjective     GENERAL.
automatic                    simple_adjective     GENERAL.
mutual                       simple_adjective     GENERAL.
reciprocal                   simple_adjective     GENERAL.
joint                        simple_adjective     GENERAL.
binding                      simple_adjective     GENERAL.
valid                        gradable             GENERAL.
comparative                  simple_adjective     GENERAL.
subsidised                   simple_adjective     GENERAL.
subsidized                   simple_adjective     = subsidised.
unsubsidised                 simple_adjective     GENERAL.
unsubsidized                 simple_adjective     = unsubsidised.
duty-free                    simple_adjective     duty_free: GENERAL.
concessional                 simple_adjective     GENERAL.
preferential                 simple_adjective     GENERAL.
discriminatory               gradable             GENERAL.
punitive                     gradable             GENERAL.
pending                      simple_adjective     GENERAL.
imminent                     gradable             GENERAL.
impending                    gradable             = imminent.
indefinite                   gradable             GENERAL.
sweeping                     gradable             GENERAL.
lengthy                      gradable             = prolonged.
protectionist                classifier           SECTORAL.
diplomatic                   classifier           SECTORAL.
ministerial                  classifier           SECTORAL.
congressional                classifier           SECTORAL.
parliamentary                classifier           = congressional.
presidential                 classifier           SECTORAL.
legislative                  classifier           SECTORAL.
military                     classifier           SECTORAL.
maritime                     classifier           SECTORAL.
state-owned                  classifier           state_owned: SECTORAL.
state-run                    classifier           = state_owned.
communist                    classifier           SECTORAL.
socialist                    classifier           SECTORAL.
retaliatory                  classifier           SECTORAL.
advisory                     classifier           SECTORAL.
skeptical                    gradable             CHARACTER.
sceptical                    gradable             = skeptical.
angry                        gradable             CHARACTER.
unhappy                      gradable             CHARACTER.
dissatisfied                 gradable             = unhappy.
hopeful                      gradable             = optimistic.
wary                         gradable             CHARACTER.
undecided                    gradable             CHARACTER.
well-informed                gradable             well_informed: CHARACTER.
informed                     gradable             = well_informed.
senior                       gradable             CHARACTER.
unnamed                      gradable             CHARACTER.
striking                     gradable             CHARACTER  { doubt(3) }.
"on strike"                  simple_adjective     CHARACTER  { before_noun = no }.
reportedly                   adverb               CONNECTIVE.
allegedly                    adverb               CONNECTIVE.
alternatively                sentence_adverb      CONNECTIVE.
definitely                   adverb               = certainly.
obviously                    adverb               CONNECTIVE.
evidently                    adverb               = obviously.
admittedly                   sentence_adverb      CONNECTIVE.
unofficially                 adverb               CONNECTIVE.
formally                     adverb               = officially.
tentatively                  adverb               CONNECTIVE.
repeatedly                   adverb               CONNECTIVE.
"on several occasions"       final_adverb         = repeatedly.
"in principle"               adverb               CONNECTIVE.
"in practice"                adverb               CONNECTIVE.
"in theory"                  adverb               CONNECTIVE.
psychologically              adverb               EXTENT.
politically                  adverb               EXTENT.
economically                 adverb               EXTENT.
financially                  adverb               EXTENT.
commercially                 adverb               EXTENT.
technically                  adverb               EXTENT.
fundamentally                adverb               EXTENT.
artificially                 adverb               EXTENT.
collectively                 final_adverb         MANNER.
unanimously                  adverb               MANNER  { habit = either }.
unilaterally                 final_adverb         MANNER.
publicly                     final_adverb         MANNER.
privately                    final_adverb         MANNER.
secretly                     final_adverb         MANNER.
illegally                    final_adverb         MANNER.
voluntarily                  final_adverb         MANNER.
indefinitely                 final_adverb         MANNER.
urgently                     final_adverb         MANNER.
carefully                    final_adverb         MANNER.
freely                       final_adverb         MANNER.
"on credit"                  final_adverb         MANNER.
"on schedule"                final_adverb         MANNER.
"as soon as possible"        final_adverb         MANNER.
"until further notice"       final_adverb         MANNER.
"by telephone"               final_adverb         MANNER.

% Relations
"in the wake of"             preposition          = after  { avoid(9) }.
"in view of"                 preposition          = based_on  { avoid(9) }.
"in light of"                preposition          = based_on  { avoid(9) }.
"in the light of"            preposition          = based_on  { avoid(9) }.
"on account of"              preposition          = because_of  { avoid(9) }.
"apart from"                 preposition          = except  { avoid(9) }.
concerning                   preposition          = regarding  { avoid(9) }.
"with regard to"             preposition          = regarding  { avoid(9) }.
"with respect to"            preposition          = regarding  { avoid(9) }.
amongst                      preposition          = among  { avoid(9) }.
amidst                       preposition          = amid  { avoid(9) }.
till                         preposition          = until  { avoid(9) }.
"in reaction to"             preposition          = because_of  { avoid(9) }.
whilst                       subordinator         = while  { avoid(9) }.

% Attribution
he                           pronoun              = pronoun
    { agr.num = sg, nominative = yes, sem[number = singular, definiteness = definite], avoid(20) }.
tell                         regular_verb         tell_that: COMMITMENT
    { subject = arg1, needs(c1, arg2), marked(c1, ""), c2[kind = clause, ref = arg3, optional = no] }.
"tell* Reuters"              saying_verb          SAYING.
"tell* reporters"            saying_verb          SAYING.
"tell* journalists"          saying_verb          = tell_reporters.
"tell* a news conference"    saying_verb          SAYING.
"tell* a press conference"   saying_verb          = tell_a_news_conference.
learn                        saying_verb          SAYING.
suspect                      saying_verb          SAYING.
doubt                        saying_verb          doubt_v: SAYING.
write                        saying_verb          SAYING.
fear                         saying_verb          fear_trade: SAYING.
advise                       persuading_verb      ENABLING.
order                        persuading_verb      order_trade: ENABLING  { doubt(2) }.
tell                         persuading_verb      = order_trade.
decline                      control_verb         = refuse_v  { arg1 is AGENT, doubt(1) }.
rush                         control_verb         INTENTION.
hurry                        control_verb         = rush.

% Senses that wires give to common words
bill                         count_noun           bill_n: POLICY  { doubt(2) }.
package                      count_noun           POLICY  { doubt(4) }.
"sales terms"                plural_noun          POLICY.
"terms* of sale"             plural_noun          = sales_terms.
"credit terms"               plural_noun          POLICY.
"payment terms"              plural_noun          POLICY.
grant                        count_noun           POLICY  { doubt(2) }.
"debt relief"                mass_noun            POLICY.
"drought relief"             mass_noun            POLICY.
pricing                      mass_noun            POLICY.
formula                      count_noun           POLICY  { doubt(2) }.
end                          transitive           end_trade: ACTION  { arg2 is CIRCUMSTANCE|ACTIVITY, doubt(3) }.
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
"stay* on the sidelines"     intransitive         BEHAVIOUR.
"remain* on the sidelines"   intransitive         = stay_on_the_sidelines.
"stand* aside"               intransitive         = stay_on_the_sidelines.
"stay* sidelined"            intransitive         = stay_on_the_sidelines.
"take* downtime"             intransitive         BEHAVIOUR.
travel                       intransitive         BEHAVIOUR.
hedge                        intransitive         BEHAVIOUR  { doubt(3) }.
"walk* out"                  intransitive         BEHAVIOUR.
"walk* off the job"          intransitive         = walk_out.
load                         intransitive         load_trade: MOTION  { arg1 is OBJECT, doubt(3) }.
unload                       intransitive         unload_v: MOTION  { arg1 is OBJECT, doubt(3) }.
wait                         intransitive         MOTION  { arg1 is OBJECT, doubt(1) }.
"run* aground"               intransitive         MOTION.
ice                          mass_noun            WEATHER.
thaw                         count_noun           WEATHER.
mud                          mass_noun            WEATHER.
"high water"                 mass_noun            WEATHER.
"low water"                  mass_noun            WEATHER.
attendance                   mass_noun            CONDITION.
"buyer attendance"           mass_noun            CONDITION.
attention                    mass_noun            CONDITION.
coverage                     mass_noun            CONDITION.
urgency                      mass_noun            CONDITION.
downtime                     mass_noun            ACTIVITY.
help                         mass_noun            ACTIVITY.
disbursement                 count_noun           ACTIVITY.
pause                        count_noun           ACTIVITY.
switch                       count_noun           switch_n: ACTIVITY  { doubt(3) }.
damage                       mass_noun            CIRCUMSTANCE.
trouble                      mass_noun            CIRCUMSTANCE.
mood                         count_noun           CIRCUMSTANCE.
feeling                      count_noun           CIRCUMSTANCE.
status                       count_noun           CIRCUMSTANCE.
tendency                     count_noun           CIRCUMSTANCE.
benefit                      count_noun           CIRCUMSTANCE  { doubt(2) }.
rush                         count_noun           rush_n: CIRCUMSTANCE  { doubt(2) }.
ownership                    mass_noun            CIRCUMSTANCE.
claim                        count_noun           INFORMATION  { doubt(2) }.
"field report"               count_noun           INFORMATION.
"trade expectation"          count_noun           ESTIMATE  < many.
"trade estimate"             count_noun           ESTIMATE.
boost                        count_noun           = increase_n  < takes_in  { doubt(3) }.
bottom                       count_noun           LEVEL  { doubt(3) }.
location                     count_noun           PLACE.
site                         count_noun           PLACE.
centre                       count_noun           PLACE.
center                       count_noun           = centre.
route                        count_noun           WAY.
channel                      count_noun           WAY  { doubt(2) }.
machine                      count_noun           OBJECT.
team                         count_noun           ORGANISATION.
division                     count_noun           ORGANISATION  { doubt(2) }.
network                      count_noun           ORGANISATION.
"political party"            count_noun           ORGANISATION.
party                        count_noun           = political_party  { doubt(3) }.
class                        count_noun           KIND  { doubt(2) }.
grade                        count_noun           KIND  { doubt(3) }.
fortnight                    count_noun           PERIOD.
basic                        gradable             GENERAL.
central                      simple_adjective     GENERAL.
comfortable                  gradable             GENERAL.
fair                         gradable             GENERAL  { doubt(2) }.
former                       identifier           GENERAL.
immediate                    gradable             GENERAL.
inferior                     gradable             GENERAL  { doubt(2) }.
powerful                     gradable             GENERAL.
proper                       gradable             GENERAL.
pure                         gradable             GENERAL.
successful                   gradable             GENERAL.
true                         gradable             GENERAL.
wrong                        gradable             GENERAL.
false                        gradable             GENERAL.
upper                        simple_adjective     GENERAL  { predicative = no }.
empty                        gradable             GENERAL.
distant                      gradable             GENERAL  { doubt(3) }.
outstanding                  gradable             GENERAL  { arg1 is TRADE|POLICY, doubt(2) }.
scant                        gradable             MAGNITUDE.
meager                       gradable             = scant.
meagre                       gradable             = scant.
slim                         gradable             MAGNITUDE.
sparse                       gradable             MAGNITUDE.
hefty                        gradable             = large_a.
bumper                       simple_adjective     MAGNITUDE  { predicative = no }.
stiff                        gradable             = intense.
busy                         gradable             MARKET_TONE.
"limit up"                   simple_adjective     MARKET_TONE  { before_noun = no }.
"limit down"                 simple_adjective     MARKET_TONE  { before_noun = no }.
limit-up                     simple_adjective     = limit_up.
limit-down                   simple_adjective     = limit_down.
"well tested"                simple_adjective     MARKET_TONE.
"lightly tested"             simple_adjective     MARKET_TONE.
afloat                       simple_adjective     PHYSICAL  { before_noun = no }.
plain                        classifier           plain_a: PHYSICAL  { doubt(2) }.
fancy                        classifier           PHYSICAL.
"thin fleshed"               simple_adjective     PHYSICAL.
thin-fleshed                 simple_adjective     = thin_fleshed.
clean                        classifier           PHYSICAL.
raw                          classifier           PHYSICAL.
crude                        classifier           PHYSICAL.
dead                         classifier           PHYSICAL.
"on hand"                    simple_adjective     PHYSICAL  { before_noun = no }.
eager                        gradable             CHARACTER.
careful                      gradable             = cautious.
anyway                       sentence_adverb      CONNECTIVE.
altogether                   adverb               CONNECTIVE.
"in instances"               adverb               CONNECTIVE.
"in some instances"          adverb               = in_instances.
"in some cases"              adverb               = in_instances.
"in spots"                   adverb               = in_instances.
shortly                      adverb               CONNECTIVE.
promptly                     adverb               CONNECTIVE.
twice                        final_adverb         MANNER.
here                         final_adverb         MANNER.
sooner                       final_adverb         MANNER.
"sooner than expected"       final_adverb         MANNER.
"earlier than expected"      final_adverb         = sooner_than_expected.
"sooner than normal"         final_adverb         MANNER.
"sooner than usual"          final_adverb         = sooner_than_normal.
"late in the session"        final_adverb         BASIS.
"late in the day"            final_adverb         = late_in_the_session.
"early in the session"       final_adverb         BASIS.
"early in the day"           final_adverb         = early_in_the_session.
"near the close"             final_adverb         BASIS.
"toward the close"           final_adverb         = near_the_close.
"towards the close"          final_adverb         = near_the_close.
"after the close"            final_adverb         BASIS.
"before the opening"         final_adverb         BASIS.
"before the open"            final_adverb         = before_the_opening.
"at midmorning"              final_adverb         BASIS.
"at mid-morning"             final_adverb         = at_midmorning.
"in featureless trade"       final_adverb         BASIS.
tonight                      time_phrase          TIME_POINT.
employ                       transitive           INCLUSION  { arg1 is AGENT|FACILITY }.
zloties                      unit_symbol          = zloty  { agr.num = pl, avoid(9) }.
disease                      count_noun           DISEASE.

% Moves and money
hike                         count_noun           = increase_n  < takes_in.
upswing                      count_noun           = increase_n.
runup                        count_noun           = increase_n.
run-up                       count_noun           = increase_n.
downswing                    count_noun           = decline_n.
pullback                     count_noun           = decline_n.
windfall                     count_noun           CIRCUMSTANCE.
foreclosure                  count_noun           CIRCUMSTANCE.
royalty                      count_noun           PRICE.
dividend                     count_noun           PRICE.
reimbursement                count_noun           PRICE.
debtor                       count_noun           PERSON.
auditor                      count_noun           PERSON.
Republican                   count_noun           PERSON.
Democrat                     count_noun           PERSON.
audit                        count_noun           INFORMATION.
magazine                     count_noun           INFORMATION.
editorial                    count_noun           INFORMATION.
basin                        count_noun           PLACE.
desert                       count_noun           PLACE.
mountain                     count_noun           PLACE.
peninsula                    count_noun           PLACE.
biannual                     time_adjective       TEMPORAL.
bi-annual                    time_adjective       = biannual.
fortnightly                  time_adjective       TEMPORAL.

%! format 1

% Helping

support                      transitive           INFLUENCE.
underpin                     transitive           = support.
sustain                      transitive           = support.
bolster                      transitive           = support.
buoy                         transitive           = support.
"lend* support"              prepositional        = support  { c1.marker = "to" }.
"prop* up"                   transitive           = support.
"shore* up"                  transitive           = support.
drive                        transitive           INFLUENCE.
lead                         transitive           = drive  { doubt(3) }.
pace                         transitive           = drive  { doubt(6) }.
stimulate                    transitive           INFLUENCE.
spur                         transitive           = stimulate.
favor                        transitive           favor_v: INFLUENCE.
favour                       transitive           = favor_v.
promote                      transitive           = favor_v.
foster                       transitive           = favor_v.
encourage                    transitive           INFLUENCE.
fuel                         transitive           fuel_v: INFLUENCE  { form("pr", "fueling"), form("ps3", "fueled"), form("pp", "fueled"), doubt(4) }.
fuel                         transitive           = fuel_v  { doubt(4) }.
help                         transitive           help_v: INFLUENCE  { doubt(3) }.
aid                          transitive           = help_v  { doubt(4) }.
assist                       transitive           = help_v.
facilitate                   transitive           INFLUENCE.
benefit                      transitive           benefit_v: INFLUENCE  { doubt(4) }.
revive                       transitive           INFLUENCE.
protect                      transitive           INFLUENCE.
shield                       transitive           = protect  { doubt(4) }.
safeguard                    transitive           = protect.
preserve                     transitive           preserve_v: INFLUENCE.
ensure                       transitive           INFLUENCE.
secure                       transitive           = ensure  { doubt(3) }.
guarantee                    transitive           guarantee_v: INFLUENCE  { doubt(3) }.
attract                      transitive           INFLUENCE.
relieve                      transitive           INFLUENCE.
alleviate                    transitive           = relieve.
ease                         transitive           = relieve  { doubt(3) }.
reassure                     transitive           INFLUENCE.
spare                        transitive           spare_v: INFLUENCE  { doubt(3) }.
balance                      transitive           balance_v: INFLUENCE  { doubt(6) }.
rebalance                    transitive           = balance_v.

% Hindering

limit                        transitive           limit_v: INFLUENCE.
cap                          transitive           = limit_v  { doubt(6) }.
constrain                    transitive           INFLUENCE.
restrict                     transitive           = constrain.
restrain                     transitive           = constrain.
dampen                       transitive           INFLUENCE.
curb                         transitive           = dampen.
contain                      transitive           = dampen  { arg2 is PRICE|CHANGE|DISEASE, doubt(-1) }.
"hold* back"                 transitive           = dampen.
inhibit                      transitive           = dampen.
damp                         transitive           = dampen  { doubt(4) }.
temper                       transitive           temper_v: INFLUENCE.
moderate                     transitive           = temper_v  { doubt(5) }.
mitigate                     transitive           INFLUENCE.
lessen                       transitive           = mitigate.
blunt                        transitive           = mitigate.
cushion                      transitive           = mitigate  { doubt(3) }.
soften                       transitive           = mitigate  { doubt(3) }.
hamper                       transitive           hamper_v: INFLUENCE.
hinder                       transitive           = hamper_v.
impede                       transitive           = hamper_v.
weigh                        prepositional        weigh_on: INFLUENCE  { c1.marker = "on" }.
pressure                     transitive           = weigh_on  { doubt(2) }.
"put* pressure"              prepositional        = weigh_on  { c1.marker = "on" }.
"put* downward pressure"     prepositional        = weigh_on  { c1.marker = "on" }.
squeeze                      transitive           = weigh_on  { doubt(2) }.
"weigh* down"                transitive           = weigh_on.
"drag* down"                 transitive           = weigh_on.
drag                         prepositional        = weigh_on  { c1.marker = "on" }.
hurt                         transitive           hurt_v: INFLUENCE.
harm                         transitive           = hurt_v  { doubt(2) }.
penalize                     transitive           = hurt_v.
penalise                     transitive           = hurt_v.
damage                       transitive           damage_v: INFLUENCE  { doubt(3) }.
impair                       transitive           INFLUENCE.
degrade                      transitive           = impair.
undermine                    transitive           INFLUENCE.
undercut                     transitive           = undermine.
disrupt                      transitive           INFLUENCE.
disturb                      transitive           = disrupt.
threaten                     transitive           INFLUENCE.
jeopardize                   transitive           INFLUENCE.
jeopardise                   transitive           = jeopardize.
compromise                   transitive           = jeopardize  { doubt(2) }.
discourage                   transitive           INFLUENCE.
deter                        transitive           = discourage.
delay                        transitive           delay_v: INFLUENCE  { doubt(2) }.
prevent                      transitive           INFLUENCE.
preclude                     transitive           = prevent.
block                        transitive           block_v: INFLUENCE  { doubt(6) }.
halt                         transitive           halt_v: INFLUENCE  { doubt(2) }.
stop                         transitive           = halt_v  { doubt(3) }.
interrupt                    transitive           INFLUENCE.
destroy                      transitive           INFLUENCE.
devastate                    transitive           INFLUENCE.
ravage                       transitive           = devastate.
aggravate                    transitive           INFLUENCE.
exacerbate                   transitive           = aggravate.
worsen                       transitive           = aggravate  { doubt(2) }.
accentuate                   transitive           INFLUENCE.
amplify                      transitive           = accentuate.
intensify                    transitive           = accentuate  { doubt(2) }.
heighten                     transitive           = accentuate.
destabilize                  transitive           INFLUENCE.
destabilise                  transitive           = destabilize.
unsettle                     transitive           = destabilize.
saturate                     transitive           INFLUENCE.
glut                         transitive           = saturate  { doubt(4) }.
paralyze                     transitive           INFLUENCE.
paralyse                     transitive           = paralyze.
cripple                      transitive           = paralyze.
worry                        transitive           worry_v: INFLUENCE  { doubt(2) }.
disappoint                   transitive           INFLUENCE.
surprise                     transitive           surprise_v: INFLUENCE  { doubt(4) }.

% Affecting

affect                       transitive           INFLUENCE.
impact                       transitive           = affect  { doubt(3) }.
hit                          transitive           hit_influence: INFLUENCE  { doubt(2) }.
strike                       transitive           = hit_influence  { doubt(5) }.
influence                    transitive           influence_v: INFLUENCE  { doubt(2) }.
determine                    transitive           INFLUENCE.
characterize                 transitive           INFLUENCE.
characterise                 transitive           = characterize.
mark                         transitive           = characterize  { doubt(5) }.
accompany                    transitive           INFLUENCE.
follow                       transitive           INFLUENCE.
precede                      transitive           INFLUENCE.

% Explaining

reflect                      transitive           CAUSATION  { form = finite|base|participle }.
reflect                      transitive           = reflect  { form = ing, avoid(-4), doubt(8) }.
mirror                       transitive           = reflect  { doubt(3) }.
result                       prepositional        result_in: CAUSATION  { c1.marker = "in" }.
translate                    prepositional        = result_in  { c1.marker = "into" }.
lead                         prepositional        lead_to: CAUSATION  { c1.marker = "to" }.
cause                        transitive           cause_v: CAUSATION  { doubt(2) }.
"bring* about"               transitive           = cause_v.
prompt                       transitive           prompt_v: CAUSATION  { doubt(2) }.
spark                        transitive           = prompt_v  { doubt(2) }.
trigger                      transitive           trigger_v: CAUSATION  { doubt(2) }.
create                       transitive           CAUSATION.
contribute                   prepositional        contribute_to: CAUSATION  { c1.marker = "to" }.
add                          prepositional        = contribute_to  { c1.marker = "to", doubt(2) }.
result                       prepositional        result_from: CAUSATION  { c1.marker = "from" }.
stem                         prepositional        stem_from: CAUSATION  { c1.marker = "from" }.
arise                        prepositional        = stem_from  { c1.marker = "from" }.
derive                       prepositional        = stem_from  { c1.marker = "from" }.
come                         prepositional        come_from: CAUSATION  { c1.marker = "from" }.
originate                    prepositional        = come_from  { c1.marker = "from" }.
explain                      transitive           CAUSATION.
account                      prepositional        = explain  { c1.marker = "for", arg2 is CHANGE }.
depend                       prepositional        depend_on: CAUSATION  { c1.marker = "on" }.
hinge                        prepositional        = depend_on  { c1.marker = "on" }.
rely                         prepositional        rely_on: CAUSATION  { c1.marker = "on" }.
rest                         prepositional        = rely_on  { c1.marker = "on", doubt(4) }.
point                        prepositional        point_to: CAUSATION  { c1.marker = "to" }.
portend                      transitive           = point_to.
"point* toward"              transitive           = point_to.
"point* towards"             transitive           = point_to.
signal                       transitive           = point_to  { form("pr", "signaling"), form("ps3", "signaled"), form("pp", "signaled"), doubt(3) }.
signal                       transitive           = point_to  { doubt(3) }.
indicate                     transitive           CAUSATION.
suggest                      transitive           CAUSATION.
confirm                      transitive           CAUSATION.
illustrate                   transitive           CAUSATION.
demonstrate                  transitive           = illustrate.
highlight                    transitive           highlight_v: CAUSATION  { doubt(2) }.
underline                    transitive           = highlight_v.
underscore                   transitive           = highlight_v.
mean                         transitive           mean_v: CAUSATION  { doubt(3) }.
require                      transitive           CAUSATION.
necessitate                  transitive           = require.
allow                        transitive           allow_t: CAUSATION  { doubt(3) }.
permit                       transitive           = allow_t  { doubt(4) }.
enable                       transitive           = allow_t  { doubt(3) }.
justify                      transitive           CAUSATION.
warrant                      transitive           = justify  { doubt(3) }.
assume                       transitive           CAUSATION.
presuppose                   transitive           = assume.
linked                       relating_adjective   CAUSATION  { c1.marker = "to" }.
related                      relating_adjective   = linked  { c1.marker = "to" }.
tied                         relating_adjective   = linked  { c1.marker = "to" }.
associated                   relating_adjective   = linked  { c1.marker = "with" }.
connected                    relating_adjective   = linked  { c1.marker = "with" }.
attributable                 relating_adjective   CAUSATION  { c1.marker = "to" }.
based                        relating_adjective   based_a: CAUSATION  { c1.marker = "on", doubt(9) }.
dependent                    relating_adjective   dependent_a: CAUSATION  { c1.marker = "on" }.
reliant                      relating_adjective   = dependent_a  { c1.marker = "on" }.
responsible                  relating_adjective   CAUSATION  { c1.marker = "for" }.
conducive                    relating_adjective   CAUSATION  { c1.marker = "to" }.
favorable                    relating_adjective   favorable_to: CAUSATION  { c1.marker = "to" }.
favorable                    relating_adjective   = favorable_to  { c1.marker = "for" }.
favourable                   relating_adjective   = favorable_to  { c1.marker = "to" }.
beneficial                   relating_adjective   = favorable_to  { c1.marker = "to" }.
unfavorable                  relating_adjective   unfavorable_to: CAUSATION  { c1.marker = "to" }.
unfavorable                  relating_adjective   = unfavorable_to  { c1.marker = "for" }.
unfavourable                 relating_adjective   = unfavorable_to  { c1.marker = "to" }.
detrimental                  relating_adjective   = unfavorable_to  { c1.marker = "to" }.
combined                     relating_adjective   combined_with: CAUSATION  { c1.marker = "with" }.
coupled                      relating_adjective   = combined_with  { c1.marker = "with", doubt(8) }.
derived                      relating_adjective   CAUSATION  { c1.marker = "from" }.
originating                  relating_adjective   = derived  { c1.marker = "from" }.

% Meeting a factor

respond                      prepositional        respond_to: RESPONSE  { c1.marker = "to" }.
react                        prepositional        = respond_to  { c1.marker = "to" }.
benefit                      prepositional        benefit_from: RESPONSE  { c1.marker = "from" }.
profit                       prepositional        = benefit_from  { c1.marker = "from", doubt(3) }.
"take* advantage"            prepositional        take_advantage_of: RESPONSE  { c1.marker = "of" }.
capitalize                   prepositional        = take_advantage_of  { c1.marker = "on" }.
face                         transitive           face_v: RESPONSE  { doubt(2) }.
confront                     transitive           = face_v.
suffer                       prepositional        suffer_from: RESPONSE  { c1.marker = "from" }.
adapt                        prepositional        adapt_to: RESPONSE  { c1.marker = "to" }.
adjust                       prepositional        = adapt_to  { c1.marker = "to", doubt(2) }.
resist                       transitive           RESPONSE.
withstand                    transitive           = resist.
encounter                    transitive           encounter_v: RESPONSE.
overcome                     transitive           RESPONSE.
avoid                        transitive           RESPONSE.
escape                       transitive           escape_v: RESPONSE  { doubt(2) }.
recover                      prepositional        recover_from: RESPONSE  { c1.marker = "from", doubt(4) }.
need                         transitive           need_v: RESPONSE  { doubt(3) }.
await                        transitive           RESPONSE.
wait                         prepositional        = await  { c1.marker = "for" }.
fear                         transitive           fear_v: RESPONSE  { doubt(3) }.
count                        prepositional        count_on: RESPONSE  { c1.marker = "on", doubt(2) }.
bank                         prepositional        = count_on  { c1.marker = "on", doubt(6) }.
ignore                       transitive           RESPONSE.
"shrug* off"                 transitive           = ignore.
subject                      relating_adjective   subject_a: RESPONSE  { c1.marker = "to", doubt(2) }.
exposed                      relating_adjective   RESPONSE  { c1.marker = "to" }.
vulnerable                   relating_adjective   RESPONSE  { c1.marker = "to" }.
sensitive                    relating_adjective   RESPONSE  { c1.marker = "to" }.
intended                     relating_adjective   RESPONSE  { c1.marker = "for" }.
destined                     relating_adjective   = intended  { c1.marker = "for" }.
earmarked                    relating_adjective   = intended  { c1.marker = "for" }.
devoted                      relating_adjective   RESPONSE  { c1.marker = "to" }.
dedicated                    relating_adjective   = devoted  { c1.marker = "to" }.
eligible                     relating_adjective   RESPONSE  { c1.marker = "for" }.
eligible                     simple_adjective     = eligible.

% What an outlook points to, and when it was made

"be* for"                    be_verb              be_for: CAUSATION  { arg1 is ESTIMATE, arg2 is not TIME }.
make                         transitive           make_estimate: ACTION  { arg2 is ESTIMATE }.

confronted                   relating_adjective   RESPONSE  { c1.marker = "with" }.
faced                        relating_adjective   = confronted  { c1.marker = "with" }.

%! format 1
% What is said, written, asked and intended.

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
claim                        count_noun           INFORMATION  { doubt(2) }.
"trade expectation"          count_noun           ESTIMATE  < many.
"trade estimate"             count_noun           ESTIMATE.
magazine                     count_noun           INFORMATION.
editorial                    count_noun           INFORMATION.
appeal                       count_noun           INFORMATION  < takes_for.
plea                         count_noun           = appeal  < takes_for.
"contract offer"             count_noun           INFORMATION.

% Saying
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
tell                         regular_verb         tell_that: COMMITMENT
    { subject = arg1, needs(c1, arg2), marked(c1, ""), c2[kind = clause, ref = arg3, optional = no] }.
learn                        saying_verb          SAYING.
suspect                      saying_verb          SAYING.
doubt                        saying_verb          doubt_v: SAYING.
write                        saying_verb          SAYING.
fear                         saying_verb          fear_trade: SAYING.

% Intending and urging
offer                        control_verb         offer_trade: INTENTION.
propose                      control_verb         propose_v: INTENTION.
vow                          control_verb         = undertake.
persuade                     persuading_verb      ENABLING.
convince                     persuading_verb      = persuade.
invite                       persuading_verb      ENABLING.
instruct                     persuading_verb      ENABLING.
pressure                     persuading_verb      pressure_v: ENABLING.
press                        persuading_verb      = pressure_v.
advise                       persuading_verb      ENABLING.
order                        persuading_verb      order_trade: ENABLING  { doubt(2) }.
tell                         persuading_verb      = order_trade.
decline                      control_verb         = refuse_v  { arg1 is AGENT, doubt(1) }.
rush                         control_verb         INTENTION.
hurry                        control_verb         = rush.

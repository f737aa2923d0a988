%! format 1
% Officials, politicians and the bodies that they serve.

% Bodies
department                   count_noun           government_department: ORGANISATION.
embassy                      count_noun           ORGANISATION.
"grain board"                count_noun           ORGANISATION.
customs                      plural_noun          ORGANISATION.
Commission                   the_name             the_Commission: ORGANISATION  { doubt(2) }.
"management committee"       count_noun           ORGANISATION.
"cereals management committee" count_noun           ORGANISATION.
"intervention board"         count_noun           ORGANISATION.
"intervention agency"        count_noun           = intervention_board.
"marketing board"            count_noun           ORGANISATION.
subcommittee                 count_noun           ORGANISATION.
panel                        count_noun           ORGANISATION.
delegation                   count_noun           ORGANISATION.
cabinet                      count_noun           ORGANISATION.
council                      count_noun           ORGANISATION.
board                        count_noun           ORGANISATION  { doubt(3) }.
bureau                       count_noun           ORGANISATION.
lobby                        count_noun           ORGANISATION.
"task force"                 count_noun           ORGANISATION.
"working group"              count_noun           = task_force.
"working party"              count_noun           = task_force.
subsidiary                   count_noun           ORGANISATION.
"joint venture"              count_noun           ORGANISATION.
consortium                   count_noun           ORGANISATION.
cartel                       count_noun           ORGANISATION.
daily                        count_noun           daily_n: ORGANISATION  { doubt(8) }.
"news agency"                count_noun           ORGANISATION.
radio                        count_noun           ORGANISATION.
press                        mass_noun            ORGANISATION  { doubt(3) }.
"coast guard"                count_noun           ORGANISATION.
"port authority"             count_noun           ORGANISATION.
treasury                     count_noun           ORGANISATION.
exchequer                    count_noun           = treasury.
team                         count_noun           ORGANISATION.
division                     count_noun           ORGANISATION  { doubt(2) }.
network                      count_noun           ORGANISATION.
"political party"            count_noun           ORGANISATION.
party                        count_noun           = political_party  { doubt(3) }.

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
critic                       count_noun           PERSON.
opponent                     count_noun           PERSON.
supporter                    count_noun           PERSON.
proponent                    count_noun           = supporter.
backer                       count_noun           = supporter.
peasant                      count_noun           TRADER.
applicant                    count_noun           PERSON.
lawyer                       count_noun           PERSON.
attorney                     count_noun           = lawyer.
ally                         count_noun           PERSON.
winner                       count_noun           PERSON.
loser                        count_noun           PERSON.
"government source"          count_noun           PERSON.
"market source"              count_noun           PERSON.
he                           pronoun              = pronoun
    { agr.num = sg, nominative = yes, sem[number = singular, definiteness = definite], avoid(20) }.
Republican                   count_noun           PERSON.
Democrat                     count_noun           PERSON.
agent                        count_noun           PERSON.
officer                      count_noun           PERSON.

% Their fields
protectionist                classifier           SECTORAL.
diplomatic                   classifier           SECTORAL.
ministerial                  classifier           SECTORAL.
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
parliamentary                classifier           SECTORAL.
congressional                classifier           SECTORAL.

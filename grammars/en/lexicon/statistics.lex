%! format 1

% Reports and statistics

report                       count_noun           INFORMATION  < takes_on  { compounds = no }.
survey                       count_noun           INFORMATION  < takes_of.
census                       count_noun           INFORMATION.
study                        count_noun           INFORMATION  < takes_on.
analysis                     count_noun           INFORMATION  < takes_of.
review                       count_noun           INFORMATION  < takes_of  { doubt(3) }.
statistics                   plural_noun          INFORMATION  < takes_on.
statistic                    count_noun           INFORMATION  < takes_on.
information                  mass_noun            INFORMATION  < takes_on.
news                         mass_noun            INFORMATION  < takes_on.
indication                   count_noun           INFORMATION  < takes_of.
sign                         count_noun           INFORMATION  < takes_of  { doubt(3) }.
signal                       count_noun           INFORMATION  < takes_of  { doubt(3) }.
evidence                     mass_noun            INFORMATION  < takes_of.
table                        count_noun           INFORMATION  { doubt(4) }.
chart                        count_noun           INFORMATION.
graph                        count_noun           = chart.
map                          count_noun           INFORMATION.
list                         count_noun           INFORMATION  < takes_of.
summary                      count_noun           INFORMATION  < takes_of.
overview                     count_noun           INFORMATION  < takes_of.
highlights                   plural_noun          INFORMATION.
introduction                 count_noun           INFORMATION.
conclusion                   count_noun           INFORMATION  < takes_of.
note                         count_noun           INFORMATION  < takes_on  { doubt(3) }.
footnote                     count_noun           INFORMATION.
appendix                     count_noun           INFORMATION.
annex                        count_noun           = appendix.
chapter                      count_noun           INFORMATION.
page                         count_noun           INFORMATION  < on_place.
section                      count_noun           INFORMATION.
paragraph                    count_noun           INFORMATION.
definition                   count_noun           INFORMATION  < takes_of.
methodology                  count_noun           INFORMATION.
method                       count_noun           INFORMATION.
source                       count_noun           INFORMATION  < takes_of.
sample                       count_noun           INFORMATION  < takes_of.
questionnaire                count_noun           INFORMATION.
series                       plural_noun          INFORMATION  < takes_of.
"time series"                plural_noun          INFORMATION.
database                     count_noun           INFORMATION.
model                        count_noun           INFORMATION.
publication                  count_noun           INFORMATION  < takes_of.
release                      count_noun           = publication  < takes_of.
edition                      count_noun           INFORMATION  < takes_of.
version                      count_noun           INFORMATION  < takes_of.
bulletin                     count_noun           INFORMATION  < takes_on.
newsletter                   count_noun           = bulletin  < takes_on.
"press release"              count_noun           INFORMATION  < takes_on.
"news release"               count_noun           = press_release  < takes_on.
statement                    count_noun           INFORMATION  < takes_on.
announcement                 count_noun           INFORMATION  < takes_of.
notice                       count_noun           INFORMATION.
comment                      count_noun           INFORMATION  < takes_on.
remark                       count_noun           = comment  < takes_on.
opinion                      count_noun           INFORMATION  < takes_on.
view                         count_noun           = opinion  < takes_on.
document                     count_noun           INFORMATION  < takes_on.
article                      count_noun           INFORMATION  < takes_on.
newspaper                    count_noun           INFORMATION.
letter                       count_noun           INFORMATION.
message                      count_noun           INFORMATION.
rumor                        count_noun           INFORMATION  < takes_of.
rumour                       count_noun           = rumor  < takes_of.
detail                       count_noun           INFORMATION  < takes_on.
"balance sheet"              count_noun           INFORMATION  < also_for.
"supply and use balance"     count_noun           = balance_sheet  < also_for.
"supply and demand balance"  count_noun           = balance_sheet  < also_for.
"supply balance"             count_noun           = balance_sheet  < also_for.
breakdown                    count_noun           INFORMATION  < takes_of.
comparison                   count_noun           INFORMATION  < takes_of.
ranking                      count_noun           INFORMATION  < takes_of.
error                        count_noun           INFORMATION  < takes_in.
"margin* of error"           count_noun           RATE.
"standard error"             count_noun           RATE.
rounding                     mass_noun            ACTIVITY.
observation                  count_noun           INFORMATION  < takes_on.
finding                      count_noun           INFORMATION  < takes_of.
explanation                  count_noun           INFORMATION  < takes_for.
confirmation                 count_noun           INFORMATION  < takes_of.
recommendation               count_noun           INFORMATION  < takes_on.
warning                      count_noun           INFORMATION  < takes_on.
question                     count_noun           INFORMATION  < takes_on.
response                     count_noun           INFORMATION  < takes_of.
answer                       count_noun           = response  < takes_of  { doubt(3) }.
example                      count_noun           INFORMATION  < takes_of.
schedule                     count_noun           INFORMATION.
calendar                     count_noun           = schedule.
timetable                    count_noun           = schedule.
research                     mass_noun            INFORMATION  < takes_on.
speech                       count_noun           INFORMATION  < takes_on.
debate                       count_noun           ACTIVITY  < takes_on.
discussion                   count_noun           = debate  < takes_on.
"data to date"               plural_noun          INFORMATION  < takes_on.
"market report"              count_noun           INFORMATION.
"export prospects"           plural_noun          ESTIMATE  < takes_for.
"export outlook"             count_noun           = export_prospects  < takes_for.
"production and hatchery data" plural_noun          INFORMATION.
"hatchery and production data" plural_noun          = production_and_hatchery_data.
"outlying forecast"          count_noun           ESTIMATE  < many.

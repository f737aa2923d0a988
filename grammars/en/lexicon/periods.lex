%! format 1

% Periods

"second half"                count_noun           PERIOD  < takes_of.
"2nd half"                   count_noun           = second_half  < takes_of.
"latter half"                count_noun           = second_half  < takes_of.
"1st half"                   count_noun           = first_half  < takes_of.
Q1                           proper_name          = first_quarter.
"second quarter"             count_noun           PERIOD  < takes_of.
"third quarter"              count_noun           PERIOD  < takes_of.
"fourth quarter"             count_noun           PERIOD  < takes_of.
half-year                    count_noun           PERIOD  < takes_of.
period                       count_noun           PERIOD  < not_before_nouns.
"time period"                count_noun           = period  < takes_of.
decade                       count_noun           PERIOD  < takes_of.
century                      count_noun           PERIOD  < takes_of.
"fiscal year"                count_noun           PERIOD.
fiscal                       mass_noun            = fiscal_year  { c1[marker = "", optional = no], arg1 is YEAR, avoid(9) }.
calendar                     mass_noun            = calendar_year  { c1[marker = "", optional = no], arg1 is YEAR, avoid(9) }.
"financial year"             count_noun           = fiscal_year.
"calendar year"              count_noun           PERIOD.
"leap year"                  count_noun           PERIOD  < takes_of.
cycle                        count_noun           PERIOD.
phase                        count_noun           PERIOD  < takes_of.
stage                        count_noun           PERIOD  < at_time, takes_of.
time                         count_noun           PERIOD  < not_before_nouns, at_time, takes_of { doubt(4) }.
session                      count_noun           PERIOD.
"trading session"            count_noun           = session.
"holiday season"             count_noun           PERIOD  < takes_of.
"holiday period"             count_noun           = holiday_season  < takes_of.
"year-end holidays"          plural_noun          = holiday_season  < takes_of.
"school holidays"            plural_noun          PERIOD  < takes_of.
"school vacation"            plural_noun          = school_holidays  < takes_of.
vacation                     count_noun           PERIOD  < takes_of.
"grilling season"            count_noun           PERIOD  < takes_of.
"barbecue season"            count_noun           = grilling_season  < takes_of.
"reference period"           count_noun           PERIOD  < takes_of.
"base period"                count_noun           = reference_period  < takes_of.
"transition period"          count_noun           PERIOD  < takes_of.
"transitional period"        count_noun           = transition_period  < takes_of.
future                       count_noun           future_n: PERIOD  < takes_of  { doubt(3) }.
past                         count_noun           past_n: PERIOD  < takes_of  { doubt(3) }.
"market year"                count_noun           = season.

% Seasons

spring                       count_noun           PERIOD  < takes_of.
spring                       mass_noun            = spring  { compounds = no, c1[marker = "", variant = "-"], doubt(1) }.
summer                       count_noun           PERIOD  < takes_of.
summer                       mass_noun            = summer  { compounds = no, c1[marker = "", variant = "-"], doubt(1) }.
fall                         count_noun           autumn: PERIOD  < takes_of.
fall                         mass_noun            = autumn  { compounds = no, c1[marker = "", variant = "-"], doubt(1) }.
autumn                       count_noun           = autumn  < takes_of.
autumn                       mass_noun            = autumn  { compounds = no, c1[marker = "", variant = "-"], doubt(1) }.
winter                       count_noun           PERIOD  < takes_of.
winter                       mass_noun            = winter  { compounds = no, c1[marker = "", variant = "-"], doubt(1) }.

% Parts of a period

middle                       count_noun           PHASE  { when = "in" }.
"mid -"                      phase_name           = middle  { avoid(-4) }.
mid                          phase_name           = middle.
remainder                    count_noun           PHASE  < takes_of.
rest                         count_noun           = remainder  < takes_of  { doubt(3) }.
start                        count_noun           = beginning  < takes_of, at_time.
outset                       count_noun           = beginning  < takes_of, at_time.
"early part"                 count_noun           = beginning  < takes_of.
"late part"                  count_noun           = end  < takes_of.
"latter part"                count_noun           = end  < takes_of.
"later part"                 count_noun           = end  < takes_of.
"first part"                 count_noun           PHASE  < takes_of.
"second part"                count_noun           PHASE  < takes_of.
approach                     count_noun           PHASE  < takes_of, at_time { doubt(4) }.

% Parts of a period that need no complement

year-end                     mass_noun            PERIOD  < at_time.
yearend                      mass_noun            = year-end  < at_time.
midyear                      mass_noun            PERIOD  < at_time.
mid-year                     mass_noun            = midyear  < at_time.
month-end                    mass_noun            PERIOD  < at_time.
midweek                      mass_noun            PERIOD  < at_time.
mid-week                     mass_noun            = midweek  < at_time.
midsession                   mass_noun            PERIOD  < at_time.
mid-session                  mass_noun            = midsession  < at_time.
midday                       mass_noun            PERIOD  < at_time.
noon                         mass_noun            = midday  < at_time.

% Ordinals

second                       identifier           TEMPORAL.
third                        identifier           TEMPORAL.
fourth                       identifier           TEMPORAL.
fifth                        identifier           TEMPORAL.
sixth                        identifier           TEMPORAL.
seventh                      identifier           TEMPORAL.
eighth                       identifier           TEMPORAL.
ninth                        identifier           TEMPORAL.
tenth                        identifier           TEMPORAL.
eleventh                     identifier           TEMPORAL.
twelfth                      identifier           TEMPORAL.

% Adjectives of time

next                         identifier           TEMPORAL.
past                         identifier           = last.
latest                       identifier           TEMPORAL.
preceding                    identifier           = previous.
prior                        identifier           = previous.
earlier                      time_adjective       TEMPORAL  { predicative = no, arg1 is not FLOW|ACTIVITY }.
following                    identifier           TEMPORAL.
subsequent                   time_adjective       TEMPORAL  { predicative = no }.
later                        time_adjective       = subsequent  { predicative = no }.
outlying                     time_adjective       = subsequent  { predicative = no }.
coming                       identifier           TEMPORAL.
upcoming                     identifier           = coming.
forthcoming                  identifier           = coming.
recent                       time_adjective       TEMPORAL.
present                      time_adjective       = current  { predicative = no }.
yearly                       time_adjective       = annual  { predicative = no }.
monthly                      time_adjective       TEMPORAL  { predicative = no }.
weekly                       time_adjective       TEMPORAL  { predicative = no }.
daily                        time_adjective       TEMPORAL  { predicative = no }.
quarterly                    time_adjective       TEMPORAL  { predicative = no }.
semiannual                   time_adjective       TEMPORAL.
semi-annual                  time_adjective       = semiannual.
half-yearly                  time_adjective       = semiannual.
five-year                    time_adjective       TEMPORAL  { predicative = no }.
ten-year                     time_adjective       TEMPORAL  { predicative = no }.
three-year                   time_adjective       TEMPORAL  { predicative = no }.
multiyear                    time_adjective       TEMPORAL.
multi-year                   time_adjective       = multiyear.
consecutive                  time_adjective       TEMPORAL  { predicative = no }.
straight                     time_adjective       = consecutive  { predicative = no }.
successive                   time_adjective       TEMPORAL  { predicative = no }.
seasonal                     time_adjective       TEMPORAL.
historical                   time_adjective       TEMPORAL  { arg1 is not WEATHER|CHANGE }.
historic                     time_adjective       = historical.
future                       time_adjective       TEMPORAL  { predicative = no }.
initial                      time_adjective       TEMPORAL  { predicative = no }.
final                        time_adjective       TEMPORAL.
preliminary                  time_adjective       TEMPORAL.
provisional                  time_adjective       TEMPORAL.
interim                      time_adjective       = provisional.
temporary                    time_adjective       TEMPORAL.
permanent                    time_adjective       TEMPORAL.
early                        time_adjective       TEMPORAL.
late                         gradable             TEMPORAL  { stacks = dated, gives = specified }.
short-term                   time_adjective       TEMPORAL.
near-term                    time_adjective       = short-term.
medium-term                  time_adjective       TEMPORAL.
long-term                    time_adjective       TEMPORAL.
longer-term                  time_adjective       = long-term.

% Occasions

time                         count_noun           time_occasion: OCCASION  < not_before_nouns  { doubt(4) }.

% Numbered weeks

"week <label>"               proper_name          week_number: PERIOD.

% Of the seasons

summer                       time_adjective       summer_a: TEMPORAL  { doubt(8), predicative = no }.
winter                       time_adjective       winter_a: TEMPORAL  { doubt(8), predicative = no }.
spring                       time_adjective       spring_a: TEMPORAL  { doubt(8), predicative = no }.
fall                         time_adjective       autumn_a: TEMPORAL  { doubt(8), predicative = no }.

% Periods as adjectives

season-average               sum_adjective        TEMPORAL  { predicative = no }.
end-of-year                  time_adjective       TEMPORAL  { predicative = no }.
late-year                    time_adjective       = end-of-year  { predicative = no }.
early-season                 time_adjective       TEMPORAL  { predicative = no }.

% Whole years and seasons

"all of"                     phase_name           all_of_year: PHASE  { arg1 is YEAR }.
"the whole of"               phase_name           = all_of_year  { arg1 is YEAR }.
"full-year"                  phase_name           = all_of_year  { arg1 is YEAR }.
"summer season"              count_noun           PERIOD.
"winter season"              count_noun           PERIOD.
late-season                  time_adjective       TEMPORAL  { predicative = no }.
"summer month"               count_noun           PERIOD.
"winter month"               count_noun           PERIOD.
"second half* of the season" count_noun           PERIOD.
"second half* of the marketing year" count_noun           = second_half_of_the_season.
"first half* of the season"  count_noun           PERIOD.
"first half* of the marketing year" count_noun           = first_half_of_the_season.
early-year                   time_adjective       TEMPORAL  { predicative = no }.
"lockdown period"            count_noun           PERIOD .

%! format 1

% Months

January                      month_name           MONTH.
February                     month_name           MONTH.
March                        month_name           MONTH.
April                        month_name           MONTH.
May                          month_name           MONTH.
June                         month_name           MONTH.
July                         month_name           MONTH.
August                       month_name           MONTH.
September                    month_name           MONTH.
October                      month_name           MONTH.
November                     month_name           MONTH.
December                     month_name           MONTH.

% Days

Saturday                     count_noun           DAY  < on_time.
weekday                      count_noun           DAY  < on_time.
holiday                      count_noun           DAY  < on_time.

% Fixed by the date of the report

"last week"                  time_phrase          lastweek: TIME_POINT.
"last month"                 time_phrase          TIME_POINT.
"a month ago"                time_phrase          = last_month.
"last year"                  time_phrase          TIME_POINT.
"a year ago"                 time_phrase          = last_year.
"this month"                 time_phrase          TIME_POINT.

% Periods

year                         count_noun           year_period: PERIOD.
month                        count_noun           PERIOD  < takes_of.
week                         count_noun           PERIOD  < takes_of.
quarter                      count_noun           PERIOD  < takes_of.
"first half"                 count_noun           PERIOD  < takes_of.
"first quarter"              count_noun           PERIOD  < takes_of.
season                       count_noun           PERIOD.
"marketing year"             count_noun           = season.
"crop year"                  count_noun           = season.
end                          count_noun           PHASE  < takes_of, at_time.
late                         phase_name           = end.
beginning                    count_noun           PHASE  < takes_of, at_time.
early                        phase_name           = beginning.

% Adjectives and adverbs

previous                     identifier           TEMPORAL.
first                        identifier           TEMPORAL.
last                         identifier           TEMPORAL.
annual                       time_adjective       TEMPORAL.
current                      time_adjective       TEMPORAL.
"year on year"               final_adverb         REFERENCE_PERIOD.
"year over year"             final_adverb         = year_on_year.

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

year                         count_noun           year_period: PERIOD  < not_before_nouns.
month                        count_noun           PERIOD  < not_before_nouns, takes_of.
week                         count_noun           PERIOD  < not_before_nouns, takes_of.
quarter                      count_noun           PERIOD  < not_before_nouns, takes_of.
"first half"                 count_noun           PERIOD  < takes_of.
"first quarter"              count_noun           PERIOD  < takes_of.
season                       count_noun           PERIOD  < not_before_nouns.
"marketing year"             count_noun           = season.
"crop year"                  count_noun           = season.
end                          count_noun           PHASE  < takes_of, at_time.
late                         phase_name           = end.
beginning                    count_noun           PHASE  < takes_of, at_time.
early                        phase_name           = beginning.

% Adjectives and adverbs

previous                     identifier           TEMPORAL.
previous      time_adjective  = previous  { predicative = no, subject.number = plural, avoid(-4), doubt(1) }.
first                        identifier           TEMPORAL.
last                         identifier           TEMPORAL.
annual                       time_adjective       TEMPORAL  { predicative = no }.
current                      time_adjective       TEMPORAL  { predicative = no }.
"year on year"               final_adverb         REFERENCE_PERIOD.
"year over year"             final_adverb         = year_on_year.

% Abbreviated months

"Jan."                       month_name           = January.
Jan                          month_name           = January.
"Feb."                       month_name           = February.
Feb                          month_name           = February.
"Mar."                       month_name           = March.
"Apr."                       month_name           = April.
Apr                          month_name           = April.
"Jul."                       month_name           = July.
"Aug."                       month_name           = August.
Aug                          month_name           = August.
"Sept."                      month_name           = September.
"Sep."                       month_name           = September.
Sept                         month_name           = September.
"Oct."                       month_name           = October.
Oct                          month_name           = October.
"Nov."                       month_name           = November.
Nov                          month_name           = November.
"Dec."                       month_name           = December.
Dec                          month_name           = December.

% Named days and feasts

Monday                       proper_name          DAY  < on_time.
Tuesday                      proper_name          DAY  < on_time.
Wednesday                    proper_name          DAY  < on_time.
Thursday                     proper_name          DAY  < on_time.
Friday                       proper_name          DAY  < on_time.
Saturday                     proper_name          Saturday_name: DAY  < on_time.
Sunday                       proper_name          DAY  < on_time.
Easter                       proper_name          DAY  < at_time.
Christmas                    proper_name          DAY  < at_time.
Thanksgiving                 proper_name          DAY  < at_time.
"Labor Day"                  proper_name          DAY  < on_time.
"Labour Day"                 proper_name          = Labor_Day  < on_time.
"New Year's Day"             proper_name          DAY  < on_time.
"Memorial Day"               proper_name          DAY  < on_time.
"Independence Day"           proper_name          DAY  < on_time.
"Good Friday"                proper_name          DAY  < on_time.
"Lunar New Year"             the_name             DAY  < at_time.
"Chinese New Year"           the_name             = Lunar_New_Year  < at_time.
"Eid al-Adha"                proper_name          DAY  < at_time.
Ramadan                      proper_name          DAY  { when = "during" }.
Lent                         proper_name          DAY  { when = "during" }.
day                          count_noun           day_n: DAY  < not_before_nouns, on_time.
"working day"                count_noun           DAY  < on_time.
"business day"               count_noun           = working_day  < on_time.
workday                      count_noun           = working_day  < on_time.
"slaughter day"              count_noun           DAY  < on_time.
date                         count_noun           date_n: DAY  < on_time.
deadline                     count_noun           DAY  < at_time.
weekend                      count_noun           DAY  < on_time.
morning                      count_noun           DAY.
afternoon                    count_noun           DAY.
evening                      count_noun           DAY.
night                        count_noun           DAY  < on_time.
eve                          count_noun           DAY  < takes_of, on_time.


% Auction reports are often all in lower case.
monday                       proper_name          = Monday  < on_time { avoid(9) }.
tuesday                      proper_name          = Tuesday  < on_time { avoid(9) }.
wednesday                    proper_name          = Wednesday  < on_time { avoid(9) }.
thursday                     proper_name          = Thursday  < on_time { avoid(9) }.
friday                       proper_name          = Friday  < on_time { avoid(9) }.
saturday                     proper_name          = Saturday  < on_time { avoid(9) }.
sunday                       proper_name          = Sunday  < on_time { avoid(9) }.
january                      month_name           = January  { avoid(9) }.
february                     month_name           = February  { avoid(9) }.
april                        month_name           = April  { avoid(9) }.
june                         month_name           = June  { avoid(9) }.
july                         month_name           = July  { avoid(9) }.
august                       month_name           = August  { avoid(9) }.
september                    month_name           = September  { avoid(9) }.
october                      month_name           = October  { avoid(9) }.
november                     month_name           = November  { avoid(9) }.
december                     month_name           = December  { avoid(9) }.

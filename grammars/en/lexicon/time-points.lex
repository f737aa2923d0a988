%! format 1

% Fixed by the date of the report

today                        time_phrase          TIME_POINT.
yesterday                    time_phrase          TIME_POINT.
tomorrow                     time_phrase          TIME_POINT.
"this week"                  time_phrase          TIME_POINT.
"this year"                  time_phrase          TIME_POINT.
"this morning"               time_phrase          TIME_POINT.
"this afternoon"             time_phrase          TIME_POINT.
"last night"                 time_phrase          TIME_POINT.
"next week"                  time_phrase          TIME_POINT.
"next month"                 time_phrase          TIME_POINT.
"next year"                  time_phrase          TIME_POINT.
"last quarter"               time_phrase          TIME_POINT  { doubt(4) }.
"next quarter"               time_phrase          TIME_POINT.
"last season"                time_phrase          TIME_POINT.
"next season"                time_phrase          TIME_POINT.
"last spring"                time_phrase          TIME_POINT.
"last summer"                time_phrase          TIME_POINT.
"last fall"                  time_phrase          TIME_POINT.
"last autumn"                time_phrase          = last_fall.
"last winter"                time_phrase          TIME_POINT.
"next spring"                time_phrase          TIME_POINT.
"next summer"                time_phrase          TIME_POINT.
"next fall"                  time_phrase          TIME_POINT.
"next autumn"                time_phrase          = next_fall.
"next winter"                time_phrase          TIME_POINT.
"last Monday"                time_phrase          TIME_POINT.
"last Tuesday"               time_phrase          TIME_POINT.
"last Wednesday"             time_phrase          TIME_POINT.
"last Thursday"              time_phrase          TIME_POINT.
"last Friday"                time_phrase          TIME_POINT.
"a year earlier"             time_phrase          TIME_POINT.
"one year earlier"           time_phrase          = a_year_earlier.
"a year before"              time_phrase          = a_year_earlier.
"the year before"            time_phrase          = a_year_earlier.
year-earlier                 mass_noun            = a_year_earlier  { sem.definiteness = definite, avoid(30) }.
"a month earlier"            time_phrase          TIME_POINT.
"one month earlier"          time_phrase          = a_month_earlier.
"the month before"           time_phrase          = a_month_earlier.
month-earlier                mass_noun            = a_month_earlier  { sem.definiteness = definite, avoid(30) }.
"a week earlier"             time_phrase          TIME_POINT.
"one week earlier"           time_phrase          = a_week_earlier.
"the week before"            time_phrase          = a_week_earlier.
week-earlier                 mass_noun            = a_week_earlier  { sem.definiteness = definite, avoid(30) }.
"a year later"               time_phrase          TIME_POINT.
"one year later"             time_phrase          = a_year_later.
"a month later"              time_phrase          TIME_POINT.
"a week later"               time_phrase          TIME_POINT.
"the day before"             time_phrase          TIME_POINT.
"the next day"               time_phrase          TIME_POINT.
"the following day"          time_phrase          = the_next_day.
"later this year"            time_phrase          TIME_POINT.
"later in the year"          time_phrase          = later_this_year.
"earlier this year"          time_phrase          TIME_POINT.
"earlier in the year"        time_phrase          = earlier_this_year.
"earlier this week"          time_phrase          TIME_POINT.
"earlier in the week"        time_phrase          = earlier_this_week.
"earlier this month"         time_phrase          TIME_POINT.
"earlier in the month"       time_phrase          = earlier_this_month.
"this time last year"        time_phrase          TIME_POINT.
"last year at this time"     time_phrase          = this_time_last_year.
"the same time last year"    time_phrase          = this_time_last_year.
"at this time last year"     time_phrase          = this_time_last_year.
"one year ago"               time_phrase          = last_year.
year-ago                     mass_noun            = last_year  { sem.definiteness = definite, avoid(30) }.
"one month ago"              time_phrase          = last_month.
month-ago                    mass_noun            = last_month  { sem.definiteness = definite, avoid(30) }.
"a week ago"                 time_phrase          = lastweek.
"one week ago"               time_phrase          = lastweek.
week-ago                     mass_noun            = lastweek  { sem.definiteness = definite, avoid(30) }.

% Against an earlier period, or over a running one

"on the year"                final_adverb         = year_on_year.
"year to year"               final_adverb         = year_on_year.
"month on month"             final_adverb         REFERENCE_PERIOD.
"month over month"           final_adverb         = month_on_month.
"on the month"               final_adverb         = month_on_month.
"month to month"             final_adverb         = month_on_month.
"week on week"               final_adverb         REFERENCE_PERIOD.
"week over week"             final_adverb         = week_on_week.
"on the week"                final_adverb         = week_on_week.
"quarter on quarter"         final_adverb         REFERENCE_PERIOD.
"quarter over quarter"       final_adverb         = quarter_on_quarter.
"to date"                    final_adverb         REFERENCE_PERIOD  { target is not SITUATION }.
"to date"                    final_adverb         = to_date  { target is SITUATION, doubt(10), avoid(-4) }.
"so far"                     final_adverb         = to_date.
"thus far"                   final_adverb         = to_date.
"year to date"               final_adverb         REFERENCE_PERIOD.
"so far this year"           final_adverb         = year_to_date.
"so far this marketing year" final_adverb         REFERENCE_PERIOD.
"so far this season"         final_adverb         = so_far_this_marketing_year.
"for the year to date"       final_adverb         = year_to_date.
cumulatively                 final_adverb         REFERENCE_PERIOD.
"on a cumulative basis"      final_adverb         = cumulatively.
"in the short term"          final_adverb         REFERENCE_PERIOD.
"in the near term"           final_adverb         = in_the_short_term.
"in the short run"           final_adverb         = in_the_short_term.
"over the short term"        final_adverb         = in_the_short_term.
"in the medium term"         final_adverb         REFERENCE_PERIOD.
"over the medium term"       final_adverb         = in_the_medium_term.
"in the long term"           final_adverb         REFERENCE_PERIOD.
"in the long run"            final_adverb         = in_the_long_term.
"over the long term"         final_adverb         = in_the_long_term.
"in the longer term"         final_adverb         = in_the_long_term.
"for the first time"         final_adverb         REFERENCE_PERIOD.
"for the second time"        final_adverb         REFERENCE_PERIOD.
"for the third time"         final_adverb         REFERENCE_PERIOD.
"on record"                  final_adverb         REFERENCE_PERIOD  { doubt(4) }.
"for the time being"         final_adverb         REFERENCE_PERIOD.
"for now"                    final_adverb         = for_the_time_being.
"for the moment"             final_adverb         = for_the_time_being.
"at this stage"              final_adverb         REFERENCE_PERIOD.
"at this point"              final_adverb         = at_this_stage.
"at this time of year"       final_adverb         REFERENCE_PERIOD.
"at this time of the year"   final_adverb         = at_this_time_of_year.
"for the year as a whole"    final_adverb         REFERENCE_PERIOD.
"for the full year"          final_adverb         = for_the_year_as_a_whole.
"for the season as a whole"  final_adverb         REFERENCE_PERIOD.

% Adverbs of time

now                          adverb               CONNECTIVE.
currently                    adverb               CONNECTIVE.
presently                    adverb               = currently.
"at present"                 sentence_adverb      = currently.
already                      adverb               CONNECTIVE.
recently                     adverb               CONNECTIVE.
lately                       adverb               = recently.
previously                   adverb               CONNECTIVE.
formerly                     adverb               = previously.
then                         adverb               CONNECTIVE.
subsequently                 adverb               = then.
afterwards                   sentence_adverb      = then.
thereafter                   final_adverb         = then.
"at the time"                final_adverb         CONNECTIVE.
soon                         adverb               CONNECTIVE.
immediately                  adverb               CONNECTIVE.
provisionally                adverb               CONNECTIVE.
seasonally                   adverb               CONNECTIVE.
"in the future"              final_adverb         CONNECTIVE.
"in future"                  final_adverb         = in_the_future.
"in the past"                final_adverb         CONNECTIVE.
annually                     final_adverb         REFERENCE_PERIOD.
"per annum"                  final_adverb         = annually.
overnight                    final_adverb         REFERENCE_PERIOD.
later                        time_phrase          TIME_POINT  { doubt(4) }.
earlier                      time_phrase          earlier_time_point: TIME_POINT  { doubt(4) }.
"in recent years"            final_adverb         REFERENCE_PERIOD.
"over recent years"          final_adverb         = in_recent_years.
"in the last few years"      final_adverb         = in_recent_years.
"over the last few years"    final_adverb         = in_recent_years.
"in recent months"           final_adverb         REFERENCE_PERIOD.
"over recent months"         final_adverb         = in_recent_months.
"in the last few months"     final_adverb         = in_recent_months.
"in recent weeks"            final_adverb         REFERENCE_PERIOD.
"over recent weeks"          final_adverb         = in_recent_weeks.
"in the last few weeks"      final_adverb         = in_recent_weeks.
"each year"                  final_adverb         REFERENCE_PERIOD.
"every year"                 final_adverb         = each_year.
"each month"                 final_adverb         REFERENCE_PERIOD.
"every month"                final_adverb         = each_month.
"in coming quarters"         final_adverb         REFERENCE_PERIOD.
"in the coming quarters"     final_adverb         = in_coming_quarters.
"in coming months"           final_adverb         REFERENCE_PERIOD.
"in the coming months"       final_adverb         = in_coming_months.
"at the end of the season"   final_adverb         at_season_end: REFERENCE_PERIOD  { doubt(20) }.
"also year on year"          final_adverb         REFERENCE_PERIOD.
"for the first time this year" final_adverb         REFERENCE_PERIOD.
"on a five-year average"     final_adverb         REFERENCE_PERIOD.
"in coming weeks"            final_adverb         REFERENCE_PERIOD.
"in the coming weeks"        final_adverb         = in_coming_weeks.
"over the coming weeks"      final_adverb         = in_coming_weeks.
"since then"                 final_adverb         REFERENCE_PERIOD.
"at this early stage of the season" final_adverb         REFERENCE_PERIOD.
"early in the year"          final_adverb         REFERENCE_PERIOD  { doubt(2) }.
"early in the season"        final_adverb         REFERENCE_PERIOD  { doubt(2) }.
"so far this quarter"        final_adverb         REFERENCE_PERIOD.
"thus far in the quarter"    final_adverb         = so_far_this_quarter.
"to date in the quarter"     final_adverb         = so_far_this_quarter.

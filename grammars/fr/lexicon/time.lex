%! format 1

% Months

janvier                      month_name           MONTH.
février                      month_name           MONTH.
mars                         month_name           MONTH.
avril                        month_name           MONTH.
mai                          month_name           MONTH.
juin                         month_name           MONTH.
juillet                      month_name           MONTH.
août                         month_name           MONTH.
septembre                    month_name           MONTH.
octobre                      month_name           MONTH.
novembre                     month_name           MONTH.
décembre                     month_name           MONTH.

% Days

samedi                       count_noun           DAY  < bare_time.
"jour de semaine"            count_noun           DAY  < bare_time.
"jour* férié*"               count_noun           DAY  < bare_time.

% Fixed by the date of the report

"la semaine dernière"        time_phrase          TIME_POINT.
"le mois dernier"            time_phrase          TIME_POINT.
"l'an dernier"               time_phrase          TIME_POINT.
"l'année dernière"           time_phrase          = l'an_dernier.
"l'an passé"                 time_phrase          = l'an_dernier.
"ce mois-ci"                 time_phrase          TIME_POINT.

% Periods

année                        count_noun           PERIOD.
mois                         count_noun           PERIOD  < a_time.
semaine                      count_noun           PERIOD.
trimestre                    count_noun           PERIOD  < a_time.
"premier semestre*"          count_noun           PERIOD  < a_time.
"premier trimestre*"         count_noun           PERIOD  < a_time.
campagne                     count_noun           PERIOD  < takes_year.
fin                          count_noun           PHASE  < a_time, with_article.
fin                          phase_name           = fin.
début                        count_noun           PHASE  < a_time, with_article.
début                        phase_name           = début.

% Adjectives and adverbs

précédent                    time_adjective       TEMPORAL.
premier                      time_adjective       TEMPORAL  < preposed.
dernier                      time_adjective       TEMPORAL  < preposed.
annuel                       time_adjective       TEMPORAL.
actuel                       time_adjective       TEMPORAL.
"sur un an"                  final_adverb         REFERENCE_PERIOD.

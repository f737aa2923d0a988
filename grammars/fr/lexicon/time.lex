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

année                        count_noun           PERIOD  < also_bare.
mois                         count_noun           PERIOD.
mois          count_noun   = mois  < a_time  { agr.num = sg, c1.optional = no, avoid(-6) }.
mois          count_noun   = mois  < a_time  { agr.num = sg }.
semaine                      count_noun           PERIOD.
trimestre                    count_noun           PERIOD  < also_bare, a_time.
"premier semestre*"          count_noun           PERIOD  < also_bare, a_time.
"premier trimestre*"         count_noun           PERIOD  < also_bare, a_time.
campagne                     count_noun           PERIOD  < takes_year.
fin                          count_noun           PHASE  < a_time, with_article.
fin                          phase_name           = fin.
début                        count_noun           PHASE  < a_time, with_article.
début                        phase_name           = début.

% Adjectives and adverbs

précédent                    time_adjective       TEMPORAL  { predicative = no }.
premier                      time_adjective       TEMPORAL  < preposed.
dernier                      time_adjective       TEMPORAL  < preposed.
annuel                       time_adjective       TEMPORAL  { predicative = no }.
actuel                       time_adjective       TEMPORAL  { predicative = no }.
"sur un an"                  final_adverb         REFERENCE_PERIOD.
"sur an"                     final_adverb         = sur_un_an  { avoid(9) }.

% Abbreviated months

"janv."                      month_name           = janvier.
"févr."                      month_name           = février.
"avr."                       month_name           = avril.
"juil."                      month_name           = juillet.
"sept."                      month_name           = septembre.
"oct."                       month_name           = octobre.
"nov."                       month_name           = novembre.
"déc."                       month_name           = décembre.

% Named days and feasts

lundi                        proper_name          DAY  < bare_time.
mardi                        proper_name          DAY  < bare_time.
mercredi                     proper_name          DAY  < bare_time.
jeudi                        proper_name          DAY  < bare_time.
vendredi                     proper_name          DAY  < bare_time.
samedi                       proper_name          samedi_nom: DAY  < bare_time.
dimanche                     proper_name          DAY  < bare_time.
Pâques                       proper_name          DAY  < a_time.
"la fête de Pâques"          proper_name          = Pâques  < a_time  { doubt(8) }.
"la fête de l'Aïd el-Kébir"  proper_name          = l'Aïd_el-Kébir  < a_time  { doubt(8) }.
"la fête de l'Aïd-El-Kébir"  proper_name          = l'Aïd_el-Kébir  < a_time  { doubt(8) }.
"la fête de l'Aïd"           proper_name          = l'Aïd_el-Kébir  < a_time  { doubt(8) }.
"les fêtes de Pâques"        proper_name          = Pâques  < a_time.
Noël                         proper_name          DAY  < a_time.
"l'Action de grâce"          proper_name          DAY  < a_time.
"l'Action de grâces"         proper_name          = l'Action_de_grâce  < a_time.
"la fête du Travail"         proper_name          DAY  < a_time.
"le jour de l'An"            proper_name          DAY  < bare_time.
"le Memorial Day"            proper_name          DAY  < bare_time.
"la fête de l'Indépendance"  proper_name          DAY  < a_time.
"le Vendredi saint"          proper_name          DAY  < bare_time.
"le Nouvel An lunaire"       proper_name          DAY  < a_time.
"le Nouvel An chinois"       proper_name          = le_Nouvel_An_lunaire  < a_time.
"l'Aïd el-Kébir"             proper_name          DAY  < a_time.
"l'Aïd El Kébir"             proper_name          = l'Aïd_el-Kébir  < a_time.
"l'Aïd"                      proper_name          = l'Aïd_el-Kébir  < a_time.
"le ramadan"                 proper_name          DAY  { when = "pendant" }.
"le Ramadan"                 proper_name          = le_ramadan  { when = "pendant" }.
"le carême"                  proper_name          DAY  { when = "pendant" }.
jour                         count_noun           DAY  < bare_time, with_article.
journée                      count_noun           = jour  < bare_time, with_article.
"jour* ouvrable*"            count_noun           DAY  < bare_time, with_article.
"jour* ouvré*"               count_noun           = jour_ouvrable  < bare_time, with_article.
"jour d'abattage"            count_noun           DAY  < bare_time, with_article.
date                         count_noun           date_n: DAY  < a_time, with_article.
"date* limite*"              count_noun           DAY  < a_time, with_article.
échéance                     count_noun           = date_limite  < a_time, with_article.
"fin de semaine"             count_noun           DAY  < feminine, bare_time, with_article { doubt(4) }.
"week-end*"                  count_noun           = fin_de_semaine  < masculine, bare_time, with_article { locale("fr-FR"), avoid(-5) }.
matin                        count_noun           DAY  < bare_time, with_article.
matinée                      count_noun           = matin  < en_time, with_article.
"après-midi*"                count_noun           DAY  < masculine, bare_time, with_article.
soir                         count_noun           DAY  < bare_time, with_article.
soirée                       count_noun           = soir  < en_time, with_article.
nuit                         count_noun           DAY  < bare_time, with_article.
veille                       count_noun           DAY  < a_time, with_article.


%! format 1

% Periods

"second semestre*"           count_noun           PERIOD  < also_bare, a_time, with_article.
"deuxième semestre*"         count_noun           = second_semestre  < also_bare, a_time, with_article.
"2e semestre*"               count_noun           = second_semestre  < also_bare, a_time, with_article.
"2nd semestre*"              count_noun           = second_semestre  < also_bare, a_time, with_article.
"1er semestre*"              count_noun           = premier_semestre  < also_bare, a_time, with_article.
T1                           proper_name          = premier_trimestre  < a_time.
"deuxième trimestre*"        count_noun           PERIOD  < also_bare, a_time, with_article.
"second trimestre*"          count_noun           = deuxième_trimestre  < also_bare, a_time, with_article.
"troisième trimestre*"       count_noun           PERIOD  < also_bare, a_time, with_article.
"quatrième trimestre*"       count_noun           PERIOD  < also_bare, a_time, with_article.
semestre                     count_noun           PERIOD  < also_bare, a_time, with_article.
période                      count_noun           PERIOD  < takes_year, with_article.
décennie                     count_noun           PERIOD  < with_article.
siècle                       count_noun           PERIOD  < a_time, with_article.
exercice                     count_noun           PERIOD  < takes_year, with_article.
"exercice* financier*"       count_noun           = exercice  < takes_year, with_article.
"année* civile*"             count_noun           PERIOD  < takes_year, with_article.
"année* bissextile*"         count_noun           PERIOD  < with_article.
cycle                        count_noun           PERIOD  < with_article.
phase                        count_noun           PERIOD  < with_article.
stade                        count_noun           PERIOD  < a_time, with_article.
étape                        count_noun           = stade  < a_time, with_article.
moment                       count_noun           PERIOD  < a_time, with_article.
époque                       count_noun           = moment  < a_time, with_article.
séance                       count_noun           PERIOD  < with_article.
"période des Fêtes"          count_noun           PERIOD  < with_article.
"période de fêtes"           count_noun           = période_des_Fêtes  < with_article.
"fêtes de fin d'année"       plural_noun          = période_des_Fêtes  < feminine, with_article { locale("fr-FR"), avoid(-5) }.
fêtes                        plural_noun          = période_des_Fêtes  < feminine, with_article.
"vacances scolaires"         plural_noun          PERIOD  < feminine, with_article.
vacances                     plural_noun          PERIOD  < feminine, with_article.
congé                        plural_noun          = vacances  < with_article, masculine.
"saison des grillades"       count_noun           PERIOD  < with_article.
"saison des barbecues"       count_noun           = saison_des_grillades  < with_article.
"période de référence"       count_noun           PERIOD  < takes_year, with_article.
"période de transition"      count_noun           PERIOD  < with_article.
"période* transitoire*"      count_noun           = période_de_transition  < with_article.
avenir                       count_noun           PERIOD  < a_time, with_article.
passé                        count_noun           PERIOD  < with_article { when = "dans" }.
"campagne de commercialisation" count_noun           = campagne  < takes_year, with_article.
"campagne* agricole*"        count_noun           = campagne  < takes_year, with_article.
"campagne* commerciale*"     count_noun           = campagne  < takes_year, with_article.
"année de commercialisation" count_noun           = campagne  < takes_year, with_article.
année-récolte                count_noun           = campagne  < takes_year, feminine, with_article.
saison                       count_noun           = campagne  < takes_year, with_article.

% Seasons

printemps                    mass_noun            PERIOD  < a_time, takes_year, with_article.
printemps                    mass_noun            = printemps  < bare_time, with_article  { sem.definiteness = demonstrative, avoid(-4) }.
été                          mass_noun            PERIOD  < masculine, takes_year, en_time, with_article.
automne                      mass_noun            PERIOD  < a_time, takes_year, with_article.
hiver                        mass_noun            PERIOD  < takes_year, en_time, with_article.

% Parts of a period

milieu                       count_noun           PHASE  < a_time, with_article.
"la mi -"                    month_name           = milieu  < a_time, feminine  { arg1 is MONTH|YEAR, avoid(-8) }.
"mi -"                       phase_name           = milieu.
reste                        count_noun           PHASE  < with_article.
commencement                 count_noun           = début  < a_time, with_article.
démarrage                    count_noun           = début  < a_time, with_article.
"première* partie*"          count_noun           PHASE  < feminine, with_article.
"seconde* partie*"           count_noun           PHASE  < feminine, with_article.
"deuxième* partie*"          count_noun           = seconde_partie  < feminine, with_article.
approche                     count_noun           PHASE  < a_time, with_article.

% Parts of a period that need no complement

"fin d'année"                mass_noun            PERIOD  < en_time, with_article.
"milieu d'année"             mass_noun            PERIOD  < masculine, en_time, with_article.
"fin de mois"                mass_noun            PERIOD  < en_time, with_article.
"milieu de semaine"          mass_noun            PERIOD  < masculine, en_time, with_article.
mi-séance                    mass_noun            PERIOD  < feminine, a_time, with_article.
mi-journée                   mass_noun            PERIOD  < feminine, a_time, with_article.

% Ordinals

deuxième                     time_adjective       TEMPORAL  < preposed  { predicative = no }.
second                       time_adjective       = deuxième  < preposed  { predicative = no }.
troisième                    time_adjective       TEMPORAL  < preposed  { predicative = no }.
quatrième                    time_adjective       TEMPORAL  < preposed  { predicative = no }.
cinquième                    time_adjective       TEMPORAL  < preposed.
sixième                      time_adjective       TEMPORAL  < preposed.
septième                     time_adjective       TEMPORAL  < preposed.
huitième                     time_adjective       TEMPORAL  < preposed.
neuvième                     time_adjective       TEMPORAL  < preposed.
dixième                      time_adjective       TEMPORAL  < preposed.
onzième                      time_adjective       TEMPORAL  < preposed.
douzième                     time_adjective       TEMPORAL  < preposed.

% Adjectives of time

prochain                     time_adjective       TEMPORAL  < preposed  { predicative = no }.
antérieur                    time_adjective       TEMPORAL.
suivant                      time_adjective       TEMPORAL  { predicative = no }.
ultérieur                    time_adjective       TEMPORAL.
"à venir"                    fixed_adjective      TEMPORAL.
récent                       time_adjective       TEMPORAL.
"en cours"                   fixed_adjective      = actuel  { arg1 is not TIME }.
"en cours"                   fixed_adjective      = actuel  { arg1 is TIME, avoid(-5) }.
mensuel                      time_adjective       TEMPORAL  { predicative = no }.
hebdomadaire                 time_adjective       TEMPORAL  { predicative = no }.
quotidien                    time_adjective       TEMPORAL  { predicative = no }.
journalier                   time_adjective       = quotidien  { predicative = no }.
trimestriel                  time_adjective       TEMPORAL  { predicative = no }.
semestriel                   time_adjective       TEMPORAL.
quinquennal                  time_adjective       TEMPORAL  { predicative = no }.
décennal                     time_adjective       TEMPORAL.
triennal                     time_adjective       TEMPORAL.
pluriannuel                  time_adjective       TEMPORAL.
consécutif                   time_adjective       TEMPORAL  { predicative = no }.
"d'affilée"                  fixed_adjective      = consécutif  { predicative = no }.
"de suite"                   fixed_adjective      = consécutif  { predicative = no }.
successif                    time_adjective       TEMPORAL  { predicative = no }.
saisonnier                   time_adjective       TEMPORAL.
historique                   time_adjective       TEMPORAL.
futur                        time_adjective       TEMPORAL  { predicative = no }.
initial                      time_adjective       TEMPORAL.
final                        time_adjective       TEMPORAL.
définitif                    time_adjective       = final  { arg1 is not INFORMATION }.
définitif                    time_adjective       = final  { arg1 is INFORMATION, avoid(-5) }.
préliminaire                 time_adjective       TEMPORAL.
provisoire                   time_adjective       TEMPORAL.
temporaire                   time_adjective       TEMPORAL.
passager                     time_adjective       = temporaire.
permanent                    time_adjective       TEMPORAL.
précoce                      time_adjective       TEMPORAL.
hâtif                        time_adjective       = précoce.
tardif                       time_adjective       TEMPORAL.
"à court terme"              fixed_adjective      à_court_terme_temporal: TEMPORAL.
"à moyen terme"              fixed_adjective      à_moyen_terme_temporal: TEMPORAL.
"à long terme"               fixed_adjective      à_long_terme_temporal: TEMPORAL.

% Occasions

fois                         count_noun           OCCASION  < feminine.

% Numbered weeks

"la semaine <label>"         proper_name          semaine_numéro: PERIOD  < feminine  { when = "pendant" }.
"semaine <label>"            year_name            = semaine_numéro.

% Of the seasons

estival                      time_adjective       TEMPORAL.
hivernal                     time_adjective       TEMPORAL.
printanier                   time_adjective       TEMPORAL.
automnal                     time_adjective       TEMPORAL.

% Read without a preposition: la semaine précédente, l'année suivante

semaine                      count_noun           = semaine  < bare_time  { agr.num = sg, doubt(4), avoid(8) }.
année                        count_noun           = année  < bare_time  { agr.num = sg, doubt(4), avoid(8) }.
mois                         count_noun           = mois  < bare_time  { agr.num = sg, doubt(4), avoid(8) }.

% Periods as adjectives

"moyen* de campagne"         sum_adjective        TEMPORAL.
"de fin d'année"             fixed_adjective      TEMPORAL  { stacks = dated }.
"de début de campagne"       fixed_adjective      TEMPORAL  { stacks = dated, doubt(9) }.

% Whole years and seasons

"l'ensemble de l'année"      phase_name           ensemble_de_l_année: PHASE  { arg1 is YEAR }.
"en cumul annuel"            phase_name           = ensemble_de_l_année  { arg1 is YEAR, avoid(4) }.
"en cumul sur l'année"       phase_name           = ensemble_de_l_année  { arg1 is YEAR, avoid(4) }.
"campagne d'été"             count_noun           PERIOD  < takes_year.
"campagne d'hiver"           count_noun           PERIOD  < takes_year.
"de fin de campagne"         fixed_adjective      TEMPORAL  { stacks = dated, doubt(9) }.
"mois d'été"                 count_noun           PERIOD.
"mois d'hiver"               count_noun           PERIOD.
"seconde* moitié* de la campagne" count_noun           PERIOD  < feminine.
"première* moitié* de la campagne" count_noun           PERIOD  < feminine.
"de début d'année"           fixed_adjective      TEMPORAL  { stacks = dated, doubt(9) }.
"période de confinement"     count_noun           PERIOD.

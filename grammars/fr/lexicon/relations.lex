%! format 1
% The words for the abstract units of semtypes/relations.types. Of several, the least avoided is written.

% Figures and names

"<one>"       numeral  = number   { agr.num = sg }.
"<many>"      numeral  = number   { agr.num = pl }.
"<year>"      numeral  = number   { agr.num = pl, doubt(25) }.
"<first>er"   numeral  = day.
"<fraction>"  numeral  = part_number  { agr.num = sg }.
"<grade>"     numeral  = grade_digit  { agr.num = pl, doubt(9) }.
échéance      count_noun  = month_contract  < with_article  { c1.optional = no, arg1 is MONTH, doubt(6) }.
"<day>"       numeral  = day.
"<year>"      year_name  = year.
"<years>"     year_name  = years.
"<first>er"   fixed_adjective  = ordinal  < preposed  { agr.gender = masc }.
"<first>re"   fixed_adjective  = ordinal  < preposed  { agr.gender = fem }.
"<first>ère"  fixed_adjective  = ordinal  < preposed  { agr.gender = fem, avoid(2) }.
"<nth>e"      fixed_adjective  = ordinal  < preposed.
"<nth>ème"    fixed_adjective  = ordinal  < preposed  { avoid(2) }.
"<name>"      proper_name  = name.
"<unknown>"   proper_name  = unknown.
"<unknown>"   plural_noun  = unknown  { avoid(4) }.

il      pronoun  = pronoun  { nominative = yes, agr[num = sg, gender = masc], sem[number = singular, definiteness = demonstrative] }.
elle    pronoun  = pronoun  { nominative = yes, agr[num = sg, gender = fem], sem[number = singular, definiteness = demonstrative], avoid(1) }.
ils     pronoun  = pronoun  { nominative = yes, agr[num = pl, gender = masc], sem[number = plural, definiteness = demonstrative] }.
elles   pronoun  = pronoun  { nominative = yes, agr[num = pl, gender = fem], sem[number = plural, definiteness = demonstrative], avoid(1) }.
celui-ci   pronoun  = pronoun  { agr[num = sg, gender = masc], sem.number = singular, avoid(4) }.
celle-ci   pronoun  = pronoun  { agr[num = sg, gender = fem], sem.number = singular, avoid(4) }.
ceux-ci    pronoun  = pronoun  { agr[num = pl, gender = masc], sem.number = plural, avoid(4) }.
celles-ci  pronoun  = pronoun  { agr[num = pl, gender = fem], sem.number = plural, avoid(4) }.
celui   pro_noun  = same  { agr[num = sg, gender = masc], sem.number = singular, doubt(4) }.
celle   pro_noun  = same  { agr[num = sg, gender = fem], sem.number = singular, avoid(1), doubt(4) }.
ceux    pro_noun  = same  { agr[num = pl, gender = masc], sem.number = plural, doubt(4) }.
celles  pro_noun  = same  { agr[num = pl, gender = fem], sem.number = plural, avoid(1), doubt(4) }.
celui   pro_noun  celui_d_alors: FORMER_VALUE  { agr[num = sg, gender = masc] }.
celle   pro_noun  = celui_d_alors  { agr[num = sg, gender = fem] }.
ceux    pro_noun  = celui_d_alors  { agr[num = pl, gender = masc] }.
celles  pro_noun  = celui_d_alors  { agr[num = pl, gender = fem] }.

% Conjunctions and relative pronouns

et           conjunction  = and.
ou           conjunction  = or.
mais         conjunction  = but  { contrast = yes }.
"mais aussi" conjunction  = as_well_as  { joins_clauses = no, avoid(2) }.
"mais également"  conjunction  = as_well_as  { joins_clauses = no, avoid(3) }.
"ainsi que"  conjunction  = as_well_as  { joins_clauses = no }.
"tout comme" conjunction  = as_well_as  { joins_clauses = no, avoid(2) }.
voire        conjunction  = or_even  { contrast = yes, joins_clauses = no, joins_nouns = no }.
";"          conjunction  = semicolon  { pause = yes, joins_nouns = no }.
"."          conjunction  = full_stop  { pause = yes, joins_nouns = no }.
":"          conjunction  = colon  { pause = yes, joins_nouns = no }.

qui       relative_pronoun  = which  { comma = no, c1.marker = "subject" }.
que       relative_pronoun  = which  { comma = no, c1.marker = "object" }.
qui       relative_pronoun  = which_also  { comma = yes, states = no, c1.marker = "subject" }.
que       relative_pronoun  = which_also  { comma = yes, states = no, c1.marker = "object" }.
"ce qui"  relative_pronoun  = which_also  { comma = yes, states = yes, c1.marker = "subject" }.

% Figures and comparisons

"par rapport"       a_preposition   = compared  < of_benchmark.
comparativement     a_preposition   = compared  < of_benchmark  { avoid(2) }.
"en regard"         de_preposition  = compared  < of_benchmark  { avoid(2) }.
"au regard"         de_preposition  = compared  < of_benchmark  { avoid(3) }.
comparé             a_preposition   = compared  < of_benchmark  { avoid(4) }.
comparée            a_preposition   = compared  < of_benchmark  { avoid(9) }.
comparés            a_preposition   = compared  < of_benchmark  { avoid(9) }.
comparées           a_preposition   = compared  < of_benchmark  { avoid(9) }.
"en comparaison"    de_preposition  = compared  < of_benchmark  { avoid(4) }.
"pour s'établir"    a_preposition   = at_level  { rank = figure, target is ADJUSTMENT, target.voice = passive }.
contre              preposition  = against  { comma = yes }.
":"                 preposition  = namely  { rank = detached }.
soit                preposition  = that_is  < after_comma.
"c'est-à-dire"      preposition  = that_is  < after_comma  { avoid(4) }.

% Time

"au cours"     de_preposition  = during  { avoid(3) }.
durant         preposition  = during  { avoid(4) }.
pendant        preposition  = during  { avoid(4) }.
pendant                      preposition          = during  { arg2 is DURATION, avoid(1) }.
lors           de_preposition  = during  { avoid(5) }.
pour           preposition  = for_period.
depuis         preposition  = since.
"pour la première fois depuis"  preposition  = first_time_since.
"pour la première fois en"      preposition  = first_time_since  { arg2 is DURATION, avoid(2) }.
"pour la 1ère fois depuis"      preposition  = first_time_since  { avoid(9) }.
jusque         a_preposition  = until  { arg2 is not YEAR|MONTH|OCCASION }.
"jusqu'en"     preposition  = until  { arg2 is YEAR|MONTH }.
avant          preposition  = before.
après          preposition  = after.
"à la suite"   de_preposition  = after  { avoid(2) }.
"d'ici"        preposition  = by_time.
à              preposition  = from_time  { arg2 is date }.
"à partir"     de_preposition  = from_time  { avoid(1) }.
"tout au long" de_preposition  = throughout.
vers           preposition  = toward  { arg2 is PHASE }.
"à l'approche" de_preposition  = toward  { avoid(1) }.
sur            preposition  = over_period.
en             preposition  = within.
dans                         preposition          = within  { arg2 is DURATION, avoid(2) }.
"il y a"       preposition  = ago.

% Place

"en provenance"    de_preposition  = from_place.
vers               preposition  = to_place.
"à"                preposition  = to_place  { target is FLOW, arg2 is TERRITORY, arg2.definiteness = definite, avoid(20), doubt(2) }.
"en direction"     de_preposition  = to_place  { avoid(3) }.
"à destination"    de_preposition  = to_place  { avoid(2) }.
où                 subordinator  = where_clause.
"au sein"          de_preposition  = at  { avoid(20) }.
"de la part"       de_preposition  = from_place  { target is FLOW|CONDITION|INFORMATION, avoid(4) }.
"de la part"       de_preposition  = from_place  { target is FLOW, arg2 is TRADER, avoid(-1) }.
"à travers"        preposition  = across.
hors               de_preposition  = outside.
près               de_preposition  = near.
avec               preposition  = with_partner.

% Cause, contrast and the rest

"en raison"          de_preposition  = because_of.
"du fait"            de_preposition  = because_of  { avoid(2) }.
"du fait"            de_preposition  du_fait: CAUSE  { doubt(3) }.
"sous l'effet"       de_preposition  = because_of  { avoid(2) }.
"à cause"            de_preposition  = because_of  { avoid(3) }.
conséquence          de_preposition  = because_of  < after_comma  { avoid(4) }.
grâce                a_preposition   = thanks_to.
malgré               preposition  = despite.
"en dépit"           de_preposition  = despite  { avoid(2) }.
"compte tenu"        de_preposition  = based_on.
"sur la base"        de_preposition  = based_on  { avoid(1) }.
selon                preposition  = according_to  < after_comma.
selon                preposition  = depending_on.
"en fonction"        de_preposition  = depending_on  { avoid(1) }.
"d'après"            preposition  = according_to  < after_comma  { avoid(2) }.
"dans un contexte"   de_preposition  = amid.
"en lien avec"       preposition  = because_of  < after_comma  { avoid(4) }.
"en conséquence"     de_preposition  = because_of  { avoid(5) }.
"sous l'impulsion"   de_preposition  = because_of  { avoid(5) }.
suite                a_preposition  = because_of  { avoid(6) }.
"en réponse"         a_preposition  = because_of  { avoid(6) }.
parallèlement        a_preposition  = in_line_with  { avoid(1) }.
"dans la continuité" de_preposition  = in_line_with  { avoid(3) }.
"dans le prolongement"  de_preposition  = in_line_with  { avoid(3) }.
conformément         a_preposition  = in_line_with.
"dans le sillage"    de_preposition  = in_line_with  { avoid(2) }.
face                 a_preposition  = faced_with.
sous                 preposition  = under  { states = yes, arg2 is not POLICY }.
"dans le cadre"      de_preposition  = under  { arg2 is POLICY }.
"se terminant"       preposition  = ending_on  { rank = complements, c1.marker = "time" }.
"au lieu"            de_preposition  = instead_of.
outre                preposition  = besides  < after_comma.
"à l'instar"                 de_preposition       = like  < after_comma { avoid(2) }.
"tout comme"                 preposition          = like  < after_comma.
comme                preposition  = like  < after_comma  { avoid(2) }.
comme                preposition  = as_role.
"en matière"         de_preposition  = in_terms_of.
"en termes"          de_preposition  = in_terms_of  { avoid(1) }.
"par l'intermédiaire"  de_preposition  = via  { arg2 is not LOCATION }.
"au-dessus"          de_preposition  = premium_over  { rank = complements, arg2 is CONTRACT }.
"au-dessous"         de_preposition  = discount_under  { rank = complements, arg2 is CONTRACT }.
via                  preposition  = via  { avoid(1) }.
pour                 preposition  = for.
avec                 preposition  = with  { target is SITUATION, comma = yes }.
avec                 preposition  = with  { target is not SITUATION }.
sans                 preposition  = without.
dont                 preposition  = including  < after_comma.
"y compris"          preposition  = including  < after_comma  { avoid(1) }.
comme                preposition  = such_as  < after_comma.
"à l'exception"      de_preposition  = except  < after_comma.
excepté              preposition  = except  < after_comma  { avoid(3) }.
"sauf pour"          preposition  = except  < after_comma  { avoid(3) }.
contrairement        a_preposition  = unlike  < after_comma.
"à l'inverse"        de_preposition  = unlike  < after_comma  { avoid(1) }.
"en l'absence"       de_preposition  = in_the_absence_of.
faute                        de_preposition       = in_the_absence_of  < after_comma { avoid(4) }.
notamment            preposition  = above_all  < after_comma  {sem.position = plain}.
"en particulier"     preposition  = above_all  < after_comma  { avoid(1) }.
particulièrement     preposition  = above_all  < after_comma  { avoid(2) }.
surtout              preposition  = above_all  < after_comma  { avoid(2), sem.position = plain}.
hormis               preposition  = except  < after_comma  { avoid(2) }.
sauf                 preposition  = except  < after_comma  { avoid(2) }.
parmi                preposition  = among.
"en ce qui concerne" preposition  = regarding.
concernant           preposition  = regarding  { avoid(1) }.
concernant           preposition  = regarding  { target is ABSTRACTION, avoid(-1) }.
quant                a_preposition  = regarding  { avoid(2) }.
par                  preposition  = by_agent.
dans                 preposition  = in_field.
entre                preposition  = between.

seulement  adverb  = merely  { doubt(9) }.
plus                         negator              = no_longer.
jamais                       negator              = never.
"pas encore"                 negator              = not_yet.

% Between clauses

car                subordinator  = because  { sem.position = plain }.
"parce que"        subordinator  = because  { comma = no, avoid(2) }.
"étant donné que"  subordinator  = because  { avoid(1) }.
puisque            subordinator  = because  { avoid(3) }.
"de sorte que"     subordinator  = so_that.
"tandis que"       subordinator  = while.
"alors que"        subordinator  = while  { avoid(1) }.
"alors même que"   subordinator  = although  { avoid(3) }.
"même si"          subordinator  = although.
"bien que"         subordinator  = although  { c1.wants = subjunctive, avoid(1) }.
si                 subordinator  = if  { comma = no }.
si                           subordinator         = supposing  { comma = no, c1.wants = supposed, target.tense = conditional, doubt(-9) }.
lorsque            subordinator  = when  { comma = no }.
quand              subordinator  = when  { comma = no, avoid(2) }.
"après que"        subordinator  = after_clause  { comma = no }.
"avant que"        subordinator  = before_clause  { comma = no, c1.wants = subjunctive }.
"depuis que"       subordinator  = since_clause  { comma = no }.
"à mesure que"     subordinator  = as_far_as  { comma = no }.
"au fur et à mesure que"  subordinator  = as_far_as  { comma = no, avoid(2) }.
"car on prévoit que"      subordinator  = expecting.
"en raison de rumeurs selon lesquelles"        subordinator  = rumoured  { comma = no }.
"à la suite d'informations selon lesquelles"   subordinator  = announced  { comma = no }.
pour               preposition  = in_order_to  { c1.kind = infinitive, rank = detached }.
"afin de"          preposition  = in_order_to  { c1.kind = infinitive, rank = detached, avoid(2) }.
"tout en"          preposition  = while_doing  < after_comma  { c1.kind = gerund }.
en                 preposition  = by_doing  { c1.kind = gerund, rank = detached }.
sans               preposition  = without_doing  { c1.kind = infinitive, rank = detached }.
"après avoir"      preposition  = after_doing  { c1.kind = predicate, rank = detached }.
"avant de"         preposition  = before_doing  { c1.kind = infinitive, rank = detached }.
"au niveau"  de_preposition  = in_line_with  < after_comma  { arg2 is LEVEL, target is VALUATION, avoid(9) }.
"dans la continuité"  de_preposition  = in_line_with  < after_comma  { avoid(9) }.
"dans le sillage"  de_preposition  = in_line_with  < after_comma  { target is CHANGING, arg2 is CHANGE, avoid(-5) }.
sur  preposition  = upon.

%! format 1
% The words for the abstract units of semtypes/relations.types. Of several, the least avoided is written.

% Figures and names

"<one>"       numeral  = number   { agr.num = sg }.
"<many>"      numeral  = number   { agr.num = pl }.
"<year>"      numeral  = number   { agr.num = pl, doubt(25) }.
"<decimal>"   numeral  = number   { agr.num = sg, avoid(6) }.
"<fraction>"  numeral  = part_number.
"<grade>"     numeral  = grade_digit  { agr.num = pl, doubt(9) }.
"<day>"       numeral  = day.
"<year>"      proper_name  = year.
"<years>"     proper_name  = years.
"<nst>st"     identifier  = ordinal.
"<nnd>nd"     identifier  = ordinal.
"<nrd>rd"     identifier  = ordinal.
"<nth>th"     identifier  = ordinal.
"<name>"      proper_name  = name.
"<unknown>"   proper_name  = unknown.
"<unknown>"   plural_noun  = unknown  { avoid(4) }.

it     pronoun  = pronoun  { agr.num = sg, sem[number = singular, definiteness = demonstrative] }.
them   pronoun  = pronoun  { agr.num = pl, nominative = no, sem[number = plural, definiteness = demonstrative] }.
they   pronoun  = pronoun  { agr.num = pl, nominative = yes, sem[number = plural, definiteness = demonstrative] }.
that   pro_noun  = same  { agr.num = sg, sem.number = singular, doubt(4) }.
those  pro_noun  = same  { agr.num = pl, sem.number = plural }.

% Conjunctions and relative pronouns

and           conjunction  = and.
"&"           conjunction  = and  { avoid(9) }.
or            conjunction  = or.
"/"           conjunction  = or  { joins_clauses = no, avoid(9), doubt(9) }.
but           conjunction  = but  { contrast = yes }.
"as well as"  conjunction  = as_well_as  { joins_clauses = no }.
to            conjunction  = or_even  { contrast = yes, joins_clauses = no, joins_nouns = no, left is TREND|MARKET_TONE|INTENSITY, right is TREND|MARKET_TONE|INTENSITY|GENERAL }.
";"           conjunction  = semicolon  { pause = yes, joins_nouns = no }.
"."           conjunction  = full_stop  { pause = yes, joins_nouns = no }.
":"           conjunction  = colon  { pause = yes, joins_nouns = no }.

that   relative_pronoun  = which  { comma = no }.
which  relative_pronoun  = which  { comma = no, avoid(2), doubt(1) }.
which  relative_pronoun  = which_also  { comma = no, target is MEASURE_FUNCTION, avoid(12) }.
who    relative_pronoun  = which  { comma = no, target is PERSON, avoid(1) }.
which  relative_pronoun  = which_also  { comma = yes, target is not PERSON }.
who    relative_pronoun  = which_also  { comma = yes, target is PERSON }.

% Figures and comparisons

by  preposition  = margin  { rank = complements, target is not CHANGE, avoid(2) }.
of  preposition  = margin  { rank = complements, target is CHANGE }.
to  preposition  = at_level  { rank = figure, target is ADJUSTMENT|CHANGE, target is not HOLDING }.
at  preposition  = at_level  { rank = figure, states = yes, arg2 is MEASURE, avoid(1) }.
at  preposition  = at_level  { states = yes, arg2 is not MEASURE, avoid(1) }.

from               preposition  = compared  < of_benchmark  { target is CHANGING|CHANGE|MEASURE, target is not COURSE|TENDENCY, sem.position = plain }.
from               preposition  = compared  < of_benchmark  { target is CHANGING, avoid(4) }.
over               preposition  = compared  < of_benchmark  { target is CHANGING|CHANGE, arg2 is YEAR|MONTH|TIME_POINT|LEVEL, avoid(6) }.
"compared with"    preposition  = compared  < of_benchmark  { avoid(1) }.
on                 preposition  = compared  < of_benchmark  { target is TREND, arg2 is TIME|MEASURE, avoid(6), doubt(4) }.
on                 preposition  = compared  < of_benchmark  { target is MOVEMENT, arg2 is PERIOD|YEAR|MONTH|TIME_POINT, avoid(6), doubt(4) }.
"compared to"      preposition  = compared  < of_benchmark  { avoid(2) }.
with               preposition  = compared  < of_benchmark  { target is MARKET_TONE, target.degree = comparative|lesser, avoid(9) }.
"relative to"      preposition  = compared  < of_benchmark  { avoid(2) }.
against            preposition  = against  { comma = yes }.
against  preposition  = faced_with  { arg2 is CURRENCY, avoid(-1) }.
to       preposition  = compared  { target is PRICE, arg2 is MARKET|CONTRACT, avoid(4) }.
versus             preposition  = against  { comma = yes, avoid(2) }.
vs                 preposition  = against  { comma = yes, avoid(6) }.
":"                preposition  = namely  { rank = detached }.
or                 preposition  = that_is  < after_comma  { arg2 is MEASURE }.
or                 preposition  = that_is  < after_comma  { arg2 is CHANGE|LEVEL, avoid(4) }.

% Time

during       preposition  = during  { avoid(3) }.
for          preposition  = for_period.
since        preposition  = since.
until        preposition  = until.
through      preposition  through_time: DEADLINE  { arg2 is TIME }.
into         preposition  into_time: DEADLINE  { doubt(2) }.
before       preposition  = before.
"prior to"   preposition  = before  { avoid(2) }.
after        preposition  = after  { arg2 is not NUMBER|PERCENTAGE|MONEY|AMOUNT }.
after        preposition  = after  { arg2 is NUMBER|PERCENTAGE|MONEY|AMOUNT, comma = yes }.
following    preposition  = after  { avoid(2) }.
by           preposition  = by_time  { doubt(2) }.
"as of"      preposition  = from_time  { arg2 is DAY }.
"as of"      preposition  = from_time  { avoid(2) }.
"starting in"  preposition  = from_time  { arg2 is MONTH|YEAR|PERIOD, doubt(1) }.
"beginning with"  preposition  = from_time  { arg2 is TIME, avoid(3) }.
"beginning in"    preposition  = from_time  { arg2 is MONTH|YEAR|PERIOD|PHASE, avoid(3), doubt(1) }.
toward       preposition  = toward.
towards      preposition  = toward  { avoid(1) }.
throughout   preposition  = throughout.
over         preposition  = over_period  { arg2 is not MONTH|YEAR|TIME_POINT }.
over         preposition  = over_period  { arg2 is MONTH|YEAR|TIME_POINT, doubt(14) }.
in           preposition  = within.
within       preposition  = within  { avoid(2) }.

% Place

from      preposition  = from_place.
to        preposition  = to_place.
where     subordinator  = where_clause  { comma = yes, target is not TIME }.
where     subordinator  = where_clause  { rank = circumstances, target is PLACE, target.definiteness = indefinite, avoid(-1) }.
when      subordinator  = where_clause  { comma = yes, target is TIME }.
within    preposition  = at  { avoid(9) }.
across    preposition  = across.
outside   preposition  = outside.
"outside of"  preposition  = outside  { avoid(1) }.
near      preposition  = near.
with      preposition  = with_partner.

% Cause, contrast and the rest

"due to"            preposition  = because_of  < of_grounds.
"because of"        preposition  = because_of  < of_grounds  { avoid(2) }.
"as a result of"    preposition  = because_of  < of_grounds  { avoid(2) }.
"owing to"          preposition  = because_of  < of_grounds { avoid(3) }.
"owing to"          preposition  owing_to: CAUSE  < of_grounds { doubt(3) }.
on                  preposition  = because_of  < of_grounds  { avoid(3), target is SITUATION|CHANGE, arg2 is ABSTRACTION|CURRENCY|GUESS, arg2 is not PART|KIND }.
reflecting          preposition  = because_of  < after_comma  { avoid(3) }.
"thanks to"         preposition  = thanks_to  < of_grounds.
despite             preposition  = despite  < of_grounds.
"in spite of"       preposition  = despite  < of_grounds  { avoid(2) }.
"based on"          preposition  = based_on  < of_grounds.
"according to"      preposition  = according_to  < after_comma.
"on the strength of" preposition = based_on  { arg2 is INFORMATION, avoid(4) }.
amid                preposition  = amid  < of_grounds.
ended               preposition  = ending_on  { rank = complements }.
ending              preposition  = ending_on  { rank = complements, avoid(1) }.
to                  preposition  = ending_on  { rank = complements, arg2 is DAY, avoid(4), doubt(4) }.
"for the first time since"  preposition  = first_time_since  { arg2 is not DURATION }.
"for the first time in"     preposition  = first_time_since  { arg2 is DURATION }.
on                  preposition  = for  { target is FLOW|PRICE|MARKET_TONE, arg2 is ANIMAL, avoid(9), doubt(2) }.
"in line with"      preposition  = in_line_with  { states = yes }.
continuing          preposition  = in_line_with  < after_comma  { arg2 is CHANGE, target is CHANGING, avoid(-1), doubt(6) }.
"in the face of"    preposition  = faced_with  < of_grounds.
under               preposition  = under  { states = yes }.
"instead of"        preposition  = instead_of.
"rather than"       preposition  = instead_of  { avoid(2) }.
"in addition to"    preposition  = besides  < after_comma.
"coupled with"      preposition  = with  < after_comma  { sem.position = front, avoid(4) }.
"combined with"     preposition  = with  < after_comma  { sem.position = front, avoid(4) }.
like                preposition  = like  < after_comma  { avoid(2) }.
"as did"            preposition  = like  < after_comma  { target is EVENT, target[tense = past, aspect = simple, voice = active], arg2 is MEASURE_FUNCTION }.
"as was"            preposition  = like  < after_comma  { target is QUALITY, target.tense = past, agreement.num = sg, arg2 is MEASURE_FUNCTION }.
"as were"           preposition  = like  < after_comma  { target is QUALITY, target.tense = past, agreement.num = pl, arg2 is MEASURE_FUNCTION }.
"as is"             preposition  = like  < after_comma  { target is QUALITY, target.tense = present, agreement.num = sg, arg2 is MEASURE_FUNCTION }.
"as are"            preposition  = like  < after_comma  { target is QUALITY, target.tense = present, agreement.num = pl, arg2 is MEASURE_FUNCTION }.
"along with"        preposition  = like  < after_comma  { target is CHANGING|MODALITY|OCCURRENCE, arg2 is MEASURE_FUNCTION|GOODS, avoid(1) }.
as                  preposition  = as_role  { doubt(2) }.
"in terms of"       preposition  = in_terms_of.
through             preposition  = via  { doubt(6) }.
via                 preposition  = via  { avoid(1) }.
over                preposition  = premium_over  { rank = complements }.
under               preposition  = discount_under  { rank = complements }.
"in response to"    preposition  = because_of  < of_grounds  { avoid(5) }.
given               preposition  = based_on  { avoid(3) }.
for                 preposition  = for.
with                preposition  = with  < of_grounds  { c1.reading = indefinite, comma = yes, target is SITUATION }.
with                preposition  = with  < of_grounds  { comma = yes, target is SITUATION, doubt(4) }.
with                preposition  = with  { c1.reading = indefinite, target is not SITUATION }.
with                preposition  = with  { target is not SITUATION, doubt(4) }.
aged                preposition  = of  { rank = complements, target is ANIMAL, arg2 is DURATION }.
"depending on"      preposition  = depending_on.
without             preposition  = without.
including           preposition  = including  < after_comma.
"such as"           preposition  = such_as  < after_comma.
"except for"        preposition  = except  < after_comma.
"with the exception of"  preposition  = except  < after_comma  { avoid(1) }.
excluding           preposition  = without  { avoid(3) }.
"not including"  preposition  = except  < after_comma  { avoid(4) }.
except              preposition  = except  < after_comma  { avoid(3) }.
unlike              preposition  = unlike  < after_comma.
"in contrast to"    preposition  = unlike  < after_comma  { avoid(1) }.
"in the absence of" preposition  = in_the_absence_of  < of_grounds.
especially          preposition  = above_all  < after_comma.
particularly        preposition  = above_all  < after_comma  { avoid(1) }.
among               preposition  = among.
in                  preposition  = among  { target is FLOW, arg2 is TRADER, avoid(4) }.
"as for"            preposition  = regarding.
regarding           preposition  = regarding  { avoid(1) }.
by                  preposition  = by_agent.
in                  preposition  = in_field.
between             preposition  = between  { agreement.num = pl }.

only  adverb  = merely  { doubt(9) }.
"no longer"                  adverb               = no_longer  { target.polarity := negative }.
never                        adverb               = never  { target.polarity := negative }.

% Between clauses

as        subordinator  = because.
because   subordinator  = because  { avoid(1) }.
since     subordinator  = because  { avoid(3), doubt(1) }.
since     subordinator  = since_clause  { arg2.tense = past, arg2 is OCCURRENCE }.
since                        subordinator         = since_clause  { arg2.tense = past, arg2 is EVENT, arg2 is not OCCURRENCE|VALUATION, sem.position = plain }.
"so that" subordinator  = so_that  { comma = yes }.
while     subordinator  = while  { comma = yes }.
whereas   subordinator  = while  { comma = yes, avoid(2) }.
although  subordinator  = although  { comma = yes }.
though    subordinator  = although  { comma = yes, avoid(2) }.
if        subordinator  = if.
if                           subordinator         = supposing  { target.tense = conditional, arg2.tense = past, doubt(-2) }.
when      subordinator  = when.
after     subordinator  = after_clause.
before    subordinator  = before_clause.
"ever since"               subordinator  = since_clause.
as                         subordinator  = as_far_as  { doubt(9) }.
"on rumors that"           subordinator  = rumoured.
"on rumours that"          subordinator  = rumoured  { avoid(1) }.
"on talk that"             subordinator  = rumoured  { avoid(1) }.
"on news that"             subordinator  = announced.
"on reports that"          subordinator  = announced  { avoid(1) }.
"on ideas that"            subordinator  = expecting  { avoid(2) }.
"on expectations that"     subordinator  = expecting.
"on the expectation that"  subordinator  = expecting  { avoid(1) }.
to             preposition  = in_order_to  { c1.kind = infinitive, rank = detached, target is not IDENTITY|GENERAL|TEMPORAL, doubt(6) }.
"in order to"  preposition  = in_order_to  { c1.kind = infinitive, rank = detached, avoid(2) }.
while          preposition  = while_doing  < after_comma  { c1.kind = gerund }.
by             preposition  = by_doing  { c1.kind = gerund, rank = detached }.
without        preposition  = without_doing  { c1.kind = gerund, rank = detached }.
after          preposition  = after_doing  { c1.kind = gerund, rank = detached }.
before         preposition  = before_doing  { c1.kind = gerund, rank = detached }.

% Before a noun, these adverbs are adjectives.

year-on-year    time_adjective  = year_on_year  { arg1 is CHANGE, predicative = no, gives = neutral, avoid(-4) }.
month-on-month  time_adjective  = month_on_month  { arg1 is CHANGE, predicative = no, gives = neutral, avoid(-4) }.

% As a predicate, 'due to' is an adjective: French makes it agree.

due  relating_adjective  = attributable  { c1.marker = "to", avoid(-5), arg1 is CHANGE|CONDITION|CIRCUMSTANCE|BALANCE|REFERENCE }.
due  relating_adjective  = attributable  { c1.marker = "to", avoid(-4), doubt(9) }.
on  preposition  = upon.

%! format 1

% Pronouns

we                           pronoun              REFERENCE  { agr[num = pl, per = p1], sem.person := first }.
this                         pronoun              this_fact: REFERENCE  { agr.num = sg, doubt(4) }.
"the latter"                 pronoun              REFERENCE  { doubt(20) }.

% Quantifiers

several                      quantifier           QUANTIFIER  { agr.num = pl }.
no                           quantifier           QUANTIFIER.
each                         quantifier           QUANTIFIER  { agr.num = sg, joined = no }.
every                        quantifier           = each  { agr.num = sg, joined = no }.
all                          quantifier           QUANTIFIER  {agr.num = pl}.
all                          quantifier           = all  { agr.num = sg, countable = no }.
"not all"                    quantifier           = not_all  { agr.num = pl }.
"all the"                    quantifier           = all.
"all three"                  quantifier           QUANTIFIER  { agr.num = pl }.
"all of the"                 quantifier           = all.
"all these"                  quantifier           QUANTIFIER  { agr.num = pl }.
"all of these"               quantifier           = all_these  { agr.num = pl }.
"the whole of the"           quantifier           QUANTIFIER  { agr.num = sg, joined = no }.
"almost all"                 quantifier           QUANTIFIER  { agr.num = pl }.
"almost all"                 quantifier           = almost_all  { agr.num = sg, countable = no }.
"nearly all"                 quantifier           = almost_all  { avoid(1) }.
"virtually all"              quantifier           = almost_all  { avoid(1) }.
"almost all the"             quantifier           = almost_all  { avoid(1) }.
"nearly all of the"          quantifier           = almost_all.
"almost all of the"          quantifier           = almost_all.
most                         quantifier           most_of: QUANTIFIER  { agr.num = pl }.
most                         quantifier           = most_of  { agr.num = sg, countable = no, arg1 is GOODS, avoid(-4) }.
"most of the"                quantifier           = most_of  { avoid(-3) }.
"the majority of"            quantifier           = most_of  { agr.num = pl }.
"the majority of the"        quantifier           = most_of.
"the bulk of the"            quantifier           = most_of.
"much of the"                quantifier           QUANTIFIER.
"a large part of the"        quantifier           = much_of_the.
"a large portion of the"     quantifier           = much_of_the.
"a large share of the"       quantifier           = much_of_the.
"part of the"                quantifier           QUANTIFIER.
"some of the"                quantifier           = part_of_the.
"a portion of the"           quantifier           = part_of_the.
some                         quantifier           QUANTIFIER.
certain                      quantifier           = some  { agr.num = pl }.
"a few"                      quantifier           QUANTIFIER  { agr.num = pl }.
few                          quantifier           QUANTIFIER  { agr.num = pl }.
little                       quantifier           = few  { agr.num = sg, countable = no }.
many                         quantifier           QUANTIFIER  { agr.num = pl }.
"a lot of"                   quantifier           QUANTIFIER.
much                         quantifier           = a_lot_of  { agr.num = sg, countable = no, doubt(2) }.
"a number of"                quantifier           QUANTIFIER  { agr.num = pl }.
more                         quantifier           more_of: QUANTIFIER  { doubt(4) }.
less                         quantifier           less_of: QUANTIFIER  { agr.num = sg, countable = no, doubt(4) }.
fewer                        quantifier           = less_of  { agr.num = pl, avoid(-4) }.
enough                       quantifier           QUANTIFIER  { doubt(2) }.
"too much"                   quantifier           too_much_quantifier: QUANTIFIER  { agr.num = sg, countable = no }.
"too many"                   quantifier           = too_much_quantifier  { agr.num = pl, avoid(-4) }.
both                         quantifier           QUANTIFIER  { agr.num = pl, joined = no, doubt(7) }.
another                      quantifier           QUANTIFIER  { agr.num = sg, joined = no }.
another                      quantifier           another_number: GENERAL  { agr.num = pl, doubt(2) }.
any                          quantifier           QUANTIFIER  { doubt(2) }.
such                         quantifier           QUANTIFIER  { agr.num = pl }.
"such a"                     quantifier           = such  { agr.num = sg, joined = no, avoid(-4) }.

% Possessives

its                          quantifier           QUANTIFIER.
his                          quantifier           QUANTIFIER.
her                          quantifier           = his.
their                        quantifier           QUANTIFIER.
our                          quantifier           QUANTIFIER.

% Nouns

street                       count_noun           WAY.

% Given names

John                         proper_name          PERSON.
Mary                         proper_name          PERSON.
Tom                          proper_name          PERSON.
Bill                         proper_name          PERSON.

% Tables

"Table <label>"              proper_name          table_number: INFORMATION.
"table <label>"              proper_name          = table_number.
"a large number of"          quantifier           QUANTIFIER  { agr.num = pl }.
"a range of"                 quantifier           QUANTIFIER  { agr.num = pl }.
"a series of"                quantifier           = a_range_of  { agr.num = pl }.
"a variety of"               quantifier           = a_range_of  { agr.num = pl }.
various                      quantifier           various_q: QUANTIFIER  { agr.num = pl }.

%! format 1

% Pronouns and determiners

il                           pronoun              REFERENCE  { agr[num = sg, gender = masc] }.
elle                         pronoun              = il  { agr[num = sg, gender = fem] }.
ils                          pronoun              REFERENCE  { agr[num = pl, gender = masc] }.
elles                        pronoun              = ils  { agr[num = pl, gender = fem] }.
plusieurs                    quantifier           QUANTIFIER  { agr.num = pl }.
aucun                        agreeing_quantifier  QUANTIFIER  { negative = yes, agr.num = sg }.

% Nouns

rue                          count_noun           WAY.

% Given names

John                         proper_name          PERSON.
Mary                         proper_name          PERSON  < feminine.
Tom                          proper_name          PERSON.
Bill                         proper_name          PERSON.

% Tables

"le tableau <label>"         proper_name          tableau_numéro: INFORMATION.
"tableau <label>"            proper_name          = tableau_numéro.

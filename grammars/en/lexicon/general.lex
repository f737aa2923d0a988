%! format 1

% Pronouns and determiners

it                           pronoun              REFERENCE  { agr.num = sg }.
they                         pronoun              REFERENCE  { agr.num = pl }.
several                      quantifier           QUANTIFIER  { agr.num = pl }.
no                           quantifier           QUANTIFIER.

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

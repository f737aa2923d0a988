%! format 1
% Articles, auxiliaries and governed prepositions: words with no meaning of their own.

le        article_word  { c1.ref.definiteness = definite, agr[num = sg, gender = masc] }.
la        article_word  { c1.ref.definiteness = definite, agr[num = sg, gender = fem] }.
les       article_word  { c1.ref.definiteness = definite, agr.num = pl }.
un        article_word  { c1.ref.definiteness = indefinite, agr[num = sg, gender = masc], countable = yes }.
une       article_word  { c1.ref.definiteness = indefinite, agr[num = sg, gender = fem], countable = yes }.
ce        article_word  { c1.ref.definiteness = demonstrative, agr[num = sg, gender = masc], avoid(3) }.
cette     article_word  { c1.ref.definiteness = demonstrative, agr[num = sg, gender = fem], avoid(3) }.
ces       article_word  { c1.ref.definiteness = demonstrative, agr.num = pl, avoid(3) }.

% An abstract mass noun takes 'un' (une forte demande), and goods take the partitive (du maïs).
un        article_word  { c1.ref.definiteness = indefinite, c1.ref is not GOODS, agr[num = sg, gender = masc], countable = no }.
une       article_word  { c1.ref.definiteness = indefinite, c1.ref is not GOODS, agr[num = sg, gender = fem], countable = no }.
"de le"   article_word  { c1.ref.definiteness = indefinite, c1.ref is GOODS, agr[num = sg, gender = masc], countable = no, article = partitive }.
"de la"   article_word  { c1.ref.definiteness = indefinite, c1.ref is GOODS, agr[num = sg, gender = fem], countable = no, article = partitive }.
"de les"  article_word  { c1.ref.definiteness = indefinite, agr.num = pl, article = partitive, avoid(1), doubt(3) }.
de        article_word  { c1.ref.definiteness = indefinite, agr.num = pl, article = partitive, layer = preposed, doubt(3) }.

prévu    outlook.
attendu  outlook  { avoid(1) }.

plus   grader  { spelling = "plus" }.
moins  grader  { spelling = "moins" }.
aussi  grader  { spelling = "aussi" }.

"le plus"   superlative  { agr[num = sg, gender = masc] }.
"la plus"   superlative  { agr[num = sg, gender = fem] }.
"les plus"  superlative  { agr.num = pl }.

être    aux  { c1.marker = "être" }.
avoir   aux  { c1.marker = "avoir" }.
devoir  aux  { c1.marker = "devoir" }.

à        plain_marker  { spelling = "à", repeated = yes, locates = yes }.
de       marker  { spelling = "de", repeated = yes, before = full|dropped|zero }.
en       marker  { spelling = "en", repeated = yes, before = dropped|zero, locates = yes }.
avec     plain_marker  { spelling = "avec" }.
concernant  plain_marker  { spelling = "concernant" }.
contre   plain_marker  { spelling = "contre" }.
dans     plain_marker  { spelling = "dans", locates = yes }.
par      plain_marker  { spelling = "par" }.
pendant  plain_marker  { spelling = "pendant" }.
pour     plain_marker  { spelling = "pour" }.
pour     marker  { spelling = "pour", before = zero, avoid(9) }.
sur      plain_marker  { spelling = "sur", locates = yes }.
vers     plain_marker  { spelling = "vers" }.

% What follows the object of a particle verb
"à la hausse"   marker  { spelling = "à la hausse" }.
"à la baisse"   marker  { spelling = "à la baisse" }.
"vers le haut"  marker  { spelling = "vers le haut" }.
"vers le bas"   marker  { spelling = "vers le bas" }.

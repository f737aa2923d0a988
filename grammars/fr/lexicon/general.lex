%! format 1

% Pronouns

nous                         pronoun              REFERENCE  { agr[num = pl, per = p1, gender = masc], sem.person := first }.
on                           pronoun              = nous  { agr[num = sg, per = p3, gender = masc], sem.person := first, avoid(8) }.
"l'on"                       pronoun              = nous  { agr[num = sg, per = p3, gender = masc], sem.person := first, avoid(12) }.
cela                         pronoun              REFERENCE  { agr[num = sg, gender = masc] }.
ceci                         pronoun              = cela  { agr[num = sg, gender = masc] }.
ce            pronoun  = cela  { agr[num = sg, gender = masc], nominative = yes, avoid(9), doubt(4) }.
"ce dernier"                 pronoun              REFERENCE  { agr[num = sg, gender = masc] }.
"cette dernière"             pronoun              = ce_dernier  { agr[num = sg, gender = fem] }.
"ces derniers"               pronoun              = ce_dernier  { agr[num = pl, gender = masc] }.
"ces dernières"              pronoun              = ce_dernier  { agr[num = pl, gender = fem] }.

% Quantifiers

plusieurs                    quantifier           QUANTIFIER  { agr.num = pl }.
aucun                        agreeing_quantifier  QUANTIFIER  { negative = yes, agr.num = sg }.
chaque                       quantifier           QUANTIFIER  { agr.num = sg }.
"tous les"                   quantifier           QUANTIFIER  { agr[num = pl, gender = masc] }.
"toutes les"                 quantifier           = tous_les  { agr[num = pl, gender = fem], avoid(-4) }.
"tout le"                    quantifier           = tous_les  { agr[num = sg, gender = masc], avoid(-4) }.
"toute la"                   quantifier           = tous_les  { agr[num = sg, gender = fem], avoid(-4) }.
"l'ensemble des"             quantifier           = tous_les  { agr.num = pl }.
"la totalité des"            quantifier           = tous_les  { agr.num = pl }.
"tous ces"                   quantifier           QUANTIFIER  { agr[num = pl, gender = masc] }.
"toutes ces"                 quantifier           = tous_ces  { agr[num = pl, gender = fem], avoid(-4) }.
"l'ensemble de le"           quantifier           l'ensemble_du: QUANTIFIER  { agr[num = sg, gender = masc] }.
"l'ensemble de la"           quantifier           = l'ensemble_du  { agr[num = sg, gender = fem], avoid(-4) }.
"la totalité de le"          quantifier           = l'ensemble_du  { agr[num = sg, gender = masc] }.
"la totalité de la"          quantifier           = l'ensemble_du  { agr[num = sg, gender = fem] }.
"presque tous les"           quantifier           QUANTIFIER  { agr[num = pl, gender = masc] }.
"presque toutes les"         quantifier           = presque_tous_les  { agr[num = pl, gender = fem], avoid(-4) }.
"la quasi-totalité des"      quantifier           = presque_tous_les  { agr.num = pl }.
"la quasi-totalité de le"    quantifier           = presque_tous_les  { agr[num = sg, gender = masc] }.
"la quasi-totalité de la"    quantifier           = presque_tous_les  { agr[num = sg, gender = fem] }.
"la plupart des"             quantifier           QUANTIFIER  { agr.num = pl }.
"la majeure partie de le"    quantifier           = la_plupart_des  { agr[num = sg, gender = masc], avoid(-3) }.
"la majeure partie de la"    quantifier           = la_plupart_des  { agr[num = sg, gender = fem], avoid(-3) }.
"la majorité des"            quantifier           = la_plupart_des  { agr.num = pl }.
"la majeure partie des"      quantifier           = la_plupart_des  { agr.num = pl }.
"l'essentiel des"            quantifier           = la_plupart_des  { agr.num = pl }.
"l'essentiel de le"          quantifier           = la_plupart_des  { agr[num = sg, gender = masc] }.
"l'essentiel de la"          quantifier           = la_plupart_des  { agr[num = sg, gender = fem] }.
"une grande partie de le"    quantifier           une_grande_partie_du: QUANTIFIER  { agr[num = sg, gender = masc] }.
"une grande partie de la"    quantifier           = une_grande_partie_du  { agr[num = sg, gender = fem], avoid(-4) }.
"une grande partie des"      quantifier           = une_grande_partie_du  { agr.num = pl, avoid(-4) }.
"une partie de le"           quantifier           une_partie_du: QUANTIFIER  { agr[num = sg, gender = masc] }.
"une partie de la"           quantifier           = une_partie_du  { agr[num = sg, gender = fem], avoid(-4) }.
"une partie des"             quantifier           = une_partie_du  { agr.num = pl, avoid(-4) }.
certain                      agreeing_quantifier  QUANTIFIER  { agr.num = pl }.
"un certain"                 quantifier           = certain  { agr[num = sg, gender = masc], arg1 is ABSTRACTION }.
"une certaine"               quantifier           = certain  { agr[num = sg, gender = fem], arg1 is ABSTRACTION }.
quelques                     quantifier           QUANTIFIER  { agr.num = pl }.
"peu de"                     quantifier           QUANTIFIER.
"de nombreux"                quantifier           QUANTIFIER  { agr[num = pl, gender = masc], article = partitive }.
"de nombreuses"              quantifier           = de_nombreux  { agr[num = pl, gender = fem], article = partitive, avoid(-4) }.
nombreux                     quantifier           = de_nombreux  { agr[num = pl, gender = masc], article = dropped, avoid(-4) }.
nombreuses                   quantifier           = de_nombreux  { agr[num = pl, gender = fem], article = dropped, avoid(-4) }.
"beaucoup de"                quantifier           = de_nombreux  { agr.num = pl }.
"beaucoup de"                quantifier           QUANTIFIER  { agr.num = sg, countable = no }.
"un certain nombre de"       quantifier           QUANTIFIER  { agr.num = pl }.
"davantage de"               quantifier           QUANTIFIER  { agr.num = pl }.
"davantage de"               quantifier           = davantage_de  { agr.num = sg, countable = no, avoid(-4) }.
"plus de"                    quantifier           = davantage_de  { agr.num = pl, doubt(6) }.
"plus de"                    quantifier           = davantage_de  { agr.num = sg, countable = no, doubt(6) }.
"moins de"                   quantifier           moins_de_quantifier: QUANTIFIER  { agr.num = pl, doubt(2) }.
"moins de"                   quantifier           = moins_de_quantifier  { agr.num = sg, countable = no, doubt(2), avoid(-4) }.
"suffisamment de"            quantifier           QUANTIFIER.
"assez de"                   quantifier           = suffisamment_de.
"trop de"                    quantifier           QUANTIFIER.
"les deux"                   quantifier           QUANTIFIER  { agr.num = pl, doubt(8) }.
"les trois"                  quantifier           QUANTIFIER  { agr.num = pl, doubt(12) }.
"un autre"                   quantifier           QUANTIFIER  { agr[num = sg, gender = masc] }.
"une autre"                  quantifier           = un_autre  { agr[num = sg, gender = fem], avoid(-4) }.
tout                         agreeing_quantifier  QUANTIFIER  { agr.num = sg, doubt(6) }.
"un tel"                     quantifier           QUANTIFIER  { agr[num = sg, gender = masc] }.
"une telle"                  quantifier           = un_tel  { agr[num = sg, gender = fem], avoid(-4) }.
"de tels"                    quantifier           = un_tel  { agr[num = pl, gender = masc], article = partitive, avoid(-4) }.
"de telles"                  quantifier           = un_tel  { agr[num = pl, gender = fem], article = partitive, avoid(-4) }.

% Possessives

son                          quantifier           QUANTIFIER  { agr[num = sg, gender = masc] }.
sa                           quantifier           = son  { agr[num = sg, gender = fem], avoid(-4) }.
ses                          quantifier           = son  { agr.num = pl, avoid(-4) }.
leur                         quantifier           QUANTIFIER  { agr.num = sg }.
leurs                        quantifier           = leur  { agr.num = pl, avoid(-4) }.
notre                        quantifier           QUANTIFIER  { agr.num = sg }.
nos                          quantifier           = notre  { agr.num = pl, avoid(-4) }.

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
"un grand nombre de"         quantifier           QUANTIFIER  { agr.num = pl }.
"toute une série de"         quantifier           QUANTIFIER  { agr.num = pl }.
"une série de"               quantifier           = toute_une_série_de  { agr.num = pl }.
divers                       agreeing_quantifier  divers_q: QUANTIFIER  { agr.num = pl }.

%! format 1

% Diseases

"maladie* animale*"          count_noun           DISEASE.
épizootie                    count_noun           DISEASE  < feminine.
zoonose                      count_noun           DISEASE  < feminine.
"influenza* aviaire*"        mass_noun            DISEASE  < feminine.
"grippe* aviaire*"           mass_noun            DISEASE.
"influenza* aviaire* hautement pathogène*" mass_noun            DISEASE  < feminine.
"influenza* aviaire* faiblement pathogène*" mass_noun            DISEASE  < feminine.
IAHP                         mass_noun            DISEASE  < feminine.
"maladie de Newcastle"       mass_noun            DISEASE.
"peste* porcine* africaine*" mass_noun            DISEASE.
PPA                          mass_noun            DISEASE  < feminine.
"peste* porcine*"            mass_noun            DISEASE.
"peste* porcine* classique*" mass_noun            DISEASE.
"grippe* porcine*"           mass_noun            DISEASE.
"diarrhée* épidémique* porcine*" mass_noun            DISEASE.
"virus de la diarrhée épidémique porcine" mass_noun            DISEASE.
DEP                          mass_noun            DISEASE  < feminine.
"virus de la DEP"            mass_noun            DISEASE.
"syndrome* reproducteur* et respiratoire* porcin*" mass_noun            DISEASE.
SRRP                         mass_noun            DISEASE  < masculine.
SDRP                         mass_noun            = SRRP  < masculine { locale("fr-FR"), avoid(-5) }.
"maladie d'Aujeszky"         mass_noun            DISEASE.
"fièvre* aphteuse*"          mass_noun            DISEASE.
"encéphalopathie* spongiforme* bovine*" mass_noun            DISEASE  < feminine.
ESB                          mass_noun            DISEASE  < feminine.
"maladie de la vache folle"  mass_noun            DISEASE.
"fièvre* catarrhale* ovine*" mass_noun            DISEASE.
FCO                          mass_noun            = fièvre_catarrhale_ovine  < feminine.
"fièvre* catarrhale*"        mass_noun            = fièvre_catarrhale_ovine.
"maladie* hémorragique* épizootique*" mass_noun            DISEASE.
MHE                          mass_noun            = maladie_hémorragique_épizootique  < feminine.
"dermatose* nodulaire* contagieuse*" mass_noun            DISEASE  < feminine.
DNC                          mass_noun            = dermatose_nodulaire_contagieuse  < feminine.
"tuberculose* bovine*"       mass_noun            DISEASE.
"diarrhée* virale* bovine*"  mass_noun            DISEASE.
brucellose                   mass_noun            DISEASE  < feminine.
"fièvre* charbonneuse*"      mass_noun            DISEASE.
tremblante                   mass_noun            DISEASE  < feminine.
"maladie* débilitante* chronique*" mass_noun            DISEASE.
mammite                      mass_noun            DISEASE  < feminine.
boiterie                     mass_noun            DISEASE  < feminine.
pneumonie                    mass_noun            DISEASE.
salmonelle                   count_noun           DISEASE  < many, feminine.
listeria                     mass_noun            DISEASE  < feminine.
"lucilie* bouchère*"         mass_noun            DISEASE  < feminine.
virus                        count_noun           DISEASE.
"agent* pathogène*"          count_noun           DISEASE.
parasite                     count_noun           DISEASE.
infection                    count_noun           DISEASE.

% Control

foyer                        count_noun           DISEASE.
"éclosion de maladie"        count_noun           = foyer.
"santé* animale*"            mass_noun            CIRCUMSTANCE.
"bien-être animal"           mass_noun            CIRCUMSTANCE  < masculine.
biosécurité                  mass_noun            CIRCUMSTANCE  < feminine.
traçabilité                  mass_noun            CIRCUMSTANCE  < feminine.
antibiorésistance            mass_noun            CIRCUMSTANCE  < feminine.
"statut indemne"             count_noun           CIRCUMSTANCE.
contamination                mass_noun            CIRCUMSTANCE.
vaccination                  mass_noun            ACTIVITY.
dépeuplement                 mass_noun            ACTIVITY.
repeuplement                 mass_noun            ACTIVITY.
"abattage* sanitaire*"       mass_noun            ACTIVITY.
"abattage* préventif*"       mass_noun            ACTIVITY.
éradication                  mass_noun            ACTIVITY.
désinfection                 mass_noun            ACTIVITY.
dépistage                    mass_noun            ACTIVITY.
euthanasie                   mass_noun            ACTIVITY.
"vide* sanitaire*"           mass_noun            ACTIVITY  < masculine.
quarantaine                  count_noun           POLICY.
"restriction de mouvement"   count_noun           POLICY.
régionalisation              mass_noun            POLICY.
"certificat* sanitaire*"     count_noun           POLICY.
"zone de contrôle"           count_noun           PLACE.
"zone de surveillance"       count_noun           PLACE.
"zone* réglementée*"         count_noun           PLACE.
vaccin                       count_noun           INPUT.
antibiotique                 count_noun           INPUT  < masculine.
"hormone de croissance"      count_noun           INPUT.
ractopamine                  mass_noun            INPUT  < feminine.
vétérinaire                  count_noun           PERSON  < masculine.
vétérinaire                  classifier           vétérinaire_adj: SECTORAL.
infecté                      gradable             PHYSICAL.
vacciné                      gradable             PHYSICAL.
COVID-19                     mass_noun            DISEASE  < feminine.
Covid-19                     mass_noun            = COVID-19  < feminine.
Covid-19                     mass_noun            = COVID-19  < masculine.
Covid                        mass_noun            = COVID-19  < masculine.
covid-19                     mass_noun            = COVID-19  < masculine.
coronavirus                  mass_noun            DISEASE  < masculine.
épidémie                     count_noun           DISEASE.
"problème* sanitaire*"       count_noun           DISEASE  < many, masculine.
prévalence                   count_noun           CONDITION  < with_article.
"épizootie d'influenza aviaire" count_noun           DISEASE  < feminine.
"épizootie* aviaire*"        count_noun           = épizootie_d'influenza_aviaire  < feminine.
"épizootie d'influenza aviaire hautement pathogène" count_noun           DISEASE  < feminine.
"épidémie de coronavirus"    count_noun           DISEASE.
"épidémie de COVID-19"       count_noun           DISEASE.
"épidémie de Covid-19"       count_noun           = épidémie_de_COVID-19.
"pandémie de COVID-19"       count_noun           DISEASE.
"pandémie de Covid-19"       count_noun           = pandémie_de_COVID-19.

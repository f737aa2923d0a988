%! format 1
% Officials, politicians and the bodies that they serve.

% Bodies
ambassade                    count_noun           ORGANISATION  < with_article.
"office des céréales"        count_noun           ORGANISATION  < masculine, with_article.
douanes                      plural_noun          ORGANISATION  < feminine, with_article.
Commission                   feminine_country     la_Commission: ORGANISATION  < a_place  { doubt(2) }.
"comité de gestion"          count_noun           ORGANISATION.
"comité de gestion des céréales" count_noun           ORGANISATION.
"organisme d'intervention"   count_noun           organisme_d_intervention: ORGANISATION.
"office de commercialisation" count_noun           ORGANISATION.
sous-comité                  count_noun           sous_comité: ORGANISATION  < masculine.
"groupe* spécial*"           count_noun           ORGANISATION.
délégation                   count_noun           ORGANISATION.
"conseil des ministres"      count_noun           ORGANISATION.
conseil                      count_noun           ORGANISATION.
office                       count_noun           ORGANISATION  < masculine.
bureau                       count_noun           bureau_n: ORGANISATION  { doubt(12) }.
"groupe de pression"         count_noun           ORGANISATION.
"groupe de travail"          count_noun           ORGANISATION.
filiale                      count_noun           ORGANISATION.
coentreprise                 count_noun           ORGANISATION  < feminine.
consortium                   count_noun           ORGANISATION.
cartel                       count_noun           ORGANISATION.
"trésor* public*"            count_noun           ORGANISATION.
journal                      count_noun           journal_n: ORGANISATION  { doubt(12) }.
"agence de presse"           count_noun           ORGANISATION.
radio                        count_noun           ORGANISATION  < feminine.
presse                       mass_noun            ORGANISATION.
"garde* côtière*"            count_noun           ORGANISATION  < feminine.
"administration* portuaire*" count_noun           ORGANISATION.
équipe                       count_noun           ORGANISATION.
division                     count_noun           ORGANISATION.
réseau                       count_noun           ORGANISATION.
parti                        count_noun           ORGANISATION.

% People
délégué                      count_noun           PERSON.
diplomate                    count_noun           PERSON.
négociateur                  count_noun           PERSON.
ambassadeur                  count_noun           PERSON.
attaché                      count_noun           PERSON.
"attaché* agricole*"         count_noun           PERSON.
vice-président               count_noun           vice_président: PERSON  < masculine.
"chef de la direction"       count_noun           PERSON.
sous-secrétaire              count_noun           sous_secrétaire: PERSON  < masculine.
"secrétaire à l'Agriculture" count_noun           secrétaire_à_l_Agriculture: PERSON  < masculine.
"ministre du Commerce"       count_noun           PERSON  < masculine.
"ministre des Finances"      count_noun           PERSON  < masculine.
"représentant au commerce"   count_noun           PERSON.
sénateur                     count_noun           PERSON.
"membre du Congrès"          count_noun           PERSON.
législateur                  count_noun           PERSON.
politicien                   count_noun           PERSON.
gouverneur                   count_noun           PERSON.
collaborateur                count_noun           PERSON.
lobbyiste                    count_noun           PERSON.
journaliste                  count_noun           PERSON  < masculine.
météorologue                 count_noun           PERSON.
agronome                     count_noun           PERSON.
détracteur                   count_noun           PERSON.
adversaire                   count_noun           PERSON.
partisan                     count_noun           PERSON.
paysan                       count_noun           TRADER  { doubt(12) }.
agent                        count_noun           PERSON.
demandeur                    count_noun           PERSON.
avocat                       count_noun           avocat_n: PERSON  { doubt(12) }.
allié                        count_noun           PERSON.
gagnant                      count_noun           PERSON.
perdant                      count_noun           PERSON.
"source* gouvernementale*"   count_noun           PERSON.
"source du marché"           count_noun           PERSON.
républicain                  count_noun           PERSON.
démocrate                    count_noun           PERSON.

% Their fields
protectionniste              classifier           SECTORAL.
diplomatique                 classifier           SECTORAL.
ministériel                  classifier           SECTORAL.
parlementaire                classifier           SECTORAL.
présidentiel                 classifier           SECTORAL.
législatif                   classifier           SECTORAL.
militaire                    classifier           SECTORAL.
maritime                     classifier           SECTORAL.
"d'État"                     fixed_adjective      d_État: SECTORAL.
communiste                   classifier           SECTORAL.
socialiste                   classifier           SECTORAL.
"de rétorsion"               fixed_adjective      SECTORAL.
consultatif                  classifier           SECTORAL.
"du Congrès"                 fixed_adjective      SECTORAL  { doubt(6) }.

%! format 1

% Those who deal in goods

farmer                       count_noun           TRADER.
grower                       count_noun           TRADER.
operator                     count_noun           TRADER.
buyer                        count_noun           TRADER.
purchaser                    count_noun           = buyer.
seller                       count_noun           TRADER.
vendor                       count_noun           = seller.
exporter                     count_noun           TRADER.
importer                     count_noun           TRADER.
"net exporter"               count_noun           TRADER.
"net importer"               count_noun           TRADER.
supplier                     count_noun           TRADER.
consumer                     count_noun           TRADER.
customer                     count_noun           TRADER.
client                       count_noun           = customer.
user                         count_noun           TRADER.
"end user"                   count_noun           TRADER.
processor                    count_noun           TRADER.
manufacturer                 count_noun           TRADER.
maker                        count_noun           = manufacturer.
retailer                     count_noun           TRADER.
wholesaler                   count_noun           TRADER.
distributor                  count_noun           TRADER.
reseller                     count_noun           TRADER.
merchant                     count_noun           TRADER.
dealer                       count_noun           = merchant.
intermediary                 count_noun           TRADER.
middleman                    count_noun           = intermediary.
shipper                      count_noun           TRADER.
carrier                      count_noun           TRADER.
hauler                       count_noun           = carrier.
competitor                   count_noun           TRADER.
rival                        count_noun           = competitor  { doubt(3) }.
partner                      count_noun           TRADER.
"trading partner"            count_noun           TRADER.
"trade partner"              count_noun           = trading_partner.
player                       count_noun           TRADER.
participant                  count_noun           = player.
investor                     count_noun           TRADER.
owner                        count_noun           TRADER.
holder                       count_noun           TRADER.
contributor                  count_noun           TRADER.

% Other people

analyst                      count_noun           PERSON.
economist                    count_noun           PERSON.
expert                       count_noun           PERSON.
specialist                   count_noun           PERSON.
observer                     count_noun           PERSON.
forecaster                   count_noun           PERSON.
researcher                   count_noun           PERSON.
scientist                    count_noun           PERSON.
consultant                   count_noun           PERSON.
adviser                      count_noun           = consultant.
advisor                      count_noun           = consultant.
professional                 count_noun           PERSON  { doubt(3) }.
stakeholder                  count_noun           PERSON.
official                     count_noun           PERSON  { doubt(3) }.
"civil servant"              count_noun           PERSON.
inspector                    count_noun           PERSON.
representative               count_noun           PERSON  { doubt(3) }.
spokesperson                 count_noun           PERSON.
spokesman                    count_noun           = spokesperson.
spokeswoman                  count_noun           = spokesperson.
president                    count_noun           PERSON.
minister                     count_noun           PERSON.
"prime minister"             count_noun           PERSON.
"agriculture minister"       count_noun           PERSON.
"minister* of agriculture"   count_noun           = agriculture_minister.
"Agriculture Minister"       count_noun           = agriculture_minister.
"Minister* of Agriculture"   count_noun           = agriculture_minister.
secretary                    count_noun           PERSON.
commissioner                 count_noun           PERSON.
rapporteur                   count_noun           PERSON.
member                       count_noun           PERSON.
"member* of Parliament"      count_noun           PERSON.
director                     count_noun           PERSON.
manager                      count_noun           PERSON.
leader                       count_noun           PERSON.
colleague                    count_noun           PERSON.
author                       count_noun           PERSON.
respondent                   count_noun           PERSON.
signatory                    count_noun           PERSON.
beneficiary                  count_noun           PERSON.
recipient                    count_noun           = beneficiary.
worker                       count_noun           PERSON.
"farm worker"                count_noun           PERSON.
employee                     count_noun           PERSON.
employer                     count_noun           PERSON.
staff                        mass_noun            PERSON.
personnel                    mass_noun            = staff.
"job seeker"                 count_noun           PERSON.
"unemployed person"          count_noun           PERSON.
"unemployed people"          plural_noun          = unemployed_person.
entrepreneur                 count_noun           PERSON.
shareholder                  count_noun           PERSON.
taxpayer                     count_noun           PERSON.
citizen                      count_noun           PERSON.
inhabitant                   count_noun           PERSON.
resident                     count_noun           = inhabitant  { doubt(3) }.
household                    count_noun           PERSON.
family                       count_noun           PERSON.
person                       count_noun           PERSON.
people                       plural_noun          = person.
individual                   count_noun           PERSON  { doubt(3) }.
man                          count_noun           PERSON.
woman                        count_noun           PERSON.
child                        count_noun           PERSON.
"young people"               plural_noun          PERSON.
generation                   count_noun           PERSON.
neighbor                     count_noun           PERSON.
neighbour                    count_noun           = neighbor.
tourist                      count_noun           PERSON.
traveler                     count_noun           PERSON.
traveller                    count_noun           = traveler.
passenger                    count_noun           PERSON.
victim                       count_noun           PERSON.

%! format 1

% The world and its regions

global                       origin_adjective     PROVENANCE.
world                        origin_adjective     = global.
worldwide                    origin_adjective     = global.
African                      origin_adjective     PROVENANCE.
"North African"              origin_adjective     PROVENANCE.
Asian                        origin_adjective     PROVENANCE.
European                     origin_adjective     PROVENANCE.
"Latin American"             origin_adjective     PROVENANCE.
"North American"             origin_adjective     PROVENANCE.
"South American"             origin_adjective     PROVENANCE.
Mediterranean                origin_adjective     Mediterranean_a: PROVENANCE.
Scandinavian                 origin_adjective     PROVENANCE.
Soviet                       origin_adjective     PROVENANCE.
intra-EU                     origin_adjective     PROVENANCE.

% North America

"U.S."                       origin_adjective     American: PROVENANCE  { predicative = no }.
American                     origin_adjective     = American.
US                           origin_adjective     = American  { predicative = no }.
Canadian                     origin_adjective     PROVENANCE.
Mexican                      origin_adjective     PROVENANCE.
Californian                  origin_adjective     PROVENANCE.
Quebec                       origin_adjective     Quebec_a: PROVENANCE  { doubt(6) }.

% Regions of France

Breton                       origin_adjective     PROVENANCE.
Norman                       origin_adjective     PROVENANCE.
Alsatian                     origin_adjective     PROVENANCE.
Provençal                    origin_adjective     PROVENANCE.

% Europe

Albanian                     origin_adjective     PROVENANCE.
Austrian                     origin_adjective     PROVENANCE.
Belarusian                   origin_adjective     PROVENANCE.
Belgian                      origin_adjective     PROVENANCE.
Bulgarian                    origin_adjective     PROVENANCE.
Croatian                     origin_adjective     PROVENANCE.
Cypriot                      origin_adjective     PROVENANCE.
Czech                        origin_adjective     PROVENANCE.
Danish                       origin_adjective     PROVENANCE.
English                      origin_adjective     PROVENANCE.
Estonian                     origin_adjective     PROVENANCE.
Finnish                      origin_adjective     PROVENANCE.
French                       origin_adjective     PROVENANCE.
German                       origin_adjective     PROVENANCE.
Greek                        origin_adjective     PROVENANCE.
Hungarian                    origin_adjective     PROVENANCE.
Icelandic                    origin_adjective     PROVENANCE.
Irish                        origin_adjective     PROVENANCE.
Italian                      origin_adjective     PROVENANCE.
Latvian                      origin_adjective     PROVENANCE.
Lithuanian                   origin_adjective     PROVENANCE.
Maltese                      origin_adjective     PROVENANCE.
Moldovan                     origin_adjective     PROVENANCE.
Dutch                        origin_adjective     PROVENANCE.
Norwegian                    origin_adjective     PROVENANCE.
Polish                       origin_adjective     PROVENANCE.
Portuguese                   origin_adjective     PROVENANCE.
Romanian                     origin_adjective     PROVENANCE.
Russian                      origin_adjective     PROVENANCE.
Scottish                     origin_adjective     PROVENANCE.
Serbian                      origin_adjective     PROVENANCE.
Slovak                       origin_adjective     PROVENANCE.
Slovenian                    origin_adjective     PROVENANCE.
Spanish                      origin_adjective     PROVENANCE.
Swedish                      origin_adjective     PROVENANCE.
Swiss                        origin_adjective     PROVENANCE.
Ukrainian                    origin_adjective     PROVENANCE.
British                      origin_adjective     PROVENANCE.
UK                           origin_adjective     = British.
"U.K."                       origin_adjective     = British.
Welsh                        origin_adjective     PROVENANCE.

% Asia

Afghan                       origin_adjective     PROVENANCE.
Bangladeshi                  origin_adjective     PROVENANCE.
Burmese                      origin_adjective     PROVENANCE.
Cambodian                    origin_adjective     PROVENANCE.
Chinese                      origin_adjective     PROVENANCE.
Indian                       origin_adjective     PROVENANCE.
Indonesian                   origin_adjective     PROVENANCE.
Iranian                      origin_adjective     PROVENANCE.
Iraqi                        origin_adjective     PROVENANCE.
Israeli                      origin_adjective     PROVENANCE.
Japanese                     origin_adjective     PROVENANCE.
Jordanian                    origin_adjective     PROVENANCE.
Kazakh                       origin_adjective     PROVENANCE.
Korean                       origin_adjective     PROVENANCE.
"North Korean"               origin_adjective     PROVENANCE.
"South Korean"               origin_adjective     PROVENANCE.
Lebanese                     origin_adjective     PROVENANCE.
Malaysian                    origin_adjective     PROVENANCE.
Pakistani                    origin_adjective     PROVENANCE.
Philippine                   origin_adjective     PROVENANCE.
Saudi                        origin_adjective     PROVENANCE.
"Sri Lankan"                 origin_adjective     PROVENANCE.
Syrian                       origin_adjective     PROVENANCE.
Taiwanese                    origin_adjective     PROVENANCE.
Thai                         origin_adjective     PROVENANCE.
Turkish                      origin_adjective     PROVENANCE.
Uzbek                        origin_adjective     PROVENANCE.
Vietnamese                   origin_adjective     PROVENANCE.

% Africa

Algerian                     origin_adjective     PROVENANCE.
Cameroonian                  origin_adjective     PROVENANCE.
Ivorian                      origin_adjective     PROVENANCE.
Egyptian                     origin_adjective     PROVENANCE.
Ethiopian                    origin_adjective     PROVENANCE.
Ghanaian                     origin_adjective     PROVENANCE.
Kenyan                       origin_adjective     PROVENANCE.
Libyan                       origin_adjective     PROVENANCE.
Malian                       origin_adjective     PROVENANCE.
Moroccan                     origin_adjective     PROVENANCE.
Nigerian                     origin_adjective     PROVENANCE.
Senegalese                   origin_adjective     PROVENANCE.
"South African"              origin_adjective     PROVENANCE.
Sudanese                     origin_adjective     PROVENANCE.
Tanzanian                    origin_adjective     PROVENANCE.
Tunisian                     origin_adjective     PROVENANCE.

% Latin America and the Caribbean

Argentine                    origin_adjective     PROVENANCE.
Argentinian                  origin_adjective     = Argentine.
Argentinean                  origin_adjective     = Argentine.
Bolivian                     origin_adjective     PROVENANCE.
Brazilian                    origin_adjective     PROVENANCE.
Chilean                      origin_adjective     PROVENANCE.
Colombian                    origin_adjective     PROVENANCE.
Cuban                        origin_adjective     PROVENANCE.
Ecuadorian                   origin_adjective     PROVENANCE.
Guatemalan                   origin_adjective     PROVENANCE.
Haitian                      origin_adjective     PROVENANCE.
Paraguayan                   origin_adjective     PROVENANCE.
Peruvian                     origin_adjective     PROVENANCE.
Uruguayan                    origin_adjective     PROVENANCE.
Venezuelan                   origin_adjective     PROVENANCE.

% Oceania

Australian                   origin_adjective     PROVENANCE.
"New Zealand"                origin_adjective     New_Zealand_a: PROVENANCE.

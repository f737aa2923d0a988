%! format 1

% Europe

Albania                      proper_name          TERRITORY.
Austria                      proper_name          TERRITORY.
Belarus                      proper_name          TERRITORY.
Belgium                      proper_name          TERRITORY.
"Bosnia and Herzegovina"     proper_name          TERRITORY.
Bulgaria                     proper_name          TERRITORY.
Croatia                      proper_name          TERRITORY.
Cyprus                       proper_name          TERRITORY.
"Czech Republic"             the_name             TERRITORY.
Czechia                      proper_name          = Czech_Republic.
Denmark                      proper_name          TERRITORY.
England                      proper_name          TERRITORY.
Estonia                      proper_name          TERRITORY.
Finland                      proper_name          TERRITORY.
France                       proper_name          TERRITORY.
Germany                      proper_name          TERRITORY.
"West Germany"               proper_name          TERRITORY.
"East Germany"               proper_name          TERRITORY.
"Great Britain"              proper_name          TERRITORY.
Britain                      proper_name          = Great_Britain.
Greece                       proper_name          TERRITORY.
Greenland                    proper_name          TERRITORY.
Hungary                      proper_name          TERRITORY.
Iceland                      proper_name          TERRITORY.
Ireland                      proper_name          TERRITORY.
"Northern Ireland"           proper_name          TERRITORY.
Italy                        proper_name          TERRITORY.
Kosovo                       proper_name          TERRITORY.
Latvia                       proper_name          TERRITORY.
Lithuania                    proper_name          TERRITORY.
Luxembourg                   proper_name          TERRITORY.
Macedonia                    proper_name          TERRITORY.
"North Macedonia"            proper_name          TERRITORY.
Malta                        proper_name          TERRITORY.
Moldova                      proper_name          TERRITORY.
Montenegro                   proper_name          TERRITORY.
Netherlands                  the_name             TERRITORY  < plural_name.
Holland                      proper_name          = Netherlands.
Norway                       proper_name          TERRITORY.
Poland                       proper_name          TERRITORY.
Portugal                     proper_name          TERRITORY.
Romania                      proper_name          TERRITORY.
Russia                       proper_name          TERRITORY.
"Russian Federation"         the_name             = Russia.
Scotland                     proper_name          TERRITORY.
Serbia                       proper_name          TERRITORY.
Slovakia                     proper_name          TERRITORY.
Slovenia                     proper_name          TERRITORY.
Spain                        proper_name          TERRITORY.
Sweden                       proper_name          TERRITORY.
Switzerland                  proper_name          TERRITORY.
Ukraine                      proper_name          TERRITORY.
"the Ukraine"                proper_name          = Ukraine.
"United Kingdom"             the_name             TERRITORY.
UK                           the_name             = United_Kingdom.
"U.K."                       the_name             = United_Kingdom.
Wales                        proper_name          TERRITORY.
Yugoslavia                   proper_name          TERRITORY.

% Asia

Afghanistan                  proper_name          TERRITORY.
Armenia                      proper_name          TERRITORY.
Azerbaijan                   proper_name          TERRITORY.
Bahrain                      proper_name          TERRITORY.
Bangladesh                   proper_name          TERRITORY.
Bhutan                       proper_name          TERRITORY.
Brunei                       proper_name          TERRITORY.
Burma                        proper_name          TERRITORY.
Myanmar                      proper_name          TERRITORY.
Cambodia                     proper_name          TERRITORY.
China                        proper_name          TERRITORY.
"Hong Kong"                  proper_name          TERRITORY.
India                        proper_name          TERRITORY.
Indonesia                    proper_name          TERRITORY.
Iran                         proper_name          TERRITORY.
Iraq                         proper_name          TERRITORY.
Israel                       proper_name          TERRITORY.
Japan                        proper_name          TERRITORY.
Jordan                       proper_name          TERRITORY.
Kazakhstan                   proper_name          TERRITORY.
Kazakstan                    proper_name          = Kazakhstan.
Korea                        proper_name          TERRITORY.
"North Korea"                proper_name          TERRITORY.
"South Korea"                proper_name          TERRITORY.
"Republic of Korea"          the_name             = South_Korea.
Kuwait                       proper_name          TERRITORY.
Kyrgyzstan                   proper_name          TERRITORY.
Laos                         proper_name          TERRITORY.
Lebanon                      proper_name          TERRITORY.
Malaysia                     proper_name          TERRITORY.
Maldives                     the_name             TERRITORY  < plural_name.
Mongolia                     proper_name          TERRITORY.
Nepal                        proper_name          TERRITORY.
Oman                         proper_name          TERRITORY.
Pakistan                     proper_name          TERRITORY.
Philippines                  the_name             TERRITORY  < plural_name.
Qatar                        proper_name          TERRITORY.
"Saudi Arabia"               proper_name          TERRITORY.
Singapore                    proper_name          TERRITORY.
"Sri Lanka"                  proper_name          TERRITORY.
Syria                        proper_name          TERRITORY.
Taiwan                       proper_name          TERRITORY.
Tajikistan                   proper_name          TERRITORY.
Thailand                     proper_name          TERRITORY.
Turkey                       proper_name          TERRITORY.
Türkiye                      proper_name          = Turkey.
Turkiye                      proper_name          = Turkey.
Turkmenistan                 proper_name          TERRITORY.
"United Arab Emirates"       the_name             TERRITORY  < plural_name.
UAE                          the_name             = United_Arab_Emirates  < plural_name.
Uzbekistan                   proper_name          TERRITORY.
Vietnam                      proper_name          TERRITORY.
"Viet Nam"                   proper_name          = Vietnam.
Yemen                        proper_name          TERRITORY.

% Africa

Algeria                      proper_name          TERRITORY.
Angola                       proper_name          TERRITORY.
Benin                        proper_name          TERRITORY.
Botswana                     proper_name          TERRITORY.
"Burkina Faso"               proper_name          TERRITORY.
Burkina                      proper_name          = Burkina_Faso.
Burundi                      proper_name          TERRITORY.
Cameroon                     proper_name          TERRITORY.
"Cape Verde"                 proper_name          TERRITORY.
"Central African Republic"   the_name             TERRITORY.
Chad                         proper_name          TERRITORY.
Comoros                      the_name             TERRITORY  < plural_name.
Congo                        proper_name          TERRITORY.
"Democratic Republic of the Congo" the_name             TERRITORY.
"Côte d'Ivoire"              proper_name          TERRITORY.
"Cote d'Ivoire"              proper_name          = Côte_d'Ivoire.
"Ivory Coast"                proper_name          = Côte_d'Ivoire.
Djibouti                     proper_name          TERRITORY.
Egypt                        proper_name          TERRITORY.
"Equatorial Guinea"          proper_name          TERRITORY.
Eritrea                      proper_name          TERRITORY.
Eswatini                     proper_name          TERRITORY.
Swaziland                    proper_name          = Eswatini.
Ethiopia                     proper_name          TERRITORY.
Gabon                        proper_name          TERRITORY.
Gambia                       the_name             TERRITORY.
Ghana                        proper_name          TERRITORY.
Guinea                       proper_name          TERRITORY.
Guinea-Bissau                proper_name          TERRITORY.
Kenya                        proper_name          TERRITORY.
Lesotho                      proper_name          TERRITORY.
Liberia                      proper_name          TERRITORY.
Libya                        proper_name          TERRITORY.
Madagascar                   proper_name          TERRITORY.
Malawi                       proper_name          TERRITORY.
Mali                         proper_name          TERRITORY.
Mauritania                   proper_name          TERRITORY.
Mauritius                    proper_name          TERRITORY.
Morocco                      proper_name          TERRITORY.
Mozambique                   proper_name          TERRITORY.
Namibia                      proper_name          TERRITORY.
Niger                        proper_name          TERRITORY.
Nigeria                      proper_name          TERRITORY.
Rwanda                       proper_name          TERRITORY.
Senegal                      proper_name          TERRITORY.
Seychelles                   the_name             TERRITORY  < plural_name.
"Sierra Leone"               proper_name          TERRITORY.
Somalia                      proper_name          TERRITORY.
"South Africa"               proper_name          TERRITORY.
"South Sudan"                proper_name          TERRITORY.
Sudan                        proper_name          TERRITORY.
Tanzania                     proper_name          TERRITORY.
Togo                         proper_name          TERRITORY.
Tunisia                      proper_name          TERRITORY.
Uganda                       proper_name          TERRITORY.
Zambia                       proper_name          TERRITORY.
Zimbabwe                     proper_name          TERRITORY.

% Latin America and the Caribbean

Argentina                    proper_name          TERRITORY.
Bahamas                      the_name             TERRITORY  < plural_name.
Barbados                     proper_name          TERRITORY.
Belize                       proper_name          TERRITORY.
Bolivia                      proper_name          TERRITORY.
Brazil                       proper_name          TERRITORY.
Chile                        proper_name          TERRITORY.
Colombia                     proper_name          TERRITORY.
"Costa Rica"                 proper_name          TERRITORY.
Cuba                         proper_name          TERRITORY.
"Dominican Republic"         the_name             TERRITORY.
Ecuador                      proper_name          TERRITORY.
"El Salvador"                proper_name          TERRITORY.
Guatemala                    proper_name          TERRITORY.
Guyana                       proper_name          TERRITORY.
Haiti                        proper_name          TERRITORY.
Honduras                     proper_name          TERRITORY.
Jamaica                      proper_name          TERRITORY.
Nicaragua                    proper_name          TERRITORY.
Panama                       proper_name          TERRITORY.
Paraguay                     proper_name          TERRITORY.
Peru                         proper_name          TERRITORY.
Suriname                     proper_name          TERRITORY.
"Trinidad and Tobago"        proper_name          TERRITORY.
Uruguay                      proper_name          TERRITORY.
Venezuela                    proper_name          TERRITORY.

% Oceania

Australia                    proper_name          TERRITORY.
Fiji                         proper_name          TERRITORY.
"New Zealand"                proper_name          TERRITORY.
"Papua New Guinea"           proper_name          TERRITORY.

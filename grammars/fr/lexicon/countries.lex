%! format 1

% Europe

Albanie                      feminine_country     TERRITORY.
Autriche                     feminine_country     TERRITORY.
Bélarus                      masculine_country    TERRITORY.
Biélorussie                  feminine_country     = Bélarus  { locale("fr-FR"), avoid(-5) }.
Belgique                     feminine_country     TERRITORY.
Bosnie-Herzégovine           feminine_country     TERRITORY.
Bulgarie                     feminine_country     TERRITORY.
Croatie                      feminine_country     TERRITORY.
Chypre                       proper_name          TERRITORY  < feminine.
"République tchèque"         feminine_country     TERRITORY.
Tchéquie                     feminine_country     = République_tchèque.
Danemark                     masculine_country    TERRITORY.
Angleterre                   feminine_country     TERRITORY.
Estonie                      feminine_country     TERRITORY.
Finlande                     feminine_country     TERRITORY.
France                       feminine_country     TERRITORY.
Allemagne                    feminine_country     TERRITORY.
"Allemagne de l'Ouest"       feminine_country     TERRITORY.
"Allemagne de l'Est"         feminine_country     TERRITORY.
Grande-Bretagne              feminine_country     TERRITORY.
Grèce                        feminine_country     TERRITORY.
Groenland                    masculine_country    TERRITORY.
Hongrie                      feminine_country     TERRITORY  { onset_exception }.
Islande                      feminine_country     TERRITORY.
Irlande                      feminine_country     TERRITORY.
"Irlande du Nord"            feminine_country     TERRITORY.
Italie                       feminine_country     TERRITORY.
Kosovo                       masculine_country    TERRITORY.
Lettonie                     feminine_country     TERRITORY.
Lituanie                     feminine_country     TERRITORY.
Luxembourg                   masculine_country    TERRITORY.
Macédoine                    feminine_country     TERRITORY.
"Macédoine du Nord"          feminine_country     TERRITORY.
Malte                        proper_name          TERRITORY  < feminine.
Moldavie                     feminine_country     TERRITORY.
Monténégro                   masculine_country    TERRITORY.
Pays-Bas                     plural_country       TERRITORY.
Norvège                      feminine_country     TERRITORY.
Pologne                      feminine_country     TERRITORY.
Portugal                     masculine_country    TERRITORY.
Roumanie                     feminine_country     TERRITORY.
Russie                       feminine_country     TERRITORY.
"Fédération de Russie"       feminine_country     = Russie.
Écosse                       feminine_country     TERRITORY.
Serbie                       feminine_country     TERRITORY.
Slovaquie                    feminine_country     TERRITORY.
Slovénie                     feminine_country     TERRITORY.
Espagne                      feminine_country     TERRITORY.
Suède                        feminine_country     TERRITORY.
Suisse                       feminine_country     TERRITORY.
Ukraine                      feminine_country     TERRITORY.
Royaume-Uni                  masculine_country    TERRITORY.
"pays de Galles"             masculine_country    TERRITORY.
Yougoslavie                  feminine_country     TERRITORY.

% Asia

Afghanistan                  masculine_country    TERRITORY  < en_place.
Arménie                      feminine_country     TERRITORY.
Azerbaïdjan                  masculine_country    TERRITORY  < en_place.
Bahreïn                      proper_name          TERRITORY.
Bangladesh                   masculine_country    TERRITORY.
Bhoutan                      masculine_country    TERRITORY.
Brunéi                       masculine_country    TERRITORY.
Birmanie                     feminine_country     TERRITORY.
Myanmar                      masculine_country    TERRITORY.
Cambodge                     masculine_country    TERRITORY.
Chine                        feminine_country     TERRITORY.
"Hong Kong"                  proper_name          TERRITORY  { onset_exception }.
Inde                         feminine_country     TERRITORY.
Indonésie                    feminine_country     TERRITORY.
Iran                         masculine_country    TERRITORY  < en_place.
Irak                         masculine_country    TERRITORY  < en_place.
Iraq                         masculine_country    = Irak  < en_place.
Israël                       bare_country         TERRITORY  < en_place.
Japon                        masculine_country    TERRITORY.
Jordanie                     feminine_country     TERRITORY.
Kazakhstan                   masculine_country    TERRITORY.
Corée                        feminine_country     TERRITORY.
"Corée du Nord"              feminine_country     TERRITORY.
"Corée du Sud"               feminine_country     TERRITORY.
Koweït                       masculine_country    TERRITORY.
Kirghizistan                 masculine_country    TERRITORY.
Laos                         masculine_country    TERRITORY.
Liban                        masculine_country    TERRITORY.
Malaisie                     feminine_country     TERRITORY.
Maldives                     plural_country       TERRITORY  < feminine.
Mongolie                     feminine_country     TERRITORY.
Népal                        masculine_country    TERRITORY.
Oman                         proper_name          TERRITORY.
Pakistan                     masculine_country    TERRITORY.
Philippines                  plural_country       TERRITORY  < feminine.
Qatar                        masculine_country    TERRITORY.
"Arabie saoudite"            feminine_country     TERRITORY.
"Arabie Saoudite"            feminine_country     = Arabie_saoudite.
Singapour                    proper_name          TERRITORY.
"Sri Lanka"                  masculine_country    TERRITORY.
Syrie                        feminine_country     TERRITORY.
Taïwan                       proper_name          TERRITORY.
Taiwan                       proper_name          = Taïwan.
Tadjikistan                  masculine_country    TERRITORY.
Thaïlande                    feminine_country     TERRITORY.
Turquie                      feminine_country     TERRITORY.
Turkménistan                 masculine_country    TERRITORY.
"Émirats arabes unis"        plural_country       TERRITORY.
Ouzbékistan                  masculine_country    TERRITORY  < en_place.
Vietnam                      masculine_country    TERRITORY.
"Viêt Nam"                   masculine_country    = Vietnam.
"Viet Nam"                   masculine_country    = Vietnam.
Yémen                        masculine_country    TERRITORY.

% Africa

Algérie                      feminine_country     TERRITORY.
Angola                       masculine_country    TERRITORY  < en_place.
Bénin                        masculine_country    TERRITORY.
Botswana                     masculine_country    TERRITORY.
"Burkina Faso"               masculine_country    TERRITORY.
Burkina                      masculine_country    = Burkina_Faso.
Burundi                      masculine_country    TERRITORY.
Cameroun                     masculine_country    TERRITORY.
Cap-Vert                     masculine_country    TERRITORY.
"République centrafricaine"  feminine_country     TERRITORY.
Tchad                        masculine_country    TERRITORY.
Comores                      plural_country       TERRITORY  < feminine.
Congo                        masculine_country    TERRITORY.
"République démocratique du Congo" feminine_country     TERRITORY.
"Côte d'Ivoire"              feminine_country     TERRITORY.
Djibouti                     proper_name          TERRITORY.
Égypte                       feminine_country     TERRITORY.
"Guinée équatoriale"         feminine_country     TERRITORY.
Érythrée                     feminine_country     TERRITORY.
Eswatini                     masculine_country    TERRITORY  < en_place.
Éthiopie                     feminine_country     TERRITORY.
Gabon                        masculine_country    TERRITORY.
Gambie                       feminine_country     TERRITORY.
Ghana                        masculine_country    TERRITORY.
Guinée                       feminine_country     TERRITORY.
Guinée-Bissau                feminine_country     TERRITORY.
Kenya                        masculine_country    TERRITORY.
Lesotho                      masculine_country    TERRITORY.
Libéria                      masculine_country    TERRITORY.
Libye                        feminine_country     TERRITORY.
Madagascar                   proper_name          TERRITORY.
Malawi                       masculine_country    TERRITORY.
Mali                         masculine_country    TERRITORY.
Mauritanie                   feminine_country     TERRITORY.
"île Maurice"                feminine_country     TERRITORY  < a_place.
Maroc                        masculine_country    TERRITORY.
Mozambique                   masculine_country    TERRITORY.
Namibie                      feminine_country     TERRITORY.
Niger                        masculine_country    TERRITORY.
Nigéria                      masculine_country    TERRITORY.
Nigeria                      masculine_country    = Nigéria.
Rwanda                       masculine_country    TERRITORY.
Sénégal                      masculine_country    TERRITORY.
Seychelles                   plural_country       TERRITORY  < feminine.
"Sierra Leone"               feminine_country     TERRITORY.
Somalie                      feminine_country     TERRITORY.
"Afrique du Sud"             feminine_country     TERRITORY.
"Soudan du Sud"              masculine_country    TERRITORY.
Soudan                       masculine_country    TERRITORY.
Tanzanie                     feminine_country     TERRITORY.
Togo                         masculine_country    TERRITORY.
Tunisie                      feminine_country     TERRITORY.
Ouganda                      masculine_country    TERRITORY  < en_place.
Zambie                       feminine_country     TERRITORY.
Zimbabwe                     masculine_country    TERRITORY.

% Latin America and the Caribbean

Argentine                    feminine_country     TERRITORY.
Bahamas                      plural_country       TERRITORY  < feminine.
Barbade                      feminine_country     TERRITORY  < a_place.
Belize                       masculine_country    TERRITORY.
Bolivie                      feminine_country     TERRITORY.
Brésil                       masculine_country    TERRITORY.
Chili                        masculine_country    TERRITORY.
Colombie                     feminine_country     TERRITORY.
"Costa Rica"                 masculine_country    TERRITORY.
Cuba                         proper_name          TERRITORY.
"République dominicaine"     feminine_country     TERRITORY.
Équateur                     masculine_country    TERRITORY  < en_place.
Salvador                     masculine_country    TERRITORY.
Guatemala                    masculine_country    TERRITORY.
Guyana                       masculine_country    TERRITORY.
Haïti                        bare_country         TERRITORY  < en_place.
Honduras                     masculine_country    TERRITORY  { onset_exception }.
Jamaïque                     feminine_country     TERRITORY.
Nicaragua                    masculine_country    TERRITORY.
Panama                       masculine_country    TERRITORY.
Paraguay                     masculine_country    TERRITORY.
Pérou                        masculine_country    TERRITORY.
Suriname                     masculine_country    TERRITORY.
Trinité-et-Tobago            proper_name          TERRITORY  < feminine.
Uruguay                      masculine_country    TERRITORY  < en_place.
Venezuela                    masculine_country    TERRITORY.

% Oceania

Australie                    feminine_country     TERRITORY.
Fidji                        plural_country       TERRITORY  < feminine.
Nouvelle-Zélande             feminine_country     TERRITORY.
Papouasie-Nouvelle-Guinée    feminine_country     TERRITORY.

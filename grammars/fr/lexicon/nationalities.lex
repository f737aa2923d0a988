%! format 1

% The world and its regions

mondial                      origin_adjective     PROVENANCE.
africain                     origin_adjective     PROVENANCE.
nord-africain                origin_adjective     PROVENANCE.
asiatique                    origin_adjective     PROVENANCE.
européen                     origin_adjective     PROVENANCE.
latino-américain             origin_adjective     PROVENANCE.
nord-américain               origin_adjective     PROVENANCE.
sud-américain                origin_adjective     PROVENANCE.
méditerranéen                origin_adjective     PROVENANCE.
scandinave                   origin_adjective     PROVENANCE.
soviétique                   origin_adjective     PROVENANCE.
intracommunautaire           origin_adjective     PROVENANCE.
intra-européen               origin_adjective     = intracommunautaire.

% North America

américain                    origin_adjective     PROVENANCE.
états-unien                  origin_adjective     = américain.
canadien                     origin_adjective     PROVENANCE.
mexicain                     origin_adjective     PROVENANCE.
californien                  origin_adjective     PROVENANCE.
québécois                    origin_adjective     PROVENANCE.

% Regions of France

breton                       origin_adjective     PROVENANCE.
normand                      origin_adjective     PROVENANCE.
alsacien                     origin_adjective     PROVENANCE.
provençal                    origin_adjective     PROVENANCE.

% Europe

albanais                     origin_adjective     PROVENANCE.
autrichien                   origin_adjective     PROVENANCE.
biélorusse                   origin_adjective     PROVENANCE.
belge                        origin_adjective     PROVENANCE.
bulgare                      origin_adjective     PROVENANCE.
croate                       origin_adjective     PROVENANCE.
chypriote                    origin_adjective     PROVENANCE.
tchèque                      origin_adjective     PROVENANCE.
danois                       origin_adjective     PROVENANCE.
anglais                      origin_adjective     PROVENANCE.
estonien                     origin_adjective     PROVENANCE.
finlandais                   origin_adjective     PROVENANCE.
français                     origin_adjective     PROVENANCE.
allemand                     origin_adjective     PROVENANCE.
grec                         origin_adjective     PROVENANCE.
hongrois                     origin_adjective     PROVENANCE.
islandais                    origin_adjective     PROVENANCE.
irlandais                    origin_adjective     PROVENANCE.
italien                      origin_adjective     PROVENANCE.
letton                       origin_adjective     PROVENANCE  { form("fs", "lettone"), form("fp", "lettones") }.
lituanien                    origin_adjective     PROVENANCE.
maltais                      origin_adjective     PROVENANCE.
moldave                      origin_adjective     PROVENANCE.
néerlandais                  origin_adjective     PROVENANCE.
hollandais                   origin_adjective     = néerlandais.
norvégien                    origin_adjective     PROVENANCE.
polonais                     origin_adjective     PROVENANCE.
portugais                    origin_adjective     PROVENANCE.
roumain                      origin_adjective     PROVENANCE.
russe                        origin_adjective     PROVENANCE.
écossais                     origin_adjective     PROVENANCE.
serbe                        origin_adjective     PROVENANCE.
slovaque                     origin_adjective     PROVENANCE.
slovène                      origin_adjective     PROVENANCE.
espagnol                     origin_adjective     PROVENANCE.
suédois                      origin_adjective     PROVENANCE.
suisse                       origin_adjective     PROVENANCE.
ukrainien                    origin_adjective     PROVENANCE.
britannique                  origin_adjective     PROVENANCE.
gallois                      origin_adjective     PROVENANCE.

% Asia

afghan                       origin_adjective     PROVENANCE.
bangladais                   origin_adjective     PROVENANCE.
birman                       origin_adjective     PROVENANCE.
cambodgien                   origin_adjective     PROVENANCE.
chinois                      origin_adjective     PROVENANCE.
indien                       origin_adjective     PROVENANCE.
indonésien                   origin_adjective     PROVENANCE.
iranien                      origin_adjective     PROVENANCE.
irakien                      origin_adjective     PROVENANCE.
israélien                    origin_adjective     PROVENANCE.
japonais                     origin_adjective     PROVENANCE.
jordanien                    origin_adjective     PROVENANCE.
kazakh                       origin_adjective     PROVENANCE.
coréen                       origin_adjective     PROVENANCE.
nord-coréen                  origin_adjective     PROVENANCE.
sud-coréen                   origin_adjective     PROVENANCE.
libanais                     origin_adjective     PROVENANCE.
malaisien                    origin_adjective     PROVENANCE.
pakistanais                  origin_adjective     PROVENANCE.
philippin                    origin_adjective     PROVENANCE.
saoudien                     origin_adjective     PROVENANCE.
sri-lankais                  origin_adjective     PROVENANCE.
syrien                       origin_adjective     PROVENANCE.
taïwanais                    origin_adjective     PROVENANCE.
thaïlandais                  origin_adjective     PROVENANCE.
turc                         origin_adjective     PROVENANCE.
ouzbek                       origin_adjective     PROVENANCE  { form("fs", "ouzbèke"), form("fp", "ouzbèkes") }.
vietnamien                   origin_adjective     PROVENANCE.

% Africa

algérien                     origin_adjective     PROVENANCE.
camerounais                  origin_adjective     PROVENANCE.
ivoirien                     origin_adjective     PROVENANCE.
égyptien                     origin_adjective     PROVENANCE.
éthiopien                    origin_adjective     PROVENANCE.
ghanéen                      origin_adjective     PROVENANCE.
kényan                       origin_adjective     PROVENANCE.
libyen                       origin_adjective     PROVENANCE.
malien                       origin_adjective     PROVENANCE.
marocain                     origin_adjective     PROVENANCE.
nigérian                     origin_adjective     PROVENANCE.
sénégalais                   origin_adjective     PROVENANCE.
sud-africain                 origin_adjective     PROVENANCE.
soudanais                    origin_adjective     PROVENANCE.
tanzanien                    origin_adjective     PROVENANCE.
tunisien                     origin_adjective     PROVENANCE.

% Latin America and the Caribbean

argentin                     origin_adjective     PROVENANCE.
bolivien                     origin_adjective     PROVENANCE.
brésilien                    origin_adjective     PROVENANCE.
chilien                      origin_adjective     PROVENANCE.
colombien                    origin_adjective     PROVENANCE.
cubain                       origin_adjective     PROVENANCE.
équatorien                   origin_adjective     PROVENANCE.
guatémaltèque                origin_adjective     PROVENANCE.
haïtien                      origin_adjective     PROVENANCE.
paraguayen                   origin_adjective     PROVENANCE.
péruvien                     origin_adjective     PROVENANCE.
uruguayen                    origin_adjective     PROVENANCE.
vénézuélien                  origin_adjective     PROVENANCE.

% Oceania

australien                   origin_adjective     PROVENANCE.
néo-zélandais                origin_adjective     PROVENANCE.

%! format 1

% Reach

intérieur                    origin_adjective     intérieur_a: PROVENANCE.
domestique                   origin_adjective     = intérieur_a.
national                     origin_adjective     national_a: PROVENANCE.
étranger                     origin_adjective     étranger_a: PROVENANCE.
international                origin_adjective     PROVENANCE.
extérieur                    origin_adjective     extérieur_a: PROVENANCE.
externe                      origin_adjective     = extérieur_a.
interne                      origin_adjective     interne_a: PROVENANCE.
régional                     origin_adjective     régional_a: PROVENANCE.
provincial                   origin_adjective     provincial_a: PROVENANCE.
fédéral                      origin_adjective     PROVENANCE.
local                        origin_adjective     local_a: PROVENANCE.

% Fields

commercial                   classifier           SECTORAL.
industriel                   classifier           industriel_a: SECTORAL.
agricole                     classifier           SECTORAL.
agroalimentaire              classifier           agroalimentaire_a: SECTORAL.
économique                   classifier           économique_a: SECTORAL.
macroéconomique              classifier           SECTORAL.
financier                    classifier           financier_a: SECTORAL.
monétaire                    classifier           SECTORAL.
budgétaire                   classifier           SECTORAL.
sanitaire                    classifier           sanitaire_a: SECTORAL.
nutritionnel                 classifier           SECTORAL.
écologique                   classifier           SECTORAL.
technique                    classifier           technique_a: SECTORAL.
technologique                classifier           SECTORAL.
structurel                   classifier           SECTORAL.
conjoncturel                 classifier           SECTORAL.
cyclique                     classifier           = conjoncturel.
statistique                  classifier           statistique_a: SECTORAL.
politique                    classifier           politique_a: SECTORAL.
géopolitique                 classifier           géopolitique_a: SECTORAL.
social                       classifier           SECTORAL.
environnemental              classifier           SECTORAL.
réglementaire                classifier           SECTORAL.
administratif                classifier           SECTORAL.
logistique                   classifier           logistique_a: SECTORAL.
stratégique                  classifier           SECTORAL.
scientifique                 classifier           scientifique_a: SECTORAL.
géographique                 classifier           SECTORAL.
démographique                classifier           SECTORAL.
public                       classifier           public_a: SECTORAL.
privé                        classifier           SECTORAL.
professionnel                classifier           professionnel_a: SECTORAL.
collectif                    classifier           collectif_a: SECTORAL.
naturel                      classifier           naturel_a: SECTORAL.
physique                     classifier           physique_a: SECTORAL.
humain                       classifier           humain_a: SECTORAL.
rural                        classifier           rural_a: SECTORAL.
urbain                       classifier           SECTORAL.
bilatéral                    classifier           SECTORAL.
multilatéral                 classifier           SECTORAL.
psychologique                classifier           SECTORAL.
fondamental                  classifier           SECTORAL.
qualitatif                   classifier           SECTORAL.
quantitatif                  classifier           quantitatif_a: SECTORAL.

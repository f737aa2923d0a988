%! format 1

% Fields

commercial                   classifier           SECTORAL.
industriel                   classifier           industriel_a: SECTORAL.
macroéconomique              classifier           SECTORAL.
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

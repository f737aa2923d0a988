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
"à prix concurrentiel"       fixed_adjective      MARKET_TONE  { stacks = qualified }.
"à plus bas prix"            fixed_adjective      MARKET_TONE.
"à prix plus élevé"          fixed_adjective      MARKET_TONE.
précaire                     gradable             MARKET_TONE.
commercialisable             gradable             MARKET_TONE.
"bien orienté*"              gradable             = ferme.
ponctuel                     time_adjective       TEMPORAL.
bref                         time_adjective       TEMPORAL  < preposed.
"qui en découle"             fixed_adjective      TEMPORAL  { predicative = no }.
inéquitable                  gradable             GENERAL.
inévitable                   gradable             GENERAL.
inéluctable                  gradable             = inévitable.
concomitant                  gradable             GENERAL.
conjoint                     gradable             = concomitant.
irrégulier                   gradable             irrégulier_general: GENERAL.
"non traditionnel*"          gradable             GENERAL.
changeant                    gradable             CLIMATIC.
intensif                     classifier           SECTORAL.
portuaire                    classifier           SECTORAL.
pascal                       classifier           SECTORAL  { predicative = no }.
aigu                         gradable             INTENSITY.
prioritaire                  gradable             GENERAL.
exploitable                  gradable             GENERAL.
endetté                      gradable             CHARACTER.
pauvre                       gradable             CHARACTER.
chimique                     classifier           SECTORAL.

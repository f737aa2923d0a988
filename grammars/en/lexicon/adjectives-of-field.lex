%! format 1

% Fields

commercial                   classifier           SECTORAL  { stacks = placed }.
industrial                   classifier           SECTORAL.
macroeconomic                classifier           SECTORAL.
nutritional                  classifier           SECTORAL.
ecological                   classifier           SECTORAL.
technical                    classifier           SECTORAL.
technological                classifier           SECTORAL.
structural                   classifier           SECTORAL.
cyclical                     classifier           SECTORAL.
statistical                  classifier           SECTORAL.
political                    classifier           SECTORAL.
geopolitical                 classifier           SECTORAL.
social                       classifier           social_a: SECTORAL.
environmental                classifier           SECTORAL.
regulatory                   classifier           SECTORAL.
administrative               classifier           SECTORAL.
logistical                   classifier           SECTORAL.
logistic                     classifier           = logistical.
strategic                    classifier           SECTORAL.
scientific                   classifier           SECTORAL.
geographic                   classifier           SECTORAL.
geographical                 classifier           = geographic.
demographic                  classifier           SECTORAL.
public                       classifier           public_a: SECTORAL.
private                      classifier           private_a: SECTORAL.
professional                 classifier           professional_a: SECTORAL.
collective                   classifier           SECTORAL.
natural                      classifier           natural_a: SECTORAL.
physical                     classifier           SECTORAL.
human                        classifier           human_a: SECTORAL.
rural                        classifier           SECTORAL.
urban                        classifier           SECTORAL.
bilateral                    classifier           SECTORAL.
multilateral                 classifier           SECTORAL.
psychological                classifier           SECTORAL.
fundamental                  classifier           fundamental_a: SECTORAL.
qualitative                  classifier           SECTORAL.
quantitative                 classifier           SECTORAL.
"competitively priced"       simple_adjective     MARKET_TONE  { stacks = foreseen, gives = neutral }.
"attractively priced"        simple_adjective     = competitively_priced.
"lower-priced"               simple_adjective     MARKET_TONE.
"higher-priced"              simple_adjective     MARKET_TONE.
precarious                   gradable             MARKET_TONE.
marketable                   gradable             MARKET_TONE.
one-off                      time_adjective       TEMPORAL.
brief                        time_adjective       TEMPORAL.
ensuing                      time_adjective       TEMPORAL  { predicative = no }.
unfair                       gradable             GENERAL.
concomitant                  simple_adjective     GENERAL.
inconsistent                 gradable             GENERAL.
non-traditional              simple_adjective     GENERAL.
nontraditional               simple_adjective     = non-traditional.
changeable                   gradable             CLIMATIC.
intensive                    classifier           SECTORAL.
port                         classifier           port_a: SECTORAL  { doubt(6), predicative = no }.
Easter                       classifier           Easter_a: SECTORAL  { arg1 is FLOW, predicative = no }.
acute                        gradable             INTENSITY.
priority                     simple_adjective     priority_a: GENERAL  { predicative = no, doubt(6) }.
exploitable                  gradable             GENERAL.
indebted                     gradable             CHARACTER.
poor                         gradable             poor_people: CHARACTER  { doubt(2) }.
chemical                     classifier           chemical_a: SECTORAL  { doubt(2) }.

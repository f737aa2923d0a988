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

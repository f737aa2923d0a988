%! format 1

% The field that an economic quantity belongs to

agricole                     classifier           SECTORAL.
agroalimentaire              classifier           SECTORAL.
agro-alimentaire             classifier           = agroalimentaire.
alimentaire                  classifier           SECTORAL.
énergétique                  classifier           SECTORAL.
sanitaire                    classifier           SECTORAL.
économique                   classifier           SECTORAL.
financier                    classifier           SECTORAL.
monétaire                    classifier           SECTORAL.
budgétaire                   classifier           SECTORAL.
inflationniste               classifier           SECTORAL.
institutionnel               classifier           SECTORAL.
biologique                   classifier           PHYSICAL.
bio                          fixed_adjective      = biologique.
conventionnel                classifier           PHYSICAL.
frais                        gradable             frais_a: PHYSICAL.

% Its geographical scope

intérieur                    origin_adjective     PROVENANCE.
domestique                   origin_adjective     = intérieur.
interne                      origin_adjective     PROVENANCE.
étranger                     origin_adjective     PROVENANCE.
"de production nationale"    fixed_adjective      PROVENANCE.
extérieur                    origin_adjective     PROVENANCE.
national                     origin_adjective     PROVENANCE.
international                origin_adjective     PROVENANCE.
régional                     origin_adjective     PROVENANCE.
provincial                   origin_adjective     PROVENANCE.
fédéral                      origin_adjective     PROVENANCE.
local                        origin_adjective     PROVENANCE.
communautaire                origin_adjective     PROVENANCE.

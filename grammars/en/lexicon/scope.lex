%! format 1

% The field that an economic quantity belongs to

agricultural                 classifier           SECTORAL.
agri-food                    classifier           SECTORAL.
agrifood                     classifier           = agri-food.
food                         classifier           food_a: SECTORAL  { doubt(8), predicative = no }.
energy                       classifier           energy_a: SECTORAL  { doubt(8), predicative = no }.
health                       classifier           health_a: SECTORAL  { doubt(8), predicative = no }.
sanitary                     classifier           = health_a.
economic                     classifier           SECTORAL.
financial                    classifier           SECTORAL.
monetary                     classifier           SECTORAL.
budgetary                    classifier           SECTORAL.
inflationary                 classifier           SECTORAL.
institutional                classifier           SECTORAL.
organic                      classifier           PHYSICAL.
conventional                 classifier           PHYSICAL.
fresh                        gradable             PHYSICAL  { gives = neutral }.

% Its geographical scope

domestic                     origin_adjective     PROVENANCE.
internal                     origin_adjective     PROVENANCE.
foreign                      origin_adjective     PROVENANCE.
"domestically produced"      simple_adjective     PROVENANCE.
external                     origin_adjective     PROVENANCE.
national                     origin_adjective     PROVENANCE.
international                origin_adjective     PROVENANCE.
regional                     origin_adjective     PROVENANCE.
provincial                   origin_adjective     PROVENANCE.
federal                      origin_adjective     PROVENANCE.
local                        origin_adjective     PROVENANCE.
Community                    origin_adjective     PROVENANCE.

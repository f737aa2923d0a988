%! format 1

% North America

Canada                       masculine_country    TERRITORY.
États-Unis                   plural_country       TERRITORY.
Québec                       masculine_country    TERRITORY.
Ontario                      masculine_country    TERRITORY  < en_place.
Alberta                      feminine_country     TERRITORY.
Saskatchewan                 feminine_country     TERRITORY.
Manitoba                     masculine_country    TERRITORY.
Chine                        feminine_country     TERRITORY.
français                     origin_adjective     PROVENANCE.
mondial                      origin_adjective     PROVENANCE.

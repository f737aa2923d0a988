%! format 1

% North America

Canada                       proper_name          TERRITORY.
"United States"              the_name             TERRITORY.
"U.S."                       the_name             = United_States.
US                           the_name             = United_States.
Quebec                       proper_name          TERRITORY.
Ontario                      proper_name          TERRITORY.
Alberta                      proper_name          TERRITORY.
Saskatchewan                 proper_name          TERRITORY.
Manitoba                     proper_name          TERRITORY.
China                        proper_name          TERRITORY.
French                       origin_adjective     PROVENANCE.
global                       origin_adjective     PROVENANCE.
world                        origin_adjective     = global.

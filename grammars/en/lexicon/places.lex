%! format 1

% North America

Canada                       proper_name          TERRITORY.
"United States"              the_name             TERRITORY.
"U.S."                       the_name             = United_States.
US                           the_name             = United_States.
USA                          the_name             = United_States.
"U.S.A."                     the_name             = United_States.
"United States of America"   the_name             = United_States.
Mexico                       proper_name          TERRITORY.

% Canadian provinces and regions

Quebec                       proper_name          TERRITORY.
Québec                       proper_name          = Quebec.
Ontario                      proper_name          TERRITORY.
Alberta                      proper_name          TERRITORY.
Saskatchewan                 proper_name          TERRITORY.
Manitoba                     proper_name          TERRITORY.
"British Columbia"           proper_name          TERRITORY.
"B.C."                       proper_name          = British_Columbia.
BC                           proper_name          = British_Columbia.
"New Brunswick"              proper_name          TERRITORY.
"Nova Scotia"                proper_name          TERRITORY.
"Prince Edward Island"       proper_name          TERRITORY.
PEI                          proper_name          = Prince_Edward_Island.
"Newfoundland and Labrador"  proper_name          TERRITORY.
Newfoundland                 proper_name          TERRITORY.
Labrador                     proper_name          TERRITORY.
Yukon                        proper_name          TERRITORY.
Nunavut                      proper_name          TERRITORY.
"Northwest Territories"      the_name             TERRITORY  < plural_name.
Prairies                     the_name             TERRITORY  < plural_name.
"Prairie provinces"          the_name             = Prairies  < plural_name.
"Canadian Prairies"          the_name             = Prairies  < plural_name.
Maritimes                    the_name             TERRITORY  < plural_name.
"Atlantic provinces"         the_name             TERRITORY  < plural_name.
"Atlantic Canada"            proper_name          = Atlantic_provinces.
"Western Canada"             proper_name          TERRITORY.
"western Canada"             proper_name          = Western_Canada.
"Eastern Canada"             proper_name          TERRITORY.
"eastern Canada"             proper_name          = Eastern_Canada.
Kootenays                    the_name             TERRITORY  < plural_name.
"Vancouver Island"           proper_name          TERRITORY.

% States of the United States

Alabama                      proper_name          TERRITORY.
Alaska                       proper_name          TERRITORY.
Arizona                      proper_name          TERRITORY.
Arkansas                     proper_name          TERRITORY.
California                   proper_name          TERRITORY.
Colorado                     proper_name          TERRITORY.
Connecticut                  proper_name          TERRITORY.
Delaware                     proper_name          TERRITORY.
Florida                      proper_name          TERRITORY.
Georgia                      proper_name          TERRITORY.
Hawaii                       proper_name          TERRITORY.
Idaho                        proper_name          TERRITORY.
Illinois                     proper_name          TERRITORY.
Indiana                      proper_name          TERRITORY.
Iowa                         proper_name          TERRITORY.
Kansas                       proper_name          TERRITORY.
Kentucky                     proper_name          TERRITORY.
Louisiana                    proper_name          TERRITORY.
Maine                        proper_name          TERRITORY.
Maryland                     proper_name          TERRITORY.
Massachusetts                proper_name          TERRITORY.
Michigan                     proper_name          TERRITORY.
Minnesota                    proper_name          TERRITORY.
Mississippi                  proper_name          TERRITORY.
Missouri                     proper_name          TERRITORY.
Montana                      proper_name          TERRITORY.
Nebraska                     proper_name          TERRITORY.
Nevada                       proper_name          TERRITORY.
"New Hampshire"              proper_name          TERRITORY.
"New Jersey"                 proper_name          TERRITORY.
"New Mexico"                 proper_name          TERRITORY.
"New York State"             proper_name          TERRITORY.
"North Carolina"             proper_name          TERRITORY.
"North Dakota"               proper_name          TERRITORY.
Ohio                         proper_name          TERRITORY.
Oklahoma                     proper_name          TERRITORY.
Oregon                       proper_name          TERRITORY.
Pennsylvania                 proper_name          TERRITORY.
"Rhode Island"               proper_name          TERRITORY.
"South Carolina"             proper_name          TERRITORY.
"South Dakota"               proper_name          TERRITORY.
Tennessee                    proper_name          TERRITORY.
Texas                        proper_name          TERRITORY.
Utah                         proper_name          TERRITORY.
Vermont                      proper_name          TERRITORY.
Virginia                     proper_name          TERRITORY.
"Washington State"           proper_name          TERRITORY.
"West Virginia"              proper_name          TERRITORY.
Wisconsin                    proper_name          TERRITORY.
Wyoming                      proper_name          TERRITORY.
"Puerto Rico"                proper_name          TERRITORY.

% Regions of the United States

Midwest                      the_name             TERRITORY.
"Upper Midwest"              the_name             TERRITORY.
"Corn Belt"                  the_name             TERRITORY.
Cornbelt                     the_name             = Corn_Belt.
"western Corn Belt"          the_name             TERRITORY.
"Western Corn Belt"          the_name             = western_Corn_Belt.
"eastern Corn Belt"          the_name             TERRITORY.
"Eastern Corn Belt"          the_name             = eastern_Corn_Belt.
Plains                       the_name             TERRITORY  < plural_name.
"Great Plains"               the_name             = Plains  < plural_name.
"Northern Plains"            the_name             TERRITORY  < plural_name.
"northern Plains"            the_name             = Northern_Plains  < plural_name.
"Southern Plains"            the_name             TERRITORY  < plural_name.
"southern Plains"            the_name             = Southern_Plains  < plural_name.
"Central Plains"             the_name             TERRITORY  < plural_name.
"central Plains"             the_name             = Central_Plains  < plural_name.
"Texas Panhandle"            the_name             TERRITORY.
Panhandle                    the_name             TERRITORY.
"Pacific Northwest"          the_name             TERRITORY.
PNW                          the_name             = Pacific_Northwest.
Delta                        the_name             TERRITORY.
"Gulf of Mexico"             the_name             TERRITORY.
Gulf                         the_name             TERRITORY.
"Great Lakes"                the_name             TERRITORY  < plural_name.
Dakotas                      the_name             TERRITORY  < plural_name.
"New England"                proper_name          TERRITORY.
"West Coast"                 the_name             TERRITORY  < on_place.
"East Coast"                 the_name             TERRITORY  < on_place.

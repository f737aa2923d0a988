%! format 1

% Weather

weather                      mass_noun            WEATHER.
"weather conditions"         plural_noun          WEATHER.
"climatic conditions"        plural_noun          WEATHER.
"climate conditions"         plural_noun          = climatic_conditions.
climate                      count_noun           WEATHER.
"climate change"             mass_noun            WEATHER.
"global warming"             mass_noun            WEATHER.
"bad weather"                mass_noun            WEATHER.
"inclement weather"          mass_noun            = bad_weather.
"dry weather"                mass_noun            WEATHER.
"wet weather"                mass_noun            WEATHER.
"hot weather"                mass_noun            WEATHER.
"cold weather"               mass_noun            WEATHER.
"adverse weather"            mass_noun            weather_hazard: WEATHER.
"weather hazard"             count_noun           = weather_hazard  < many.
"weather event"              count_noun           WEATHER.
drought                      mass_noun            WEATHER.
dryness                      mass_noun            WEATHER.
"dry spell"                  count_noun           WEATHER.
"water stress"               mass_noun            WEATHER.
"moisture stress"            mass_noun            = water_stress.
"heat stress"                mass_noun            WEATHER.
"water shortage"             count_noun           WEATHER.
rain                         mass_noun            WEATHER.
"heavy rain"                 mass_noun            WEATHER.
"heavy rainfall"             mass_noun            = heavy_rain.
shower                       count_noun           WEATHER  < many.
monsoon                      count_noun           WEATHER.
snow                         mass_noun            WEATHER.
snowfall                     mass_noun            WEATHER.
"snow cover"                 mass_noun            WEATHER.
snowpack                     mass_noun            = snow_cover.
snowmelt                     mass_noun            WEATHER.
snowstorm                    count_noun           WEATHER.
blizzard                     count_noun           WEATHER.
"winter storm"               count_noun           WEATHER.
storm                        count_noun           WEATHER.
thunderstorm                 count_noun           WEATHER.
hail                         mass_noun            WEATHER.
hailstorm                    count_noun           WEATHER.
frost                        mass_noun            WEATHER.
freeze                       count_noun           = frost.
"spring frost"               mass_noun            WEATHER.
"cold snap"                  count_noun           WEATHER.
"cold spell"                 count_noun           = cold_snap.
"cold wave"                  count_noun           = cold_snap.
cold                         mass_noun            cold_n: WEATHER  { doubt(4) }.
heat                         mass_noun            WEATHER.
"heat wave"                  count_noun           WEATHER.
heatwave                     count_noun           = heat_wave.
mildness                     mass_noun            WEATHER.
coolness                     mass_noun            WEATHER.
sunshine                     mass_noun            WEATHER.
wind                         count_noun           WEATHER.
fog                          mass_noun            WEATHER.
flood                        count_noun           WEATHER.
flooding                     mass_noun            = flood.
"excess moisture"            mass_noun            WEATHER.
"excessive moisture"         mass_noun            = excess_moisture.
hurricane                    count_noun           WEATHER.
cyclone                      count_noun           WEATHER.
typhoon                      count_noun           WEATHER.
tornado                      count_noun           WEATHER.
wildfire                     count_noun           WEATHER.
"forest fire"                count_noun           = wildfire.
earthquake                   count_noun           WEATHER.
"El Niño"                    proper_name          WEATHER.
"El Nino"                    proper_name          = El_Niño.
"La Niña"                    proper_name          WEATHER.
"La Nina"                    proper_name          = La_Niña.

% What is measured

temperature                  count_noun           TRAIT  < many.
rainfall                     mass_noun            TRAIT.
precipitation                mass_noun            = rainfall.
moisture                     mass_noun            TRAIT.
humidity                     mass_noun            = moisture.
"soil moisture"              mass_noun            TRAIT.
"water supplies"             plural_noun          STOCK.
"water reserves"             plural_noun          = water_supplies.
"irrigation supplies"        plural_noun          STOCK.

% The same as weather, which can be mild or cold

temperature                  count_noun           temperature_weather: WEATHER  < many  { doubt(2) }.

% Adjectives

dry                          gradable             CLIMATIC.
wet                          gradable             CLIMATIC.
humid                        gradable             = wet.
damp                         gradable             = wet.
rainy                        gradable             CLIMATIC.
hot                          gradable             CLIMATIC.
warm                         gradable             = hot.
cold                         gradable             CLIMATIC.
cool                         gradable             CLIMATIC.
mild                         gradable             CLIMATIC.
sunny                        gradable             CLIMATIC.
cloudy                       gradable             CLIMATIC.
dreary                       gradable             CLIMATIC.
stormy                       gradable             CLIMATIC.
windy                        gradable             CLIMATIC.
snowy                        gradable             CLIMATIC.
arid                         gradable             CLIMATIC.
scorching                    gradable             CLIMATIC.
tropical                     classifier           CLIMATIC.
temperate                    classifier           CLIMATIC.
climatic                     classifier           SECTORAL.
meteorological               classifier           SECTORAL.
"freeze event"               count_noun           WEATHER  < many.
"frost event"                count_noun           = freeze_event  < many.
"mild spring weather"        mass_noun            WEATHER.
"mild winter weather"        mass_noun            WEATHER.
"mild fall weather"          mass_noun            WEATHER.
"mild temperatures"          plural_noun          WEATHER.

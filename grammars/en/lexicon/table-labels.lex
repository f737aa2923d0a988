%! format 1
% Units that head a column of a table, with no figure. The doubt keeps them out of sentences.

"percent"                    proper_name          label_percent: INFORMATION  { doubt(16) }.
"per cent"                   proper_name          = label_percent  { doubt(16) }.
"percent change"             proper_name          label_percent_change: INFORMATION  { doubt(16) }.
"percentage change"          proper_name          = label_percent_change  { doubt(16) }.
"thousand pounds"            proper_name          label_thousand_pounds: INFORMATION  { doubt(16) }.
"thousand lbs"               proper_name          = label_thousand_pounds  { doubt(16) }.
"thousands of pounds"        proper_name          = label_thousand_pounds  { doubt(16) }.
"thousand tonnes"            proper_name          label_thousand_tonnes: INFORMATION  { doubt(16) }.
"thousand tons"              proper_name          = label_thousand_tonnes  { doubt(16) }.
"thousand metric tons"       proper_name          = label_thousand_tonnes  { doubt(16) }.
"thousands of tonnes"        proper_name          = label_thousand_tonnes  { doubt(16) }.
"thousand head"              proper_name          label_thousand_head: INFORMATION  { doubt(16) }.
"thousands of head"          proper_name          = label_thousand_head  { doubt(16) }.
"thousand bushels"           proper_name          label_thousand_bushels: INFORMATION  { doubt(16) }.
"thousands of bushels"       proper_name          = label_thousand_bushels  { doubt(16) }.
"thousand acres"             proper_name          label_thousand_acres: INFORMATION  { doubt(16) }.
"thousands of acres"         proper_name          = label_thousand_acres  { doubt(16) }.
"thousand hectares"          proper_name          label_thousand_hectares: INFORMATION  { doubt(16) }.
"thousands of hectares"      proper_name          = label_thousand_hectares  { doubt(16) }.
"thousand dollars"           proper_name          label_thousand_dollars: INFORMATION  { doubt(16) }.
"thousands of dollars"       proper_name          = label_thousand_dollars  { doubt(16) }.
"thousand euros"             proper_name          label_thousand_euros: INFORMATION  { doubt(16) }.
"thousands of euros"         proper_name          = label_thousand_euros  { doubt(16) }.
"thousand liters"            proper_name          label_thousand_liters: INFORMATION  { doubt(16) }.
"thousand litres"            proper_name          = label_thousand_liters  { doubt(16) }.
"thousands of liters"        proper_name          = label_thousand_liters  { doubt(16) }.
"thousand cwt"               proper_name          label_thousand_cwt: INFORMATION  { doubt(16) }.
"thousand hundredweight"     proper_name          = label_thousand_cwt  { doubt(16) }.
"thousands of cwt"           proper_name          = label_thousand_cwt  { doubt(16) }.
"thousand dozen"             proper_name          label_thousand_dozen: INFORMATION  { doubt(16) }.
"thousands of dozen"         proper_name          = label_thousand_dozen  { doubt(16) }.
"million pounds"             proper_name          label_million_pounds: INFORMATION  { doubt(16) }.
"million lbs"                proper_name          = label_million_pounds  { doubt(16) }.
"millions of pounds"         proper_name          = label_million_pounds  { doubt(16) }.
"million tonnes"             proper_name          label_million_tonnes: INFORMATION  { doubt(16) }.
"million tons"               proper_name          = label_million_tonnes  { doubt(16) }.
"million metric tons"        proper_name          = label_million_tonnes  { doubt(16) }.
"millions of tonnes"         proper_name          = label_million_tonnes  { doubt(16) }.
"million head"               proper_name          label_million_head: INFORMATION  { doubt(16) }.
"millions of head"           proper_name          = label_million_head  { doubt(16) }.
"million bushels"            proper_name          label_million_bushels: INFORMATION  { doubt(16) }.
"millions of bushels"        proper_name          = label_million_bushels  { doubt(16) }.
"million acres"              proper_name          label_million_acres: INFORMATION  { doubt(16) }.
"millions of acres"          proper_name          = label_million_acres  { doubt(16) }.
"million hectares"           proper_name          label_million_hectares: INFORMATION  { doubt(16) }.
"millions of hectares"       proper_name          = label_million_hectares  { doubt(16) }.
"million dollars"            proper_name          label_million_dollars: INFORMATION  { doubt(16) }.
"millions of dollars"        proper_name          = label_million_dollars  { doubt(16) }.
"million euros"              proper_name          label_million_euros: INFORMATION  { doubt(16) }.
"millions of euros"          proper_name          = label_million_euros  { doubt(16) }.
"million liters"             proper_name          label_million_liters: INFORMATION  { doubt(16) }.
"million litres"             proper_name          = label_million_liters  { doubt(16) }.
"millions of liters"         proper_name          = label_million_liters  { doubt(16) }.
"million cwt"                proper_name          label_million_cwt: INFORMATION  { doubt(16) }.
"million hundredweight"      proper_name          = label_million_cwt  { doubt(16) }.
"millions of cwt"            proper_name          = label_million_cwt  { doubt(16) }.
"million dozen"              proper_name          label_million_dozen: INFORMATION  { doubt(16) }.
"millions of dozen"          proper_name          = label_million_dozen  { doubt(16) }.
"billion pounds"             proper_name          label_billion_pounds: INFORMATION  { doubt(16) }.
"billion lbs"                proper_name          = label_billion_pounds  { doubt(16) }.
"billions of pounds"         proper_name          = label_billion_pounds  { doubt(16) }.
"billion bushels"            proper_name          label_billion_bushels: INFORMATION  { doubt(16) }.
"billions of bushels"        proper_name          = label_billion_bushels  { doubt(16) }.
"billion dollars"            proper_name          label_billion_dollars: INFORMATION  { doubt(16) }.
"billions of dollars"        proper_name          = label_billion_dollars  { doubt(16) }.
"billion euros"              proper_name          label_billion_euros: INFORMATION  { doubt(16) }.
"billions of euros"          proper_name          = label_billion_euros  { doubt(16) }.
"billion liters"             proper_name          label_billion_liters: INFORMATION  { doubt(16) }.
"billion litres"             proper_name          = label_billion_liters  { doubt(16) }.
"billions of liters"         proper_name          = label_billion_liters  { doubt(16) }.
"dollars per cwt"            proper_name          label_dollars_per_cwt: INFORMATION  { doubt(16) }.
"dollars per pound"          proper_name          label_dollars_per_pound: INFORMATION  { doubt(16) }.
"dollars per bushel"         proper_name          label_dollars_per_bushel: INFORMATION  { doubt(16) }.
"dollars per tonne"          proper_name          label_dollars_per_tonne: INFORMATION  { doubt(16) }.
"dollars per head"           proper_name          label_dollars_per_head: INFORMATION  { doubt(16) }.
"cents per pound"            proper_name          label_cents_per_pound: INFORMATION  { doubt(16) }.
"cents per dozen"            proper_name          label_cents_per_dozen: INFORMATION  { doubt(16) }.
"euros per tonne"            proper_name          label_euros_per_tonne: INFORMATION  { doubt(16) }.
"euros per kg"               proper_name          label_euros_per_kg: INFORMATION  { doubt(16) }.
"bushels per acre"           proper_name          label_bushels_per_acre: INFORMATION  { doubt(16) }.
"pounds per acre"            proper_name          label_pounds_per_acre: INFORMATION  { doubt(16) }.
"tonnes per hectare"         proper_name          label_tonnes_per_hectare: INFORMATION  { doubt(16) }.

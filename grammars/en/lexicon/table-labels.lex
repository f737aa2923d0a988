%! format 1
% Units that head a column of a table, with no figure. As OBJECTs, they are no argument of a verb of change.

"percent"                    proper_name          label_percent: OBJECT  { doubt(8) }.
"per cent"                   proper_name          = label_percent  { doubt(8) }.
"percent change"             proper_name          label_percent_change: OBJECT  { doubt(8) }.
"percentage change"          proper_name          = label_percent_change  { doubt(8) }.
"thousand pounds"            proper_name          label_thousand_pounds: OBJECT  { doubt(8) }.
"thousand lbs"               proper_name          = label_thousand_pounds  { doubt(8) }.
"thousands of pounds"        proper_name          = label_thousand_pounds  { doubt(8) }.
"thousand tonnes"            proper_name          label_thousand_tonnes: OBJECT  { doubt(8) }.
"thousand tons"              proper_name          = label_thousand_tonnes  { doubt(8) }.
"thousand metric tons"       proper_name          = label_thousand_tonnes  { doubt(8) }.
"thousands of tonnes"        proper_name          = label_thousand_tonnes  { doubt(8) }.
"thousand head"              proper_name          label_thousand_head: OBJECT  { doubt(8) }.
"thousands of head"          proper_name          = label_thousand_head  { doubt(8) }.
"thousand bushels"           proper_name          label_thousand_bushels: OBJECT  { doubt(8) }.
"thousands of bushels"       proper_name          = label_thousand_bushels  { doubt(8) }.
"thousand acres"             proper_name          label_thousand_acres: OBJECT  { doubt(8) }.
"thousands of acres"         proper_name          = label_thousand_acres  { doubt(8) }.
"thousand hectares"          proper_name          label_thousand_hectares: OBJECT  { doubt(8) }.
"thousands of hectares"      proper_name          = label_thousand_hectares  { doubt(8) }.
"thousand dollars"           proper_name          label_thousand_dollars: OBJECT  { doubt(8) }.
"thousands of dollars"       proper_name          = label_thousand_dollars  { doubt(8) }.
"thousand euros"             proper_name          label_thousand_euros: OBJECT  { doubt(8) }.
"thousands of euros"         proper_name          = label_thousand_euros  { doubt(8) }.
"thousand liters"            proper_name          label_thousand_liters: OBJECT  { doubt(8) }.
"thousand litres"            proper_name          = label_thousand_liters  { doubt(8) }.
"thousands of liters"        proper_name          = label_thousand_liters  { doubt(8) }.
"thousand cwt"               proper_name          label_thousand_cwt: OBJECT  { doubt(8) }.
"thousand hundredweight"     proper_name          = label_thousand_cwt  { doubt(8) }.
"thousands of cwt"           proper_name          = label_thousand_cwt  { doubt(8) }.
"thousand dozen"             proper_name          label_thousand_dozen: OBJECT  { doubt(8) }.
"thousands of dozen"         proper_name          = label_thousand_dozen  { doubt(8) }.
"million pounds"             proper_name          label_million_pounds: OBJECT  { doubt(8) }.
"million lbs"                proper_name          = label_million_pounds  { doubt(8) }.
"millions of pounds"         proper_name          = label_million_pounds  { doubt(8) }.
"million tonnes"             proper_name          label_million_tonnes: OBJECT  { doubt(8) }.
"million tons"               proper_name          = label_million_tonnes  { doubt(8) }.
"million metric tons"        proper_name          = label_million_tonnes  { doubt(8) }.
"millions of tonnes"         proper_name          = label_million_tonnes  { doubt(8) }.
"million head"               proper_name          label_million_head: OBJECT  { doubt(8) }.
"millions of head"           proper_name          = label_million_head  { doubt(8) }.
"million bushels"            proper_name          label_million_bushels: OBJECT  { doubt(8) }.
"millions of bushels"        proper_name          = label_million_bushels  { doubt(8) }.
"million acres"              proper_name          label_million_acres: OBJECT  { doubt(8) }.
"millions of acres"          proper_name          = label_million_acres  { doubt(8) }.
"million hectares"           proper_name          label_million_hectares: OBJECT  { doubt(8) }.
"millions of hectares"       proper_name          = label_million_hectares  { doubt(8) }.
"million dollars"            proper_name          label_million_dollars: OBJECT  { doubt(8) }.
"millions of dollars"        proper_name          = label_million_dollars  { doubt(8) }.
"million euros"              proper_name          label_million_euros: OBJECT  { doubt(8) }.
"millions of euros"          proper_name          = label_million_euros  { doubt(8) }.
"million liters"             proper_name          label_million_liters: OBJECT  { doubt(8) }.
"million litres"             proper_name          = label_million_liters  { doubt(8) }.
"millions of liters"         proper_name          = label_million_liters  { doubt(8) }.
"million cwt"                proper_name          label_million_cwt: OBJECT  { doubt(8) }.
"million hundredweight"      proper_name          = label_million_cwt  { doubt(8) }.
"millions of cwt"            proper_name          = label_million_cwt  { doubt(8) }.
"million dozen"              proper_name          label_million_dozen: OBJECT  { doubt(8) }.
"millions of dozen"          proper_name          = label_million_dozen  { doubt(8) }.
"billion pounds"             proper_name          label_billion_pounds: OBJECT  { doubt(8) }.
"billion lbs"                proper_name          = label_billion_pounds  { doubt(8) }.
"billions of pounds"         proper_name          = label_billion_pounds  { doubt(8) }.
"billion bushels"            proper_name          label_billion_bushels: OBJECT  { doubt(8) }.
"billions of bushels"        proper_name          = label_billion_bushels  { doubt(8) }.
"billion dollars"            proper_name          label_billion_dollars: OBJECT  { doubt(8) }.
"billions of dollars"        proper_name          = label_billion_dollars  { doubt(8) }.
"billion euros"              proper_name          label_billion_euros: OBJECT  { doubt(8) }.
"billions of euros"          proper_name          = label_billion_euros  { doubt(8) }.
"billion liters"             proper_name          label_billion_liters: OBJECT  { doubt(8) }.
"billion litres"             proper_name          = label_billion_liters  { doubt(8) }.
"billions of liters"         proper_name          = label_billion_liters  { doubt(8) }.
"dollars per cwt"            proper_name          label_dollars_per_cwt: OBJECT  { doubt(8) }.
"dollars per pound"          proper_name          label_dollars_per_pound: OBJECT  { doubt(8) }.
"dollars per bushel"         proper_name          label_dollars_per_bushel: OBJECT  { doubt(8) }.
"dollars per tonne"          proper_name          label_dollars_per_tonne: OBJECT  { doubt(8) }.
"dollars per head"           proper_name          label_dollars_per_head: OBJECT  { doubt(8) }.
"cents per pound"            proper_name          label_cents_per_pound: OBJECT  { doubt(8) }.
"cents per dozen"            proper_name          label_cents_per_dozen: OBJECT  { doubt(8) }.
"euros per tonne"            proper_name          label_euros_per_tonne: OBJECT  { doubt(8) }.
"euros per kg"               proper_name          label_euros_per_kg: OBJECT  { doubt(8) }.
"bushels per acre"           proper_name          label_bushels_per_acre: OBJECT  { doubt(8) }.
"pounds per acre"            proper_name          label_pounds_per_acre: OBJECT  { doubt(8) }.
"tonnes per hectare"         proper_name          label_tonnes_per_hectare: OBJECT  { doubt(8) }.

%! format 1
% Units that head a column of a table, with no figure. The doubt keeps them out of sentences.

"pourcentage"                proper_name          label_pourcentage: INFORMATION  { doubt(16) }.
"variation en pourcentage"   proper_name          label_variation_en_pourcentage: INFORMATION  { doubt(16) }.
"milliers de livres"         proper_name          label_milliers_de_livres: INFORMATION  { doubt(16) }.
"en milliers de livres"      proper_name          = label_milliers_de_livres  { doubt(16) }.
"milliers de tonnes"         proper_name          label_milliers_de_tonnes: INFORMATION  { doubt(16) }.
"en milliers de tonnes"      proper_name          = label_milliers_de_tonnes  { doubt(16) }.
"milliers de têtes"          proper_name          label_milliers_de_têtes: INFORMATION  { doubt(16) }.
"en milliers de têtes"       proper_name          = label_milliers_de_têtes  { doubt(16) }.
"milliers de boisseaux"      proper_name          label_milliers_de_boisseaux: INFORMATION  { doubt(16) }.
"en milliers de boisseaux"   proper_name          = label_milliers_de_boisseaux  { doubt(16) }.
"milliers d'acres"           proper_name          label_milliers_d_acres: INFORMATION  { doubt(16) }.
"en milliers d'acres"        proper_name          = label_milliers_d_acres  { doubt(16) }.
"milliers d'hectares"        proper_name          label_milliers_d_hectares: INFORMATION  { doubt(16) }.
"en milliers d'hectares"     proper_name          = label_milliers_d_hectares  { doubt(16) }.
"milliers de dollars"        proper_name          label_milliers_de_dollars: INFORMATION  { doubt(16) }.
"en milliers de dollars"     proper_name          = label_milliers_de_dollars  { doubt(16) }.
"milliers d'euros"           proper_name          label_milliers_d_euros: INFORMATION  { doubt(16) }.
"en milliers d'euros"        proper_name          = label_milliers_d_euros  { doubt(16) }.
"milliers de litres"         proper_name          label_milliers_de_litres: INFORMATION  { doubt(16) }.
"en milliers de litres"      proper_name          = label_milliers_de_litres  { doubt(16) }.
"milliers de quintaux américains" proper_name          label_milliers_de_quintaux_américains: INFORMATION  { doubt(16) }.
"en milliers de quintaux américains" proper_name          = label_milliers_de_quintaux_américains  { doubt(16) }.
"milliers de douzaines"      proper_name          label_milliers_de_douzaines: INFORMATION  { doubt(16) }.
"en milliers de douzaines"   proper_name          = label_milliers_de_douzaines  { doubt(16) }.
"millions de livres"         proper_name          label_millions_de_livres: INFORMATION  { doubt(16) }.
"en millions de livres"      proper_name          = label_millions_de_livres  { doubt(16) }.
"millions de tonnes"         proper_name          label_millions_de_tonnes: INFORMATION  { doubt(16) }.
"en millions de tonnes"      proper_name          = label_millions_de_tonnes  { doubt(16) }.
"millions de têtes"          proper_name          label_millions_de_têtes: INFORMATION  { doubt(16) }.
"en millions de têtes"       proper_name          = label_millions_de_têtes  { doubt(16) }.
"millions de boisseaux"      proper_name          label_millions_de_boisseaux: INFORMATION  { doubt(16) }.
"en millions de boisseaux"   proper_name          = label_millions_de_boisseaux  { doubt(16) }.
"millions d'acres"           proper_name          label_millions_d_acres: INFORMATION  { doubt(16) }.
"en millions d'acres"        proper_name          = label_millions_d_acres  { doubt(16) }.
"millions d'hectares"        proper_name          label_millions_d_hectares: INFORMATION  { doubt(16) }.
"en millions d'hectares"     proper_name          = label_millions_d_hectares  { doubt(16) }.
"millions de dollars"        proper_name          label_millions_de_dollars: INFORMATION  { doubt(16) }.
"en millions de dollars"     proper_name          = label_millions_de_dollars  { doubt(16) }.
"millions d'euros"           proper_name          label_millions_d_euros: INFORMATION  { doubt(16) }.
"en millions d'euros"        proper_name          = label_millions_d_euros  { doubt(16) }.
"millions de litres"         proper_name          label_millions_de_litres: INFORMATION  { doubt(16) }.
"en millions de litres"      proper_name          = label_millions_de_litres  { doubt(16) }.
"millions de quintaux américains" proper_name          label_millions_de_quintaux_américains: INFORMATION  { doubt(16) }.
"en millions de quintaux américains" proper_name          = label_millions_de_quintaux_américains  { doubt(16) }.
"millions de douzaines"      proper_name          label_millions_de_douzaines: INFORMATION  { doubt(16) }.
"en millions de douzaines"   proper_name          = label_millions_de_douzaines  { doubt(16) }.
"milliards de livres"        proper_name          label_milliards_de_livres: INFORMATION  { doubt(16) }.
"en milliards de livres"     proper_name          = label_milliards_de_livres  { doubt(16) }.
"milliards de boisseaux"     proper_name          label_milliards_de_boisseaux: INFORMATION  { doubt(16) }.
"en milliards de boisseaux"  proper_name          = label_milliards_de_boisseaux  { doubt(16) }.
"milliards de dollars"       proper_name          label_milliards_de_dollars: INFORMATION  { doubt(16) }.
"en milliards de dollars"    proper_name          = label_milliards_de_dollars  { doubt(16) }.
"milliards d'euros"          proper_name          label_milliards_d_euros: INFORMATION  { doubt(16) }.
"en milliards d'euros"       proper_name          = label_milliards_d_euros  { doubt(16) }.
"milliards de litres"        proper_name          label_milliards_de_litres: INFORMATION  { doubt(16) }.
"en milliards de litres"     proper_name          = label_milliards_de_litres  { doubt(16) }.
"dollars par quintal américain" proper_name          label_dollars_par_quintal_américain: INFORMATION  { doubt(16) }.
"en dollars par quintal américain" proper_name          = label_dollars_par_quintal_américain  { doubt(16) }.
"dollars par livre"          proper_name          label_dollars_par_livre: INFORMATION  { doubt(16) }.
"en dollars par livre"       proper_name          = label_dollars_par_livre  { doubt(16) }.
"dollars par boisseau"       proper_name          label_dollars_par_boisseau: INFORMATION  { doubt(16) }.
"en dollars par boisseau"    proper_name          = label_dollars_par_boisseau  { doubt(16) }.
"dollars par tonne"          proper_name          label_dollars_par_tonne: INFORMATION  { doubt(16) }.
"en dollars par tonne"       proper_name          = label_dollars_par_tonne  { doubt(16) }.
"dollars par tête"           proper_name          label_dollars_par_tête: INFORMATION  { doubt(16) }.
"en dollars par tête"        proper_name          = label_dollars_par_tête  { doubt(16) }.
"cents par livre"            proper_name          label_cents_par_livre: INFORMATION  { doubt(16) }.
"en cents par livre"         proper_name          = label_cents_par_livre  { doubt(16) }.
"cents par douzaine"         proper_name          label_cents_par_douzaine: INFORMATION  { doubt(16) }.
"en cents par douzaine"      proper_name          = label_cents_par_douzaine  { doubt(16) }.
"euros par tonne"            proper_name          label_euros_par_tonne: INFORMATION  { doubt(16) }.
"en euros par tonne"         proper_name          = label_euros_par_tonne  { doubt(16) }.
"euros par kg"               proper_name          label_euros_par_kg: INFORMATION  { doubt(16) }.
"en euros par kg"            proper_name          = label_euros_par_kg  { doubt(16) }.
"boisseaux par acre"         proper_name          label_boisseaux_par_acre: INFORMATION  { doubt(16) }.
"en boisseaux par acre"      proper_name          = label_boisseaux_par_acre  { doubt(16) }.
"livres par acre"            proper_name          label_livres_par_acre: INFORMATION  { doubt(16) }.
"en livres par acre"         proper_name          = label_livres_par_acre  { doubt(16) }.
"tonnes par hectare"         proper_name          label_tonnes_par_hectare: INFORMATION  { doubt(16) }.
"en tonnes par hectare"      proper_name          = label_tonnes_par_hectare  { doubt(16) }.

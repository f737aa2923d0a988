%! format 1
% Units that head a column of a table, with no figure. As OBJECTs, they are no argument of a verb of change.

"pourcentage"                proper_name          label_pourcentage: OBJECT  { doubt(8) }.
"variation en pourcentage"   proper_name          label_variation_en_pourcentage: OBJECT  { doubt(8) }.
"milliers de livres"         proper_name          label_milliers_de_livres: OBJECT  { doubt(8) }.
"en milliers de livres"      proper_name          = label_milliers_de_livres  { doubt(8) }.
"milliers de tonnes"         proper_name          label_milliers_de_tonnes: OBJECT  { doubt(8) }.
"en milliers de tonnes"      proper_name          = label_milliers_de_tonnes  { doubt(8) }.
"milliers de têtes"          proper_name          label_milliers_de_têtes: OBJECT  { doubt(8) }.
"en milliers de têtes"       proper_name          = label_milliers_de_têtes  { doubt(8) }.
"milliers de boisseaux"      proper_name          label_milliers_de_boisseaux: OBJECT  { doubt(8) }.
"en milliers de boisseaux"   proper_name          = label_milliers_de_boisseaux  { doubt(8) }.
"milliers d'acres"           proper_name          label_milliers_d_acres: OBJECT  { doubt(8) }.
"en milliers d'acres"        proper_name          = label_milliers_d_acres  { doubt(8) }.
"milliers d'hectares"        proper_name          label_milliers_d_hectares: OBJECT  { doubt(8) }.
"en milliers d'hectares"     proper_name          = label_milliers_d_hectares  { doubt(8) }.
"milliers de dollars"        proper_name          label_milliers_de_dollars: OBJECT  { doubt(8) }.
"en milliers de dollars"     proper_name          = label_milliers_de_dollars  { doubt(8) }.
"milliers d'euros"           proper_name          label_milliers_d_euros: OBJECT  { doubt(8) }.
"en milliers d'euros"        proper_name          = label_milliers_d_euros  { doubt(8) }.
"milliers de litres"         proper_name          label_milliers_de_litres: OBJECT  { doubt(8) }.
"en milliers de litres"      proper_name          = label_milliers_de_litres  { doubt(8) }.
"milliers de quintaux américains" proper_name          label_milliers_de_quintaux_américains: OBJECT  { doubt(8) }.
"en milliers de quintaux américains" proper_name          = label_milliers_de_quintaux_américains  { doubt(8) }.
"milliers de douzaines"      proper_name          label_milliers_de_douzaines: OBJECT  { doubt(8) }.
"en milliers de douzaines"   proper_name          = label_milliers_de_douzaines  { doubt(8) }.
"millions de livres"         proper_name          label_millions_de_livres: OBJECT  { doubt(8) }.
"en millions de livres"      proper_name          = label_millions_de_livres  { doubt(8) }.
"millions de tonnes"         proper_name          label_millions_de_tonnes: OBJECT  { doubt(8) }.
"en millions de tonnes"      proper_name          = label_millions_de_tonnes  { doubt(8) }.
"millions de têtes"          proper_name          label_millions_de_têtes: OBJECT  { doubt(8) }.
"en millions de têtes"       proper_name          = label_millions_de_têtes  { doubt(8) }.
"millions de boisseaux"      proper_name          label_millions_de_boisseaux: OBJECT  { doubt(8) }.
"en millions de boisseaux"   proper_name          = label_millions_de_boisseaux  { doubt(8) }.
"millions d'acres"           proper_name          label_millions_d_acres: OBJECT  { doubt(8) }.
"en millions d'acres"        proper_name          = label_millions_d_acres  { doubt(8) }.
"millions d'hectares"        proper_name          label_millions_d_hectares: OBJECT  { doubt(8) }.
"en millions d'hectares"     proper_name          = label_millions_d_hectares  { doubt(8) }.
"millions de dollars"        proper_name          label_millions_de_dollars: OBJECT  { doubt(8) }.
"en millions de dollars"     proper_name          = label_millions_de_dollars  { doubt(8) }.
"millions d'euros"           proper_name          label_millions_d_euros: OBJECT  { doubt(8) }.
"en millions d'euros"        proper_name          = label_millions_d_euros  { doubt(8) }.
"millions de litres"         proper_name          label_millions_de_litres: OBJECT  { doubt(8) }.
"en millions de litres"      proper_name          = label_millions_de_litres  { doubt(8) }.
"millions de quintaux américains" proper_name          label_millions_de_quintaux_américains: OBJECT  { doubt(8) }.
"en millions de quintaux américains" proper_name          = label_millions_de_quintaux_américains  { doubt(8) }.
"millions de douzaines"      proper_name          label_millions_de_douzaines: OBJECT  { doubt(8) }.
"en millions de douzaines"   proper_name          = label_millions_de_douzaines  { doubt(8) }.
"milliards de livres"        proper_name          label_milliards_de_livres: OBJECT  { doubt(8) }.
"en milliards de livres"     proper_name          = label_milliards_de_livres  { doubt(8) }.
"milliards de boisseaux"     proper_name          label_milliards_de_boisseaux: OBJECT  { doubt(8) }.
"en milliards de boisseaux"  proper_name          = label_milliards_de_boisseaux  { doubt(8) }.
"milliards de dollars"       proper_name          label_milliards_de_dollars: OBJECT  { doubt(8) }.
"en milliards de dollars"    proper_name          = label_milliards_de_dollars  { doubt(8) }.
"milliards d'euros"          proper_name          label_milliards_d_euros: OBJECT  { doubt(8) }.
"en milliards d'euros"       proper_name          = label_milliards_d_euros  { doubt(8) }.
"milliards de litres"        proper_name          label_milliards_de_litres: OBJECT  { doubt(8) }.
"en milliards de litres"     proper_name          = label_milliards_de_litres  { doubt(8) }.
"dollars par quintal américain" proper_name          label_dollars_par_quintal_américain: OBJECT  { doubt(8) }.
"en dollars par quintal américain" proper_name          = label_dollars_par_quintal_américain  { doubt(8) }.
"dollars par livre"          proper_name          label_dollars_par_livre: OBJECT  { doubt(8) }.
"en dollars par livre"       proper_name          = label_dollars_par_livre  { doubt(8) }.
"dollars par boisseau"       proper_name          label_dollars_par_boisseau: OBJECT  { doubt(8) }.
"en dollars par boisseau"    proper_name          = label_dollars_par_boisseau  { doubt(8) }.
"dollars par tonne"          proper_name          label_dollars_par_tonne: OBJECT  { doubt(8) }.
"en dollars par tonne"       proper_name          = label_dollars_par_tonne  { doubt(8) }.
"dollars par tête"           proper_name          label_dollars_par_tête: OBJECT  { doubt(8) }.
"en dollars par tête"        proper_name          = label_dollars_par_tête  { doubt(8) }.
"cents par livre"            proper_name          label_cents_par_livre: OBJECT  { doubt(8) }.
"en cents par livre"         proper_name          = label_cents_par_livre  { doubt(8) }.
"cents par douzaine"         proper_name          label_cents_par_douzaine: OBJECT  { doubt(8) }.
"en cents par douzaine"      proper_name          = label_cents_par_douzaine  { doubt(8) }.
"euros par tonne"            proper_name          label_euros_par_tonne: OBJECT  { doubt(8) }.
"en euros par tonne"         proper_name          = label_euros_par_tonne  { doubt(8) }.
"euros par kg"               proper_name          label_euros_par_kg: OBJECT  { doubt(8) }.
"en euros par kg"            proper_name          = label_euros_par_kg  { doubt(8) }.
"boisseaux par acre"         proper_name          label_boisseaux_par_acre: OBJECT  { doubt(8) }.
"en boisseaux par acre"      proper_name          = label_boisseaux_par_acre  { doubt(8) }.
"livres par acre"            proper_name          label_livres_par_acre: OBJECT  { doubt(8) }.
"en livres par acre"         proper_name          = label_livres_par_acre  { doubt(8) }.
"tonnes par hectare"         proper_name          label_tonnes_par_hectare: OBJECT  { doubt(8) }.
"en tonnes par hectare"      proper_name          = label_tonnes_par_hectare  { doubt(8) }.

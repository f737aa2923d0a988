%! format 1

% Diseases

"animal disease"             count_noun           DISEASE.
epizootic                    count_noun           DISEASE.
zoonosis                     count_noun           DISEASE.
"avian influenza"            mass_noun            DISEASE.
"bird flu"                   mass_noun            DISEASE.
"disease outbreak"           count_noun           animal_epidemic: DISEASE.
"avian flu"                  mass_noun            = bird_flu.
"highly pathogenic avian influenza" mass_noun            DISEASE.
"Highly Pathogenic Avian Influenza" mass_noun            = highly_pathogenic_avian_influenza.
"low pathogenic avian influenza" mass_noun            DISEASE.
HPAI                         mass_noun            DISEASE.
"Newcastle disease"          mass_noun            DISEASE.
"African swine fever"        mass_noun            DISEASE.
"African Swine Fever"        mass_noun            = African_swine_fever.
ASF                          mass_noun            DISEASE.
"swine fever"                mass_noun            DISEASE.
"classical swine fever"      mass_noun            DISEASE.
"hog cholera"                mass_noun            = classical_swine_fever.
"swine flu"                  mass_noun            DISEASE.
"swine influenza"            mass_noun            = swine_flu.
"porcine epidemic diarrhea"  mass_noun            DISEASE.
"Porcine Epidemic Diarrhea"  mass_noun            = porcine_epidemic_diarrhea.
"porcine epidemic diarrhea virus" mass_noun            DISEASE.
"Porcine Epidemic Diarrhea virus" mass_noun            = porcine_epidemic_diarrhea_virus.
"Porcine Epidemic Diarrhea Virus" mass_noun            = porcine_epidemic_diarrhea_virus.
PED                          mass_noun            DISEASE.
PEDv                         mass_noun            DISEASE.
PEDV                         mass_noun            = PEDv.
"porcine reproductive and respiratory syndrome" mass_noun            DISEASE.
PRRS                         mass_noun            DISEASE.
pseudorabies                 mass_noun            DISEASE.
"Aujeszky's disease"         mass_noun            = pseudorabies.
"foot-and-mouth disease"     mass_noun            DISEASE.
FMD                          mass_noun            = foot-and-mouth_disease.
"bovine spongiform encephalopathy" mass_noun            DISEASE.
BSE                          mass_noun            DISEASE.
"mad cow disease"            mass_noun            DISEASE.
bluetongue                   mass_noun            DISEASE.
"epizootic hemorrhagic disease" mass_noun            DISEASE.
EHD                          mass_noun            = epizootic_hemorrhagic_disease.
"lumpy skin disease"         mass_noun            DISEASE.
"bovine tuberculosis"        mass_noun            DISEASE.
"bovine viral diarrhea"      mass_noun            DISEASE.
brucellosis                  mass_noun            DISEASE.
anthrax                      mass_noun            DISEASE.
scrapie                      mass_noun            DISEASE.
"chronic wasting disease"    mass_noun            DISEASE.
mastitis                     mass_noun            DISEASE.
lameness                     mass_noun            DISEASE.
pneumonia                    mass_noun            DISEASE.
salmonella                   mass_noun            DISEASE.
Salmonella                   mass_noun            = salmonella.
listeria                     mass_noun            DISEASE.
Listeria                     mass_noun            = listeria.
"New World screwworm"        mass_noun            DISEASE.
screwworm                    mass_noun            = New_World_screwworm.
"New World Screwworm"        mass_noun            = New_World_screwworm.
virus                        count_noun           DISEASE.
pathogen                     count_noun           DISEASE.
parasite                     count_noun           DISEASE.
infection                    count_noun           DISEASE.

% Control

outbreak                     count_noun           DISEASE.
"animal health"              mass_noun            CIRCUMSTANCE.
"animal welfare"             mass_noun            CIRCUMSTANCE.
biosecurity                  mass_noun            CIRCUMSTANCE.
traceability                 mass_noun            CIRCUMSTANCE.
"antimicrobial resistance"   mass_noun            CIRCUMSTANCE.
"antibiotic resistance"      mass_noun            = antimicrobial_resistance.
"disease-free status"        count_noun           CIRCUMSTANCE.
contamination                mass_noun            CIRCUMSTANCE.
vaccination                  mass_noun            ACTIVITY.
depopulation                 mass_noun            ACTIVITY.
repopulation                 mass_noun            ACTIVITY.
restocking                   mass_noun            = repopulation.
"stamping out"               mass_noun            ACTIVITY.
"preventive culling"         mass_noun            ACTIVITY.
eradication                  mass_noun            ACTIVITY.
disinfection                 mass_noun            ACTIVITY.
screening                    mass_noun            ACTIVITY.
euthanasia                   mass_noun            ACTIVITY.
"sanitary downtime"          mass_noun            ACTIVITY.
quarantine                   count_noun           POLICY.
"movement restriction"       count_noun           POLICY.
regionalization              mass_noun            POLICY.
"health certificate"         count_noun           POLICY.
"control zone"               count_noun           PLACE.
"surveillance zone"          count_noun           PLACE.
"restricted zone"            count_noun           PLACE.
vaccine                      count_noun           INPUT.
antibiotic                   count_noun           INPUT.
"growth hormone"             count_noun           INPUT.
ractopamine                  mass_noun            INPUT.
veterinarian                 count_noun           PERSON.
veterinary                   classifier           SECTORAL.
infected                     simple_adjective     PHYSICAL.
vaccinated                   simple_adjective     PHYSICAL.
COVID-19                     mass_noun            DISEASE.
COVID                        mass_noun            = COVID-19.
Covid-19                     mass_noun            = COVID-19.
Covid                        mass_noun            = COVID-19.
coronavirus                  mass_noun            DISEASE.
epidemic                     count_noun           DISEASE  < takes_of.
"disease problem"            count_noun           DISEASE  < many.
prevalence                   count_noun           CONDITION  < takes_of.
"avian influenza epidemic"   count_noun           DISEASE.
"highly pathogenic avian influenza epidemic" count_noun           DISEASE.
"coronavirus epidemic"       count_noun           DISEASE.
"COVID-19 epidemic"          count_noun           DISEASE.
"COVID-19 pandemic"          count_noun           DISEASE.

%! format 1

% Deeds named by nouns

closure                      count_noun           ACTIVITY.
shutdown                     count_noun           = closure.
opening                      count_noun           ACTIVITY  < takes_of  { c1.optional = no }.
opening                      count_noun           = opening  < takes_of  { premodifies = no, doubt(15) }.
reopening                    count_noun           ACTIVITY  < takes_of.
halt                         count_noun           ACTIVITY  < takes_of.
stoppage                     count_noun           = halt  < takes_of.
interruption                 count_noun           ACTIVITY  < takes_of.
suspension                   count_noun           ACTIVITY  < takes_of  { inflects_like("price") }.
resumption                   count_noun           ACTIVITY  < takes_of.
continuation                 count_noun           ACTIVITY  < takes_of.
extension                    count_noun           ACTIVITY  < takes_of.
maintenance                  mass_noun            ACTIVITY  < takes_of.
return                       count_noun           ACTIVITY  < takes_of { doubt(4) }.
entry                        count_noun           ACTIVITY  < takes_of.
exit                         count_noun           ACTIVITY  < takes_of.
departure                    count_noun           ACTIVITY  < takes_of.
launch                       count_noun           ACTIVITY  < takes_of.
creation                     count_noun           ACTIVITY  < takes_of.
establishment                count_noun           ACTIVITY  < takes_of.
construction                 mass_noun            ACTIVITY  < takes_of.
completion                   count_noun           ACTIVITY  < takes_of  { inflects_like("price") }.
implementation               mass_noun            ACTIVITY  < takes_of.
application                  count_noun           ACTIVITY  < takes_of.
enforcement                  mass_noun            = application  < takes_of.
adoption                     count_noun           ACTIVITY  < takes_of.
approval                     mass_noun            ACTIVITY  < takes_of.
rejection                    count_noun           ACTIVITY  < takes_of.
refusal                      count_noun           ACTIVITY  < takes_of.
imposition                   count_noun           ACTIVITY  < takes_of.
lifting                      mass_noun            ACTIVITY  < takes_of  { c1.optional = no }.
lifting                      count_noun           = lifting  < takes_of  { premodifies = no, doubt(15) }.
elimination                  count_noun           ACTIVITY  < takes_of.
abolition                    count_noun           = elimination  < takes_of.
removal                      count_noun           = elimination  < takes_of.
withdrawal                   count_noun           ACTIVITY  < takes_of.
cancellation                 count_noun           ACTIVITY  < takes_of.
postponement                 count_noun           ACTIVITY  < takes_of.
replacement                  count_noun           ACTIVITY  < takes_of.
substitution                 mass_noun            ACTIVITY  < takes_of.
renewal                      count_noun           ACTIVITY  < takes_of.
addition                     count_noun           ACTIVITY  < takes_of.
inclusion                    mass_noun            ACTIVITY  < takes_of.
exclusion                    count_noun           ACTIVITY  < takes_of.
transfer                     count_noun           ACTIVITY  < takes_of.
transition                   count_noun           ACTIVITY  < takes_of.
conversion                   count_noun           ACTIVITY  < takes_of.
restructuring                mass_noun            ACTIVITY  < takes_of.
modernization                mass_noun            ACTIVITY  < takes_of.
modernisation                mass_noun            = modernization  < takes_of.
diversification              mass_noun            ACTIVITY  < takes_of.
specialization               mass_noun            ACTIVITY  < takes_of.
specialisation               mass_noun            = specialization  < takes_of.
concentration                mass_noun            ACTIVITY  < takes_of.
consolidation                mass_noun            ACTIVITY  < takes_of.
integration                  mass_noun            ACTIVITY  < takes_of.
intensification              mass_noun            ACTIVITY  < takes_of.
simplification               mass_noun            ACTIVITY  < takes_of.
harmonization                mass_noun            ACTIVITY  < takes_of.
harmonisation                mass_noun            = harmonization  < takes_of.
development                  mass_noun            development_activity: ACTIVITY  < takes_of.
"rural development"          mass_noun            ACTIVITY  < takes_of.
"sustainable development"    mass_noun            ACTIVITY  < takes_of.
emergence                    count_noun           ACTIVITY  < takes_of.
emergence                    mass_noun            = emergence  < takes_of.
spread                       mass_noun            spread_activity: ACTIVITY  < takes_of { doubt(4) }.
discovery                    count_noun           ACTIVITY  < takes_of.
detection                    mass_noun            ACTIVITY  < takes_of.
destruction                  mass_noun            ACTIVITY  < takes_of.
abandonment                  mass_noun            ACTIVITY  < takes_of.
protection                   mass_noun            ACTIVITY  < takes_of.
prevention                   mass_noun            ACTIVITY  < takes_of.
preservation                 mass_noun            ACTIVITY  < takes_of.
conservation                 mass_noun            = preservation  < takes_of.
management                   mass_noun            ACTIVITY.
planning                     mass_noun            ACTIVITY  < takes_of.
preparation                  mass_noun            ACTIVITY  < takes_of.
monitoring                   mass_noun            ACTIVITY.
surveillance                 mass_noun            = monitoring.
control                      count_noun           ACTIVITY  { doubt(3) }.
inspection                   count_noun           ACTIVITY.
test                         count_noun           ACTIVITY.
testing                      mass_noun            = test.
certification                mass_noun            ACTIVITY  < takes_of.
labeling                     mass_noun            ACTIVITY.
labelling                    mass_noun            = labeling.
packaging                    mass_noun            ACTIVITY  < takes_of.
promotion                    count_noun           ACTIVITY.
advertising                  mass_noun            ACTIVITY  < takes_of.
training                     mass_noun            ACTIVITY  < takes_of.
education                    mass_noun            ACTIVITY  < takes_of.
work                         mass_noun            ACTIVITY  < takes_of.
effort                       count_noun           ACTIVITY.
attempt                      count_noun           ACTIVITY  < takes_of.
action                       count_noun           ACTIVITY.
initiative                   count_noun           ACTIVITY.
operation                    count_noun           ACTIVITY.
functioning                  mass_noun            ACTIVITY  < takes_of  { c1.optional = no }.
functioning                  count_noun           = functioning  < takes_of  { premodifies = no, doubt(15) }.
participation                mass_noun            ACTIVITY  < takes_of.
cooperation                  mass_noun            ACTIVITY  < takes_of.
co-operation                 mass_noun            = cooperation  < takes_of.
consultation                 count_noun           ACTIVITY  < takes_of.
meeting                      count_noun           ACTIVITY.
conference                   count_noun           ACTIVITY.
visit                        count_noun           ACTIVITY  < takes_of.
reaction                     count_noun           ACTIVITY  < takes_of.
decision                     count_noun           ACTIVITY  < takes_on.
vote                         count_noun           ACTIVITY  < takes_on.
election                     count_noun           ACTIVITY.
introduction                 count_noun           introduction_act: ACTIVITY  < takes_of { c1.optional = no }.
introduction                 count_noun           = introduction_act  < takes_of  { premodifies = no, doubt(15) }.

%! format 1
"by head count"              final_adverb         by_head: BASIS.
"by head"                    final_adverb         = by_head.
"in head"                    final_adverb         = by_head.
"in head count"              final_adverb         = by_head.
"by weight"                  final_adverb         BASIS.
"in weight"                  final_adverb         = by_weight.
"in volume"                  final_adverb         by_volume: BASIS.
"by volume"                  final_adverb         = by_volume.
"in volume terms"            final_adverb         = by_volume.
"in value"                   final_adverb         by_value: BASIS.
"by value"                   final_adverb         = by_value.
"in value terms"             final_adverb         = by_value.
"in number"                  final_adverb         BASIS.
"in percentage terms"        final_adverb         BASIS.
"on average"                 final_adverb         BASIS.
"on an annual average basis" final_adverb         BASIS.
"in total"                   final_adverb         BASIS.
"in all"                     final_adverb         = in_total.
"across all categories"      final_adverb         BASIS.
"all categories combined"    final_adverb         = across_all_categories.
"across all species"         final_adverb         BASIS.
"all species combined"       final_adverb         = across_all_species.
"across all types"           final_adverb         BASIS.
"across all products"        final_adverb         BASIS.
"across all destinations"    final_adverb         BASIS.
"across all origins"         final_adverb         BASIS.
"on a seasonally adjusted basis" final_adverb         BASIS.
"seasonally adjusted"        final_adverb         = on_a_seasonally_adjusted_basis.
"in seasonally adjusted terms" final_adverb         = on_a_seasonally_adjusted_basis.
"on an unadjusted basis"     final_adverb         BASIS.
"not seasonally adjusted"    final_adverb         = on_an_unadjusted_basis.
"adjusted for working days"  final_adverb         BASIS.
"adjusted for the leap year" final_adverb         BASIS.
"in real terms"              final_adverb         BASIS.
"in nominal terms"           final_adverb         BASIS.
"in absolute terms"          final_adverb         BASIS.
"in relative terms"          final_adverb         BASIS.
"at constant prices"         final_adverb         BASIS.
"at current prices"          final_adverb         BASIS  { doubt(4) }.
"in constant dollars"        final_adverb         BASIS.
"in current dollars"         final_adverb         BASIS.
"in constant euros"          final_adverb         BASIS.
"in dollars"                 final_adverb         BASIS.
"in dollar terms"            final_adverb         = in_dollars.
"in euros"                   final_adverb         BASIS.
"in euro terms"              final_adverb         = in_euros.
"on an annual basis"         final_adverb         BASIS.
"at an annual rate"          final_adverb         = on_an_annual_basis.
"on an annualized basis"     final_adverb         = on_an_annual_basis.
"on a monthly basis"         final_adverb         BASIS.
"on a weekly basis"          final_adverb         BASIS.
"on a daily basis"           final_adverb         BASIS.
"per capita"                 final_adverb         BASIS.
"excluding tax"              final_adverb         BASIS.
"before tax"                 final_adverb         = excluding_tax.
"including tax"              final_adverb         BASIS.
"at the midpoint"            final_adverb         BASIS.
"on the low end"             final_adverb         BASIS.
"at the low end"             final_adverb         = on_the_low_end.
"on the low end of the range" final_adverb         = on_the_low_end.
"at the low end of the range" final_adverb         = on_the_low_end.
"on the lower end"           final_adverb         = on_the_low_end.
"on the bottom end"          final_adverb         = on_the_low_end.
"on the high end"            final_adverb         BASIS.
"at the high end"            final_adverb         = on_the_high_end.
"on the high end of the range" final_adverb         = on_the_high_end.
"at the high end of the range" final_adverb         = on_the_high_end.
"on the upper end"           final_adverb         = on_the_high_end.
"on the top end"             final_adverb         = on_the_high_end.
"by the same amount"         final_adverb         BASIS.
"the same amount"            final_adverb         = by_the_same_amount  { doubt(4) }.
"by an equal amount"         final_adverb         = by_the_same_amount.
"by a like amount"           final_adverb         = by_the_same_amount.
"on the supply side"         final_adverb         BASIS.
"on the demand side"         final_adverb         BASIS.
"on the use side"            final_adverb         BASIS.
"at the national level"      final_adverb         BASIS.
nationally                   final_adverb         = at_the_national_level.
nationwide                   final_adverb         = at_the_national_level.
"at the global level"        final_adverb         BASIS.
globally                     final_adverb         = at_the_global_level.
worldwide                    final_adverb         = at_the_global_level.
"at the European level"      final_adverb         BASIS.
"at European level"          final_adverb         = at_the_European_level.
"at the regional level"      final_adverb         BASIS.
regionally                   final_adverb         = at_the_regional_level.
"at the farm level"          final_adverb         BASIS.
"at the farm gate"           final_adverb         = at_the_farm_level.
"at retail"                  final_adverb         BASIS.
"at the retail level"        final_adverb         = at_retail.
"at wholesale"               final_adverb         BASIS.
"at the wholesale level"     final_adverb         = at_wholesale.
"for export"                 final_adverb         BASIS.
"for import"                 final_adverb         BASIS.
abroad                       final_adverb         BASIS.
overseas                     final_adverb         = abroad.
"on both ends"               final_adverb         BASIS.
"on both the high and low ends" final_adverb      = on_both_ends.
"on both the low and high ends" final_adverb      = on_both_ends.
"on both the high and low end" final_adverb         = on_both_ends.
"on both the low and high end" final_adverb         = on_both_ends.
"on both the upper and lower ends" final_adverb         = on_both_ends.
"on both the lower and upper ends" final_adverb         = on_both_ends.
"on each end"                final_adverb         = on_both_ends.
"at both ends"               final_adverb         = on_both_ends.
"at each end"                final_adverb         = on_both_ends.
"on both ends of the range"  final_adverb         BASIS.
"on each end of the range"   final_adverb         = on_both_ends_of_the_range.
"at both ends of the range"  final_adverb         = on_both_ends_of_the_range.
"as a whole"                 final_adverb         as_a_whole: BASIS.
"regardless of category"     final_adverb         BASIS.
"across all types of milk"   final_adverb         BASIS.
"by class"                   final_adverb         BASIS.
locally                      final_adverb         BASIS.
geographically               final_adverb         BASIS.
"at the slaughterhouse gate" final_adverb         BASIS.
"at actual fat and protein content" final_adverb  at_actual_composition: BASIS.
"at actual composition"      final_adverb         = at_actual_composition.
"including seed"             final_adverb         BASIS.
"at the producer level"      final_adverb         BASIS.
"after revision"             final_adverb         BASIS.

%! format 1

le                  article              { num = sg, gender = masc }.
la                  article              { num = sg, gender = fem }.
les                 article              { num = pl }.
"<number>"          numeral              = figure.
"<name>"            name                 = name.
que                 relative_pronoun     = which.
"%"                 unit                 pour_cent: MEASURE.

prix                noun                 PRICE.
porc                noun                 ANIMAL.
taure               noun                 ANIMAL  { locale("fr-CA") }.
génisse             noun                 = taure  { locale("fr-FR") }.
"vache* laitière*"  noun                 ANIMAL.
pomme               noun                 FOOD.
acheteur            noun                 PERSON.
rue                 noun                 PLACE.
halle               noun                 PLACE.
John                name                 PERSON.
Mary                name                 PERSON.

monter              optional_transitive  MOVEMENT  { slot.marker = "de" }.
manger              optional_transitive  FEEDING.
brouter             optional_transitive  FEEDING.
marcher             intransitive         MOTION.
traverser           transitive           CROSSING.
manquer             transitive           LACK  < takes_a.
aimer               transitive           FEELING.
dire                saying_verb          SAYING.
vouloir             control_verb         INTENTION.

"près de"           preposition          LOCATIVE.
"à pied"            adverb               MANNER.
lentement           adverb               MANNER.

%! format 1

the          article.
"<number>"   numeral              = figure.
"<name>"     name                 = name.
which        relative_pronoun     = which.
"%"          unit                 percent: MEASURE.

price        noun                 PRICE.
hog          noun                 ANIMAL.
pig          noun                 = hog.
heifer       noun                 ANIMAL  < female_animal.
"dairy cow"  noun                 ANIMAL  < heifer.
apple        noun                 FOOD.
trader       noun                 PERSON.
street       noun                 PLACE.
market       noun                 PLACE.
John         name                 PERSON.
Mary         name                 PERSON.

rise         optional_transitive  MOVEMENT.
eat          optional_transitive  FEEDING.
walk         intransitive         MOTION.
cross        transitive           CROSSING.
miss         transitive           FEELING.
like         transitive           FEELING.
say          saying_verb          SAYING.
want         control_verb         INTENTION.

near         preposition          LOCATIVE.
across       preposition          LOCATIVE.
slowly       adverb               MANNER.

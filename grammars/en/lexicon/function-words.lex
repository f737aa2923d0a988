%! format 1
% Articles, auxiliaries and governed prepositions: words with no meaning of their own.

% 'The' gives way where a noun can stand without it.
the      article_word  { c1.ref.definiteness = definite, avoid(1) }.
a        article_word  { c1.ref.definiteness = indefinite, agr.num = sg, countable = yes, joined = no }.
a        article_word  { c1.ref.definiteness = indefinite, agr.num = sg, countable = no, joined = no, avoid(9), doubt(2) }.
this     article_word  { c1.ref.definiteness = demonstrative, agr.num = sg, joined = no, avoid(3) }.
these    article_word  { c1.ref.definiteness = demonstrative, agr.num = pl, avoid(3) }.
that     article_word  { c1.ref.definiteness = demonstrative, agr.num = sg, joined = no, avoid(6), doubt(6) }.
those    article_word  { c1.ref.definiteness = demonstrative, agr.num = pl, avoid(6) }.

be       be_aux.
have     have_aux.
do       do_aux.
will     tense_aux  { sem.tense := future }.
would    tense_aux  { sem.tense := conditional }.

expected     outlook  { locates = no }.
expected     outlook  { locates = yes, avoid(4) }.
forecast     outlook  { locates = yes, avoid(1) }.
projected    outlook  { locates = yes, avoid(2) }.
called       outlook  { locates = yes, avoid(6), doubt(4) }.
anticipated  outlook  { locates = no, avoid(3) }.
estimated    outlook  { locates = yes, avoid(3), doubt(2) }.

more  grader  { spelling = "more" }.
most  grader  { spelling = "most" }.
less  grader  { spelling = "less" }.
as    grader  { spelling = "as" }.
than  comparer  { spelling = "than" }.
as    comparer  { spelling = "as" }.

at    marker  { spelling = "at", locates = yes }.
by    marker  { spelling = "by" }.
for   marker  { spelling = "for" }.
from  marker  { spelling = "from" }.
in    marker  { spelling = "in", locates = yes }.
into  marker  { spelling = "into" }.
of    marker  { spelling = "of" }.
on    marker  { spelling = "on", locates = yes }.
to    marker  { spelling = "to" }.
under marker  { spelling = "under" }.
than                         marker                { spelling = "than" }.
higher  marker  { spelling = "higher" }.
lower   marker  { spelling = "lower" }.
up      marker  { spelling = "up" }.
down    marker  { spelling = "down" }.
with  marker  { spelling = "with" }.
as    marker  { spelling = "as" }.

:- module(critter_seeds,
          [ seeds/7                     % +Grammar, +Node, +Link, +Context, +Beam, +Marks, -Seeds
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_dependents:built/4).
:- import(critter_dependents:express/4).
:- import(critter_dependents:on_demand/1).
:- import(critter_prospects:has_prospects/5).

/** <module> Where the phrases of a node start

A seed is a form of one of the node's words, or the result of a rule that introduces its unit. critter_generation
describes the arguments.
*/

%!  seeds(+Grammar, +Node, +Link, +Context, +Beam, +Marks, -Seeds:list(pair)) is det.
%   A narrow search leaves out the forms that have no prospects, unless all need their arguments to go on.
seeds(Grammar, Node, Link, Context, Beam, Marks, Seeds) :-
    (   Beam = narrow(_, _),
        Marks =\= 0,
        findall(Seed, word_seed(Grammar, Node, Link, Context, Marks, Seed), Seeds, Introduced),
        Seeds \== Introduced
    ->  true
    ;   findall(Seed, word_seed(Grammar, Node, Link, Context, 0, Seed), Seeds, Introduced)
    ),
    findall(Seed, rule_seed(Grammar, Node, Link, Context, Seed), Introduced).

word_seed(grammar(Lexicon, Generator), Node, Link, Context, Needed, Cost-Candidate) :-
    Node = node(Number, _, _, _, _, OwnMarks, bits(Own, _, _, _), Words, _),
    member(word(Word, Stem, Cells, Avoid, _), Words),
    Lexicon:stem(Stem, Category, Sign, Link, Tests, Marks),
    anticipate(Generator, Context, Category, Sign),
    express(Tests, Context, Own, Typed),
    express(Marks, Context, Typed, Stemmed),
    member(Cell, Cells),
    Lexicon:cell(Cell, Category, Sign, CellTests, CellMarks, _, CellAvoid),
    express(CellTests, Context, Stemmed, Tested),
    express(CellMarks, Context, Tested, Cover),
    (   Needed /\ \Cover =\= 0
    ->  Bits is Needed /\ \Cover,
        lacking(OwnMarks, Bits, Lacking),
        arg(1, Context, Memo),
        has_prospects(Generator, Memo, Category, Sign, Lacking)
    ;   true
    ),
    Cost is Avoid + CellAvoid,
    Candidate = c(Category, Sign, none, Cover, word(Word, Cell, Number)).

rule_seed(grammar(_, Generator), Node, Link, Context, Cost-Candidate) :-
    Node = node(_, Unit, _, _, _, _, bits(Own, _, _, _), _, role(_, Useful, _)),
    Generator:introduce(Unit, Link, Useful, Context, Cost-c(Category, Sign, Gap, Below, How)),
    Cover is Below \/ Own,
    Candidate = c(Category, Sign, Gap, Cover, How).

lacking([], _, []).
lacking([Attribute-Bit|Marks], Bits, Lacking) :-
    (   Bits /\ Bit =:= 0
    ->  Lacking = Rest
    ;   Lacking = [Attribute|Rest]
    ),
    lacking(Marks, Bits, Rest).

anticipate(Generator, Context, Category, Sign) :-
    (   on_demand(Context),
        Generator:anticipation(Category, Sign, Referent, Value, Shelf, PhraseSign),
        compound(Referent),
        arg(1, Referent, Node),
        integer(Node),
        findall(Value, built(Shelf, Node, Context, e(PhraseSign, _, _, _, _)), Values),
        Values \== []
    ->  sort(Values, Sorted),
        distinct_variant(Sorted, Value)
    ;   true
    ).

distinct_variant([Value|Values], Chosen) :-
    (   Chosen = Value
    ;   exclude(=@=(Value), Values, Others),
        distinct_variant(Others, Chosen)
    ).

:- module(critter_generation,
          [ generate/6                  % +Grammar, +Nodes, +Goal, +Mode, +Limits, -Result
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_climbing:search/5).
:- import(critter_dependents:express/4).
:- import(critter_forest:new_forest/1).
:- import(critter_forest:cheapest_way/3).
:- import(critter_forest:cost_below/4).
:- import(critter_forest:derivations/4).
:- import(critter_seeds:seeds/7).
:- import(critter_typing:new_memo/2).

/** <module> The generator

Nodes are taken from the leaves up. Each starts from its words, or from the rules that introduce its unit, and
climbs through the rules that it heads. An edge records what it expresses as a set of bits, one for each node and
one for each marked attribute, so nothing is said twice and the result says everything.

Grammar is grammar(Lexicon, Generator). A node is node(Number, Unit, Type, Values, Arguments, Marks, Bits, Words, Role):
  - Values numbers each attribute's value, -1 if it is open, and Marks holds Attribute-Bit;
  - Words holds word(Number, Stem, Cells, Avoid, Held), where Held is 1 for a second choice, else 0;
  - Bits is bits(Own, Marks, Modifiers, fronted(Modifiers, Marks)), the last for marks that a modifier leaves to
    the phrase around it;
  - Role is role(Kind, Useful, Need): `modifier`, `shared` or `plain`; the bits of the categories that could serve
    there; and `phrase` if the node must have a phrase of its own, else `none`.

Limits is limits(Wordings, Steps, Beam), where Beam is narrow(Complete, Incomplete), wide(Width) or `none`. Mode is:
  - `eager`, where nothing is anticipated or left until it is demanded, so that with no beam the search is complete;
  - `lazy`, which follows those hints of the grammar;
  - `frugal`, which also leaves out costly alternatives, and takes a modifier as soon as that costs nothing.
*/

%!  generate(+Grammar, +Nodes:list, +Goal, +Mode, +Limits, -Result) is det.
%   Goal is goal(Category, AllBits). Result is [Wordings, Unexpressed]: each wording is [Cost, Tree], and
%   Unexpressed lists the first node that lacks the phrase it needs, where the search stops.
generate(Grammar, Nodes, goal(Start, All), Mode, Limits, [Wordings, Unexpressed]) :-
    Grammar = grammar(Lexicon, Generator),
    Limits = limits(Count, _, _),
    prepare(Lexicon, Nodes, Mode, Links, Context),
    foldl(governed_marks(Lexicon, Context), Nodes, Links, 0, Governed),
    new_forest(Forest),
    build_nodes(Nodes, Links, job(Grammar, Limits, Governed, Forest, Context, goal(Start, All)), 0-0, [], Edges, Unexpressed),
    findall(Cost-How,
            ( member(Category-Edge, Edges),
              Generator:finish(Category, Start, Edge, Context, Cost-c(_, _, none, All, How))
            ),
            Ways),
    derivations(Forest, Ways, Count, Trees),
    findall([Cost, Wording], (member(Cost-Tree, Trees), report(Tree, Wording)), Wordings).

report(literal, []).
report(word(Word, Cell, Node), [-1, Word, Cell, Node]).
report(rule(Variant, Choices, Trees), [Variant, Parts, Branches]) :-
    compound_name_arguments(Choices, _, Made),
    branches(Made, Branches),
    reports(Trees, Parts).

reports([], []).
reports([Tree|Trees], [Part|Parts]) :-
    report(Tree, Part),
    reports(Trees, Parts).

% A choice within a branch that was not taken is never made.
branches([], []).
branches([Choice|Choices], [Branch|Branches]) :-
    (   integer(Choice)
    ->  Branch = Choice
    ;   Branch = -1
    ),
    branches(Choices, Branches).

% Context is that of critter_dependents, with no node in hand.
prepare(Lexicon, Nodes, Mode, Links, context(Memo, Phrases, Marks, Modifiers, Shared, Mode, [])) :-
    new_memo(Lexicon, Memo),
    maplist(referent(Memo), Nodes, AllReferents, AllMarks),
    Referents =.. [referents|AllReferents],
    Marks =.. [marks|AllMarks],
    functor(Referents, _, Count),
    functor(Phrases, phrases, Count),
    links(Nodes, Referents, Links, Modifiers, Shared).

referent(memo(Lexicon, Trie), Node, referent(Number, Type, Attributes), Marks) :-
    Node = node(Number, _, Type, Values, _, Marks, _, _, _),
    (   trie_lookup(Trie, Values, Attributes)
    ->  true
    ;   foldl(attribute(Lexicon), Values, Terms, 0, _),
        compound_name_arguments(Attributes, attributes, Terms),
        trie_insert(Trie, Values, Attributes)
    ).

attribute(Lexicon, Value, Term, Place, Next) :-
    Next is Place + 1,
    (   Value < 0
    ->  true
    ;   once(Lexicon:attribute_value(Place, Value, Term))
    ).

links([], _, [], [], []).
links([Node|Nodes], Referents, [Link|Links], Modifiers0, Shared0) :-
    Node = node(Number, Unit, _, _, [One, Two, Three], _, bits(Own, _, _, _), _, role(Role, _, _)),
    Link = link(Self, First, Second, Third),
    argument(Number, Referents, Self),
    argument(One, Referents, First),
    argument(Two, Referents, Second),
    argument(Three, Referents, Third),
    (   Role == modifier
    ->  Modifiers0 = [modifier(Unit, Link, Own)|Modifiers]
    ;   Modifiers0 = Modifiers
    ),
    (   Role == shared
    ->  Shared0 = [Number|Shared]
    ;   Shared0 = Shared
    ),
    links(Nodes, Referents, Links, Modifiers, Shared).

argument(Number, Referents, Referent) :-
    (   Number == 0
    ->  Referent = referent(0, none, _)
    ;   arg(Number, Referents, Referent)
    ).

% A word may express an attribute of its argument, as a raising verb does the tense of its infinitive.
governed_marks(Lexicon, Context, node(Number, _, _, _, Arguments, _, _, Words, _), Link, Bits0, Bits) :-
    (   Arguments == [0, 0, 0]
    ->  Bits = Bits0
    ;   findall(Bit,
                ( member(word(_, Stem, _, _, _), Words),
                  Lexicon:stem(Stem, _, _, Link, _, [Mark|Marks]),
                  member(Referent-Attribute, [Mark|Marks]),
                  \+ Referent = referent(Number, _, _),
                  express([Referent-Attribute], Context, 0, Bit)
                ),
                Found),
        foldl(add_bits, Found, Bits0, Bits)
    ).

add_bits(More, Bits0, Bits) :-
    Bits is Bits0 \/ More.

% Edges are the complete phrases of the last node.
build_nodes([], [], _, _, Edges, Edges, []).
build_nodes([Node|Nodes], [Link|Links], Job, Work0, _, Edges, Unexpressed) :-
    Node = node(Number, _, _, _, _, _, _, _, role(_, _, Need)),
    phrases(Job, Node, Link, Own, Work0, Work),
    (   Own == [],
        Need == phrase
    ->  Edges = [],
        Unexpressed = [Number]
    ;   keep(Job, Node, Own),
        build_nodes(Nodes, Links, Job, Work, Own, Edges, Unexpressed)
    ).

% The words that are held back are tried only if the others give no phrase, or none cheaper than they are.
phrases(Job, Node, Link, Edges, Work0, Work) :-
    Node = node(Number, Unit, Type, Values, Arguments, Marks, Bits, Words, Role),
    (   memberchk(word(_, _, _, _, 1), Words)
    ->  partition(held_back, Words, Held, Preferred),
        Lean = node(Number, Unit, Type, Values, Arguments, Marks, Bits, Preferred, Role),
        build_node(Job, Lean, Link, First, Work0, Work1),
        arg(4, Job, Forest),
        Work0 = Earlier-_,
        (   fullest(First, e(_, _, _, Cost, Edge)),
            cost_below(Forest, Earlier, Edge, Below),
            \+ ( member(word(_, _, _, Avoid, _), Held), Avoid =< Cost - Below )
        ->  Edges-Work = First-Work1
        ;   build_node(Job, Node, Link, Edges, Work1, Work)
        )
    ;   build_node(Job, Node, Link, Edges, Work0, Work)
    ).

held_back(word(_, _, _, _, 1)).

% Before its shelves, a node has the cues that it gives to a node above it, and to the node that it modifies, and the
% least that it costs as a modifier.
keep(job(grammar(_, Generator), _, _, _, Context, _), Node, Edges) :-
    Node = node(Number, Unit, _, _, _, _, _, _, role(Role, _, _)),
    (   Generator:unit_cue(Unit, UnitCue)
    ->  true
    ;   UnitCue = 0
    ),
    (   Role == modifier,
        fullest(Edges, e(_, _, _, Least, _))
    ->  true
    ;   Least = 0
    ),
    Generator:blank_shelves(Above, Modified, Least, Shelves),
    keysort(Edges, Sorted),
    group_pairs_by_key(Sorted, Groups),
    shelve(Groups, Generator, Shelves, 0, Above, UnitCue, Modified),
    arg(2, Context, Phrases),
    arg(Number, Phrases, Shelves).

% The cheapest of the phrases that say the most. A preposition without its object counts as complete too.
fullest([_-Edge|Edges], Fullest) :-
    fullest(Edges, Edge, Fullest).

fullest([], Fullest, Fullest).
fullest([_-Edge|Edges], Best, Fullest) :-
    Edge = e(_, _, Cover, _, _),
    Best = e(_, _, Most, _, _),
    (   Cover > Most
    ->  fullest(Edges, Edge, Fullest)
    ;   fullest(Edges, Best, Fullest)
    ).

shelve([], _, _, Above, Above, Modified, Modified).
shelve([Category-Edges|Groups], Generator, Shelves, Above0, Above, Modified0, Modified) :-
    (   Generator:shelf(Category, Shelf, AboveCue, ModifiedCue)
    ->  setarg(Shelf, Shelves, Edges),
        Above1 is Above0 \/ AboveCue,
        Modified1 is Modified0 \/ ModifiedCue,
        shelve(Groups, Generator, Shelves, Above1, Above, Modified1, Modified)
    ;   shelve(Groups, Generator, Shelves, Above0, Above, Modified0, Modified)
    ).

build_node(job(Grammar, Limits, Governed, Forest, Whole, Goal), Node, Link, Edges, Work0, Work) :-
    Node = node(Number, _, _, _, _, _, bits(_, AllMarks, Modifiers, Fronted), _, role(_, Useful, _)),
    Grammar = grammar(_, Generator),
    Limits = limits(Count, Steps, Beam),
    Marks is AllMarks /\ \Governed,
    surroundings(Node, Whole, Context, Plain, Cues),
    seeds(Grammar, Node, Link, Context, Beam, Marks, Seeds),
    (   Beam = narrow(_, _),
        Marks =\= 0,
        Modifiers =\= 0,
        Seeds = [_, _|_]
    ->  Rules = rules(Generator, Useful, Plain, Context),
        Rehearsal = search(Rules, Marks, barred(Modifiers), limits(1, Steps, Beam), Forest, none),
        promising(Seeds, Rehearsal, Work0, Work1, Chosen)
    ;   Chosen = Seeds,
        Work1 = Work0
    ),
    Fronted = fronted(_, FrontMarks),
    Needed is Marks \/ Modifiers \/ FrontMarks,
    % The last node is the root, of which only the cheapest wording may be wanted.
    arg(2, Whole, Phrases),
    (   Count == 1,
        functor(Phrases, _, Number)
    ->  Stop = Goal
    ;   Stop = none
    ),
    (   Modifiers =:= 0
    ->  Free = none
    ;   Free = free(Modifiers, Fronted)
    ),
    Search = search(rules(Generator, Useful, Cues, Context), Needed, Free, Limits, Forest, Stop),
    search(Chosen, Search, Work1, Work, Edges).

% A rule is tried on a node's phrases only if all its cues hold there. Plain leaves out those of the modifiers. The
% lowest cue says that the search is eager, the next that there are shared nodes, and the third that some are below.
surroundings(Node, Whole, Context, Plain, Cues) :-
    Node = node(Number, _, _, _, Arguments, _, bits(_, _, Bits, _), _, _),
    Whole = context(Memo, Phrases, Marks, Links, Shared, Mode, _),
    Context = context(Memo, Phrases, Marks, Links, Shared, Mode, Modifiers),
    modifiers(Bits, Phrases, Modifiers, 0, Modified),
    (   Mode == eager
    ->  Eager = 1
    ;   Eager = 0
    ),
    (   Shared == []
    ->  Traces = 0
    ;   Traces = 2
    ),
    (   Arguments-Bits == [0, 0, 0]-0
    ->  Below = 0
    ;   Last is Number - 1,
        finished_cues(Last, Phrases, 4, Below)
    ),
    Plain is Eager \/ Traces \/ Below,
    Cues is Plain \/ Modified.

modifiers(Bits, Phrases, Modifiers, Cues0, Cues) :-
    (   Bits =:= 0
    ->  Modifiers = [],
        Cues = Cues0
    ;   Number is lsb(Bits) + 1,
        Bit is 1 << lsb(Bits),
        arg(Number, Phrases, Shelves),
        arg(2, Shelves, Own),
        Modifiers = [Bit-Shelves|Rest],
        Others is Bits xor Bit,
        Cues1 is Cues0 \/ Own,
        modifiers(Others, Phrases, Rest, Cues1, Cues)
    ).

finished_cues(Number, Phrases, Cues0, Cues) :-
    (   Number =:= 0
    ->  Cues = Cues0
    ;   arg(Number, Phrases, Shelves),
        arg(1, Shelves, Own),
        Cues1 is Cues0 \/ Own,
        Earlier is Number - 1,
        finished_cues(Earlier, Phrases, Cues1, Cues)
    ).

% A rehearsal without the modifiers shows which words and forms lead to a complete phrase. Only those go on to be
% combined with every subset of the modifiers.
promising(Seeds, Rehearsal, Work0, Work, Chosen) :-
    search(Seeds, Rehearsal, Work0, Work, Edges),
    arg(5, Rehearsal, Forest),
    Work0 = Earlier-_,
    findall(Word,
            ( member(Category-e(_, _, Cover, Cost, Complete), Edges),
              memberchk(Category-e(_, _, Cover, Least, _), Edges),
              Cost < Least + 4,
              head_word(Forest, Complete, Earlier, Word)
            ),
            Words),
    include(is_among(Words), Seeds, Chosen).

head_word(Forest, Edge, Earlier, Word) :-
    cheapest_way(Forest, Edge, How),
    (   How = rule(_, _, Parts)
    ->  member(Part, Parts),
        integer(Part),
        Part > Earlier,
        head_word(Forest, Part, Earlier, Word)
    ;   Word = How
    ).

is_among(Words, _-c(_, _, _, _, How)) :-
    (   How = word(_, _, _)
    ->  memberchk(How, Words)
    ;   true
    ).

:- multifile system:term_expansion/2.

system:term_expansion(critter_function_word(Lexicon, Word, Stem, Cell, Avoid), Clause) :-
    Lexicon:stem(Stem, Category, Sign, _, Tests, Marks),
    Lexicon:cell(Cell, Category, Sign, CellTests, CellMarks, _, CellAvoid),
    Cost is Avoid + CellAvoid,
    append([Tests, Marks, CellTests, CellMarks], Conditions),
    atom_concat(function_word_, Category, Name),
    Clause =.. [Name, Sign, Cost, word(Word, Cell, 0), Conditions].

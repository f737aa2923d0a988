:- module(critter_reading,
          [ reading/3                   % +Grammar, +Tree, -Reading
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_typing:new_memo/2).

/** <module> The meaning of a derivation

The chart holds no graph. It is built here, for the derivations that are chosen.
*/

goal_expansion(Goal, Expansion) :-
    critter_solutions:collecting(Goal, Expansion).

%!  reading(+Grammar, +Tree, -Reading) is semidet.
%   Unifies a derivation again as a whole. In Reading, a phrase is [Variant, Node, Predication, Parts, Doubt] and a
%   leaf [-1, Node, Predication, Leaf, Doubt]. A predication is [] or [Node, Arguments, Attributes, Concord]: the
%   possible values of each attribute that is known, as [Place|Numbers], and a hash of the word's agreement features.
reading(grammar(Lexicon, Parser, _), Tree, Reading) :-
    new_memo(Lexicon, Memo),
    rebuild(Tree, Parser, Memo, _, Built, 1-[], _-Open),
    !,
    maplist(decide, Open),
    report(Lexicon, Built, Reading).

% Work is the number of the next node, and the phrases that have left a leaning open.
rebuild(literal(Leaf), _, _, _, built(-1, _, none, Leaf, 0), Work, Work).
rebuild(word(Leaf, Stem, Cell), _, memo(Lexicon, _), d(Sign, none, []), Built, Work0, Work) :-
    Built = built(-1, Sign, Link, Leaf, Doubt),
    Lexicon:stem(Stem, Category, Sign, Link, _, _),
    Lexicon:cell(Cell, Category, Sign, _, _, Doubt, _),
    number_node(Link, Work0, Work).
rebuild(rule(Variant, Choices, Trees), Parser, Memo, d(Sign, Gap, []), Built, Work0, Work) :-
    Built = built(Variant, Sign, Link, Parts, Doubt),
    rebuild_parts(Trees, Parser, Memo, Daughters, Parts, Work0, Node-Open0),
    Parser:variant(Variant, Group, _, _),
    Parser:combine(Group, Variant, Choices, Daughters, open, Memo, mother(Sign, Gap, Link, Checks, Own)),
    (   arg(_, Choices, Choice),
        Choice == open
    ->  Open = [open(Checks, Own, Doubt)|Open0]
    ;   Open = Open0,
        Doubt = Own
    ),
    number_node(Link, Node-Open, Work).

rebuild_parts([], _, _, [], [], Work, Work).
rebuild_parts([Tree|Trees], Parser, Memo, [Daughter|Daughters], [Part|Parts], Work0, Work) :-
    rebuild(Tree, Parser, Memo, Daughter, Part, Work0, Work1),
    rebuild_parts(Trees, Parser, Memo, Daughters, Parts, Work1, Work).

number_node(none, Work, Work).
number_node(link(referent(Node0, _, _), _, _, _), Node0-Open, Node-Open) :-
    Node is Node0 + 1.

% A leaning takes its usual value, unless some rule has demanded the other.
decide(open(Lists, Own, Doubt)) :-
    append(Lists, Checks),
    foldl(lean, Checks, Own, Doubt).

lean(Check, Doubt0, Doubt) :-
    (   Check = leaning(Value, Usual, Own),
        Value \= Usual
    ->  Doubt is Doubt0 + Own
    ;   ignore(Check = leaning(Same, Same, _)),
        Doubt = Doubt0
    ).

report(Lexicon, built(Variant, Sign, Link, Below, Doubt), [Variant, Node, Predication, Parts, Doubt]) :-
    (   compound(Sign),
        Lexicon:referent_of(Sign, Referent)
    ->  node_number(Referent, Node)
    ;   Node = 0
    ),
    predication(Link, Lexicon, Sign, Predication),
    (   is_list(Below)
    ->  maplist(report(Lexicon), Below, Parts)
    ;   Parts = Below
    ).

predication(none, _, _, []).
predication(link(Referent, A1, A2, A3), Lexicon, Sign, [Node, Arguments, Attributes, Concord]) :-
    (   compound(Sign),
        Lexicon:concord_of(Sign, Agreement),
        ground(Agreement)
    ->  term_hash(Agreement, Concord)
    ;   Concord = 0
    ),
    Referent = referent(Node, _, Held),
    Arguments = [First, Second, Third],
    node_number(A1, First),
    node_number(A2, Second),
    node_number(A3, Third),
    (   var(Held)
    ->  Attributes = []
    ;   compound_name_arguments(Held, _, Values),
        possible_values(Values, 0, Lexicon, Attributes)
    ).

node_number(Referent, Node) :-
    (   compound(Referent),
        arg(1, Referent, Node),
        integer(Node)
    ->  true
    ;   Node = 0
    ).

possible_values([], _, _, []).
possible_values([Value|Values], Place, Lexicon, Attributes) :-
    (   var(Value)
    ->  Attributes = Rest
    ;   solutions(Number, Lexicon:attribute_value(Place, Number, Value), Numbers),
        Attributes = [[Place|Numbers]|Rest]
    ),
    Next is Place + 1,
    possible_values(Values, Next, Lexicon, Rest).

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
reading(grammar(Lexicon, Parser), Tree, Reading) :-
    new_memo(Lexicon, Memo),
    rebuild(Tree, Parser, Memo, _, Built, 1, _),
    !,
    report(Lexicon, Built, Reading).

rebuild(literal(Leaf), _, _, _, built(-1, _, none, Leaf, 0), Node, Node).
rebuild(word(Leaf, Stem, Cell), _, memo(Lexicon, _), d(Sign, none, []), Built, Node0, Node) :-
    Built = built(-1, Sign, Link, Leaf, Doubt),
    Lexicon:stem(Stem, Category, Sign, Link, _, _),
    Lexicon:cell(Cell, Category, Sign, _, _, Doubt, _),
    number_node(Link, Node0, Node).
rebuild(rule(Variant, Choices, Trees), Parser, Memo, d(Sign, Gap, []), Built, Node0, Node) :-
    Built = built(Variant, Sign, Link, Parts, Doubt),
    rebuild_parts(Trees, Parser, Memo, Daughters, Parts, Node0, Node1),
    Parser:variant(Variant, Group, _, _),
    Parser:combine(Group, Variant, Choices, Daughters, Memo, mother(Sign, Gap, Link, _, Doubt)),
    number_node(Link, Node1, Node).

rebuild_parts([], _, _, [], [], Node, Node).
rebuild_parts([Tree|Trees], Parser, Memo, [Daughter|Daughters], [Part|Parts], Node0, Node) :-
    rebuild(Tree, Parser, Memo, Daughter, Part, Node0, Node1),
    rebuild_parts(Trees, Parser, Memo, Daughters, Parts, Node1, Node).

number_node(none, Node, Node).
number_node(link(referent(Node0, _, _), _, _, _), Node0, Node) :-
    Node is Node0 + 1.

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

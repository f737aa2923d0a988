:- module(critter_chart,
          [ parse/5,                    % +Grammar, +Words, +Length, +Limits, -Result
            pieces/5,                   % +Grammar, +Words, +Length, +Limits, -Pieces
            reading/3                   % +Grammar, +Tree, -Reading
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_forest:new_forest/1).
:- import(critter_forest:add_way/4).
:- import(critter_forest:add_close_way/5).
:- import(critter_forest:derivations/4).
:- import(critter_forest:merged/3).
:- import(critter_forest:one_gap/2).
:- import(critter_typing:new_memo/2).
:- import(critter_typing:settle/4).

/** <module> The chart parser

Spans are filled by end, then from the shortest to the longest, and each span from its cheapest candidate up. Edges
with the same span, category, features and pending checks are packed into one. An edge holds referents but no
graph: the meaning is built only for the derivations that are chosen.

The chart stays on the stack, where a rule can unify with an edge without copying it. A column holds what ends at one
position: first whether a filler has been seen, then for each category that rules look left for, a list of
span(From, To, Left, Category, Edge). Left is the column at From.

Grammar is grammar(Lexicon, Parser), two compiled modules. Limits is limits(Readings, Inferences, Beam, Margin):
no reading is given that costs more than Margin above the cheapest.
*/

:- dynamic found_pieces/1, piece_tree/2.

%!  parse(+Grammar, +Words:list, +Length, +Limits, -Result) is det.
%   Words holds word(From, To, Stem, Cell, Type, Doubt, Leaf) and literal(From, To, Category, Leaf), by To.
%   Result is [Exhausted, Readings], each reading as [Cost, Reading].
parse(Grammar, Words, Length, Limits, [Exhausted, Readings]) :-
    Grammar = grammar(Lexicon, Parser),
    Limits = limits(Count, _, _, Margin),
    fill_chart(Grammar, Words, Length, Limits, Edges-Forest, Exhausted),
    new_memo(Lexicon, Memo),
    findall(Cost-How,
            ( member(span(From, Length, Left, Category, Edge), Edges),
              Parser:complete(Category, Edge, From, Left, Memo, 0-(Cost-c(_, _, _, _, _, How)))
            ),
            Ways),
    within(Margin, Ways, CloseWays),
    derivations(Forest, CloseWays, Count, AllTrees),
    within(Margin, AllTrees, Trees),
    findall([Cost, Reading], (member(Cost-Tree, Trees), reading(Grammar, Tree, Reading)), Readings),
    (   Readings == []
    ->  keep_pieces(Grammar, Edges-Forest)
    ;   true
    ).

within(Margin, Pairs, Close) :-
    keysort(Pairs, Sorted),
    findall(Cost-Value, (Sorted = [Least-_|_], member(Cost-Value, Sorted), Cost - Least =< Margin), Close).

%!  pieces(+Grammar, +Words:list, +Length, +Limits, -Pieces:list) is det.
%   The cheapest fragment over each span, as [From, To, Cost, Number]. The arguments are those of the last parse/5,
%   which has kept its pieces if it found no reading.
pieces(Grammar, Words, Length, Limits, Pieces) :-
    (   found_pieces(_)
    ->  true
    ;   fill_chart(Grammar, Words, Length, Limits, Chart, _),
        keep_pieces(Grammar, Chart)
    ),
    found_pieces(Pieces).

keep_pieces(grammar(Lexicon, Parser), Edges-Forest) :-
    new_memo(Lexicon, Memo),
    findall((From-To)-(Cost-How),
            ( member(span(Start, To, Left, Category, Edge), Edges),
              Parser:piece(Category, Edge, Start, Left, Memo, From-(Cost-c(_, _, _, _, _, How)))
            ),
            All),
    msort(All, Sorted),
    sort(1, @<, Sorted, Best),
    foldl(keep_piece(Forest), Best, Pieces, 1, _),
    assertz(found_pieces(Pieces)).

keep_piece(Forest, (From-To)-(Cost-How), [From, To, Cost, Number], Number, Next) :-
    derivations(Forest, [Cost-How], 1, [_-Tree]),
    assertz(piece_tree(Number, Tree)),
    Next is Number + 1.

% Edges are span(From, To, Left, Category, e(Sign, Gap, Pending, HeadWord, Cost, Number)). Once the inferences
% are spent, only short phrases are built, and Exhausted is 1.
fill_chart(grammar(Lexicon, Parser), Words, Length, limits(Count, Inferences, Beam, Margin), Edges-Forest, Exhausted) :-
    retractall(found_pieces(_)),
    retractall(piece_tree(_, _)),
    new_forest(Forest),
    new_memo(Lexicon, Memo),
    statistics(inferences, Now),
    Deadline is Now + Inferences,
    Context = context(Parser, Memo, Forest, Count-Margin, Deadline, Beam, 0),
    Parser:blank_column(First),
    columns(1, Length, Words, [First], Context, 0, Edges),
    arg(7, Context, Exhausted).

% Columns runs leftwards from the position before To.
columns(To, Length, _, _, _, _, []) :-
    To > Length,
    !.
columns(To, Length, Words, Columns, Context, Number0, Edges) :-
    Context = context(Parser, Memo, _, _, _, _, _),
    ending_at(Words, To, Here, Later),
    findall(Candidate, (member(Word, Here), lexical(Word, Memo, Candidate)), Candidates),
    length(Empty, To),
    maplist(=([]), Empty),
    Buckets =.. [buckets|Empty],
    distribute(Candidates, -1, Buckets, []),
    From is To - 1,
    spans(Columns, From, To, Buckets, Context, Number0, Number, New, []),
    Parser:blank_column(Column),
    Columns = [Previous|_],
    arg(1, Previous, Waiting),
    setarg(1, Column, Waiting),
    shelve(New, Parser, Column),
    append(New, Rest, Edges),
    Next is To + 1,
    columns(Next, Length, Later, [Column|Columns], Context, Number, Rest).

shelve([], _, _).
shelve([Span|Spans], Parser, Column) :-
    shelve(Spans, Parser, Column),
    Span = span(_, _, _, Category, e(_, Gap, _, _, _, _)),
    (   Parser:shelf(Category, Shelf)
    ->  arg(Shelf, Column, Others),
        setarg(Shelf, Column, [Span|Others]),
        (   Gap = filler(_)
        ->  setarg(1, Column, filler)
        ;   true
        )
    ;   true
    ).

ending_at([Word|Words], To, [Word|Here], Later) :-
    arg(2, Word, To),
    !,
    ending_at(Words, To, Here, Later).
ending_at(Later, _, [], Later).

lexical(literal(From, _, Category, Leaf), _, From-(0-c(Category, [], none, [], From, literal(Leaf)))).
lexical(word(From, _, Stem, Cell, Type, Doubt, Leaf), Memo, From-(Cost-Candidate)) :-
    Memo = memo(Lexicon, _),
    Lexicon:stem(Stem, Category, Sign, Link, Tests, _),
    Lexicon:cell(Cell, Category, Sign, CellTests, _, CellDoubt, _),
    (   Link == none
    ->  Checks = [Tests, CellTests]
    ;   Checks = [unit(Type, Link), Tests, CellTests]
    ),
    settle(Checks, Memo, Pending, TypeDoubt),
    Cost is Doubt + CellDoubt + TypeDoubt,
    Candidate = c(Category, Sign, none, Pending, From, word(Leaf, Stem, Cell)).

% Candidates that start at Here are returned; the others wait in the bucket of their start.
distribute([], _, _, []).
distribute([From-Candidate|Candidates], Here, Buckets, Same) :-
    (   From == Here
    ->  Same = [Candidate|Rest]
    ;   Index is From + 1,
        arg(Index, Buckets, Bucket),
        setarg(Index, Buckets, [Candidate|Bucket]),
        Same = Rest
    ),
    distribute(Candidates, Here, Buckets, Rest).

spans([], _, _, _, _, Number, Number, Edges, Edges).
spans([Left|Columns], From, To, Buckets, Context, Number0, Number, Edges, Rest) :-
    Index is From + 1,
    arg(Index, Buckets, Bucket),
    (   Bucket \== [],
        affordable(From, To, Context)
    ->  reverse(Bucket, InOrder),
        keysort(InOrder, Agenda),
        arg(6, Context, Beam),
        Agenda = [Least-_|_],
        Ceiling is Least + Beam,
        agenda(Agenda, _, cell(From, To, Left, Buckets, Ceiling), Context, Number0, Number1, Edges, More)
    ;   Number1 = Number0,
        Edges = More
    ),
    Earlier is From - 1,
    spans(Columns, Earlier, To, Buckets, Context, Number1, Number, More, Rest).

affordable(From, To, Context) :-
    (   To - From =< 6
    ->  true
    ;   statistics(inferences, Now),
        arg(5, Context, Deadline),
        Now < Deadline
    ->  true
    ;   nb_setarg(7, Context, 1),
        fail
    ).

% Seen is an open list that pairs each category with the open list of its edges in this span, as Key-Number.
agenda([], _, _, _, Number, Number, Edges, Edges).
agenda([Cost-c(Category, Sign, Gap, Pending, At, How)|Agenda], Seen, Cell, Context, Number0, Number, Edges, Rest) :-
    Cell = cell(From, To, Left, Buckets, Ceiling),
    Context = context(Parser, Memo, Forest, Count-Margin, _, _, _),
    New is Number0 + 1,
    (   Cost > Ceiling,
        To - From > 3
    ->  Number = Number0,
        Edges = Rest
    ;   memberchk(Category-Alike, Seen),
        packed(Alike, key(Sign, Gap, Pending), New, Packed),
        (   Packed == New
        ->  add_way(Forest, New, Cost, How),
            Edge = e(Sign, Gap, Pending, At, Cost, New),
            Edges = [span(From, To, Left, Category, Edge)|More],
            findall(Candidate, Parser:extend(Category, Edge, From, Left, Memo, Candidate), Candidates),
            distribute(Candidates, From, Buckets, Same),
            merged(Same, Agenda, Next),
            agenda(Next, Seen, Cell, Context, New, Number, More, Rest)
        ;   (   Count > 1
            ->  add_close_way(Forest, Packed, Cost, How, Margin)
            ;   true
            ),
            agenda(Agenda, Seen, Cell, Context, Number0, Number, Edges, Rest)
        )
    ).

% A span has few edges of one category, so comparing them is quicker than hashing.
packed(Alike, Key, New, Edge) :-
    (   var(Alike)
    ->  Alike = [Key-New|_],
        Edge = New
    ;   Alike = [Earlier-Number|Others],
        (   Earlier =@= Key
        ->  Edge = Number
        ;   packed(Others, Key, New, Edge)
        )
    ).

%!  reading(+Grammar, +Tree, -Reading) is semidet.
%   Unifies a derivation again as a whole. Tree may be the number of a piece. In Reading, a phrase is
%   [Variant, Node, Predication, Parts, Doubt] and a leaf [-1, Node, Predication, Leaf, Doubt]. A predication is [] or
%   [Node, Arguments, Attributes, Concord]: the possible values of each attribute by number, and a hash of the
%   word's agreement features.
reading(Grammar, Piece, Reading) :-
    integer(Piece),
    !,
    piece_tree(Piece, Tree),
    reading(Grammar, Tree, Reading).
reading(Grammar, Tree, Reading) :-
    rebuild(Tree, Grammar, _, Built, 1, _),
    !,
    Grammar = grammar(Lexicon, _),
    report(Lexicon, Built, Reading).

rebuild(literal(Leaf), _, _, built(-1, _, none, Leaf, 0), Node, Node).
rebuild(word(Leaf, Stem, Cell), grammar(Lexicon, _), Sign/none, built(-1, Sign, Link, Leaf, Doubt), Node0, Node) :-
    Lexicon:stem(Stem, Category, Sign, Link, _, _),
    Lexicon:cell(Cell, Category, Sign, _, _, Doubt, _),
    number_node(Link, Node0, Node).
rebuild(rule(Variant, Choices, Trees), Grammar, Sign/Gap, built(Variant, Sign, Link, Parts, Doubt), Node0, Node) :-
    Grammar = grammar(_, Parser),
    Parser:shape(Variant, Choices, Sign/Gap, Daughters, rest(Link, Joins, Sum)),
    Doubt is Sum,
    rebuild_parts(Trees, Grammar, Daughters, Parts, Node0, Node1),
    maplist(call, Joins),
    number_node(Link, Node1, Node).

rebuild_parts([], _, [], [], Node, Node).
rebuild_parts([Tree|Trees], Grammar, [Daughter|Daughters], [Part|Parts], Node0, Node) :-
    rebuild(Tree, Grammar, Own, Part, Node0, Node1),
    Own = Daughter,
    rebuild_parts(Trees, Grammar, Daughters, Parts, Node1, Node).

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
    Lexicon:blank_attributes(Held),
    compound_name_arguments(Held, _, Values),
    maplist(node_number, [A1, A2, A3], Arguments),
    foldl(possible_values(Lexicon), Values, Attributes, 0, _).

node_number(Referent, Node) :-
    (   compound(Referent),
        arg(1, Referent, Node),
        integer(Node)
    ->  true
    ;   Node = 0
    ).

possible_values(Lexicon, Value, Numbers, Place, Next) :-
    Next is Place + 1,
    (   var(Value)
    ->  Numbers = []
    ;   findall(Number, Lexicon:attribute_value(Place, Number, Value), Numbers)
    ).

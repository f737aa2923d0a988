:- module(critter_chart,
          [ parse/5,                    % +Grammar, +Words, +Length, +Limits, -Result
            pieces/5,                   % +Grammar, +Words, +Length, +Limits, -Pieces
            piece_reading/3             % +Grammar, +Piece, -Reading
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_forest:new_forest/1).
:- import(critter_forest:add_way/4).
:- import(critter_forest:add_close_way/5).
:- import(critter_forest:derivations/4).
:- import(critter_forest:merged/3).
:- import(critter_reading:reading/3).
:- import(critter_states:table_for/2).
:- import(critter_states:word_states/3).
:- import(critter_states:first_step/4).
:- import(critter_states:learn_step/4).

/** <module> The chart parser

Spans are filled by end, then from the shortest to the longest, and each span from its cheapest candidate up. Edges
with the same span and state are packed into one. An edge is edge(State, Cost, HeadWord, Number, Left), where Left is
the column at its start.

A column is column(Position, Expected, Waiting, Shelf...). Expected has a bit for each category that can start there,
and the lowest for a filler that has been seen. Waiting are the candidates that start there, and end where the chart
is being filled. A shelf holds the edges of one category that end there.

Grammar is grammar(Lexicon, Parser), two compiled modules. Limits is limits(Readings, Steps, Beam, Margin). Beam is
narrow(Width) or wide(Width), and no reading is given that costs more than Margin above the cheapest.
*/

:- dynamic piece_tree/2.

%!  parse(+Grammar, +Words:list, +Length, +Limits, -Result) is det.
%   Words holds word(From, To, Stem, Cell, Type, Doubt, Leaf) and literal(From, To, Category, Leaf), by To.
%   Result is [Exhausted, Readings], each reading as [Cost, Reading].
parse(Grammar, Words, Length, Limits, [Exhausted, Readings]) :-
    Limits = limits(Count, _, _, Margin),
    fill_chart(Grammar, Words, Length, Limits, 0, Chart, [Last|_]),
    Chart = chart(_, _, Forest, _, _, _, Exhausted),
    finished(Last, start, Chart, Found),
    findall(Cost-How, member(0-(Cost-How), Found), Ways),
    within(Margin, Ways, CloseWays),
    derivations(Forest, CloseWays, Count, AllTrees),
    within(Margin, AllTrees, Trees),
    findall([Cost, Reading], (member(Cost-Tree, Trees), reading(Grammar, Tree, Reading)), Readings).

within(Margin, Pairs, Close) :-
    keysort(Pairs, Sorted),
    findall(Cost-Value, (Sorted = [Least-_|_], member(Cost-Value, Sorted), Cost - Least =< Margin), Close).

%!  pieces(+Grammar, +Words:list, +Length, +Limits, -Pieces:list) is det.
%   The cheapest fragment over each span, as [From, To, Cost, Number]. They can be read until the next call.
pieces(Grammar, Words, Length, Limits, Pieces) :-
    retractall(piece_tree(_, _)),
    Grammar = grammar(_, Parser),
    Parser:expected(fragment, Anywhere),
    fill_chart(Grammar, Words, Length, Limits, Anywhere, Chart, Ends),
    findall((From-To)-Way,
            ( member(End, Ends),
              End = ending(To, _, _),
              finished(End, fragment, Chart, Found),
              member(From-Way, Found)
            ),
            All),
    msort(All, Sorted),
    sort(1, @<, Sorted, Best),
    arg(3, Chart, Forest),
    foldl(keep_piece(Forest), Best, Pieces, 1, _).

keep_piece(Forest, (From-To)-(Cost-How), [From, To, Cost, Number], Number, Next) :-
    derivations(Forest, [Cost-How], 1, [_-Tree]),
    assertz(piece_tree(Number, Tree)),
    Next is Number + 1.

%!  piece_reading(+Grammar, +Piece:integer, -Reading) is semidet.
piece_reading(Grammar, Piece, Reading) :-
    piece_tree(Piece, Tree),
    reading(Grammar, Tree, Reading).

% Found holds From-(Cost-How) for each way in which the rules of a goal take an edge that ends here as their last.
finished(ending(_, Edges, Columns), Goal, Chart, Found) :-
    reverse(Edges, InOrder),
    maplist(finish(Goal, Chart), InOrder),
    foldl(take_ways, Columns, Found, []).

finish(Goal, Chart, _-Edge) :-
    Edge = edge(State, Cost, At, Number, Left),
    arg(2, Chart, Table),
    first_step(Table, Goal, State, first(_, _, Results, Wants)),
    offer(Results, Left, Cost, [At], [Number], Number),
    leftwards(Wants, Left, Goal-State, Cost, [At], [Number], Number, Chart, 0, _).

take_ways(Column, Found, Rest) :-
    take_agenda(Column, Agenda),
    arg(1, Column, From),
    findall(From-(Cost-How), member(_-candidate(_, Cost, _, How), Agenda), Found, Rest).

% Ends holds ending(To, Edges, Columns) for each position, from the last. Anywhere are the bits that every column
% expects. Once the steps are spent only short phrases are built, and the last argument of Chart is 1.
fill_chart(Grammar, Words, Length, limits(Count, Steps, Beam, Margin), Anywhere, Chart, Ends) :-
    Grammar = grammar(_, Parser),
    table_for(Grammar, Table),
    arg(1, Table, Known),
    new_forest(Forest),
    Chart = chart(Known, Table, Forest, Count-Margin, Steps, Beam, 0),
    Parser:expected(start, Opening),
    Expected is Opening \/ Anywhere,
    Parser:blank_column(0, Expected, First),
    columns(1, Length, Words, [First], Anywhere, Chart, 0-0, [], Ends).

% Columns runs leftwards from the position before To. Work is the number of edges, and of steps.
columns(To, Length, Words, Columns, Anywhere, Chart, Work0, Ends0, Ends) :-
    (   To > Length
    ->  Ends = Ends0
    ;   arg(2, Chart, Table),
        words(Words, To, Columns, Table, Later),
        spans(Columns, To, Chart, Work0, Work, [], Edges),
        Columns = [Previous|_],
        arg(2, Previous, Before),
        Inherited is Anywhere \/ (Before /\ 1),
        arg(3, Table, Parser),
        Parser:blank_column(To, Expected, Column),
        shelve(Edges, Column, Inherited, Expected),
        Next is To + 1,
        columns(Next, Length, Later, [Column|Columns], Anywhere, Chart, Work, [ending(To, Edges, Columns)|Ends0], Ends)
    ).

shelve([], _, Expected, Expected).
shelve([first(Shelf, Expects, _, _)-Edge|Edges], Column, Expected0, Expected) :-
    (   Shelf == 0
    ->  true
    ;   arg(Shelf, Column, Others),
        setarg(Shelf, Column, [Edge|Others])
    ),
    Expected1 is Expected0 \/ Expects,
    shelve(Edges, Column, Expected1, Expected).

words(Words, To, Columns, Table, Later) :-
    (   Words = [Word|Rest],
        arg(2, Word, To)
    ->  lexical(Word, From, Key, Own, How),
        word_states(Table, Key, States),
        column_at(Columns, From, Left),
        offer_word(States, Left, Own, How),
        words(Rest, To, Columns, Table, Later)
    ;   Later = Words
    ).

lexical(literal(From, _, Category, Leaf), From, literal(Category), 0, literal(Leaf)).
lexical(word(From, _, Stem, Cell, Type, Doubt, Leaf), From, word(Stem, Cell, Type), Doubt, word(Leaf, Stem, Cell)).

column_at([Column|Columns], Position, Found) :-
    (   arg(1, Column, Position)
    ->  Found = Column
    ;   column_at(Columns, Position, Found)
    ).

offer_word([], _, _, _).
offer_word([read(State, Needs, Doubt)|States], Left, Own, How) :-
    arg(2, Left, Expected),
    (   Expected /\ Needs =:= Needs
    ->  Cost is Own + Doubt,
        Rank is Cost << 36,
        arg(1, Left, At),
        arg(3, Left, Waiting),
        setarg(3, Left, [Rank-candidate(State, Cost, At, How)|Waiting])
    ;   true
    ),
    offer_word(States, Left, Own, How).

spans([], _, _, Work, Work, Edges, Edges).
spans([Left|Columns], To, Chart, Work0, Work, Edges0, Edges) :-
    (   arg(3, Left, [])
    ->  spans(Columns, To, Chart, Work0, Work, Edges0, Edges)
    ;   take_agenda(Left, Agenda),
        arg(1, Left, From),
        Width is To - From,
        Work0 = Number0-Steps0,
        (   affordable(Width, Steps0, Chart)
        ->  Agenda = [_-candidate(_, Least, _, _)|_],
            arg(6, Chart, Beam),
            ceiling(Beam, Width, Least, Ceiling),
            agenda(Agenda, [], Left, Ceiling, Chart, Number0, Number, Steps0, Steps, Edges0, Edges1),
            spans(Columns, To, Chart, Number-Steps, Work, Edges1, Edges)
        ;   spans(Columns, To, Chart, Work0, Work, Edges0, Edges)
        )
    ).

take_agenda(Column, Agenda) :-
    arg(3, Column, Waiting),
    setarg(3, Column, []),
    reverse(Waiting, InOrder),
    keysort(InOrder, Agenda).

affordable(Width, Steps, Chart) :-
    arg(5, Chart, Budget),
    (   Steps < Budget
    ->  true
    ;   Width > 6
    ->  nb_setarg(7, Chart, 1),
        fail
    ;   true
    ).

% The wide beam spares short spans, where a doubtful word may be the only one that fits.
ceiling(narrow(Beam), _, Least, Ceiling) :-
    Ceiling is Least + Beam.
ceiling(wide(Beam), Width, Least, Ceiling) :-
    (   Width > 3
    ->  Ceiling is Least + Beam
    ;   Ceiling is 1 << 40
    ).

% Seen pairs the states of this span with their edges. Edges are pushed as First-Edge.
agenda([], _, _, _, _, Number, Number, Steps, Steps, Edges, Edges).
agenda([_-candidate(State, Cost, At, How)|Agenda], Seen, Left, Ceiling, Chart, Number0, Number, Steps0, Steps, Edges0, Edges) :-
    Chart = chart(_, Table, Forest, Count-Margin, Budget, _, _),
    (   Cost > Ceiling
    ->  Number = Number0,
        Steps = Steps0,
        Edges = Edges0
    ;   memberchk(State-Packed, Seen)
    ->  (   Count > 1
        ->  add_close_way(Forest, Packed, Cost, How, Margin)
        ;   true
        ),
        agenda(Agenda, Seen, Left, Ceiling, Chart, Number0, Number, Steps0, Steps, Edges0, Edges)
    ;   Steps0 > 3 * Budget
    ->  throw(error(resource_error(steps), _))
    ;   New is Number0 + 1,
        add_way(Forest, New, Cost, How),
        first_step(Table, phrase, State, First),
        First = first(_, _, Results, Wants),
        Steps1 is Steps0 + 1,
        leftwards(Wants, Left, phrase-State, Cost, [At], [New], New, Chart, Steps1, Steps2),
        arg(2, Left, Expected),
        alone(Results, Expected, Cost, At, New, Same),
        merged(Same, Agenda, Next),
        Edge = First-edge(State, Cost, At, New, Left),
        agenda(Next, [State-New|Seen], Left, Ceiling, Chart, New, Number, Steps2, Steps, [Edge|Edges0], Edges)
    ).

% The candidates of the rules that have this edge as their only daughter.
alone([], _, _, _, _, []).
alone([made(State, Needs, Own, Variant, Choices, _)|Results], Expected, Below, At, Edge, Candidates) :-
    (   Expected /\ Needs =:= Needs
    ->  Cost is Below + Own,
        Rank is Cost << 36,
        Candidates = [Rank-candidate(State, Cost, At, rule(Variant, Choices, [Edge]))|Rest]
    ;   Candidates = Rest
    ),
    alone(Results, Expected, Below, At, Edge, Rest).

% Tries each edge that ends at Column as the daughter before Sequence, whose own edges are Parts, cost Cost and have
% their head words at Heads. Last is the last of Parts.
leftwards([], _, _, _, _, _, _, _, Steps, Steps).
leftwards([Shelf-Group|Wants], Column, Sequence, Cost, Heads, Parts, Last, Chart, Steps0, Steps) :-
    arg(Shelf, Column, Edges),
    (   Edges == []
    ->  Steps1 = Steps0
    ;   arg(1, Chart, Known),
        before(Edges, Known, Group, Sequence, Cost, Heads, Parts, Last, Chart, Steps0, Steps1)
    ),
    leftwards(Wants, Column, Sequence, Cost, Heads, Parts, Last, Chart, Steps1, Steps).

before([], _, _, _, _, _, _, _, _, Steps, Steps).
before([edge(State, Own, At, Number, Left)|Edges], Known, Group, Sequence, Cost, Heads, Parts, Last, Chart, Steps0, Steps) :-
    Longer = Sequence-State,
    (   trie_lookup(Known, Longer, Step)
    ->  true
    ;   arg(2, Chart, Table),
        learn_step(Table, Group, Longer, Step)
    ),
    Steps1 is Steps0 + 1,
    (   Step = step(Results, Wants)
    ->  Sum is Cost + Own,
        offer(Results, Left, Sum, [At|Heads], [Number|Parts], Last),
        leftwards(Wants, Left, Longer, Sum, [At|Heads], [Number|Parts], Last, Chart, Steps1, Steps2)
    ;   Steps2 = Steps1
    ),
    before(Edges, Known, Group, Sequence, Cost, Heads, Parts, Last, Chart, Steps2, Steps).

% Candidates of equal cost are ranked by their last daughter, and then in the order of the rules.
offer([], _, _, _, _, _).
offer([made(State, Needs, Own, Variant, Choices, Places)|Results], Left, Below, Heads, Parts, Last) :-
    arg(2, Left, Expected),
    (   Expected /\ Needs =:= Needs
    ->  Places = places(Heads, At, Dependents),
        Base is Below + Own,
        with_distances(Dependents, At, Base, Cost),
        Rank is Cost << 36 + Last << 14 + Variant,
        arg(3, Left, Waiting),
        setarg(3, Left, [Rank-candidate(State, Cost, At, rule(Variant, Choices, Parts))|Waiting])
    ;   true
    ),
    offer(Results, Left, Below, Heads, Parts, Last).

% Short dependencies win ties.
with_distances([], _, Cost, Cost).
with_distances([Dependent|Dependents], Head, Cost0, Cost) :-
    Cost1 is Cost0 + abs(Head - Dependent),
    with_distances(Dependents, Head, Cost1, Cost).

:- module(critter_chart,
          [ parse/5,                    % +Grammar, +Words, +Length, +Limits, -Result
            rivals/7,                   % +Grammar, +Words, +Length, +Limits, +Leaves, +Choices, -Readings
            pieces/5,                   % +Grammar, +Words, +Length, +Limits, -Pieces
            piece_reading/3             % +Grammar, +Piece, -Reading
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_forest:new_forest/1).
:- import(critter_forest:add_way/4).
:- import(critter_forest:add_close_way/5).
:- import(critter_forest:derivations/4).
:- import(critter_forest:cheaper/5).
:- import(critter_forest:detours/5).
:- import(critter_reading:reading/3).
:- import(critter_states:table_for/2).
:- import(critter_states:word_states/3).
:- import(critter_states:first_step/4).
:- import(critter_states:last_step/6).
:- import(critter_states:learn_step/6).

/** <module> The chart parser

Spans are filled by end, then from the shortest to the longest, and each span from its cheapest candidate up. Edges
with the same span and state are packed into one. An edge is edge(State, Cost, HeadWord, Number, Left, Holes, Terms),
where Left is the column at its start, and Holes are those of its category's sieve that it passes.

A column is column(Position, Expected, Waiting, Shelf...). Expected has a bit for each category that can start there,
and the lowest for a filler that has been seen. Waiting are the candidates that start there, and end where the chart
is being filled. A shelf holds the edges of one category that end there.

Grammar is grammar(Lexicon, Parser, Leanings): two compiled modules, and `open` if the two values of a leaning may
share an edge, which then gives one reading, or else `decided`. Limits is limits(Readings, Steps, Beam, Margin). No
reading is given that costs more than Margin above the cheapest. Beam is one of:
  - narrow(Width), for a chart with only the phrases that a whole reading could have;
  - wide(Width), for one that also has the fragments;
  - guided(Phrases), for one with no beam, where a rule's variant spans only the From-To-Variant that are listed.
*/

:- dynamic found_pieces/1, piece_tree/2.

%!  parse(+Grammar, +Words:list, +Length, +Limits, -Result) is det.
%   Words holds word(From, To, Stem, Cell, Type, Doubt, Leaf) and literal(From, To, Category, Leaf), by To.
%   Result is [Exhausted, Readings], each reading as [Cost, Reading].
parse(Grammar, Words, Length, Limits, [Exhausted, Readings]) :-
    Limits = limits(Count, _, Beam, Margin),
    fill_chart(Grammar, Words, Length, Limits, Chart, Ends),
    Chart = chart(_, _, Forest, _, _, _, Exhausted),
    whole_ways(Chart, Ends, Margin, Ways),
    derivations(Forest, Ways, Count, AllTrees),
    within(Margin, AllTrees, Trees),
    findall([Cost, Reading], (member(Cost-Tree, Trees), reading(Grammar, Tree, Reading)), Readings),
    (   Readings == [],
        Beam = wide(_)
    ->  keep_pieces(Chart, Ends)
    ;   true
    ).

%!  rivals(+Grammar, +Words:list, +Length, +Limits, +Leaves:list, +Choices, -Readings:list) is det.
%   The cheapest readings, as [Cost, Reading], that differ from the first by Choices choices, each above one of Leaves.
rivals(Grammar, Words, Length, Limits, Leaves, Choices, Readings) :-
    Limits = limits(Count, _, _, Margin),
    fill_chart(Grammar, Words, Length, Limits, Chart, Ends),
    arg(3, Chart, Forest),
    whole_ways(Chart, Ends, Margin, Ways),
    detours(Forest, Ways, Leaves, Choices, Trees),
    keysort(Trees, Sorted),
    findall([Cost, Reading], (limit(Count, member(Cost-Tree, Sorted)), reading(Grammar, Tree, Reading)), Readings).

whole_ways(Chart, [Last|_], Margin, Close) :-
    finished(Last, 1, Chart, Found),
    findall(Cost-How, member(0-(Cost-How), Found), Ways),
    within(Margin, Ways, Close).

within(Margin, Pairs, Close) :-
    keysort(Pairs, Sorted),
    findall(Cost-Value, (Sorted = [Least-_|_], member(Cost-Value, Sorted), Cost - Least =< Margin), Close).

%!  pieces(+Grammar, +Words:list, +Length, +Limits, -Pieces:list) is det.
%   The cheapest fragment over each span, as [From, To, Cost, Number]. The arguments are those of the last parse/5,
%   which has kept its pieces if its beam was wide and it found no reading. They can be read until the next chart.
pieces(Grammar, Words, Length, Limits, Pieces) :-
    (   found_pieces(_)
    ->  true
    ;   fill_chart(Grammar, Words, Length, Limits, Chart, Ends),
        keep_pieces(Chart, Ends)
    ),
    found_pieces(Pieces).

keep_pieces(Chart, Ends) :-
    findall((From-To)-Way,
            ( member(End, Ends),
              End = ending(To, _, _),
              finished(End, 2, Chart, Found),
              member(From-Way, Found)
            ),
            All),
    msort(All, Sorted),
    sort(1, @<, Sorted, Best),
    arg(3, Chart, Forest),
    foldl(keep_piece(Forest), Best, Pieces, 1, _),
    assertz(found_pieces(Pieces)).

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
    Edge = edge(State, Cost, _, Number, Left, Holes, Daughter),
    arg(2, Chart, Table),
    last_step(Table, Goal, State, Holes, Daughter, Step),
    (   Step = step(Results, Sequence, Wants)
    ->  offer(Results, Left, Cost, [Edge], Number),
        leftwards(Wants, Left, Sequence, Cost, [Edge], Number, Chart, 0, _)
    ;   true
    ).

take_ways(Column, Found, Rest) :-
    (   arg(3, Column, [])
    ->  Found = Rest
    ;   take_agenda(Column, Agenda),
        arg(1, Column, From),
        foldl(way(From), Agenda, Found, Rest)
    ).

way(From, _-candidate(_, Cost, _, How), [From-(Cost-How)|Rest], Rest).

% Ends holds ending(To, Edges, Columns) for each position, from the last. Once the steps are spent only
% short phrases are built, and the last argument of Chart is 1.
fill_chart(Grammar, Words, Length, limits(Count, Steps, Beam, Margin), Chart, Ends) :-
    retractall(found_pieces(_)),
    retractall(piece_tree(_, _)),
    Grammar = grammar(_, Parser, _),
    table_for(Grammar, Table),
    arg(1, Table, Known),
    new_forest(Forest),
    Chart = chart(Known, Table, Forest, Count-Margin, Steps, Beam, 0),
    (   Beam = wide(_)
    ->  Parser:expected(fragment, Anywhere)
    ;   Anywhere = 0
    ),
    Parser:expected(start, Opening),
    Expected is Opening \/ Anywhere,
    Parser:blank_column(0, Expected, First),
    columns(1, Length, Words, [First], Anywhere, Chart, 0-0, [], Ends).

% Columns runs leftwards from the position before To, and each expects the bits of Anywhere.
% Work is the number of edges, and of steps.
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
            bound(Beam, From, To, Least, Bound),
            agenda(Agenda, [], Left, Bound, Chart, Number0, Number, Steps0, Steps, Edges0, Edges1),
            spans(Columns, To, Chart, Number-Steps, Work, Edges1, Edges)
        ;   spans(Columns, To, Chart, Work0, Work, Edges0, Edges)
        )
    ).

take_agenda(Column, Agenda) :-
    arg(3, Column, Waiting),
    setarg(3, Column, []),
    (   Waiting = [_]
    ->  Agenda = Waiting
    ;   reverse(Waiting, InOrder),
        keysort(InOrder, Agenda)
    ).

affordable(Width, Steps, Chart) :-
    arg(5, Chart, Budget),
    (   Steps < Budget
    ->  true
    ;   Width > 6
    ->  nb_setarg(7, Chart, 1),
        fail
    ;   true
    ).

% Bound is the greatest cost in a span, or the variants allowed there. The wide beam spares short spans, where a
% doubtful word may be the only one that fits.
bound(narrow(Beam), _, _, Least, Ceiling) :-
    Ceiling is Least + Beam.
bound(wide(Beam), From, To, Least, Ceiling) :-
    (   To - From > 3
    ->  Ceiling is Least + Beam
    ;   Ceiling is 1 << 40
    ).
bound(guided(Phrases), From, To, _, Variants) :-
    findall(Variant, member(From-To-Variant, Phrases), Variants).

% Seen pairs the states of this span with their edges. Edges are pushed as First-Edge.
agenda([], _, _, _, _, Number, Number, Steps, Steps, Edges, Edges).
agenda([_-Candidate|Agenda], Seen, Left, Bound, Chart, Number0, Number, Steps0, Steps, Edges0, Edges) :-
    Candidate = candidate(State, Cost, At, How),
    Chart = chart(Known, Table, Forest, Count-Margin, Budget, _, _),
    (   (   integer(Bound)
        ->  Cost > Bound
        ;   How = rule(Variant, _, _),
            \+ memberchk(Variant, Bound)
        )
    ->  agenda(Agenda, Seen, Left, Bound, Chart, Number0, Number, Steps0, Steps, Edges0, Edges)
    ;   memberchk(State-Packed, Seen)
    ->  (   Count > 1
        ->  add_close_way(Forest, Packed, Cost, How, Margin)
        ;   true
        ),
        agenda(Agenda, Seen, Left, Bound, Chart, Number0, Number, Steps0, Steps, Edges0, Edges)
    ;   Steps0 > 3 * Budget
    ->  throw(error(resource_error(steps), _))
    ;   New is Number0 + 1,
        add_way(Forest, New, Cost, How),
        Edge = edge(State, Cost, At, New, Left, Holes, Daughter),
        (   trie_lookup(Known, State, First)
        ->  true
        ;   first_step(Table, State, Daughter, First)
        ),
        Steps1 is Steps0 + 1,
        First = first(_, _, Holes, Step),
        arg(2, Left, Expected),
        (   Expected /\ 1 =:= 0
        ->  Steps2 = Steps1,
            Traced = Agenda
        ;   last_step(Table, 3, State, Holes, Daughter, Tracing),
            take(Tracing, Edge, Expected, Chart, Steps1, Steps2, Agenda, Traced)
        ),
        take(Step, Edge, Expected, Chart, Steps2, Steps3, Traced, Next),
        agenda(Next, [State-New|Seen], Left, Bound, Chart, New, Number, Steps3, Steps, [First-Edge|Edges0], Edges)
    ).

% Takes the step of a new edge as the last daughter.
take(none, _, _, _, Steps, Steps, Agenda, Agenda).
take(step(Results, Sequence, Wants), Edge, Expected, Chart, Steps0, Steps, Agenda, Next) :-
    Edge = edge(_, Cost, At, Number, Left, _, _),
    leftwards(Wants, Left, Sequence, Cost, [Edge], Number, Chart, Steps0, Steps),
    alone(Results, Expected, Cost, At, Number, Agenda, Next).

% Adds the candidates of the rules that have this edge as their only daughter, before others of the same cost.
alone([], _, _, _, _, Agenda, Agenda).
alone([made(State, Needs, Own, Variant, Choices, _)|Results], Expected, Below, At, Edge, Agenda, Next) :-
    (   Expected /\ Needs =:= Needs
    ->  Candidate = Rank-candidate(State, Cost, At, rule(Variant, Choices, [Edge])),
        (   Own == 0
        ->  Cost = Below,
            Rank = 0,
            Next = [Candidate|Rest],
            Later = Agenda
        ;   Cost is Below + Own,
            Rank is Cost << 36,
            cheaper(Agenda, Rank, Next, [Candidate|Rest], Later)
        ),
        alone(Results, Expected, Below, At, Edge, Later, Rest)
    ;   alone(Results, Expected, Below, At, Edge, Agenda, Next)
    ).

% Tries each edge that ends at Column as the daughter before Parts, which cost Cost. Last numbers the last of them.
leftwards([], _, _, _, _, _, _, Steps, Steps).
leftwards([Want|Wants], Column, Sequence, Cost, Parts, Last, Chart, Steps0, Steps) :-
    Want = want(_, Shelf, _, _),
    arg(Shelf, Column, Edges),
    (   Edges == []
    ->  leftwards(Wants, Column, Sequence, Cost, Parts, Last, Chart, Steps0, Steps)
    ;   before(Edges, Want, Sequence, Cost, Parts, Last, Chart, Steps0, Steps1),
        leftwards(Wants, Column, Sequence, Cost, Parts, Last, Chart, Steps1, Steps)
    ).

before([], _, _, _, _, _, _, Steps, Steps).
before([Edge|Edges], Want, Sequence, Cost, Parts, Last, Chart, Steps0, Steps) :-
    Edge = edge(State, Own, _, _, Left, Holes, _),
    Want = want(Group, _, Wanted, Starts),
    (   Holes /\ Wanted =\= 0,
        (   Starts < 0
        ->  true
        ;   arg(2, Left, Expected),
            Expected /\ Starts =\= 0
        )
    ->  Key is Sequence + State,
        Chart = chart(Known, Table, _, _, _, _, _),
        (   trie_lookup(Known, Key, Step)
        ->  true
        ;   Passed is Holes /\ Wanted,
            learn_step(Table, Group, Passed, Key, [Edge|Parts], Step)
        )
    ;   Step = none
    ),
    Steps1 is Steps0 + 1,
    (   Step = step(Results, Longer, Wants)
    ->  Sum is Cost + Own,
        More = [Edge|Parts],
        offer(Results, Left, Sum, More, Last),
        (   Wants == []
        ->  before(Edges, Want, Sequence, Cost, Parts, Last, Chart, Steps1, Steps)
        ;   leftwards(Wants, Left, Longer, Sum, More, Last, Chart, Steps1, Steps2),
            before(Edges, Want, Sequence, Cost, Parts, Last, Chart, Steps2, Steps)
        )
    ;   before(Edges, Want, Sequence, Cost, Parts, Last, Chart, Steps1, Steps)
    ).

% Candidates of equal cost are ranked by their last daughter, and then in the order of the rules.
offer([], _, _, _, _).
offer([made(State, Needs, Own, Variant, Choices, Places)|Results], Left, Below, Parts, Last) :-
    arg(2, Left, Expected),
    (   Expected /\ Needs =:= Needs
    ->  placed(Places, Parts, Numbers, At, Distance),
        Cost is Below + Own + Distance,
        Rank is Cost << 36 + Last << 14 + Variant,
        arg(3, Left, Waiting),
        setarg(3, Left, [Rank-candidate(State, Cost, At, rule(Variant, Choices, Numbers))|Waiting])
    ;   true
    ),
    offer(Results, Left, Below, Parts, Last).

% Most rules have a head and one other daughter, for which the general case would be slow.
placed(before(Weight), [edge(_, _, Other, One, _, _, _), edge(_, _, At, Two, _, _, _)], [One, Two], At, Distance) :-
    Distance is Weight * (At - Other).
placed(after(Weight), [edge(_, _, At, One, _, _, _), edge(_, _, Other, Two, _, _, _)], [One, Two], At, Distance) :-
    Distance is Weight * (Other - At).
placed(only, [edge(_, _, At, Number, _, _, _)], [Number], At, 0).
placed(places(Heads, At, Dependents), Parts, Numbers, At, Distance) :-
    parts(Parts, Heads, Numbers),
    with_distances(Dependents, At, 0, Distance).

parts([], [], []).
parts([edge(_, _, At, Number, _, _, _)|Edges], [At|Heads], [Number|Numbers]) :-
    parts(Edges, Heads, Numbers).

% Short dependencies win ties.
with_distances([], _, Cost, Cost).
with_distances([Dependent|Dependents], Head, Cost0, Cost) :-
    Cost1 is Cost0 + abs(Head - Dependent),
    with_distances(Dependents, Head, Cost1, Cost).

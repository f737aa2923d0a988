:- module(critter_forest,
          [ new_forest/1,               % -Forest
            add_way/4,                  % +Forest, +Edge, +Cost, +How
            add_close_way/5,            % +Forest, +Edge, +Cost, +How, +Margin
            cheapest_way/3,             % +Forest, +Edge, -How
            cost_below/4,               % +Forest, +Earlier, +Edge, -Cost
            derivations/4,              % +Forest, +Ways, +Count, -Derivations
            detours/5,                  % +Forest, +Ways, +Leaves, +Count, -Derivations
            merged/3,                   % +Candidates, +Agenda, -Next
            cheaper/5,                  % +Agenda, +Cost, -Next, ?Rest, -Later
            one_gap/2                   % +Gaps, -Gap
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Packed derivations

The parser and the generator each keep one edge for all the ways to build the same thing. A way is
rule(Variant, Choices, Parts), where a part is an edge's number or a way. Any other way is a leaf.
*/

:- dynamic ranked/2.

%!  new_forest(-Forest) is det.
%   A forest is an array that grows, and holds a list of Cost-How for each edge.
new_forest(forest(Ways)) :-
    functor(Ways, ways, 512).

%!  add_way(+Forest, +Edge, +Cost, +How) is det.
%   Edges are numbered from 1 without a break. The first way of an edge must be its cheapest.
add_way(Forest, Edge, Cost, How) :-
    arg(1, Forest, Ways),
    (   arg(Edge, Ways, Known)
    ->  (   var(Known)
        ->  Known = [Cost-How]
        ;   append(Known, [Cost-How], All),
            setarg(Edge, Ways, All)
        )
    ;   Ways =.. Full,
        length(Room, Edge),
        append(Full, Room, Longer),
        Wider =.. Longer,
        setarg(1, Forest, Wider),
        add_way(Forest, Edge, Cost, How)
    ).

%!  add_close_way(+Forest, +Edge, +Cost, +How, +Margin) is det.
%   Adds a later way, unless it costs more than Margin above the first.
add_close_way(Forest, Edge, Cost, How, Margin) :-
    Forest = forest(Ways),
    arg(Edge, Ways, [Least-_|_]),
    (   Cost - Least =< Margin
    ->  add_way(Forest, Edge, Cost, How)
    ;   true
    ).

%!  cheapest_way(+Forest, +Edge, -How) is det.
cheapest_way(forest(Ways), Edge, How) :-
    arg(Edge, Ways, [_-How|_]).

%!  cost_below(+Forest, +Earlier, +Edge, -Cost) is det.
%   How much of an edge's cheapest way is due to the edges that are numbered up to Earlier.
cost_below(Forest, Earlier, Edge, Cost) :-
    add_below(Forest, Earlier, Edge, 0, Cost).

add_below(Forest, Earlier, Part, Cost0, Cost) :-
    (   Part = rule(_, _, Parts)
    ->  foldl(add_below(Forest, Earlier), Parts, Cost0, Cost)
    ;   integer(Part)
    ->  Forest = forest(Ways),
        arg(Part, Ways, [Own-How|_]),
        (   Part > Earlier
        ->  add_below(Forest, Earlier, How, Cost0, Cost)
        ;   Cost is Cost0 + Own
        )
    ;   Cost = Cost0
    ).

%!  derivations(+Forest, +Ways:list(pair), +Count, -Derivations:list(pair)) is det.
%   The Count cheapest trees, as Cost-Tree, that unfold from a list of Cost-How.
derivations(Forest, Ways, 1, Derivations) :-
    !,
    keysort(Ways, Sorted),
    (   Sorted = [Cost-How|_]
    ->  cheapest(How, Forest, Tree),
        Derivations = [Cost-Tree]
    ;   Derivations = []
    ).
derivations(Forest, Ways, Count, Derivations) :-
    retractall(ranked(_, _)),
    unfold_ways(Ways, Forest, Count, [], Derivations).

cheapest(rule(Variant, Choices, Parts), Forest, rule(Variant, Choices, Trees)) :-
    !,
    cheapest_parts(Parts, Forest, Trees).
cheapest(Edge, Forest, Tree) :-
    integer(Edge),
    !,
    cheapest_way(Forest, Edge, How),
    cheapest(How, Forest, Tree).
cheapest(Leaf, _, Leaf).

cheapest_parts([], _, []).
cheapest_parts([Part|Parts], Forest, [Tree|Trees]) :-
    cheapest(Part, Forest, Tree),
    cheapest_parts(Parts, Forest, Trees).

%!  detours(+Forest, +Ways:list(pair), +Leaves:list, +Count, -Derivations:list(pair)) is det.
%   The trees, as Cost-Tree, that leave the cheapest one at Count edges, each with one of Leaves below it.
%   Unlike derivations/4, this does not multiply the ambiguities of the rest of the sentence.
detours(Forest, Ways, Leaves, Count, Derivations) :-
    % A way that costs no more seldom means anything else, so it is not combined with others.
    Floor is min(1, Count - 1),
    keysort(Ways, Sorted),
    findall(Cost-Tree,
            ( Sorted = [Least-_|_],
              detour_among(Sorted, Forest, scope(Leaves, Floor), Count, Excess, Tree),
              Cost is Least + Excess
            ),
            Derivations).

detour_among([Least-_|Others], Forest, Scope, Count, Excess, Tree) :-
    Scope = scope(_, Floor),
    member(Cost-How, Others),
    Cost - Least >= Floor,
    (   Count =:= 1
    ->  Further = 0,
        cheapest(How, Forest, Tree)
    ;   Left is Count - 1,
        detour(How, Forest, Scope, Left, Further, Tree)
    ),
    Excess is Cost - Least + Further.
detour_among([_-How|_], Forest, Scope, Count, Excess, Tree) :-
    detour(How, Forest, Scope, Count, Excess, Tree).

detour(rule(Variant, Choices, Parts), Forest, Scope, Count, Excess, rule(Variant, Choices, Trees)) :-
    cheapest_parts(Parts, Forest, Cheapest),
    detour_parts(Parts, Cheapest, Forest, Scope, Count, Excess, Trees).
detour(Edge, Forest, Scope, Count, Excess, Tree) :-
    integer(Edge),
    Forest = forest(All),
    arg(Edge, All, Ways),
    detour_among(Ways, Forest, Scope, Count, Excess, Tree).

detour_parts(_, Cheapest, _, _, 0, 0, Cheapest) :-
    !.
detour_parts([Part|Parts], [Kept|Cheapest], Forest, Scope, Count, Excess, [Tree|Trees]) :-
    (   Scope = scope(Leaves, _),
        has_leaf(Kept, Leaves),
        between(1, Count, Taken),
        detour(Part, Forest, Scope, Taken, Own, Tree)
    ;   Taken-Own-Tree = 0-0-Kept
    ),
    Left is Count - Taken,
    detour_parts(Parts, Cheapest, Forest, Scope, Left, Others, Trees),
    Excess is Own + Others.

has_leaf(word(Leaf, _, _), Leaves) :-
    memberchk(Leaf, Leaves).
has_leaf(rule(_, _, Trees), Leaves) :-
    member(Tree, Trees),
    has_leaf(Tree, Leaves),
    !.

unfold_ways(Ways, Forest, Count, Above, Best) :-
    findall(Cost-Tree,
            ( member(Least-How, Ways),
              unfold(How, Forest, Count, Above, Excess, Tree),
              Cost is Least + Excess
            ),
            All),
    first(Count, All, Best).

% Excess is what a tree costs beyond the cheapest one of the same way.
unfold(rule(Variant, Choices, Parts), Forest, Count, Above, Excess, rule(Variant, Choices, Trees)) :-
    !,
    unfold_parts(Parts, Forest, Count, Above, Lists),
    member(Excess-Trees, Lists).
unfold(Leaf, _, _, _, 0, Leaf).

unfold_parts([], _, _, _, [0-[]]).
unfold_parts([Part|Parts], Forest, Count, Above, Best) :-
    unfold_part(Part, Forest, Count, Above, Firsts),
    unfold_parts(Parts, Forest, Count, Above, Rests),
    findall(Excess-[Tree|Trees],
            ( nth1(I, Firsts, Own-Tree),
              Room is Count // I,
              limit(Room, member(Other-Trees, Rests)),
              Excess is Own + Other
            ),
            All),
    first(Count, All, Best).

unfold_part(How, Forest, Count, Above, Trees) :-
    \+ integer(How),
    !,
    unfold_ways([0-How], Forest, Count, Above, Trees).
unfold_part(Edge, _, _, _, Trees) :-
    ranked(Edge, Trees),
    !.
unfold_part(Edge, _, _, Above, []) :-
    memberchk(Edge, Above),
    !.
unfold_part(Edge, Forest, Count, Above, Trees) :-
    Forest = forest(All),
    arg(Edge, All, Known),
    Known = [Least-_|_],
    findall(Excess-How, (member(Cost-How, Known), Excess is Cost - Least), Ways),
    unfold_ways(Ways, Forest, Count, [Edge|Above], Trees),
    assertz(ranked(Edge, Trees)).

first(Count, Pairs, Best) :-
    keysort(Pairs, Sorted),
    findall(Pair, limit(Count, member(Pair, Sorted)), Best).

%!  merged(+Candidates:list(pair), +Agenda:list(pair), -Next:list(pair)) is det.
%   Adds to an agenda that is sorted by cost. Among equals, the new candidates come first.
merged([], Agenda, Agenda).
merged([Candidate|Candidates], Agenda, Next) :-
    (   Candidates == []
    ->  Candidate = Cost-_,
        cheaper(Agenda, Cost, Next, [Candidate|Later], Later)
    ;   keysort([Candidate|Candidates], Sorted),
        interleaved(Sorted, Agenda, Next)
    ).

interleaved([], Agenda, Agenda).
interleaved([New|News], Agenda, Next) :-
    New = Cost-_,
    cheaper(Agenda, Cost, Next, [New|Rest], Later),
    interleaved(News, Later, Rest).

%!  cheaper(+Agenda:list(pair), +Cost, -Next:list(pair), ?Rest, -Later:list(pair)) is det.
%   Next holds the start of Agenda that is cheaper than Cost, and then Rest. Later is what Agenda has after that start.
cheaper([], _, Rest, Rest, []).
cheaper([Old|Olds], Cost, Next, Rest, Later) :-
    Old = Own-_,
    (   Own < Cost
    ->  Next = [Old|More],
        cheaper(Olds, Cost, More, Rest, Later)
    ;   Next = Rest,
        Later = [Old|Olds]
    ).

%!  one_gap(+Gaps:list, -Gap) is semidet.
%   At most one daughter holds a trace, and the mother inherits it.
one_gap([], none).
one_gap([none|Gaps], Gap) :-
    !,
    one_gap(Gaps, Gap).
one_gap([Gap|Gaps], Gap) :-
    one_gap(Gaps, none).

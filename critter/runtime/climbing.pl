:- module(critter_climbing,
          [ search/5                    % +Seeds, +Search, +Work0, -Work, -Edges
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_forest:add_way/4).
:- import(critter_forest:merged/3).

/** <module> The search for the phrases of one node

Phrases climb from their seeds through the rules that they head, the cheapest first. A kind is the phrases that say
the same in the same category. The first of a kind sets the beam for the rest, and one that adds nothing to an
earlier one is packed into its edge, so the orders of modifiers are not multiplied out.

Search is search(Rules, Needed, Modifiers, Limits, Forest, Goal):
  - Rules is rules(Generator, Useful, Cues, Context), for the generator's climb/6;
  - Needed are the bits of a complete phrase;
  - Modifiers is free(Bits, Fronted), barred(Bits) for a search without them, or `none`;
  - Limits is as in critter_generation;
  - Goal is `none`, or goal(Category, AllBits) to stop once no phrase can lead to a cheaper wording of the whole.
*/

goal_expansion(Goal, Expansion) :-
    critter_solutions:collecting(Goal, Expansion).

%!  search(+Seeds:list(pair), +Search, +Work0, -Work, -Edges:list(pair)) is det.
%   A seed is Cost-c(Category, Sign, Gap, Cover, How). Edges are the complete phrases, from the cheapest, as
%   Category-e(Sign, Gap, Cover, Cost, Number). Work is Edges-Steps, the numbers so far. A step is a
%   candidate, or 32 comparisons.
search(Seeds, Search, Number0-Before, Number-Steps, Edges) :-
    length(Seeds, Sown),
    Steps0 is Before + Sown,
    keysort(Seeds, Agenda),
    functor(Kinds, kinds, 31),
    agenda(Agenda, Kinds, Search, 1 000 000 000, Number0, Number, Steps0, Steps, Edges).

% Best is the cost of the cheapest wording of the whole so far.
agenda([], _, _, _, Number, Number, Steps, Steps, []).
agenda([Cost-c(Category, Sign, Gap, Cover, How)|Agenda], Kinds, Search, Best, Number0, Number, Steps0, Steps, Edges) :-
    Search = search(Rules, Needed, Modifiers, limits(Count, Budget, Beam), Forest, Goal),
    kind(Kinds, Cover, Category, Gap, kind(Ceiling, Seen)),
    (   var(Ceiling)
    ->  ceiling(Beam, Cost, Cover, Needed, Ceiling)
    ;   true
    ),
    (   Steps0 > Budget
    ->  throw(error(resource_error(steps), _))
    ;   Cost >= Best
    ->  agenda([], Kinds, Search, Best, Number0, Number, Steps0, Steps, Edges)
    ;   Cost > Ceiling
    ->  agenda(Agenda, Kinds, Search, Best, Number0, Number, Steps0, Steps, Edges)
    ;   New is Number0 + 1,
        (   Count == 1
        ->  subsumed(Seen, Sign-Gap, New, Packed, 0, Compared),
            Steps1 is Steps0 + Compared >> 5
        ;   alike(Seen, Sign-Gap, New, Packed),
            Steps1 = Steps0
        ),
        (   Packed == New
        ->  add_way(Forest, New, Cost, How),
            Edge = e(Sign, Gap, Cover, Cost, New),
            (   Cover /\ Needed =:= Needed
            ->  Edges = [Category-Edge|More],
                best(Goal, Rules, Category, Edge, Best, Better)
            ;   Edges = More,
                Better = Best
            ),
            solutions(Candidate, climb(Modifiers, Rules, Category, Edge, Candidate), All),
            (   Cover /\ Needed =\= Needed,
                takes_freely(Modifiers, Rules, Category, Edge, All, Lacking)
            ->  staying(All, Category, Lacking, Candidates)
            ;   Candidates = All
            ),
            merged(Candidates, Agenda, Next),
            length(Candidates, Made),
            Steps2 is Steps1 + Made,
            agenda(Next, Kinds, Search, Better, New, Number, Steps2, Steps, More)
        ;   (   Count > 1
            ->  add_way(Forest, Packed, Cost, How)
            ;   true
            ),
            agenda(Agenda, Kinds, Search, Best, Number0, Number, Steps1, Steps, Edges)
        )
    ).

% In a frugal search, a phrase that can take one of the modifiers that it lacks, at no cost and in its own category,
% does not also climb on without them.
takes_freely(free(Modifiers, fronted(Fronted, _)), Rules, Category, e(_, _, Before, Own, _), Candidates, Lacking) :-
    Lacking is Modifiers /\ \(Before \/ Fronted),
    Lacking =\= 0,
    Rules = rules(_, _, _, context(_, Phrases, _, _, _, frugal, _)),
    member(Cost-c(Category, _, _, After, _), Candidates),
    After /\ Lacking =\= 0,
    Modifier is lsb(After /\ Lacking) + 1,
    arg(Modifier, Phrases, Shelves),
    arg(3, Shelves, Least),
    Cost =< Own + Least.

staying([], _, _, []).
staying([Candidate|Candidates], Category, Lacking, Kept) :-
    Candidate = _-c(Mother, _, _, After, _),
    (   Mother \== Category,
        After /\ Lacking =:= 0
    ->  Kept = Rest
    ;   Kept = [Candidate|Rest]
    ),
    staying(Candidates, Category, Lacking, Rest).

best(none, _, _, _, Best, Best).
best(goal(Start, All), rules(Generator, _, _, Context), Category, Edge, Best0, Best) :-
    findall(Cost, Generator:finish(Category, Start, Edge, Context, Cost-c(_, _, none, All, _)), Costs),
    msort([Best0|Costs], [Best|_]).

% Kinds holds open lists, hashed by the cover.
kind(Kinds, Cover, Category, Gap, Kind) :-
    Place is Cover mod 31 + 1,
    arg(Place, Kinds, Alike),
    (   Gap == none
    ->  memberchk(kind(Cover, Category, none, Kind), Alike)
    ;   functor(Gap, Name, _),
        memberchk(kind(Cover, Category, Name, Kind), Alike)
    ).

ceiling(none, _, _, _, Ceiling) :-
    Ceiling is 1 << 40.
ceiling(wide(Width), Least, _, _, Ceiling) :-
    Ceiling is Least + Width.
ceiling(narrow(Complete, Incomplete), Least, Cover, Needed, Ceiling) :-
    (   Cover /\ Needed =:= Needed
    ->  Ceiling is Least + Complete
    ;   Ceiling is Least + Incomplete
    ).

% Edge is an edge in the open list Seen that is at least as general as Key, or else New, which is added to it.
subsumed(Seen, Key, New, Edge, Compared0, Compared) :-
    (   var(Seen)
    ->  Seen = [Key-New|_],
        Edge = New,
        Compared = Compared0
    ;   Seen = [Earlier-Number|Others],
        (   \+ \+ Earlier = Key,
            subsumes_term(Earlier, Key)
        ->  Edge = Number,
            Compared = Compared0
        ;   Compared1 is Compared0 + 1,
            subsumed(Others, Key, New, Edge, Compared1, Compared)
        )
    ).

% Where every wording is wanted, only edges with the same features can be packed, and a kind may have very many.
alike(Seen, Key, New, Edge) :-
    variant_sha1(Key, Hash),
    memberchk(Hash-Edge, Seen),
    (   var(Edge)
    ->  Edge = New
    ;   true
    ).

% Modifiers are listed from the innermost out. Passing over one costs a little, and a node with many may pass
% over only one at a time, which keeps their subsets few. A fronted modifier must be placed as such.
climb(barred(Modifiers), rules(Generator, Useful, Cues, Context), Category, Edge, Cost-Candidate) :-
    Generator:climb(Category, Edge, Useful, Cues, Context, Cost-Candidate),
    Candidate = c(_, _, _, After, _),
    After /\ Modifiers =:= 0.
climb(none, rules(Generator, Useful, Cues, Context), Category, Edge, Candidate) :-
    Generator:climb(Category, Edge, Useful, Cues, Context, Candidate).
climb(free(Modifiers, fronted(Fronted, FrontMarks)), Rules, Category, Edge, Costed) :-
    Rules = rules(Generator, Useful, Cues, Context),
    Edge = e(_, _, Before, _, _),
    Lacking is Modifiers /\ \Before,
    Generator:climb(Category, Edge, Useful, Cues, Context, Result),
    Result = Own-Candidate,
    Candidate = c(_, _, _, After, _),
    (   After /\ Lacking =:= 0
    ->  Costed = Result
    ;   New is After /\ Lacking,
        popcount(After /\ Fronted) =< popcount(After /\ FrontMarks),
        (   New /\ Fronted =:= 0
        ->  Peers is Modifiers /\ \Fronted
        ;   Peers = Fronted
        ),
        Skipped is popcount(Peers /\ \After /\ ((1 << msb(New)) - 1)),
        (   popcount(Modifiers /\ \Fronted) > 4
        ->  Skipped =< 1
        ;   true
        ),
        Cost is Own + Skipped,
        Costed = Cost-Candidate
    ).

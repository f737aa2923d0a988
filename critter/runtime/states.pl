:- module(critter_states,
          [ table_for/2,                % +Grammar, -Table
            word_states/3,              % +Table, +Word, -States
            first_step/4,               % +Table, +State, ?Daughter, -First
            last_step/6,                % +Table, +Goal, +State, +Holes, ?Daughter, -Step
            learn_step/6                % +Table, +Group, +Holes, +Key, +Edges, -Step
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_typing:new_memo/2).
:- import(critter_typing:settle/4).

/** <module> The parser's table, compiled from the rules as it is needed

A state is a number for a category with its features, its gap and its pending type checks. It holds no word and no
position, so what the rules make of some adjacent states is a fact of the grammar. Each such fact is worked out once,
by unification, and the chart then handles only numbers. What is in the table changes no result.

A step says what the rules make of a sequence of states. It is `none`, or step(Results, Sequence, Wants):
  - Sequence plus a state is the key of the step with that state as one more daughter on the left;
  - a result is made(State, Needs, Cost, Variant, Choices, Places), where Needs are the bits that the chart must
    expect at its start, and Places is as in the parser's variant/4;
  - Wants holds want(Group, Shelf, Holes, Starts) for each category that a longer rule could take on the left. Such a
    daughter must pass one of Holes, and start where the chart expects one of Starts. Inside a rule Starts is -1, for
    anywhere: before a literal, the chart may expect no category at all.

Table is table(Steps, States, Parser, Memo-Leanings). Steps is a trie from keys to steps. States is one from states to
their terms, and back from those terms' text.
Goal is 0 for the rules that build phrases, 1 for those of the start category, 2 for those of fragments, and 3 for those
that leave a daughter as a trace, which few sentences need. These are the first four sequences, with no daughter yet.
*/

:- dynamic tries/3.

goal_expansion(Goal, Expansion) :-
    critter_solutions:collecting(Goal, Expansion).

% Together about 80 MB, which a few hundred sentences fill. Larger tables are hardly quicker.
max_states(30 000).
max_steps(200 000).

%!  table_for(+Grammar, -Table) is det.
%   When the tables of this process have grown too large, all start again from nothing.
table_for(Grammar, table(Steps, States, Parser, Memo-Leanings)) :-
    Grammar = grammar(Lexicon, Parser, Leanings),
    (   overgrown
    ->  forget_tables
    ;   true
    ),
    (   tries(Grammar, Steps, States)
    ->  true
    ;   maplist(trie_new, [Steps, States]),
        assertz(tries(Grammar, Steps, States))
    ),
    new_memo(Lexicon, Memo).

forget_tables :-
    forall(retract(tries(_, Steps, States)), maplist(trie_destroy, [Steps, States])),
    set_flag(critter_states, 0),
    set_flag(critter_sequences, 0).

overgrown :-
    get_flag(critter_states, Count),
    max_states(Most),
    Count > Most.
overgrown :-
    tries(_, Steps, _),
    trie_property(Steps, value_count(Count)),
    max_steps(Most),
    Count > Most.

%!  word_states(+Table, +Word, -States:list) is det.
%   Word is word(Stem, Cell, Type) or literal(Category). States holds read(State, Needs, Doubt), or nothing.
word_states(Table, Word, States) :-
    Table = table(Steps, _, _, _),
    (   trie_lookup(Steps, Word, States)
    ->  true
    ;   findall(State, word_state(Word, Table, State), States),
        trie_insert(Steps, Word, States)
    ).

word_state(literal(Category), Table, read(State, 0, 0)) :-
    numbered(Table, Category, d([], none, []), State).
word_state(word(Stem, Cell, Type), Table, read(State, Needs, Doubt)) :-
    Table = table(_, _, Parser, Memo-_),
    Memo = memo(Lexicon, _),
    Lexicon:stem(Stem, Category, Sign, Link, Tests, _),
    Lexicon:cell(Cell, Category, Sign, CellTests, _, CellDoubt, _),
    (   Link == none
    ->  Checks = [Tests, CellTests]
    ;   Checks = [[unit(Type, Link)|Tests], CellTests]
    ),
    settle(Checks, Memo, Pending, TypeDoubt),
    Doubt is CellDoubt + TypeDoubt,
    Parser:category(Category, Needs),
    Parser:kept(Category, Sign, Kept),
    numbered(Table, Category, d(Kept, none, Pending), State).

%!  first_step(+Table, +State, ?Daughter, -First) is det.
%   Works out what the table lacks under the key State. First is first(Shelf, Expects, Holes, Step): where the chart
%   keeps the state (0 for nowhere), the bits of what may follow it, the holes that it passes in its category's sieve,
%   and its step as the last daughter of a rule. The results of that step come from the cheapest.
first_step(Table, State, Daughter, First) :-
    Table = table(Steps, _, Parser, _),
    state(Table, State, Category, Daughter),
    Daughter = d(Sign, Gap, _),
    Parser:sieve(Category, Sign, Gap, Holes),
    opening_step(Table, 0, Category, Holes, Daughter, Step),
    followers(Table, Category, Holes, Shelf-Follows),
    (   Gap = filler(_)
    ->  Expects is Follows \/ 1
    ;   Expects = Follows
    ),
    First = first(Shelf, Expects, Holes, Step),
    trie_insert(Steps, State, First).

%!  last_step(+Table, +Goal, +State, +Holes, ?Daughter, -Step) is det.
%   The step of a state as the last daughter of the rules of a Goal other than 0.
last_step(Table, Goal, State, Holes, Daughter, Step) :-
    Table = table(Steps, _, _, _),
    Key is Goal << 28 + State,
    (   trie_lookup(Steps, Key, Step)
    ->  true
    ;   state(Table, State, Category, Daughter),
        opening_step(Table, Goal, Category, Holes, Daughter, Step),
        trie_insert(Steps, Key, Step)
    ).

opening_step(Table, Goal, Category, Holes, Daughter, Step) :-
    Table = table(_, _, Parser, _),
    (   Parser:group(Goal, Category, Group)
    ->  step(Table, Group, Holes, [Daughter], Step)
    ;   Step = none
    ).

followers(table(Steps, _, Parser, _), Category, Holes, Followers) :-
    (   trie_lookup(Steps, Category-Holes, Followers)
    ->  true
    ;   findall(Shelf-Bits, (Parser:followed(Category, Own, Shelf, Bits), Own /\ Holes =\= 0), All),
        foldl(follower, All, 0-0, Followers),
        trie_insert(Steps, Category-Holes, Followers)
    ).

follower(Shelf-Own, _-Others, Shelf-Bits) :-
    Bits is Own \/ Others.

%!  learn_step(+Table, +Group, +Holes, +Key, +Edges:list, -Step) is det.
%   Works out a step that the table lacks, for some edges of the chart. Group stands for their categories.
learn_step(Table, Group, Holes, Key, Edges, Step) :-
    daughters(Edges, Table, Daughters),
    step(Table, Group, Holes, Daughters, Step),
    Table = table(Steps, _, _, _),
    trie_insert(Steps, Key, Step).

% An edge gets its own copy of its state's terms when a rule first needs them.
daughters([], _, []).
daughters([edge(State, _, _, _, _, _, Daughter)|Edges], Table, [Daughter|Daughters]) :-
    (   var(Daughter)
    ->  state(Table, State, _, Daughter)
    ;   true
    ),
    daughters(Edges, Table, Daughters).

state(table(_, States, _, _), State, Category, Daughter) :-
    trie_lookup(States, State, Category-Daughter).

% Holes are those of the first daughter.
step(Table, Group, Holes, Daughters, Step) :-
    Table = table(_, _, Parser, _),
    solutions(Result, result(Table, Group, Daughters, Result), Found),
    (   Daughters = [_]
    ->  sort(3, @=<, Found, Results)
    ;   Results = Found
    ),
    (   \+ \+ Parser:longer(Group, _, _),
        wants(Table, Group, Holes, Wants),
        Wants \== []
    ->  counted(critter_sequences, Number),
        % A trie hashes only the low bits of a key, so those must differ between sequences too.
        Sequence is (Number + 4) << 28 + (Number * 82 951 117) mod (1 << 27),
        Step = step(Results, Sequence, Wants)
    ;   Results == []
    ->  Step = none
    ;   Step = step(Results, 0, [])
    ).

result(Table, Group, Daughters, made(State, Needs, Cost, Variant, Choices, Places)) :-
    Table = table(_, _, Parser, Memo-Leanings),
    Parser:combine(Group, Variant, Choices, Daughters, Leanings, Memo, mother(Sign, Gap, _, Checks, Own)),
    settle(Checks, Memo, Unsettled, Doubt),
    Cost is Own + Doubt,
    Parser:variant(Variant, _, Category-Bit, Places),
    (   Gap = trace(_)
    ->  Needs is Bit \/ 1
    ;   Needs = Bit
    ),
    Parser:kept(Category, Sign, Kept),
    (   Unsettled \== [],
        (   memberchk(leaning(_, _, _), Unsettled)
        ;   memberchk(test(_, _, _), Unsettled)
        ),
        \+ memberchk(union(_, _), Unsettled)
    ->  term_variables(Kept-Gap, Open),
        reachable(Unsettled, Open, Pending)
    ;   Pending = Unsettled
    ),
    numbered(Table, Category, d(Kept, Gap, Pending), State).

% A test or a leaning whose value nothing can bind any more would stay pending for ever.
reachable([], _, []).
reachable([Check|Checks], Open, Pending) :-
    (   \+ Check = valid(_, _, _, _),
        arg(1, Check, Value),
        term_variables(Value, [Unknown|_]),
        \+ ( member(Other, Open), Other == Unknown )
    ->  Pending = Rest
    ;   Pending = [Check|Rest]
    ),
    reachable(Checks, Open, Rest).

wants(table(Steps, _, Parser, _), Group, Holes, Wants) :-
    (   trie_lookup(Steps, Group-Holes, Wants)
    ->  true
    ;   findall(Want, (Parser:longer(Group, Own, Want), Own /\ Holes =\= 0), All),
        msort(All, Sorted),
        by_group(Sorted, Wants),
        trie_insert(Steps, Group-Holes, Wants)
    ).

by_group([], []).
by_group([Want|Others], Wants) :-
    Want = want(Group, Shelf, Holes0, Starts0),
    (   Others = [want(Group, _, Holes1, Starts1)|Later]
    ->  Holes is Holes0 \/ Holes1,
        Starts is Starts0 \/ Starts1,
        by_group([want(Group, Shelf, Holes, Starts)|Later], Wants)
    ;   Wants = [Want|Rest],
        by_group(Others, Rest)
    ).

numbered(table(_, States, _, _), Category, Daughter, State) :-
    fast_term_serialized(Category-Daughter, Key),
    (   trie_lookup(States, Key, State)
    ->  true
    ;   counted(critter_states, State),
        trie_insert(States, State, Category-Daughter),
        trie_insert(States, Key, State)
    ).

counted(Counter, Number) :-
    get_flag(Counter, Number),
    Next is Number + 1,
    set_flag(Counter, Next).

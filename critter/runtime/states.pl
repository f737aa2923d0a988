:- module(critter_states,
          [ table_for/2,                % +Grammar, -Table
            word_states/3,              % +Table, +Word, -States
            first_step/4,               % +Table, +Goal, +State, -Step
            learn_step/4                % +Table, +Group, +Sequence, -Step
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_typing:new_memo/2).
:- import(critter_typing:settle/4).

/** <module> The parser's table, compiled from the rules as it is needed

A state is a number for a category with its features, its gap and its pending type checks. It holds no word and no
position, so what the rules make of some adjacent states is a fact of the grammar. Each such fact is worked out once,
by unification, and the chart then handles only numbers. What is in the table changes no result.

A sequence is Goal-State, or Sequence-State for one more daughter on the left. Goal is `phrase`, `start` or
`fragment`, for the rules that build these. A step is `none`, or step(Results, Wants):
  - a result is made(State, Needs, Cost, Variant, Choices, Places), where Needs are the bits that the chart must
    expect at its start, and Places is as in the parser's variant/4;
  - Wants holds Shelf-Group for each category that a longer rule could take on the left.

Table is table(Steps, States, Parser, Memo). Steps is a trie from sequences to steps.
*/

:- dynamic tries/3, state/3.

% A state takes about 3 kB, and a step about 200 bytes.
max_states(30 000).
max_steps(400 000).

%!  table_for(+Grammar, -Table) is det.
%   When the tables of this process have grown too large, all start again from nothing.
table_for(grammar(Lexicon, Parser), table(Steps, States, Parser, Memo)) :-
    (   overgrown
    ->  forall(retract(tries(_, OldSteps, OldStates)), maplist(trie_destroy, [OldSteps, OldStates])),
        retractall(state(_, _, _)),
        set_flag(critter_states, 0)
    ;   true
    ),
    (   tries(Lexicon, Steps, States)
    ->  true
    ;   maplist(trie_new, [Steps, States]),
        assertz(tries(Lexicon, Steps, States))
    ),
    new_memo(Lexicon, Memo).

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
    Table = table(_, _, Parser, Memo),
    Memo = memo(Lexicon, _),
    Lexicon:stem(Stem, Category, Sign, Link, Tests, _),
    Lexicon:cell(Cell, Category, Sign, CellTests, _, CellDoubt, _),
    (   Link == none
    ->  Checks = [Tests, CellTests]
    ;   Checks = [unit(Type, Link), Tests, CellTests]
    ),
    settle(Checks, Memo, Pending, TypeDoubt),
    Doubt is CellDoubt + TypeDoubt,
    Parser:category(Category, Needs, _, _),
    numbered(Table, Category, d(Sign, none, Pending), State).

%!  first_step(+Table, +Goal, +State, -First) is det.
%   First is first(Shelf, Expects, Results, Wants): where the chart keeps the state (0 for nowhere), the bits of what
%   may follow it, and its step as the last daughter of a rule.
first_step(Table, Goal, State, First) :-
    Table = table(Steps, _, Parser, _),
    (   trie_lookup(Steps, Goal-State, First)
    ->  true
    ;   state(State, Category, Daughter),
        (   Parser:group(Goal, Category, Group)
        ->  outcomes(Table, Group, [Daughter], Results, Wants)
        ;   Results-Wants = []-[]
        ),
        Parser:category(Category, _, Shelf, Follows),
        (   arg(2, Daughter, filler(_))
        ->  Expects is Follows \/ 1
        ;   Expects = Follows
        ),
        First = first(Shelf, Expects, Results, Wants),
        trie_insert(Steps, Goal-State, First)
    ).

%!  learn_step(+Table, +Group, +Sequence, -Step) is det.
%   Works out a step that the table lacks. Group stands for the categories of the sequence.
learn_step(Table, Group, Sequence, Step) :-
    daughters(Sequence, Daughters),
    outcomes(Table, Group, Daughters, Results, Wants),
    (   Results == [],
        Wants == []
    ->  Step = none
    ;   Step = step(Results, Wants)
    ),
    Table = table(Steps, _, _, _),
    trie_insert(Steps, Sequence, Step).

daughters(Sequence-State, [Daughter|Daughters]) :-
    state(State, _, Daughter),
    (   atom(Sequence)
    ->  Daughters = []
    ;   daughters(Sequence, Daughters)
    ).

outcomes(Table, Group, Daughters, Results, Wants) :-
    Table = table(_, _, Parser, _),
    findall(Result, result(Table, Group, Daughters, Result), Results),
    Parser:longer(Group, Longer),
    possible(Longer, Parser, Daughters, Wants).

result(Table, Group, Daughters, made(State, Needs, Cost, Variant, Choices, Places)) :-
    Table = table(_, _, Parser, Memo),
    Parser:combine(Group, Variant, Choices, Daughters, Memo, mother(Sign, Gap, _, Checks, Own)),
    settle(Checks, Memo, Pending, Doubt),
    Cost is Own + Doubt,
    Parser:variant(Variant, _, Category-Bit, Places),
    (   Gap = trace(_)
    ->  Needs is Bit \/ 1
    ;   Needs = Bit
    ),
    numbered(Table, Category, d(Sign, Gap, Pending), State).

possible([], _, _, []).
possible([Want|Longer], Parser, Daughters, Wants) :-
    Want = _-Group,
    (   \+ Parser:ending(Group, Daughters)
    ->  Wants = Rest
    ;   Wants = [Want|Rest]
    ),
    possible(Longer, Parser, Daughters, Rest).

numbered(table(_, States, _, _), Category, Daughter, State) :-
    (   trie_lookup(States, Category-Daughter, State)
    ->  true
    ;   get_flag(critter_states, State),
        Next is State + 1,
        set_flag(critter_states, Next),
        assertz(state(State, Category, Daughter)),
        trie_insert(States, Category-Daughter, State)
    ).

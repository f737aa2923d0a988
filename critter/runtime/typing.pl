:- module(critter_typing,
          [ new_memo/2,                 % +Lexicon, -Memo
            settle/4,                   % +Checks, +Memo, -Pending, -Doubt
            tested/6,                   % ?Referent, +Allowed, +Wanted, +Memo, +Checks0, -Checks
            fits/3                      % +Lexicon, +Type, +Allowed
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Semantic type checking

A referent is referent(Node, Type, Attributes). Its type is an atom, `none` for an absent argument, a sorted list
for a coordination, or unbound while its phrase is still to come. A check that cannot be finished yet stays pending
in the edge, so that it also reaches controlled subjects and traces.

In analysis, one type stands for all the types and coordinations that no test and no schema tells apart. In
the same way, one pending check stands for all that ask the same of the types still to come.
*/

:- dynamic memo/2, first_of/3.

%!  new_memo(+Lexicon, -Memo) is det.
%   The verdicts remembered for one language.
new_memo(Lexicon, memo(Lexicon, Trie)) :-
    (   memo(Lexicon, Trie),
        trie_property(Trie, value_count(Count)),
        Count < 200 000
    ->  true
    ;   forall(retract(memo(Lexicon, Full)), trie_destroy(Full)),
        trie_new(Trie),
        assertz(memo(Lexicon, Trie))
    ).

%!  tested(?Referent, +Allowed:atom, +Wanted:boolean, +Memo, +Checks0:list, -Checks:list) is semidet.
%   Wanted says whether the referent's type fits Allowed, which joins types with bars. If the type is not known yet,
%   the test is added to the checks to make later.
tested(Referent, Allowed, Wanted, Memo, Checks0, Checks) :-
    (   nonvar(Referent),
        Referent = referent(_, Type, _),
        nonvar(Type)
    ->  verdict(Type-Allowed, Memo, Wanted),
        Checks = Checks0
    ;   Checks = [typed(Referent, Allowed, Wanted)|Checks0]
    ).

%!  settle(+Lists:list(list), +Memo, -Pending:list, -Doubt:integer) is semidet.
%   Fails if a check in one of the lists can no longer hold. Doubt sums the doubts of those that are finished.
settle(Lists, Memo, Pending, Doubt) :-
    settle([], Lists, Memo, Pending, 0, Doubt).

settle([], Lists, Memo, Pending, Doubt0, Doubt) :-
    (   Lists = [Checks|Others]
    ->  settle(Checks, Others, Memo, Pending, Doubt0, Doubt)
    ;   Pending = [],
        Doubt = Doubt0
    ).
settle([Check|Checks], Lists, Memo, Pending0, Doubt0, Doubt) :-
    check(Check, Memo, Pending0, Pending, Doubt0, Doubt1),
    settle(Checks, Lists, Memo, Pending, Doubt1, Doubt).

check(valid(Predicate, T1, T2, T3), Memo, Pending0, Pending, Doubt0, Doubt) :-
    verdict(valid(Predicate, T1, T2, T3), Memo, Verdict),
    (   integer(Verdict)
    ->  Pending0 = Pending,
        Doubt is Doubt0 + Verdict
    ;   Verdict = open(valid(Predicate, T1, T2, T3), Check),
        Pending0 = [Check|Pending],
        Doubt = Doubt0
    ).
check(test(Type, Allowed, Wanted), Memo, Pending0, Pending, Doubt, Doubt) :-
    (   var(Type)
    ->  Pending0 = [test(Type, Allowed, Wanted)|Pending]
    ;   verdict(Type-Allowed, Memo, Wanted),
        Pending0 = Pending
    ).
check(leaning(Value, Usual, Own), _, Pending0, Pending, Doubt0, Doubt) :-
    (   Value \= Usual
    ->  Pending0 = Pending,
        Doubt is Doubt0 + Own
    ;   Doubt = Doubt0,
        (   Value == Usual
        ->  Pending0 = Pending
        ;   Pending0 = [leaning(Value, Usual, Own)|Pending]
        )
    ).
check(union(Type, Parts), Memo, Pending0, Pending, Doubt, Doubt) :-
    (   ground(Parts)
    ->  verdict(union(Parts), Memo, Type),
        Pending0 = Pending
    ;   Pending0 = [union(Type, Parts)|Pending]
    ).
check(typed(referent(_, Type, _), Allowed, Wanted), Memo, Pending0, Pending, Doubt0, Doubt) :-
    check(test(Type, Allowed, Wanted), Memo, Pending0, Pending, Doubt0, Doubt).
check(unit(Own, Link), Memo, Pending0, Pending, Doubt0, Doubt) :-
    Link = link(referent(_, Type, _), referent(_, T1, _), referent(_, T2, _), referent(_, T3, _)),
    verdict(unit(Own), Memo, unit(Predicate, Typed)),
    (   Typed = as(Numbers)
    ->  argument_types(Numbers, types(T1, T2, T3), Parts),
        check(union(Type, Parts), Memo, Pending0, Pending1, Doubt0, _)
    ;   Typed = own(Type),
        Pending0 = Pending1
    ),
    check(valid(Predicate, T1, T2, T3), Memo, Pending1, Pending, Doubt0, Doubt).

argument_types([], _, []).
argument_types([Number|Numbers], Types, [Type|Rest]) :-
    arg(Number, Types, Type),
    argument_types(Numbers, Types, Rest).

verdict(Check, memo(Lexicon, Trie), Verdict) :-
    (   trie_lookup(Trie, Check, Known)
    ->  true
    ;   once(judge(Check, Lexicon, Known)),
        trie_insert(Trie, Check, Known)
    ),
    Verdict = Known.

judge(valid(_, T1, T2, T3), _, 0) :-
    T1-T2-T3 == none-none-none,
    !.
judge(valid(Predicate, T1, T2, T3), Lexicon, Verdict) :-
    ground(T1-T2-T3),
    (   admitting(Lexicon, valid(Predicate, T1, T2, T3), _, Doubt)
    ->  Verdict = Doubt
    ;   Verdict = no
    ).
judge(valid(Predicate, T1, T2, T3), Lexicon, Verdict) :-
    Check = valid(Predicate, T1, T2, T3),
    findall(Demands-Doubt, admitting(Lexicon, Check, Demands, Doubt), Schemas),
    (   Check \= valid(_, none, none, none)
    ->  Optional = false
    ;   Optional = true
    ),
    (   Schemas-Optional == []-false
    ->  Verdict = no
    ;   maplist(demand, [T1, T2, T3], [T1, T2, T3], Places),
        term_variables(Check, Open),
        variant_sha1(Places-Open-Schemas-Optional, Class),
        representative(Class, Lexicon, Open-Check, Open-Alike),
        Verdict = open(Check, Alike)
    ).
judge(Type-Set, Lexicon, Verdict) :-
    atomic_list_concat(Allowed, '|', Set),
    (   fits(Lexicon, Type, Allowed)
    ->  Verdict = true
    ;   Verdict = false
    ).
judge(unit(Own), Lexicon, unit(Predicate, Typed)) :-
    Lexicon:likeness(Own, _, Predicate),
    (   Lexicon:typed_as(Own, Numbers)
    ->  Typed = as(Numbers)
    ;   represented(Lexicon, [Own], Type),
        Typed = own(Type)
    ).
judge(union(Parts), Lexicon, Type) :-
    flatten(Parts, Flat),
    sort(Flat, Types),
    (   Types == [none]
    ->  Type = none
    ;   represented(Lexicon, Types, Type)
    ).

% Demands are what a schema still asks of the arguments whose types are not known.
admitting(Lexicon, valid(Predicate, T1, T2, T3), Demands, Doubt) :-
    Lexicon:schema(Predicate, Allowed1, Allowed2, Allowed3, Doubt),
    admits(Lexicon, T1, Allowed1),
    admits(Lexicon, T2, Allowed2),
    admits(Lexicon, T3, Allowed3),
    maplist(demand, [T1, T2, T3], [Allowed1, Allowed2, Allowed3], Demands).

demand(Type, Allowed, Demand) :-
    (   var(Type)
    ->  Demand = Allowed
    ;   Demand = met
    ).

represented(Lexicon, Types, Type) :-
    foldl(common_fits(Lexicon), Types, -1, Bits),
    (   Types = [Only]
    ->  representative(Bits, Lexicon, Only, Type)
    ;   representative(Bits, Lexicon, Types, Type)
    ).

% The first of its class to be met stands for it from then on. Which one that is changes no verdict.
representative(Class, Lexicon, Member, First) :-
    (   first_of(Class, Lexicon, Known)
    ->  First = Known
    ;   assertz(first_of(Class, Lexicon, Member)),
        First = Member
    ).

common_fits(Lexicon, Type, Bits0, Bits) :-
    (   Lexicon:likeness(Type, Own, _)
    ->  Bits is Bits0 /\ Own
    ;   Bits = 0
    ).

admits(Lexicon, Type, Allowed) :-
    (   \+ Type \= none
    ->  true
    ;   fits(Lexicon, Type, Allowed)
    ).

%!  fits(+Lexicon, +Type, +Allowed:list) is semidet.
%   Type, or each type of a coordination, lies below one of Allowed.
fits(Lexicon, Types, Allowed) :-
    is_list(Types),
    !,
    forall(member(Type, Types), fits(Lexicon, Type, Allowed)).
fits(Lexicon, Type, Allowed) :-
    member(Above, Allowed),
    Lexicon:isa(Type, Above),
    !.

:- module(critter_transfer,
          [ transfer/4,                 % +Program, +Source, +Refused, -Target
            has_attributes/3,           % +Wanted, +Attributes, -Others
            has_type/3,                 % +Lexicon, +Node, +Allowed
            nothing_marked/2            % +Attributes, +Marked
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_typing:fits/3).

/** <module> Transfer, from the root to the leaves

A source node is n(Id, Unit, Type, Attributes, Arguments, Modifiers). An argument may also be `none`, ref(Id, Type)
for a shared node, or up(Type) for the node that a modifier hangs from.

A target node is [Ids, Unit, Attributes, Arguments, Modifiers, Entries], where Ids are the source nodes that it
stands for and Entries the transfer entries that made it. An argument may also be 0 (absent), -1 (up) or an Id.
A source node that no entry translates becomes [[Id], "", [], [], [], []].
*/

%!  transfer(+Program, +Source, +Refused:list, -Target) is det.
%   Program is program(Module, Direction, SourceLexicon). The entries numbered in Refused are not used.
transfer(Program, Source, Refused, Target) :-
    fill(Source, Program-Refused, Target).

build(none, _, 0).
build(up, _, -1).
build(hole(Source), Context, Target) :-
    fill(Source, Context, Target).
build(new(Unit, Set, Arguments, Modifiers), Context, [[], Unit, Attributes, Built, Below, []]) :-
    attribute_pairs(Set, Attributes),
    build_all(Arguments, Context, Built),
    build_all(Modifiers, Context, Below).
build(changed(Set, Modifiers, hole(Source)), Context, Target) :-
    with_attributes(Source, Set, Changed),
    fill(Changed, Context, Inner),
    attribute_pairs(Set, Attributes),
    build_all(Modifiers, Context, Added),
    extend(Inner, [], []-Attributes, Added, [], Target).

% The entry that translates the node sees the attributes that it has been given.
with_attributes(n(Id, Unit, Type, Old, Arguments, Modifiers), Set, n(Id, Unit, Type, New, Arguments, Modifiers)) :-
    !,
    findall(Name-Value, (member(Name-Value, Old), \+ memberchk(Name-_, Set)), Kept),
    findall(Name-Value, (member(Name-Value, Set), Value \== open), Given),
    append(Kept, Given, New).
with_attributes(Reference, _, Reference).

fill(none, _, 0).
fill(up(_), _, -1).
fill(ref(Id, _), _, Id).
fill(n(Id, Unit, Type, Attributes, Arguments, Modifiers), Context, Target) :-
    Context = program(Module, Direction, Lexicon)-Refused,
    Source = n(Id, Unit, Type, Attributes, Arguments, Modifiers),
    findall(Found, indexed(Module, Direction, Source, Found), Unranked),
    sort(Unranked, Entries),
    (   member(entry(Rank, Entry, How), Entries),
        \+ memberchk(Entry, Refused),
        rewritten(How, Module:Rank, Lexicon, Source, also(Id, Others, Rest, Skeleton)),
        build(Skeleton, Context, Top),
        is_list(Top)
    ->  attribute_pairs(Others, Carried),
        fill_all(Rest, Context, Added),
        extend(Top, [Id], Carried-[], Added, [Entry], Target)
    ;   Target = [[Id], "", [], [], [], []]
    ).

% Entries with a variable at their root have an index of their own. Among the others, Prolog would copy each of them
% into the bucket of every unit.
indexed(Module, Direction, n(_, Unit, _, _, _, _), entry(Rank, Entry, How)) :-
    call(Module:Direction, Unit, Rank, Entry, How).
indexed(Module, Direction, n(_, _, _, Attributes, _, Modifiers), entry(Rank, Entry, How)) :-
    (   Key = []
    ;   member(_-Key, Attributes)
    ;   member(n(_, Key, _, _, _, _), Modifiers)
    ),
    Module:anywhere(Key, Direction, Rank, Entry, How).

rewritten(How, Module:Rank, Lexicon, Source, Result) :-
    (   How == rewrite
    ->  Module:rewrite(Rank, Lexicon, Source, Result)
    ;   Source = n(Id, _, _, Attributes, [One, Two, Three], Modifiers),
        Result = also(Id, Attributes, Modifiers, new(How, [], [hole(One), hole(Two), hole(Three)], []))
    ).

build_all([], _, []).
build_all([Skeleton|Skeletons], Context, [Target|Targets]) :-
    build(Skeleton, Context, Target),
    build_all(Skeletons, Context, Targets).

fill_all([], _, []).
fill_all([Source|Sources], Context, [Target|Targets]) :-
    fill(Source, Context, Target),
    fill_all(Sources, Context, Targets).

% Of two values for one attribute, the later holds.
extend([Ids0, Unit, Own, Arguments, Modifiers0, Entries0], MoreIds, Weaker-Stronger, Added, MoreEntries, Target) :-
    !,
    append(MoreIds, Ids0, Ids),
    append(Own, Stronger, Later),
    append(Weaker, Later, Attributes),
    append(Modifiers0, Added, Modifiers),
    append(MoreEntries, Entries0, Entries),
    Target = [Ids, Unit, Attributes, Arguments, Modifiers, Entries].
extend(Reference, _, _, [], _, Reference).

attribute_pairs([], []).
attribute_pairs([Name-Value|Attributes], [[NameText, ValueText]|Pairs]) :-
    atom_string(Name, NameText),
    atom_string(Value, ValueText),
    attribute_pairs(Attributes, Pairs).

%!  has_attributes(+Wanted:list(pair), +Attributes:list(pair), -Others:list(pair)) is semidet.
%   The value `open` is wanted of an attribute that the node lacks.
has_attributes([], Others, Others).
has_attributes([Name-Value|Wanted], Attributes, Others) :-
    (   selectchk(Name-Found, Attributes, Rest)
    ->  Found == Value
    ;   Value == open,
        Rest = Attributes
    ),
    has_attributes(Wanted, Rest, Others).

%!  has_type(+Lexicon, +Node, +Allowed:list) is semidet.
has_type(Lexicon, Node, Allowed) :-
    node_type(Node, Type),
    fits(Lexicon, Type, Allowed).

node_type(n(_, _, Type, _, _, _), Type).
node_type(ref(_, Type), Type).
node_type(up(Type), Type).

%!  nothing_marked(+Attributes:list(pair), +Marked:list) is semidet.
%   None of the attributes is one whose loss would change the meaning.
nothing_marked(Attributes, Marked) :-
    \+ ( member(Name-_, Attributes),
         memberchk(Name, Marked)
       ).

:- module(critter_dependents,
          [ built/4,                    % +Shelf, ?Node, +Context, ?Edge
            modifying/4,                % +Shelf, +Cover, +Context, ?Edge
            modifier/4,                 % +Unit, ?Link, +Context, -Bit
            express/4,                  % +Conditions, +Context, +Cover0, -Cover
            disorder/4,                 % ?Earlier, ?Later, +Scale, -Count
            shared/2,                   % +Sign, +Context
            on_demand/1                 % +Context
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_typing:tested/6).

/** <module> What a rule of the generator asks about the rest of the meaning

Context is context(Memo, Phrases, Marks, Links, Shared, Mode, Modifiers):
  - Phrases has an argument for each node, bound once the node is finished. It is then a term with a shelf of
    complete phrases for each category. They stay on the stack, where a rule unifies with them without copying them.
  - Marks has a list of Attribute-Bit for each node.
  - Links holds modifier(Unit, Link, Bit) for each node that hangs by an inverse arc.
  - Shared lists the nodes that are expressed in more than one place.
  - Mode is as in critter_generation.
  - Modifiers holds Bit-Shelves for each modifier of the node in hand.
*/

%!  built(+Shelf, ?Node, +Context, ?Edge) is nondet.
%   A complete phrase of a node that is finished.
built(Shelf, Node, context(_, Phrases, _, _, _, _, _), Edge) :-
    arg(Node, Phrases, Shelves),
    nonvar(Shelves),
    arg(Shelf, Shelves, [First|Others]),
    among(Others, First, Edge).

among([], Edge, Edge).
among([Next|Others], First, Edge) :-
    (   Edge = First
    ;   among(Others, Next, Edge)
    ).

%!  modifying(+Shelf, +Cover, +Context, ?Edge) is nondet.
%   A complete phrase of a modifier of the node in hand, one that Cover lacks.
modifying(Shelf, Cover, context(_, _, _, _, _, _, [Modifier|Modifiers]), Edge) :-
    among(Modifiers, Modifier, Bit-Shelves),
    Cover /\ Bit =:= 0,
    arg(Shelf, Shelves, [First|Others]),
    among(Others, First, Edge).

%!  modifier(+Unit, ?Link, +Context, -Bit) is nondet.
%   A node of the meaning that hangs by an inverse arc.
modifier(Unit, Link, context(_, _, _, [First|Others], _, _, _), Bit) :-
    among(Others, First, modifier(Unit, Link, Bit)).

%!  express(+Conditions, +Context, +Cover0, -Cover) is semidet.
%   Checks the type tests of a list, and adds the bit of each Referent-Attribute that is expressed.
express([], _, Cover, Cover).
express([Condition|Conditions], Context, Cover0, Cover) :-
    condition(Condition, Context, Cover0, Cover1),
    express(Conditions, Context, Cover1, Cover).

condition(referent(Node, _, _)-Attribute, context(_, _, Marks, _, _, _, _), Cover0, Cover) :-
    (   integer(Node),
        arg(Node, Marks, Own),
        memberchk(Attribute-Bit, Own)
    ->  Cover0 /\ Bit =:= 0,
        Cover is Cover0 \/ Bit
    ;   Cover = Cover0
    ).
condition(typed(Referent, Allowed, Wanted), context(Memo, _, _, _, _, _, _), Cover, Cover) :-
    tested(Referent, Allowed, Wanted, Memo, [], _).

%!  disorder(?Earlier, ?Later, +Scale:list, -Count) is det.
%   Count is 1 if Later stands before Earlier on the scale, else 0.
disorder(Earlier, Later, Scale, Count) :-
    (   ground(Earlier-Later),
        append(_, [Later|Above], Scale),
        memberchk(Earlier, Above)
    ->  Count = 1
    ;   Count = 0
    ).

%!  shared(+Sign, +Context) is semidet.
%   The sign can be a trace: its node is expressed elsewhere too.
shared(Sign, context(memo(Lexicon, _), _, _, _, Shared, _, _)) :-
    Lexicon:referent_of(Sign, referent(Node, _, _)),
    \+ \+ memberchk(Node, Shared).

%!  on_demand(+Context) is semidet.
%   Some phrases are built only when a rule asks for them.
on_demand(context(_, _, _, _, _, Mode, _)) :-
    Mode \== eager.

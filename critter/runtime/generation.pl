:- module(critter_generation,
          [ generate/5,                 % +Grammar, +Nodes, +Goal, +Limits, -Result
            built/3,                    % +Category, ?Node, ?Edge
            express/3,                  % +Conditions, +Cover0, -Cover
            modifier/3,                 % +Unit, ?Link, -Bit
            disorder/4,                 % ?Earlier, ?Later, +Scale, -Count
            eager/0,
            shared/1                    % +Sign
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_forest:new_forest/1).
:- import(critter_forest:add_way/4).
:- import(critter_forest:cheapest_way/3).
:- import(critter_forest:derivations/4).
:- import(critter_forest:merged/3).
:- import(critter_typing:fits/3).

/** <module> The generator

Nodes are taken from the leaves up. Each starts from its words, or from the rules that introduce its unit, and
climbs through the rules that it heads. An edge records what it expresses as a set of bits, one for each node and
one for each marked attribute, so nothing is said twice and the result says everything. Edges with the same
category, features and bits are packed into one, so the orders of modifiers are not multiplied out.

Grammar is grammar(Lexicon, Generator). A node is node(Number, Unit, Type, Values, Arguments, Marks, Bits, Words, Role):
  - Values numbers each attribute's value, -1 if it is open, and Marks holds Attribute-Bit;
  - Bits is bits(Own, Marks, Modifiers, fronted(Modifiers, Marks)), the last for marks that a modifier leaves to
    the phrase around it;
  - Role is role(Kind, Useless, Need): `modifier`, `shared` or `plain`; the categories that could not serve there;
    and `phrase` if the node must have a phrase of its own, else `none`.

Limits is limits(Wordings, Beam), where Beam is narrow(Width), wide(Width) or `none`. With `none` the search is
complete: nothing is pruned, anticipated or left until it is demanded.
*/

:- dynamic mark/3, shared_node/1, lexicon/1, eager/0.

%!  eager is semidet.
%   The search is complete, so the rules that wait for a demand apply like any other.

%!  generate(+Grammar, +Nodes:list, +Goal, +Limits, -Result) is det.
%   Goal is goal(Category, AllBits). Result is [Wordings, Unexpressed]: each wording is [Cost, Tree], and
%   Unexpressed lists the first node that lacks the phrase it needs, where the search stops.
generate(Grammar, Nodes, goal(Start, All), Limits, [Wordings, Unexpressed]) :-
    Grammar = grammar(_, Generator),
    Limits = limits(Count, _),
    prepare(Grammar, Nodes, Limits, Links, Governed),
    new_forest(Forest),
    build_nodes(Nodes, Links, job(Grammar, Limits, Governed, Forest), 0, [], Edges, Unexpressed),
    findall(Cost-How,
            ( member(Category-Edge, Edges),
              Generator:finish(Category, Start, Edge, Cost-c(_, _, none, All, How))
            ),
            Ways),
    derivations(Forest, Ways, Count, Trees),
    findall([Cost, Wording], (member(Cost-Tree, Trees), report(Tree, Wording)), Wordings).

report(literal, []).
report(word(Word, Cell, Node), [-1, Word, Cell, Node]).
report(rule(Variant, Choices, Trees), [Variant, Parts, Branches]) :-
    maplist(branch, Choices, Branches),
    maplist(report, Trees, Parts).

% A choice within a branch that was not taken is never made.
branch(Choice, Branch) :-
    (   integer(Choice)
    ->  Branch = Choice
    ;   Branch = -1
    ).

prepare(grammar(Lexicon, _), Nodes, Limits, Links, Governed) :-
    maplist(retractall, [mark(_, _, _), shared_node(_), lexicon(_), eager]),
    (   Limits = limits(_, none)
    ->  assertz(eager)
    ;   true
    ),
    assertz(lexicon(Lexicon)),
    maplist(referent(Lexicon), Nodes, List),
    Referents =.. [referents|List],
    foldl(declare(Referents), Nodes, Links, Modifiers, []),
    b_setval(critter_modifiers, Modifiers),
    b_setval(critter_built, built{}),
    foldl(governed_marks(Lexicon), Nodes, Links, 0, Governed).

% Edges are the complete phrases of the last node, as Category-e(Sign, Gap, Cover, Cost, Number).
build_nodes([], [], _, _, Edges, Edges, []).
build_nodes([Node|Nodes], [Link|Links], Job, Edge0, _, Edges, Unexpressed) :-
    Node = node(Number, _, _, _, _, _, _, _, role(_, _, Need)),
    build_node(Job, Node, Link, Own, Edge0, Edge),
    (   Own == [],
        Need == phrase
    ->  Edges = [],
        Unexpressed = [Number]
    ;   keep(Number, Own),
        build_nodes(Nodes, Links, Job, Edge, Own, Edges, Unexpressed)
    ).

% Phrases stay on the stack, where a rule can unify with them without copying them.
keep(Node, Edges) :-
    keysort(Edges, Sorted),
    group_pairs_by_key(Sorted, Groups),
    b_getval(critter_built, Built0),
    foldl(keep_group(Node), Groups, Built0, Built),
    b_setval(critter_built, Built).

keep_group(Node, Category-Edges, Built0, Built) :-
    (   get_dict(Category, Built0, Earlier)
    ->  append(Earlier, [Node-Edges], All)
    ;   All = [Node-Edges]
    ),
    put_dict(Category, Built0, All, Built).

%!  built(+Category, ?Node, ?Edge) is nondet.
%   A complete phrase of a node that is finished.
built(Category, Node, Edge) :-
    b_getval(critter_built, Built),
    get_dict(Category, Built, Nodes),
    (   var(Node)
    ->  member(Node-Edges, Nodes)
    ;   memberchk(Node-Edges, Nodes)
    ),
    member(Edge, Edges).

% A rule is tried on a node's phrases only if all its cues hold there.
cues(Generator, Node, Cues) :-
    findall(Bit, (Generator:cue(Cue, Bit), once(holds(Cue, Node))), Bits),
    sum_list(Bits, Cues).

holds(eager, _) :-
    eager.
holds(shared, _) :-
    shared_node(_).
holds(useful(Category), node(_, _, _, _, _, _, _, _, role(_, Useless, _))) :-
    \+ memberchk(Category, Useless).
holds(modifier(Unit), node(Number, _, _, _, _, _, _, _, _)) :-
    modifier(Unit, Link, _),
    arg(_, Link, referent(Number, _, _)).
holds(below, node(_, _, _, _, Arguments, _, bits(_, _, Modifiers, _), _, _)) :-
    Arguments-Modifiers \== [0, 0, 0]-0.
holds(built(Category), Node) :-
    holds(below, Node),
    b_getval(critter_built, Built),
    get_dict(Category, Built, _).

% A word may express an attribute of its argument, as a raising verb does the tense of its infinitive.
governed_marks(Lexicon, node(Number, _, _, _, _, _, _, Words, _), Link, Bits0, Bits) :-
    findall(Bit,
            ( member(word(_, Stem, _, _), Words),
              Lexicon:stem(Stem, _, _, Link, _, [Mark|Marks]),
              member(Referent-Attribute, [Mark|Marks]),
              arg(1, Referent, Other),
              integer(Other),
              Other \== Number,
              mark(Other, Attribute, Bit)
            ),
            Found),
    foldl(add_bit, Found, Bits0, Bits).

add_bit(Bit, Bits0, Bits) :-
    Bits is Bits0 \/ Bit.

referent(Lexicon, node(Number, _, Type, Values, _, _, _, _, _), referent(Number, Type, Attributes)) :-
    foldl(attribute(Lexicon), Values, Terms, 0, _),
    compound_name_arguments(Attributes, attributes, Terms).

attribute(Lexicon, Value, Term, Place, Next) :-
    Next is Place + 1,
    (   Value < 0
    ->  true
    ;   once(Lexicon:attribute_value(Place, Value, Term))
    ).

declare(Referents, Node, Link, Modifiers0, Modifiers) :-
    Node = node(Number, Unit, _, _, Arguments, Marks, bits(Own, _, _, _), _, role(Role, _, _)),
    maplist(argument(Referents), [Number|Arguments], Linked),
    Link =.. [link|Linked],
    forall(member(Attribute-Bit, Marks), assertz(mark(Number, Attribute, Bit))),
    (   Role == modifier
    ->  Modifiers0 = [modifier(Unit, Link, Own)|Modifiers]
    ;   Modifiers0 = Modifiers
    ),
    (   Role == shared
    ->  assertz(shared_node(Number))
    ;   true
    ).

argument(Referents, Number, Referent) :-
    (   Number == 0
    ->  Referent = referent(0, none, _)
    ;   arg(Number, Referents, Referent)
    ).

build_node(job(Grammar, limits(Count, Beam), Governed, Forest), Node, Link, Edges, Edge0, Edge) :-
    Node = node(_, _, _, _, _, _, bits(_, AllMarks, Modifiers, Fronted), _, role(_, Useless, _)),
    Marks is AllMarks /\ \Governed,
    Grammar = grammar(_, Generator),
    findall(Candidate, seed(Grammar, Node, Link, Candidate), Seeds),
    cues(Generator, Node, Cues),
    Fronted = fronted(_, FrontMarks),
    Needed is Marks \/ Modifiers \/ FrontMarks,
    (   Beam = narrow(_),
        Marks =\= 0,
        Modifiers =\= 0
    ->  promising(Seeds, search(Generator-Cues, Marks, barred(Modifiers), 1, Beam, Forest, Useless), Edge0, Edge1, Chosen)
    ;   Chosen = Seeds,
        Edge1 = Edge0
    ),
    search(Chosen, search(Generator-Cues, Needed, free(Modifiers, Fronted), Count, Beam, Forest, Useless), Edge1, Edge, Edges).

search(Seeds, Search, Edge0, Edge, Edges) :-
    keysort(Seeds, Agenda),
    functor(Kinds, kinds, 61),
    agenda(Agenda, Kinds, Search, Edge0, Edge, Edges).

% A rehearsal without the modifiers shows which words and forms lead to a complete phrase. Only those go on to be
% combined with every subset of the modifiers.
promising(Seeds, Rehearsal, Edge0, Edge, Chosen) :-
    search(Seeds, Rehearsal, Edge0, Edge, Edges),
    arg(6, Rehearsal, Forest),
    findall(Word,
            ( member(Category-e(_, _, Cover, Cost, Complete), Edges),
              memberchk(Category-e(_, _, Cover, Least, _), Edges),
              Cost < Least + 4,
              head_word(Forest, Complete, Edge0, Word)
            ),
            Words),
    include(is_among(Words), Seeds, Chosen).

head_word(Forest, Edge, Earlier, Word) :-
    cheapest_way(Forest, Edge, How),
    (   How = rule(_, _, Parts)
    ->  member(Part, Parts),
        integer(Part),
        Part > Earlier,
        head_word(Forest, Part, Earlier, Word)
    ;   Word = How
    ).

is_among(Words, _-c(_, _, _, _, How)) :-
    (   How = word(_, _, _)
    ->  memberchk(How, Words)
    ;   true
    ).

seed(grammar(Lexicon, Generator), node(Number, _, _, _, _, _, bits(Own, _, _, _), Words, _), Link, Cost-Candidate) :-
    member(word(Word, Stem, Cells, Avoid), Words),
    Lexicon:stem(Stem, Category, Sign, Link, Tests, Marks),
    anticipate(Generator, Category, Sign),
    member(Cell, Cells),
    Lexicon:cell(Cell, Category, Sign, CellTests, CellMarks, _, CellAvoid),
    express([Tests, Marks, CellTests, CellMarks], Own, Cover),
    Cost is Avoid + CellAvoid,
    Candidate = c(Category, Sign, none, Cover, word(Word, Cell, Number)).
seed(grammar(_, Generator), node(_, Unit, _, _, _, _, bits(Own, _, _, _), _, _), Link, Cost-Candidate) :-
    Generator:introduce(Unit, Link, Cost-c(Category, Sign, Gap, Below, How)),
    Cover is Below \/ Own,
    Candidate = c(Category, Sign, Gap, Cover, How).

anticipate(Generator, Category, Sign) :-
    (   \+ eager,
        Generator:anticipation(Category, Sign, Referent, Value, Phrase, PhraseSign),
        compound(Referent),
        arg(1, Referent, Node),
        integer(Node),
        findall(Value, built(Phrase, Node, e(PhraseSign, _, _, _, _)), Values),
        Values \== []
    ->  sort(Values, Sorted),
        distinct_variant(Sorted, Value)
    ;   true
    ).

distinct_variant([Value|Values], Chosen) :-
    (   Chosen = Value
    ;   exclude(=@=(Value), Values, Others),
        distinct_variant(Others, Chosen)
    ).

% Kinds holds kind(Cover, Category, GapKind, Least, Seen) for the phrases that say the same in the same category,
% in open lists that are hashed by the cover.
agenda([], _, _, Number, Number, []).
agenda([Cost-c(Category, Sign, Gap, Cover, How)|Agenda], Kinds, Search, Number0, Number, Edges) :-
    Search = search(Rules, Needed, Modifiers, Count, Beam, Forest, Useless),
    functor(Gap, GapKind, _),
    Place is Cover mod 61 + 1,
    arg(Place, Kinds, Alike),
    memberchk(kind(Cover, Category, GapKind, Least, Slot), Alike),
    (   var(Least)
    ->  Least = Cost,
        Slot = seen([])
    ;   true
    ),
    New is Number0 + 1,
    (   (   memberchk(Category, Useless)
        ;   beyond_beam(Beam, Cost, Least, Cover, Needed)
        )
    ->  agenda(Agenda, Kinds, Search, Number0, Number, Edges)
    ;   arg(1, Slot, Seen0),
        packed(Sign-Gap, Seen0, New, Packed, Seen),
        (   Packed == New
        ->  setarg(1, Slot, Seen),
            add_way(Forest, New, Cost, How),
            Edge = e(Sign, Gap, Cover, Cost, New),
            (   Cover /\ Needed =:= Needed
            ->  Edges = [Category-Edge|More]
            ;   Edges = More
            ),
            findall(Candidate, climb(Modifiers, Rules, Category, Edge, Candidate), Candidates),
            merged(Candidates, Agenda, Next),
            agenda(Next, Kinds, Search, New, Number, More)
        ;   (   Count > 1
            ->  add_way(Forest, Packed, Cost, How)
            ;   true
            ),
            agenda(Agenda, Kinds, Search, Number0, Number, Edges)
        )
    ).

% Edge is the edge already seen with a variant of Key, or else New, which Seen then records. Where two
% hashes collide an edge may be left unpacked, which costs only time.
packed(Key, Seen0, New, Edge, Seen) :-
    variant_hash(Key, Hash),
    (   memberchk(seen(Hash, Earlier, Edge), Seen0),
        Earlier =@= Key
    ->  Seen = Seen0
    ;   Edge = New,
        Seen = [seen(Hash, Key, New)|Seen0]
    ).

% The first phrase of its kind is the cheapest, and sets the beam for the rest. A narrow beam is half as wide for
% phrases that still lack something.
beyond_beam(wide(Width), Cost, Least, _, _) :-
    Cost > Least + Width.
beyond_beam(narrow(Width), Cost, Least, Cover, Needed) :-
    (   Cover /\ Needed =:= Needed
    ->  Cost > Least + Width
    ;   Cost > Least + Width // 2
    ).

% Modifiers are listed from the innermost out. Passing over one costs a little, and a node with many may pass
% over only one at a time, which keeps their subsets few. A fronted modifier must be placed as such.
climb(barred(Modifiers), Generator-Cues, Category, Edge, Cost-Candidate) :-
    Generator:climb(Category, Edge, Cues, Cost-Candidate),
    arg(4, Candidate, After),
    After /\ Modifiers =:= 0.
climb(free(Modifiers, fronted(Fronted, FrontMarks)), Generator-Cues, Category, Edge, Cost-Candidate) :-
    Generator:climb(Category, Edge, Cues, Own-Candidate),
    arg(3, Edge, Before),
    arg(4, Candidate, After),
    New is After /\ \Before /\ Modifiers,
    (   New =:= 0
    ->  Cost = Own
    ;   popcount(After /\ Fronted) =< popcount(After /\ FrontMarks),
        (   New /\ Fronted =:= 0
        ->  Peers is Modifiers /\ \Fronted
        ;   Peers = Fronted
        ),
        Skipped is popcount(Peers /\ \After /\ ((1 << msb(New)) - 1)),
        (   popcount(Modifiers /\ \Fronted) > 4
        ->  Skipped =< 1
        ;   true
        ),
        Cost is Own + Skipped
    ).

%!  express(+Conditions:list, +Cover0, -Cover) is semidet.
%   Checks the type tests in nested lists, and adds the bit of each Referent-Attribute that is expressed.
express([], Cover, Cover).
express([Condition|Conditions], Cover0, Cover) :-
    (   Condition == []
    ->  express(Conditions, Cover0, Cover)
    ;   condition(Condition, Cover0, Cover1),
        express(Conditions, Cover1, Cover)
    ).

condition([Condition|Conditions], Cover0, Cover) :-
    express([Condition|Conditions], Cover0, Cover).
condition(Referent-Attribute, Cover0, Cover) :-
    arg(1, Referent, Node),
    (   integer(Node),
        mark(Node, Attribute, Bit)
    ->  Cover0 /\ Bit =:= 0,
        Cover is Cover0 \/ Bit
    ;   Cover = Cover0
    ).
condition(is(Referent, Allowed), Cover, Cover) :-
    (   known_type(Referent, Type)
    ->  lexicon(Lexicon),
        fits(Lexicon, Type, Allowed)
    ;   true
    ).
condition(is_not(Referent, Allowed), Cover, Cover) :-
    \+ ( known_type(Referent, Type),
         lexicon(Lexicon),
         fits(Lexicon, Type, Allowed)
       ).

known_type(Referent, Type) :-
    nonvar(Referent),
    arg(2, Referent, Type),
    nonvar(Type).

%!  modifier(+Unit, ?Link, -Bit) is nondet.
%   A node of the meaning that hangs by an inverse arc.
modifier(Unit, Link, Bit) :-
    b_getval(critter_modifiers, Modifiers),
    member(modifier(Unit, Link, Bit), Modifiers).

%!  disorder(?Earlier, ?Later, +Scale:list, -Count) is det.
%   Count is 1 if Later stands before Earlier on the scale, else 0.
disorder(Earlier, Later, Scale, Count) :-
    (   ground(Earlier-Later),
        append(_, [Later|Above], Scale),
        memberchk(Earlier, Above)
    ->  Count = 1
    ;   Count = 0
    ).

%!  shared(+Sign) is semidet.
%   The sign can be a trace: its node is expressed elsewhere too.
shared(Sign) :-
    lexicon(Lexicon),
    Lexicon:referent_of(Sign, referent(Node, _, _)),
    \+ \+ shared_node(Node).

:- multifile system:term_expansion/2.

system:term_expansion(critter_function_word(Lexicon, Word, Stem, Cell, Avoid), Clause) :-
    Lexicon:stem(Stem, Category, Sign, _, Tests, Marks),
    Lexicon:cell(Cell, Category, Sign, CellTests, CellMarks, _, CellAvoid),
    Cost is Avoid + CellAvoid,
    append([Tests, Marks, CellTests, CellMarks], Conditions),
    Clause = function_word(Category, e(Sign, none, _, Cost, word(Word, Cell, 0)), Conditions).

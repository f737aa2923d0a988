:- module(critter_prospects,
          [ has_prospects/5             % +Generator, +Memo, +Category, +Sign, +Lacking
          ]).
:- set_prolog_flag(optimise, true).
:- import(critter_forest:new_forest/1).
:- import(critter_climbing:search/5).

/** <module> Which forms of a word can still come to express its attributes

A participle is of no use to a node whose tense no auxiliary gives to a participle. To find that out, the outline of
its sign climbs alone: its simple features and its attributes, with no arguments and no modifiers. An outline holds
nothing of the sentence, so the verdict is remembered.
*/

%!  has_prospects(+Generator, +Memo, +Category, +Sign, +Lacking:list(atom)) is semidet.
%   Rules and function words can express the attributes that are lacking.
has_prospects(Generator, Memo, Category, Sign, Lacking) :-
    Memo = memo(Lexicon, Trie),
    Lexicon:outline_of(Sign, Outline),
    Key = prospects(Generator, Category, Lacking, Outline),
    (   trie_lookup(Trie, Key, Verdict)
    ->  true
    ;   (   \+ climbs_alone(Generator, Memo, Category, Outline, Lacking)
        ->  Verdict = false
        ;   Verdict = true
        ),
        trie_insert(Trie, Key, Verdict)
    ),
    Verdict == true.

climbs_alone(Generator, Memo, Category, Outline, Lacking) :-
    foldl(mark, Lacking, Marks, 1, Next),
    Needed is Next - 1,
    Context = context(Memo, phrases(_), marks(Marks), [], [], lazy, []),
    new_forest(Forest),
    Rules = rules(Generator, -1, 0, Context),
    Search = search(Rules, Needed, none, limits(1, 500, wide(1000)), Forest, none),
    % A climb too long to finish rules nothing out.
    catch(search([0-c(Category, Outline, none, 0, word)], Search, 0-0, _, [_|_]),
          error(resource_error(steps), _),
          true).

mark(Attribute, Attribute-Bit, Bit, Next) :-
    Next is Bit << 1.

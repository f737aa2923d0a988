:- module(critter_solutions,
          [ collecting/2                % +Goal, -Expansion
          ]).

/** <module> A quicker findall/3 for the innermost loops

Most goals there fail at once, and findall/3 then takes longer than they do, to guard against an exception. The only
exception that these goals can raise is a full stack, which ends the request.
*/

%!  collecting(+Goal, -Expansion) is semidet.
%   Expands solutions(Template, Goal, List), which means the same as findall/3. Its parts are not documented, so they
%   are used only in the releases whose source has been read.
collecting(solutions(Template, Goal, List), Expansion) :-
    current_prolog_flag(version, Version),
    (   memberchk(Version, [90004, 90209])
    ->  Expansion = ( '$new_findall_bag',
                      (   Goal,
                          '$add_findall_bag'(Template)
                      ;   '$collect_findall_bag'(List, []),
                          '$destroy_findall_bag'
                      )
                    )
    ;   Expansion = findall(Template, Goal, List)
    ).

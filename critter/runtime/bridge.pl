:- module(critter_bridge,
          [ answer/2                    % +Request, -Reply
          ]).

/** <module> The one predicate that Python calls

Requests hold numbers and the grammar's own names, never a word of the text being translated.
*/

%!  answer(+Request:string, -Reply:string) is det.
%   Request reads as request(Goal, Result, Inferences). Reply is JSON: ["ok", Result], ["limit"] once the
%   inferences are spent, or ["error", MessageCodes].
answer(Request, Reply) :-
    catch(outcome(Request, Outcome), Error, error_outcome(Error, Outcome)),
    format(string(Reply), "~W", [Outcome, [quoted(true)]]).

outcome(Request, Outcome) :-
    term_string(request(Goal, Result, Inferences), Request),
    (   limited(Goal, Inferences, Status)
    ->  (   Status == inference_limit_exceeded
        ->  Outcome = ["limit"]
        ;   Outcome = ["ok", Result]
        )
    ;   Outcome = ["error", `the goal failed`]
    ).

% Counting inferences slows every call, so a goal that counts its own steps goes without.
limited(Goal, none, true) :-
    !,
    call(Goal).
limited(Goal, Inferences, Status) :-
    call_with_inference_limit(Goal, Inferences, Status).

error_outcome(error(resource_error(_), _), ["limit"]) :-
    !.
error_outcome(Error, ["error", Codes]) :-
    format(codes(Codes), "~W", [Error, [max_depth(12)]]).

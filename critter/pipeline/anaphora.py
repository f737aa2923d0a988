"""Gives a pro-form such as 'ceux' the unit of the noun that it stands for."""

from collections.abc import Sequence

from critter.semantics.graph import Meaning, Typing


def resolve(words: Sequence[tuple[Meaning, int | None]], typing: Typing) -> None:
    """`words` pairs each word's node, from left to right, with a number that is equal where words agree.
    A pro-form that a rule introduced has None there.

    The other language may give the noun another number or gender, so the pro-form cannot simply be translated.
    It is resolved only where one earlier noun fits, and otherwise stays a pro-form.
    """
    ontology = typing.ontology
    marked = {name for name, attribute in ontology.attributes.items() if attribute.default}
    for place, (node, agreement) in enumerate(words):
        if node.unit not in ontology.pro_forms:
            continue
        if agreement is None:
            _repeat(node, [earlier for earlier, _ in words[:place]], typing)
            continue
        arguments = {number: typing.of(argument) for number, argument in node.arguments.items()}
        antecedents = {
            earlier.unit: earlier
            for earlier, other in words[:place]
            if other == agreement != 0 and earlier.unit not in ontology.units
            if ontology.fits(typing.of(earlier), ontology.pro_forms[node.unit])
            if not arguments or ontology.validating_schema(typing.unit_types[earlier.unit], arguments)
            if all(_admits(predicate, node, earlier, typing) for predicate, _ in words)
        }
        if arguments and antecedents:
            antecedents = _least_doubtful(antecedents, node.arguments, typing)
        # What it is compared with is the likeliest antecedent, then a subject: the only safe one for a bare pronoun.
        compared = {a for other, _ in words if node in other.arguments.values() for a in other.arguments.values()}
        beside = {unit: noun for unit, noun in antecedents.items() if noun in compared}
        subjects = {unit: noun for unit, noun in antecedents.items() if _is_subject(noun, words, marked)}
        is_qualified = node.arguments or node.modifiers
        antecedents = (beside or subjects or antecedents) if is_qualified else subjects
        if len(antecedents) == 1:
            node.unit, antecedent = antecedents.popitem()
            node.attributes = {
                name: value
                for name, value in node.attributes.items()
                if name in antecedent.attributes or name in marked
            }


def _least_doubtful(nouns: dict[str, Meaning], arguments: dict[int, Meaning], typing: Typing) -> dict[str, Meaning]:
    """The nouns that take the pro-form's arguments most readily."""
    doubts = {unit: typing.doubt(Meaning(unit, {}, arguments)) for unit in nouns}
    return {unit: noun for unit, noun in nouns.items() if doubts[unit] == min(doubts.values())}


def _admits(predicate: Meaning, pro_form: Meaning, noun: Meaning, typing: Typing) -> bool:
    """Whether a predicate takes the noun in the pro-form's place, and as readily if the pro-form is a bare pronoun."""
    if pro_form not in predicate.arguments.values():
        return True
    arguments = {
        n: typing.of(noun if argument is pro_form else argument) for n, argument in predicate.arguments.items()
    }
    schema = typing.ontology.validating_schema(typing.unit_types[predicate.unit], arguments)
    is_bare = not pro_form.arguments and not pro_form.modifiers
    return schema is not None and (not is_bare or schema.doubt <= typing.doubt(predicate))


def _is_subject(noun: Meaning, words: Sequence[tuple[Meaning, int | None]], marked: set[str]) -> bool:
    """Whether it is the first argument present of a clause: a node with marked attributes, such as a tense."""
    clauses = (node for node, _ in words if node.arguments and marked & node.attributes.keys())
    return any(node.arguments[min(node.arguments)] is noun and node not in noun.modifiers for node in clauses)


def _repeat(node: Meaning, earlier: list[Meaning], typing: Typing) -> None:
    """An elided predicate is the last one before it of the right type, in the same tense."""
    allowed = typing.ontology.pro_forms[node.unit]
    for antecedent in reversed(earlier):
        if antecedent.unit not in typing.ontology.units and typing.ontology.fits(typing.of(antecedent), allowed):
            node.unit, node.attributes = antecedent.unit, antecedent.attributes | node.attributes
            return

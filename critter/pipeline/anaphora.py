"""Gives a pro-form such as 'ceux' the unit of the noun that it stands for."""

from collections.abc import Sequence

from critter.semantics.graph import Meaning, Typing


def resolve(words: Sequence[tuple[Meaning, int]], typing: Typing) -> None:
    """`words` pairs each word's node, from left to right, with a number that is equal where words agree.

    The other language may give the noun another number or gender, so the pro-form cannot simply be translated.
    It is resolved only where one earlier noun fits, and otherwise stays a pro-form.
    """
    ontology = typing.ontology
    for place, (node, agreement) in enumerate(words):
        if node.unit not in ontology.pro_forms or not agreement:
            continue
        arguments = {number: typing.of(argument) for number, argument in node.arguments.items()}
        antecedents = {
            earlier.unit: earlier
            for earlier, other in words[:place]
            if other == agreement and earlier.unit not in ontology.units
            if ontology.fits(typing.of(earlier), ontology.pro_forms[node.unit])
            if not arguments or ontology.validating_schema(typing.unit_types[earlier.unit], arguments)
        }
        if len(antecedents) == 1:
            node.unit, antecedent = antecedents.popitem()
            node.attributes = {
                name: value
                for name, value in node.attributes.items()
                if name in antecedent.attributes or ontology.attributes[name].default
            }

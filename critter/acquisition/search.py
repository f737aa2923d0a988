"""Finds entries by what they hold."""

from critter.acquisition.draft import Sense, Vocabulary
from critter.acquisition.expansion import ancestry, cases, expand
from critter.errors import InputError
from critter.lkb.hierarchy import suggestion


def inherits_from(vocabulary: Vocabulary, sense: Sense, name: str) -> bool:
    """`name` is a psort, a unit or a lemma, at any distance above the entry."""
    above = ancestry(vocabulary, sense.entry)
    return name in above or any(unit in vocabulary.by_unit and vocabulary.by_unit[unit].lemma == name for unit in above)


def check_path(vocabularies: list[Vocabulary], path: str, wanted: str) -> None:
    features = {name for v in vocabularies for name in (*v.hierarchy.introducer, *v.profile.slots.values())}
    for step in path.split("."):
        if step not in features:
            raise InputError(f"'{step}' is not a feature{suggestion(step, features)}")
    if not wanted:
        raise InputError(f"say what is wanted at '{path}', as in {path}=VALUE.")


def holds_at(vocabulary: Vocabulary, sense: Sense, path: str, wanted: str) -> bool:
    """Whether the path has this value, or this type or one below. At an argument: whether the type may fill it."""
    if wanted in vocabulary.source.ontology.ancestors:
        for case in cases(vocabulary, sense.entry, sense.type):
            if path in (case.slot, case.argument):
                ontology = vocabulary.source.ontology
                tests = ((ontology.expand(test.types, test.position), test.negated) for test in case.restrictions)
                passes = all(ontology.fits((wanted,), types) != negated for types, negated in tests)
                return passes and ontology.fits((wanted,), case.types)
    node = expand(vocabulary, sense.entry).root.at(tuple(path.split(".")))
    if node is None:
        return False
    return wanted in (node.values or ()) or wanted in vocabulary.hierarchy.ancestors[node.type]

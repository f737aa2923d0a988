"""The features of each category that some rule above it reads. An edge keeps no others, so more edges are packed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from critter.compiler.encoding import Encoding
from critter.compiler.prolog_text import atom
from critter.compiler.rules import CheckedRule, RuleSet
from critter.lkb.descriptions import Description
from critter.lkb.structures import Node
from critter.notation.syntax import Symbol

# A feature of a category, or of a rule's variable.
Place = tuple[str, str]


def kept_terms(rules: RuleSet, encoding: Encoding, also: Iterable[Place] = (), ordered: bool = False) -> dict[str, str]:
    """For each category, a term with a variable for each feature that is kept.

    `also` are read elsewhere, and `ordered` goals may count too.
    """
    live = _live(rules, encoding, set(also), ordered)
    terms = dict.fromkeys(rules.language.categories, "Whole")
    for category, kind in rules.language.categories.items():
        if shape := encoding.shape(kind):
            slots = ["KeptType"] * (len(shape.types) > 1)
            for place, name in enumerate(shape.features):
                slots.append(f"Kept{place}" if name == "sem" or (category, name) in live else "_")
            terms[category] = f"{atom(shape.functor)}({', '.join(slots)})"
    return terms


def _live(rules: RuleSet, encoding: Encoding, live: set[Place], ordered: bool) -> set[Place]:
    # Pairs of a mother's feature and the daughter's that it is copied from.
    copies: set[tuple[Place, Place]] = set()
    for rule in rules.rules:
        mother = rule.source.mother
        symbols = [mother, *(item for item in rule.source.items if isinstance(item, Symbol))]
        categories = {symbol.variable: symbol.category for symbol in symbols}
        shapes = {name: encoding.shape(rules.language.categories[category]) for name, category in categories.items()}
        features = {name: shape.features if shape else () for name, shape in shapes.items()}
        for places, is_read in _shared_places(rule, features, encoding, ordered):
            below = [(categories[name], feature) for name, feature in places if name != mother.variable]
            if is_read or len(below) > 1:
                live.update(below)
            copies.update(((mother.category, f), own) for name, f in places if name == mother.variable for own in below)
    while grown := {below for above, below in copies if above in live} - live:
        live |= grown
    return live


def _shared_places(
    rule: CheckedRule, features: dict[str, tuple[str, ...]], encoding: Encoding, ordered: bool
) -> Iterator[tuple[frozenset[Place], bool]]:
    """The sets of places that share a value in some alternative, each with whether the rule says more of it."""
    sets = {(name, feature): frozenset([(name, feature)]) for name in features for feature in features[name]}
    read: set[Place] = set()
    for part in rule.constraints.all():
        roots = {name: part.description.roots[name].resolved() for name in features}
        elsewhere = _held_elsewhere(part.description, roots, ordered)
        sharing: dict[Node | tuple[Node, str], list[Place]] = defaultdict(list)
        for name, feature in sets:
            root = roots[name]
            node = root.arcs[feature].resolved() if feature in root.arcs else None
            sharing[node or (root, feature)].append((name, feature))
            if root in elsewhere or (node and (node in elsewhere or _says_something(node, feature, encoding))):
                read.add((name, feature))
        for places in sharing.values():
            if len(places) > 1:
                merged = frozenset[Place]().union(*(sets[place] for place in places))
                sets.update(dict.fromkeys(merged, merged))
    return ((places, not read.isdisjoint(places)) for places in set(sets.values()))


def _held_elsewhere(description: Description, roots: dict[str, Node], ordered: bool) -> set[Node]:
    """The nodes that are more than a sign of the rule, or a feature of one."""
    nodes = [test.referent for test in description.tests] + [node for node, _ in description.marks]
    nodes += [node for order in description.orders for node in (order.earlier, order.later) if ordered]
    for name, root in description.roots.items():
        nodes += [node for path, node in root.walk() if name not in roots or len(path) > 1]
    return {node.resolved() for node in nodes}


def _says_something(node: Node, feature: str, encoding: Encoding) -> bool:
    return bool(node.arcs) or node.values is not None or node.type != encoding.hierarchy.value_type[feature]

"""Semantic types and schemas as the clauses that runtime/typing.pl reads."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from critter.compiler.prolog_text import atom, listed
from critter.lkb.descriptions import Test
from critter.semantics.ontology import Ontology


def type_clauses(ontology: Ontology, types: Iterable[str], tests: Iterable[Test]) -> Iterator[str]:
    """The clauses for a language whose units have these types, and whose rules and words make these tests.

    In `likeness(Type, Bits, Predicate)`, Bits says which tests and places of schemas the type fits, and Predicate is
    the first type that has the same schemas. The parser need not tell apart types that are alike.
    """
    tested = [ontology.expand(test.types, test.position) for test in tests]
    tested += [place for schema in ontology.schemas for place in schema.arguments]
    bits: dict[str, int] = defaultdict(int)
    for number, allowed in enumerate(dict.fromkeys(tested)):
        for name in allowed:
            bits[name] |= 1 << number
    predicates: dict[tuple[object, ...], str] = {}
    for name in sorted(types):
        schemas = ontology.schemas_for(name)
        predicate = predicates.setdefault(tuple((schema.arguments, schema.doubt) for schema in schemas), name)
        fitted = 0
        for above in sorted(ontology.ancestors[name]):
            fitted |= bits[above]
            yield f"isa({atom(name)}, {atom(above)})."
        yield f"likeness({atom(name)}, {fitted}, {atom(predicate)})."
        for schema in schemas if predicate == name else ():
            places = [listed(map(atom, place)) for place in (*schema.arguments, (), ())[:3]]
            yield f"schema({atom(name)}, {', '.join(places)}, {schema.doubt})."
    for unit, numbers in ontology.typed_as.items():
        yield f"typed_as({atom(unit)}, {listed(numbers)})."

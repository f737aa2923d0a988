"""One language compiled: its three Prolog modules, and the tables that Python needs beside them."""

from collections.abc import Iterator
from dataclasses import dataclass

from critter.compiler import generator_program, parser_program
from critter.compiler.cache import remembered
from critter.compiler.encoding import Encoding, Shape
from critter.compiler.indifference import for_parsing
from critter.compiler.lexicon import Lexicon, function_word_clauses
from critter.compiler.packed import PackedList, PackedMap
from critter.compiler.prolog_text import atom, clause, program
from critter.compiler.rule_terms import literal_category
from critter.compiler.rules import RuleSet, Variant
from critter.compiler.sources import text_digest
from critter.compiler.statements import LanguageSource
from critter.compiler.tables import Modules, Part, RuleShape, Tables
from critter.compiler.type_program import type_clauses
from critter.compiler.uses import Uses
from critter.notation.syntax import Literal
from critter.semantics.narration import Narration
from critter.semantics.repetition import Repetition
from critter.semantics.style import Style
from critter.text.lookup import build_index
from critter.text.spelling import Spelling

_LEXICON_PREDICATES = (
    "stem/6",
    "cell/7",
    "isa/2",
    "likeness/3",
    "schema/5",
    "typed_as/2",
    "attribute_value/3",
    "referent_of/2",
    "concord_of/2",
    "outline_of/2",
)

_RuleClauses = tuple[list[str], list[str], Uses]


@dataclass
class CompiledLanguage:
    """A language's source, and each stage of its compilation."""

    source: LanguageSource
    lexicon: Lexicon
    rules: RuleSet
    encoding: Encoding
    programs: Modules
    tables: Tables


def compile_language(source: LanguageSource) -> CompiledLanguage:
    """Compile the rules twice, and the lexicon once for both."""
    lexicon = Lexicon(source)
    rules = RuleSet(source, {word.category for word in lexicon.words if word.unit})
    parts = [part.description for rule in rules.rules for part in rule.constraints.all()]
    encoding = Encoding(source.system.hierarchy, [*lexicon.structures(), *(n for d in parts for n in d.roots.values())])
    entries = lexicon.encode(encoding)
    parsed = for_parsing(rules, encoding)
    parser, generator, uses = _rule_clauses(rules, parsed, encoding, lexicon)
    read = [part.description for rule in parsed.rules for part in rule.constraints.all()]
    tests = [test for description in (*read, *lexicon.all_descriptions()) for test in description.tests]
    entries += _semantics(source, encoding)
    entries += type_clauses(source.ontology, set(lexicon.unit_types.values()), tests)
    lexicon_name = _module_name(source, "lexicon", entries)
    generator = [*generator, "", *function_word_clauses(lexicon.words, lexicon_name)]
    names = Modules(lexicon_name, _module_name(source, "parser", parser), _module_name(source, "generator", generator))
    programs = Modules(
        program(
            names.lexicon,
            f"The stems, cells, types and schemas of '{source.name}'.",
            _LEXICON_PREDICATES,
            (),
            entries,
        ),
        program(
            names.parser,
            f"The parser of '{source.name}'.",
            parser_program.DEFINED,
            parser_program.IMPORTED,
            parser,
        ),
        program(
            names.generator,
            f"The generator of '{source.name}'.",
            generator_program.DEFINED,
            generator_program.IMPORTED,
            generator,
        ),
    )
    return CompiledLanguage(source, lexicon, rules, encoding, programs, _tables(source, lexicon, rules, uses, names))


def _module_name(source: LanguageSource, kind: str, clauses: list[str]) -> str:
    """A module is named by its content, which most edits of an entry leave as it is."""
    return f"{source.name}_{kind}_{text_digest(*clauses)[:12]}"


def _rule_clauses(rules: RuleSet, parsed: RuleSet, encoding: Encoding, lexicon: Lexicon) -> _RuleClauses:
    """The parser, the generator and its `uses`. They outlive an edit of the lexicon that leaves `given` alone."""
    functional = {word.category for word in lexicon.words if not word.unit}
    # All that the programs take from the entries.
    given = (functional, {word.category for word in lexicon.words if word.unit}, encoding.disjunctive)

    def compile_rules() -> _RuleClauses:
        parser = parser_program.ParserProgram(parsed, encoding)
        generator = generator_program.GeneratorProgram(rules, encoding, functional)
        return list(parser.clauses()), list(generator.clauses()), generator.uses()

    key = text_digest(rules.language.rules_key, repr([sorted(names) for names in given]))
    return remembered(f"rules-{key}", compile_rules)


def _semantics(source: LanguageSource, encoding: Encoding) -> Iterator[str]:
    ontology = source.ontology
    for shape in dict.fromkeys(filter(None, map(encoding.shape, source.categories.values()))):
        for predicate, wanted in (("referent_of", "sem"), ("concord_of", source.facts.last("concord", "")[0])):
            slots = ["_"] * (len(shape.types) > 1) + ["Value" if name == wanted else "_" for name in shape.features]
            yield clause(f"{predicate}({atom(shape.functor)}({', '.join(slots)}), Value)")
        yield _outline(shape, encoding)
    for place, (name, attribute) in enumerate(ontology.attributes.items()):
        for number, value in enumerate(attribute.values):
            yield clause(f"attribute_value({place}, {number}, {encoding.value_term(name, [value])})")


def _outline(shape: Shape, encoding: Encoding) -> str:
    """A sign with only its simple features and its attributes, as that of the first node of some meaning."""
    hierarchy = encoding.hierarchy
    pairs = [("Type", "Type")] * (len(shape.types) > 1)
    for place, name in enumerate(shape.features):
        if name == "sem":
            pairs.append(("referent(_, _, Attributes)", "referent(1, _, Attributes)"))
        else:
            pairs.append((f"V{place}", f"V{place}" if hierarchy.values(hierarchy.value_type[name]) else "_"))
    sign, outline = (f"{atom(shape.functor)}({', '.join(slots)})" for slots in zip(*pairs, strict=True))
    return clause(f"outline_of({sign}, {outline})")


def _tables(source: LanguageSource, lexicon: Lexicon, rules: RuleSet, uses: Uses, modules: Modules) -> Tables:
    spelling = Spelling(source.facts, frozenset(lexicon.onset_exceptions))
    literals = {literal_category(i): i.spellings for v in rules.variants for i in v.items if isinstance(i, Literal)}
    by_unit: dict[str, list[int]] = {}
    for number, word in enumerate(lexicon.words):
        if word.unit:
            by_unit.setdefault(word.unit, []).append(number)
    return Tables(
        modules=modules,
        ontology=source.ontology,
        unit_types=lexicon.unit_types,
        types_key=text_digest(source.ontology_key, repr(sorted(lexicon.unit_types.items()))),
        words=PackedList(lexicon.words),
        words_by_unit=PackedMap(by_unit),
        index=build_index(lexicon.words, literals, spelling),
        shapes=[_shape(variant) for variant in rules.variants],
        spelling=spelling,
        uses=uses,
        is_layered=any(word.layer for word in lexicon.words),
        start=rules.start,
        fragment=rules.fragment,
        unmarked=frozenset((row[0], row[1]) for row in source.facts.rows("unmarked")),
        narration=Narration(source.facts, source.ontology, lexicon.unit_types),
        style=Style(source.rewordings, source.facts, source.ontology, lexicon.unit_types),
        repetition=Repetition(source.facts, source.ontology, lexicon.unit_types),
        locales=tuple(source.facts.words("locales")),
    )


def _shape(variant: Variant) -> RuleShape:
    rule = variant.rule
    parts = tuple(
        Part("literal", item.spellings[0])
        if isinstance(item, Literal)
        else Part("trace" if item == variant.trace else "phrase", item.category)
        for item in variant.items
    )
    unit = rule.introduced.unit if rule.introduced else None
    present = tuple(part.text for part in parts if part.kind != "trace")
    return RuleShape(rule.source.mother.category, parts, unit, rule.source.position, present)

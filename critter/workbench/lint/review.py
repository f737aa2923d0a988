"""Words that the `.review` files have not kept up with."""

from collections.abc import Iterator

from critter.compiler.language import CompiledLanguage
from critter.compiler.sources import Sources
from critter.errors import GrammarError
from critter.review.knowledge import NO_WAY, Knowledge
from critter.review.mentions import stated
from critter.workbench.lint.findings import Finding


def check_review(sources: Sources, *pair: CompiledLanguage) -> Iterator[Finding]:
    try:
        knowledge = Knowledge(sources, {language.source.name: language.tables for language in pair})
    except GrammarError as error:
        yield Finding(error.position, "error", "compile", error.cause)
        return
    for position, name in knowledge.stale:
        yield Finding(position, "error", "review", f"'{name}' is neither a unit nor a type.")
    for language in pair:
        for entry in language.source.entries:
            if entry.type and entry.unit and (cause := _gap(knowledge, language.source.name, entry.unit)):
                yield Finding(entry.position, "error", "review", f"'{entry.unit}' {cause}.")


def _gap(knowledge: Knowledge, language: str, unit: str) -> str | None:
    concepts = knowledge.concepts(language, [unit])
    ways = sorted(set(stated(knowledge.ways, concepts)) - {NO_WAY})
    folder = f"transfer/{'-'.join(knowledge.pair)}/"
    if len(ways) > 1:
        return f"translates words that go {' and '.join(ways)}"
    if f"{language}.{unit}" in knowledge.changing and not stated(knowledge.ways, concepts):
        return f"is a word of change with no direction; give it one in a .review file of {folder}"
    if f"{language}.{unit}" in knowledge.numerals and not stated(knowledge.values | knowledge.scales, concepts):
        return f"is a numeral with no value; give it one in a .review file of {folder}"
    return None

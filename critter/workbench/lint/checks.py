"""Every check, over a whole grammar folder."""

from collections.abc import Iterator

from critter.compiler.language import CompiledLanguage, compile_language
from critter.compiler.sources import SourceFile, Sources
from critter.compiler.statements import LanguageSource, select
from critter.errors import GrammarError
from critter.notation.syntax import Fact
from critter.workbench.lint.entries import check_entries
from critter.workbench.lint.findings import Finding, not_waived
from critter.workbench.lint.genders import check_genders
from critter.workbench.lint.review import check_review
from critter.workbench.lint.rules import check_examples, check_rules
from critter.workbench.lint.schemas import check_schemas
from critter.workbench.lint.transfer import check_transfer


def lint(sources: Sources) -> list[Finding]:
    """By file and line. What does not compile is reported, and the checks that do not depend on it still run."""
    if unreadable := [finding for file in sources.files for finding in _read(file)]:
        return unreadable
    return sorted(set(not_waived(_findings(sources), sources.files)))


def _read(file: SourceFile) -> Iterator[Finding]:
    try:
        select([file], Fact)
    except GrammarError as error:
        yield Finding(error.position, "error", "compile", error.cause)


def _findings(sources: Sources) -> Iterator[Finding]:
    languages: dict[str, CompiledLanguage] = {}
    for name in sources.languages:
        try:
            language = languages[name] = compile_language(LanguageSource(sources, name))
        except GrammarError as error:
            yield Finding(error.position, "error", "compile", error.cause)
            continue
        for check in (check_rules, check_schemas, check_entries, check_genders):
            yield from check(language)
        yield from check_examples(sources, language)
    for pair in sources.pairs:
        if all(name in languages for name in pair):
            yield from check_transfer(sources, languages[pair[0]], languages[pair[1]])
            yield from check_review(sources, languages[pair[0]], languages[pair[1]])

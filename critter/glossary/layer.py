"""A glossary file as a layer over a grammar."""

import logging
from pathlib import Path

from critter.compiler import cache
from critter.compiler.sources import SourceFile, Sources, digest
from critter.errors import InputError

MAX_BYTES = 20 * 2**20
_RESULT = "layer.pickle"
_log = logging.getLogger("critter")


def glossary_layer(path: Path, sources: Sources, locale: str | None = None) -> list[SourceFile]:
    """The entries for a glossary's terms. Rows that cannot be used as they stand are logged as warnings."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: the glossary cannot be read: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{path}: a glossary can be {MAX_BYTES >> 20} MB at most.")
    # Guessing needs the lexicon's source, which is slow to read; so the result is cached, under this code too.
    package = Path(__file__).parent
    code = sorted([*package.glob("*.py"), *package.with_name("documents").glob("*.py")])
    inputs = [SourceFile(f"{path} {locale}", data), *(SourceFile(file.name, file.read_bytes()) for file in code)]
    folder = cache.built(
        "glossary",
        digest([*sources.files, *inputs]),
        lambda folder: cache.save(folder / _RESULT, _drafted(data, str(path), sources, locale)),
    )
    files, warnings = cache.load(folder / _RESULT)
    for warning in warnings:
        _log.warning("warning: %s", warning)
    return list(files)


def _drafted(data: bytes, name: str, sources: Sources, locale: str | None) -> tuple[list[SourceFile], list[str]]:
    from critter.documents.extras import require
    from critter.documents.files import decode
    from critter.glossary import sheet
    from critter.glossary.drafting import Draft
    from critter.glossary.vocabulary import Vocabulary

    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{name}: this is a workbook. Save its sheet of terms as CSV.")
    languages = {language: Vocabulary(sources, language) for language in sources.languages}
    if name.lower().endswith((".tbx", ".xml")):
        require("lxml", "TBX")
        from critter.glossary import tbx

        concepts = tbx.read(data, name, list(languages.values()))
    else:
        concepts = sheet.read(decode(data, name), name, list(languages.values()))
    present = {language for concept in concepts for language in concept.terms}
    for pair in (pair for pair in sources.pairs if present.issuperset(pair)):
        draft = Draft(sources, [languages[language] for language in pair], name, locale)
        draft.add(concepts)
        if not draft.count:
            raise InputError(f"{draft.warnings[0]} No term of this glossary can be used.")
        return draft.files(), draft.warnings
    raise InputError(f"{name}: this glossary has no terms in both {' and '.join(sources.languages)}.")

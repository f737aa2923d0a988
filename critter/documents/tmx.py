"""TMX 1.4, for translation memories."""

from collections.abc import Iterable
from importlib.metadata import version

from translate.storage.tmx import tmxfile

from critter.documents.safe_xml import legal
from critter.pipeline.segments import Segment


def export(documents: Iterable[tuple[str, str, str, Iterable[Segment]]]) -> bytes:
    """Each `full` pair once. A memory has no status, so any other pair would pass for a finished translation."""
    pairs = dict.fromkeys(
        (legal(segment.source), source, legal(segment.target), target)
        for _, source, target, segments in documents
        for segment in segments
        if segment.status == "full"
    )
    languages = {source for _, source, _, _ in pairs}
    memory = tmxfile(sourcelanguage=languages.pop() if len(languages) == 1 else "*all*")
    for header in memory.document.getroot().iter("header"):
        header.attrib.update({"creationtool": "Critter", "creationtoolversion": version("critter")})
    for pair in pairs:
        memory.addtranslation(*pair)
    return bytes(memory)

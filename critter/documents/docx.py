"""Word documents. Only the runs of paragraphs are rewritten; styles, tables and pictures stay as they are."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from copy import deepcopy

from docx.opc.exceptions import OpcError
from docx.opc.package import OpcPackage
from docx.opc.part import XmlPart
from docx.oxml.ns import qn
from lxml import etree
from lxml.etree import _Element as Element

from critter.documents.inline import Closing, Event, Mark, Opening, Role, Run, is_ordinal_ending, item, nest, pair
from critter.documents.safe_xml import local_name, parse
from critter.documents.scribe import Writer
from critter.errors import InputError

MAX_UNZIPPED = 200 * 2**20
MAX_XML = 50 * 2**20
_MAX_MEMBERS = 10_000
_MAIN = "wordprocessingml.document.main+xml"
_STORIES = tuple(f"wordprocessingml.{kind}+xml" for kind in ("header", "footer", "footnotes", "endnotes", "comments"))
_CONTAINERS = ("hyperlink", "fldSimple", "smartTag", "customXml", "sdt", "sdtContent", "ins", "moveTo", "dir", "bdo")
# Word works these out again.
_DROPPED = ("proofErr", "lastRenderedPageBreak", "softHyphen")
_ROLES = dict.fromkeys(("br", "cr", "tab", "ptab"), Role.BREAK) | dict.fromkeys(("sym", "oMath"), Role.OBJECT)
# Word refuses run properties in any other order.
_PROPERTY_ORDER = (
    "rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid vanish "
    "webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang "
    "eastAsianLayout specVanish oMath"
)
_RANKS = {qn(f"w:{name}"): rank for rank, name in enumerate(_PROPERTY_ORDER.split())} | {qn("w:rPrChange"): 100}
_LONGEST_SUPERSCRIPT = 8


def translate(data: bytes, name: str, encoding: str | None, writer: Writer) -> bytes:
    package = _open(data, name)
    stories = [part for part in package.iter_parts() if part.content_type.endswith(_STORIES)]
    for part in (package.main_document_part, *stories):
        root = part.element if isinstance(part, XmlPart) else parse(part.blob, f"{name}{part.partname}")
        for paragraph in list(root.iter(qn("w:p"))):
            _translate_paragraph(paragraph, writer)
        if not isinstance(part, XmlPart):
            part._blob = etree.tostring(root, encoding="UTF-8", standalone=True)
    output = io.BytesIO()
    package.save(output)
    return output.getvalue()


def _open(data: bytes, name: str) -> OpcPackage:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name}: this is an older Word file, or has a password. Save it as .docx, without one.")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_contents(archive, name)
        package = OpcPackage.open(io.BytesIO(data))
        is_word = package.main_document_part.content_type.endswith(_MAIN)
    except (zipfile.BadZipFile, zlib.error, OpcError, etree.LxmlError, EOFError, KeyError, RuntimeError, ValueError):
        is_word = False
    if not is_word:
        raise InputError(f"{name}: this is not a Word document, or it is damaged.")
    return package


def _check_contents(archive: zipfile.ZipFile, name: str) -> None:
    members = archive.infolist()
    too_large = InputError(
        f"{name}: too large once unzipped; the limit is {MAX_UNZIPPED >> 20} MB, {MAX_XML >> 20} of XML."
    )
    if len(members) > _MAX_MEMBERS or sum(member.file_size for member in members) > MAX_UNZIPPED:
        raise too_large
    xml_size = 0
    for member in members:
        # Reading no more than the stated size keeps an archive that understates it from filling the memory.
        with archive.open(member) as file:
            content = file.read(member.file_size + 1)
        if content[:64].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
            if (xml_size := xml_size + len(content)) > MAX_XML:
                raise too_large
            if member.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in content.replace(b"\0", b""):
                raise InputError(f"{name}: {member.filename} declares XML entities, which Word does not write.")


def _translate_paragraph(paragraph: Element, writer: Writer) -> None:
    runs = pair(list(_fields(_Reader().events(paragraph))))
    translated = writer.runs(runs)
    if translated == runs:
        return
    for child in [child for child in paragraph if not _is_properties(child)]:
        paragraph.remove(child)
    parents = [paragraph]
    for event in nest(translated):
        if isinstance(event, Run) and not event.role:
            parents[-1].append(_text_run(event, writer.language_tag))
        elif isinstance(event.markup, list):
            parents[-1].extend(_placed(part) for part in event.markup)
        elif event.markup is None:
            parents.pop()
        else:
            container = etree.SubElement(parents[-1], event.markup.tag, event.markup.attrib)
            container.extend(deepcopy(child) for child in event.markup if _is_properties(child))
            parents.append(container)


def _is_properties(element: Element) -> bool:
    return local_name(element).endswith("Pr")


class _Reader:
    """The markup of a container is its element. Any other is a list of pieces: an element, and the run it was in."""

    def __init__(self) -> None:
        self._marks: dict[bytes, Mark] = {}
        self._before = ""

    def events(self, parent: Element) -> Iterator[Event]:
        for child in parent:
            kind = local_name(child)
            if child.tag == qn("w:r"):
                yield from self._run(child)
            elif kind in _CONTAINERS and any((text.text or "").strip() for text in child.iter(qn("w:t"))):
                yield Opening(kind, child, single=True)
                yield from self.events(child)
                yield Closing(kind, None)
            elif kind not in _DROPPED and not _is_properties(child):
                yield item(_ROLES.get(kind, Role.ANCHOR), [(child, None)])

    def _run(self, run: Element) -> Iterator[Run]:
        properties = [setting for setting in run.iterfind(f"{qn('w:rPr')}/*") if setting.tag != qn("w:lang")]
        raised = [p for p in properties if p.tag == qn("w:vertAlign") and p.get(qn("w:val")) != "baseline"]
        for child in run:
            kind = local_name(child)
            text = {"t": child.text or "", "noBreakHyphen": "\u2011"}.get(kind)
            if text and raised and is_ordinal_ending(self._before, text):
                yield Run(text, tuple(self._mark(setting) for setting in properties if setting not in raised))
            elif text is not None and not (raised and len(text) <= _LONGEST_SUPERSCRIPT):
                yield Run(text, tuple(map(self._mark, properties)))
            elif kind not in _DROPPED and kind != "rPr":
                yield item(_ROLES.get(kind, Role.ANCHOR), [(child, run)])
            self._before = text or self._before

    def _mark(self, setting: Element) -> Mark:
        """Word cuts text into runs at will, so equal settings are one mark."""
        return self._marks.setdefault(
            etree.tostring(setting, with_tail=False), Mark(setting, property=str(setting.tag))
        )


def _fields(events: Iterator[Event]) -> Iterator[Event]:
    """A field, such as a link or a page number, is a mark around its result."""
    instruction: list[tuple[Element, Element | None]] = []
    for event in events:
        pieces = event.markup if isinstance(event.markup, list) else []
        step = pieces[0][0].get(qn("w:fldCharType")) if pieces else None
        if step == "begin" or (instruction and pieces):
            instruction += pieces
            if step in ("separate", "end"):
                yield Opening("field", instruction, True) if step == "separate" else item(Role.ANCHOR, instruction)
                instruction = []
            continue
        if instruction:
            yield item(Role.ANCHOR, instruction)
            instruction = []
        yield Closing("field", pieces) if step == "end" else event
    if instruction:
        yield item(Role.ANCHOR, instruction)


def _placed(piece: tuple[Element, Element | None]) -> Element:
    """The element itself is moved, since a text box in it has paragraphs that are still to be translated."""
    element, run = piece
    if run is None:
        return element
    wrapper = run.makeelement(run.tag)
    wrapper.extend([*map(deepcopy, run.findall(qn("w:rPr"))), element])
    return wrapper


def _text_run(run: Run, language: str) -> Element:
    element = etree.Element(qn("w:r"))
    settings = [deepcopy(mark.opening) for mark in run.marks if mark.property]
    settings.append(etree.Element(qn("w:lang"), {qn("w:val"): language}))
    etree.SubElement(element, qn("w:rPr")).extend(sorted(settings, key=lambda s: _RANKS.get(s.tag, len(_RANKS))))
    etree.SubElement(element, qn("w:t"), {qn("xml:space"): "preserve"}).text = run.text
    return element

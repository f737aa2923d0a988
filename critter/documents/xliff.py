"""XLIFF 1.2: fills in the targets of a file, or makes a file of translated segments."""

from collections.abc import Iterable, Iterator
from copy import deepcopy

from lxml import etree
from lxml.etree import _Element as Element

from critter.documents.inline import Closing, Event, Opening, Role, Run, item, nest, pair
from critter.documents.safe_xml import legal, local_name, parse
from critter.documents.scribe import Writer
from critter.errors import InputError
from critter.pipeline.segments import Segment

_NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2"
# From the best to the worst. A unit has the state of its worst segment.
_STATES = {"full": "translated", "partial": "needs-review-translation", "untranslated": "needs-translation"}
_TO_DO = ("new", "needs-translation")


def translate(data: bytes, name: str, encoding: str | None, writer: Writer) -> bytes:
    root = parse(data, name, encoding)
    if local_name(root) != "xliff":
        raise InputError(f"{name}: this is not XLIFF: its root is <{local_name(root)}>.")
    if not (version := root.get("version", "1.2")).startswith("1."):
        raise InputError(f"{name}: this is XLIFF {version}. Export it as XLIFF 1.2.")
    files = root.findall("{*}file")
    writer.declare(*(_declared(files, f"{side}-language", name) for side in ("source", "target")))
    for file in files:
        file.set("target-language", file.get("target-language") or writer.language_tag)
        for unit in file.iterfind(".//{*}trans-unit"):
            _translate_unit(unit, writer)
    return _serialised(root)


def _declared(files: list[Element], attribute: str, name: str) -> str | None:
    codes = {code.replace("_", "-") for file in files if (code := file.get(attribute))}
    if len({code.split("-")[0].lower() for code in codes}) > 1:
        raise InputError(f"{name}: its files differ in {attribute} ({', '.join(sorted(codes))}). Export them apart.")
    return min(codes, default=None)


def _translate_unit(unit: Element, writer: Writer) -> None:
    source = next((found for tag in ("seg-source", "source") if (found := unit.find("{*}" + tag)) is not None), None)
    old = unit.find("{*}target")
    if source is None or not _is_open(unit, source, old):
        return
    target = unit.makeelement(str(source.tag).removesuffix(local_name(source)) + "target")
    if old is None:
        target.tail = source.tail
        source.addnext(target)
        before = source.getprevious()
        source.tail = unit.text if before is None else before.tail
    else:
        target.attrib.update(old.attrib)
        target.tail = old.tail
        unit.replace(old, target)
    first = len(writer.segments)
    _fill(target, writer.runs(pair(list(_events(source)))))
    _state(unit, target, writer.segments[first:])


def _is_open(unit: Element, source: Element, target: Element | None) -> bool:
    """Whether the unit is to be translated. Someone's translation is never replaced."""
    settings = (element.get("translate") for element in (unit, *unit.iterancestors()))
    if next(filter(None, settings), "yes") == "no" or unit.get("approved") == "yes":
        return False
    if target is None or not (text := _text(target)):
        return True
    return text == _text(source) and target.get("state", "new") in _TO_DO


def _text(element: Element) -> str:
    return "".join(element.itertext()).strip()


def _events(parent: Element) -> Iterator[Event]:
    """The markup of a container is its element, and of any other tag a list that holds it."""
    yield Run(parent.text or "")
    for child in parent:
        kind, identity = local_name(child), child.get("rid") or child.get("id") or ""
        if kind in ("g", "mrk") and child.get("mtype") != "protected" and _text(child):
            # A segment that the CAT tool made is translated by itself.
            edge = [item(Role.BREAK, [])] if child.get("mtype") == "seg" else []
            yield from (*edge, Opening(kind, child, single=True), *_events(child), Closing(kind, None), *edge)
        elif kind in ("bpt", "bx"):
            yield Opening(f"code {identity}", [child], single=True)
        elif kind in ("ept", "ex"):
            yield Closing(f"code {identity}", [child])
        elif child.get("ctype") in ("lb", "pb"):
            yield item(Role.BREAK, [child])
        else:
            # A placeholder after a space stands for a word.
            previous = child.getprevious()
            before = (parent.text if previous is None else previous.tail) or ""
            is_word = kind == "mrk" or (kind in ("x", "ph") and before[-1:].isspace())
            yield item(Role.OBJECT if is_word else Role.ANCHOR, [child])
        yield Run(child.tail or "")


def _fill(target: Element, runs: list[Run]) -> None:
    parents = [target]
    for event in nest(runs):
        parent = parents[-1]
        if isinstance(event, Run) and not event.role:
            if len(parent):
                parent[-1].tail = (parent[-1].tail or "") + event.text
            else:
                parent.text = (parent.text or "") + event.text
        elif isinstance(event.markup, list):
            for element in map(deepcopy, event.markup):
                element.tail = None
                parent.append(element)
        elif event.markup is None:
            parents.pop()
        else:
            parents.append(etree.SubElement(parent, event.markup.tag, event.markup.attrib))


def _state(unit: Element, target: Element, segments: list[Segment]) -> None:
    worst = max((segment.status for segment in segments), key=list(_STATES).index, default="full")
    target.set("state", _STATES[worst])
    target.set("state-qualifier", "mt-suggestion")
    for note in unit.findall("{*}note[@from='critter']"):
        unit.remove(note)
    if reasons := "; ".join(dict.fromkeys(segment.reason for segment in segments if segment.reason)):
        note = unit.makeelement(str(target.tag).removesuffix("target") + "note", {"from": "critter"})
        note.text, note.tail = legal(reasons), target.tail
        target.addnext(note)


def export(documents: Iterable[tuple[str, str, str, Iterable[Segment]]]) -> bytes:
    """A <file> for each document, given as its name, its two languages and its segments."""

    def add(parent: Element, tag: str, attributes: dict[str, str], text: str | None = None) -> Element:
        element = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
        element.text = text and legal(text)
        return element

    root = etree.Element(f"{{{_NAMESPACE}}}xliff", version="1.2", nsmap={None: _NAMESPACE})
    for name, source, target, segments in documents:
        heading = {"original": legal(name), "source-language": source, "target-language": target}
        body = add(add(root, "file", heading | {"datatype": "plaintext"}), "body", {})
        for number, segment in enumerate(segments, 1):
            unit = add(body, "trans-unit", {"id": str(number)})
            add(unit, "source", {}, segment.source)
            _state(unit, add(unit, "target", {}, segment.target), [segment])
    etree.indent(root)
    return _serialised(root)


def _serialised(root: Element) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True) + b"\n"

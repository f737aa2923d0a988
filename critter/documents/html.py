"""HTML, a page or a fragment. Whatever is not text is copied as it was written."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape, unescape
from html.parser import HTMLParser
from itertools import accumulate
from typing import NamedTuple

from critter.documents.files import declared_encoding, decode
from critter.documents.inline import Closing, Event, Opening, Role, Run, is_ordinal_ending, item, nest, pair
from critter.documents.scribe import Writer, translate_string

_STYLES = "b big em font i mark nobr s small span strike strong sub sup u"
_PHRASES = "a abbr acronym bdi bdo cite data del dfn ins o:p q time"
_INLINE = frozenset(f"{_STYLES} {_PHRASES}".split())
_CODE = frozenset(["code", "kbd", "math", "samp", "tt", "var"])
_COPIED = frozenset(["script", "style", "svg", "textarea"])
_ANCHORS = frozenset(["img", "wbr"])
_VOID = frozenset(
    ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"]
)
_TEXT_ATTRIBUTES = ("alt", "title", "placeholder", "aria-label")
_ATTRIBUTE = re.compile(r"""(\s([^\s=/>]+)\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)""")
_CHARSET = re.compile(r"(?<=charset=)[\w-]+", re.IGNORECASE)
_LONGEST_SUPERSCRIPT = 8


class Token(NamedTuple):
    """A "start" or "end" tag, "text", or some "other" markup."""

    kind: str
    name: str
    attributes: dict[str, str | None]
    written: str


def translate(data: bytes, name: str, encoding: str | None, writer: Writer) -> bytes:
    return translate_markup(decode(data, name, encoding or declared_encoding(data)), writer).encode()


def translate_markup(text: str, writer: Writer) -> str:
    output: list[str] = []
    passage: list[Token] = []
    preformatted = False
    for token in fold(tokenise(text)):
        if not preformatted and _is_inline(token):
            passage.append(token)
            continue
        output.append(_passage(passage, writer))
        passage = []
        if token.kind == "text":
            output.append(escape(writer.report(unescape(token.written)), quote=False))
        else:
            output.append(_tag(token, writer))
        if token.name == "pre":
            preformatted = token.kind == "start"
    return "".join(output) + _passage(passage, writer)


class _Tokeniser(HTMLParser):
    def __init__(self) -> None:
        super().__init__(convert_charrefs=True)
        self.found: list[tuple[tuple[int, int], str, str, dict[str, str | None]]] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.found.append((self.getpos(), "start", tag, dict(attrs)))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.found.append((self.getpos(), "start" if tag in _VOID else "other", tag, dict(attrs)))

    def handle_endtag(self, tag: str) -> None:
        self.found.append((self.getpos(), "end", tag, {}))

    def handle_data(self, data: str) -> None:
        self.found.append((self.getpos(), "text", "", {}))

    def handle_comment(self, data: str) -> None:
        self.found.append((self.getpos(), "other", "", {}))

    handle_decl = handle_pi = unknown_decl = handle_comment  # type: ignore[assignment]

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        # Browsers read `<![...>` as a comment, where some versions of the base class raise an error.
        return self.parse_bogus_comment(i)


def tokenise(text: str) -> list[Token]:
    """Tokens that, put together, are the text."""
    parser = _Tokeniser()
    parser.found.append(((1, 0), "other", "", {}))
    parser.feed(text)
    parser.close()
    lines = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    starts = [lines[line - 1] + column for (line, column), *_ in parser.found]
    spans = zip(parser.found, starts, [*starts[1:], len(text)], strict=True)
    return [Token(*found[1:], text[start:end]) for found, start, end in spans if end > start]


def fold(tokens: Sequence[Token]) -> Iterator[Token]:
    """Make one token of each element that is not translated: an "object" in a sentence, or else "other"."""
    place = 0
    while place < len(tokens):
        token, end = tokens[place], place + 1
        if token.kind == "start" and token.name in ("sub", "sup") and (close := _end(tokens, place)):
            inside = "".join(part.written for part in tokens[end:close] if part.kind == "text")
            if token.name == "sup" and place and is_ordinal_ending(tokens[place - 1].written, inside):
                token, end = Token("text", "", {}, inside), close
            elif len(inside) <= _LONGEST_SUPERSCRIPT:
                token, end = Token("other", "", {}, _joined(tokens[place:close])), close
        elif token.kind == "start" and _is_protected(token):
            end = _end(tokens, place) or (len(tokens) if token.name in _COPIED else end)
            is_word = token.name in _INLINE | _CODE
            token = Token("object" if is_word else "other", token.name, {}, _joined(tokens[place:end]))
        yield token
        place = end


def _is_protected(token: Token) -> bool:
    declined = token.attributes.get("translate") == "no" or "notranslate" in (token.attributes.get("class") or "")
    # On the whole page, this is meant for the browser; whoever hands it to Critter wants it translated.
    return token.name in _CODE | _COPIED or (declined and token.name not in ("html", "body"))


def _end(tokens: Sequence[Token], start: int) -> int | None:
    depth = 0
    for place in range(start, len(tokens)) if tokens[start].name not in _VOID else ():
        if tokens[place].name == tokens[start].name:
            depth += {"start": 1, "end": -1}.get(tokens[place].kind, 0)
            if depth == 0:
                return place + 1
    return None


def _joined(tokens: Iterable[Token]) -> str:
    return "".join(token.written for token in tokens)


def _is_inline(token: Token) -> bool:
    return token.kind == "object" or token.name in ("", "br") or token.name in _INLINE | _ANCHORS


def event(token: Token, writer: Writer) -> Event:
    """What a token is to the sentence around it."""
    if token.kind == "text":
        return Run(unescape(token.written))
    written = _tag(token, writer)
    if token.kind == "object":
        return item(Role.OBJECT, written)
    if token.name in _INLINE and token.kind == "start":
        return Opening(token.name, written, token.name == "a" or "id" in token.attributes)
    if token.name in _INLINE and token.kind == "end":
        return Closing(token.name, written)
    return item(Role.ANCHOR if not token.name or token.name in _ANCHORS else Role.BREAK, written)


def _passage(tokens: list[Token], writer: Writer) -> str:
    events = nest(writer.runs(pair([event(token, writer) for token in tokens])))
    return "".join(escape(e.text, quote=False) if isinstance(e, Run) and not e.role else e.markup for e in events)


def _tag(token: Token, writer: Writer) -> str:
    """The tag, with the attributes that people read translated, and those that name the language or encoding set."""
    is_description = token.name == "meta" and token.attributes.get("name") == "description"

    def rewritten(attribute: re.Match[str]) -> str:
        name = attribute[2].lower()
        old = token.attributes.get(name) or ""
        if name in _TEXT_ATTRIBUTES or (name == "content" and is_description):
            new = translate_string(writer, old)
        elif name in ("lang", "xml:lang") and token.name in ("html", "body"):
            new = writer.language_tag
        elif token.name == "meta" and name in ("charset", "content"):
            new = "utf-8" if name == "charset" else _CHARSET.sub("utf-8", old)
        else:
            new = old
        return attribute[0] if new == old else f'{attribute[1]}"{escape(new)}"'

    return _ATTRIBUTE.sub(rewritten, token.written) if token.kind == "start" else token.written

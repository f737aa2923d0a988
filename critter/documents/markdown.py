"""Markdown: CommonMark, with tables and struck-out text. Lines without text to translate are copied."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token

from critter.documents import html
from critter.documents.files import decode
from critter.documents.inline import Closing, Event, Opening, Role, Run, item, nest, pair
from critter.documents.scribe import Writer, translate_string

_FRONT_MATTER = re.compile(r"(---|\+\+\+)\n[\w-]+ ?[:=].*?\n\1(\n|$)", re.DOTALL)
# Footnotes, task boxes and alerts, which CommonMark reads as text.
_EXTENSION = re.compile(r"(^\[\^[^\]\s]+\]:|\[\^[^\]\s]+\]|^\[[ xX]\](?= )|^\[![A-Z]+\]|\{#[\w-]+\}$)")
_SPECIAL = re.compile(r"[\\`*\[\]<~]|(?<!\w)_|_(?!\w)|&(?=#?\w+;)")
_BLOCK_MARK = re.compile(r"^(\d+(?=[.)](?:\s|$))|(?=[-+*](?:\s|$)|>|#+\s))", re.MULTILINE)
# On some keyboards the keys that type # turn the next space into a no-break space.
_NO_BREAK_AFTER_MARK = re.compile(r"^( *(?:#{1,6}|[-+*>]|\d+\.))\xa0", re.MULTILINE)
_EMPHASIS = {"*": "em", "_": "em", "**": "strong", "__": "strong", "~~": "del"}


class _Parser(MarkdownIt):
    """Leaves addresses as they are written."""

    def normalizeLink(self, url: str) -> str:
        return url

    def normalizeLinkText(self, link: str) -> str:
        return link

    def validateLink(self, url: str) -> bool:
        return True


def translate(data: bytes, name: str, encoding: str | None, writer: Writer) -> bytes:
    text = _NO_BREAK_AFTER_MARK.sub(r"\1 ", decode(data, name, encoding))
    front = match[0] if (match := _FRONT_MATTER.match(text)) else ""
    return (front + _Document(text[len(front) :], writer).translated()).encode()


class _Document:
    def __init__(self, text: str, writer: Writer) -> None:
        self._writer = writer
        self._parser = _Parser("commonmark", {"store_labels": True}).enable(["table", "strikethrough"])
        self._references: dict[str, Any] = {}
        self._tokens = self._parser.parse(text, self._references)
        self._lines: list[str | None] = list(text.split("\n"))

    def translated(self) -> str:
        column = 0
        for before, token in zip([None, *self._tokens], self._tokens, strict=False):
            if token.type == "tr_open":
                column = 0
            elif token.type == "html_block" and token.map:
                content = token.content.rstrip()
                self._replace(token.map[0], content, html.translate_markup(content, self._writer))
            elif token.type == "inline" and token.map and token.content and before:
                output = self._inline(token)
                if before.type in ("th_open", "td_open"):
                    column = self._replace_cell(token.map[0], column, token.content, output)
                elif before.type == "paragraph_open" and output != token.content:
                    self._replace(token.map[0], token.content, _BLOCK_MARK.sub(r"\1\\", output))
                else:
                    self._replace(token.map[0], token.content, output)
        return "\n".join(line for line in self._lines if line is not None)

    def _replace(self, first: int, old: str, new: str) -> None:
        """Put `new` where `old` stands, inside the marks of the lists and quotations around it."""
        if new == old:
            return
        parts = [part.strip() for part in old.split("\n")]
        last = first + len(parts) - 1
        prefix = (self._lines[first] or "").rpartition(parts[0])[0]
        suffix = (self._lines[last] or "").rpartition(parts[-1])[2]
        indent = re.sub(r"[^>\s]", " ", prefix)
        self._lines[first : last + 1] = [None] * len(parts)
        self._lines[first] = prefix + new.lstrip(" ").replace("\n", "\n" + indent) + suffix

    def _replace_cell(self, row: int, column: int, old: str, new: str) -> int:
        line, old, new = self._lines[row] or "", old.replace("|", "\\|"), new.replace("|", "\\|")
        start = line.index(old, column)
        self._lines[row] = line[:start] + new + line[start + len(old) :]
        return start + len(new)

    def _inline(self, token: Token) -> str:
        runs = pair(list(self._events(token.children or [])))
        translated = self._writer.runs(runs)
        has_own_text = any(child.type in ("image", "html_inline") for child in token.children or ())
        if translated == runs and not has_own_text:
            return token.content
        events = list(nest(translated))
        # Whether `*` is emphasis depends on its neighbours, so the plainest spelling that reads back right is used.
        safest = _written(events, escaped=True, tagged=True)
        wanted = self._rendered(safest)
        plainer = (_written(events, escaped, tagged=False) for escaped in (False, True))
        return next((text for text in plainer if self._rendered(text) == wanted), safest)

    def _rendered(self, text: str) -> str:
        rendered: str = self._parser.renderInline(text, self._references)
        return re.sub("<(/?)s>", r"<\1del>", rendered)

    def _events(self, tokens: Sequence[Token]) -> Iterator[Event]:
        endings: list[str] = []
        place = 0
        while place < len(tokens):
            token, length = tokens[place], 1
            if token.type == "text":
                for number, part in enumerate(_EXTENSION.split(token.content)):
                    yield item(Role.ANCHOR, part) if number % 2 else Run(part)
            elif token.type in ("softbreak", "hardbreak"):
                yield Run("\n") if token.type == "softbreak" else item(Role.BREAK, "\\\n")
            elif token.type == "code_inline":
                pad = " " * ("`" in token.content)
                yield item(Role.OBJECT, token.markup + pad + token.content + pad + token.markup)
            elif token.type == "image":
                description = "".join(child.content for child in token.children or ())
                description = _SPECIAL.sub(r"\\\g<0>", translate_string(self._writer, description))
                yield item(Role.ANCHOR, f"![{description}{_destination(token, 'src')}")
            elif token.markup == "autolink":
                yield item(Role.OBJECT, f"<{tokens[place + 1].content}>")
                length = 3
            elif token.type == "link_open":
                endings.append(_destination(token, "href"))
                yield Opening("link", "[", single=True)
            elif token.type == "link_close":
                yield Closing("link", endings.pop())
            elif token.type == "html_inline":
                element, length = _element(tokens[place:])
                yield html.event(element, self._writer)
            else:
                yield (Opening if token.nesting > 0 else Closing)(token.markup, token.markup)
            place += length


def _element(tokens: Sequence[Token]) -> tuple[html.Token, int]:
    """The first tag, or its whole element if that is not translated; and how many tokens this takes."""
    parts: list[html.Token] = []
    for token in tokens:
        if token.type not in ("html_inline", "text"):
            break
        written = token.content if token.type == "html_inline" else _SPECIAL.sub(r"\\\g<0>", token.content)
        parts.append(html.tokenise(written)[0] if token.type == "html_inline" else html.Token("text", "", {}, written))
    first = next(html.fold(parts))
    return first, list(accumulate(len(part.written) for part in parts)).index(len(first.written)) + 1


def _destination(token: Token, attribute: str) -> str:
    """What follows the text of a link or an image."""
    if label := token.meta.get("label"):
        return f"][{label.lower()}]"
    address, title = str(token.attrs[attribute]), str(token.attrs.get("title", ""))
    if re.search(r"[\s()<>]", address):
        address = "<" + re.sub(r"[<>]", r"\\\g<0>", address) + ">"
    quoted = re.sub(r'["\\]', r"\\\g<0>", title)
    return f']({address} "{quoted}")' if title else f"]({address})"


def _written(events: Sequence[Event], escaped: bool, tagged: bool) -> str:
    parts = []
    for event in events:
        if isinstance(event, Run) and not event.role:
            parts.append(_SPECIAL.sub(r"\\\g<0>", event.text) if escaped else event.text)
        elif tagged and event.markup in _EMPHASIS:
            parts.append(f"<{'/' * isinstance(event, Closing)}{_EMPHASIS[event.markup]}>")
        else:
            parts.append(event.markup)
    return "".join(parts)

"""XML from files that are not trusted: no entity is expanded, and nothing is fetched."""

import re

from lxml import etree

from critter.documents.files import declared_encoding, decode
from critter.errors import InputError

_DECLARATION = re.compile(r"\s*<\?xml[^>]*\?>")
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def parse(data: bytes, name: str, encoding: str | None = None) -> etree._Element:
    """The root element. An editor may have saved the file in another encoding than it declares."""
    text = decode(data, name, encoding or declared_encoding(data))
    if "<!ENTITY" in text:
        raise InputError(f"{name}: XML that declares entities is not read. Replace them with their text.")
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    try:
        root = etree.fromstring(text, etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False))
    except etree.XMLSyntaxError as error:
        raise InputError(f"{name}:{error.lineno}: this is not well-formed XML: {error.msg}.") from None
    for entity in root.iter(etree.Entity):
        raise InputError(f"{name}:{entity.sourceline}: the entity {entity.text} is not defined.")
    return root


def local_name(element: etree._Element) -> str:
    """The tag without its namespace; empty for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def legal(text: str) -> str:
    """With a space for each control character, which XML cannot hold."""
    return _ILLEGAL.sub(" ", text)

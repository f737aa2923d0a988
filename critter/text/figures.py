"""The numbers of a text, apart from its grammar."""

from collections import Counter

from critter.text.spelling import Spelling
from critter.text.tokens import Token, tokenise


def written_as(token: Token, target: Spelling) -> str:
    """A token as it is, or a number the target language's way."""
    return token.text if token.number is None else target.write_number(token.number)


def localise(text: str, source: Spelling, target: Spelling) -> str:
    """The text, with only its numbers rewritten."""
    pieces, position = [], 0
    for token in tokenise(text, source):
        if token.number is not None:
            digits = source.number.search(text, token.start)
            assert digits is not None
            pieces += [text[position : digits.start()], target.write_number(token.number.lstrip("+-"))]
            position = token.end
    return "".join(pieces) + text[position:]


def digit_strings(text: str, spelling: Spelling) -> Counter[str]:
    """The figures of a text, in a form that compares across languages."""
    values = (spelling.read_number(match[0]).replace(",", "") for match in spelling.number.finditer(text))
    return Counter("0" + value if value.startswith(".") else value for value in values)

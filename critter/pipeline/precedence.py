"""Where layers of the lexicon have the same words, the later layer is read first."""

from collections.abc import Sequence

from critter.compiler.tables import Word
from critter.text.lookup import Match

# More than the doubts that rank senses and attachments, and less than the parser's beam. An outranked word is
# therefore read only where the sentence has no analysis with the later one.
_OUTRANKED = 25


def by_layer(matches: list[Match], words: Sequence[Word]) -> list[Match]:
    """The matches, with a doubt on each that is another sense, or a part, of a later layer's word."""
    laid_over = [match for match in matches if match.word >= 0 and words[match.word].layer]
    if not laid_over:
        return matches

    def outranks(later: Match, match: Match) -> bool:
        above, word = words[later.word], words[match.word]
        if above.layer <= word.layer:
            return False
        if (later.start, later.end) == (match.start, match.end):
            return above.category == word.category
        return later.start <= match.start and match.end <= later.end

    return [
        match._replace(doubt=match.doubt + _OUTRANKED)
        if match.word >= 0 and any(outranks(later, match) for later in laid_over)
        else match
        for match in matches
    ]

"""Why a sentence has no parse."""

from collections.abc import Iterator

from critter.lkb.hierarchy import suggestion
from critter.pipeline.analysis import MAX_TOKENS, Analysis, Piece
from critter.text.spelling import folded
from critter.workbench.why.chart import Chart
from critter.workbench.why.phrases import Wordsmith
from critter.workbench.why.rulebook import RuleBook


def why_no_parse(analysis: Analysis, search: bool = True) -> list[str]:
    """Lines that explain the latest analysis. `search` asks for the nearest faults too, which takes seconds."""
    if analysis.too_long:
        return [f"the sentence is longer than {MAX_TOKENS} tokens"]
    lines = [*_unknown_words(analysis), *_largest_phrases(analysis)]
    if analysis.exhausted:
        lines.append("analysis used up its budget, so long phrases are missing")
    elif search and not analysis.unknown and analysis.matches:
        lines += _faults(analysis)
    return lines


def _unknown_words(analysis: Analysis) -> Iterator[str]:
    forms = analysis.language.tables.index.forms
    for word in analysis.unknown:
        key = folded(word)
        nearest = suggestion(key, (form for form in forms if form[:1] == key[:1] and form != key))
        spelled = {" ".join(parts) for parts, *_ in forms.get(key, ())}
        yield f"not in the lexicon: {word}" + (f"; did you mean '{min(spelled)}'?" if spelled else nearest.rstrip("."))


def _largest_phrases(analysis: Analysis) -> Iterator[str]:
    """The fewest fragments that cover the sentence."""
    pieces = analysis.pieces()
    best: list[tuple[int, int, tuple[Piece, ...]]] = [(0, 0, ())]
    for end in range(1, len(analysis.tokens) + 1):
        options = [Piece(end - 1, end, 1000, 0), *(piece for piece in pieces if piece.end == end)]
        best.append(min((best[p.start][0] + 1, best[p.start][1] + p.cost, (*best[p.start][2], p)) for p in options))
    shown = []
    for piece in best[-1][2]:
        reading = analysis.read_piece(piece) if piece in pieces else None
        text = " ".join(token.text for token in analysis.tokens[piece.start : piece.end])
        if reading and piece.end > piece.start + 1:
            text = analysis.source_text(piece.start, piece.end)
        shown.append(f"[{reading.tree.children[0].category} {text}]" if reading else text)
    yield f"largest phrases: {' '.join(shown)}"


def _faults(analysis: Analysis) -> Iterator[str]:
    chart = Chart(RuleBook(analysis.language), analysis)
    wordsmith = Wordsmith(analysis.language)
    if chart.parses:
        yield "the rules allow a parse, but it leaves a word's meaning unconnected, or is too doubtful to be kept"
        return
    for number, miss in enumerate(chart.complete):
        yield "or but for this:" if number else "it would parse but for this:"
        yield from (f"  {line}" for line in wordsmith.miss(miss))
    if not chart.complete:
        if chart.exhausted:
            yield "the search for a single fault used up its budget; try a shorter sentence"
        else:
            yield "no single fault explains it: a rule or an entry may be missing"
        if chart.nearest:
            yield "the nearest clash:"
            yield from (f"  {line}" for line in wordsmith.miss(chart.nearest))

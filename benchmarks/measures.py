"""Each measurement, as rows of the report."""

import math
from collections.abc import Iterator, Sequence
from operator import truediv
from statistics import median

from benchmarks import lexicons, peer
from benchmarks.processes import BenchmarkError, count_words
from benchmarks.product import Product, Profile

Rows = Iterator[tuple[str, str]]
_LENGTHS = ((1, 10), (11, 20), (21, 30), (31, 45), (46, math.inf))
_GROWTH = 10


def speed(product: Product, source: str, profile: Profile, with_peer: bool, rounds: int) -> Rows:
    sentences, typical = profile.sentences, typical_sentence(profile)
    ours, theirs = [], []
    # A machine's speed drifts, so the two take turns, and each round has its own ratio.
    for number in range(rounds):
        ours.append((product.profile(source, sentences) if number else profile).words_a_second)
        if with_peer:
            theirs.append(peer.words_a_second(source, sentences, typical))
    one = product.translate_one(source, typical)
    yield "Sentences; words; `full`", f"{len(sentences):,}; {count_words(sentences):,}; {profile.full:,}"
    yield "Words a CPU-second", middle_and_range(ours, ",.0f")
    yield "A sentence: median; 99th percentile", _spread(profile.times)
    yield "One sentence from the command line", f"{one.wall:.2f} s ({one.cpu:.2f} s of CPU)"
    yield "Peak memory", f"{profile.megabytes:.0f} MB"
    if with_peer:
        other = peer.measure(source, sentences, typical)
        yield "Apertium: words a CPU-second", middle_and_range(theirs, ",.0f")
        yield "Apertium: a sentence: median; 99th percentile", _spread(other.latencies)
        yield "Apertium: one sentence from the command line", f"{other.one_sentence:.2f} s"
        yield "Apertium: memory", f"{other.megabytes:.0f} MB"
        yield "Against Apertium: speed", middle_and_range(list(map(truediv, ours, theirs)), ".3f", " ×")
        yield "Against Apertium: time for one sentence", f"{one.wall / other.one_sentence:.2f} ×"
    for stage, share in profile.stages.items():
        yield f"Share of {stage}", f"{share:.0%}"
    yield "Share of all stages spent in Prolog", f"{profile.prolog:.0%}"
    for least, most in _LENGTHS:
        times = [t for s, t in zip(sentences, profile.times, strict=True) if least <= count_words([s]) <= most]
        words = f"{least} to {most} words" if most < math.inf else f"{least} words or more"
        yield f"Median at {words}", f"{median(times) * 1000:.1f} ms (of {len(times)})" if times else "none"


def growth(product: Product, source: str, sentences: Sequence[str], rounds: int) -> Rows:
    """More input, and more workers."""
    start_up = product.translate(source, [""]).cpu
    longer = list(sentences) * _GROWTH
    small = product.translate(source, sentences)
    pairs = [(product.translate(source, longer), product.translate(source, longer, jobs=2)) for _ in range(rounds)]
    large, shared = pairs[0]
    if any(done.output != small.output * _GROWTH for pair in pairs for done in pair):
        raise BenchmarkError("the output changed with the size of the input or the number of workers.")
    net = f"{(large.cpu - start_up) / (small.cpu - start_up):.1f} ×" if small.cpu > 1.5 * start_up else "too short"
    yield "Ten times the input: sentences", f"{len(longer):,}"
    yield "Ten times the input: CPU time; start-up apart", f"{large.cpu / small.cpu:.1f} ×; {net}"
    yield "Ten times the input: memory", f"{large.megabytes / small.megabytes:.2f} × ({large.megabytes:.0f} MB)"
    yield "Two workers against one", middle_and_range([one.wall / two.wall for one, two in pairs], ".2f", " ×")
    yield "Two workers: the largest process", f"{shared.megabytes:.0f} MB"


def edits(product: Product, source: str, sentence: str, rounds: int) -> Rows:
    waits = []
    for _ in range(rounds):
        lexicons.edit_entry(product.folder, source)
        waits.append(product.translate(source, [sentence]).wall)
    yield "From an edited entry to a translation", middle_and_range(waits, ".1f", " s")
    lexicons.edit_transfer(product.folder)
    edited = product.translate(source, [sentence])
    yield "From an edited transfer entry to a translation", f"{edited.wall:.1f} s"


def large_lexicon(usual: Product, grown: Product, source: str, sentences: Sequence[str], rounds: int) -> Rows:
    pairs = [(usual.profile(source, sentences), grown.profile(source, sentences)) for _ in range(rounds)]
    ratios = [after.words_a_second / before.words_a_second for before, after in pairs]
    after = pairs[-1][1]
    one = grown.translate_one(source, typical_sentence(after))
    yield "Large lexicon: speed against the usual", middle_and_range(ratios, ".2f", " ×")
    yield "Large lexicon: one sentence from the command line", f"{one.wall:.2f} s ({one.cpu:.2f} s of CPU)"
    yield "Large lexicon: peak memory", f"{after.megabytes:.0f} MB"


def typical_sentence(profile: Profile) -> str:
    """The one that took the median time."""
    return sorted(zip(profile.times, profile.sentences, strict=True))[len(profile.times) // 2][1]


def percentile(values: Sequence[float], rank: int) -> float:
    """By nearest rank, so it is always one of the values."""
    return sorted(values)[math.ceil(len(values) * rank / 100) - 1]


def middle_and_range(values: Sequence[float], style: str, unit: str = "") -> str:
    middle = f"{median(values):{style}}{unit}"
    return f"{middle} ({min(values):{style}} to {max(values):{style}})" if len(values) > 1 else middle


def _spread(times: Sequence[float]) -> str:
    middle, slow = median(times), percentile(times, 99)
    return f"{middle * 1000:.1f} ms; {slow * 1000:.0f} ms ({slow / middle:.1f} ×)"

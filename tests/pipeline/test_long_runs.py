from critter.pipeline.segments import translate_segment
from critter.runtime.engine import engine

SENTENCES = [
    "Beef production in July was lower as cattle slaughter and carcass weights fell.",
    "Hog prices rose sharply last week on strong demand for pork in Japan and Mexico.",
    "The milk production forecast for 2013 is raised on higher cow numbers.",
]


def test_translating_leaves_no_clauses_behind(shipped):
    """Clauses that pile up make each sentence slower than the last."""
    direction = shipped.direction("en", "fr")

    def clauses_after(rounds):
        for text in SENTENCES * rounds:
            translate_segment(direction, text)
        return engine().ask("garbage_collect_clauses, statistics(clauses, Result)")

    settled = clauses_after(2)
    assert clauses_after(5) - settled < 50

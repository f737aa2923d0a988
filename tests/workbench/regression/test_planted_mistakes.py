"""Each test plants a mistake in a copy of a grammar, and a tool must name its file and line."""

import shutil

import pytest

from critter.compiler.sources import Sources, packaged_folder
from critter.compiler.statements import select
from critter.notation.syntax import Entry

EN_WORDS, FR_WORDS = "grammars/en/words.lex", "grammars/fr/words.lex"
EN_RULES, FR_RULES = "grammars/en/phrases.rules", "grammars/fr/phrases.rules"
TRANSFER, SCHEMAS = "transfer/en-fr/words.transfer", "semtypes/meanings.schemas"


def errors(bench):
    """What lint reports as errors: the check and the message, by `file:line`."""
    outcome = bench.run("lint")
    found = [line.partition(": error: ") for line in outcome.out.splitlines()]
    assert outcome.status == bool(found)
    return {(where, message.rpartition(" [")[2][:-1]): message for where, _, message in found}


def test_nothing_is_reported_before_a_mistake_is_planted(bench):
    assert errors(bench) == {}


ADDED = {
    "loop through an omitted terminal": (EN_RULES, 's(S) --> ("so" | ""), ^s(Inner), { S = Inner }.', "loop", "s > s"),
    "rule that feeds itself": (EN_RULES, "np(NP) --> ^np(Inner), { NP = Inner }.", "compile", "could loop"),
    "lost meaning": (EN_RULES, "vp(VP) --> ^vp(V), adverb(A), { VP = V }.", "compile", "loses the meaning of A"),
    "mother with two meanings": (
        EN_RULES,
        'np(NP) --> np(A), "and", np(B), { NP.sem = A.sem, NP.sem = B.sem }.',
        "compile",
        "doubles a meaning",
    ),
    "daughters with one meaning": (
        EN_RULES,
        "vp(VP) --> ^verb(V), np(A), np(B), { projects(VP, V), V.slot.ref = A.sem, A.sem = B.sem }.",
        "doubled",
        "A and B",
    ),
    "daughter that nothing fills": (
        EN_RULES,
        'vp(VP) --> ^verb(V[slot[kind = phrase, marker = "up"]]), "up", { projects(VP, V) }.',
        "unreachable",
        "verb(V)",
    ),
    "lexical rule without entries": (
        EN_RULES,
        'never: transitive(In[slot.marker = "up"]) ==> verb(Out), { Out.slot.kind = none }.',
        "unreachable",
        "'never' applies to no entry",
    ),
    "misspelt feature": (EN_RULES, "np(NP) --> ^name(N), { NP.sem = N.sem, N.nun = sg }.", "compile", "'nun'"),
    "unit without a type": (EN_WORDS, "sow noun = swine.", "compile", "no entry declares the unit 'swine'"),
    "unknown type": (EN_WORDS, "sow noun ANIMALS.", "compile", "'ANIMALS' is not a semantic type"),
    "feature of another type": (EN_WORDS, "stew noun FOOD { sense.sex = female }.", "compile", "'stew'"),
    "repeated entry": (EN_WORDS, "pig noun = hog.", "shadowed", "repeats the entry"),
    "wrong gender": (FR_WORDS, "truie noun = porc { gender = masc }.", "gender", "gives 'truie' gender = fem"),
    "wrong gender in a term": (FR_WORDS, '"truie de réforme" noun = porc { gender = masc }.', "gender", "'truie'"),
    "no way into French": (EN_WORDS, "sow noun ANIMAL.", "no-transfer", "'sow' into 'fr'"),
    "no way into English": (FR_WORDS, "truie noun ANIMAL.", "no-transfer", "'truie' into 'en'"),
    "transfer of a unit without a word": (TRANSFER, "hog <-> cochon.", "compile", "'cochon' is not a unit of 'fr'"),
    "transfer that loses an argument": (TRANSFER, "like(1: X, 2: Y) <-> aimer(1: X).", "compile", "lost or doubled"),
    "repeated transfer entry": (TRANSFER, "miss(1: X, 2: Y) <-> manquer(1: Y, 2: X).", "shadowed", "never applies"),
    "hidden transfer entry": (TRANSFER, "hog <-> taure.", "shadowed", "never applies"),
    "condition on one side": (TRANSFER, "hog(1: X is FOOD) <-> taure(1: X).", "shadowed", "every 'taure'"),
    "bad notation": (TRANSFER, "hog <- porc.", "compile", "the notation wants"),
}


@pytest.mark.parametrize(("file", "text", "check", "words"), ADDED.values(), ids=ADDED)
def test_an_added_line_is_the_one_error(bench, file, text, check, words):
    planted = bench.append(file, text)
    found = errors(bench)
    assert list(found) == [(planted, check)]
    assert words in found[planted, check]


def test_loop_through_two_rules(bench):
    first = bench.append(EN_RULES, "nbar(N) --> ^np(NP), { N = NP }.")
    second = bench.append(EN_RULES, "np(NP) --> ^nbar(N), { NP = N }.")
    found = errors(bench)
    assert set(found) == {(first, "loop"), (second, "loop")}
    assert f"np > nbar > np, through {second}" in found[first, "loop"]


def test_rule_that_nothing_takes(bench):
    bench.append("grammars/en/signs.types", "phrase label: nominal.")
    planted = bench.append(EN_RULES, 'label(L) --> ^np(NP), ":", { L.sem = NP.sem }.')
    assert "takes its label" in errors(bench)[planted, "unreachable"]


def test_missing_schema(bench):
    bench.replace(SCHEMAS, "MOTION (ACTOR).", "")
    words = bench.line_of(EN_WORDS, "walk "), bench.line_of(FR_WORDS, "marcher ")
    assert set(errors(bench)) == {(word, "no-schema") for word in words}


def test_schema_that_lacks_a_place(bench):
    schema = bench.replace(SCHEMAS, "CROSSING (ACTOR, PLACE).", "CROSSING (ACTOR).")
    assert schema in errors(bench)[bench.line_of(EN_WORDS, "cross "), "no-schema"]


def test_missing_transfer_entry(bench):
    bench.replace(TRANSFER, "apple <-> pomme.", "")
    words = bench.line_of(EN_WORDS, "apple "), bench.line_of(FR_WORDS, "pomme ")
    assert set(errors(bench)) == {(word, "no-transfer") for word in words}


def test_abstract_unit_that_one_language_cannot_say(bench):
    bench.append("semtypes/meanings.types", "unit beside < LOCATIVE.")
    planted = bench.append(EN_WORDS, "beside preposition = beside.")
    assert list(errors(bench)) == [(planted, "no-word")]


def test_transfer_pair_of_two_types(bench):
    bench.append(FR_WORDS, "truie noun PLACE.")
    planted = bench.append(TRANSFER, "hog <-> truie.")
    assert errors(bench) == {(planted, "type-mismatch"): "'hog' is ANIMAL, but 'truie' is PLACE. [type-mismatch]"}


@pytest.mark.parametrize(
    ("file", "old", "new", "suite"),
    [
        (EN_RULES, "VP[subject = NP.sem, num = NP.num]", "VP[subject = NP.sem]", "* en: The prices rises."),
        (EN_RULES, "Head.sem, num = Head.num,", "Head.sem,", "* en: The prices rises."),
        (FR_RULES, "A[num = N.num, gender = N.gender]", "A[num = N.num]", "* fr: Le pomme monte."),
        (TRANSFER, "manquer(1: Y, 2: X)", "manquer(1: X, 2: Y)", "en: John misses Mary.\nto fr: Mary manque à John."),
    ],
    ids=["dropped agreement", "agreement dropped in a relation", "dropped gender", "swapped arguments"],
)
def test_regress_names_the_edit(bench, file, old, new, suite):
    bench.suite(suite)
    bench.commit()
    # Lines that only move are not edits.
    bench.write(file, "\n\n" + bench.read(file))
    planted = bench.replace(file, old, new)
    status, out, _ = bench.run("regress", "--revision", "HEAD")
    assert status == 1
    assert out.startswith("corpus/small.suite:1: lost: ")
    assert [line.split()[1] for line in out.splitlines() if "edited" in line] == [planted]


def test_regress_names_a_rule_that_no_longer_applies(bench):
    bench.suite("en: The prices rise.")
    bench.commit()
    planted = bench.replace(EN_RULES, "A.num = N.num", "A.num = N.num, N.num = sg")
    assert f"edited or removed: {planted} at HEAD" in bench.run("regress", "--revision", "HEAD").out


def test_example_of_a_broken_rule(bench):
    rule = "np(NP) --> numeral(N), ^unit(U), {"
    example = bench.replace(EN_RULES, rule, f"% e.g. The prices rise [5%].\n{rule}")
    assert bench.run("regress").status == 0
    bench.replace(EN_RULES, "numeral(N), ^unit(U)", "^unit(U), numeral(N)")
    status, out, _ = bench.run("regress")
    assert (status, out.splitlines()[0]) == (1, f"{example}: failed: en np: The prices rise [5%].")


def test_mistakes_in_the_shipped_grammar(bench):
    """Its rules, types and schemas in full, with one word of each class, which keeps the test quick."""
    shipped = Sources(packaged_folder())
    naming_words = shutil.ignore_patterns("*.lex", "*.transfer", "narration.rules", "style")
    for part in ("grammars", "semtypes", "transfer"):
        shutil.rmtree(bench.folder / part)
        shutil.copytree(shipped.folder / part, bench.folder / part, ignore=naming_words)
    for language in shipped.languages:
        entries = select(shipped.below(f"grammars/{language}"), Entry)
        samples = {(entry.word_class, bool(entry.unit)): entry.lemma for entry in entries}
        lines = [f'"{lemma}" {name} {f"a_{name}: PRICE" * means}.\n' for (name, means), lemma in samples.items()]
        bench.write(f"grammars/{language}/samples.lex", "".join(lines))
    plants = [
        ("grammars/fr/planted.lex", '"génisse plantée" count_noun planted: CATTLE < masculine.', "gender"),
        ("grammars/en/planted.lex", "zorb count_noun PRICE.", "no-transfer"),
        ("grammars/en/planted.lex", "zorble intransitive PLANTED.", "no-schema"),
        ("grammars/en/planted.rules", 's(S) --> ("zorb" | ""), ^s(Inner), { S = Inner }.', "loop"),
        ("transfer/en-fr/planted.transfer", "a_mass_noun <-> planted.", "type-mismatch"),
    ]
    bench.write("semtypes/planted.types", "type PLANTED.\n")
    for file, _, _ in plants:
        bench.write(file, "")
    assert {(bench.append(file, text), check) for file, text, check in plants} <= set(errors(bench))

import json

import pytest

EN_WORDS, FR_WORDS = "grammars/en/words.lex", "grammars/fr/words.lex"
EN_RULES, TRANSFER = "grammars/en/phrases.rules", "transfer/en-fr/words.transfer"
WRONG_GENDER = "truie noun = porc { gender = masc }."


def findings(bench, *options):
    rows = map(json.loads, bench.run("lint", "--notes", "--format", "jsonl", *options).out.splitlines())
    return [(f"{row['file']}:{row['line']}", row["severity"], row["check"]) for row in rows]


def test_notes_are_counted_and_fail_only_when_strict(bench):
    status, out, err = bench.run("lint")
    assert (status, out) == (0, "")
    assert err.startswith("0 error(s); ")
    assert "example" in err
    status, out, _ = bench.run("lint", "--strict")
    assert status == 1
    assert f"{bench.line_of(EN_RULES, 'utterance(U)')}: note: this rule has no `% e.g.`" in out


def test_a_unit_translated_only_in_context_is_a_note(bench):
    assert (bench.line_of(EN_WORDS, "across "), "note", "no-transfer") in findings(bench)


@pytest.mark.parametrize(
    "text", [f"{WRONG_GENDER} % lint: allow gender", f"% lint: allow gender\n% Why.\n{WRONG_GENDER}"]
)
def test_a_waiver_holds_for_one_statement(bench, text):
    bench.append(FR_WORDS, text)
    other = bench.append(FR_WORDS, "vache noun = taure { gender = masc }.")
    assert [row for row in findings(bench, "--only", "gender", "--only", "waiver") if row[1] == "error"] == [
        (other, "error", "gender")
    ]
    assert findings(bench, "--only", "waiver") == []


def test_a_waiver_of_another_check_waives_nothing(bench):
    line = bench.append(FR_WORDS, f"{WRONG_GENDER} % lint: allow loop")
    assert {(line, "error", "gender"), (line, "note", "waiver")} <= set(findings(bench))


def test_a_compile_error_is_neither_waived_nor_filtered_and_other_checks_run(bench):
    broken = bench.append(EN_WORDS, "sow noun ANIMALS. % lint: allow compile")
    gender = bench.append(FR_WORDS, WRONG_GENDER)
    assert {(broken, "error", "compile"), (gender, "error", "gender")} <= set(findings(bench, "--only", "gender"))


def test_every_bad_transfer_entry_is_reported(bench):
    lines = [bench.append(TRANSFER, text) for text in ("hog <-> cochon.", "sow <-> porc.")]
    assert findings(bench, "--only", "compile") == [(line, "error", "compile") for line in lines]


def test_a_guessed_gender_is_a_note_until_it_is_stated(bench):
    guessed = bench.append(FR_WORDS, "zorbette noun = porc.")
    stated = bench.append(FR_WORDS, "zorbille noun = porc { gender = fem }.")
    found = {line: severity for line, severity, _ in findings(bench, "--only", "gender")}
    assert (found[guessed], stated in found) == ("note", False)


def test_the_gender_of_a_plural_that_does_not_inflect(bench):
    bench.replace("grammars/fr/signs.types", "{ inflects(noun), slot[", "{ slot[")
    bench.append("grammars/fr/signs.types", "class inflected < noun { inflects(noun) }.")
    bench.append(FR_WORDS, "cochon inflected = porc.")
    line = bench.append(FR_WORDS, "truies noun = porc { gender = masc }.")
    assert findings(bench, "--only", "gender") == [(line, "error", "gender")]


def test_a_homograph_of_the_same_type_is_a_note_until_it_has_a_doubt(bench):
    line = bench.append(EN_WORDS, "hog noun = heifer.")
    assert findings(bench, "--only", "shadowed") == [(line, "note", "shadowed")]
    bench.replace(EN_WORDS, "hog noun = heifer.", "hog noun = heifer { doubt(3) }.")
    assert findings(bench, "--only", "shadowed") == []


def test_a_pair_of_a_type_and_its_subtype_is_a_note(bench):
    bench.append(FR_WORDS, "bête noun CREATURE.")
    line = bench.append(TRANSFER, "hog <-> bête.")
    assert findings(bench, "--only", "type-mismatch") == [(line, "note", "type-mismatch")]
    assert findings(bench, "--only", "shadowed") == []


def test_a_cycle_that_a_feature_ends_is_no_loop(bench):
    bench.append(EN_RULES, "nbar(N[num = sg]) --> ^np(NP[num = pl]), { N.sem = NP.sem }.")
    bench.append(EN_RULES, "np(NP) --> ^nbar(N), { NP = N }.")
    assert findings(bench, "--only", "loop") == []


def test_an_example_above_no_rule_is_a_note(bench):
    line = bench.append(EN_RULES, "% e.g. [The prices rise].")
    assert (line, "note", "example") in findings(bench)

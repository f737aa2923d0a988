import json

import pytest

from critter.acquisition.wordnet.terms import analyse
from critter.acquisition.wordnet.vocabulary import KnownWord, Vocabulary, read_vocabulary
from critter.compiler.sources import Sources
from tests.support import TOY, python


@pytest.fixture
def suggest(wordnet, encoder, command, toy_copy):
    def run(language, word, *options, grammar=toy_copy.path):
        outcome = command("lexicon", "suggest", "--lang", language, word, "--format", "json", *options, grammar=grammar)
        return outcome._replace(out=json.loads(outcome.out or "null"))

    return run


@pytest.mark.parametrize(
    ("language", "text", "head", "modifiers"),
    [
        ("en", "feeder pig", "pig", ("feeder",)),
        ("en", "cattle on feed", "cattle", ("feed",)),
        ("fr", "prix de l'orge", "prix", ("orge",)),
    ],
)
def test_a_term_has_a_head_and_modifiers(language, text, head, modifiers):
    assert analyse(text, language, "noun") == (text, head, modifiers)


def test_a_word_is_left_out_with_its_synonyms_and_its_translation():
    whole = read_vocabulary(Sources(TOY))
    gone = set(whole.words) - set(whole.without("en", ["pig"]).words)
    assert {(word.language, word.lemma) for word in gone} == {("en", "hog"), ("en", "pig"), ("fr", "porc")}


def test_a_word_left_out_casts_no_vote(wordnet, encoder):
    from critter.acquisition.wordnet.proposals import Suggester

    suggester = Suggester(wordnet, Sources(TOY), "en")
    (known,), (unknown,) = (each.proposals("hog", "noun", 1) for each in (suggester, suggester.without(["hog"])))
    assert known.reasons[-1].startswith("the most similar words of type ANIMAL: hog")
    assert not any(word in unknown.reasons[-1].split(": ")[-1] for word in ("hog", "pig"))
    assert unknown.score < known.score


def test_a_proposal_has_its_types_gloss_reasons_and_translations(suggest, dictionaries):
    dictionaries("eng-fra", "llama\nlama\n")
    status, proposals, _ = suggest("en", "llamas")
    first = proposals[0]
    assert (status, first["lemma"], first["class"], first["translations"]) == (0, "llama", "noun", ["lama"])
    assert first["types"] == ["ANIMAL", "COMMODITY", "CREATURE", "THING"]
    assert "South American" in first["gloss"]
    assert "llama.n.01 is a kind of animal.n.01, the synset of ANIMAL" in first["reasons"]
    assert [p["score"] for p in proposals] == sorted((p["score"] for p in proposals), reverse=True)


def test_each_type_comes_with_the_sense_that_suits_it(suggest):
    senses = {p["types"][0]: p["synset"] for p in suggest("en", "kiwi").out}
    assert (senses["FOOD"], senses["ANIMAL"]) == ("kiwi.n.03", "kiwi.n.04")


@pytest.mark.parametrize(
    ("word", "kind", "reason"),
    [
        ("poire", "FOOD", "'poire' is 'pear' in FreeDict"),
        ("poires", "FOOD", "'poire' is 'pear' in FreeDict"),
        ("gazelle", "ANIMAL", "'gazelle' looks like 'gazelle'"),
        ("génisse de boucherie", "ANIMAL", "'génisse' is 'heifer' in the lexicon"),
    ],
)
def test_a_french_word_reaches_wordnet_through_english(suggest, dictionaries, word, kind, reason):
    dictionaries("fra-eng", "poire /pwaʀ/ <n, fem>\npear\n")
    first = suggest("fr", word).out[0]
    assert (first["types"][0], first["reasons"][0]) == (kind, reason)


def test_a_french_word_reaches_wordnet_through_a_third_language(suggest, dictionaries):
    dictionaries("fra-fin", "poire /pwaʁ/ <n, fem>\npäärynä\nFruit du poirier\n")
    dictionaries("eng-fin", "pear /pɛə/ <n>\npäärynä\nfruit\n")
    first = suggest("fr", "poire").out[0]
    assert (first["synset"], first["translations"]) == ("pear.n.01", [])
    assert first["reasons"][0] == "'poire' is 'pear' in FreeDict, by way of a third language"


def test_a_french_word_without_a_translation_is_typed_by_its_definition(suggest):
    first = suggest("fr", "broutard").out[0]
    assert (first["types"][0], first["synset"]) == ("ANIMAL", None)
    assert first["reasons"][1].startswith("Wiktionary defines 'broutard' as: Veau ou agneau")


def test_a_verbal_noun_that_wordnet_lacks_is_proposed_as_a_noun_too(suggest):
    assert ("restocking", "noun") in {(p["lemma"], p["part_of_speech"]) for p in suggest("en", "restocking").out}


def test_the_part_of_speech_is_found_or_given(suggest):
    assert [suggest("en", "devour").out[0][key] for key in ("part_of_speech", "types")] == [
        "verb",
        ["FEEDING", "EVENT"],
    ]
    assert {p["part_of_speech"] for p in suggest("en", "fish", "--pos", "verb").out} == {"verb"}


def test_the_head_of_a_known_term_is_likelier_a_noun(wordnet):
    from critter.acquisition.wordnet.readings import Reader

    def likeliest(term):
        known = KnownWord("en", term, "noun", "noun", "term", "THING", True, False, 0)
        parts = Reader(wordnet, "en").parts_of_speech("catch", Vocabulary([known], []))
        return max(parts, key=parts.get)

    assert (likeliest("cod catch"), likeliest("catch limit")) == ("noun", "verb")


@pytest.mark.parametrize(("word", "part"), [("lard", "noun"), ("to a lesser extent", "adverb"), ("dwindle", "verb")])
def test_the_lexicon_votes_on_the_part_of_speech(wordnet, encoder, word, part):
    from critter.acquisition.wordnet.parts import PartVoters

    examples = {
        "noun": ["butter", "tallow", "bacon", "barley"],
        "verb": ["shrink", "soften", "deteriorate", "improve"],
        "adverb": ["to some degree", "on the whole", "in the long run", "at any rate"],
    }
    known = Vocabulary(
        (KnownWord("en", w, kind, "open", w, "THING", True, False, 0) for kind in examples for w in examples[kind]), []
    )
    # The dictionaries' counts favour the others.
    likelihoods = dict.fromkeys(examples, 0.4) | {part: 0.2}
    revised = PartVoters(wordnet, known).revised(word, likelihoods, known)
    assert max(revised, key=revised.get) == part
    assert PartVoters(wordnet, known).revised(word, likelihoods, Vocabulary([], [])) == likelihoods


def test_an_english_term_that_no_source_lists_need_not_be_a_noun(wordnet):
    from critter.acquisition.wordnet.readings import Reader

    parts = Reader(wordnet, "en").parts_of_speech("on a dressed basis", Vocabulary([], []))
    assert parts["noun"] > parts["adverb"] > 0


def test_no_proposal_is_a_negative_answer(suggest):
    status, proposals, err = suggest("en", "xqzzt")
    assert (status, proposals) == (1, [])
    assert "No proposal for 'xqzzt'" in err
    assert "dict-freedict-eng-fra" in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("de", "Ziege"), "not a language"),
        (("en", "  "), "cannot be a word"),
        (("en", "llama", "--translation", "lama"), "goes with --accept"),
        (("en", "llama", "--accept", "1"), "with --translation"),
        (("en", "llama", "--accept", "40", "--translation", "lama"), "no proposal 40"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(suggest, toy_copy, arguments, message):
    status, _, err = suggest(*arguments)
    assert (status, message in err) == (2, True)
    assert not list((toy_copy.path / "own").rglob("*.lex"))


def test_a_proposal_enters_the_lexicon_only_when_accepted(suggest, command, toy_copy):
    def translate():
        return command("translate", "--from", "en", "--strict", stdin="Mary likes the llamas.", grammar=toy_copy.path)

    assert suggest("en", "llama").status == 0
    assert translate().status == 1
    assert suggest("en", "llama", "--accept", "1", "--translation", "lama").status == 0
    assert (translate().status, "les lamas" in translate().out) == (0, True)
    assert "ANIMAL: llama" in suggest("en", "guanaco").out[0]["reasons"][-1]


def test_text_shows_the_entry_and_its_gloss(wordnet, encoder, command):
    lines = command("lexicon", "suggest", "--lang", "en", "pear", "--limit", "1").out.splitlines()
    assert lines[0].startswith("1. pear noun pear_own: FOOD.")
    assert lines[1].startswith("   pear.n.01: sweet juicy")


@pytest.mark.parametrize("package", ["nltk", "scipy", "torch", "transformers"])
def test_without_the_extra_the_command_says_what_to_install(wordnet, package):
    arguments = ["lexicon", "suggest", "--grammar", str(TOY), "--lang", "en", "llama"]
    program = (
        f"import sys; sys.modules[{package!r}] = None; from critter.cli.main import main; sys.exit(main({arguments}))"
    )
    status, _, err = python("-c", program)
    assert status == 2
    assert err == f"critter: WordNet needs {package}: in Critter's folder, run `pip install '.[wordnet]'`.\n"

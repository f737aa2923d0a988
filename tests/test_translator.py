import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from critter import InputError, Translator
from tests.support import TOY, python


def test_packaged_grammar():
    with Translator() as translator:
        result = translator.translate("John misses Mary.", source="en", target="fr")
    assert (result.text, [segment.status for segment in result.segments]) == ("Mary manque à John.", ["full"])


def test_hard_wrapped_report_is_cut_into_sentences(toy_translator):
    result = toy_translator.translate(
        "The price of the hogs near the market rose 1.5%. The trader says that\r\n"
        "the heifers which Mary likes eat the apples near the street. John walks\r\n"
        "across the street.\r\n\r\nMary eats.\r\n"
    )
    assert [segment.status for segment in result.segments] == ["full"] * 4
    assert (result.source, result.target) == ("en", "fr")
    assert result.text.endswith(" pied.\n\nMary mange.\n")


@pytest.mark.parametrize(("following", "count"), [("Demand was strong.", 2), ("Alberta basis.", 1)])
def test_abbreviated_unit_ends_a_sentence_before_a_common_word(following, count):
    assert len(Translator().translate(f"Steers rose to $182.50 per cwt. {following}", "en").segments) == count


@pytest.mark.parametrize(("text", "language"), [("The hogs walk.", "en"), ("Les porcs marchent.", "fr")])
def test_detect(toy_translator, text, language):
    assert toy_translator.detect(text) == language


def test_segments_are_translated_as_they_come(toy_translator):
    lines = iter(["John walks.", "Mary walks."])
    assert next(toy_translator.translate_segments(lines, "en")).target == "John marche."
    assert list(lines) == ["Mary walks."]


def test_one_string_is_not_a_list_of_segments(toy_translator):
    with pytest.raises(InputError, match="list of segments"):
        toy_translator.translate_segments("John walks.", "en")


def test_threads_share_a_translator(toy_translator):
    # The second kind is put together from fragments, which reads the chart over several calls.
    texts = [text for n in range(40) for text in (f"The price rose {n}%.", f"The hog rose {n}% and John eats.")]
    expected = [toy_translator.translate(text, "en") for text in texts]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda text: toy_translator.translate(text, "en"), texts)) == expected


def test_process_ends_cleanly_after_threads_that_came_and_went():
    script = f"""
import threading, critter
translator = critter.Translator({str(TOY)!r})
for _ in range(3):
    thread = threading.Thread(target=lambda: print(translator.translate("John walks.").text))
    thread.start()
    thread.join()
"""
    assert python("-c", script) == (0, "John marche.\n" * 3, "")


def test_third_language_is_only_a_folder_and_a_transfer_lexicon(toy_copy):
    """Dutch has no inflection data here, so its forms are entries."""
    dutch = toy_copy.path / "grammars" / "nl"
    dutch.mkdir()
    shutil.copy(TOY / "grammars/en/phrases.rules", dutch)
    shutil.copy(TOY / "grammars/en/signs.types", dutch)
    toy_copy.replace("grammars/nl/signs.types", "inflects(noun), ", "")
    toy_copy.replace("grammars/nl/signs.types", "inflects(verb)", "form = finite")
    toy_copy.append("grammars/nl/spelling.rules", 'numbers(".", ","). figure(number, ".*").')
    toy_copy.append("grammars/nl/spelling.rules", 'space(".", "", " "). space("%", "", " ").')
    toy_copy.append(
        "grammars/nl/words.lex",
        """de article. "<number>" numeral = figure. "%" unit procent: MEASURE.
        prijs noun PRICE { num = sg }. prijzen noun = prijs { num = pl }.
        Jan name PERSON. bij preposition LOCATIVE. traag adverb MANNER. die relative_pronoun = which.
        stijgen transitive MOVEMENT { num = pl, sem.tense := present }.
        stegen transitive = stijgen { num = pl, sem.tense := past }.""",
    )
    toy_copy.append("transfer/en-nl/words.transfer", "price <-> prijs. rise <-> stijgen. percent <-> procent.")
    translator = Translator(toy_copy.path)

    assert translator.translate("The prices rose 1,234.5%.", "en", "nl").text == "De prijzen stegen 1.234,5%."
    assert translator.translate("De prijzen stijgen 2,5%.", target="en").text == "The prices rise 2.5%."
    with pytest.raises(InputError, match="name the language"):
        translator.translate("The prices rose 5%.", "en")
    with pytest.raises(InputError, match="does not translate"):
        translator.translate("De prijzen stijgen 2,5%.", "nl", "fr")

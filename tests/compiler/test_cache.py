import shutil

import pytest

from critter.compiler import cache
from tests.support import TOY, python, translated


@pytest.fixture
def builds(tmp_path, monkeypatch):
    """An empty cache, and the list of the builds made in it."""
    monkeypatch.setenv("CRITTER_CACHE", str(tmp_path / "cache"))
    return []


def fetch(builds, key="key"):
    def build(folder):
        builds.append(key)
        (folder / "program").write_text("sound")

    return cache.built("kind", key, build)


def test_each_content_is_built_once(builds):
    assert fetch(builds, "a") == fetch(builds, "a") != fetch(builds, "b")
    assert builds == ["a", "b"]


def test_new_engine_builds_again(builds, monkeypatch):
    fetch(builds)
    monkeypatch.setattr(cache, "engine_digest", lambda: "another")
    fetch(builds)
    assert len(builds) == 2


DAMAGE = {
    "altered": lambda folder: (folder / "program").write_text("found"),
    "emptied": lambda folder: (folder / "program").write_text(""),
    "removed": lambda folder: (folder / "program").unlink(),
    "no checksum": lambda folder: (folder / "checksum").unlink(),
    "a file in its place": lambda folder: shutil.rmtree(folder) or folder.write_text(""),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_damaged_build_is_made_again(builds, damage):
    DAMAGE[damage](fetch(builds))
    assert (fetch(builds) / "program").read_text() == "sound"
    assert len(builds) == 2


def test_interrupted_build_leaves_nothing(builds):
    def build(folder):
        (folder / "program").write_text("half")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cache.built("kind", "key", build)
    assert list(cache.cache_folder().rglob("program")) == []


def test_old_builds_are_dropped(builds):
    folders = [fetch(builds, str(number)) for number in range(60)]
    assert folders[-1].exists()
    assert not folders[0].exists()


def test_unusable_cache_gives_way_to_a_temporary_one(builds):
    cache.cache_folder().write_text("not a folder")
    assert (fetch(builds) / "program").read_text() == "sound"


def test_edited_grammar_is_compiled_again(toy_copy):
    assert translated(toy_copy.grammar(), "en", "John walks slowly.").target == "John marche lentement."
    toy_copy.replace("grammars/fr/words.lex", "lentement           adverb", "doucement adverb lentement:")
    assert translated(toy_copy.grammar(), "en", "John walks slowly.").target == "John marche doucement."
    toy_copy.replace("transfer/en-fr/words.transfer", "slowly <-> lentement", "slowly <-> à_pied")
    assert translated(toy_copy.grammar(), "en", "John walks slowly.").target == "John marche à pied."


def test_new_process_survives_truncated_programs(builds):
    arguments = ("-m", "critter", "translate", "--grammar", TOY)
    first = python(*arguments, stdin="John walks.")
    programs = list(cache.cache_folder().rglob("*.qlf"))
    for path in programs:
        path.write_bytes(path.read_bytes()[:100])
    assert programs
    assert first.out == "John marche.\n"
    assert python(*arguments, stdin="John walks.") == first

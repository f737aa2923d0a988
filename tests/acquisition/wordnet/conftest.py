import base64
import gzip

import pytest

from critter.acquisition.wordnet.concepts import Taxonomy
from critter.acquisition.wordnet.mapper import Mapper
from critter.acquisition.wordnet.reader import load_wordnet
from critter.compiler.sources import Sources
from critter.errors import SetupError
from tests.support import TOY


@pytest.fixture(scope="session")
def wordnet():
    try:
        return load_wordnet()
    except SetupError as error:
        pytest.skip(str(error))


@pytest.fixture(scope="session")
def encoder():
    pytest.importorskip("transformers", reason="the wordnet extra is missing")


@pytest.fixture(scope="session")
def mapper(wordnet, cache_folder):
    return Mapper(wordnet)


@pytest.fixture(scope="session")
def taxonomy(cache_folder):
    return Taxonomy(Sources(TOY), [("hog", "ANIMAL"), ("pet", "ANIMAL"), ("apple", "FOOD")])


@pytest.fixture(autouse=True)
def dictionaries(tmp_path, monkeypatch):
    """Writes small dictionaries in dictd's format. Those installed on the machine are not seen."""
    folder = tmp_path / "dictd"
    folder.mkdir()
    monkeypatch.setenv("CRITTER_DICTIONARIES", str(folder))

    def write(name, *articles):
        body, index = b"", ""
        for article in articles:
            index += f"{article.split()[0]}\t{_base64(len(body))}\t{_base64(len(article.encode()))}\n"
            body += article.encode()
        (folder / f"freedict-{name}.index").write_text(index, encoding="utf-8")
        (folder / f"freedict-{name}.dict.dz").write_bytes(gzip.compress(body))
        return folder / f"freedict-{name}.dict.dz"

    return write


def _base64(number):
    return base64.b64encode(number.to_bytes(3)).decode().lstrip("A") or "A"

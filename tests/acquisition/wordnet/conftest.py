import pytest

from critter.acquisition.wordnet.reader import load_wordnet
from critter.errors import SetupError


@pytest.fixture(scope="session")
def wordnet():
    try:
        return load_wordnet()
    except SetupError as error:
        pytest.skip(str(error))

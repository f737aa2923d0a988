import socket

import pytest

from critter.acquisition.wordnet.models import FOLDER_VARIABLE, load_model
from critter.acquisition.wordnet.settings import USAGE_FRAMES
from critter.errors import SetupError
from tests.support import python

pytestmark = pytest.mark.usefixtures("encoder")


def test_a_model_is_read_from_the_users_folder(tmp_path, monkeypatch):
    from transformers import BertConfig, BertModel, BertTokenizer

    config = BertConfig(vocab_size=8, hidden_size=4, num_hidden_layers=1, num_attention_heads=1, intermediate_size=4)
    BertModel(config).save_pretrained(tmp_path / "tiny")
    BertTokenizer().save_pretrained(tmp_path / "tiny")
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    assert load_model("maker/tiny").network.config.hidden_size == 4


@pytest.mark.parametrize("name", ["absent", "empty"])
def test_a_folder_without_the_model_is_named(tmp_path, monkeypatch, name):
    (tmp_path / "empty").mkdir()
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    with pytest.raises(SetupError, match=f"{name} does not hold the model maker/{name}"):
        load_model(f"maker/{name}")


def test_offline_and_without_the_model_the_error_says_what_to_do(tmp_path, monkeypatch):
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path))
    monkeypatch.delenv(FOLDER_VARIABLE, raising=False)
    _, _, err = python("-c", "from critter.acquisition.wordnet.models import load_model; load_model('maker/tiny')")
    assert f"cannot be downloaded. Connect to the network once, or set {FOLDER_VARIABLE}" in err


def test_a_model_once_fetched_needs_no_network(monkeypatch):
    from critter.acquisition.wordnet.settings import USAGE_MODEL

    load_model(USAGE_MODEL)
    attempts = []
    monkeypatch.setattr(socket.socket, "connect", lambda *arguments: attempts.append(arguments))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *arguments, **_: attempts.append(arguments) or [])
    assert load_model.__wrapped__(USAGE_MODEL).tokeniser.mask_token
    assert not attempts


def test_a_words_usage_does_not_depend_on_its_batch():
    from critter.acquisition.wordnet.vectors import framed, usages

    words = ["hard red winter wheat", "heifer", "a {blank}\tword", "steer", "very " * 200]
    sentences = [framed(USAGE_FRAMES["noun"], word) for word in words]
    wheat, heifer, _, steer, _ = usages(sentences)
    assert heifer == pytest.approx(usages(sentences[1:2])[0], abs=1e-4)
    assert heifer @ steer > heifer @ wheat

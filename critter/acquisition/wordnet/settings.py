"""The contents of settings.toml, which keeps words out of the code."""

import tomllib
from pathlib import Path
from typing import NamedTuple


class LanguageSettings(NamedTuple):
    freedict: str = ""
    head_last: tuple[str, ...] = ()
    links: tuple[str, ...] = ()
    articles: tuple[str, ...] = ()
    plurals: tuple[tuple[str, str], ...] = ()
    cognates: tuple[tuple[str, str], ...] = ()
    noun_frame: str = "{}"
    verbal_noun: str = ""
    glossary: tuple[str, ...] = ()
    cross_reference: str = ""
    pivots: tuple[str, ...] = ()


_SETTINGS = tomllib.loads(Path(__file__).with_name("settings.toml").read_text(encoding="utf-8"))

WORDNET_LANGUAGE: str = _SETTINGS["wordnet_language"]
STOP_WORDS = frozenset[str](_SETTINGS["stop_words"].split())
CLOSED_CLASSES = frozenset[str](_SETTINGS["closed_classes"])
EQUIVALENCES: dict[str, list[str]] = _SETTINGS["equivalences"]
USAGE_MODEL: str = _SETTINGS["models"]["usage"]
MEANING_MODEL: str = _SETTINGS["models"]["meaning"]
USAGE_FRAMES: dict[str, str] = _SETTINGS["usage_frames"]
MENTION_FRAME: str = _SETTINGS["mention_frame"]
GLOSSARY_PACKAGES = [each["glossary"][0] for each in _SETTINGS["languages"].values() if "glossary" in each]
PART_OF_CATEGORY: dict[str, str] = {name: part for part, names in _SETTINGS["categories"].items() for name in names}


def language_settings(language: str) -> LanguageSettings:
    """A language without settings has only its own lexicon to go by."""
    return LanguageSettings(**_SETTINGS["languages"].get(language, {}))

"""The requests and answers of the public routes. The OpenAPI description is made from these."""

from typing import Literal

from pydantic import BaseModel, Field

from critter.limits import MAX_ALTERNATIVES
from critter.pipeline.segments import Segment

_KEY = "The key, where the server has one."


class DetectRequest(BaseModel):
    q: str = Field(description="A text.")
    api_key: str | None = Field(None, description=_KEY)


class TranslateRequest(BaseModel):
    q: str | list[str] = Field(description="A text, or a list of texts.")
    source: str = Field(description="A language code, or auto.", examples=["auto"])
    target: str = Field(description="A language code, with or without a region.", examples=["fr-CA"])
    format: Literal["text", "html"] = Field("text", description="Either text or html.")
    alternatives: int = Field(
        0, ge=0, description=f"How many other wordings to give, from 0. No more than {MAX_ALTERNATIVES} are given."
    )
    api_key: str | None = Field(None, description=_KEY)


class ApertiumRequest(BaseModel):
    q: str = Field(description="One text.")
    langpair: str = Field(pattern=r"^[^|]+\|[^|]+$", description="Two language codes and a bar, as in en|fr.")
    key: str | None = Field(None, description=_KEY)


class Detection(BaseModel):
    confidence: float = Field(description="The percentage of the letters that are in words of the language's lexicon.")
    language: str


class Translated(BaseModel):
    """The answer for one text."""

    translatedText: str
    segments: list[Segment]
    detectedLanguage: Detection | None = Field(None, description="Only where the source is auto.")
    alternatives: list[str] | None = Field(None, description="Only where some were asked for.")


class TranslatedList(BaseModel):
    """The answer for a list of texts: each field has one item for each text."""

    translatedText: list[str]
    segments: list[list[Segment]]
    detectedLanguage: list[Detection] | None = None
    alternatives: list[list[str]] | None = None


class ApertiumData(BaseModel):
    translatedText: str


class ApertiumAnswer(BaseModel):
    responseData: ApertiumData
    responseDetails: None
    responseStatus: int
    segments: list[Segment]


class Language(BaseModel):
    code: str
    name: str
    targets: list[str]


class Health(BaseModel):
    status: Literal["ok"]
    requests: int = Field(description="How many are being worked on, or are waiting.")


class Error(BaseModel):
    error: str

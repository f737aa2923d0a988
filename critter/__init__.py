"""A reversible translator for agricultural market reports.

The names listed here are the public interface. The modules below this package are private, and may change.
"""

from critter.documents.rewriting import FileTranslation
from critter.errors import CritterError, GrammarError, InputError, SetupError
from critter.pipeline.segments import Segment
from critter.translator import Translation, Translator

__all__ = [
    "CritterError",
    "FileTranslation",
    "GrammarError",
    "InputError",
    "Segment",
    "SetupError",
    "Translation",
    "Translator",
]

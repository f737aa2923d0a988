"""Libraries that only some formats need."""

from importlib.util import find_spec

from critter.errors import SetupError

_PACKAGES = {"docx": "python-docx", "lxml": "lxml", "markdown_it": "markdown-it-py", "translate": "translate-toolkit"}


def require(module: str, purpose: str) -> None:
    """Say what to install, unless the module can be imported."""
    if find_spec(module) is None:
        raise SetupError(
            f"{purpose} needs the package {_PACKAGES[module]}. Install it, or Critter with its `documents` extra."
        )

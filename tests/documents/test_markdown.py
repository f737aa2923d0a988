import pytest


@pytest.fixture(scope="module")
def markdown(toy_translator):
    return lambda text: toy_translator.translate_file(text.encode(), "a.md", "en").data.decode()


@pytest.mark.parametrize(
    "frame",
    [
        "# {0} ##\n\n{0}\n===\n",
        "- {0}\n  1. {0}\n- [x] {0}\n",
        "> [!NOTE]\n> {0}\n> {0}\\\n> {0}\n",
        "| {0} | {0} |\n|:--|--:|\n| `a\\|b` | {0} |\n",
        "---\ntitle: The hogs eat.\n---\n{0}\n\n```\nThe hogs eat.\n```\n\n    The hogs eat.\n",
        "![{0}](hogs.png)\n\n{0}[^1]\n\n[^1]: {0}\n",
        '<div align="center">\n<p>{0}</p>\n</div>\n',
        "{0} <https://example.org/a_b>\n",
    ],
)
def test_structure_is_kept(markdown, frame):
    assert markdown(frame.format("The hogs eat.")) == frame.format("Les porcs broutent.")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("**John** misses _Mary_.", "_Mary_ manque à **John**."),
        ('John misses [Mary](https://example.org/é "Her").', '[Mary](https://example.org/é "Her") manque à John.'),
        ("The [hogs] eat.\n\n[hogs]: /a", "Les [porcs][hogs] broutent.\n\n[hogs]: /a"),
        ("> John ~~misses~~\n> <u>Mary</u>.", "> <u>Mary</u> ~~manque~~ à John."),
        ("The **trader** likes Mary.", "L'**acheteur** aime Mary."),
    ],
)
def test_marks_follow_their_words(markdown, source, target):
    assert markdown(source) == target


def test_text_never_becomes_markup(markdown):
    assert markdown("1\\. The hogs eat.") == "1\\. Les porcs broutent."
    assert markdown("\\*The hogs eat.\\*") == "\\*Les porcs broutent.\\*"


def test_a_heading_typed_with_a_no_break_space_is_a_heading(markdown):
    assert markdown("#\xa0The hogs") == "# Les porcs"

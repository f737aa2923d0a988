"""The page in headless Chromium. CRITTER_BROWSER names the browser, where it is not on the PATH."""

import os
import shutil

import pytest

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

NAMES = ("chromium", "chromium-browser", "google-chrome")
BROWSER = os.environ.get("CRITTER_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)
FLAGS = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
FLAGS += ["--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
PATIENCE = 60_000
REPORT = "The heifer walks. John walks yonder.\n\nzebus browse"

pytestmark = pytest.mark.skipif(BROWSER is None, reason="Chromium is not installed")


@pytest.fixture(scope="module")
def tab():
    expect.set_options(timeout=PATIENCE)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=BROWSER, args=FLAGS)
        context = browser.new_context(locale="en-CA", permissions=["clipboard-read", "clipboard-write"])
        context.set_default_timeout(PATIENCE)
        yield context.new_page()
        browser.close()


@pytest.fixture
def page(tab, client):
    """Whatever a test does, no script may fail and nothing may be asked of another server."""
    faults = []
    listeners = {
        "pageerror": lambda error: faults.append(error),
        "request": lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url),
        "console": lambda message: "Content Security Policy" in message.text and faults.append(message.text),
        "dialog": lambda dialog: dialog.accept() if dialog.type == "beforeunload" else dialog.dismiss(),
    }
    for event, listener in listeners.items():
        tab.on(event, listener)
    tab.goto(client.url)
    expect(tab.locator("#form")).to_be_visible()
    yield tab
    tab.evaluate("localStorage.clear()")
    tab.unroute_all()
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert faults == []


def paste(page, text):
    page.locator("#text").fill(text)
    page.keyboard.press("Control+Enter")


def translate(page, text):
    paste(page, text)
    expect(page.locator("#download")).to_be_visible()
    expect(page.locator("#download")).to_be_enabled()


def downloaded(page, action):
    with page.expect_download() as download:
        action()
    return download.value.suggested_filename, download.value.path().read_text(encoding="utf-8")


def test_sentences_are_marked_by_status_and_explained(page):
    translate(page, REPORT)
    expect(page.locator(".status")).to_have_text(["Full", "Partial", "Untranslated"])
    expect(page.get_by_label("Translation of sentence 1")).to_have_value("La taure marche.")
    expect(page.locator("mark")).to_have_text(["yonder", "zebus", "browse"])
    expect(page.locator(".reason").nth(1)).to_have_text("not in the lexicon: yonder")
    page.get_by_label("Hide full sentences").check()
    expect(page.locator(".segment:visible")).to_have_count(2)
    page.get_by_role("button", name="John walks yonder.").click()
    expect(page.locator(".explanation")).to_contain_text("largest phrases")


def test_keyboard_alone_inspects_picks_edits_and_downloads(page):
    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    press("Tab", "Tab")
    page.keyboard.insert_text("The heifer walks. John walks yonder.")
    press("Control+Enter")
    expect(page.locator(".status")).to_have_text(["Full", "Partial"])
    press("Tab", "Tab", "Tab", "Tab", "Enter")
    expect(page.locator(".wordings button")).to_have_text(["La taure marche.", "La génisse marche."])
    expect(page.locator(".pictures h3")).to_have_text(
        ["Meaning of the source", "Meaning of the translation", "Tree of the source"]
    )
    for image in page.locator(".pictures img").all():
        assert image.evaluate("image => image.decode().then(() => image.naturalWidth)") > 0
    press("Tab", "Tab", "Tab", "Enter", "Escape")
    expect(page.locator(".inspector")).to_have_count(0)
    press("Tab", "Enter", "ControlOrMeta+a")
    page.keyboard.insert_text("John marche là-bas.")
    press("Enter")
    expect(page.locator(".edited:visible")).to_have_count(2)
    assert downloaded(page, lambda: press("Enter")) == ("translation.fr.txt", "La génisse marche. John marche là-bas.")


def test_dropped_file_comes_back_in_its_format(page):
    drop = """() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["# Le prix\\n\\nLe **porc** manque à John.\\n"], "porcs.fr.md"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    page.evaluate(drop)
    expect(page.locator("#heading")).to_have_text("porcs.fr.md · French → English")
    assert downloaded(page, page.locator("#download").click) == (
        "porcs.en.md",
        "# The price\n\nJohn misses the **hog**.\n",
    )


def test_code_in_a_sentence_is_seen_and_can_be_moved(page):
    page.locator("#file").set_input_files({"name": "a.md", "mimeType": "", "buffer": b"John likes `x`.\n"})
    expect(page.locator(".source")).to_have_text("John likes ▣.")
    page.locator(".target").fill("▣ plaît à John.")
    assert downloaded(page, page.locator("#download").click) == ("a.fr.md", "`x` plaît à John.\n")


def test_french_page_keeps_the_work_and_is_remembered(page):
    translate(page, REPORT)
    page.get_by_role("button", name="Français").click()
    expect(page.locator(".status")).to_have_text(["Complète", "Partielle", "Non traduite"])
    expect(page.locator(".reason").nth(1)).to_have_text("hors lexique : yonder")
    page.reload()
    expect(page.get_by_role("button", name="Traduire")).to_be_visible()
    expect(page.locator("html")).to_have_attribute("lang", "fr")


def test_user_text_stays_text(page):
    text = "John walks <u id=planted>yonder</u> &amp; $& (zebu"
    page.locator("#file").set_input_files({"name": "<u id=planted>.txt", "mimeType": "", "buffer": text.encode()})
    expect(page.locator(".status")).to_have_text("Partial")
    expect(page.locator(".source")).to_have_text(text)
    page.locator(".source").click()
    expect(page.locator(".explanation")).to_contain_text("yonder")
    expect(page.locator("#heading")).to_contain_text("<u id=planted>.txt")
    page.locator("#file").set_input_files({"name": "<u id=planted>.pdf", "mimeType": "", "buffer": b"%PDF-1.7"})
    expect(page.locator("#problem")).to_contain_text("<u id=planted>.pdf: this is a PDF document")
    expect(page.locator("u")).to_have_count(0)


def test_edits_are_not_lost_unasked_and_can_be_copied(page):
    page.get_by_label("Variety").select_option("fr-FR")
    translate(page, "The heifer walks. Mary walks.")
    page.locator(".target").first.fill("")
    page.locator(".target").last.fill("Mary se promène.")
    with page.expect_event("dialog"):
        paste(page, "John walks.")
    page.get_by_role("button", name="Copy").click()
    expect(page.locator("#copy")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == "La génisse marche. Mary se promène."


def test_work_resumes_after_the_server_was_unreachable(page):
    page.route("**/page/translate", lambda route: route.abort(), times=1)
    page.get_by_label("Languages").select_option("fr|en")
    paste(page, " ".join(f"The price rose {number}%." for number in range(10)))
    expect(page.locator("#problem")).to_have_text("The server does not answer.")
    expect(page.locator("#warning")).to_contain_text("seems to be in English")
    expect(page.locator("#download")).to_be_disabled()
    page.get_by_role("button", name="Resume").click()
    expect(page.locator("#download")).to_be_enabled()
    expect(page.locator(".segment:not([data-status=waiting])")).to_have_count(10)


def test_page_asks_for_the_key(page, locked):
    page.goto(locked.url)
    paste(page, "John walks.")
    expect(page.get_by_label("API key")).to_be_focused()
    page.keyboard.insert_text("sésame")
    page.keyboard.press("Enter")
    expect(page.locator(".target")).to_have_value("John marche.")

"""The commands of `critter shell`. Each works on what the one before it left."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from critter.errors import InputError
from critter.lkb.hierarchy import suggestion
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Grammar, Language
from critter.pipeline.readings import Reading
from critter.pipeline.segments import Attempt, translate_segment
from critter.pipeline.transfer import Transfer
from critter.semantics import penman_format
from critter.semantics.graph import Meaning
from critter.workbench.pictures import dot, svg, terminal
from critter.workbench.pictures.figure import meaning_figure, tree_figure
from critter.workbench.random_meanings import random_samples
from critter.workbench.why.generating import trace, why_no_wording
from critter.workbench.why.parsing import why_no_parse
from critter.workbench.why.transferring import why_no_transfer
from critter.workbench.wordings import Inspector

_MANY = 50
_WAYS_TO_GENERATE = ("all", "derivations", "check")
# Each command, with its arguments and what it does.
COMMANDS = {
    "parse": ("[SENTENCE]", "read a sentence, or say why it has no parse"),
    "reading": ("[N]", "count the readings of the sentence, or go to one"),
    "tree": ("", "draw the tree, with the rule or entry behind each phrase"),
    "graph": ("", "draw the meaning, with its types"),
    "meaning": ("[PENMAN]", "print the meaning, or enter one"),
    "transfer": ("[LANGUAGE]", "turn the meaning into the other language's"),
    "generate": (" ".join(f"[{way}]" for way in _WAYS_TO_GENERATE), "put the meaning into words, or say why not"),
    "trace": ("[RULE] [DEPTH]", "list the entries and rules that generation tries"),
    "translate": ("[SENTENCE]", "translate, and give the status"),
    "explain": ("[SENTENCE]", "say at which stage the translation fails, and why"),
    "random": ("[N]", "write random sentences"),
    "save": ("tree|graph FILE", "write a picture to a .svg or .dot file"),
    "lang": ("LANGUAGE", "choose the language of the sentences typed"),
    "help": ("", "list the commands"),
    "quit": ("", "leave"),
}


class Shell:
    """A grammar that follows its files, and the sentence and meaning being worked on."""

    def __init__(self, folder: Path | None, language: str | None, locale: str | None = None) -> None:
        self._folder, self._locale = folder, locale
        self._grammar = Grammar(folder)
        if not (language or self._grammar.sources.languages):
            raise InputError("this grammar has no language.")
        self.language = self._grammar.language(language or self._grammar.sources.languages[0]).name
        self.finished = False
        self._sentence: str | None = None
        self._reading = 1
        # The meaning is kept as text, with its language, so that it outlives a reload.
        self._meaning: tuple[str, str] | None = None
        self._seed = 0

    def run(self, line: str) -> Iterator[str]:
        """The output of one command. A mistake in it, or in an edited file, raises a CritterError."""
        name, _, argument = " ".join(line.split()).partition(" ")
        if not name:
            return
        if name not in COMMANDS:
            raise InputError(f"'{name}' is not a command{suggestion(name, COMMANDS)} `help` lists them.")
        if argument and not COMMANDS[name][0]:
            raise InputError(f"`{name}` takes no argument.")
        yield from self._reload()
        command: Callable[[str], Iterable[str]] = getattr(self, f"_do_{name}")
        yield from command(argument)

    def completions(self, line: str) -> list[str]:
        """The words that could finish the last one of a line."""
        *before, start = line.lstrip().split(" ")
        tables = self._grammar.language(self.language).tables
        choices: Iterable[str]
        match before:
            case []:
                choices = COMMANDS
            case ["lang" | "transfer"]:
                choices = self._grammar.sources.languages
            case ["generate", *_]:
                choices = _WAYS_TO_GENERATE
            case ["save"]:
                choices = ("tree", "graph")
            case ["trace"]:
                choices = (shape.category for shape in tables.shapes)
            case ["meaning", *_, "/"]:
                choices = tables.unit_types
            case ["parse" | "translate" | "explain", *_] if start:
                choices = (form for word in tables.words for _, form in word.forms if "<" not in form)
            case _:
                choices = ()
        return sorted({choice for choice in choices if choice.lower().startswith(start.lower())})

    def _reload(self) -> Iterator[str]:
        grammar = Grammar(self._folder)
        if changed := {file.name for file in set(grammar.sources.files) ^ set(self._grammar.sources.files)}:
            grammar.language(self.language)
            self._grammar = grammar
            yield f"reloaded {', '.join(sorted(changed))}"

    def _current(self) -> tuple[Language, Meaning]:
        if self._meaning is None:
            raise InputError("there is no meaning yet; use `parse` or `meaning` first.")
        language = self._grammar.language(self._meaning[0])
        return language, penman_format.read(self._meaning[1], language.typing)[0]

    def _keep(self, language: Language, meaning: Meaning) -> str:
        self._meaning = language.name, penman_format.write(meaning)
        return terminal.draw(meaning_figure(meaning, language.typing))

    def _text(self, given: str) -> str:
        """The sentence given, or else the last one."""
        if given:
            self._sentence, self._reading = given, 1
        if self._sentence is None:
            raise InputError("there is no sentence yet; give one.")
        return self._sentence

    def _readings(self, count: int) -> list[Reading]:
        readings = Analysis(self._grammar.language(self.language), self._text(""), count).readings
        if not readings:
            raise InputError("the sentence has no parse; `explain` says why.")
        return readings

    def _chosen_reading(self) -> Reading:
        return self._readings(1 if self._reading == 1 else _MANY)[: self._reading][-1]

    def _partner(self, source: str, given: str = "") -> str:
        if not (given or (partners := self._grammar.partners(source))):
            raise InputError(f"this grammar has no transfer lexicon for '{source}'.")
        return given or partners[0]

    def _do_parse(self, text: str) -> Iterator[str]:
        analysis = Analysis(self._grammar.language(self.language), self._text(text))
        self._meaning, self._reading = None, 1
        if analysis.readings and not analysis.unknown:
            yield self._keep(analysis.language, analysis.readings[0].meaning)
        else:
            yield "no parse"
            yield from why_no_parse(analysis)

    def _do_reading(self, number: str) -> Iterator[str]:
        readings = self._readings(_MANY)
        chosen = _count(number, self._reading)
        if chosen > len(readings):
            raise InputError(f"the sentence has {len(readings)} reading(s).")
        self._reading, reading = chosen, readings[chosen - 1]
        yield f"reading {chosen} of {len(readings)}{' or more' * (len(readings) == _MANY)}, cost {reading.cost}"
        yield self._keep(self._grammar.language(self.language), reading.meaning)

    def _do_tree(self, _: str) -> Iterator[str]:
        yield terminal.draw(tree_figure(self._chosen_reading().tree, sources=True))

    def _do_graph(self, _: str) -> Iterator[str]:
        yield self._keep(*self._current())

    def _do_meaning(self, text: str) -> Iterator[str]:
        if text:
            language = self._grammar.language(self.language)
            yield self._keep(language, penman_format.read(text, language.typing)[0])
        else:
            yield penman_format.write(self._current()[1])

    def _do_transfer(self, target: str) -> Iterator[str]:
        language, meaning = self._current()
        direction = self._grammar.direction(language.name, self._partner(language.name, target))
        transfer = Transfer(direction, meaning)
        if transfer.target:
            yield self._keep(direction.target, transfer.target)
        else:
            yield str(transfer.failure)
            yield from why_no_transfer(self._grammar.sources, direction, meaning, transfer)

    def _do_generate(self, options: str) -> Iterator[str]:
        ways = options.split()
        if not set(ways) <= set(_WAYS_TO_GENERATE):
            raise InputError(f"write: generate {COMMANDS['generate'][0]}")
        language, meaning = self._current()
        generation = Generation(language, meaning, _MANY if "all" in ways else 1, self._locale)
        inspector = Inspector(language, "derivations" in ways, "check" in ways)
        yield from inspector.lines(meaning, generation.wordings)
        if generation.failure:
            yield generation.failure
            yield from why_no_wording(generation)
        elif "check" in ways:
            yield inspector.summary()

    def _do_trace(self, limits: str) -> list[str]:
        depth = next((int(word) for word in limits.split() if word.isdecimal()), None)
        rule = next((word for word in limits.split() if not word.isdecimal()), None)
        return trace(Generation(*self._current(), 1, self._locale), rule, depth)

    def _do_translate(self, text: str) -> Iterator[str]:
        direction = self._grammar.direction(self.language, self._partner(self.language))
        segment = translate_segment(direction, self._text(text), self._locale)
        yield segment.target
        yield segment.status + (f": {segment.reason}" if segment.reason else "")

    def _do_explain(self, text: str) -> Iterator[str]:
        direction = self._grammar.direction(self.language, self._partner(self.language))
        attempt = Attempt(direction, self._text(text), self._locale)
        if attempt.reason is None and attempt.wording:
            yield f"nothing fails: {attempt.wording.text}"
            return
        yield str(attempt.reason)
        if attempt.analysis.unknown or not attempt.reading:
            yield from why_no_parse(attempt.analysis)
        elif attempt.generation and attempt.generation.failure:
            yield self._keep(direction.target, attempt.generation.meaning)
            yield from why_no_wording(attempt.generation)
        elif attempt.transfer and attempt.transfer.failure:
            yield self._keep(direction.source, attempt.reading.meaning)
            yield from why_no_transfer(self._grammar.sources, direction, attempt.reading.meaning, attempt.transfer)

    def _do_random(self, number: str) -> Iterator[str]:
        language = self._grammar.language(self.language)
        self._seed += 1
        for meaning, wording in islice(random_samples(language, self._seed, self._locale), _count(number, 1)):
            self._keep(language, meaning)
            yield self._text(wording.text)

    def _do_save(self, arguments: str) -> Iterator[str]:
        kind, _, name = arguments.partition(" ")
        path = Path(name).expanduser()
        if kind not in ("tree", "graph") or path.suffix not in (".svg", ".dot"):
            raise InputError("write: save tree|graph FILE, where FILE ends in .svg or .dot")
        if kind == "tree":
            figure = tree_figure(self._chosen_reading().tree)
        else:
            language, meaning = self._current()
            figure = meaning_figure(meaning, language.typing)
        try:
            path.write_text((svg.draw([figure]) if path.suffix == ".svg" else dot.draw(figure)) + "\n", "utf-8")
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}.") from None
        yield f"wrote {path}"

    def _do_lang(self, name: str) -> list[str]:
        self.language, self._sentence = self._grammar.language(name).name, None
        return []

    def _do_help(self, _: str) -> Iterator[str]:
        for name, (arguments, purpose) in COMMANDS.items():
            yield f"{f'{name} {arguments}':38}{purpose}"

    def _do_quit(self, _: str) -> list[str]:
        self.finished = True
        return []


def _count(text: str, default: int) -> int:
    if text and not (text.isdecimal() and int(text) > 0):
        raise InputError(f"'{text}' is not a whole number above zero.")
    return int(text or default)

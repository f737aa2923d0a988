"""A figure in Graphviz's DOT language."""

from critter.workbench.pictures.figure import Box


def draw(figure: Box) -> str:
    names = {box: f"n{number}" for number, box in enumerate(figure.walk(), 1)}
    lines = ["ordering=out;", "node [shape=box, style=rounded];"]
    lines += [f"{name} [label={_quoted(box.title, *box.details)}];" for box, name in names.items()]
    for box, name in names.items():
        for arc in box.arcs:
            lines.append(f"{name} -> {names[arc.box]} [label={_quoted(arc.label)}{', style=dashed' * arc.shared}];")
    return "digraph {\n" + "".join(f"  {line}\n" for line in lines) + "}"


def _quoted(*lines: str) -> str:
    return '"' + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"') for line in lines) + '"'

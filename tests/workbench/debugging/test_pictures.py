from itertools import combinations
from xml.etree import ElementTree

from critter.workbench.pictures import dot, svg
from critter.workbench.pictures.figure import Box

SENTENCE = "John wants to cross the street."
SVG = "{http://www.w3.org/2000/svg}"


def drawn(command, *options):
    return command("parse", "--lang", "en", *options, SENTENCE).out


def test_the_terminal_graph_has_types_and_shared_nodes(command):
    assert [" ".join(line.split()) for line in drawn(command, "--format", "graph").strip().splitlines()] == [
        "want INTENTION tense=present",
        "├─ ARG1 John #1 PERSON",
        "└─ ARG2 cross CROSSING",
        "├─ ARG1 → John #1",
        "└─ ARG2 street PLACE number=singular",
    ]


def test_dot_has_one_node_for_a_shared_one(command):
    text = drawn(command, "--format", "dot")
    assert (text.count("John"), text.count("->"), text.count("dashed")) == (1, 4, 1)
    assert '"verb wants"' in drawn(command, "--format", "dot", "--draw", "tree")


def test_svg_is_one_document_whose_boxes_do_not_overlap(command):
    options = ("--format", "svg", "--draw", "tree")
    root = ElementTree.fromstring(command("parse", "--lang", "en", *options, stdin=f"{SENTENCE}\nMary walks.").out)
    assert {"verb wants", "name Mary"} <= {text.text for text in root.iter(f"{SVG}text")}
    boxes = [[float(r.get(key)) for key in ("x", "y", "width", "height")] for r in root.findall(f"{SVG}g/{SVG}rect")]
    assert len(boxes) > 10
    assert all(0 <= x <= float(root.get("width")) - w and y + h <= float(root.get("height")) for x, y, w, h in boxes)
    for (x, y, w, h), (a, b, c, d) in combinations(boxes, 2):
        assert x + w <= a or a + c <= x or y + h <= b or b + d <= y


def test_labels_are_escaped():
    figure = Box('<a "b" & \\>')
    assert ElementTree.fromstring(svg.draw([figure])).find(f"{SVG}g/{SVG}text").text == figure.title
    assert r'label="<a \"b\" & \\>"' in dot.draw(figure)

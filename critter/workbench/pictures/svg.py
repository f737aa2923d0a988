"""Figures as one SVG document. The layout is done here, so that Graphviz need not be installed."""

from collections.abc import Sequence
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from critter.workbench.pictures.figure import Arc, Box

# In pixels, for a monospaced font of 12.
_LETTER, _LINE, _PADDING = 7.3, 15, 6
_GAP, _ROW_GAP = 18, 44
_INK = "#333"


class _Place(NamedTuple):
    centre: float
    top: float
    bottom: float


def draw(figures: Sequence[Box]) -> str:
    """The figures, one below another."""
    places: dict[Box, _Place] = {}
    height = width = float(_GAP)
    for figure in figures:
        width = max(width, _lay_out(figure, _GAP, height, places) + _GAP)
        height = max(place.bottom for place in places.values()) + _ROW_GAP
    size = {"width": f"{width:.0f}", "height": f"{height:.0f}", "viewBox": f"0 0 {width:.0f} {height:.0f}"}
    font = {"font-family": "monospace", "font-size": "12", "text-anchor": "middle"}
    svg = Element("svg", {"xmlns": "http://www.w3.org/2000/svg"} | size | font)
    SubElement(svg, "rect", width="100%", height="100%", fill="white")
    tip = SubElement(svg, "marker", id="tip", markerWidth="8", markerHeight="6", refX="8", refY="3", orient="auto")
    SubElement(tip, "path", d="M0 0L8 3L0 6z", fill=_INK)
    for box, place in places.items():
        for arc in box.arcs:
            _arc(svg, arc, place, places[arc.box])
    for box, place in places.items():
        _box(svg, box, place)
    ElementTree.indent(svg)
    return ElementTree.tostring(svg, encoding="unicode")


def _width(box: Box) -> float:
    return max(map(len, (box.title, *box.details))) * _LETTER + 2 * _PADDING


def _breadth(box: Box) -> float:
    """The room that a box needs with everything below it."""
    return max(_width(box), sum(_breadth(child) + _GAP for child in box.children) - _GAP)


def _lay_out(box: Box, left: float, top: float, places: dict[Box, _Place]) -> float:
    """Places a box over its children, and gives its right edge."""
    breadth = _breadth(box)
    places[box] = place = _Place(left + breadth / 2, top, top + _LINE * (1 + len(box.details)) + _PADDING)
    edge = place.centre - (sum(_breadth(child) + _GAP for child in box.children) - _GAP) / 2
    for child in box.children:
        edge = _lay_out(child, edge, place.bottom + _ROW_GAP, places) + _GAP
    return left + breadth


def _arc(svg: Element, arc: Arc, above: _Place, below: _Place) -> None:
    start, end = (above.centre, above.bottom), (below.centre, below.bottom if arc.shared else below.top)
    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    # An arc to a shared node bows below both its ends.
    bend = (middle[0], max(start[1], end[1]) + _ROW_GAP) if arc.shared else middle
    points = " ".join(f"{value:.1f}" for value in (*bend, *end))
    path = SubElement(svg, "path", d=f"M{start[0]:.1f} {start[1]:.1f}Q{points}", fill="none", stroke=_INK)
    if arc.shared:
        path.set("stroke-dasharray", "4 3")
    if arc.label:
        path.set("marker-end", "url(#tip)")
        label = _text(svg, arc.label, middle[0], (middle[1] + bend[1]) / 2 + 4)
        label.attrib.update({"font-size": "10", "stroke": "white", "stroke-width": "4", "paint-order": "stroke"})


def _box(svg: Element, box: Box, place: _Place) -> None:
    group, width = SubElement(svg, "g"), _width(box)
    frame = {"x": place.centre - width / 2, "y": place.top, "width": width, "height": place.bottom - place.top}
    SubElement(
        group, "rect", {name: f"{value:.1f}" for name, value in frame.items()}, rx="5", fill="#f4f6f8", stroke=_INK
    )
    _text(group, box.title, place.centre, place.top + _LINE).set("font-weight", "bold")
    for row, detail in enumerate(box.details, 2):
        _text(group, detail, place.centre, place.top + row * _LINE)


def _text(parent: Element, text: str, x: float, y: float) -> Element:
    element = SubElement(parent, "text", x=f"{x:.1f}", y=f"{y:.1f}")
    element.text = "".join(letter if letter.isprintable() else " " for letter in text)
    return element

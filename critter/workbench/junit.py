"""A run as JUnit XML, for CI."""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from critter.workbench.comparison import Change

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def junit_xml(changes: Sequence[Change]) -> str:
    """A regression is a failure. A known failure is skipped, never passed."""
    root = Element("testsuites", _counts(changes), name="critter regress")
    for name in dict.fromkeys(change.new.suite for change in changes):
        own = [change for change in changes if change.new.suite == name]
        suite = SubElement(root, "testsuite", _counts(own), name=name)
        for change in own:
            file, _, line = (change.new.position or "").rpartition(":")
            case = SubElement(suite, "testcase", classname=name, name=change.new.item, file=file, line=line)
            if change.new.failure:
                outcome = SubElement(case, "failure" if change.is_regression else "skipped", message=change.new.failure)
                outcome.text = "\n".join(change.details())
    indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + _NOT_XML.sub("\ufffd", tostring(root, "unicode")) + "\n"


def _counts(changes: Sequence[Change]) -> dict[str, str]:
    failures = sum(change.is_regression for change in changes)
    skipped = sum(change.verdict == "known" for change in changes)
    return {"tests": str(len(changes)), "failures": str(failures), "errors": "0", "skipped": str(skipped)}

"""Lists the syntax errors of XML that expat has refused, by reading on after each as its writer meant it."""

import re
from collections.abc import Iterator
from html.entities import html5
from itertools import islice

from skosqa.readers.rdf.oxigraph import MOST_ERRORS
from skosqa.readers.sources.documents import Flaw
from skosqa.readers.xml import CUT_OFF

_NAME = r"[^\W\d][\w.:-]*+"
_PART = re.compile(
    r"(?P<skipped><!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)|<!DOCTYPE[^[>]*+(?:\[.*?(?:\]\s*>|\Z)|>))"
    rf"""|<(?P<end>/?)(?P<name>{_NAME})(?P<sound>(?:\s++{_NAME}\s*=\s*(?:"[^"<]*+"|'[^'<]*+'))*+)"""
    r"\s*+(?P<rest>[^<>]*+)(?P<closed>>?)|[^<]++|<",
    re.S,
)
_ATTRIBUTE = re.compile(rf"""({_NAME})\s*=\s*(?:"[^"]*"|'[^']*'|)""")
_ODD = re.compile(r"&(?:(#[0-9]{1,9}|#x[0-9a-fA-F]{1,8}|[\w.:-]+);)?|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ENTITY = re.compile(r"<!ENTITY\s+(\S+)")
_ALLOWED = (range(9, 11), range(13, 14), range(0x20, 0xD800), range(0xE000, 0xFFFE), range(0x10000, 0x110000))
# A closing tag is taken for that of an outer element only this far out.
_FARTHEST = 20


def syntax_errors(text: str, first: Flaw) -> list[Flaw]:
    """`first` is expat's, which stands unless its line has a plainer one. At most one is given for a line."""
    flaws: dict[int, Flaw] = {}
    line, counted = 1, 0
    for at, cause in sorted(islice(_Scanner(text).errors(), MOST_ERRORS), key=lambda error: error[0]):
        line, counted = line + text.count("\n", counted, at), at
        if line not in flaws and cause != CUT_OFF:
            column = at - text.rfind("\n", 0, at)
            cause = f"the XML is broken at column {column}: {cause}"
        flaws.setdefault(line, Flaw(cause, line))
    found = list(flaws.values())
    return found if flaws and min(flaws) <= (first.line or 1) else [first, *found]


class _Scanner:
    def __init__(self, text: str) -> None:
        self._text = text
        self._entities = {"amp", "lt", "gt", "quot", "apos", *_ENTITY.findall(text)}
        self._prefixes = {"xml", "xmlns"}
        self._open: list[tuple[str, int]] = []

    def errors(self) -> Iterator[tuple[int, str]]:
        text, has_root = self._text, False
        for part in _PART.finditer(text):
            at, name = part.start(), part["name"]
            if part["skipped"]:
                if part[0].startswith("<!--") and "--" in part[0][4:-3]:
                    yield at, "a comment holds --, or is not closed with -->"
                continue
            if has_root and not self._open and part[0].strip():
                yield at + len(part[0]) - len(part[0].lstrip()), "more follows the closing tag of the document"
                return
            if part.end() == len(text) and not part["closed"] and self._open:
                break
            yield from self._characters(at, part.end())
            if part[0] == "<":
                yield at, "a < in a text must be written &lt;"
            elif name:
                has_root = True
                yield from self._closing(part) if part["end"] else self._opening(part)
        if self._open:
            yield len(text.rstrip()), CUT_OFF

    def _characters(self, start: int, end: int) -> Iterator[tuple[int, str]]:
        for odd in _ODD.finditer(self._text, start, end):
            name = odd[1] or ""
            if odd[0] == "&":
                yield odd.start(), "a bare & must be written &amp;"
            elif not name or name.startswith("#"):
                code = int(name[2:], 16) if name.startswith("#x") else int(name[1:]) if name else ord(odd[0])
                if not any(code in allowed for allowed in _ALLOWED):
                    yield odd.start(), f"XML does not allow the character U+{code:04X}; delete it"
            elif name not in self._entities:
                meant = html5.get(f"{name};")
                advice = f"write &#{ord(meant[0])};" if meant else "declare it, or write its & as &amp;"
                yield odd.start(), f"the entity &{name}; is not declared; {advice}"

    def _opening(self, tag: re.Match[str]) -> Iterator[tuple[int, str]]:
        at, name, rest = tag.start(), tag["name"], tag["rest"]
        attributes = _ATTRIBUTE.findall(tag["sound"]) + _ATTRIBUTE.findall(rest)
        self._prefixes.update(each.removeprefix("xmlns:") for each in attributes if each.startswith("xmlns:"))
        if not attributes and ":" not in name and self._open and (rest not in ("", "/") or not tag["closed"]):
            yield at, "a < in a text must be written &lt;"
            return
        if "=" in rest:
            yield tag.start("rest"), f"an attribute of <{name}> lacks a quotation mark or the space before it"
        elif rest not in ("", "/") or not tag["closed"]:
            yield at, f"the tag <{name} does not end with > or />"
        elif len(set(attributes)) < len(attributes):
            yield at, f"<{name}> has the attribute {max(attributes, key=attributes.count)} twice"
        for prefix, colon, _ in (each.partition(":") for each in (name, *attributes)):
            if colon and prefix not in self._prefixes:
                self._prefixes.add(prefix)
                yield at, f'the prefix {prefix}: is not declared; add xmlns:{prefix}="..." to the first element'
        if not rest.rstrip().endswith("/"):
            is_sound = not rest and tag["closed"]
            self._open.append((name, at if is_sound else -1))

    def _closing(self, tag: re.Match[str]) -> Iterator[tuple[int, str]]:
        at, name = tag.start(), tag["name"]
        if tag["rest"] or tag["sound"] or not tag["closed"]:
            yield at, f"the tag </{name} does not end with >"
        if any(name == each for each, _ in reversed(self._open[-_FARTHEST:])):
            while (inner := self._open.pop())[0] != name:
                # A broken tag has been reported, and may have been meant to close itself.
                if inner[1] >= 0:
                    yield inner[1], f"<{inner[0]}> is not closed before </{name}>"
        elif self._open and self._is_mistyped(name, at):
            yield at, f"<{self._open.pop()[0]}> is closed by </{name}>"
        else:
            yield at, f"</{name}> closes nothing that is open"

    def _is_mistyped(self, name: str, at: int) -> bool:
        """Whether the closing tag is meant for the innermost element: that holds only text, or has a like name."""
        from rapidfuzz.distance import OSA

        inner, start = self._open[-1]
        return self._text.rfind("<", 0, at) == start or OSA.distance(inner.lower(), name.lower()) <= 2

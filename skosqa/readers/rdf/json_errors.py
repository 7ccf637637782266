"""Lists the syntax errors of JSON that the parser has refused, by reading on after each as its writer meant it."""

import json
import re
from collections.abc import Iterator
from itertools import islice

from skosqa.readers.rdf.oxigraph import MOST_ERRORS
from skosqa.readers.sources.documents import Flaw

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"\\\n]++|\\.)*+")|(?P<mark>[][{}:,])|(?P<comment>(?://|#|```)[^\n]*|/\*(?s:.*?)(?:\*/|\Z))"""
    r"""|(?P<open>"[^\n]*)|(?P<quoted>['‘“„][^\n]*?['’”“"](?=\s*[]:,}]))|(?P<word>@?[^][{}:,"\s]+)"""
    r"""|(?P<odd>[^ \t\r\n])"""
)
_SCALAR = re.compile(r"true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?")
_SOUND_TEXT = re.compile(r'"(?:[^\\\x00-\x1f]++|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+')
# The rest of a text that a quotation mark inside it has ended early, and of one that runs over several lines.
_AFTER_INNER_QUOTE = re.compile(r'(?![ \t]*[]:,}"{[\r\n])[^\n]*?"(?=[ \t]*(?:[]}]|,\s*["{]|,?\r?$))', re.M)
_AFTER_LINE_BREAK = re.compile(r'\n(?![\s\]\[{},]*")(?:[^"\\]++|\\.)*+"(?=\s*[],}])')
_UNQUOTED = re.compile(r'[^]},"\n]*+(?:"(?=\s*[]:,}]))?')
# Group 1 is a surrogate without its partner.
_SURROGATE = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(\\ud[89a-f][0-9a-f]{2})", re.I)
_COLON = re.compile(r"\s*:")
_CLOSER = {"{": "}", "[": "]"}
_KEY, _SEPARATOR, _VALUE, _NEXT = "key", "colon", "value", "comma"
_CUT_OFF = "it ends early and may be cut off"


def syntax_errors(source: str, first: json.JSONDecodeError, first_line: int = 1) -> list[Flaw]:
    """At most one a line, since a second is mostly the echo of the first."""
    flaws: dict[int, Flaw] = {}
    line, counted = first_line, 0
    for at, cause in list(_errors(source)) or [(first.pos, first.msg)]:
        at = max(at, counted)
        line, counted = line + source.count("\n", counted, at), at
        if line not in flaws:
            column = at - source.rfind("\n", 0, at)
            flaws[line] = Flaw(f"the JSON is broken at column {column}: {cause}", line)
    return list(flaws.values())[:MOST_ERRORS]


def half_characters(source: str) -> list[Flaw]:
    """A program that shortens texts may cut an emoji in two. Python reads the half, which no file can then hold."""
    if "\\ud" not in source and "\\uD" not in source:
        return []
    halves = (
        Flaw(f"{half} is only half of a character; complete it or delete it", number)
        for number, line in enumerate(source.split("\n"), 1)
        if (half := next(filter(None, _SURROGATE.findall(line)), ""))
    )
    return list(islice(halves, MOST_ERRORS))


def _tokens(source: str) -> Iterator[tuple[int, str, str]]:
    """The start, the sign and the fault of each. A key has the sign "name", a value a quote, a comment none."""
    at = 0
    while match := _TOKEN.search(source, at):
        kind, token, at, cause = match.lastgroup, match[0], match.end(), ""
        if kind == "text" and (rest := _AFTER_INNER_QUOTE.match(source, at)):
            at, cause = rest.end(), 'a quotation mark inside a text must be written \\"'
        elif kind == "text" and (sound := _SOUND_TEXT.match(token)) and sound.end() < len(token):
            is_backslash = token[sound.end()] == "\\"
            cause = "a backslash must be written twice" if is_backslash else "a text holds a tab or control character"
        elif kind == "open" and (rest := _AFTER_LINE_BREAK.match(source, at)):
            at, cause = rest.end(), "a line break inside a text must be written \\n"
        elif kind == "open":
            cause = _CUT_OFF if at == len(source) else "a quotation mark is not closed"
            at = match.start() + len(token.rstrip("]}, \t\r"))
        elif kind == "quoted":
            cause = 'a text must stand between straight double quotation marks (")'
        elif kind == "word" and not _SCALAR.fullmatch(token):
            if (token.startswith("http") or not _COLON.match(source, at)) and (rest := _UNQUOTED.match(source, at)):
                at = rest.end()
            cause = f"{source[match.start() : at].strip()[:40]} lacks its quotation marks"
        elif kind in ("comment", "odd"):
            is_comment = kind == "comment"
            cause = (
                "JSON has no comments or fences" if is_comment else f"U+{ord(token[0]):04X} is not an ordinary space"
            )
        sign = token if kind == "mark" else "" if kind in ("comment", "odd") else '"'
        yield match.start(), "name" if sign == '"' and _COLON.match(source, at) else sign, cause


def _errors(source: str) -> Iterator[tuple[int, str]]:
    opened: list[str] = []
    wanted, last, last_at = _VALUE, "", 0
    for at, sign, cause in _tokens(source):
        if cause:
            yield at, cause
        if not sign:
            continue
        if wanted == _NEXT and not opened:
            yield at, "more follows the end of the document; a bracket may be closed too early"
            return
        if sign in "]}":
            if last == ",":
                yield last_at, f"no comma may stand before {sign}"
            elif wanted == _SEPARATOR or last == ":":
                yield last_at, "a name has no value"
            if not opened or _CLOSER[opened[-1]] != sign:
                yield at, f"{_CLOSER[opened[-1]]} is expected before {sign}" if opened else f"{sign} closes nothing"
                # Whether a bracket is missing, spare or mistyped cannot be told, so what follows cannot be judged.
                return
            opened.pop()
            wanted = _NEXT
        elif sign == ",":
            if wanted != _NEXT:
                yield at, "a name has no value" if wanted == _SEPARATOR or last == ":" else "this comma is one too many"
            wanted = _KEY if opened[-1:] == ["{"] else _VALUE
        elif sign == ":":
            if wanted != _SEPARATOR:
                yield at, "no colon may stand here"
            wanted = _VALUE
        else:
            if wanted == _NEXT:
                yield at, "a comma is missing before this"
                wanted = _KEY if opened[-1] == "{" else _VALUE
            if wanted == _KEY and sign == "{" and opened[-2:] == ["[", "{"]:
                yield at, "the object before this one is not closed with }"
                opened.pop()
            elif sign == "name" and opened[-2:] == ["{", "["] and last != "[":
                yield at, "the list before this name is not closed with ]"
                opened.pop()
                wanted = _KEY
            elif (wanted == _KEY and sign in _CLOSER) or (sign == "name" and opened[-1:] != ["{"]):
                yield at, "a name is missing before this" if sign in _CLOSER else "a { is missing before this name"
                return
            elif wanted == _SEPARATOR:
                yield at, "a colon is missing after the name"
            if sign in _CLOSER:
                opened.append(sign)
                wanted = _KEY if sign == "{" else _VALUE
            else:
                wanted = _SEPARATOR if wanted == _KEY else _NEXT
        last, last_at = sign, at
    if opened:
        yield len(source.rstrip()), _CUT_OFF

"""The decisions file: the suggestions that a reviewer accepted or rejected in the HTML report."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from pathlib import Path
from typing import Any

from skosqa.core.errors import SkosqaError
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.stored_formats import StoredFormat
from skosqa.findings.blanks import KINDS, is_valid_as
from skosqa.findings.finding import Change, Fix
from skosqa.rdf.namespaces import XSD_STRING
from skosqa.rdf.terms import Literal, Statement, Term

FORMAT, VERSION = "skosqa-decisions", 1
_STORED = StoredFormat(FORMAT, VERSION, "decisions", "decisions file", "download one from the HTML report")

# Wider than N-Triples, and so not left to a parser: fixes name the malformed IRIs and tags that they mend.
_RESOURCE = r"(<[^<>]*>|_:\S+)"
_LINE = lazy_regex(
    rf'\s*{_RESOURCE}\s+(<[^<>]*>)\s+(?:{_RESOURCE}|"((?:[^"\\]|\\.)*+)"(?:@(.+?)|\^\^(<[^<>]*>))?) ?\.\s*', re.S
)
_ESCAPE = lazy_regex(r"\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|(.))", re.S)
_ESCAPED = dict(zip("tbnrf\"'\\", "\t\b\n\r\f\"'\\", strict=True))


@dataclass(frozen=True)
class Decision:
    fingerprint: str
    rule: str
    message: str
    accepted: bool
    title: str = ""
    change: Change = field(default_factory=Change)  # with the reviewer's own wording, if any
    is_edited: bool = False


def read_decisions(path: Path) -> list[Decision]:
    return decisions_in(_STORED.read(path)[_STORED.key], str(path))


def decisions_in(entries: Sequence[Any], source: str) -> list[Decision]:
    decisions = []
    for number, entry in enumerate(entries, 1):
        try:
            decisions.append(_decision(entry))
        except ValueError as error:
            raise SkosqaError(f"{source}: decision {number}: {error}") from error
    return decisions


def suggested_text(fix: Fix) -> str | None:
    """The text that a reviewer may edit: the new one that the fix brings in, if there is exactly one."""
    texts = _texts(fix.change.incoming) - _texts(fix.change.outgoing)
    return texts.pop() if len(texts) == 1 else None


def reworded(fix: Fix, text: str) -> Fix:
    """The fix with the reviewer's text in the place of its suggested one."""
    suggested = suggested_text(fix)

    def reword(statement: Statement) -> Statement:
        value = statement.object
        if isinstance(value, Literal) and value.text == suggested and not value.datatype:
            return statement._replace(object=value._replace(text=text))
        return statement

    dropped, added, replaced = fix.change
    change = Change(dropped, tuple(map(reword, added)), tuple((old, reword(new)) for old, new in replaced))
    return Fix(f'Change to "{text}"', "review", change)


def _texts(statements: Sequence[Statement]) -> set[str]:
    return {value.text for _, _, value in statements if isinstance(value, Literal) and not value.datatype}


def _decision(entry: Any) -> Decision:
    if not isinstance(entry, dict) or entry.get("decision") not in ("accept", "reject"):
        raise ValueError('"decision" must be "accept" or "reject"')
    about = _text(entry, "fingerprint"), _text(entry, "rule"), _text(entry, "message", "")
    if entry["decision"] == "reject":
        return Decision(*about, accepted=False)
    fix = Fix(_text(entry, "title", ""), "review", _paired(_statements(entry, "remove"), _statements(entry, "add")))
    if not any(fix.change):
        raise ValueError('it is accepted, but has nothing to "remove" or "add"')
    if (edit := entry.get("edit")) is not None:
        if not isinstance(edit, dict) or _text(edit, "from") != suggested_text(fix):
            raise ValueError('"edit" must go "from" the text that the fix suggests')
        if not _text(edit, "to").strip():
            raise ValueError("the edited text is empty")
        fix = reworded(fix, edit["to"].strip())
    if (typed := entry.get("typed")) is not None:
        _check_typed(typed, fix.change)
    return Decision(*about, accepted=True, title=fix.title, change=fix.change, is_edited=bool(edit or typed))


def _check_typed(typed: Any, change: Change) -> None:
    """The statements hold the values already. This says which they are, and of what kind."""
    if not isinstance(typed, list) or not all(isinstance(one, dict) for one in typed):
        raise ValueError('"typed" must be a list of objects with a "kind" and a "value"')
    terms = {term for statement in change.incoming for term in statement}
    held = {part for term in terms for part in (term[:2] if isinstance(term, Literal) else (term,))}
    for one in typed:
        kind, value = _text(one, "kind"), _text(one, "value")
        if kind not in KINDS:
            raise ValueError(f'"{kind}" is no kind of value that can be typed')
        if value and not is_valid_as(kind, value):
            raise ValueError(f'the typed value "{value[:200]}" cannot be used. {KINDS[kind].hint}')
        if value and (value.lower() if kind == "tag" else value) not in held:
            raise ValueError(f'the typed value "{value[:200]}" is not in the statements to "add"')


def _text(entry: dict[str, Any], key: str, default: str | None = None) -> str:
    value = entry.get(key, default)
    if not isinstance(value, str) or re.search("[\ud800-\udfff]", value):
        raise ValueError(f'"{key}" must be a text')
    return value


def _statements(entry: dict[str, Any], key: str) -> list[Statement]:
    lines = entry.get(key, [])
    if not isinstance(lines, list) or not all(isinstance(line, str) for line in lines):
        raise ValueError(f'"{key}" must be a list of N-Triples lines')
    return list(dict.fromkeys(map(_statement, lines)))


def _statement(line: str) -> Statement:
    match = _LINE.fullmatch(line)
    if not match:
        raise ValueError(f"not a line of N-Triples: {line[:200]}")
    subject, predicate, resource, text, language, datatype = match.groups("")
    kind = _resource(datatype)
    value: Term = _resource(resource) or Literal(_unescape(text), language.lower(), "" if kind == XSD_STRING else kind)
    return Statement(_resource(subject), _resource(predicate), value)


def _resource(token: str) -> str:
    return _unescape(token[1:-1]) if token.startswith("<") else token


def _unescape(text: str) -> str:
    try:
        plain = _ESCAPE.sub(lambda m: _ESCAPED[m[3]] if m[3] else chr(int(m[1] or m[2], 16)), text)
        plain.encode()
    except (KeyError, ValueError, OverflowError) as error:
        raise ValueError(f"a bad escape in {text[:200]}") from error
    return plain


def _paired(outgoing: list[Statement], incoming: list[Statement]) -> Change:
    """Pairs each new statement with an old one that differs in one term, so that it can take that one's place."""
    replaced: dict[Statement, Statement] = {}
    for kept in (itemgetter(0, 1), itemgetter(0, 2), itemgetter(1, 2)):
        waiting: dict[object, list[Statement]] = {}
        for old in reversed(outgoing):
            if old not in replaced:
                waiting.setdefault(kept(old), []).append(old)
        unpaired = []
        for new in incoming:
            if olds := waiting.get(kept(new)):
                replaced[olds.pop()] = new
            else:
                unpaired.append(new)
        incoming = unpaired
    return Change(tuple(old for old in outgoing if old not in replaced), tuple(incoming), tuple(replaced.items()))

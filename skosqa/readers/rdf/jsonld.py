"""Reads JSON-LD. Its parser reads ahead, so a statement gets the line of its resource's "@id"."""

import json
import re
from functools import cached_property
from typing import Any
from urllib.parse import urljoin

from skosqa.core.options import ReadOptions
from skosqa.rdf.terms import Statement
from skosqa.readers.rdf.jskos import read_jskos
from skosqa.readers.rdf.json_errors import half_characters, syntax_errors
from skosqa.readers.rdf.jsonld_contexts import contexts_in, with_contexts_inline
from skosqa.readers.rdf.oxigraph import MOST_ERRORS, stream
from skosqa.readers.sources.documents import Flaw, Parsed, UnreadableError
from skosqa.readers.sources.limits import Limits
from skosqa.readers.syntax_detection import JSON_LD, is_jskos


def read_jsonld(text: bytes, base_iri: str, origin: int, options: ReadOptions) -> Parsed:
    Limits.of(options).hold_nesting(text)
    source = text.decode()
    if flaws := half_characters(source):
        return Parsed(flaws=flaws, syntax=JSON_LD)
    try:
        if is_jskos(text):
            return read_jskos(source, origin)
        json.loads(source, parse_int=str)
        source = with_contexts_inline(source, base_iri, options)
    except json.JSONDecodeError as error:
        return Parsed(flaws=syntax_errors(source, error), syntax=JSON_LD)
    except RecursionError as error:
        raise UnreadableError("the JSON is nested too deeply", 1) from error
    parsed = stream(source.encode(), JSON_LD, base_iri, origin, most_errors=1)
    lines = _ResourceLines(source, base_iri)
    parsed.line_of = lines.line_of
    if parsed.flaws and not parsed.flaws[0].line:
        parsed.flaws = _refusals(source, lines) or [_invalid(parsed.flaws[0], 1)]
    return parsed


def _refusals(source: str, lines: "_ResourceLines") -> list[Flaw]:
    """The parser stops at the first and gives no line, so the resources that it refuses are found by halving."""
    document = json.loads(source, parse_int=float)
    frame = document if isinstance(document, dict) else {"@graph": document}
    nodes = frame.get("@graph")

    def flaws_of(part: list[Any]) -> list[Flaw]:
        return stream(json.dumps({**frame, "@graph": part}).encode(), JSON_LD, lines.base_iri, 0, 1).flaws

    found: list[Flaw] = []
    waiting = [nodes] if isinstance(nodes, list) and nodes and not flaws_of([]) else []
    while waiting and len(found) < MOST_ERRORS:
        if (flaws := flaws_of(part := waiting.pop())) and len(part) > 1:
            waiting += part[len(part) // 2 :], part[: len(part) // 2]
        elif flaws:
            found.append(_invalid(flaws[0], lines.line_of_node(part[0]) or 1))
    return found


def _invalid(flaw: Flaw, line: int) -> Flaw:
    return Flaw(f"this is not valid JSON-LD: {flaw.cause}", line)


class _ResourceLines:
    def __init__(self, source: str, base_iri: str) -> None:
        self._source, self.base_iri = source, base_iri

    def line_of(self, mark: int, statement: Statement) -> int | None:
        return self._lines.get(statement.subject)

    def line_of_node(self, node: Any) -> int | None:
        names = [node.get(key) for key in self._id_keys] if isinstance(node, dict) else []
        return next((self._lines.get(self._expand(name)) for name in names if isinstance(name, str)), None)

    @cached_property
    def _terms(self) -> dict[str, Any]:
        terms: dict[str, Any] = {}
        for _, _, context in contexts_in(self._source):
            for part in context if isinstance(context, list) else [context]:
                if isinstance(part, dict):
                    terms.update((key, v.get("@id") if isinstance(v, dict) else v) for key, v in part.items())
        return terms

    @property
    def _id_keys(self) -> list[str]:
        return ["@id", *(key for key, value in self._terms.items() if value == "@id")]

    @cached_property
    def _lines(self) -> dict[str, int]:
        keys = "|".join(map(re.escape, self._id_keys))
        identifier = re.compile(rf'(\{{\s*)?"(?:{keys})"\s*:\s*("(?:[^"\\]|\\.)*")(\s*\}})?')
        lines: dict[str, int] = {}
        line, counted = 1, 0
        for match in identifier.finditer(self._source):
            # An object with nothing but an id refers to the resource; it does not describe it.
            if not (match[1] and match[3]):
                line, counted = line + self._source.count("\n", counted, match.start(2)), match.start(2)
                lines.setdefault(self._expand(json.loads(match[2])), line)
        return lines

    def _expand(self, name: str) -> str:
        terms = self._terms
        prefix, colon, rest = name.partition(":")
        if colon:
            return terms[prefix] + rest if isinstance(terms.get(prefix), str) else name
        base = terms.get("@base")
        try:
            return urljoin(base if base and isinstance(base, str) else self.base_iri, name)
        except ValueError:
            return name

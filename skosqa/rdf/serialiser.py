"""Writes statements as tidy RDF: one block a resource, in a fixed order, so that two versions diff well.

pyoxigraph and rdflib refuse the malformed IRIs that we read and report, and neither keeps an order.
"""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import import_module
from itertools import count, groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

from skosqa.core.errors import SkosqaError
from skosqa.core.lazy_regex import lazy_regex
from skosqa.rdf import namespaces as ns
from skosqa.rdf.syntaxes import CODECS, JSON_LD, N_QUADS, N_TRIPLES, RDF_XML, SYNTAX_BY_SUFFIX
from skosqa.rdf.terms import NOT_IN_XML, Literal, Resource, Statement, Term, escape, is_blank, ntriples, usual_case

_LEADING = (ns.TYPE, *ns.LABELS, ns.NOTATION, *ns.NOTES, ns.IN_SCHEME, ns.TOP_CONCEPT_OF, *ns.RELATIONS)
_RANK = {predicate: rank for rank, predicate in enumerate(_LEADING)}
# The letters that Turtle and every edition of XML allow in a name.
_LETTERS = "A-Za-z_À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΆΈ-ΊΌΎ-ΡΣ-ώЁЎ-яё"
_PLAIN_NAME = lazy_regex(f"(?:[{_LETTERS}0-9](?:[{_LETTERS}0-9.-]*[{_LETTERS}0-9-])?)?")
_PREFIX = lazy_regex(r"(?!xml|ns\d)(?:[A-Za-z][A-Za-z0-9_-]*)?", re.I)
_REVERSED_XML_NAME = lazy_regex(f"[{_LETTERS}0-9.-]*[{_LETTERS}]")
_XML_SYNTAX = lazy_regex(re.escape(ns.RDF) + "(?:RDF|ID|about|parseType|resource|nodeID|datatype|Description|li)")
_XML_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_XML_ATTRIBUTE = _XML_TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_TURTLE_TAG = lazy_regex(r"[A-Za-z]+(?:-[A-Za-z0-9]+)*")

_Block = tuple[Resource, list[tuple[str, list[Term]]]]


def syntax_of(path: Path) -> str:
    """The syntax that the file's extension asks for. Ask before a long job, so that a typo fails early."""
    plain = path.with_suffix("") if path.suffix.lower()[1:] in CODECS else path
    if plain.suffix.lower() not in SYNTAX_BY_SUFFIX:
        raise SkosqaError(f"{path}: the extension names no RDF syntax; use .ttl, .rdf, .jsonld, .nt, .nq or .trig")
    return SYNTAX_BY_SUFFIX[plain.suffix.lower()]


def content_for(statements: Iterable[Statement], path: Path, prefixes: Mapping[str, str] | None = None) -> bytes:
    """The bytes of a file in the syntax of this extension, compressed if .gz, .bz2 or .xz follows."""
    content = serialise(statements, syntax_of(path), prefixes).encode()
    if codec := CODECS.get(path.suffix.lower()[1:]):
        # gzip would record the time, and the same input must give the same bytes.
        content = import_module(codec).compress(content, **({"mtime": 0} if codec == "gzip" else {}))
    return content


def serialise(statements: Iterable[Statement], syntax: str, prefixes: Mapping[str, str] | None = None) -> str:
    """The document as text. `prefixes` adds to the well-known ones; only those in use are declared."""
    blocks, prefixes = list(_blocks(statements)), {**ns.PREFIXES, **(prefixes or {})}
    if syntax == RDF_XML:
        return _rdfxml(blocks, _Names(prefixes))
    if syntax == JSON_LD:
        return _jsonld(blocks, prefixes)
    if syntax in (N_TRIPLES, N_QUADS):
        rows = (Statement(s, p, _with_sound_tag(o)) for s, block in blocks for p, values in block for o in values)
        return "".join(f"{row}\n" for row in rows)
    names = _Names(prefixes)
    body = "".join(_Turtle(blocks, names).blocks())
    return "".join(f"@prefix {prefix}: {ntriples(iri)} .\n" for prefix, iri in sorted(names.used.items())) + body


def split_iri(iri: str) -> tuple[str, str]:
    """The namespace and the rest."""
    cut = max(iri.rfind("/"), iri.rfind("#"), iri.rfind(":")) + 1
    return iri[:cut], iri[cut:]


def is_prefix(name: str) -> bool:
    """Whether every syntax can take the name as a prefix."""
    return bool(_PREFIX.fullmatch(name))


def _blocks(statements: Iterable[Statement]) -> Iterator[_Block]:
    """Schemes first, then by IRI; within a block the type, labels, notes and relations first."""
    by_subject: dict[Resource, set[tuple[int, str, bool, Term]]] = {}
    for subject, predicate, value in statements:
        row = (_RANK.get(predicate, len(_RANK)), predicate, isinstance(value, str), value)
        by_subject.setdefault(subject, set()).add(row)
    scheme = (_RANK[ns.TYPE], ns.TYPE, True, ns.CONCEPT_SCHEME)
    for subject in sorted(by_subject, key=lambda s: (scheme not in by_subject[s], is_blank(s), s)):
        groups = groupby(sorted(by_subject[subject]), itemgetter(1))
        yield subject, [(predicate, [row[3] for row in rows]) for predicate, rows in groups]


class _Names:
    """Shortens IRIs, and remembers which prefixes that took."""

    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self._prefixes = {iri: prefix for prefix, iri in prefixes.items()}
        self._short: dict[str, str | None] = {}
        self._numbers = count(1)
        self.used: dict[str, str] = {}

    def short(self, iri: str) -> str | None:
        if iri not in self._short:
            namespace, name = split_iri(iri)
            prefix = self._prefixes.get(namespace) if _PLAIN_NAME.fullmatch(name) else None
            self._short[iri] = None if prefix is None else f"{prefix}:{name}"
            if prefix is not None:
                self.used[prefix] = namespace
        return self._short[iri]

    def element(self, iri: str) -> str:
        """XML has no long form, so an unknown namespace gets a prefix of its own."""
        name = _REVERSED_XML_NAME.match(iri[::-1])
        if not name or _XML_SYNTAX.fullmatch(iri):
            raise SkosqaError(f"RDF/XML cannot express the property <{iri}>; write Turtle instead")
        namespace = iri[: -name.end()]
        if not self._prefixes.get(namespace):
            self._prefixes[namespace] = f"ns{next(self._numbers)}"
        self.used[self._prefixes[namespace]] = namespace
        return f"{self._prefixes[namespace]}:{iri[len(namespace) :]}"


def _with_sound_tag(term: Term) -> Term:
    if isinstance(term, str) or not term.language:
        return term
    if not _TURTLE_TAG.fullmatch(term.language):
        raise SkosqaError(
            f'the language tag "{term.language}" of "{escape(term.text[:60])}" is malformed and cannot be written '
            "in this syntax; `skosqa check` shows where it is"
        )
    return Literal(term.text, usual_case(term.language))


class _Turtle:
    def __init__(self, blocks: Sequence[_Block], names: _Names) -> None:
        self._blocks, self._names = blocks, names
        # Lists and simple blank nodes stand where they are used, so that no made-up name shows in a diff.
        self._inline: dict[Term, str] = {}
        self._absorbed: set[Resource] = set()
        blanks = {subject: rows for subject, rows in blocks if is_blank(subject)}
        links = [(s, o) for s, rows in blocks for _, values in rows for o in values if is_blank(o)] if blanks else []
        mentions = Counter(value for _, value in links)
        self._single = {node: rows for node, rows in blanks.items() if mentions[node] == 1}
        for subject, node in links:
            if not is_blank(subject) and node in self._single:
                self._absorb(str(node))

    def _absorb(self, node: Resource) -> None:
        cells: list[Resource] = []
        items: list[Term] = []
        cell: Term = node
        while isinstance(cell, str) and [p for p, _ in self._single.get(cell, ())] == [ns.FIRST, ns.REST]:
            (_, first), (_, rest) = self._single[cell]
            if len(first) > 1 or len(rest) > 1:
                break
            cells.append(cell)
            items += first
            cell = rest[0]
        if cell == ns.NIL:
            self._inline[node] = f"( {' '.join(map(self._term, items))} )"
            self._absorbed.update(cells)
        elif not any(is_blank(value) for _, values in self._single[node] for value in values):
            self._inline[node] = f"[ {' ; '.join(self._lines(self._single[node], ', '))} ]"
            self._absorbed.add(node)

    def blocks(self) -> Iterator[str]:
        for subject, rows in self._blocks:
            if subject not in self._absorbed:
                gap = " " if rows[0][0] == ns.TYPE else "\n    "
                yield f"\n{self._term(subject)}{gap}" + " ;\n    ".join(self._lines(rows, " ,\n        ")) + " .\n"

    def _lines(self, rows: Iterable[tuple[str, list[Term]]], comma: str) -> Iterator[str]:
        for predicate, values in rows:
            yield ("a" if predicate == ns.TYPE else self._term(predicate)) + " " + comma.join(map(self._term, values))

    def _term(self, value: Term) -> str:
        if isinstance(value, str):
            return self._inline.get(value) or self._names.short(value) or ntriples(value)
        if value.datatype:
            return f'"{escape(value.text)}"^^{self._term(value.datatype)}'
        return ntriples(_with_sound_tag(value))


def _rdfxml(blocks: Iterable[_Block], names: _Names) -> str:
    def reference(attribute: str, resource: Resource) -> str:
        name, value = ("nodeID", resource[2:]) if is_blank(resource) else (attribute, resource)
        return f'rdf:{name}="{_xml(value, _XML_ATTRIBUTE)}"'

    def child(name: str, value: Term) -> str:
        if isinstance(value, str):
            return f"    <{name} {reference('resource', value)}/>"
        tag = f' xml:lang="{_xml(usual_case(value.language), _XML_ATTRIBUTE)}"' if value.language else ""
        datatype = " " + reference("datatype", value.datatype) if value.datatype else ""
        return f"    <{name}{tag}{datatype}>{_xml(value.text, _XML_TEXT)}</{name}>"

    lines = []
    for subject, rows in blocks:
        kind = rows[0][1].pop(0) if rows[0][0] == ns.TYPE and rows[0][1][0] in ns.SKOS_CLASSES else None
        node = names.element(str(kind)) if kind else "rdf:Description"
        lines.append(f"  <{node} {reference('about', subject)}>")
        lines += [child(names.element(predicate), value) for predicate, values in rows for value in values]
        lines.append(f"  </{node}>")
    used = sorted({**names.used, "rdf": ns.RDF}.items())
    declarations = "".join(f'\n    xmlns:{prefix}="{_xml(iri, _XML_ATTRIBUTE)}"' for prefix, iri in used)
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', f"<rdf:RDF{declarations}>", *lines, "</rdf:RDF>\n"])


def _xml(text: str, escapes: Mapping[int, str]) -> str:
    if stray := NOT_IN_XML.search(text):
        shown = escape(text[max(0, stray.start() - 30) : stray.end() + 30])
        raise SkosqaError(f'XML cannot hold the control character in "{shown}"; remove it or write Turtle')
    return text.translate(escapes)


def _jsonld(blocks: Sequence[_Block], prefixes: Mapping[str, str]) -> str:
    # JSON-LD has no empty prefix, and would take an IRI such as <dc:title> for a short form.
    terms = {term for subject, rows in blocks for p, values in rows for term in (subject, p, *values)}
    iris = (*(term if isinstance(term, str) else term.datatype for term in terms), *prefixes.values())
    unfit = {"", *(iri.partition(":")[0] for iri in iris)}
    names = _Names({prefix: iri for prefix, iri in prefixes.items() if prefix not in unfit})

    def name(iri: str) -> str:
        return names.short(iri) or iri

    def value(term: Term) -> Any:
        if isinstance(term, str):
            return {"@id": term}
        if term.language:
            return {"@value": term.text, "@language": usual_case(term.language)}
        return {"@value": term.text, "@type": name(term.datatype)} if term.datatype else term.text

    nodes = []
    for subject, rows in blocks:
        node: dict[str, list[Any]] = {}
        for predicate, values in rows:
            for term in values:
                if predicate == ns.TYPE and isinstance(term, str):
                    node.setdefault("@type", []).append(name(term))
                else:
                    node.setdefault(name(predicate), []).append(value(term))
        nodes.append({"@id": subject} | {key: items[0] if len(items) == 1 else items for key, items in node.items()})
    context = dict(sorted(names.used.items()))
    return json.dumps({"@context": context, "@graph": nodes}, ensure_ascii=False, indent=2) + "\n"

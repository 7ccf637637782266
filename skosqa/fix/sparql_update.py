"""Writes edits as SPARQL 1.1 Update.

SPARQL cannot name a blank node, a malformed IRI or a malformed tag, so a pattern finds those.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby

import pyoxigraph as ox

from skosqa.core.errors import SkosqaError
from skosqa.core.version import VERSION
from skosqa.editors.blank_nodes import blanks_in, has_blank
from skosqa.editors.edit import Edit, Quad
from skosqa.editors.source_file import SourceFile
from skosqa.findings.finding import Change
from skosqa.rdf.terms import Resource, Term, escape, is_blank, ntriples, usual_case

_PLAIN_IRI = re.compile(r"https?://[a-z0-9.-]+/[\w./-]*(?:#[\w.-]*)?", re.A)
_FROM, _TO = "{} ?p ?x", "?x ?p {}"


def obstacle(change: Change) -> str:
    is_sayable = all(is_blank(term) or _is_well_formed(term) for new in change.incoming for term in new)
    return "" if is_sayable else "SPARQL cannot write its malformed IRI or language tag; mend that first"


def patch(vocabularies: Iterable[Sequence[tuple[SourceFile, Edit]]]) -> str:
    operations = [operation for edits in vocabularies for operation in _operations(edits)]
    return f"# SPARQL 1.1 Update, written by skosqa {VERSION}\n" + " ;\n".join(operations) + "\n"


def _operations(edits: Sequence[tuple[SourceFile, Edit]]) -> list[str]:
    outgoing: list[Quad] = []
    incoming: list[Quad] = []
    for source, edit in edits:
        outgoing += [Quad(g, old) for old in (*edit.dropped, *edit.replaced) for g in source.graphs_of(old)]
        incoming += [Quad(g, new) for old, new in edit.replaced.items() for g in source.graphs_of(old)]
        incoming += edit.added
    outgoing, incoming = (sorted(set(quads), key=_order) for quads in (outgoing, incoming))
    return [
        *_data("DELETE", [quad for quad in outgoing if all(map(_is_well_formed, quad.statement))]),
        *(_deletion(q) for q in outgoing if not has_blank(q.statement) and not all(map(_is_well_formed, q.statement))),
        *_data("INSERT", [quad for quad in incoming if not has_blank(quad.statement)]),
        *_blank_operations(outgoing, incoming, [source for source, _ in edits]),
    ]


def _data(verb: str, quads: list[Quad]) -> list[str]:
    return [f"{verb} DATA {{\n{_Pattern().lines(quads)}}}"] if quads else []


def _deletion(quad: Quad) -> str:
    pattern = _Pattern()
    lines = pattern.lines([quad])
    return f"DELETE {{\n{lines}}} WHERE {{\n{lines}{pattern.filters()}}}"


def _blank_operations(outgoing: list[Quad], incoming: list[Quad], sources: Sequence[SourceFile]) -> Iterator[str]:
    """One operation for each group of blank nodes that hang together."""
    changed = [[quad for quad in quads if has_blank(quad.statement)] for quads in (outgoing, incoming)]
    if not any(changed):
        return
    from networkx.utils import UnionFind

    held = [Quad(graph, s) for source in sources for s in source.with_blanks() for graph in source.graphs_of(s)]
    groups: UnionFind[Resource] = UnionFind()
    for quad in (*held, *changed[1]):
        groups.union(*blanks_in(quad.statement))
    parts: dict[Resource, tuple[list[Quad], list[Quad], list[Quad]]] = {}
    for side, quads in enumerate((*changed, sorted(held, key=_order))):
        for quad in quads:
            parts.setdefault(groups[blanks_in(quad.statement)[0]], ([], [], []))[side].append(quad)
    graphs = sorted({quad.graph for quad in held if not quad.graph or _is_well_formed(quad.graph)})
    yield from (_replacement(*part, graphs) for part in parts.values() if part[0] or part[1])


def _replacement(outgoing: list[Quad], incoming: list[Quad], held: list[Quad], graphs: Sequence[str]) -> str:
    """The nodes are found by all that is said of them. Of several that are alike in everything, one is changed."""
    if not held:
        return _data("INSERT", incoming)[0]
    pattern = _Pattern({blank for quad in held for blank in blanks_in(quad.statement)})
    where = pattern.lines(held) + pattern.filters() + pattern.exclusions(held, graphs) + pattern.distinctions(incoming)
    templates = (("DELETE", outgoing), ("INSERT", incoming))
    head = " ".join(f"{verb} {{\n{pattern.lines(quads)}}}" for verb, quads in templates if quads)
    return f"{head} WHERE {{ SELECT * WHERE {{\n{where}}} LIMIT 1 }}"


class _Pattern:
    def __init__(self, known_blanks: Iterable[Resource] = ()) -> None:
        self._known_blanks = set(known_blanks)
        self._variables: dict[Term, str] = {}

    def lines(self, quads: Sequence[Quad]) -> str:
        parts = []
        for graph, group in groupby(quads, lambda quad: quad.graph):
            parts.append(_within(graph, "".join(f"  {' '.join(map(self._term, s))} .\n" for _, s in group)))
        return "".join(parts)

    def filters(self) -> str:
        return "".join(f"  FILTER({_test(name, term)})\n" for term, name in self._variables.items())

    def exclusions(self, held: Sequence[Quad], graphs: Sequence[str]) -> str:
        """Rules out a node of which more is said than of the one that is meant."""
        nodes = dict.fromkeys(self._term(blank) for quad in held for blank in blanks_in(quad.statement))
        allowed: dict[tuple[str, str], list[str]] = {
            (graph, shape.format(node)): [] for graph in graphs for node in nodes for shape in (_FROM, _TO)
        }
        for graph, (subject, predicate, value) in held:
            for node, shape, other in ((subject, _FROM, value), (value, _TO, subject)):
                if is_blank(node):
                    test = f"sameTerm(?p, {self._term(predicate)}) && sameTerm(?x, {self._term(other)})"
                    allowed[graph, shape.format(self._term(node))].append(test)
        return "".join(
            f"  FILTER NOT EXISTS {{ {_within(graph, shape).strip()} FILTER(!({' || '.join(tests) or 'false'})) }}\n"
            for (graph, shape), tests in allowed.items()
        )

    def distinctions(self, incoming: Sequence[Quad]) -> str:
        pairs = [(s, o) for _, (s, _, o) in incoming if s != o and self._known_blanks.issuperset((s, o))]
        return "".join(f"  FILTER(!sameTerm({self._term(first)}, {self._term(second)}))\n" for first, second in pairs)

    def _term(self, term: Term) -> str:
        if _is_well_formed(term):
            return ntriples(term if isinstance(term, str) else term._replace(language=usual_case(term.language)))
        if is_blank(term) and term not in self._known_blanks:
            return "_:" + re.sub(r"[^A-Za-z0-9]", "_", str(term)[2:])
        return self._variables.setdefault(term, f"?v{len(self._variables) + 1}")


def _within(graph: str, pattern: str) -> str:
    if graph and not _is_well_formed(graph):
        raise SkosqaError("SPARQL cannot address a graph that has no proper IRI, so no patch was written")
    return f"  GRAPH {ntriples(graph)} {{\n{pattern}  }}\n" if graph else pattern


def _test(variable: str, term: Term) -> str:
    if isinstance(term, str):
        return f"isBlank({variable})" if is_blank(term) else f'isIRI({variable}) && STR({variable}) = "{escape(term)}"'
    kind = f'STR(DATATYPE({variable})) = "{escape(term.datatype)}"'
    qualifier = f'LCASE(LANG({variable})) = "{escape(term.language)}"' if term.language else kind
    return f'STR({variable}) = "{escape(term.text)}" && {qualifier}'


def _order(quad: Quad) -> tuple[str, str]:
    return quad.graph, str(quad.statement)


def _is_well_formed(term: Term) -> bool:
    if isinstance(term, str):
        return bool(_PLAIN_IRI.fullmatch(term)) or (not is_blank(term) and _is_accepted(term, ""))
    return _is_accepted(term.datatype, term.language) if term.datatype or term.language else True


@lru_cache(maxsize=1024)
def _is_accepted(iri: str, language: str) -> bool:
    try:
        ox.Literal("", language=language) if language else ox.NamedNode(iri)
    except ValueError:
        return False
    return True

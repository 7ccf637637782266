"""Copies a vocabulary out of a SPARQL endpoint into a document of N-Quads, which keeps each statement's graph."""

from collections.abc import Iterable, Sequence

from skosqa.core.errors import SkosqaError
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import ReadOptions
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import is_blank, ntriples
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.limits import Limits
from skosqa.web.endpoint import Endpoint, Row, endpoint_at
from skosqa.web.progress import show

DEFAULT = "default"
_QUAD = "?s ?p ?o ?g"
_ANY = "?s ?p ?o"
# Many stores show their named graphs in the default graph too, and an update there would miss them.
_UNNAMED = "unnamed"
_IN_NO_NAMED_GRAPH = "FILTER NOT EXISTS { GRAPH ?other { ?s ?p ?o } }"
_SKOS_PROPERTIES = (
    *(*ns.LABELS, *ns.XL_LABELS.values(), ns.LITERAL_FORM, *ns.NOTES, *ns.SEMANTIC_RELATIONS, *ns.MAPPINGS),
    *(ns.IN_SCHEME, ns.TOP_CONCEPT_OF, ns.HAS_TOP_CONCEPT, ns.NOTATION, ns.MEMBER),
)
_IS_SKOS = (
    f"{{ VALUES ?p {{ {' '.join(map(ntriples, _SKOS_PROPERTIES))} }} ?s ?p ?o }} UNION "
    f"{{ VALUES (?p ?o) {{ (<{ns.TYPE}> <{ns.SKOS}Concept>) (<{ns.TYPE}> <{ns.SKOS}ConceptScheme>) }} ?s ?p ?o }}"
)
_IRI = lazy_regex(r'[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20<>"{}|^`\\]*')
_MOST_LISTED = 20


def download(url: str, options: ReadOptions, limits: Limits) -> Document:
    chosen = [graph if graph == DEFAULT else _iri("--graph", graph) for graph in dict.fromkeys(options.graphs)]
    schemes = [_iri("--scheme", scheme) for scheme in options.schemes]
    with endpoint_at(url, options.network.allow_private, limits.expanded_size) as endpoint:
        show(f"Asking {endpoint.name}")
        for graph in chosen:
            if not endpoint.has(_within([graph], _ANY)):
                raise _empty(endpoint, f"the graph {graph} is empty or does not exist")
        graphs = chosen or (_graphs_with(endpoint, _ANY, _around(schemes)) if schemes else _graphs_with(endpoint))
        if schemes and not graphs:
            raise _empty(endpoint, f"it holds no scheme {schemes[0]}")
        # Without any SKOS, the rules will say what is there instead.
        rows = _statements(endpoint, _within(graphs or [DEFAULT], _ANY))
        if not rows:
            raise SkosqaError(f"{endpoint.name}: the endpoint holds no SKOS, or shows none without a login")
    content = _n_quads(rows).encode(errors="backslashreplace")
    return Document(endpoint.name, content, "endpoint.nq", url=endpoint.name, is_endpoint=True)


def _statements(endpoint: Endpoint, pattern: str) -> list[Row]:
    """Those with blank nodes are asked for apart, so that they fit into one reply."""
    has_blank = "(isBlank(?s) || isBlank(?o))"
    parts = {
        "statements": f"{pattern} FILTER(!{has_blank})",
        "statements with blank nodes": f"{pattern} FILTER{has_blank}",
    }
    totals = {what: endpoint.count(_QUAD, part) for what, part in parts.items()}
    rows = [row for what, part in parts.items() for row in endpoint.rows(_QUAD, part, totals[what], what)]
    if (now := endpoint.count(_QUAD, pattern)) != len(rows):
        raise SkosqaError(
            f"{endpoint.name}: {len(rows):,} statements were read, and now the endpoint counts {now:,}, "
            "so nothing was checked. Try again when nobody is editing"
        )
    if not all(all(row[:3]) for row in rows):
        raise SkosqaError(f"{endpoint.name}: the endpoint gave statements with a part missing")
    return rows


def _graphs_with(endpoint: Endpoint, pattern: str = _IS_SKOS, subjects: str = "") -> list[str]:
    named = f"{subjects} GRAPH ?g {{ {pattern} }}"
    graphs = sorted(graph for (graph,) in endpoint.rows("?g", named, endpoint.count("?g", named), "graphs"))
    if not all(_IRI.fullmatch(graph[1:-1]) for graph in graphs):
        raise SkosqaError(f"{endpoint.name}: one of its graphs has no proper IRI; choose among the others with --graph")
    rest = _UNNAMED if graphs else DEFAULT
    return graphs + [rest] * endpoint.has(f"{subjects} {_within([rest], pattern)}")


def _around(schemes: Sequence[str]) -> str:
    """Binds ?s to these schemes, their concepts and what those link to. Any graph may describe each of them."""
    member = f"(^<{ns.IN_SCHEME}>|^<{ns.TOP_CONCEPT_OF}>|<{ns.HAS_TOP_CONCEPT}>)"
    link = "|".join(map(ntriples, ns.SEMANTIC_RELATIONS))
    near = " UNION ".join(f"{{ {scheme} {path} ?s }}" for scheme in schemes for path in (member, f"{member}/({link})"))
    anywhere = f"{{ VALUES ?s {{ {' '.join(schemes)} }} }} UNION {near} UNION {{ GRAPH ?home {{ {near} }} }}"
    return f"{{ SELECT DISTINCT ?s WHERE {{ {anywhere} }} }}"


def _within(graphs: Iterable[str], pattern: str) -> str:
    unnamed = {DEFAULT: f"{{ {pattern} }}", _UNNAMED: f"{{ {pattern} {_IN_NO_NAMED_GRAPH} }}"}
    return " UNION ".join(unnamed.get(g) or f"{{ GRAPH {g} {{ {pattern} }} BIND({g} AS ?g) }}" for g in graphs)


def _empty(endpoint: Endpoint, cause: str) -> SkosqaError:
    graphs = [DEFAULT if graph == _UNNAMED else graph for graph in _graphs_with(endpoint)]
    listed = ", ".join(graphs[:_MOST_LISTED]) + (", and more" if graphs[_MOST_LISTED:] else "")
    return SkosqaError(f"{endpoint.name}: {cause}." + (f" The graphs with SKOS are: {listed}" if graphs else ""))


def _iri(flag: str, given: str) -> str:
    if not _IRI.fullmatch(given):
        raise SkosqaError(f"{flag} {given}: give a whole IRI, without angle brackets")
    return f"<{given}>"


def _n_quads(rows: list[Row]) -> str:
    """Sorted, and with blank nodes numbered in that order, so that the server's order does not show in a report."""
    labels: dict[str, str] = {}

    def line(row: Row) -> str:
        terms = (labels.setdefault(term, f"_:b{len(labels)}") if is_blank(term) else term for term in row if term)
        return " ".join(terms) + " .\n"

    return "".join(map(line, sorted(rows, key=lambda row: ["_" if is_blank(term) else term for term in row])))

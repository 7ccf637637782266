"""Link to something that is gone."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from skosqa.checks import Blank, Defect, Repair, Resource, Statement, Vocabulary, check, listing, ns
from skosqa.checks.defects import CannotRunError
from skosqa.checks.links.online import drawn, outages, require
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import NetworkOptions
from skosqa.core.plurals import counted
from skosqa.model.sites import site_of
from skosqa.rdf.terms import is_web
from skosqa.web.failures import BadAddressError, NoNetworkError

if TYPE_CHECKING:
    from skosqa.web.link_status import Probe


_ANY_URI = ns.XSD + "anyURI"
# The other properties of these namespaces name classes and properties, which nobody follows as links.
_SCHEMA = (ns.RDF, ns.RDFS, ns.OWL)
_LINKS_IN_SCHEMA = (ns.RDFS + "seeAlso", ns.RDFS + "isDefinedBy", ns.SAME_AS)
# To redirect is their purpose, so their addresses are the ones to keep.
_RESOLVER = lazy_regex(r"(?:.+\.)?(?:doi\.org|handle\.net|purl\.org|purl\.obolibrary\.org|w3id\.org|n2t\.net)(?:/.*)?")
# What a server adds on the way from an IRI to its page: the IRI is still the one to cite.
_SAME_PLACE = lazy_regex(r"^https?://(?:www\.)?|(?:\.(?:html?|rdf|ttl|nt|json|jsonld|xml)|/+)$")
_MOST_EXAMPLES = 5


@check("broken-link")
def broken_link(
    vocabulary: Vocabulary,
    *,
    network: NetworkOptions,
    sample: int,
    seed: int,
    timeout: int,
    requests_per_second: int,
    cache_hours: int,
) -> Iterator[Defect]:
    from skosqa.web.client import Manners
    from skosqa.web.link_status import State, probe_all

    require("broken-link", 1, timeout=timeout, requests_per_second=requests_per_second)
    require("broken-link", 0, sample=sample, cache_hours=cache_hours)
    links = _external_links(vocabulary)
    documents = _by_document(links)
    manners = Manners(timeout=timeout, attempts=2, interval=1 / requests_per_second)
    try:
        probes = probe_all(drawn(documents, sample, seed), network.allow_private, manners, cache_hours)
    except NoNetworkError as error:
        vocabulary.view(outages).append(str(error))
        raise CannotRunError(error) from None
    unchecked: dict[tuple[str, bool], list[tuple[str, str]]] = {}
    for url, probe in probes.items():
        for iri in documents[url]:
            if probe.state is State.gone:
                yield _gone(vocabulary, iri, links[iri], probe)
            elif probe.state is not State.alive:
                unchecked.setdefault((site_of(url), probe.state is State.private), []).append((iri, probe.cause))
            elif moves := _real_moves(url, probe.moves):
                yield _moved(vocabulary, iri, links[iri], moves[0])
    for (site, is_private), causes in unchecked.items():
        yield _unchecked(site, is_private, causes, links[causes[0][0]][0])


def _external_links(vocabulary: Vocabulary) -> dict[str, list[Statement]]:
    """The statements that point to each address on another site. Other people's concepts are not our concern."""
    ours = vocabulary.own | vocabulary.xl_labels | (vocabulary.schemes | vocabulary.collections) & vocabulary.described
    links: dict[str, list[Statement]] = {}
    for predicate, table in vocabulary.store.tables.items():
        if predicate.startswith(_SCHEMA) and predicate not in _LINKS_IN_SCHEMA:
            continue
        for subject, value in table:
            iri = value if isinstance(value, str) else value.text.strip() if value.datatype == _ANY_URI else ""
            if iri not in ours and is_web(iri) and subject not in vocabulary.foreign:
                links.setdefault(iri, []).append(Statement(subject, predicate, value))
    return {iri: sorted(links[iri], key=str) for iri in sorted(links) if not vocabulary.is_at_home(iri)}


def _by_document(iris: Collection[str]) -> dict[str, list[str]]:
    from skosqa.web.addresses import target_of

    documents: dict[str, list[str]] = {}
    for iri in iris:
        with suppress(BadAddressError):  # invalid-iri speaks of those
            documents.setdefault(target_of(iri).url, []).append(iri)
    return documents


def _real_moves(url: str, moves: Sequence[str]) -> list[str]:
    """The permanent redirects that lead to another place, the last first."""
    if _RESOLVER.fullmatch(site_of(url)):
        return []
    return [move for move in reversed(moves) if _place(move) != _place(url) and not _is_below(move, url)]


def _place(url: str) -> str:
    return _SAME_PLACE.sub("", url.partition("#")[0])


def _is_below(move: str, url: str) -> bool:
    """A site that sends its visitors on to /en/ or /about.rdf has not moved."""
    return _place(move).startswith((_place(url) + "/", _place(url) + "?"))


def _about(vocabulary: Vocabulary, iri: str, links: Sequence[Statement]) -> tuple[str, list[Resource]]:
    subjects = list(dict.fromkeys(link.subject for link in links))
    verb = "links" if len(subjects) == 1 else "link"
    return f"{listing(subjects, vocabulary.name)} {verb} to <{iri}>", [*subjects, iri]


def _gone(vocabulary: Vocabulary, iri: str, links: Sequence[Statement], probe: "Probe") -> Defect:
    start, resources = _about(vocabulary, iri, links)
    fixes = [Repair("Remove the link", drop=links)]
    return Defect(
        f"{start}, which is gone: {probe.cause}",
        resources,
        at=links[0],
        fixes=fixes,
        blanks=[Blank("iri", links, iri)],
    )


def _moved(vocabulary: Vocabulary, iri: str, links: Sequence[Statement], move: str) -> Defect:
    start, resources = _about(vocabulary, iri, links)
    if "/" in _place(iri) and "/" not in _place(move):
        message = f"{start}, which may be gone: it leads to the front page <{move}>"
        return Defect(message, resources, at=links[0], minor=True, key="moved")
    if "#" in iri and "#" not in move:
        move += iri[iri.index("#") :]
    move = move.replace(" ", "%20")
    changes = [
        (link, link._replace(object=move if isinstance(link.object, str) else link.object._replace(text=move)))
        for link in links
    ]
    fixes = [Repair(f"Change to <{move}>", replace=changes)]
    return Defect(f"{start}, which has moved to <{move}>", resources, at=links[0], fixes=fixes, minor=True, key="moved")


def _unchecked(site: str, is_private: bool, causes: Sequence[tuple[str, str]], first: Statement) -> Defect:
    """One remark for a whole site: a silent pass would mislead, and a finding for each link would bury the rest."""
    links, cause = f"{counted(len(causes), 'link')} to {site}", causes[0][1]
    return Defect(
        f"Did not follow {links}: {cause}" if is_private else f"It is unknown whether {links} can be followed: {cause}",
        [first.subject, causes[0][0]],
        at=first,
        minor=True,
        key="private" if is_private else "unknown",
        evidence=[f"<{iri}>: {cause}" for iri, cause in causes[:_MOST_EXAMPLES]],
    )

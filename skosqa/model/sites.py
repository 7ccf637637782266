"""Which site an IRI belongs to."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from itertools import repeat

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.sieve import Sieve
from skosqa.rdf.terms import is_blank

_HOST = lazy_regex(r"[A-Za-z][\w+.-]*://(?:[^/?#@]*@)?([^/?#]*)(/[^/?#]*)?")
# Unrelated publishers share these hosts.
_REDIRECT_SERVICES = ("purl.org", "w3id.org")


def site_of(iri: str) -> str:
    """The host, with the first path segment on a redirect service; empty if there is no host."""
    match = _HOST.match(iri)
    if not match:
        return ""
    host = match[1].lower()
    return host + (match[2] or "") if host in _REDIRECT_SERVICES else host


def namespace_of(iri: str) -> str:
    """All but the last segment, which may end in a slash."""
    return iri[: max(iri.rfind("/", 0, -1), iri.rfind("#"), iri.find(":")) + 1]


def namespace_counts(iris: Sequence[str], namespace: Callable[[str], str] = namespace_of) -> Counter[str]:
    # Nearly always one namespace holds most of them, which spares taking those apart.
    usual = namespace(iris[len(iris) // 2]) if iris else ""
    if ":" not in usual or not usual.endswith(("/", "#")):
        return Counter(map(namespace, iris))
    counts = Counter(map(namespace, Sieve(iris).texts(re.compile(f"\n(?!{re.escape(usual)}[^/#\n]++\n)"))))
    return counts + Counter({usual: len(iris) - counts.total()})


def commonest_site(iris: Collection[str]) -> str:
    # Nearly always one folder holds most of them, which spares looking at each.
    folder = next(iter(iris)).rpartition("/")[0] + "/"
    site = site_of(folder)
    if site == site_of(folder + "x") != "" and 2 * sum(map(str.startswith, iris, repeat(folder))) > len(iris):
        return site
    # A blank node is on no site. URNs do count, as one, so that a vocabulary of them is at home.
    sites = Counter(site_of(iri) for iri in iris if not is_blank(iri))
    return min(sites, key=lambda site: (-sites[site], not site, site), default="")

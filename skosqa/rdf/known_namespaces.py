"""The well-known namespaces of rules/namespaces, and what a near miss of one was meant to be."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.rule_files import data_names, rule_data

_ADDRESS_START = lazy_regex(r"^.*?h?t+ps?:?/+(?:www\.)?|^(?:file:///)?(?:www\.)?", re.S)
_DOCUMENT_SUFFIX = lazy_regex(r"\.(?:html?|rdf|owl|ttl|xsd)$")
_MOST_TYPOS = 2


@dataclass(frozen=True, eq=False)
class Namespace:
    """rules/namespaces/README.md explains the fields."""

    prefix: str  # empty for a user's own
    name: str
    iri: str
    terms: frozenset[str]
    complete: bool = False
    essential: bool = False
    mistaken: tuple[str, ...] = ()
    dates: frozenset[str] = frozenset()
    booleans: frozenset[str] = frozenset()
    links: frozenset[str] = frozenset()
    meant: Mapping[str, str] = field(default_factory=dict)


@cache
def well_known() -> dict[str, Namespace]:
    """By IRI."""
    namespaces = {}
    for prefix in data_names("namespaces"):
        given = dict(rule_data(f"namespaces/{prefix}"))
        given |= {key: frozenset(given.get(key, "").split()) for key in ("terms", "dates", "booleans", "links")}
        given["mistaken"] = tuple(given.get("mistaken", ()))
        for iri in (given.pop("iri"), *given.pop("also", ())):
            namespaces[iri] = Namespace(prefix, iri=iri, **given)
    return namespaces


def loose(iri: str) -> str:
    """Without what people vary unawares: protocol, "www.", case, white space, and the kind and number of separators."""
    path = _ADDRESS_START.sub("", iri.lower().replace("%20", " ").strip(), count=1)
    return _DOCUMENT_SUFFIX.sub("", re.sub(r"[/#\s]+", "/", path).strip("/"))


def intended(written: str, names: Collection[str], namespaces: Iterable[Namespace]) -> Namespace | None:
    """The namespace that was meant, where these names are used under one that is not known.

    Sound namespaces resemble each other too, so a resemblance counts only if most of the names fit.
    """
    from rapidfuzz.distance import OSA

    ours, ranked = loose(written), []
    for namespace in namespaces:
        fitting = len(namespace.terms.intersection(names))
        distance = OSA.distance(ours, loose(namespace.iri))
        if distance == 0 or (
            2 * fitting >= len(names)
            and any(_resembles(ours, loose(form)) for form in (namespace.iri, *namespace.mistaken))
        ):
            ranked.append(((distance > 0, -fitting, distance, OSA.distance(written, namespace.iri)), namespace))
    return min(ranked, key=lambda pair: pair[0])[1] if ranked else None


def _resembles(ours: str, theirs: str) -> bool:
    """By a typo, another year or version, or a segment more or less."""
    from rapidfuzz.distance import OSA, Indel

    if OSA.distance(ours, theirs) <= min(_MOST_TYPOS, len(theirs) // 8):
        return True
    first, second = (re.sub(r"\d+", "0", form).split("/") for form in (ours, theirs))
    return first[0] == second[0] and len(first) > 1 and Indel.distance(first, second) <= 1

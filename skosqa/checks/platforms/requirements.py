"""A platform's requirements, as its profile in `rules/profiles/` states them. docs/platforms.md has the keys."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from skosqa.core.errors import unknown
from skosqa.core.rule_files import data_names, rule_data
from skosqa.rdf import namespaces as ns

PREFIXES = ns.PREFIXES | {
    "dcat": "http://www.w3.org/ns/dcat#",
    "prov": "http://www.w3.org/ns/prov#",
    "reg": "http://purl.org/linked-data/registry#",
    "schema": "https://schema.org/",
    "schema-http": "http://schema.org/",
    "time": "http://www.w3.org/2006/time#",
    "vann": "http://purl.org/vocab/vann/",
}
# What `of` may name besides a class, or a property for its subjects.
LIVE, VOCABULARY, VALUES_OF = "live concept", "vocabulary", "values of "
# What `at-most` may be.
ONE, ONE_A_LANGUAGE, ONE_OR_TRANSLATIONS = "one", "one a language", "one a language, or one untagged"
# What `values` may name besides a datatype. "a " and a class is an instance of it.
IRI, RESOURCE, LITERAL, TAGGED, PLAIN, INSTANCE = "IRI", "resource", "literal", "tagged text", "plain text", "a "


def expand(name: str) -> str:
    prefix, _, rest = name.partition(":")
    return PREFIXES[prefix] + rest


def is_class(name: str) -> bool:
    return name.partition(":")[2][0].isupper()


class Field(NamedTuple):
    """Properties whose values count together, and the kinds that these may have."""

    properties: tuple[str, ...]  # short forms; after "^", read backwards
    kinds: tuple[str, ...]


@dataclass(frozen=True)
class Requirement:
    id: str  # goes into fingerprints
    what: str
    of: tuple[str, ...]
    fields: tuple[Field, ...]  # it is enough that one of them is in order
    otherwise: str  # what the platform does
    needed: bool = False
    value: str = ""  # the one that is needed, if not just any
    at_most: str = ""
    recommended: bool = False
    sources: tuple[str, ...] = ()  # where a fix finds the missing value
    explains: tuple[str, ...] = ()  # the general rules that report the same gap


class Link(NamedTuple):
    """A property that must be stated wherever its inverse is."""

    property: str
    otherwise: str
    recommended: bool = False


class Platform(NamedTuple):
    name: str
    follows: str
    requirements: tuple[Requirement, ...]
    links: tuple[Link, ...]


def platform_named(name: str) -> Platform:
    if name not in platforms():
        raise unknown("platform", name, platforms())
    return platforms()[name]


@cache
def platforms() -> dict[str, Platform]:
    found = {}
    for name in data_names("profiles"):
        profile = rule_data(f"profiles/{name}")
        if about := profile.get("platform"):
            requirements = tuple(
                _requirement(*entry, usual=about["otherwise"]) for entry in profile["requires"].items()
            )
            links = tuple(Link(predicate, **link) for predicate, link in profile.get("follows", {}).items())
            found[name] = Platform(about["name"], about["version"], requirements, links)
    return found


def _requirement(name: str, given: Mapping[str, Any], *, usual: Mapping[str, str]) -> Requirement:
    values: dict[str, Any] = {k.replace("-", "_"): tuple(v) if isinstance(v, list) else v for k, v in given.items()}
    if "any_of" in values:
        fields = tuple(Field((predicate,), tuple(kinds)) for predicate, kinds in values.pop("any_of").items())
    else:
        fields = (Field(values.pop("properties"), values.pop("values", ())),)
    values.setdefault("what", name.replace("-", " "))
    if "otherwise" not in values:
        values["otherwise"] = usual["recommended" if values.get("recommended") else "required"]
    return Requirement(id=name, fields=fields, **values)

"""Tells which thesauri the inputs of a merge are, and which concepts and collections belong to each."""

from collections.abc import Sequence, Set
from dataclasses import dataclass, field

from skosqa.core.errors import SkosqaError
from skosqa.model.graphs import components, undirected
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import MARK_BITS
from skosqa.rdf.terms import Resource, local_name
from skosqa.readers.sources.documents import Document

_MOSTLY = 0.7


@dataclass(eq=False)
class Thesaurus:
    name: str  # as the summary shows it
    stem: str  # as it stands in IRIs
    rank: int  # the lower wins a conflict
    concepts: set[Resource] = field(default_factory=set)
    collections: set[Resource] = field(default_factory=set)
    is_in_capitals: bool = False
    has_initial_capitals: bool = False  # on common words too, so that they mark no name


def thesauri_of(vocabulary: Vocabulary, documents: Sequence[Document], listed: Set[Resource]) -> list[Thesaurus]:
    """Files that share a scheme are one thesaurus. Where that leaves only one, each of its schemes is a thesaurus."""
    store, membership = vocabulary.store, vocabulary.membership
    concepts = vocabulary.own | (vocabulary.concepts & listed)
    homes: dict[Resource, int] = {}
    for resource in concepts | (vocabulary.collections & vocabulary.described):
        introduction = store.introduction(resource)
        homes[resource] = ((introduction and store.position(introduction)) or 0) >> MARK_BITS
    files = [f"file {document.file_name}" for document in documents]
    joined = components(undirected({(files[homes[c]], s) for c in concepts for s in membership.schemes_of(c)}))
    keys = [joined.get(file, file) for file in files]
    by_scheme = len({keys[homes[concept]] for concept in concepts}) < 2

    found: dict[str, Thesaurus] = {}
    for resource in sorted(homes, key=lambda resource: (resource not in concepts, homes[resource], resource)):
        document, scheme = documents[homes[resource]], membership.narrowest(resource)[0] if by_scheme else ""
        key = scheme or keys[homes[resource]]
        if resource in concepts:
            if key not in found:
                names = (vocabulary.name(scheme), local_name(scheme)) if scheme else (document.file_name, document.stem)
                found[key] = Thesaurus(*names, rank=len(found))
            found[key].concepts.add(resource)
        elif key in found:
            found[key].collections.add(resource)
    if len(found) < 2:
        raise SkosqaError("--merge needs two thesauri or more: several files, or one file with several schemes")

    terms = [label for label in vocabulary.texts(ns.PREF_LABEL) if label.text.lower() != label.text.upper()]
    in_capitals = {label.resource for label in terms if label.text.isupper()}
    in_lower_case = {label.resource for label in terms if label.text[0].islower()}
    stems: set[str] = set()
    for thesaurus in found.values():
        thesaurus.is_in_capitals = len(thesaurus.concepts & in_capitals) > _MOSTLY * len(thesaurus.concepts)
        thesaurus.has_initial_capitals = len(thesaurus.concepts - in_lower_case) > _MOSTLY * len(thesaurus.concepts)
        if thesaurus.stem in stems:
            thesaurus.stem += f"-{thesaurus.rank + 1}"
        stems.add(thesaurus.stem)
    return list(found.values())

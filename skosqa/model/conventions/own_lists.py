"""One file may hold several lists, each with its own style and its own "Not available"."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from skosqa.findings.finding import Convention
from skosqa.model.conventions.learner import Learner
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, is_blank, local_name

_SEVERAL = 3
_MOST = 0.6

_Key = tuple[str, Resource]  # what makes the group, and its IRI


class GroupStyle(Learner):
    name = "group-style"

    def evidence(self, scope: Resource) -> str:
        return "most concepts of their collection, namespace, class or branch are written alike"

    def among(
        self, alike: set[Resource], marked: set[Resource] | None = None
    ) -> Callable[[Resource], Convention | None]:
        """Gives the convention for a concept in a group of which most are `alike`, and several `marked`."""
        groups, styled = self.vocabulary.view(_Groups), dict[_Key, bool]()

        def has_style(key: _Key) -> bool:
            if key not in styled:
                members = groups.members[key]
                followers = members & alike
                shown = followers if marked is None else followers & marked
                styled[key] = len(shown) >= _SEVERAL and len(followers) >= _MOST * len(members)
            return styled[key]

        return lambda concept: self.at(concept) if any(map(has_style, groups.of(concept))) else None


class OwnLists(Learner):
    name = "own-lists"

    def evidence(self, scope: Resource) -> str:
        concepts = self.vocabulary.live_by_scheme.get(scope, set())
        listed = concepts & self.vocabulary.view(_Groups).collections.keys()
        values = sum(c not in self.vocabulary.parents and c not in self.vocabulary.children for c in listed)
        if values < max(_SEVERAL, _MOST * len(concepts)):
            return ""
        return f"{values:,} of {len(concepts):,} concepts stand in a collection, and in no hierarchy"

    def of(self, concepts: Sequence[Resource]) -> Convention | None:
        """The convention, if each of these is a value of another list."""
        collections = self.vocabulary.view(_Groups).collections
        lists = [collections.get(concept, ()) for concept in concepts]
        are_apart = all(lists) and sum(map(len, lists)) == len(set().union(*lists))
        return self.at(concepts[0]) if are_apart else None


class _Groups:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def of(self, concept: Resource) -> Iterator[_Key]:
        vocabulary = self._vocabulary
        if concept not in vocabulary.live:
            return
        yield from (("collection", collection) for collection in self.collections.get(concept, ()))
        yield from (("branch", parent) for parent in vocabulary.parents.get(concept, ()))
        yield from (("class", kind) for kind in vocabulary.table(ns.TYPE).values(concept) if isinstance(kind, str))
        if not is_blank(concept):
            # Concepts with serial numbers and those with names were made apart, even in one namespace.
            name = local_name(concept)
            yield "names" if name.isalpha() else "numbers", concept.rstrip("/#").removesuffix(name)

    @cached_property
    def collections(self) -> dict[Resource, set[Resource]]:
        collections: dict[Resource, set[Resource]] = {}
        for collection, member in self._vocabulary.pairs(ns.MEMBER):
            collections.setdefault(member, set()).add(collection)
        return collections

    @cached_property
    def members(self) -> dict[_Key, set[Resource]]:
        members: dict[_Key, set[Resource]] = {}
        for concept in self._vocabulary.live:
            for key in self.of(concept):
                members.setdefault(key, set()).add(concept)
        return members

"""The kind of every scheme, branch and concept: as the configuration states it, or else as inferred."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from skosqa.core.errors import unknown
from skosqa.lexical.kinds.branches import infer_branches
from skosqa.lexical.kinds.evidence import Evidence
from skosqa.lexical.kinds.kind import Kind
from skosqa.lexical.kinds.schemes import infer_scheme
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf.terms import Resource


class Kinds:
    """Get it by `vocabulary.view(Kinds)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._stated = {iri: _named(name, iri) for iri, name in sorted(vocabulary.options.kinds.items())}
        self._evidence = Evidence(vocabulary)
        self._known: dict[tuple[Resource, ...], Kind] = {}

    def of(self, concept: Resource) -> Kind:
        """The kind of the nearest branch that the concept is in, or else of its scheme."""
        return self._in_branch.get(concept) or self._of_schemes(self._vocabulary.membership.schemes_of(concept))

    def of_each(self, concepts: Sequence[Resource]) -> Iterator[Kind]:
        """Several times faster than `of` for each."""
        schemes = self._vocabulary.membership.schemes_of_each(concepts)
        kinds = {some: self._of_schemes(some) for some in set(schemes)}
        return map(self._in_branch.get, concepts, map(kinds.__getitem__, schemes))

    def heads_group(self, concept: Resource) -> bool:
        """Whether the concept heads an inferred branch, and so may be "Island states" and no place itself."""
        return concept in self.by_branch and concept not in self._stated

    @cached_property
    def by_scheme(self) -> dict[Resource, Kind]:
        return {
            scheme: self._stated_for(scheme) or infer_scheme(self._vocabulary, self._evidence, scheme)
            for scheme in self._vocabulary.live_by_scheme
        }

    @cached_property
    def by_branch(self) -> dict[Resource, Kind]:
        """The heads of the branches whose kind differs from their scheme's, and all heads that are stated."""
        stated = {head: kind for head, kind in self._stated.items() if head in self._vocabulary.concepts}
        settled = self._spread(stated)
        schemes_of = self._vocabulary.membership.schemes_of

        def is_open(head: Resource) -> bool:
            """A list of names is taken to be of one kind, and so is whatever has its kind stated."""
            is_stated = head in settled or not self._stated.keys().isdisjoint(schemes_of(head))
            return not is_stated and head in self._vocabulary.live and self._of_schemes(schemes_of(head)) is Kind.topics

        return dict(sorted((infer_branches(self._vocabulary, self._evidence, is_open) | stated).items()))

    @cached_property
    def _in_branch(self) -> dict[Resource, Kind]:
        return self._spread(self.by_branch)

    def _spread(self, heads: dict[Resource, Kind]) -> dict[Resource, Kind]:
        kinds = dict(heads)
        queue = list(heads)
        for concept in queue:
            for child in self._vocabulary.children.get(concept, ()):
                if child not in kinds:
                    kinds[child] = kinds[concept]
                    queue.append(child)
        return kinds

    def _stated_for(self, scheme: Resource) -> Kind | None:
        """What is stated for an umbrella holds for the schemes under it."""
        if scheme in self._stated:
            return self._stated[scheme]
        members, live = self._vocabulary.membership.members, self._vocabulary.live_by_scheme[scheme]
        wider = [other for other in self._stated if live <= members.get(other, set())]
        return self._stated[min(wider, key=lambda other: len(members[other]))] if wider else None

    def _of_schemes(self, schemes: tuple[Resource, ...]) -> Kind:
        if schemes not in self._known:
            scheme = min(self._vocabulary.membership.narrowest_of(schemes), key=lambda other: other not in self._stated)
            self._known[schemes] = self.by_scheme.get(scheme, Kind.topics)
        return self._known[schemes]


def _named(name: object, iri: str) -> Kind:
    if str(name) not in Kind.__members__:
        raise unknown("kind of list", str(name), Kind.__members__, f"kinds: {iri}")
    return Kind(str(name))

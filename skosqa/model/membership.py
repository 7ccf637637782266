"""Which resources are in which schemes."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from functools import cached_property
from itertools import repeat

from skosqa.rdf.terms import Resource

NO_SCHEME = ""
Pairs = Iterable[tuple[Resource, Resource]]


class Membership:
    def __init__(self, in_scheme: Pairs, top_concept_of: Pairs, own: Callable[[], set[Resource]]) -> None:
        """`own` is called late, as the own concepts are themselves found from the members."""
        self._own = own
        # In the order of the input, which is that of memory, and so faster to pass through than a set.
        self._listed = _by_scheme(in_scheme)
        self.top_concepts = {scheme: set(concepts) for scheme, concepts in _by_scheme(top_concept_of).items()}
        for scheme, concepts in self.top_concepts.items():
            self._listed.setdefault(scheme, []).extend(concepts)
        self.members = {scheme: set(members) for scheme, members in self._listed.items()}
        self._narrowest: dict[tuple[Resource, ...], tuple[Resource, ...]] = {(): (NO_SCHEME,)}
        self._inclusions: dict[tuple[Resource, Resource], bool] = {}

    def schemes_of(self, resource: Resource) -> tuple[Resource, ...]:
        return self._schemes.get(resource, ())

    def schemes_of_each(self, resources: Iterable[Resource]) -> list[tuple[Resource, ...]]:
        return list(map(self._schemes.get, resources, repeat(())))

    def narrowest(self, resource: Resource) -> tuple[Resource, ...]:
        """The resource's schemes, less the umbrellas over another of them; `NO_SCHEME` if it has none."""
        schemes = self._schemes.get(resource, ())
        return self._narrowest.get(schemes) or self.narrowest_of(schemes)

    def narrowest_of(self, schemes: tuple[Resource, ...]) -> tuple[Resource, ...]:
        if schemes not in self._narrowest:
            self._narrowest[schemes] = tuple(s for s in schemes if not any(self._includes(s, t) for t in schemes))
        return self._narrowest[schemes]

    def together(self, first: Resource, second: Resource) -> bool:
        """Whether the two share a scheme, or neither has any."""
        return not set(self.schemes_of(first) or (NO_SCHEME,)).isdisjoint(self.schemes_of(second) or (NO_SCHEME,))

    def group(self, resources: Collection[Resource]) -> dict[Resource, set[Resource]]:
        """The resources under each of their narrowest schemes, the schemes sorted."""
        alike: dict[tuple[Resource, ...], list[Resource]] = defaultdict(list)
        for resource, schemes in self._schemes.items() if resources else ():
            if resource in resources:
                alike[schemes].append(resource)
        if sum(map(len, alike.values())) < len(resources):
            alike[()] = [resource for resource in resources if resource not in self._schemes]
        groups: dict[Resource, set[Resource]] = defaultdict(set)
        for schemes, members in alike.items():
            for scheme in self.narrowest_of(schemes):
                groups[scheme].update(members)
        return dict(sorted(groups.items()))

    @cached_property
    def tops(self) -> set[Resource]:
        return set().union(*self.top_concepts.values())

    @cached_property
    def _schemes(self) -> dict[Resource, tuple[Resource, ...]]:
        schemes: dict[Resource, tuple[Resource, ...]] = {}
        for scheme, members in sorted(self._listed.items()):
            # Members with the same schemes share one tuple.
            before = list(map(schemes.get, members, repeat(())))
            grown = {some: (*some, scheme) for some in set(before)}
            schemes.update(zip(members, map(grown.__getitem__, before), strict=True))
        return schemes

    @cached_property
    def own_members(self) -> dict[Resource, set[Resource]]:
        own = self._own()
        return {scheme: members if members <= own else members & own for scheme, members in self.members.items()}

    def _includes(self, outer: Resource, inner: Resource) -> bool:
        if (outer, inner) not in self._inclusions:
            self._inclusions[outer, inner] = self.own_members[outer] > self.own_members[inner]
        return self._inclusions[outer, inner]


def sharing(resources: Iterable[Resource], schemes_of: Callable[[Resource], tuple[Resource, ...]]) -> list[Resource]:
    """Those of the resources that share a scheme with another of them, sorted. Having none counts as one."""
    members = _by_scheme(
        (resource, scheme) for resource in resources for scheme in schemes_of(resource) or (NO_SCHEME,)
    )
    return sorted(set().union(*(group for group in members.values() if len(set(group)) > 1)))


def _by_scheme(pairs: Pairs) -> dict[Resource, list[Resource]]:
    members: dict[Resource, list[Resource]] = defaultdict(list)
    for member, scheme in pairs:
        members[scheme].append(member)
    return dict(members)

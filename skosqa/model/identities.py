"""Which resources the mappings declare to be the same, and which they keep apart."""

from skosqa.model.graphs import components, undirected
from skosqa.model.sites import site_of
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

SAME = (ns.EXACT_MATCH, ns.SAME_AS)
UNLIKE = ns.INEXACT_MAPPINGS


class Identities:
    """Get it by `vocabulary.view(Identities)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._own = vocabulary.own
        self._same = undirected(vocabulary.pairs(*SAME))
        self._identity = components(self._same)
        self._mapped = {self._pair(*ends) for ends in vocabulary.pairs(*ns.MAPPINGS)}
        self._unlike = {self._pair(*ends) for ends in vocabulary.pairs(*UNLIKE)}

    def of(self, resource: Resource) -> Resource:
        """One resource that stands for all those which a chain of exact matches joins to this one."""
        return self._identity.get(resource, resource)

    def are_mapped(self, first: Resource, second: Resource) -> bool:
        """Whether a mapping of any kind joins the two, or others that are the same as they."""
        return self.of(first) == self.of(second) or self._pair(first, second) in self._mapped

    def are_unlike(self, first: Resource, second: Resource) -> bool:
        """Whether an exact match between the two would contradict another mapping."""
        return self._pair(first, second) in self._unlike

    def are_told_apart(self, first: Resource, second: Resource) -> bool:
        """Whether one outside authority has a record for each of them."""
        if first not in self._same or second not in self._same or self.of(first) == self.of(second):
            return False
        ours, theirs = ({site_of(x) for x in self._same[end] if x not in self._own} for end in (first, second))
        return not ours.isdisjoint(theirs)

    def _pair(self, first: Resource, second: Resource) -> tuple[Resource, Resource]:
        first, second = self.of(first), self.of(second)
        return (first, second) if first < second else (second, first)

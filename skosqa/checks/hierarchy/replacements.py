"""Where the replacements of retired concepts lead."""

from skosqa.checks import Resource, Vocabulary, ns
from skosqa.model.graphs import adjacency


class Replacements:
    """Get it by `vocabulary.view(Replacements)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self.graph = adjacency(vocabulary.pairs(ns.IS_REPLACED_BY))
        self._ends: dict[Resource, Resource | None] = {}

    def is_missing(self, concept: Resource) -> bool:
        return concept not in self._vocabulary.described and self._vocabulary.is_at_home(concept)

    def end(self, concept: Resource) -> Resource | None:
        """The one current concept that took this one's place, perhaps by way of others."""
        passed = []
        while concept in self._vocabulary.deprecated and concept not in self._ends:
            passed.append(concept)
            self._ends[concept] = None
            if len(self.graph.get(concept, ())) == 1:
                concept = self.graph[concept][0]
        end = self._ends.get(concept, None if self.is_missing(concept) else concept)
        self._ends.update(dict.fromkeys(passed, end))
        return end

"""A classification or curriculum names its classes by captions, which are read together with their place."""

from collections.abc import Collection
from functools import cached_property

from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.conventions.learner import Learner
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, local_name

# Fewer cases show no habit.
_FEWEST = 10
_FEWEST_CHAINS = 3
_MOSTLY = 0.6
# A thesaurus has homographs and double entries: up to 5% of its concepts, where a curriculum has 14%.
_REPEATED_SHARE = 0.09
_CHAIN_SHARE = 0.03
_WORDS_OF_PHRASE = 5
_SAMPLE = 500
_JOINT = lazy_regex(r"--|[(;|]|[.:] | [-–—/>] ")
_CODED = lazy_regex(r"\d|^[A-Z]{1,3}$")
_PUNCTUATION = lazy_regex(r"[\W_]+")


class Captions(Learner):
    name = "captions"

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary)
        self._known_codes: dict[Resource, list[str]] = {}

    def evidence(self, scope: Resource) -> str:
        concepts = self.vocabulary.live_by_scheme.get(scope, set())
        placed = concepts & self.vocabulary.parents.keys()
        signs = (self._notations, self._iris, self._repeats, self._only_children) if len(placed) >= _FEWEST else ()
        return next(filter(None, (sign(placed) for sign in signs)), "") or self._phrases(concepts)

    def _notations(self, placed: Collection[Resource]) -> str:
        if not self.vocabulary.table(ns.NOTATION):
            return ""
        parents = self.vocabulary.parents
        following = sum(
            any(code != stem and code.startswith(stem.rstrip("0") or stem) for stem in self._codes(parents[concept][0]))
            for concept in placed
            for code in self._codes(concept)[:1]
        )
        if following < _MOSTLY * len(placed):
            return ""
        return f"{following:,} of {len(placed):,} narrower concepts have a notation that extends their parent's"

    def _iris(self, placed: Collection[Resource]) -> str:
        """Many a classification has its codes only there. Running numbers extend one parent's by chance: 1, 10, 11."""
        parents = self.vocabulary.parents
        stems = [parents[concept][0] for concept in placed if concept.startswith(parents[concept][0])]
        coded = [stem for stem in stems if _CODED.search(local_name(stem))]
        if len(coded) < _MOSTLY * len(placed) or len(set(coded)) < _FEWEST_CHAINS:
            return ""
        return f"{len(coded):,} of {len(placed):,} narrower concepts have a code in the IRI that extends their parent's"

    def _codes(self, concept: Resource) -> list[str]:
        if concept not in self._known_codes:
            notations = self.vocabulary.texts_of(concept, ns.NOTATION)
            self._known_codes[concept] = [code for x in notations if (code := _PUNCTUATION.sub("", x.text))]
        return self._known_codes[concept]

    def _repeats(self, placed: set[Resource]) -> str:
        parents, captions = self.vocabulary.parents, 0
        repeating: set[Resource] = set()
        for sharing in self._shared_by(placed):
            holders = sharing & placed
            if len({tuple(parents[concept]) for concept in holders}) > 1 and not holders <= repeating:
                repeating |= holders
                captions += 1
        if captions < _FEWEST or len(repeating) < _REPEATED_SHARE * len(placed):
            return ""
        return f"{len(repeating):,} of {len(placed):,} narrower concepts share their label with one in another place"

    def _only_children(self, placed: set[Resource]) -> str:
        """Where every branch must have the same levels, a class that is not divided repeats itself."""
        parents, children = self.vocabulary.parents, self.vocabulary.children
        repeats = 0
        for holders in self._shared_by(placed):
            above = (parents[concept] for concept in holders & placed)
            repeats += sum(any(p in holders and len(children[p]) == 1 for p in group) for group in above)
        if repeats < max(_FEWEST_CHAINS, _CHAIN_SHARE * len(placed)):
            return ""
        return f"{repeats:,} concepts are the only one under a concept with the same label"

    def _shared_by(self, concepts: set[Resource]) -> list[set[Resource]]:
        """The holders of each label that one of these concepts shares."""
        holders, places = self._shared
        return [holders[at] for at in sorted({at for concept in concepts & places.keys() for at in places[concept]})]

    @cached_property
    def _shared(self) -> tuple[list[set[Resource]], dict[Resource, list[int]]]:
        """The holders of each shared label, if one has a parent, and where each concept stands in that list."""
        # Translations repeat more, so only the main language counts.
        language, parents = self.vocabulary.main_language, self.vocabulary.parents.keys()
        shared = (x for (_, tag), x in self.vocabulary.preferred.items() if len(x) > 1 and tag == language)
        placed = sorted(labels for labels in shared if not parents.isdisjoint([x.resource for x in labels]))
        holders = [{label.resource for label in labels} for labels in placed]
        places: dict[Resource, list[int]] = {}
        for at, concepts in enumerate(holders):
            for concept in concepts:
                places.setdefault(concept, []).append(at)
        return holders, places

    def _phrases(self, concepts: Collection[Resource]) -> str:
        sample = sorted(concepts)[:: len(concepts) // _SAMPLE + 1]
        long = sum(_longest_phrase(self.vocabulary.caption(concept)) >= _WORDS_OF_PHRASE for concept in sample)
        if len(sample) < _FEWEST or long < _MOSTLY * len(sample):
            return ""
        return f"{long / len(sample):.0%} of the labels are phrases of {_WORDS_OF_PHRASE} words or more"


def _longest_phrase(text: str) -> int:
    """In words. A subject heading is long too, but its parts are short."""
    return max(sum(any(map(str.isalpha, word)) for word in part.split()) for part in _JOINT.split(text))

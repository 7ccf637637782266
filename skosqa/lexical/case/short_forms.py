"""Lists full of acronyms and codes, such as those of organisations, instruments or data products."""

from functools import cached_property

from skosqa.lexical.case.letters import in_capitals
from skosqa.lexical.frequency import zipf
from skosqa.lexical.language.untagged_text import Languages
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_FEWEST = 5
_LEAST_SHARE = 0.2  # of a scheme's concepts
# Where many labels in capitals are phrases, the single words were typed in capitals too.
_PER_PHRASE = 4


def is_short_form(text: str) -> bool:
    """By its shape alone: capitals without a space."""
    return len(text) > 1 and " " not in text.strip() and in_capitals(text)


class ShortForms:
    """Get it by `vocabulary.view(ShortForms)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._known: dict[Resource, bool] = {}

    def of(self, concept: Resource) -> list[str]:
        labels = self._vocabulary.texts_of(concept, ns.PREF_LABEL, ns.ALT_LABEL)
        return [label.text for label in labels if is_short_form(label.text)]

    def abound_near(self, concept: Resource) -> bool:
        """Whether many concepts of its scheme have one."""
        scheme = self._vocabulary.membership.narrowest(concept)[0]
        if scheme not in self._known:
            self._known[scheme] = self._abound_in(self._vocabulary.live_by_scheme.get(scheme, set()))
        return self._known[scheme]

    @cached_property
    def _capitals(self) -> dict[Resource, list[Label]]:
        capitals: dict[Resource, list[Label]] = {}
        for label in self._vocabulary.texts(ns.PREF_LABEL, ns.ALT_LABEL):
            if label.text.isupper():
                capitals.setdefault(label.resource, []).append(label)
        return capitals

    def _abound_in(self, concepts: set[Resource]) -> bool:
        capitals = [label for concept in concepts & self._capitals.keys() for label in self._capitals[concept]]
        phrases = sum(not is_short_form(label.text) for label in capitals)
        needed = max(_FEWEST, _LEAST_SHARE * len(concepts), _PER_PHRASE * phrases)
        return len(capitals) >= needed and len({x.resource for x in capitals if self._counts(x)}) >= needed

    def _counts(self, label: Label) -> bool:
        """An everyday word counts only as an entry term beside a preferred label in ordinary case."""
        if not is_short_form(label.text):
            return False
        if not all(in_capitals(x.text) for x in self._vocabulary.texts_of(label.resource, ns.PREF_LABEL)):
            return label.property == ns.ALT_LABEL
        return not zipf(label.text, self._vocabulary.view(Languages).of(label))

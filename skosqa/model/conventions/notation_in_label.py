"""Classifications print the notation before the caption, and set it off by a wide gap or a mark."""

from collections import Counter

from skosqa.core.lazy_regex import lazy_regex
from skosqa.findings.finding import Convention
from skosqa.model.conventions.learner import Learner
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_CODED = lazy_regex(r"(\S+?)( *[:;/|–—] *| +--? +| {2,}|\t| )(\S+(?: \S+)*)")
_NUMBER = lazy_regex(r"[A-Z]{0,3}[.-]?\d[\dA-Z.-]*")
# A number that no notation confirms may be a year or a quantity, unless many labels begin so.
_FEWEST_UNCONFIRMED = 5
_USUAL_SHARE = 0.25


class NotationInLabel(Learner):
    name = "notation-in-label"

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary)
        self._gaps: dict[Resource, set[str]] = {}

    def of(self, label: Label) -> Convention | None:
        """The convention, if the label is a notation and a tidy caption, set off as the others are."""
        gap, _ = self._gap(label)
        convention = self.at(label.resource) if gap else None
        return convention if convention and gap in self._gaps.get(convention.scope, {gap}) else None

    def evidence(self, scope: Resource) -> str:
        concepts = self.vocabulary.live_by_scheme.get(scope, set())
        labels = [label for concept in concepts for label in self.vocabulary.texts_of(concept, ns.PREF_LABEL)]
        coded = [(gap, is_confirmed) for gap, is_confirmed in map(self._gap, labels) if gap]
        if len(coded) < _FEWEST_UNCONFIRMED and not any(is_confirmed for _, is_confirmed in coded):
            return ""
        gaps = Counter(gap for gap, _ in coded)
        self._gaps[scope] = {gap for gap, number in gaps.items() if number >= _USUAL_SHARE * len(coded)}
        return f"{len(coded):,} of {len(labels):,} preferred labels begin with a notation"

    def _gap(self, label: Label) -> tuple[str, bool]:
        """What follows the code at the start, if there is one, and whether that is the concept's own notation."""
        if not (match := _CODED.fullmatch(label.text)):
            return "", False
        is_own = any(notation.text == match[1] for notation in self.vocabulary.texts_of(label.resource, ns.NOTATION))
        return match[2] if is_own or _NUMBER.fullmatch(match[1]) else "", is_own

"""In a code list the labels are codes: they have no language, and mean nothing outside their list."""

from heapq import nsmallest

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import EVERYWHERE
from skosqa.findings.finding import Convention
from skosqa.model.conventions.learner import Learner
from skosqa.model.labels import Label
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_FEWEST = 5
_NEARLY_ALL = 0.8
_GLANCE = 200  # concepts; enough to pass over a long list of words
# A few capitals, or capitals and digits in groups: "NG", "ES-AN", "04", "EPSG:4326". Never a long word in capitals.
_CODE = lazy_regex(r"[A-Z]{1,4}(?:[-_./:][A-Z]{1,3})*|(?=\D*\d)(?!.*[A-Z]{6})[+-]?[A-Z\d]+(?:[-_./:][A-Z\d]+)*[a-z]?")


def is_code(text: str) -> bool:
    """Whether the text has the shape of a code. So has an acronym: only the list around it can tell."""
    return _CODE.fullmatch(text.strip()) is not None


class CodeLabels(Learner):
    name = "code-labels"

    def of(self, label: Label) -> Convention | None:
        """The convention, if this label is a code in a list of codes."""
        if is_code(label.text):
            return self.at(label.resource)
        # Where the configuration says that labels are codes, any single word is one.
        convention = self.at(label.resource) if self._stated and len(label.text.split()) == 1 else None
        return convention if convention and self._stated.get(convention.scope or EVERYWHERE) else None

    def evidence(self, scope: Resource) -> str:
        concepts = self.vocabulary.live_by_scheme.get(scope, set())
        if 2 * sum(map(self._is_coded, nsmallest(_GLANCE, concepts))) < min(_GLANCE, len(concepts)):
            return ""
        coded = sum(map(self._is_coded, concepts))
        if coded < max(_FEWEST, _NEARLY_ALL * len(concepts)):
            return ""
        return f"{coded:,} of {len(concepts):,} concepts have a code as their label"

    def _is_coded(self, concept: Resource) -> bool:
        return any(is_code(label.text) for label in self.vocabulary.texts_of(concept, ns.PREF_LABEL))


class UntaggedCodes(Learner):
    """Beside their tagged names, the concepts of a list may each have a code as an untagged entry term."""

    name = CodeLabels.name

    def of(self, label: Label) -> Convention | None:
        return self.at(label.resource) if label.property != ns.PREF_LABEL and is_code(label.text) else None

    def evidence(self, scope: Resource) -> str:
        concepts = self.vocabulary.live_by_scheme.get(scope, set())
        untagged = [x for c in concepts for x in self.vocabulary.texts_of(c, *ns.LABELS) if not x.language]
        codes = sum(x.property != ns.PREF_LABEL and is_code(x.text) for x in untagged)
        if codes < max(_FEWEST, _NEARLY_ALL * len(untagged)):
            return ""
        return f"{codes:,} of {len(untagged):,} labels with no language tag are codes"

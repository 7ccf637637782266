"""Some vocabularies quote other languages on purpose: the tenses in a curriculum, the names of sites or styles."""

from collections import Counter
from collections.abc import Set
from functools import cache, cached_property

from skosqa.findings.finding import Convention
from skosqa.lexical.gazetteer import language_called
from skosqa.lexical.language.mismatches import Mismatch, is_romanised, mismatches
from skosqa.lexical.language.scripts import LATIN, script_of
from skosqa.lexical.language.siblings import Siblings, language_of
from skosqa.lexical.language.tag_usage import Tagging
from skosqa.lexical.language.word_evidence import words_of
from skosqa.model.conventions.learner import Learner
from skosqa.model.graphs import descend
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_FEWEST_IN_BRANCH = 2
_FEWEST_IN_SCHEME = 4
# Of a scheme's concepts. Any large thesaurus has a few loans.
_LEAST_SHARE = 0.004


class ForeignWords(Learner):
    name = "foreign-words"

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary)
        # The same ancestors are asked about for every quotation below them.
        self._languages_named = cache(self._named_by)

    def of(self, mismatch: Mismatch) -> Convention | None:
        """The convention, if this text is a quotation where quoting is usual."""
        label = mismatch.label
        if mismatch.gap or mismatch.swapped_with or mismatch.copy_of or label.property not in ns.LABELS:
            return None
        convention = self.at(label.resource)
        if not convention or self._stated:
            return convention
        # English among other labels is more often left untranslated than quoted, unless it is the subject.
        is_subject = convention.scope in self.vocabulary.concepts
        is_quotable = is_subject or mismatch.language != "en" or is_romanised(label)
        return convention if is_quotable and self._may_be_quoted(mismatch) else None

    def scopes(self, resource: Resource) -> list[Resource]:
        above = descend(self.vocabulary.parents, [resource])
        return [*sorted(filter(self._languages_named, above)), *super().scopes(resource)]

    def evidence(self, scope: Resource) -> str:
        vocabulary = self.vocabulary
        if scope in vocabulary.concepts:
            branch = descend(vocabulary.children, [scope])
            found = [quoted.language for quoted in self._quotations_in(branch.keys())]
            holds = len(found) >= _FEWEST_IN_BRANCH or not self._languages_named(scope).isdisjoint(found)
            return f"the branch is about a language, and quotes it in {len(found):,} of its labels" if holds else ""
        concepts = vocabulary.live_by_scheme.get(scope, set())
        quoted = [m for m in self._quotations_in(concepts) if m.language != "en"]
        plain = Counter(mismatch.language for mismatch in quoted if mismatch.margin >= 0)
        # Plain phrases of a single language are rather a translation under the wrong tag.
        is_varied = len(plain) > 1 and max(plain.values()) < _FEWEST_IN_SCHEME
        is_quoting = is_varied or 2 * plain.total() <= len(quoted)
        if is_quoting and len(quoted) >= max(_FEWEST_IN_SCHEME, _LEAST_SHARE * len(concepts)):
            return f"{len(quoted):,} labels are terms or names from languages that the vocabulary does not use"
        return ""

    def _quotations_in(self, concepts: Set[Resource]) -> list[Mismatch]:
        return [quoted for concept in self._quotations.keys() & concepts for quoted in self._quotations[concept]]

    @cached_property
    def _quotations(self) -> dict[Resource, list[Mismatch]]:
        """With the loans and names that fall short of a finding."""
        quotations: dict[Resource, list[Mismatch]] = {}
        for mismatch in filter(self._may_be_quoted, self.vocabulary.view(mismatches)):
            quotations.setdefault(mismatch.label.resource, []).append(mismatch)
        return quotations

    def _may_be_quoted(self, mismatch: Mismatch) -> bool:
        label = mismatch.label
        if label.property not in ns.LABELS or script_of(label.text) != LATIN:
            return False
        if label.property == ns.PREF_LABEL and not self.vocabulary.view(Siblings).is_only_name(label):
            return False
        return not self.vocabulary.view(Tagging).is_in_use(mismatch.language, label.language)

    def _named_by(self, concept: Resource) -> set[str]:
        """The other languages that its prefLabels name, as "Spanisch"@de does."""
        labels = self.vocabulary.texts_of(concept, ns.PREF_LABEL)
        words = {(word, language) for x in labels if (language := language_of(x)) for word in words_of(x.text)}
        return {named for word, language in words if (named := _called(word, language)) not in ("", language)}


@cache
def _called(word: str, language: str) -> str:
    return language_called(word, (language,))

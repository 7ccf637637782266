"""Labels that begin in another case than the rest of their scheme."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property

from skosqa.checks import Defect, Label, Pattern, Resource, Vocabulary, check, ns, quote
from skosqa.checks.phrases import following
from skosqa.checks.repairs import relabel
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.dictionary import entry, has_dictionary
from skosqa.lexical.case.letters import capitalised, lower
from skosqa.lexical.frequency import zipf
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.model.conventions.own_lists import GroupStyle
from skosqa.model.labels import primary_language

_FEWEST_LABELS = 8
_KNOWN = 2.0  # on the Zipf scale; a rarer word may be a name that is written so
# In these a noun has a capital and an adjective has none, whatever the scheme's habit.
_CAPITAL_NOUNS = ("de", "lb", "gsw")
_RUNNING_TEXT = (ns.PREF_LABEL, ns.ALT_LABEL, ns.DEFINITION, ns.SCOPE_NOTE)
_MOST_SEARCHES = 30  # for single words; counting all words costs about as much
_FIRST_WORD = lazy_regex(r"[^\W\d_]{3,}(?=[ ,]|$)")
_TITLE = lazy_regex(r"[A-Z].* [A-Z][a-z]")
_INNER_WORD = lazy_regex(r" (?<=[^\W\d_] )([^\W\d_]{3,})")


@check("label-case")
def label_case(vocabulary: Vocabulary, *, min_share: float) -> Iterator[Defect]:
    by_language: dict[str, dict[Resource, Label]] = {}
    by_tag = {tag: by_language.setdefault(primary_language(tag), {}) for tag in vocabulary.language_counts}
    for label in vocabulary.texts(ns.PREF_LABEL):
        by_tag[label.language][label.resource] = label
    seen: set[Label] = set()
    for language, labels in sorted(by_language.items()):
        if (language or primary_language(vocabulary.main_language)) in _CAPITAL_NOUNS:
            continue
        listed = _Initials(vocabulary, language, labels)
        for scheme, concepts in vocabulary.live_by_scheme.items():
            if vocabulary.view(Kinds).by_scheme[scheme] is not Kind.topics:
                continue
            capitals, small = concepts & listed.capitals, concepts & listed.small
            odd, usual = sorted((capitals, small), key=len)
            if len(usual) < max(_FEWEST_LABELS, min_share * (len(usual) + len(odd))):
                continue
            habit = "a capital" if usual is capitals else "a small letter"
            style_of = vocabulary.view(GroupStyle).among(listed.small if usual is capitals else listed.capitals)
            for label in filter(listed.is_stray, map(labels.__getitem__, odd)):
                if label not in seen and not vocabulary.accepts(label.text):
                    seen.add(label)
                    first, space, rest = label.text.partition(" ")
                    text = (capitalised if usual is capitals else lower)(first, language) + space + rest
                    share = following(len(usual) / (len(usual) + len(odd)), "the labels do")
                    yield Defect(
                        f"{quote(label.text)} does not begin with {habit}{share}",
                        [label.resource],
                        label,
                        fixes=[relabel(vocabulary, label, text)],
                        pattern=Pattern(f"labels do not begin with {habit}, as the rest do", fix="Change them"),
                        convention=style_of(label.resource),
                    )


class _Initials:
    """The preferred labels of one language."""

    def __init__(self, vocabulary: Vocabulary, language: str, labels: dict[Resource, Label]) -> None:
        self._vocabulary, self._language = vocabulary, language
        self.capitals = {concept for concept, x in labels.items() if x.text[:1].isupper() and x.text[1:2].islower()}
        self.small = {concept for concept, x in labels.items() if x.text[:1].islower()}
        self._standing_out: dict[tuple[Resource, bool], bool] = {}
        self._asked = 0

    def is_stray(self, label: Label) -> bool:
        first, is_small = _FIRST_WORD.match(label.text), label.resource in self.small
        if not first or self._vocabulary.view(Kinds).of(label.resource) is not Kind.topics:
            return False
        if not self._stands_out(label.resource, is_small):
            return False
        word, rest = first[0], label.text[first.end() :]
        if is_small:
            # Not "van der Waals forces", a symbol or a word with capitals inside.
            is_known = zipf(word, self._language) >= _KNOWN or self._uses(word) > 1
            return word.islower() and bool(is_known) and (len(word) > 3 or rest == rest.lower())
        # A name has its capital in running text too.
        if not word.istitle() or rest != rest.lower() or self._uses(word.lower()) <= 4 * self._uses(word):
            return False
        translations = self._vocabulary.texts_of(label.resource, ns.PREF_LABEL)
        if any(_TITLE.match(x.text) and primary_language(x.language) not in _CAPITAL_NOUNS for x in translations):
            return False  # "Fondo europeo" beside "European Fund"
        if not has_dictionary(self._language):
            return self._uses(word.lower()) > 1
        listed = entry(word.upper(), self._language)
        return listed.common and not listed.proper

    def _stands_out(self, concept: Resource, is_small: bool) -> bool:
        """Capitals may mark the top level, or a branch of names such as genera."""
        vocabulary = self._vocabulary
        parent = next(iter(vocabulary.parents.get(concept, ())), "")
        if (parent, is_small) not in self._standing_out:
            siblings = set(vocabulary.children[parent]) if parent else vocabulary.live - vocabulary.parents.keys()
            alike, unlike = (self.small, self.capitals) if is_small else (self.capitals, self.small)
            self._standing_out[parent, is_small] = len(siblings & alike) <= max(1, len(siblings & unlike))
        return self._standing_out[parent, is_small]

    def _uses(self, word: str) -> int:
        """How often labels and notes have it in this case, where no capital is called for."""
        self._asked += 1
        if self._asked <= _MOST_SEARCHES:
            return self._inner_words(self._vocabulary.texts_with([word], *_RUNNING_TEXT))[word]
        return self._all_inner_words[word]

    @cached_property
    def _all_inner_words(self) -> Counter[str]:
        return self._inner_words(self._vocabulary.texts(*_RUNNING_TEXT))

    def _inner_words(self, texts: Iterable[Label]) -> Counter[str]:
        ours = [x.text for x in texts if primary_language(x.language) == self._language]
        words = Counter(_INNER_WORD.findall("\n".join(ours)))
        words.update([text.partition(" ")[0] for text in ours if text[:1].islower()])
        return words

"""What the text round a word, and the other texts of its concept, say of its spelling."""

from functools import cached_property

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import beginning_with, fold
from skosqa.lexical.keys import plain
from skosqa.lexical.spelling.orthography import orthography
from skosqa.lexical.spelling.prose import LETTERS, SHOWN_LABELS, Use
from skosqa.model.labels import Label, primary_language
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_QUOTES = frozenset("\"'«»“”„‘’`")
_APOSTROPHE = lazy_regex(r"['’`´](?!\w)")
_OPEN_QUOTE = lazy_regex(r"(?<!\w)['‘`](?:[^'’]|['’]\w)*$")
_CITED = lazy_regex(r", [^\W\d_a-z]\.|,? et al\b|,? \(?(?:1[6-9]|20)\d\d[a-z]?\)")
_RAREST_ABBREVIATED = 2.5
_REACH = 40  # characters on either side
_SENTENCE_START = lazy_regex(r"(?:^|[.!?]\s|\n)\W*$")
# A word of a translation is akin to one that differs from it in at most a third of its letters.
_LETTERS_PER_EDIT = 3


class ConceptWords:
    """The words of a concept's labels and notes, read once however many of them are in doubt."""

    def __init__(self, vocabulary: Vocabulary, language: str, concept: Resource) -> None:
        self._vocabulary, self.language, self._concept = vocabulary, language, concept

    @cached_property
    def words(self) -> set[str]:
        """All that it uses in this language, folded."""
        return {word for text in self._texts[True] for word in LETTERS.findall(fold(text.text))}

    @cached_property
    def labels_with(self) -> dict[str, set[tuple[str, ...]]]:
        """Its labels in this language as folded words, under each of those."""
        labels: dict[str, set[tuple[str, ...]]] = {}
        for words in (tuple(LETTERS.findall(fold(x.text))) for x in self._texts[True] if x.property in SHOWN_LABELS):
            for word in words:
                labels.setdefault(word, set()).add(words)
        return labels

    @cached_property
    def translated(self) -> list[str]:
        """The plain words in its other languages."""
        return plain(" ".join(text.text for text in self._texts[False])).split()

    @cached_property
    def _texts(self) -> dict[bool, list[Label]]:
        """By whether they are in this language."""
        texts: dict[bool, list[Label]] = {True: [], False: []}
        for text in self._vocabulary.texts_of(self._concept, *SHOWN_LABELS, *ns.NOTES):
            texts[primary_language(text.language) in (self.language, "")].append(text)
        return texts


class Place:
    """One use of a word in one label or note."""

    def __init__(self, concept: ConceptWords, label: Label, use: Use) -> None:
        self.concept, self.label, self.use = concept, label, use
        self._language = concept.language
        self._before = use.text[max(use.start - _REACH, 0) : use.start]
        self._after = use.text[use.end : use.end + _REACH]

    @property
    def is_mention(self) -> bool:
        """Whether a note quotes the word or speaks of spelling, or the word is cut short or a cited author."""
        if self._after[:1] == "-" and not self._after[1:2].isalpha():
            return True
        if self.use.written[0].isupper() and _CITED.match(self._after):
            return True
        if self.label.property in SHOWN_LABELS:
            return False
        is_quoted = self._before[-1:] in _QUOTES and self._after[:1] in _QUOTES
        words = LETTERS.findall(fold(f"{self._before} {self._after}"))
        return is_quoted or "sic" in words or any(word.startswith(orthography(self._language).sic) for word in words)

    @property
    def is_abbreviation(self) -> bool:
        """Whether a full stop that does not end a note follows the beginning of a longer word."""
        if self._after[:1] != "." or (self._after.strip() == "." and self.label.property not in SHOWN_LABELS):
            return False
        start = fold(self.use.written)
        return any(len(word) > len(start) + 1 for word in beginning_with(start, self._language, _RAREST_ABBREVIATED))

    def with_apostrophe(self) -> "Place":
        """The place together with an apostrophe that was typed for a last accent, as in Italian "citta'"."""
        if not _APOSTROPHE.match(self._after) or _OPEN_QUOTE.search(self.use.text[: self.use.end]):
            return self
        return Place(self.concept, self.label, self.use._replace(end=self.use.end + 1))

    @property
    def opens_sentence(self) -> bool:
        return bool(_SENTENCE_START.search(self._before))

    @property
    def adjacent(self) -> list[str]:
        """The folded words on either side."""
        return [*LETTERS.findall(fold(self._before))[-1:], *LETTERS.findall(fold(self._after))[:1]]

    def is_variant_of(self, meant: str) -> bool:
        """Whether the concept has a label with the word, and beside it the same label with the word meant."""
        word, labels_with = fold(self.use.written), self.concept.labels_with
        mended = (tuple(meant if part == word else part for part in label) for label in labels_with.get(word, ()))
        return meant in labels_with and not labels_with[meant].isdisjoint(mended)

    def kinship(self, word: str) -> int:
        """How much the word looks like one in the concept's translations; 0 for not at all."""
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extractOne

        most = len(self.use.written) // _LETTERS_PER_EDIT
        nearest = extractOne(plain(word), self.concept.translated, scorer=OSA.distance, score_cutoff=most)
        return most + 1 - int(nearest[1]) if nearest else 0

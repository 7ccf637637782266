"""What the vocabulary says, apart from two labels, about whether their concepts are one."""

from collections import Counter
from functools import cached_property
from typing import NamedTuple

from skosqa.checks import Label, Resource, Vocabulary, ns
from skosqa.checks.labels.qualifiers import share_a_list
from skosqa.checks.labels.remits import Remits
from skosqa.lexical.headings import name_key
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind
from skosqa.lexical.likeness.differences import likeness
from skosqa.lexical.likeness.grammar import grammar_of
from skosqa.lexical.likeness.label_index import LabelIndex
from skosqa.model.conventions.captions import Captions
from skosqa.model.identities import Identities
from skosqa.model.labels import normalise
from skosqa.rdf.terms import Literal


class Clue(NamedTuple):
    weight: float  # added to the confidence that the labels give
    text: str = ""  # only clues in favour are shown


_DESCRIBING = (ns.DEFINITION, ns.SCOPE_NOTE)
_DISTINGUISHING = (*_DESCRIBING, ns.SKOS + "note", ns.DCTERMS + "description", ns.RDFS + "comment")
# A note that more concepts have, such as "footballer" or "Spain", says little about any two of them.
_MOST_WITH_OWN_NOTE = 10
# Words of notes are compared by their starts, which passes over inflection and leaves out most small words.
_WORD_START = 4
_SURE = 0.95


def weigh(confidence: float, clues: list[Clue]) -> tuple[float, list[str]]:
    """The confidence after the clues, and the evidence to show."""
    total = min(_SURE, max(0.0, confidence + sum(clue.weight for clue in clues)))
    return round(total, 2), [clue.text for clue in clues if clue.text]


class Sameness:
    """Get it by `vocabulary.view(Sameness)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._accepted = vocabulary.accepted
        self._accepted_words = set(map(plain, self._accepted))
        self._notes = [table for table in map(vocabulary.table, _DESCRIBING) if table]

    def differ_in_accepted_word(self, first: Label, second: Label) -> bool:
        if not self._accepted:
            return False
        words = set(plain(first.text).split()) ^ set(plain(second.text).split())
        as_written = set(normalise(first.text).split()) ^ set(normalise(second.text).split())
        return bool(words & self._accepted_words or as_written & self._accepted)

    def are_linked(self, first: Resource, second: Resource) -> bool:
        """Whether someone has already said how the two stand to each other."""
        vocabulary = self._vocabulary
        if first == second or vocabulary.view(Identities).are_mapped(first, second):
            return True
        if first not in vocabulary.linked or second not in vocabulary.linked:
            return False
        fewer, other = sorted((first, second), key=lambda concept: len(vocabulary.related.get(concept, ())))
        reaches = vocabulary.above.reaches
        return other in vocabulary.related.get(fewer, ()) or reaches(first, second) or reaches(second, first)

    def may_merge(self, first: Resource, second: Resource) -> bool:
        """Whether nothing but their labels sets the two apart, so that a merge can be the first suggestion."""
        vocabulary = self._vocabulary
        identities = vocabulary.view(Identities)
        if identities.are_told_apart(first, second):
            return False
        if self.are_linked(first, second) and identities.of(first) != identities.of(second):
            return False
        is_placed_alike = vocabulary.parents.get(first) == vocabulary.parents.get(second)
        if not is_placed_alike and not (self._is_stray(first) or self._is_stray(second)):
            return False
        for graph in (vocabulary.children, vocabulary.related):
            if first in graph and second in graph and set(graph[first]).isdisjoint(graph[second]):
                return False
        return not self.have_own_codes(first, second) and not self.have_own_notes(first, second)

    def have_own_codes(self, first: Resource, second: Resource) -> bool:
        ours, theirs = self._codes(first), self._codes(second)
        return bool(ours and theirs) and ours.isdisjoint(theirs)

    def have_own_notes(self, first: Resource, second: Resource) -> bool:
        texts_of = self._vocabulary.texts_of
        for predicate in _DISTINGUISHING:
            ours, theirs = ({plain(x.text) for x in texts_of(c, predicate)} - {""} for c in (first, second))
            if ours and theirs and ours.isdisjoint(theirs):
                return True
        return False

    def _codes(self, concept: Resource) -> set[str]:
        """Its notations. Outside a classification a bare number is only that of the record."""
        notations = {notation.text for notation in self._vocabulary.texts_of(concept, ns.NOTATION)}
        if notations and self._vocabulary.view(Captions).at(concept):
            return notations
        return {text for text in notations if not text.isdigit()}

    def _is_stray(self, concept: Resource) -> bool:
        """It has no place in the hierarchy that a merge could take from it."""
        vocabulary = self._vocabulary
        return not any(
            concept in placed for placed in (vocabulary.parents, vocabulary.children, vocabulary.membership.tops)
        )

    def notes(self, concept: Resource) -> set[Literal]:
        """Without placeholders such as "-"."""
        values = (value for table in self._notes for value in table.values(concept))
        return {note for note in values if isinstance(note, Literal) and any(map(str.isalnum, note.text))}

    def clues(self, first: Label, second: Label, kind: Kind) -> list[Clue]:
        found = (
            self._by_notes(first.resource, second.resource, kind),
            self._by_translations(first, second, kind),
            self._by_parents(first.resource, second.resource, kind),
            self._by_mappings(first.resource, second.resource),
            self._by_remit(first.resource, second.resource),
        )
        return [clue for clue in found if clue]

    def _by_notes(self, first: Resource, second: Resource, kind: Kind) -> Clue | None:
        ours, theirs = self.notes(first), self.notes(second)
        if not ours or not theirs:
            return None
        if shared := ours & theirs:
            is_own = min(self._note_counts[note] for note in shared) <= _MOST_WITH_OWN_NOTE
            return Clue(0.3 if is_own else 0.1, "both have the same note")
        starts = [
            {word[:_WORD_START] for note in notes for word in plain(note.text).split() if len(word) >= _WORD_START}
            for notes in (ours, theirs)
        ]
        if 2 * len(starts[0] & starts[1]) > min(map(len, starts)):
            return Clue(0.0, "their notes are alike")
        # Two people define one subject in different words, but a name's note says who or where it is.
        return Clue(-0.15 if kind is Kind.topics else -0.4)

    def _by_translations(self, first: Label, second: Label, kind: Kind) -> Clue | None:
        if len(self._vocabulary.language_counts) == 1:
            return None
        ours, theirs = self._translations(first), self._translations(second)
        languages = ours.keys() & theirs.keys()
        if not languages:
            return None
        agreeing = sum(_agree(ours[language], theirs[language], language, kind) for language in languages)
        if 2 * agreeing >= len(languages):
            return Clue(0.1, "their labels in other languages are alike too")
        return Clue(-0.3 if len(languages) == 1 else -0.45)

    def _translations(self, label: Label) -> dict[str, str]:
        language_of = self._vocabulary.view(LabelIndex).language_of
        texts = {language_of(x.language): x.text for x in self._vocabulary.texts_of(label.resource, ns.PREF_LABEL)}
        del texts[language_of(label.language)]
        return texts

    def _by_parents(self, first: Resource, second: Resource, kind: Kind) -> Clue | None:
        parents = self._vocabulary.parents
        if first not in parents or second not in parents:
            return None
        ours, theirs = set(parents[first]), set(parents[second])
        # Where each has a parent of its own, one that they share is a theme or a group, and says little.
        if ours <= theirs or theirs <= ours:
            return Clue(0.0, "they have the same broader concept")
        if not share_a_list(self._vocabulary, first, second):
            headings = [{plain(self._vocabulary.caption(parent)) for parent in side} for side in (ours, theirs)]
            return Clue(0.0, "their broader concepts have the same label") if headings[0] & headings[1] else None
        return Clue(-0.3 if kind is Kind.places else -0.15)

    def _by_mappings(self, first: Resource, second: Resource) -> Clue | None:
        return Clue(-0.4) if self._vocabulary.view(Identities).are_told_apart(first, second) else None

    def _by_remit(self, first: Resource, second: Resource) -> Clue | None:
        """A satire is not about satire, nor is a project the thing that it is named after."""
        remits = self._vocabulary.view(Remits)
        is_apart = remits.is_genre(first) != remits.is_genre(second) or remits.differ(first, second)
        return Clue(-0.5) if is_apart else None

    @cached_property
    def _note_counts(self) -> Counter[object]:
        return Counter(note for table in self._notes for note in table.objects)


def _agree(first: str, second: str, language: str, kind: Kind) -> bool:
    if plain(first) == plain(second) or name_key(first) == name_key(second) in (plain(first), plain(second)):
        return True
    alike = likeness(first, second, grammar_of(language), kind)
    return bool(alike and not alike.words and alike.confidence >= 0.5)

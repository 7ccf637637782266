"""Which labels string two concepts together, and how sure that is."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress, count
from typing import NamedTuple

from skosqa.checks import Label, Resource, Vocabulary, ns, quote
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.case.short_forms import ShortForms
from skosqa.lexical.gazetteer import is_known_place
from skosqa.lexical.headings import abbreviates
from skosqa.lexical.keys import plain, plain_all
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.likeness.label_index import LabelIndex, LabelList
from skosqa.lexical.separators import (
    MAY_SEPARATE,
    Cut,
    Separator,
    are_acronyms,
    cuts,
    is_fixed_pair,
    may_be_hyphenated,
    may_be_notation,
    reads_as_subtitle,
)
from skosqa.lexical.word_lists import given_names
from skosqa.model.labels import normalise

# A title has subtitles, and a translator may use a dash where the other languages show one concept.
_IN_TITLE = 0.4
_IN_ONE_TRANSLATION = 0.4
_IN_ONE_PHRASE = 0.3
_DASH_ALONE = 0.45
_FEWEST_SUBDIVISIONS = 3
_LONGEST_ABBREVIATION = 4
# With this many labels like "Art, Baroque", one more is inverted too, even if "Baroque" happens to be a label.
_INVERTING = 20
LIKELY = 0.5
_HYPHENATED = lazy_regex(r"\b(?=(\w+-\w+))")
_STRONG = (Separator.double_hyphen, Separator.dash)


class Compound(NamedTuple):
    label: Label
    cut: Cut
    confidence: float
    evidence: Sequence[str]


def compounds_in(vocabulary: Vocabulary) -> list[list[Compound]]:
    """The compound labels of each concept, the one to report first."""
    by_concept: dict[Resource, list[Compound]] = {}
    for listed in vocabulary.view(LabelIndex).lists:
        for compound in _Reader(vocabulary, listed).compounds():
            by_concept.setdefault(compound.label.resource, []).append(compound)
    return [_across_languages(vocabulary, compounds) for compounds in by_concept.values()]


class _Reader:
    """Reads the labels of one language."""

    def __init__(self, vocabulary: Vocabulary, listed: LabelList) -> None:
        self._vocabulary = vocabulary
        self._listed = listed
        self._kind_of = vocabulary.view(Kinds).of
        self._accepted = [text for text in vocabulary.accepted if any(cuts(text))]
        self._places = set(compress(count(), map(MAY_SEPARATE.search, listed.texts)))
        # Commas are in most labels of a list of persons, so these are sifted at once by whether the parts are labels.
        simple = {text for text in listed.texts if ", " not in text}
        inverted = 0
        for place, text in enumerate(listed.texts):
            head, _, tail = text.partition(", ")
            if tail and head in simple:
                if tail in simple:
                    self._places.add(place)
                else:
                    inverted += 1
        self._inverts = inverted >= _INVERTING

    def compounds(self) -> Iterator[Compound]:
        labels = (label for place in sorted(self._places) for label in self._listed.labels[place])
        return filter(None, map(self._read, labels))

    def _read(self, label: Label) -> Compound | None:
        """By the likeliest cut. A chain of dashes narrows from left to right, so it is cut at the last."""
        readings = [self._rate(label, cut) for cut in cuts(label.text) if not self._is_one_term(label, cut)]
        best = max(readings, key=lambda reading: (reading.cut.separator in _STRONG, reading.confidence), default=None)
        if not best or not best.confidence:
            return None
        if best.cut.separator in _STRONG and not self._listed.named(best.cut.tail):
            last = [reading for reading in readings if reading.cut.separator is best.cut.separator][-1]
            return best._replace(cut=last.cut)
        return best

    def _is_one_term(self, label: Label, cut: Cut) -> bool:
        if not plain(cut.head):
            return True  # only a mark, such as the bullet of a Japanese list
        text, at = normalise(label.text), len(normalise(cut.head))
        if any(term in text[max(0, at - len(term) + 1) : at + len(term)] for term in self._accepted):
            return True
        if cut.separator is not Separator.double_hyphen and self._is_one_idea(label, cut):
            return True
        if cut.separator in (*_STRONG, Separator.loose_hyphen):
            # A word broken off before a conjunction, as German and Dutch do: "Land - und Forstwirtschaft".
            word = plain(cut.tail).split()[0]
            return len(word) > 1 and word in self._listed.grammar.conjunctions
        kind = self._kind_of(label.resource)
        if cut.separator is Separator.slash:
            # Among names it is two firms that merged, or a town in two languages.
            return kind is not Kind.topics or are_acronyms(cut) or cut.tail[0].islower() or self._is_enumeration(cut)
        return cut.separator is Separator.comma and not self._is_heading(cut, kind)

    def _is_one_idea(self, label: Label, cut: Cut) -> bool:
        """Whether it is a fixed compound, a term with its gloss, a title with its subtitle, or two of a kind."""
        if cut.separator in (Separator.comma, Separator.slash):
            return False  # they have stricter tests of their own
        pair = f"{plain(cut.head).split()[-1]} {plain(cut.tail).split()[0]}"
        is_hyphen = cut.separator in (Separator.dash, Separator.loose_hyphen)
        heads, tails = self._concepts_of_parts(cut)
        if is_hyphen and (is_fixed_pair(pair) or (not tails and pair in self._vocabulary.view(_hyphenated))):
            return True
        if tails:
            return bool(heads) and self._kind_of(label.resource) is Kind.topics and self._are_siblings(heads, tails)
        own = {normalise(x.text) for x in self._vocabulary.texts_of(label.resource, *ns.LABELS, ns.NOTATION)}
        is_shared = self._heads[normalise(cut.head)] > 1
        if not heads and not is_shared and not own.isdisjoint(map(normalise, (cut.head, cut.tail))):
            return not any(x.text == cut.head for x in self._vocabulary.texts_of(label.resource, ns.NOTATION))
        if self._kind_of(label.resource) not in (Kind.topics, Kind.titles) or self._tails[normalise(cut.tail)] > 1:
            return False
        return reads_as_subtitle(cut, self._listed.grammar, heads_others=bool(heads) or is_shared)

    def _are_siblings(self, first: list[Resource], second: list[Resource]) -> bool:
        parents = self._vocabulary.parents
        return not {p for c in first for p in parents.get(c, ())}.isdisjoint(
            p for c in second for p in parents.get(c, ())
        )

    def _is_heading(self, cut: Cut, kind: Kind) -> bool:
        """Whether a comma is not that of a list, of an inverted name or phrase, or of a place with its country."""
        if kind is Kind.persons or "," in cut.head + cut.tail:
            return False
        if " " not in cut.head and not self._listed.grammar.conjunctions.isdisjoint(plain(cut.tail).split()):
            return False  # "Feasts, customs and traditions"
        first, second = self._concepts_of_parts(cut)
        heads, tails = set(map(self._kind_of, first)), set(map(self._kind_of, second))
        if " " in cut.head and " " in cut.tail:
            return Kind.topics in heads | tails or Kind.names in heads & tails
        if kind is not Kind.topics or Kind.topics not in heads or self._is_enumeration(cut):
            return False
        return " " in cut.tail or not (self._inverts or cut.tail.casefold() in given_names())

    def _is_enumeration(self, cut: Cut) -> bool:
        """Whether the parts are running text ("Law, international"), two of a kind, or a thing and where it is."""
        if may_be_hyphenated(cut):
            return True
        first, second = self._concepts_of_parts(cut)
        parents = self._vocabulary.parents
        around = {concept for part in second for concept in (part, *parents.get(part, ()))}
        return any(around.intersection(parents.get(part, ())) for part in first)

    def _rate(self, label: Label, cut: Cut) -> Compound:
        heads, tails = self._concepts_of_parts(cut)
        known = [cut.head, cut.tail][: bool(heads) + bool(heads and tails)]
        confidence = cut.separator.confidence(len(known))
        is_title = self._kind_of(label.resource) is Kind.titles
        if is_title and cut.separator is not Separator.double_hyphen and len(known) < 2:
            confidence -= _IN_TITLE
        if not known and self._may_be_one_phrase(label, cut):
            confidence -= _IN_ONE_PHRASE
        if cut.separator is Separator.dash and len(known) < 2 and not self._subdivides(label, cut, bool(heads)):
            confidence = min(confidence, _DASH_ALONE)
        if any(self._vocabulary.ancestry.reaches(part, label.resource) for part in heads + tails):
            confidence = 0.0  # a heading that lists what stands under it
        evidence = [f"{cut.separator} stands between the parts", *(f"{quote(part)} is a label too" for part in known)]
        return Compound(label, cut, max(0.0, round(confidence, 2)), evidence)

    def _subdivides(self, label: Label, cut: Cut, is_head_known: bool) -> bool:
        """Whether more than the dash shows a heading. Names, glosses and qualifiers have dashes too."""
        if label.text.isupper():
            return True  # the headings of a legacy list
        if cut.tail[0].islower():
            return False
        if is_head_known or self._heads[normalise(cut.head)] >= _FEWEST_SUBDIVISIONS:
            return True
        if self._tails[normalise(cut.tail)] > 1 and self._kind_of(label.resource) is Kind.topics:
            return True
        return is_known_place(plain(cut.head).split(), self._vocabulary.view(Languages).of(label))

    def _may_be_one_phrase(self, label: Label, cut: Cut) -> bool:
        if cut.head.split()[0] == cut.tail.split()[0]:
            return True  # "day in - day out"
        languages = self._vocabulary.view(Languages).of(label), "en"
        if any(is_known_place(plain(label.text).split(), language) for language in languages):
            return True  # "Guinea - Bissau"
        is_person = self._kind_of(label.resource) is Kind.persons and plain(cut.head).split()[0] in given_names()
        if is_person and cut.separator is Separator.dash and " " not in cut.tail:
            return True  # a double surname
        is_doubtful = cut.separator is Separator.dash and (
            may_be_notation(cut) or cut.tail[0].islower() or self._may_be_one_name(label)
        )
        return is_doubtful and self._heads[normalise(cut.head)] < 2

    def _may_be_one_name(self, label: Label) -> bool:
        """Whether one acronym stands for both parts, or the list is one of bodies with their acronyms."""
        short_forms = self._vocabulary.view(ShortForms)
        is_abbreviated = any(abbreviates(short, label.text) for short in short_forms.of(label.resource))
        return is_abbreviated or short_forms.abound_near(label.resource)

    @cached_property
    def _heads(self) -> Counter[str]:
        """How many labels begin with each first part. One that several share is a heading."""
        return Counter(cut.head for place in self._places for cut in cuts(self._listed.texts[place]))

    @cached_property
    def _tails(self) -> Counter[str]:
        """How many labels end with each last part. One that several share is a subdivision."""
        return Counter(cut.tail for place in self._places for cut in cuts(self._listed.texts[place]))

    def _concepts_of_parts(self, cut: Cut) -> tuple[list[Resource], list[Resource]]:
        return self._concepts_named(cut.head, cut.separator), self._concepts_named(cut.tail, cut.separator)

    def _concepts_named(self, part: str, separator: Separator) -> list[Resource]:
        labels = self._listed.named(part)
        if separator is Separator.full_stop and len(part) <= _LONGEST_ABBREVIATION:
            labels = [label for label in labels if label.text == part]  # "Fam." is not "FAM"
        return [label.resource for label in labels]


def _hyphenated(vocabulary: Vocabulary) -> set[str]:
    """The pairs of words that some label joins with a hyphen."""
    texts = (label.text for label in vocabulary.texts(*ns.LABELS) if "-" in label.text)
    return set(plain_all([pair for text in texts for pair in _HYPHENATED.findall(text)]))


def _across_languages(vocabulary: Vocabulary, compounds: list[Compound]) -> list[Compound]:
    """One concept's compound labels, the one to report first."""
    main, *others = sorted(compounds, key=lambda compound: compound.confidence < LIKELY)
    labels = vocabulary.texts_of(main.label.resource, ns.PREF_LABEL)
    whole = sum(not any(cuts(label.text)) for label in labels)
    if 2 * whole > len(labels) or (whole and main.cut.separator not in _STRONG):
        main = main._replace(confidence=max(0.0, round(main.confidence - _IN_ONE_TRANSLATION, 2)))
    return [main, *others]

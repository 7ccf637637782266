"""Concepts whose labels are so alike that they are probably one concept entered twice."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from skosqa.checks import Defect, Label, Pattern, Resource, Vocabulary, check, quote
from skosqa.checks.labels.qualifiers import are_in_separate_trees, share_a_branch, share_a_list
from skosqa.checks.labels.sameness import Clue, Sameness, weigh
from skosqa.checks.merging import merges_either_way, substance
from skosqa.findings.finding import Convention
from skosqa.lexical.case.dictionary import entry
from skosqa.lexical.case.letters import WORD, in_capitals
from skosqa.lexical.frequency import fold, look_up
from skosqa.lexical.gazetteer import is_known_place
from skosqa.lexical.headings import name_key, split_qualifier
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.likeness.blocking import Pair, pairs_within
from skosqa.lexical.likeness.differences import (
    Difference,
    Likeness,
    adds_nothing,
    is_designated,
    likeness,
    may_be_one_name,
)
from skosqa.lexical.likeness.grammar import generic_words, grammar_of
from skosqa.lexical.likeness.label_index import LabelIndex, LabelList
from skosqa.lexical.likeness.slips import MARKED_LETTERS, is_slip
from skosqa.model.conventions.captions import Captions
from skosqa.model.conventions.code_labels import CodeLabels

# Below this a pair is not worth the making of a finding, whatever the threshold.
_LEAST_CONFIDENCE = 0.3
_IN_OTHER_SCHEME = Clue(-0.15)
_KEPT_APART = Clue(-0.25)
_GENITIVE_IN_S = frozenset(("da", "de", "nb", "nn", "no", "sv"))
_LONGEST_LOOKALIKE = 5  # words that only an accent tells apart are short: PAPA, COTE, TACHE
_CLEARLY_RARER = 1.0  # on the Zipf scale
_WITH_BODIES = {Kind.topics, Kind.names, Kind.persons}  # the lists in which a team or a firm may be filed


class _Twins(NamedTuple):
    first: Label
    second: Label
    kind: Kind
    alike: Likeness
    confidence: float
    evidence: list[str]
    slip: str = ""  # the one of the two differing words that is clearly rarer, folded


@check("near-duplicate-label")
def near_duplicate_label(vocabulary: Vocabulary) -> Iterator[Defect]:
    reported: set[frozenset[Resource]] = set()
    for listed in vocabulary.view(LabelIndex).lists:
        candidates = (pair for places in _alike(vocabulary, listed) for pair in _concepts(vocabulary, listed, *places))
        suspects = [twins for pair in candidates if (twins := _judge(vocabulary, *pair))]
        for twins in sorted(_without_distinct_words(vocabulary, listed, suspects), key=lambda t: -t.confidence):
            concepts = frozenset((twins.first.resource, twins.second.resource))
            if concepts not in reported:
                reported.add(concepts)
                yield _defect(vocabulary, twins)


def _alike(vocabulary: Vocabulary, listed: LabelList) -> Iterator[Pair]:
    kind_of, texts, labels = vocabulary.view(Kinds).of, listed.texts, listed.labels
    idle_words = generic_words() | listed.grammar.small_words
    for one, other in sorted(listed.ranked.one_slip_apart().union(pairs_within(listed.blocks))):
        first, second = listed.plain[one], listed.plain[other]
        brackets = texts[one].endswith(")") + texts[other].endswith(")")
        if brackets and first.replace(" ", "") != second.replace(" ", "") and _are_homographs(texts[one], texts[other]):
            continue
        # Lists of names are the long ones, and full of entries that are nearly the same.
        if (
            brackets == 1
            or may_be_one_name(first, second, idle_words)
            or any(kind_of(label.resource) is Kind.topics for label in labels[one])
        ):
            yield one, other


def _are_homographs(first: str, second: str) -> bool:
    """Whether qualifiers tell the two apart."""
    (head, ours), (_, theirs) = split_qualifier(first), split_qualifier(second)
    return plain(ours) != plain(theirs) and (bool(ours and theirs) or not adds_nothing(ours or theirs, head))


def _concepts(vocabulary: Vocabulary, listed: LabelList, one: int, other: int) -> list[tuple[Label, Label]]:
    """A pair for each scheme that has both texts; failing that, one pair across schemes."""
    narrowest = vocabulary.membership.narrowest
    ours, theirs = listed.labels[one], listed.labels[other]
    # Of several concepts with one label in one scheme the first will do: duplicate-pref-label reports the rest.
    by_scheme = {scheme: label for label in reversed(ours) for scheme in narrowest(label.resource)}
    pairs = [(by_scheme.pop(s), label) for label in theirs for s in narrowest(label.resource) if s in by_scheme]
    return pairs or [(ours[0], theirs[0])]


def _judge(vocabulary: Vocabulary, first: Label, second: Label) -> _Twins | None:
    if first.resource == second.resource:
        return None
    kinds = vocabulary.view(Kinds)
    kind, other_kind = kinds.of(first.resource), kinds.of(second.resource)
    is_apart = not share_a_list(vocabulary, first.resource, second.resource)
    if kind is not other_kind:
        if is_apart and not ({kind, other_kind} <= _WITH_BODIES and is_designated(first.text, second.text)):
            return None
        kind = other_kind if kind is Kind.topics else kind
    language = vocabulary.view(Languages).of(first)
    alike = likeness(first.text, second.text, grammar_of(language), kind)
    if not alike or (is_apart and _is_left_to_cross_scheme(vocabulary, first, second)):
        return None
    if _is_place_and_genitive(first, second, language):
        return None
    sameness = vocabulary.view(Sameness)
    clues = sameness.clues(first, second, kind)
    clues += [_IN_OTHER_SCHEME] if is_apart else _signs_of_intent(vocabulary, first, second, alike.difference)
    confidence, evidence = weigh(alike.confidence, clues)
    if confidence < _LEAST_CONFIDENCE or sameness.are_linked(first.resource, second.resource):
        return None
    if any(vocabulary.accepts(x.text) for x in (first, second)) or sameness.differ_in_accepted_word(first, second):
        return None
    return _Twins(first, second, kind, alike, confidence, evidence)


def _signs_of_intent(vocabulary: Vocabulary, first: Label, second: Label, difference: Difference) -> list[Clue]:
    """A typing slip is never meant, but a plural may be: Quay and Quays are two types of road."""
    if difference not in (Difference.plural, Difference.small_words):
        return []
    sameness, concepts = vocabulary.view(Sameness), (first.resource, second.resource)
    if sameness.have_own_codes(*concepts) or are_in_separate_trees(vocabulary, *concepts):
        return [_KEPT_APART]
    # Of a phrase there are seldom two senses to define.
    return [_KEPT_APART] if " " not in first.text.strip() and sameness.have_own_notes(*concepts) else []


def _is_place_and_genitive(first: Label, second: Label, language: str) -> bool:
    """A place has no plural: "Europas" is a genitive."""
    short, long = sorted((plain(first.text), plain(second.text)), key=len)
    return language in _GENITIVE_IN_S and long == short + "s" and is_known_place(short.split(), language)


def _is_left_to_cross_scheme(vocabulary: Vocabulary, first: Label, second: Label) -> bool:
    schemes_of = vocabulary.membership.schemes_of
    return name_key(first.text) == name_key(second.text) and all(schemes_of(x.resource) for x in (first, second))


def _without_distinct_words(vocabulary: Vocabulary, listed: LabelList, suspects: list[_Twins]) -> Iterator[_Twins]:
    """Leaves out the pairs whose one difference is between two words that both exist: nitrate and nitrite."""
    yield from (twins for twins in suspects if not twins.alike.words)
    doubtful = [twins for twins in suspects if twins.alike.words]
    wanted = {word for twins in doubtful for word in twins.alike.words}
    uses = Counter(filter(wanted.__contains__, chain.from_iterable(map(str.split, listed.plain if wanted else ()))))
    by_language: dict[str, list[_Twins]] = {}
    for twins in doubtful:
        difference, is_name = twins.alike.difference, twins.kind is not Kind.topics
        # A form that other labels use too is a word or a name of its own, unless it is an evident slip.
        is_once = min(uses[word] for word in twins.alike.words) <= 1
        if difference is Difference.spelling and (not is_name or (is_once and twins.kind is not Kind.persons)):
            yield twins
        elif is_once or (difference is Difference.swap and twins.kind is not Kind.persons):
            by_language.setdefault(vocabulary.view(Languages).of(twins.first), []).append(twins)
    for language, group in by_language.items():
        written = [[_as_written(word, twins, language) for word in twins.alike.words] for twins in group]
        frequencies = look_up((word for words in written for word in words), language)
        for twins, words in zip(group, written, strict=True):
            looks_slipped = is_slip(twins.alike._replace(words=tuple(words)), frequencies, language)
            if (looks_slipped and not _are_known_words(twins, words, language)) or _lost_accent(twins, language):
                (low, rarer), (high, _) = sorted((frequencies.get(word, 0.0), word) for word in words)
                yield twins._replace(slip=rarer) if high - low >= _CLEARLY_RARER else twins


def _are_known_words(twins: _Twins, words: list[str], language: str) -> bool:
    """However rare one of them is, two words of the dictionary are no slip for each other."""
    is_typo = twins.kind is Kind.topics and twins.alike.difference in (Difference.swap, Difference.letter)
    return is_typo and all(entry(word.upper(), language).is_word for word in words)


def _lost_accent(twins: _Twins, language: str) -> bool:
    """In capitals even a frequent form without its accent is taken for a slip, unless it is a short word of its own."""
    texts = twins.first.text, twins.second.text
    if twins.alike.difference is not Difference.accents or not any(map(in_capitals, texts)):
        return False
    is_long = len(twins.first.text) > _LONGEST_LOOKALIKE and language not in MARKED_LETTERS
    return any(text.isascii() and (is_long or not entry(text.upper(), language).common) for text in texts)


def _as_written(word: str, twins: _Twins, language: str) -> str:
    """The plain word with the accents that it has in the label, as the frequency lists hold it."""
    written = WORD.findall(fold(f"{twins.first.text} {twins.second.text}", language))
    return word if word in written else next((form for form in written if plain(form) == word), word)


def _merit(vocabulary: Vocabulary, label: Label, twins: _Twins) -> tuple[object, ...]:
    """Sorts first the concept to keep. Its label stays the preferred one, so it must not be the one with the slip."""
    has_slip = twins.slip in WORD.findall(fold(label.text)) and twins.alike.difference is not Difference.accents
    lacks_accents = twins.alike.difference is Difference.accents and label.text.isascii()
    weight, *rest = substance(vocabulary, label.resource)
    return has_slip, weight, lacks_accents, in_capitals(label.text), *rest


def _defect(vocabulary: Vocabulary, twins: _Twins) -> Defect:
    kept, retired = sorted((twins.first, twins.second), key=lambda label: _merit(vocabulary, label, twins))
    words = f" ({', '.join(map(quote, twins.alike.words))})" if twins.alike.words else ""
    has_slip, _, lacks_accents, *_ = _merit(vocabulary, retired, twins)
    merges = merges_either_way(vocabulary, kept, retired, is_flawed=bool(has_slip or lacks_accents))
    may_merge = vocabulary.view(Sameness).may_merge(kept.resource, retired.resource)
    return Defect(
        f"{quote(retired.text)} and {quote(kept.text)} may be one concept: they differ in {twins.alike.difference}",
        resources=(retired.resource, kept.resource),
        label=retired,
        confidence=twins.confidence,
        evidence=[f"the labels differ only in {twins.alike.difference}{words}", *twins.evidence],
        fixes=merges if may_merge else (),
        choices=() if may_merge else merges,
        convention=_convention(vocabulary, kept, retired),
        pattern=_rewritten(twins.alike.difference),
    )


def _rewritten(difference: Difference) -> Pattern | None:
    """Lists that were written in two styles and then put together give many pairs of one kind."""
    if difference not in (Difference.punctuation, Difference.accents, Difference.inversion):
        return None
    return Pattern(f"pairs of concepts differ only in {difference}", "Labels are written in two ways")


def _convention(vocabulary: Vocabulary, first: Label, second: Label) -> Convention | None:
    """In a code every sign counts, and a classification or curriculum has parallel topics in its branches."""
    codes, captions = vocabulary.view(CodeLabels), vocabulary.view(Captions)
    if convention := codes.of(first) or codes.of(second):
        return convention
    concepts = first.resource, second.resource
    if not any(concept in vocabulary.parents for concept in concepts) or share_a_branch(vocabulary, *concepts):
        return None
    return captions.at(first.resource) and captions.at(second.resource)

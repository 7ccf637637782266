"""Decides which single texts are in another language than their tag.

A short text alone seldom proves its language, so the evidence that it needs depends on what else its concept has
and on how freely the vocabulary borrows. All evidence is in powers of ten.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from math import log10
from operator import itemgetter
from typing import NamedTuple

from skosqa.lexical.frequency import fold, has_words
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.rival_languages import Scales, Weighing, has_native_head, is_citation
from skosqa.lexical.language.scripts import HAN, LATIN, has_kana, script_of, scripts_in, usual_script
from skosqa.lexical.language.siblings import Siblings, language_of
from skosqa.lexical.language.survey import Survey
from skosqa.lexical.language.tag_usage import Gap, Tagging
from skosqa.lexical.language.trigrams import SURE_SPELLING
from skosqa.lexical.language.untagged_text import guess_language
from skosqa.lexical.language.word_evidence import words_of
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns

# The lead at which a text is as likely wrong as right. Chosen on planted errors and by reading findings.
_NEEDED_IN_GAP = 0.3  # its concept lacks a prefLabel in the rival language, which all the others have
_NEEDED_IN_SWAP = 1.2  # the label in the rival language leans the other way
_NEEDED_ALONE = 3.5
_NEEDED_IN_NOTE = 6.0
# What more is asked of:
_ENTRY_TERM = 1.5
_AT_HOME = 1.0  # words that are all common in the tagged language too
_CHANCE = 1.0  # one word, or spelling alone, where the concept may simply be untranslated
_ABROAD = 2.0  # a language that the vocabulary does not use
_TERM = 1.5  # a bare term from English, which all borrow, or from a language not in use
_NAME = 2.0  # a name that the tagged language knows
_LOAN = 4.0  # a phrase of the kind that is borrowed whole
_HABIT = 5.0  # a language from which this tag often borrows
# And what less of a long word that no list of the tagged language has, and that is plainly spelt as the rival.
_COMPOUND = 2.0
_LONG_WORD = 12  # letters
# A language knows a word that it uses once in three million.
_FAMILIAR = 2.5
# Loans are terms of art; a phrase of words this common is plain speech.
_PLAIN = 3.5
# Borrowing is a habit from this many loans, if they are this share of the tag's labels.
_HABIT_COUNT = 10
_HABIT_SHARE = 0.005
# Where this share of a scheme has a label in a language, a missing one is a slip and not work to come.
_COMPLETE = 0.9
# And where this share has one, even the names are translated.
_ALL_BUT_A_FEW = 0.97
# The same words under two tags are a loan or a name, unless they are as long as a sentence.
_SHORTEST_SENTENCE = 5
# A text is in two languages, or quotes one, if it has a native word for so many foreign ones.
_FOREIGN_PER_NATIVE = 8
# With more prefLabels than this on a concept, one will look like the missing language by chance.
_FEW_LANGUAGES = 3
# The large word lists are slow to read, and are spared for what falls this short with the small ones.
_HOPELESS = -2.0
_HOPELESS_ABROAD = -4.0  # where the spelling has not been weighed yet either
# Each label of a swapped pair must lean this far.
_LEAST_IN_SWAP = 0.5
# A gap or a swap speaks for a rival that is no further than this behind the best.
_NEAR = 2.0
_SCRIPT_MARGIN = 3.0
# Fewer Greek letters are a symbol.
_FEWEST_LETTERS = 3
_SUREST = 0.99


class Mismatch(NamedTuple):
    label: Label
    language: str  # what it is really in; empty if only the script is known
    margin: float  # the evidence beyond what it needed
    weighing: Weighing | None = None  # None if the script decided
    gap: Gap | None = None
    copy_of: Label | None = None
    swapped_with: Label | None = None

    @property
    def confidence(self) -> float:
        """Half at no margin; each power of ten doubles the odds. It ranks findings and is no measured probability."""
        return min(1 / (1 + 2**-self.margin), _SUREST)


def mismatches(vocabulary: Vocabulary) -> list[Mismatch]:
    """A view. Each text with its likeliest language; of two that are swapped, one."""
    survey = vocabulary.view(Survey)
    judge = _Judge(vocabulary, survey.candidates())
    found = [*judge.verdicts(survey), *_in_other_scripts(vocabulary, survey)]
    found.sort(key=lambda m: (not m.swapped_with, -round(m.margin, 6), m.label, m.language))
    settled: set[Label | None] = set()
    kept = []
    for mismatch in found:
        if mismatch.label not in settled:
            settled.update((mismatch.label, mismatch.swapped_with))
            kept.append(mismatch)
    return kept


class _Judge:
    def __init__(self, vocabulary: Vocabulary, candidates: set[tuple[Label, str]]) -> None:
        self._vocabulary = vocabulary
        self._tagging = vocabulary.view(Tagging)
        self._siblings = vocabulary.view(Siblings)
        self._loans: Counter[tuple[str, ...]] = Counter()
        self._pairs: list[tuple[Label, str]] = []
        for label, rival in sorted(candidates):
            if is_citation(label.text):
                continue
            twins = self._siblings.twins(label)
            is_explained = self._gap(label, rival) or self._is_variant_displaced(label, rival)
            if not twins or is_explained or len(words_of(label.text)) >= _SHORTEST_SENTENCE:
                self._pairs.append((label, rival))
            if label.property in ns.LABELS and self._kind(label) is Kind.topics:
                is_shown = label.property != ns.PREF_LABEL or any(language_of(twin) == rival for twin in twins)
                self._loans[self._borrowing(label, rival)] += is_shown

    def verdicts(self, survey: Survey) -> list[Mismatch]:
        accepted = self._vocabulary.options.accept
        hopeful = list(self._judge_all(self._pairs, Scales(survey.screen.common, self._tagging.tags, accepted)))
        wanted = [(language_of(m.label), x.text, m.language) for m in hopeful for x in self._with_partner(m)]
        pairs = ((mismatch.label, mismatch.language) for mismatch in hopeful)
        return list(self._judge_all(pairs, Scales.with_rare_words(wanted, accepted)))

    def _is_variant_displaced(self, label: Label, rival: str) -> bool:
        """After a swap with en-GB, the text is still the twin of the one under en-US."""
        partner = self._siblings.partner(label, rival)
        return bool(partner) and any(language_of(twin) == rival for twin in self._siblings.twins(label))

    def _with_partner(self, mismatch: Mismatch) -> Iterable[Label]:
        return filter(None, (mismatch.label, self._siblings.partner(mismatch.label, mismatch.language)))

    def _judge_all(self, pairs: Iterable[tuple[Label, str]], scales: Scales) -> Iterator[Mismatch]:
        for label, group in groupby(pairs, key=itemgetter(0)):
            weighings = {rival: self._weigh(label, rival, scales) for _, rival in group}
            best = max(weighing.lead for weighing in weighings.values())
            for rival, weighing in weighings.items():
                verdict = self._as_swapped(label, rival, weighing, scales) or self._in_gap(label, rival, weighing)
                # A rival that needs less evidence must not win over one that has more.
                if weighing.lead < best - (_NEAR if verdict else 0):
                    continue
                verdict = verdict or self._alone(label, rival, weighing)
                if verdict and verdict.margin >= (_HOPELESS if rival in self._tagging.tags else _HOPELESS_ABROAD):
                    yield verdict

    def _weigh(self, label: Label, rival: str, scales: Scales) -> Weighing:
        is_note = label.property not in ns.LABELS
        in_title_case = not is_note and self._tagging.is_in_title_case(rival)
        return scales.weigh(label.text, language_of(label), rival, in_title_case, is_note)

    def _as_swapped(self, label: Label, rival: str, weighing: Weighing, scales: Scales) -> Mismatch | None:
        partner = self._siblings.partner(label, rival)
        if not partner or _is_mixed(weighing) or script_of(partner.text) != script_of(label.text):
            return None
        back = self._weigh(partner, language_of(label), scales)
        weaker = min(weighing.lead, back.lead)
        margin = weaker + (weighing.lead + back.lead) / 2 - 2 * _NEEDED_IN_SWAP - self._among_many(label)
        return (
            Mismatch(label, rival, margin, weighing, swapped_with=partner)
            if weaker >= _LEAST_IN_SWAP and margin > 0
            else None
        )

    def _in_gap(self, label: Label, rival: str, weighing: Weighing) -> Mismatch | None:
        gap = self._gap(label, rival)
        is_doubtful = 2 * len(weighing.foreign) <= weighing.words or weighing.spelling < 0
        if not gap or (is_doubtful and not has_words(language_of(label))):
            return None
        share = gap.share
        is_native = weighing.familiarity >= _FAMILIAR and not weighing.has_grammar
        if share < _COMPLETE and (weighing.is_name or is_native or self._is_habit(label, rival)):
            return None  # A partial translation leaves gaps beside names, loans and right words alike.
        needed = _NEEDED_IN_GAP + (1 - share) * _NEEDED_ALONE + self._among_many(label)
        gaps = sum(label.resource in self._tagging.gaps(language) for language in self._tagging.tags)
        if weighing.foreign:
            needed += _CHANCE if weighing.words == 1 and share < _COMPLETE else 0
        else:
            needed += _CHANCE if share < _ALL_BUT_A_FEW or gaps > 1 else 0
        # A twin under a variant of the rival's tag bears the rival out; any other suggests a name.
        doubt = _NAME if any(language_of(twin) != rival for twin in self._siblings.twins(label)) else 0.0
        if self._siblings.is_international(label, rival):
            doubt = _NAME if weighing.foreign and weighing.words == 1 else _LOAN + _NAME
        if (weighing.is_name or self._kind(label) is not Kind.topics) and weighing.familiarity >= _FAMILIAR:
            doubt += _LOAN if weighing.words > 1 else _NAME
        needed += doubt / 2 if share >= _ALL_BUT_A_FEW else doubt
        needed += _AT_HOME if not weighing.foreign and weighing.familiarity >= _PLAIN else 0
        return Mismatch(label, rival, weighing.lead - needed, weighing, gap=gap)

    def _among_many(self, label: Label) -> float:
        languages = self._tagging.languages_naming(label.resource)
        return 2 * log10(max(len(languages) / _FEW_LANGUAGES, 1))

    def _gap(self, label: Label, rival: str) -> Gap | None:
        return self._tagging.gaps(rival).get(label.resource) if label.property == ns.PREF_LABEL else None

    def _alone(self, label: Label, rival: str, weighing: Weighing) -> Mismatch | None:
        kind, twins = self._kind(label), self._siblings.twins(label)
        if _is_mixed(weighing) or weighing.is_name or kind is Kind.places:
            return None
        if is_romanised(label) and 2 * len(weighing.foreign) <= weighing.words:
            return None  # Any romanisation has a few syllables that are words somewhere.
        if not weighing.has_grammar and (twins or kind is Kind.titles):
            return None
        copy_of = next((twin for twin in twins if language_of(twin) == rival), None)
        if not copy_of and not has_words(language_of(label)):
            return None  # With no list of its own words, a language seems to be any that shares a few.
        if label.property in ns.LABELS:
            if len(set(map(language_of, twins))) > 1:
                return None  # What is the same in three languages is meant as a name.
            needed = self._needed_in_label(label, rival, weighing)
            needed += 0 if weighing.has_grammar else self._among_many(label)
        else:
            needed = _NEEDED_IN_NOTE + (0 if weighing.has_grammar else _LOAN)
        return Mismatch(label, rival, weighing.lead_without_names - needed, weighing, copy_of=copy_of)

    def _needed_in_label(self, label: Label, rival: str, weighing: Weighing) -> float:
        is_in_use = self._tagging.is_in_use(rival, label.language)
        is_habit = self._is_habit(label, rival)
        is_exotic = not is_in_use and rival != "en"
        is_stray = not is_habit and self._differs_from_translation(label, rival)
        is_compound = len(label.text) >= _LONG_WORD and not weighing.familiarity and weighing.spelling >= SURE_SPELLING
        is_compound &= weighing.words == 1
        is_compound = is_compound and not has_native_head(label.text, language_of(label), rival)
        surcharges = (
            (_AT_HOME, weighing.familiarity >= _PLAIN and not weighing.has_grammar and weighing.is_terse),
            (_ENTRY_TERM, label.property != ns.PREF_LABEL),
            (_ABROAD, not is_in_use),
            (_TERM, (rival == "en" or is_exotic) and not weighing.has_grammar and not is_stray),
            (_LOAN, _may_be_loan(weighing, is_exotic) and not (is_stray and weighing.words > 1)),
            (-_COMPOUND, is_stray and is_compound),
            (_HABIT, is_habit),
            (_HABIT, is_habit and is_exotic),
        )
        return _NEEDED_ALONE + sum(amount for amount, applies in surcharges if applies)

    def _differs_from_translation(self, label: Label, rival: str) -> bool:
        """A term borrowed from the rival would be, or share a word with, the concept's prefLabel in the rival."""
        partner = self._siblings.partner(label, rival) if label.property == ns.PREF_LABEL else None
        return partner is not None and set(words_of(label.text)).isdisjoint(words_of(partner.text))

    def _is_habit(self, label: Label, rival: str) -> bool:
        least = max(_HABIT_COUNT, _HABIT_SHARE * self._tagging.label_count(label.language))
        return self._loans[self._borrowing(label, rival)] >= least

    def _borrowing(self, label: Label, rival: str) -> tuple[str, ...]:
        """The cases that share a habit. The languages that the vocabulary does not use, English apart, count as one."""
        is_at_home = rival == "en" or rival in self._tagging.tags
        return (label.language, rival) if is_at_home else (label.language,)

    def _kind(self, label: Label) -> Kind:
        return self._vocabulary.view(Kinds).of(label.resource) if label.property in ns.LABELS else Kind.topics


def is_romanised(label: Label) -> bool:
    return usual_script(language_of(label)) not in ("", LATIN) and script_of(label.text) == LATIN


def _may_be_loan(weighing: Weighing, is_exotic: bool) -> bool:
    if is_exotic and weighing.plainness < _PLAIN:
        return True
    if weighing.words == 1:
        return weighing.familiarity > 0
    return not weighing.has_grammar and weighing.familiarity >= _FAMILIAR


def _is_mixed(weighing: Weighing) -> bool:
    return weighing.native * _FOREIGN_PER_NATIVE > len(weighing.foreign)


def _in_other_scripts(vocabulary: Vocabulary, survey: Survey) -> Iterator[Mismatch]:
    """Latin letters are at home in every language, as acronyms and taxa; other scripts are not."""
    tagging, siblings = vocabulary.view(Tagging), vocabulary.view(Siblings)
    accepted = set(map(fold, vocabulary.options.accept))
    found: dict[tuple[str, str], str] = {}
    for language, script, texts in survey.screen.scripts():
        if usual_script(language) and script not in ("", LATIN) and (script != usual_script(language) or script == HAN):
            in_use = [other for other in tagging.languages_in(script) if other != language]
            for text in texts:
                if _is_foreign_script(text, language, script) and not accepted.issuperset(words_of(text) or [text]):
                    found[language, text] = in_use[0] if len(in_use) == 1 else guess_language([text], in_use)
    for label in survey.labels_with(set(found)):
        rival = found[language_of(label), label.text]
        partner = siblings.partner(label, rival)
        if partner and scripts_in(partner.text) == {usual_script(language_of(label))} != {usual_script(rival)}:
            yield Mismatch(label, rival, 2 * _SCRIPT_MARGIN, swapped_with=partner)
        else:
            copy_of = next((twin for twin in siblings.twins(label) if language_of(twin) == rival), None)
            yield Mismatch(label, rival, _SCRIPT_MARGIN, copy_of=copy_of)


def _is_foreign_script(text: str, language: str, script: str) -> bool:
    if script == HAN and language in ("zh", "ko"):
        return has_kana(text)
    is_long_enough = script == HAN or sum(map(str.isalpha, text)) >= _FEWEST_LETTERS
    return is_long_enough and usual_script(language) not in scripts_in(text)

"""A label written as a sentence. A style answers for the word at a place in the label, as if it were not the first."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from skosqa.lexical.case.acronyms import is_acronym_of, is_roman
from skosqa.lexical.case.german import in_german
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import APOSTROPHES, HYPHENS, Word, cased_like, is_spelt, lower
from skosqa.lexical.case.usage import Habit, Usage
from skosqa.lexical.case.word_case import Source, Spelling, as_name, in_sentence, is_acronym, is_common, travels
from skosqa.lexical.frequency import zipf
from skosqa.lexical.kinds import Kind
from skosqa.lexical.nlp import Tag
from skosqa.lexical.word_lists import given_names

_ORDINAL_OR_MEASURE = re.compile(r"\d+(?:ST|ND|RD|TH|S|E|ER|RE|DE|STE|[EÈ]ME|ES|[ºª]|KG|KM|CM|MM|ML)")
# A few letters in brackets on the end of a word are an ending: "film(s)".
_LONGEST_ENDING = 3
_SHORT = 3
# On the Zipf scale. A rarer word is a surname where one is expected, even if it is in the dictionary.
_UNUSUAL = 3.6


@dataclass(frozen=True)
class Setting:
    """What is known about a label beside its text."""

    language: str
    kind: Kind
    habit: Habit
    usage: Usage
    accepted: Mapping[str, str]  # by plain word
    twin: str | None = None  # the same label in mixed case
    synonyms: Sequence[Sequence[str]] = ()  # the plain words of the concept's other labels
    tags: Sequence[Tag] = ()


class Sentence:
    """Topics and titles: a capital only for names, unless the list has the habit of title case."""

    def __init__(self, words: list[Word], setting: Setting) -> None:
        self.words = words
        self.setting = setting
        self.language = setting.language
        self.rules = casing(setting.language)
        self.in_brackets = _within_brackets(words)
        inside = [word.key for word, marked in zip(words, self.in_brackets, strict=True) if marked]
        outside = [word.key for word, marked in zip(words, self.in_brackets, strict=True) if not marked]
        self._expansions = (inside, outside, *setting.synonyms)

    def spell(self, place: int) -> Spelling:
        if settled := self.by_shape(place):
            return settled
        if self.is_small(place):
            return self.small(place)
        return self.irregular(place) or self.ordinary(place)

    def key(self, place: int) -> str:
        return self.words[place].key if 0 <= place < len(self.words) else ""

    def ends_part(self, place: int) -> bool:
        return place + 1 == len(self.words) or self.words[place].after.strip()[:1] in ("(", ")", ",")

    def small(self, place: int, source: Source = Source.convention) -> Spelling:
        return Spelling(lower(self.words[place].text, self.language), source)

    def capital(self, place: int, source: Source = Source.convention) -> Spelling:
        return Spelling(as_name(self.words[place].text, self.language), source)

    def kept(self, place: int, source: Source = Source.acronym) -> Spelling:
        return Spelling(self.words[place].text, source)

    def like(self, place: int, model: str, source: Source) -> Spelling:
        return Spelling(cased_like(self.words[place].text, model, self.language), source)

    def by_shape(self, place: int) -> Spelling | None:
        """Codes, numerals, initials, and the letters around an apostrophe."""
        word = self.words[place]
        if not is_spelt(word.text):
            return self.small(place) if _ORDINAL_OR_MEASURE.fullmatch(word.text) else self.kept(place)
        is_elided = word.after.rstrip(")") in APOSTROPHES and word.key in self.rules.elided
        is_ending = place and word.before == "(" and word.after[:1] == ")" and len(word.key) <= _LONGEST_ENDING
        is_inflection = word.before == ":" and "endings-after-colon" in self.rules.habits and len(word.key) <= _SHORT
        if is_elided or is_ending or is_inflection or self._follows_apostrophe(place):
            return self.small(place)
        if len(word.key) == 1:
            return self.small(place) if self.is_one_letter_word(place) else self.kept(place, Source.convention)
        return self.kept(place) if self.is_numeral(place) else None

    def is_numeral(self, place: int) -> bool:
        word = self.words[place]
        # LI, CI and CIV are words or names more often than numbers.
        is_likely = word.text[0] not in "LC" or "X" in word.text
        return is_likely and is_roman(word.text) and word.key not in self.rules.small

    def is_one_letter_word(self, place: int) -> bool:
        word = self.words[place]
        if word.after[:1] == "." and word.before == " " and word.key in self.rules.dating:
            return self.key(place - 1).isdigit() or is_roman(self.key(place - 1).upper())
        is_inside = word.before[-1:] in ("", " ", "(") and word.after == " " and place + 1 < len(self.words)
        return is_inside and word.key in self.rules.small and self.key(place - 1) not in self.rules.numbered

    def is_small(self, place: int) -> bool:
        key = self.key(place)
        if key in self.rules.small:
            return not (self.setting.habit.title_case and self.ends_part(place))
        # English phrases are borrowed whole: "Learning by Doing".
        return self.language == "de" and key in casing("en").small and place > 0 and not self.ends_part(place)

    def irregular(self, place: int) -> Spelling | None:
        """An acronym, or a word with a capital inside, which is the same wherever it stands."""
        word, usage = self.words[place], self.setting.usage
        used = usage.in_language(word.key, self.language) or usage.anywhere(word.key)
        if used and not used[1:].islower():
            return self.like(place, used, Source.usage)
        if word.key in self.rules.initials and word.before == ", " and word.after[:1] == ".":
            return self.capital(place)
        if listed := self.rules.spellings.get(word.key):
            return self.like(place, listed, Source.acronym if listed.isupper() else Source.convention)
        if used:
            return None
        is_qualified = word.before == " " and self.key(place - 1) not in self.rules.small
        if word.key in self.rules.homographs and not is_qualified:
            return self.kept(place)
        is_expanded = any(is_acronym_of(word.key, words, self.language) for words in self._expansions)
        return self.kept(place) if is_expanded else None

    def ordinary(self, place: int) -> Spelling:
        word, setting = self.words[place], self.setting
        if self.language == "de":
            return self._german(place)
        if used := setting.usage.in_sentences(word.key, self.language):
            spelling = self.like(place, used, Source.usage)
        else:
            spelling = self._looked_up(place)
        return self.capital(place) if spelling.text.islower() and self.has_title_case() else spelling

    def has_title_case(self) -> bool:
        return self.setting.habit.title_case

    def _looked_up(self, place: int) -> Spelling:
        word, setting = self.words[place], self.setting
        is_after_elision = word.before in APOSTROPHES and self.key(place - 1) == "d"
        after_small_word = self.key(place - 1) in self.rules.small or self.in_brackets[place] or is_after_elision
        spelling = in_sentence(word.text, self.language, after_small_word)
        is_borrowed = word.key in casing("foreign").small and place and not self.ends_part(place)
        if is_borrowed and spelling.source in (Source.acronym, Source.guess):
            return self.small(place)
        if spelling.source is Source.travel and word.after in HYPHENS and word.key.endswith("o"):
            return self.small(place, Source.guess)  # socio-, nano-
        if spelling.source is Source.acronym and setting.usage.anywhere(word.key):
            spelling = self.small(place, Source.guess)
        if not spelling.text.islower():
            return spelling
        if setting.tags and setting.tags[place].is_name:
            return self.capital(place, Source.tagger)
        if self._continues_name(place):
            return self.capital(place, Source.guess)
        if spelling.source is Source.guess:
            if setting.usage.is_name(word.key, self.language):
                return self.capital(place, Source.usage)
            if self._stands_like_name(place) and not is_common(word.text, self.language, or_compound=True):
                return self.capital(place, Source.guess)
        return spelling

    def _continues_name(self, place: int) -> bool:
        """A surname after a given name, a saint's name, or the second name in "Brunauer-Teller method"."""
        word, head = self.words[place], self.key(place - 1)
        if not place or len(word.key) <= _SHORT or word.key.endswith(self.rules.common_endings):
            return False
        if word.before == " " and head in self.rules.saints:
            return True
        is_expected = head in given_names() if word.before == " " else word.before in HYPHENS and self.language == "en"
        if not is_expected or zipf(word.text, self.language) >= _UNUSUAL:
            return False
        is_derived = word.before != " " and word.key.endswith(("ed", "ing", "s"))
        return not is_derived and in_sentence(self.words[place - 1].text, self.language).text.istitle()

    def _stands_like_name(self, place: int) -> bool:
        """Unknown words are names in "Wolf-Rayet stars", "stimulated Raman scattering" and "ziekte van Lyme"."""
        word = self.words[place]
        if self.ends_part(place) and all(
            len(key) == 1 and key.isalpha() for key in map(self.key, (place - 2, place - 1))
        ):
            return True  # after initials
        if word.before in HYPHENS:
            return (
                self.language == "en"
                and not self.key(place - 1).endswith(("o", "i"))
                and len(self.key(place - 1)) > _SHORT
            )
        if self.language == "en" and not self.ends_part(place):
            return not word.key.endswith(self.rules.adjective_endings) and self.key(place - 1) != "en"
        is_last = self.key(place - 1) in ("of", "de", "van", "di") and self.ends_part(place)
        if not is_last or word.key.endswith(self.rules.common_endings):
            return False
        return self.language == "en" or zipf(word.text, self.language) > 0 or travels(word.text, self.language)

    def _german(self, place: int) -> Spelling:
        word, following = self.words[place], self.key(place + 1)
        if word.before.endswith((" -", "/-")):
            return self.small(place)
        if word.after in HYPHENS:
            is_short = len(word.key) < _SHORT or is_acronym(word.text, "de")
            return self.kept(place) if is_short else self.capital(place)
        if used := self.setting.usage.in_sentences(word.key, "de"):
            return self.like(place, used, Source.usage)
        return in_german(word.text, word.after == " " and bool(following) and following not in self.rules.small)

    def _follows_apostrophe(self, place: int) -> bool:
        """The s of "Women's" and "'s-Hertogenbosch" and the da of "İzmir'da", but not the Or of "Côte d'Or"."""
        word, head = self.words[place], self.key(place - 1)
        if word.before[-1:] not in APOSTROPHES:
            return False
        if not place or len(word.before) > 1:
            return word.key == "n" or (word.key in ("s", "t") and word.after[:1] not in APOSTROPHES)
        return head not in self.rules.elided and head != "o"


def _within_brackets(words: list[Word]) -> list[bool]:
    inside, marks = False, []
    for word in words:
        if "(" in word.before or ")" in word.before:
            inside = word.before.rfind("(") > word.before.rfind(")")
        marks.append(inside)
    return marks

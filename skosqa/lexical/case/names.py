"""A label written as a name."""

from skosqa.lexical.case.acronyms import has_no_vowel
from skosqa.lexical.case.language_rules import casing
from skosqa.lexical.case.letters import HYPHENS, Word
from skosqa.lexical.case.sentences import Sentence, Setting
from skosqa.lexical.case.word_case import Source, Spelling, in_sentence, is_acronym, is_common
from skosqa.lexical.kinds import Kind
from skosqa.lexical.word_lists import given_names

_SHORT = 3


class Name(Sentence):
    """Places, bodies and events: a capital for all but the small words. A qualifier in brackets is a sentence."""

    def is_small(self, place: int) -> bool:
        word, foreign = self.words[place], casing("foreign")
        if self.in_brackets[place]:
            is_alone = word.before[-1:] == "(" and word.after[:1] == ")"  # Frankfurt (Oder)
            return word.key in self.rules.small and not is_alone
        # Spanish "del Sur" ends in a noun, though French has "sur" for a preposition.
        is_foreign = word.key in foreign.small and (word.key in foreign.articles or self.key(place - 1) != "del")
        if self.ends_part(place) and word.key in self.rules.small - self.rules.articles:
            # "Korea, Republic of"
            return word.before == " " and any("," in earlier.before for earlier in self.words[1:place])
        if self.ends_part(place) or not (word.key in self.rules.small or is_foreign):
            return False
        # An article that opens the second half of a name is part of that half: Castilla-La Mancha.
        opens_half = word.before != " " and word.after == " "
        return not (opens_half and word.key in foreign.articles | self.rules.articles)

    def is_one_letter_word(self, place: int) -> bool:
        return self._is_catalan_and(place) or super().is_one_letter_word(place)

    def _is_catalan_and(self, place: int) -> bool:
        """Spanish lists hold Catalan names: Vilanova i la Geltrú, but Jaime I el Conquistador."""
        word = self.words[place]
        if self.language not in ("es", "") or word.key != "i" or not word.before == word.after == " ":
            return False
        return self.key(place - 1) not in given_names() and self.key(place + 1) not in ("el", "de", "del", "y", "")

    def has_title_case(self) -> bool:
        return False

    def ordinary(self, place: int) -> Spelling:
        word = self.words[place]
        if self.in_brackets[place] and not self._qualifies_by_name(place):
            return super().ordinary(place)
        if self.is_generic(place):
            return self.small(place, Source.dictionary)
        if self.setting.usage.anywhere(word.key):
            return self.capital(place, Source.usage)
        return self.kept(place) if self.is_acronym(place) else self.capital(place)

    def is_acronym(self, place: int) -> bool:
        word = self.words[place]
        is_linked = self.key(place - 1) in self.rules.small | self.rules.elided and word.before != " "
        if self.setting.kind is Kind.names and not (is_linked and self.words[place - 1].before in HYPHENS):
            return word.key not in self.rules.particles and is_acronym(word.text, self.language)
        return has_no_vowel(word.key) and is_acronym(word.text, self.language)

    def is_generic(self, place: int) -> bool:
        """A word that the language leaves in lower case: "Assoean-dam", "Europe occidentale"."""
        word, habits, head = self.words[place], self.rules.habits, self.key(place - 1)
        if word.key in self.rules.generic:
            return word.before in HYPHENS
        if not place or head in self.rules.leading or self.setting.usage.is_name(word.key, self.language):
            return False
        if word.before in HYPHENS:
            # An adjective, as in Rooms-Katholieke Kerk, is more of the name.
            is_more = word.key in self.rules.leading or word.key.endswith(self.rules.adjective_endings)
            joins = "small-after-hyphen" in habits and self.setting.kind is Kind.names and len(word.key) > _SHORT
            return joins and not is_more and is_common(word.text, self.language, or_compound=True)
        follows_name = word.before == " " and head not in self.rules.small
        return "small-inside-names" in habits and follows_name and is_common(word.text, self.language)

    def _qualifies_by_name(self, place: int) -> bool:
        """What qualifies a place or a body is a place, unless it is an everyday word."""
        word = self.words[place]
        if self.language == "de" or self.setting.usage.in_sentences(word.key, self.language):
            return False
        source = in_sentence(word.text, self.language).source
        if source is not Source.guess:
            return source is Source.acronym and self.setting.usage.is_name(word.key, self.language)
        return self.setting.kind is Kind.places or not is_common(word.text, self.language, or_compound=True)


class PersonalName(Name):
    """In direct order or inverted. Lists of persons often hold bodies as well, which are never inverted."""

    def __init__(self, words: list[Word], setting: Setting) -> None:
        super().__init__(words, setting)
        self._comma = next((n for n, word in enumerate(words) if n and "," in word.before), 0)

    def by_shape(self, place: int) -> Spelling | None:
        word = self.words[place]
        if word.after[:1] == "." and word.key in self.rules.initials:
            return self.capital(place)
        if self.language == "nl" and place > self._comma > 0 and self._is_van_de(place):
            return self.small(place)
        return super().by_shape(place)

    def is_numeral(self, place: int) -> bool:
        return place > 0 and super().is_numeral(place)

    def is_one_letter_word(self, place: int) -> bool:
        """Between two surnames, as in Ortega y Gasset. Anywhere else one letter is an initial."""
        word = self.words[place]
        joins = word.key == "y" or (word.key in "ei" and word.key in self.rules.small and self.language != "es")
        is_between = min(len(self.key(place - 1)), len(self.key(place + 1))) > 1 and word.before == word.after == " "
        return is_between and (
            joins or self._is_catalan_and(place) or (self.in_brackets[place] and word.key in self.rules.small)
        )

    def is_small(self, place: int) -> bool:
        word, is_last = self.words[place], self.ends_part(place)
        if self.in_brackets[place]:
            return super().is_small(place)
        if word.key in ("al", "el") and (word.after[:1] == "-" or (is_last and place > self._comma > 0)):
            return True
        if word.key not in self.rules.particles:
            is_small = word.key in self.rules.small or word.key in ("of", "and", "the", "und", "et")
            return is_small and not self._comma and not is_last and word.before == " "
        if self._comma and place >= self._comma:
            # After the given names. In "Morrison, Van" and "Kim, Le" there are none, and the particle may be one.
            return place > self._comma or not is_last or word.key in ("de", "von", "van")
        # Di Stefano and La Fontaine keep their capital, but not Calderón de la Barca.
        is_fused = word.key in ("di", "la", "le") and self.key(place - 1) not in self.rules.particles
        return not is_last and not is_fused

    def irregular(self, place: int) -> Spelling | None:
        """A surname may happen to be an acronym."""
        spelling = super().irregular(place)
        if not spelling or self.in_brackets[place] or has_no_vowel(self.key(place)):
            return spelling
        is_person = self._comma or (len(self.words) > 1 and spelling.source is Source.usage)
        return None if is_person and (spelling.text.isupper() or spelling.text.islower()) else spelling

    def is_acronym(self, place: int) -> bool:
        if len(self.words) == 1:
            return is_acronym(self.words[0].text, self.language)
        key = self.key(place)
        return has_no_vowel(key) and len(key) <= _SHORT and key != "ng"

    def is_generic(self, place: int) -> bool:
        return False

    def _is_van_de(self, place: int) -> bool:
        """The Dutch "v.d." at the end of an inverted name."""
        van, de = self.words[-2:]
        return place >= len(self.words) - 2 and (van.before[-1:], van.key, de.before, de.key) == (" ", "v", ".", "d")

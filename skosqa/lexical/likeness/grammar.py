"""Small words, plural endings and generic words, as rules/words/ lists them. All words here are plain (see keys)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import plain, plain_all, undoubled
from skosqa.lexical.word_lists import word_file

_SAME_GRAMMAR = {"nb": "no", "nn": "no"}
# An ending is never cut from less than this: "gas" is no plural of "ga".
_SHORTEST_STEM = 3
_LONG_VOWEL = lazy_regex(r"([aeou])\1(?=[^aeiou]?$)")


@dataclass(frozen=True)
class Grammar:
    articles: frozenset[str]
    genitives: frozenset[str]
    conjunctions: frozenset[str]
    plurals: tuple[tuple[str, str, bool], ...]  # the two endings, and whether the letters before them may change
    negations: frozenset[str]
    has_compounds: bool
    own_senses: frozenset[str]  # plurals, or with a hyphen their endings
    adjectives: tuple[str, ...]  # their endings

    @cached_property
    def small_words(self) -> frozenset[str]:
        return self.articles | self.genitives | self.conjunctions

    @cached_property
    def ending_letters(self) -> str:
        return "".join(sorted({letter for singular, plural, _ in self.plurals for letter in singular + plural}))

    @cached_property
    def doubles_letters(self) -> bool:
        return any(may_change for _, _, may_change in self.plurals)

    def stem(self, word: str) -> str:
        """The same for a singular and its plural, but also for other words: confirm with `same_word`."""
        stem = word.rstrip(self.ending_letters)
        is_long = len(stem) > _SHORTEST_STEM
        if not self.doubles_letters:
            return stem if is_long else word[:_SHORTEST_STEM]
        if is_long:
            if stem[-1] != stem[-2] != stem[-3]:
                return stem
            stem = stem[:-2] + stem[-1]
        return stem if len(stem) > _SHORTEST_STEM else undoubled(word)[:_SHORTEST_STEM]

    def same_word(self, first: str, second: str) -> bool:
        """Whether the two are equal, or singular and plural."""
        if first == second:
            return True
        return first[:2] == second[:2] and (self._is_plural(first, second) or self._is_plural(second, first))

    def are_opposites(self, first: str, second: str) -> bool:
        return any(first == prefix + second or second == prefix + first for prefix in self.negations)

    def has_own_sense(self, plural: str) -> bool:
        return any(plural == entry or (entry[0] == "-" and plural.endswith(entry[1:])) for entry in self.own_senses)

    def _is_plural(self, many: str, one: str) -> bool:
        for singular, plural, may_change in self.plurals:
            if many.endswith(plural) and one.endswith(singular) and len(one) >= _SHORTEST_STEM:
                stem = one.removesuffix(singular)
                if many.removesuffix(plural) == (_before_ending(stem) if may_change else stem):
                    return True
        return False


def _before_ending(stem: str) -> str:
    """A long vowel is written once, and a consonant after a short one twice: bomen from boom, katten from kat."""
    shortened = _LONG_VOWEL.sub(r"\1", stem)
    return shortened if shortened != stem else stem + stem[-1:]


@cache
def grammar_of(*languages: str) -> Grammar:
    """For one primary language tag, or for several together. A plural in s is met with in any language."""
    chosen = [word_file("grammar").get(_SAME_GRAMMAR.get(language, language), {}) for language in languages]

    def words(name: str) -> frozenset[str]:
        return frozenset(plain(" ".join(table.get(name, "") for table in chosen)).split())

    rules = {rule for table in chosen for rule in table.get("plurals", "").split()} | {">s"}
    plurals = tuple(map(_plural, sorted(rules)))
    compounds = any(table.get("compounds") for table in chosen)
    own_senses = frozenset(entry for table in chosen for entry in table.get("own-sense", "").split())
    small_words = words("articles"), words("genitives"), words("and") | {"&"}
    return Grammar(*small_words, plurals, words("negation"), compounds, own_senses, tuple(sorted(words("adjectives"))))


def _plural(rule: str) -> tuple[str, str, bool]:
    singular, plural = rule.replace("*", "").split(">")
    return plain(singular), plain(plural), "*" in rule


@cache
def generic(name: str) -> frozenset[str]:
    """One list of rules/words/generic.toml."""
    return frozenset(plain_all(word_file("generic")[name].split(",")))


@cache
def generic_words() -> frozenset[str]:
    """The words of which the generic phrases consist. Single letters are left out, as they are also initials."""
    phrases = (phrase for name in ("legal-forms", "designations", "bodies", "fillers") for phrase in generic(name))
    return frozenset(word for phrase in (*phrases, "the") for word in phrase.split() if len(word) > 1)


def without_legal_form(text: str) -> str:
    """Takes off one that is spelt letter by letter, such as S.A. or F.C., and so is not among the generic words."""
    if not text.endswith(spelt_legal_forms()):
        return text
    return min(map(text.removesuffix, spelt_legal_forms()), key=len)


@cache
def spelt_legal_forms() -> tuple[str, ...]:
    """As they end a plain text."""
    return tuple(
        f" {form}" for form in sorted(generic("legal-forms") | generic("bodies")) if max(map(len, form.split())) == 1
    )


def order_keys(plain_texts: Sequence[str], grammar: Grammar, ignored: Iterable[str] = ()) -> list[str]:
    """Coarse keys for blocking, the same whatever the order and number of the words, and whatever the small words."""
    stems = _Stems(grammar)
    stems.update(dict.fromkeys((*grammar.small_words, *ignored), ""))
    stem = stems.__getitem__
    return [
        "".join(sorted(map(stem, text.split()))) or "".join(sorted(map(grammar.stem, text.split())))
        for text in plain_texts
    ]


class _Stems(dict[str, str]):
    def __init__(self, grammar: Grammar) -> None:
        self._stem = grammar.stem

    def __missing__(self, word: str) -> str:
        # A label can differ from its American form in several words, and is then more than one slip away.
        stem = self[word] = self._stem(word.replace("our", "or").replace("iz", "is"))
        return stem

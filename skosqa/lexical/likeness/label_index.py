"""The preferred labels of live concepts with their keys, worked out once for all the rules that compare labels."""

from collections import defaultdict
from functools import cached_property
from operator import itemgetter

from skosqa.lexical.headings import split_qualifier
from skosqa.lexical.keys import plain, plain_all
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.likeness.blocking import SortedTexts, blocks
from skosqa.lexical.likeness.grammar import (
    Grammar,
    generic_words,
    grammar_of,
    order_keys,
    spelt_legal_forms,
    without_legal_form,
)
from skosqa.model.labels import Label, primary_language
from skosqa.model.vocabulary import Vocabulary

_MOST_NAMESAKES = 20


class LabelList:
    """The distinct label keys of one language, in an order that does not depend on the input's."""

    def __init__(self, language: str, grammar: Grammar) -> None:
        self.language = language
        self.grammar = grammar
        self.texts: list[str] = []  # normalised
        self.labels: list[list[Label]] = []  # for each text

    @cached_property
    def plain(self) -> list[str]:
        return plain_all(self.texts)

    @cached_property
    def blocks(self) -> list[list[int]]:
        """The places of texts that may be alike but for qualifiers, word order, plurals, small and generic words."""
        heads, legal_forms = list(self.plain), spelt_legal_forms()
        for place, text in enumerate(self.texts):
            if text[-1] in ")]>":
                heads[place] = plain(split_qualifier(text)[0])
            elif text[-1] == "." and heads[place].endswith(legal_forms):
                heads[place] = without_legal_form(heads[place])
        return blocks(order_keys(heads, self.grammar, generic_words()))

    @cached_property
    def ranked(self) -> SortedTexts:
        return SortedTexts(self.plain)

    def named(self, text: str) -> list[Label]:
        """The labels that are this text, but for case, accents and punctuation; of very many, the first."""
        key = plain(text)
        places = (place for place in self.ranked.equal_to(key, _MOST_NAMESAKES) if key and self.plain[place] == key)
        return [label for place in places for label in self.labels[place][:_MOST_NAMESAKES]]


class LabelIndex:
    """Get it by `vocabulary.view(LabelIndex)`. Labels without a tag are listed with the main language."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._main = primary_language(vocabulary.main_language.lower())
        by_tag: dict[str, list[tuple[str, list[Label]]]] = defaultdict(list)
        for (text, tag), labels in vocabulary.preferred.items():
            by_tag[tag].append((text, labels))
        self._lists: dict[str, LabelList] = {}
        for tag in sorted(by_tag):
            language = self.language_of(tag)
            if language not in self._lists:
                languages = [language] if language else _languages_of_untagged(vocabulary)
                self._lists[language] = LabelList(language, grammar_of(*languages))
            listed = self._lists[language]
            by_tag[tag].sort(key=itemgetter(0))
            listed.texts += map(itemgetter(0), by_tag[tag])
            listed.labels += map(itemgetter(1), by_tag[tag])

    @property
    def lists(self) -> list[LabelList]:
        """That of the main language first."""
        return sorted(self._lists.values(), key=lambda listed: (listed.language != self._main, listed.language))

    def language_of(self, tag: str) -> str:
        return primary_language(tag) or self._main

    def list_of(self, label: Label) -> LabelList:
        return self._lists[self.language_of(label.language)]


def _languages_of_untagged(vocabulary: Vocabulary) -> list[str]:
    """Each scheme is read in a language of its own."""
    labels = (Label(min(concepts), "", "") for concepts in vocabulary.live_by_scheme.values())
    return sorted(set(map(vocabulary.view(Languages).of, labels)))

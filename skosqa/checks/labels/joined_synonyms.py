"""Several terms in one alternative label."""

import re
from collections.abc import Iterator, Sequence

from skosqa.checks import Defect, Label, Pattern, Repair, Vocabulary, check, listing, ns, quote
from skosqa.checks.language.coverage import assumed_language
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.likeness.grammar import grammar_of

# The surest first. Without a space, a comma is that of a number or a chemical name.
_SEPARATORS = {"|": lazy_regex(r"\s*\|\s*"), ";": lazy_regex(r"\s*;\s+|(?<=\w{3});(?=\w{3})"), ",": lazy_regex(r",\s+")}
_LONGEST_TERM = 5  # words
_WORD_START = 5
_ONE_CELL = Pattern("alternative labels hold several terms", "A list was kept in one field", fix="Split them")


@check("joined-synonyms")
def joined_synonyms(vocabulary: Vocabulary) -> Iterator[Defect]:
    for label in vocabulary.texts(ns.ALT_LABEL):
        mark = next((mark for mark in _SEPARATORS if mark in label.text), "")
        if not mark or label.resource not in vocabulary.live or vocabulary.accepts(label.text):
            continue
        terms = list(filter(None, _SEPARATORS[mark].split(label.text.strip().rstrip(mark))))
        if len(terms) > 1 and all(map(_could_be_term, terms)) and _are_synonyms(vocabulary, label, mark, terms):
            present = {x.key() for x in vocabulary.texts_of(label.resource, *ns.LABELS)}
            fresh = [new.statement() for term in terms if (new := label._replace(text=term)).key() not in present]
            yield Defect(
                f"The alternative label {quote(label.text)} of {vocabulary.name(label.resource)} "
                f"holds {len(terms)} terms",
                [label.resource],
                label,
                fixes=[Repair(f"Split it into {listing(terms, quote)}", drop=[label.statement()], add=fresh)],
                pattern=_ONE_CELL,
            )


def _could_be_term(text: str) -> bool:
    is_balanced = text.count("(") == text.count(")") and text.count("[") == text.count("]")
    return is_balanced and len(text.split()) <= _LONGEST_TERM and text[0].isalpha() and text[-1] not in "-.:"


def _are_synonyms(vocabulary: Vocabulary, label: Label, mark: str, terms: Sequence[str]) -> bool:
    preferred = vocabulary.texts_of(label.resource, ns.PREF_LABEL)
    if any(mark in x.text for x in preferred) or re.search(r"&\w+;", label.text):
        return False  # another wording of a caption that is itself a list
    if mark != ",":
        return True
    grammar = grammar_of(assumed_language(vocabulary, label))
    words = [plain(term).split() for term in terms]
    if not all(words) or any(grammar.small_words.intersection((term[0], term[-1])) for term in words):
        return False
    if not grammar.conjunctions.isdisjoint(words[-1]) or "&" in words[-1] or "etc" in words[-1]:
        return False
    if vocabulary.view(Kinds).of(label.resource) is not Kind.topics:
        return False
    if len(words) == 2 and len(words[0]) == 1 < len(words[1]) and words[0][0] not in words[1]:
        return False  # two adjectives of one noun: "electric, electronic devices"
    named = {word for x in preferred for word in plain(x.text).split()}
    is_turned_round = sum(not named.isdisjoint(term) for term in words) > 1  # "Bread, rye, dark"
    is_list = len(terms) > 2 and not is_turned_round and max(map(len, words)) == min(map(len, words))
    return is_list or _share_a_word(words)


def _share_a_word(terms: Sequence[Sequence[str]]) -> bool:
    """As "rye loaf, rye bread" do. An inverted phrase says no word twice."""
    return bool(set.intersection(*({word[:_WORD_START] for word in term if len(word) > 2} for term in terms)))

"""How a vocabulary uses language tags: which it has, for what texts, and how completely."""

from functools import cache, cached_property
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.language.scripts import LATIN, script_of, usual_script
from skosqa.lexical.language.word_evidence import WORD, sample_of
from skosqa.model.labels import Label, primary_language
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

# Private use, and the codes for undetermined, several, uncoded and no language.
_NO_CLAIM = frozenset(("x", "i", "und", "mul", "mis", "zxx", "art"))
_RESPELLINGS = frozenset(("x", "t", "fonipa", "fonupa", "fonxsamp", "pinyin", "wadegile", "hepburn", "alalc97"))
_SCRIPT_SUBTAGS = {"latn": LATIN, "cyrl": "Cyrillic", "arab": "Arabic", "hans": "Han", "hant": "Han", "jpan": "Han"}
_SCRIPT_SAMPLE = 40
# A missing label says nothing where fewer concepts than this have the language.
_USUAL = 0.5
_USUAL_VARIANT = 0.9
# A language with fewer labels than this share of a tag's is quoted, and not translated into.
_IN_USE = 0.01
_MOSTLY = 0.7
_FEWEST = 4


class Gap(NamedTuple):
    tag: str  # under which a concept lacks its prefLabel
    share: float  # of the concepts in its scheme that have one


@cache
def claimed_language(tag: str) -> str:
    """The language whose ordinary spelling the tag promises. Empty for private tags and for transliterations."""
    language, *subtags = tag.split("-")
    if language in _NO_CLAIM or not language.isalpha() or (len(language) == 3 and "qaa" <= language <= "qtz"):
        return ""
    for subtag in subtags:
        if subtag in _RESPELLINGS:
            return ""
        if len(subtag) == 4 and subtag.isalpha() and usual_script(language) not in ("", _SCRIPT_SUBTAGS.get(subtag)):
            return ""
    return language


class Tagging:
    """Get it by `vocabulary.view(Tagging)`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._gaps: dict[str, dict[Resource, Gap]] = {}
        self._cases: dict[str, set[str]] = {}
        self.by_tag: dict[str, list[Label]] = {}
        for tag, run in groupby(vocabulary.texts(*ns.LABELS, *ns.NOTES), attrgetter("language")):
            if tag:
                self.by_tag.setdefault(tag, []).extend(run)

    @cached_property
    def tags(self) -> dict[str, str]:
        """The tag that the vocabulary prefers for each of its languages, the most used language first."""
        counts = self._vocabulary.language_counts if len(self.by_tag) > 1 else dict.fromkeys(self.by_tag, 0)
        ranked = sorted(self.by_tag, key=lambda tag: (-counts[tag], -len(self.by_tag[tag]), tag))
        tags: dict[str, str] = {}
        for tag in (*ranked, *map(str.lower, self._vocabulary.options.languages)):
            if language := claimed_language(tag):
                tags.setdefault(language, tag)
        return tags

    @cached_property
    def scripts(self) -> dict[str, str]:
        """The script of each of those languages; if we do not know it, the one that the vocabulary writes it in."""
        return {language: usual_script(language) or self._script(tag) for language, tag in self.tags.items()}

    def languages_in(self, script: str) -> list[str]:
        return [language for language, its_script in self.scripts.items() if its_script == script]

    def languages_naming(self, resource: Resource) -> tuple[str, ...]:
        """The languages in which the resource has a prefLabel."""
        return tuple(language for language in self.tags if resource in self._named.get(language, ()))

    def gaps(self, language: str) -> dict[Resource, Gap]:
        """The concepts without a prefLabel in a language usual in their scheme, or under a usual variant of its tag."""
        if language not in self._gaps:
            gaps = self._gaps[language] = {}
            variants = sorted(tag for tag in self._named_by_tag if claimed_language(tag) == language)
            ways = [(tag, self._named_by_tag[tag]) for tag in variants if len(variants) > 1]
            for members in self._labelled_by_scheme if language in self.tags else ():
                for tag, having in (*ways, (self.tags[language], self._named.get(language, set()))):
                    named = members & having
                    share = len(named) / len(members)
                    # A variant is often given only where it differs.
                    if share >= (_USUAL if having is self._named.get(language) else _USUAL_VARIANT):
                        gaps.update(dict.fromkeys(members - named, Gap(tag, share)))
        return self._gaps[language]

    def in_schemes_of(self, *wanted: Kind) -> set[Resource]:
        """The concepts of the schemes of these kinds: far faster than asking for each concept."""
        kinds, members = self._vocabulary.view(Kinds), self._vocabulary.live_by_scheme
        schemes = [members[scheme] for scheme, kind in kinds.by_scheme.items() if kind in wanted]
        return set().union(*(s for s in schemes if Kind.topics in wanted or s.isdisjoint(kinds.by_branch)))

    def label_count(self, tag: str) -> int:
        return sum(self._vocabulary.table(predicate).language_counts[tag] for predicate in ns.LABELS) if tag else 0

    def is_in_use(self, language: str, beside: str) -> bool:
        """Whether the language has more than a few labels for those under that tag."""
        return self.label_count(self.tags.get(language, "")) >= _IN_USE * self.label_count(beside)

    def is_in_title_case(self, language: str) -> bool:
        """Whether the vocabulary capitalises the words of its labels in this language, names or not."""
        return "title" in self._cases_of(language)

    def is_in_capitals(self, language: str) -> bool:
        return "capitals" in self._cases_of(language)

    def _cases_of(self, language: str) -> set[str]:
        if language not in self._cases:
            labels = self.by_tag.get(self.tags.get(language, ""), ())
            topics = self.in_schemes_of(Kind.topics) or self._vocabulary.live
            sample = sample_of([x.text for x in labels if x.resource in topics and x.property == ns.PREF_LABEL])
            lasts = [words[-1] for words in map(WORD.findall, sample) if len(words) > 1]
            counts = {"title": sum(map(str.istitle, lasts)), "capitals": sum(map(str.isupper, lasts))}
            self._cases[language] = {case for case, n in counts.items() if n > _MOSTLY * max(len(lasts), _FEWEST)}
        return self._cases[language]

    @cached_property
    def _labelled_by_scheme(self) -> list[set[Resource]]:
        labelled = set().union(*self._named.values())
        return list(filter(None, (members & labelled for members in self._vocabulary.live_by_scheme.values())))

    @cached_property
    def _named(self) -> dict[str, set[Resource]]:
        named: dict[str, set[Resource]] = {}
        for tag, resources in self._named_by_tag.items():
            named.setdefault(primary_language(tag), set()).update(resources)
        return named

    @cached_property
    def _named_by_tag(self) -> dict[str, set[Resource]]:
        return {tag: {x.resource for x in xs if x.property == ns.PREF_LABEL} for tag, xs in self.by_tag.items()}

    def _script(self, tag: str) -> str:
        return script_of(" ".join(sample_of((label.text for label in self.by_tag.get(tag, ())), _SCRIPT_SAMPLE)))

"""Notes that hold a date, an id or a status are records of the editors' work, and have no language."""

from collections import Counter
from functools import cached_property

from skosqa.core.lazy_regex import lazy_regex
from skosqa.findings.finding import Convention
from skosqa.lexical.language.scripts import HAN, script_of
from skosqa.lexical.language.word_evidence import WORD, prose
from skosqa.model.conventions.code_labels import is_code
from skosqa.model.conventions.learner import Learner
from skosqa.model.labels import Label
from skosqa.model.vocabulary import quote
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource

_ABOUT_MEANING = (ns.DEFINITION, ns.SCOPE_NOTE, ns.SKOS + "example")
_ABOUT_EDITING = tuple(ns.SKOS + kind + "Note" for kind in ("change", "editorial", "history"))
_MOST_WORDS = 4
_MOST_CHARACTERS = 8  # in a script without spaces
# A status is one of a few stock phrases.
_FEWEST_REPEATS = 5
_WITH_DIGIT = lazy_regex(r"(?<!\S)(?=\S*\d)\S+")
_NAMED_ID = lazy_regex(r"\s*(\w+ ?[:=]) ?\S+\s*")
_DATE = lazy_regex(r"\b(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})")
_HOST = lazy_regex(r"[\w-]+(?:\.[a-z]{2,})+")


def has_no_words(text: str) -> bool:
    """Whether it is only dates, ids, codes, an acronym and addresses."""
    rest = prose(text) if script_of(text) == HAN else _WITH_DIGIT.sub(" ", prose(text))
    words = WORD.findall(rest)
    is_acronym = len(words) == 1 and words[0].isupper()
    return is_code(text) or is_acronym or bool(_HOST.fullmatch(text)) or not (words or script_of(rest) == HAN)


class HousekeepingNotes(Learner):
    name = "housekeeping-notes"

    def of(self, note: Label) -> Convention | None:
        """The convention, if this untagged note is housekeeping."""
        return self.at(note.resource) if note in self._notes else None

    def evidence(self, scope: Resource) -> str:
        if not (texts := self._by_scope.get(scope)):
            return ""
        example = min(texts, key=lambda text: (-texts[text], text))
        count = "1 note is" if texts.total() == 1 else f"{texts.total():,} notes are"
        return f"{count} a date, an id or a stock phrase, such as {quote(' '.join(example.split()))}"

    @cached_property
    def _notes(self) -> set[Label]:
        untagged = [x for x in self.vocabulary.texts(*ns.NOTES) if not (x.language or x.datatype) and x.text.strip()]
        uses = Counter((note.property, note.text) for note in untagged)
        stamps = {use: _stamp(*use) for use in uses}
        repeats: Counter[str] = Counter()
        for use, count in uses.items():
            repeats[stamps[use]] += count
        # Where some notes of a property are a stock status, so are its rarer words ("Valid", "Withdrawn").
        statuses = {use[0] for use, stamp in stamps.items() if stamp and repeats[stamp] >= _FEWEST_REPEATS}
        # An export may stamp one sentence on most of the concepts.
        on_most = max(_FEWEST_REPEATS, len(self.vocabulary.own) / 2)
        kept = {
            (predicate, text)
            for (predicate, text), stamp in stamps.items()
            if has_no_words(text)
            or (stamp and (repeats[stamp] >= _FEWEST_REPEATS or _DATE.search(text)))
            or (predicate in _ABOUT_EDITING and uses[predicate, text] >= on_most)
            or (stamp.isalpha() and predicate in statuses)
        }
        return {note for note in untagged if (note.property, note.text) in kept}

    @cached_property
    def _by_scope(self) -> dict[Resource, Counter[str]]:
        texts: dict[Resource, Counter[str]] = {}
        for note in self._notes:
            for scope in self.scopes(note.resource):
                texts.setdefault(scope, Counter())[note.text] += 1
        return texts


def _stamp(predicate: str, text: str) -> str:
    """The words of a short administrative note, without its dates, numbers and ids; empty for any other note."""
    if predicate in _ABOUT_MEANING or (script_of(text) == HAN and len(text) > _MOST_CHARACTERS):
        return ""
    if named_id := _NAMED_ID.fullmatch(text):
        return named_id[1]
    words = WORD.findall(_WITH_DIGIT.sub(" ", prose(text)))
    return " ".join(words) if len(words) <= _MOST_WORDS else ""

"""The misspelt words of one language, each with the words that may have been meant."""

from collections.abc import Collection, Iterator, Sequence
from enum import Enum, auto
from functools import cache, partial
from typing import NamedTuple

from skosqa.lexical.spelling.accents import stripped_words
from skosqa.lexical.spelling.context import ConceptWords, Place
from skosqa.lexical.spelling.evidence import (
    ENOUGH,
    MOST_BY_PLACE,
    by_dictionary,
    by_place,
    by_usage,
    least_score,
    sure_score,
)
from skosqa.lexical.spelling.garbled import garbled_words
from skosqa.lexical.spelling.lexicon import Lexicon
from skosqa.lexical.spelling.prose import SHOWN_LABELS, Prose
from skosqa.lexical.spelling.slips import Slip
from skosqa.lexical.spelling.suspects import Candidate, Suspect, suspects_in
from skosqa.model.vocabulary import Vocabulary

# A word that scores within this of the best may as well have been meant.
_RIVAL = 0.9
_MOST_RIVALS = 3
# A wrong last letter is poor evidence of a slip, but where there is a slip it is as likely as any.
_ENDING_AS_RIVAL = 2.6


class Verdict(Enum):
    sure = auto()  # of the word meant
    likely = auto()  # a person should choose
    stripped = auto()  # the word lost its accents along with all others
    garbled = auto()  # the nearest words are no more than hints


class Misspelling(NamedTuple):
    word: str  # folded
    meant: list[str]  # in lower case, likeliest first
    verdict: Verdict
    places: Sequence[Place] = ()
    score: float = 0.0  # if it was weighed


class Speller:
    """Sifts by frequency, then by place, and asks the dictionary last, since that is slow to load."""

    def __init__(self, vocabulary: Vocabulary, prose: Prose, others: Sequence[Prose]) -> None:
        """`others` are the vocabulary's texts in its other languages."""
        self._vocabulary, self._prose, self._others = vocabulary, prose, others
        self._lexicon = Lexicon(prose.language)

    def misspellings(self, accepted: Collection[str]) -> Iterator[Misspelling]:
        prose, lexicon = self._prose, self._lexicon
        suspects = suspects_in(prose, accepted)
        known = self._known(suspects, accepted)
        suspects = [s for s in suspects if s.word not in known and self._is_promising(s) and self._is_native(s.word)]
        places = self._places({suspect.word for suspect in suspects}.union(known))
        scored = [(s, scores) for s in suspects if s.word in places and (scores := self._scores(s, places[s.word]))]
        # The dictionary can only lower a score, and the number of slips with it.
        least = least_score(prose.counts, len(scored) + len(known), lexicon) if scored else ENOUGH
        if all(max(scores.values()) < least for _, scores in scored):
            scored = []
        foreign = lexicon.foreign({suspect.word: suspect.frequency for suspect, _ in scored})
        weighed = (self._weighed(s, scores, places[s.word][0]) for s, scores in scored if s.word not in foreign)
        likely = list(filter(None, weighed))
        least = least_score(prose.counts, len(likely) + len(known), lexicon) if likely else ENOUGH
        for found in (*known.values(), *(one for one in likely if one.score >= least)):
            if unmeant := [place for place in places.get(found.word, ()) if _is_unmeant(found, place)]:
                if all(not meant[-1].isascii() for meant in found.meant) and found.word[-1].isascii():
                    unmeant = [place.with_apostrophe() for place in unmeant]
                yield found._replace(meant=list(map(lexicon.written, found.meant)), places=unmeant)

    def _known(self, suspects: Sequence[Suspect], accepted: Collection[str]) -> dict[str, Misspelling]:
        """Those that need no weighing."""
        prose, lexicon = self._prose, self._lexicon
        corrections = lexicon.rules.corrections()
        garbled = garbled_words(prose, lexicon, {suspect.word for suspect in suspects})
        found = [Misspelling(word, nearest, Verdict.garbled) for word, nearest in garbled.items()]
        found += (Misspelling(word, [corrections[word]], Verdict.sure) for word in corrections if word in prose.counts)
        found = [one for one in found if one.word not in accepted and self._is_native(one.word)]
        found += (Misspelling(*pair, Verdict.stripped) for pair in stripped_words(prose, suspects, lexicon).items())
        return {one.word: one for one in sorted(found, key=lambda one: one.word)}

    def _is_promising(self, suspect: Suspect) -> bool:
        scores = (by_usage(suspect, meant, self._prose.counts, self._lexicon) for meant in suspect.candidates)
        return max(scores) + MOST_BY_PLACE >= ENOUGH

    def _is_native(self, word: str) -> bool:
        """A word that the vocabulary has in another language too is a name or a loan."""
        return not any(word in other.counts for other in self._others)

    def _places(self, words: Collection[str]) -> dict[str, list[Place]]:
        """Words in capitals or in mixed case are acronyms and codes."""
        uses = self._prose.uses(words)
        bearing = self._prose.bearing({use.text for some in uses.values() for use in some})
        words_of = cache(partial(ConceptWords, self._vocabulary, self._prose.language))
        found: dict[str, list[Place]] = {}
        for word, some in uses.items():
            for use in (use for use in some if use.written[1:].islower()):
                places = (Place(words_of(label.resource), label, use) for label in bearing[use.text])
                for place in (place for place in places if not place.is_mention):
                    found.setdefault(word, []).append(place)
        return found

    def _scores(self, suspect: Suspect, places: list[Place]) -> dict[Candidate, float]:
        """Without the dictionary. Empty if none is enough."""
        counts, lexicon = self._prose.counts, self._lexicon
        scores = {
            meant: by_usage(suspect, meant, counts, lexicon) + by_place(suspect, meant, places, lexicon)
            for meant in suspect.candidates
        }
        best = max(scores, key=scores.__getitem__)
        return {} if scores[best] < ENOUGH or _is_bare_capital(suspect, best, places) else scores

    def _weighed(self, suspect: Suspect, scores: dict[Candidate, float], place: Place) -> Misspelling | None:
        if self._lexicon.spelling(suspect.word):
            return None
        scores = {meant: score + by_dictionary(suspect, meant, place, self._lexicon) for meant, score in scores.items()}
        if (best := max(scores.values())) < ENOUGH:
            return None
        odds = {meant.word: score + _ENDING_AS_RIVAL * (meant.slip is Slip.ending) for meant, score in scores.items()}
        ranked = sorted(odds, key=lambda word: -odds[word])[:_MOST_RIVALS]
        rivals = [word for word in ranked if odds[word] > odds[ranked[0]] - _RIVAL]
        sure = sure_score(suspect, max(scores, key=scores.__getitem__), self._prose.counts)
        verdict = Verdict.sure if len(rivals) == 1 and best >= sure else Verdict.likely
        return Misspelling(suspect.word, rivals, verdict, score=best)


def _is_bare_capital(suspect: Suspect, meant: Candidate, places: list[Place]) -> bool:
    """Many publishers put no accent on a capital: "Etudes"."""
    is_first_letter = meant.slip is Slip.accent and suspect.word[1:] == meant.word[1:]
    return is_first_letter and all(place.use.written[0].isupper() for place in places)


def _is_unmeant(found: Misspelling, place: Place) -> bool:
    if found.verdict is Verdict.garbled:
        return place.label.property not in SHOWN_LABELS and place.use.written.islower()
    return not (any(map(place.is_variant_of, found.meant)) or place.is_abbreviation)

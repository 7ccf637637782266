"""Texts from which all accents have been stripped."""

from collections.abc import Sequence

from skosqa.lexical.frequency import fold
from skosqa.lexical.spelling.lexicon import Lexicon
from skosqa.lexical.spelling.prose import LETTERS, SHOWN_LABELS, Prose
from skosqa.lexical.spelling.slips import Slip
from skosqa.lexical.spelling.suspects import Suspect

_FEWEST_STRIPPED = 4
_STRIPPED_PER_KEPT = 3
# With a smaller lead both spellings may be words, as Spanish "publica" and "pública" are.
_CLEAR_LEAD = 1.0


def stripped_words(prose: Prose, suspects: Sequence[Suspect], lexicon: Lexicon) -> dict[str, list[str]]:
    """Each word that lacks accents, with its likely spellings. Empty unless the labels, or all texts, lack theirs."""
    bare = {
        suspect.word: sorted(twins, key=lambda twin: -twin.lead)
        for suspect in suspects
        if suspect.word.isascii() and (twins := [twin for twin in suspect.candidates if twin.slip is Slip.accent])
    }
    if len(bare) < _FEWEST_STRIPPED:
        return {}
    labels = " ".join({*" ".join([x.text for x in prose.labels if x.property in SHOWN_LABELS]).split()})
    for words in (prose.counts.keys(), set(LETTERS.findall(fold(labels)))):
        lost = [word for word in bare if word in words]
        if len(lost) >= max(_FEWEST_STRIPPED, _STRIPPED_PER_KEPT * sum(not word.isascii() for word in words)):
            # English that is tagged as French has no accents either.
            foreign = lexicon.foreign({word: bare[word][0].frequency for word in lost})
            lost = [w for w in lost if w not in foreign and (bare[w][0].lead >= _CLEAR_LEAD or not lexicon.spelling(w))]
            if len(lost) >= _FEWEST_STRIPPED:
                return {w: [twin.word for twin in bare[w] if twin.lead > bare[w][0].lead - _CLEAR_LEAD] for w in lost}
    return {}

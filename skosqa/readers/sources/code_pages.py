"""Guesses the code page of text that is not Unicode, by which one makes real words of it.

charset-normalizer goes by letter statistics, which need more text than the few accented labels of a vocabulary.
"""

import unicodedata
from functools import cache
from itertools import islice
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.word_frequencies import list_files, read_bands


class CodePage(NamedTuple):
    codec: str
    name: str
    languages: str  # those of wordfreq that are written in it


_WESTERN, _CENTRAL, _CYRILLIC = "es fr de it pt nl sv da nb fi ca is", "cs pl hu sl sh sk ro", "ru uk bg"
# The likeliest first, as the first wins a tie.
CODE_PAGES = (
    CodePage("cp1252", "Windows-1252", _WESTERN),
    CodePage("cp1250", "Windows-1250", _CENTRAL),
    CodePage("cp1251", "Windows-1251", _CYRILLIC),
    CodePage("mac-roman", "Mac Roman", _WESTERN),
    CodePage("cp850", "DOS code page 850", _WESTERN),
    CodePage("iso8859-2", "ISO-8859-2", _CENTRAL),
    CodePage("cp1253", "Windows-1253", "el"),
    CodePage("cp1254", "Windows-1254", "tr"),
    CodePage("cp1255", "Windows-1255", "he"),
    CodePage("cp1256", "Windows-1256", "ar fa"),
    CodePage("cp1257", "Windows-1257", "lt lv"),
    CodePage("koi8-r", "KOI8-R", "ru"),
    CodePage("cp932", "Shift JIS", "ja"),
    CodePage("gb18030", "GB 18030", "zh"),
    CodePage("cp950", "Big5", "zh"),
    CodePage("cp949", "EUC-KR", "ko"),
)
_UNSPACED = ("ja", "zh", "ko")
# No code page here has a byte below "@" inside a character, so these runs hold whole ones.
_RUN = lazy_regex(rb"(?<![@-\xff])[@-\x7f]*+[\x80-\xff][0-\xff]*")
_MOST_RUNS, _LONGEST_RUN = 2000, 200
_WORD = lazy_regex(r"[^\W\d_]+")
_NOT_ASCII = lazy_regex(r"[^\0-\x7f]")
_TYPOGRAPHY = lazy_regex("[’–—\xa0·]|(?<!\\w)[‘“„«¿¡£§©]|[”“»…°®™€](?!\\w)")
_LATIN_BESIDE_OTHER = lazy_regex("[A-Za-z][\u0370-\uffff]|[\u0370-\uffff][A-Za-z]")
# Characters of the commonest words, in scripts without spaces: any other code page gives mostly rare ones.
_COMMON_WORDS = 10_000
# What a character counts for in a listed word, and where it is only plausible. Others count against.
_LISTED, _PLAUSIBLE, _ODD = 1.0, 0.4, -0.5
# Windows-1252 is by far the commonest, so one word that another page makes by chance does not outweigh it.
_HEAD_START = 0.7


def guess_code_page(content: bytes) -> CodePage:
    runs = dict.fromkeys(match[0][:_LONGEST_RUN] for match in islice(_RUN.finditer(content), 10 * _MOST_RUNS))
    sample = b" ".join(islice(runs, _MOST_RUNS))
    best, *others = CODE_PAGES
    western = sample.decode(best.codec, "replace")
    best_score = _score(western, best) + _HEAD_START / max(1, len(_NOT_ASCII.findall(western)))
    for page in others:
        text = sample.decode(page.codec, "replace")
        # Word lists are loaded only for a page that could win if every plausible word were listed.
        if _score(text, page, hopeful=True) > best_score and (score := _score(text, page)) > best_score:
            best, best_score = page, score
    return best


def _score(text: str, page: CodePage, hopeful: bool = False) -> float:
    """The mean worth of the characters beyond ASCII."""
    languages, total = page.languages.split(), len(_NOT_ASCII.findall(text))
    marks = len(_TYPOGRAPHY.findall(text))
    listed, plausible = 0, marks
    for word in _WORD.findall(text):
        size = len(_NOT_ASCII.findall(word))
        if not size or (_LATIN_BESIDE_OTHER.search(word) and len(word) > 3 * size):
            continue
        if languages[0] in _UNSPACED:
            common = size if hopeful else sum(letter in _common_characters(languages[0]) for letter in word)
            # One character between Latin letters is what an accented letter and its neighbour come to.
            listed += 0 if size == 1 < len(word) else common
        elif _is_plausible(word):
            folded = word.replace("İ", "i").casefold()
            if len(word) > 2 and (hopeful or any(folded in _words(language) for language in languages)):
                listed += size
            else:
                plausible += size
    return (_LISTED * listed + _PLAUSIBLE * plausible + _ODD * (total - listed - plausible)) / max(1, total)


def _is_plausible(word: str) -> bool:
    """Of one script and one case; and a word in Latin letters has plain ones too."""
    is_cased = word.isupper() or word[1:] == word[1:].lower()
    is_latin = unicodedata.name(word[-1], "").startswith("LATIN")
    is_all_accents = is_latin and len(word) > 2 and 3 * len(_NOT_ASCII.findall(word)) > 2 * len(word)
    return is_cased and not is_all_accents and not _LATIN_BESIDE_OTHER.search(word)


@cache
def _words(language: str) -> frozenset[str]:
    return frozenset(word for word in _word_list(language) if not word.isascii())


@cache
def _common_characters(language: str) -> frozenset[str]:
    return frozenset(_NOT_ASCII.findall("".join(_word_list(language)[:_COMMON_WORDS])))


def _word_list(language: str) -> list[str]:
    return [word for _, band in read_bands(list_files()["small", language]) for word in band]

"""The parts of a heading: its qualifier, and the two halves of an inverted name or phrase."""

from collections.abc import Sequence

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.keys import in_bulk, plain, plain_all, squeezed

_QUALIFIER = lazy_regex(r"(?<=\s)(?:\(([^()]*)\)|\[([^\[\]]*)\]|<([^<>]*)>)$")
_NEEDLESS_SPACE = lazy_regex(r" (?!(?<=\d )\d)")  # "1.1" is not "11"
_CLOSING = (")", "]", ">")


def split_qualifier(text: str) -> tuple[str, str]:
    """Gives "Mercury" and "planet" for "Mercury (planet)"; the qualifier is empty if there is none."""
    text = text.strip()
    if text.endswith(_CLOSING) and (match := _QUALIFIER.search(text)):
        return text[: match.start()].rstrip(), match[1] or match[2] or match[3] or ""
    return text, ""


def is_glossed_acronym(text: str) -> bool:
    """As in "CERN (Conseil européen pour la recherche nucléaire)": the name of a body, written as it writes it."""
    head, _, gloss = text.partition(" (")
    return head.isupper() and head.isalpha() and gloss[:1] == head[0] and len(gloss.split()) > 2 and not gloss.isupper()


def natural_order(heading: str) -> str:
    """Gives "Manuel de Falla" for "Falla, Manuel de". A heading without exactly one comma stays as it is."""
    last, comma, first = heading.partition(",")
    if not comma or "," in first or (last[-1:].isdigit() and first[:1].isdigit()):
        return heading
    return f"{first.strip()} {last.strip()}".strip()


def name_key(text: str) -> str:
    """The same for "Salinger, J.D. (author)" and "J D SALINGER"."""
    return name_keys([text])[0]


def name_keys(texts: Sequence[str]) -> list[str]:
    names = plain_all([natural_order(split_qualifier(text)[0]) for text in texts])
    return in_bulk(lambda lines: _NEEDLESS_SPACE.sub("", lines), names)


def initials(name: str) -> list[str]:
    return [word for word in plain(name).split() if len(word) == 1]


def abbreviates(short: str, phrase: str) -> bool:
    """Whether the one is the first letters of the other's words, of which small ones may be left out."""
    letters, words = squeezed(short), plain(phrase).split()
    firsts = iter(word[0] for word in words)
    return len(letters) >= max(2, sum(len(word) > 3 for word in words)) and all(letter in firsts for letter in letters)

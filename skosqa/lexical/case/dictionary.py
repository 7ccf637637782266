"""In which case a dictionary has a word. The dictionaries are simplemma's."""

import io
import pickle
import sys
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple
from zlib import crc32

from skosqa.core.cache import derived
from skosqa.lexical.case.letters import capitalised, lower

_DICTIONARY_NAMES = {"no": "nb", "hr": "hbs", "bs": "hbs", "sr": "hbs"}
_LONGEST_TRUSTED_ACRONYM = 3
_READERS = "_skosqa_simplemma_dictionaries"  # a name of our own for that subpackage


class Entry(NamedTuple):
    common: bool = False  # listed in lower case
    proper: bool = False  # listed with a capital: a name, or a German noun
    acronym: bool = False

    @property
    def is_word(self) -> bool:
        return self.common or self.proper


def entry(word: str, language: str) -> Entry:
    """The ways in which a word, given in capitals, is listed."""
    lemmas = _lemmas(language)
    if language == "fr" and "OE" in word and (joined := word.replace("OE", "Œ")).lower() in lemmas:
        word = joined
    # A form counts as what its lemma is: "john" is listed as a form of "John", "Soziale" as one of "sozial".
    forms = lemmas.get(lower(word, language), ""), lemmas.get(capitalised(word, language), "")
    # Some dictionaries have everyday words in capitals as well, even as their lemma.
    is_acronym = lemmas.get(word, "").isupper() and (language == "en" or len(word) <= _LONGEST_TRUSTED_ACRONYM)
    return Entry(
        common=any(lemma[:1].islower() for lemma in forms) or (forms[0].isupper() and not is_acronym),
        proper=any(lemma[:1].isupper() and not lemma.isupper() for lemma in forms),
        acronym=is_acronym,
    )


def lemma_of(form: str, language: str) -> str:
    """Of the form in exactly this case; empty if it is not listed."""
    return _lemmas(language).get(form, "")


def has_dictionary(language: str) -> bool:
    return _DICTIONARY_NAMES.get(language, language) in _files()


@cache
def _files() -> dict[str, Path]:
    """Found without importing simplemma, which takes a tenth of a second."""
    package = find_spec("simplemma")
    folders = package.submodule_search_locations if package else None
    return {path.stem: path for folder in folders or () for path in Path(folder).glob("strategies/*/data/*.plzma")}


@cache
def _lemmas(language: str) -> Mapping[str, str]:
    """simplemma takes up to a second to index a dictionary, so the index is cached."""
    name = _DICTIONARY_NAMES.get(language, language)
    if name not in _files():
        return {}
    reader = _reader()
    index = derived(
        f"forms_{name}_{crc32(Path(str(reader.__file__)).read_bytes()):x}",
        _files()[name],
        lambda: pickle.dumps(reader.StreamDictionaryFactory().get_dictionary(name)),
    )
    lemmas: Mapping[str, str] = _DictionaryUnpickler(io.BytesIO(index)).load()
    return lemmas


@cache
def _reader() -> ModuleType:
    """simplemma's reader of dictionaries, without the lemmatiser: its rules are most of that tenth of a second."""
    package = sys.modules[_READERS] = ModuleType(_READERS)
    package.__path__ = [str(next(iter(_files().values())).parent.parent)]
    try:
        return import_module(f"{_READERS}.stream_dictionary_factory")
    except ImportError:  # a release in which it needs the rest
        return import_module("simplemma.strategies.dictionaries.stream_dictionary_factory")


class _DictionaryUnpickler(pickle.Unpickler):
    """CI may share a cache between runs, so a file in it must not be able to name code."""

    def find_class(self, module: str, name: str) -> Any:
        return _reader().StreamMap

"""Tells what the names of columns, tags and elements mean, from our lists and the user's [terms] table."""

import codecs
import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import Any

from skosqa.core.errors import SkosqaError, unknown
from skosqa.core.rule_files import rule_data
from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists import records
from skosqa.readers.termlists.records import Role

KINDS = {
    "term": ns.PREF_LABEL,
    "UF": ns.ALT_LABEL,
    "hidden": ns.HIDDEN_LABEL,
    "BT": ns.BROADER,
    "NT": ns.NARROWER,
    "RT": ns.RELATED,
    "TT": ns.BROADER_TRANSITIVE,
    **{"BT" + kind[0].upper(): upward for kind, upward in ns.HIERARCHY_TYPES.items()},
    **{"NT" + kind[0].upper(): ns.INVERSE[upward] for kind, upward in ns.HIERARCHY_TYPES.items()},
    "SN": ns.SCOPE_NOTE,
    **{name: ns.SKOS + name for name in ("definition", "note", "example", "notation")},
    **{f"{name}-note": f"{ns.SKOS}{name}Note" for name in ("history", "editorial", "change")},
    **{f"{name}-match": f"{ns.SKOS}{name}Match" for name in ("exact", "close", "broad", "narrow", "related")},
    **{name: ns.DCTERMS + name for name in ("source", "created", "modified")},
    "approved": ns.DCTERMS + "dateAccepted",
    "deprecated": ns.DEPRECATED,
    "replaced-by": ns.IS_REPLACED_BY,
    **{kind: kind for kind in (records.ID, records.USE, records.CATEGORY, records.EQUIVALENT, records.QUALIFIER)},
    **{kind: kind for kind in (records.STATUS, records.LANGUAGE, records.TOP, *records.LAYOUT, records.IGNORE)},
}
_PREFIXES = {**ns.PREFIXES, "dct": ns.DCTERMS, "iso-thes": ns.ISO}
_SETTINGS = ("fields", "separator", "delimiter", "encoding", "level-mark", "namesakes")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_ID_WORDS = ("id", "ids", "uid", "uri", "code", "identifier", "ref", "codigo")
_LONGEST_NAME = 120
_LANGUAGE_TAG = r"([a-z]{2}(?:[-_][A-Za-z]{2,4}){0,2})"
_BRACKETED_TAG = re.compile(rf"(.+?) ?[(\[]{_LANGUAGE_TAG}[)\]]")
_JOINED_TAG = re.compile(rf"(.+?)[ _:.-]{_LANGUAGE_TAG}")
# Subcategory, sous-thème, Unterkategorie.
_UNDER = "sub|sous?|unter"
_LOWER_LEVEL = re.compile(rf"((?:{_UNDER})+)(.+)")
_RANKED = (records.CATEGORY, ns.PREF_LABEL)


class Tags:
    def __init__(self, table: Mapping[str, Any], language: str = "") -> None:
        self.language = language.lower()  # the one that the user names
        for name in sorted(table.keys() - set(_SETTINGS)):
            raise unknown("setting", name, _SETTINGS, "[terms]")
        texts = (_text_setting(table, name) for name in _SETTINGS[1:])
        self.separator, self.delimiter, self.encoding, self.level_mark, self.namesakes = texts
        if self.namesakes not in ("", "one", "separate"):
            raise SkosqaError('[terms]: namesakes must be "one" or "separate"')
        if len(self.delimiter) > 1 or self.delimiter in ('"', "\n", "\r"):
            raise SkosqaError("[terms]: delimiter must be one character, and no quotation mark or line break")
        try:
            if self.encoding:
                "".encode(codecs.lookup(self.encoding).name)
        except (LookupError, ValueError) as error:
            raise SkosqaError(f'[terms]: the encoding "{self.encoding}" is unknown') from error
        fields = table.get("fields", {})
        if not isinstance(fields, Mapping):
            raise SkosqaError("[terms]: fields must be a table of names and their meanings")
        self._configured = {key_of(name) or name: _meaning(name, meaning) for name, meaning in fields.items()}
        self._roles: dict[str, Role | None] = {}

    def configured(self, name: str) -> Role | None:
        return self._configured.get(key_of(name) or name) if self._configured else None

    def role(self, name: str) -> Role | None:
        if len(name) > _LONGEST_NAME:
            return None
        if name not in self._roles:
            self._roles[name] = self.configured(name) or _recognise(name.strip())
        return self._roles[name]


def property_role(name: str, prefixes: Mapping[str, str]) -> Role | None:
    """For names such as skos:prefLabel@en."""
    name, _, language = name.partition("^^")[0].strip().partition("@")
    prefix, _, local = name.partition(":")
    if not re.fullmatch(r"[\w-]*", language.strip()):
        return None
    if re.fullmatch(r"<?https?://[^\s<>]+>?", name):
        return Role(name.strip("<>"), language.lower())
    namespace = prefixes.get(prefix) or _PREFIXES.get(prefix.lower())
    known = _usual_spellings().get((f"{namespace}{local}").lower().replace(" ", "").replace("_", ""))
    if not namespace or not (known or re.fullmatch(r"[\w-]+", local)):
        return None
    return Role(known or namespace + local, language.lower())


def expand(name: str, prefixes: Mapping[str, str]) -> str:
    """The IRI that a value is, in full or with a prefix; empty if it is none."""
    if ":" not in name:
        return ""
    if re.fullmatch(r"<?(?:https?://|urn:)[^\s<>]+>?", name):
        return name.strip("<>")
    prefix, _, local = name.partition(":")
    namespace = prefixes.get(prefix) or _PREFIXES.get(prefix)
    return namespace + local if namespace and local and " " not in local else ""


def iri_or_namespace(name: str, prefixes: Mapping[str, str]) -> str:
    """As `expand`, but a declared prefix may also stand alone, as in "ex:"."""
    return expand(name, prefixes) or (prefixes.get(name[:-1], "") if name.endswith(":") else "")


def status_of(text: str) -> str:
    return _listed("statuses").get(key_of(text), "")


def is_yes(text: str) -> bool:
    return _listed("answers").get(key_of(text)) == "yes"


def is_no(text: str) -> bool:
    return _listed("answers").get(key_of(text)) == "no"


def language_of(name: str) -> str:
    return _listed("languages").get(key_of(name), "")


def language_tag(value: str) -> str:
    """For a value such as English, ENG or en-GB."""
    return language_of(value) or value.lower()


@cache
def marc_language(code: str) -> str:
    """For codes of three letters, such as ger and nob, which a language tag shortens."""
    from langcodes import standardize_tag, tag_is_valid

    code = code.lower()
    if len(code) == 2 or not code:
        return code
    return language_of(code) or (standardize_tag(code).lower() if tag_is_valid(code) else code)


def key_of(name: str) -> str:
    return "".join(word.removesuffix("s") if len(word) > 3 else word for word in _words(name))


def _words(name: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", _CAMEL.sub(" ", name).casefold().replace("(s)", ""))
    return _WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def meaning_of(role: Role) -> str:
    """As [terms.fields] would say it."""
    meaning = next((meaning for meaning, kind in KINDS.items() if kind == role.kind), ns.curie(role.kind))
    return meaning + (f"@{role.language}" if role.language else "")


def _recognise(name: str) -> Role | None:
    if role := property_role(name, {}):
        return role
    name, _, tag = name.partition("@")
    role = _in_language(_BRACKETED_TAG.fullmatch(name)) or _compound(_words(name))
    role = role or _in_language(_JOINED_TAG.fullmatch(name))
    if not role and (both := re.fullmatch(r"([^(]+)\((.+)\)", name)):
        role = _compound(_words(both[1])) or _compound(_words(both[2]))
    if not role and (lower := _LOWER_LEVEL.fullmatch(key_of(name))) and _kinds().get(lower[2]) in _RANKED:
        role = Role(records.LEVEL, number=1 + len(re.findall(_UNDER, lower[1])))
    return role._replace(language=tag.strip().lower()) if role and tag else role


def _in_language(match: re.Match[str] | None) -> Role | None:
    """For a name and a language tag. In "Parent (id)" and "Scope note (sn)" the second part is none."""
    if not match or match[2] == "id" or not (role := property_role(match[1], {}) or _compound(_words(match[1]))):
        return None
    from langcodes import tag_is_valid

    is_tag = _kinds().get(match[2]) != role.kind and tag_is_valid(match[2])
    return role._replace(language=match[2].lower().replace("_", "-")) if is_tag else None


def _compound(words: list[str]) -> Role | None:
    """A listed name, perhaps with a language, a number or "id" before or after it."""
    language, number, by_id = "", None, False
    while words:
        if kind := _kinds().get(key_of(" ".join(words))):
            if kind == records.ID or (by_id and kind == ns.PREF_LABEL):
                return Role(records.ID)
            if by_id and kind not in (*records.REFERENCES, records.TARGET, records.CATEGORY, records.LANGUAGE):
                return None
            return Role(kind, language, by_id and kind != records.LANGUAGE, number)
        if words[-1].isdecimal() and len(words[-1]) < 4 and number is None:
            number = int(words.pop())
        elif not language and (language := language_of(words[-1]) or language_of(words[0])):
            words.pop(-1 if language_of(words[-1]) else 0)
        elif not by_id and len(words) > 1 and (words[-1] in _ID_WORDS or words[0] in _ID_WORDS):
            by_id = bool(words.pop(-1 if words[-1] in _ID_WORDS else 0))
        else:
            return None
    return Role(ns.PREF_LABEL, language) if language and number is None and not by_id else None


def _meaning(name: str, meaning: object) -> Role:
    role = _recognise(meaning) if isinstance(meaning, str) else None
    if not role:
        raise unknown("meaning", str(meaning), KINDS, f'[terms.fields] "{name}"')
    return role


def _text_setting(table: Mapping[str, Any], name: str) -> str:
    if not isinstance(value := table.get(name, ""), str):
        raise SkosqaError(f"[terms]: {name} must be a text in quotation marks")
    return value


@cache
def _kinds() -> dict[str, str]:
    kinds = {key_of(meaning): kind for meaning, kind in KINDS.items()}
    for table in _lists()["tags"].values():
        kinds.update((key_of(name), KINDS[meaning]) for meaning, names in table.items() for name in names.split(","))
    return kinds


@cache
def _listed(table: str) -> dict[str, str]:
    return {key_of(name): meaning for meaning, names in _lists()[table].items() for name in names.split(",")}


@cache
def _usual_spellings() -> dict[str, str]:
    return {term.lower(): term for term in (*ns.SKOS_TERMS, ns.TYPE, *KINDS.values()) if ":" in term}


@cache
def _lists() -> dict[str, Any]:
    return rule_data("words/column-headings")

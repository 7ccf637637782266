"""Follows the references of a term list, and reports those that lead nowhere or by a detour."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Statement, local_name
from skosqa.readers.sources.documents import SourceDefect
from skosqa.readers.termlists import records
from skosqa.readers.termlists.column_names import KINDS, expand
from skosqa.readers.termlists.entries import Entries, Entry, folded
from skosqa.readers.termlists.records import Field, TermList, quoted

SEPARATORS = re.compile(r"\n|\|+|;|§§|##")
# These also occur inside terms, so they separate only where that makes sense of the parts.
_WEAK_SEPARATORS = (re.compile(r","), re.compile(r" \+ | AND | Y | ET | UND | EN "), re.compile(r"\s+(?=https?://)"))
_NO_PARENT = ("0", "-1", "none", "None", "root", *records.PLACEHOLDERS)
_ID_LIKE = re.compile(r"\d+|https?://\S+")
_TAGS = {kind: tag for tag, kind in KINDS.items() if tag.isupper()}
_LONGEST_CHAIN = 20
# Each suggestion compares with every term.
_MOST_SUGGESTIONS = 100
_SHORTEST_SLIP = 5  # among shorter words, one letter more often makes another word


def tag_of(kind: str) -> str:
    return _TAGS.get(kind) or local_name(kind)


def iris_in(text: str, part: TermList) -> dict[str, str]:
    """The IRIs in a field that holds nothing else, by the way they are written."""
    values = re.split(r"[,;|]?\s|[,;|](?=<?https?:)", text) if ":" in text else []
    iris = {value: expand(value, part.prefixes) for value in values if value}
    return iris if all(iris.values()) else {}


class References:
    def __init__(self, entries: Entries, neighbours: Sequence[Entries], separator: str) -> None:
        self.entries, self._neighbours, self._separator = entries, neighbours, separator
        self._used: dict[Entry, list[tuple[Entry, TermList, int]]] = {}
        self._meant: dict[str, tuple[Entry, bool] | None] = {}

    def split(self, text: str) -> list[str]:
        """The several values of one cell."""
        parts = re.split(f"\n|{re.escape(self._separator)}", text) if self._separator else SEPARATORS.split(text)
        return [part for part in map(str.strip, parts) if part]

    def synonyms(self, text: str) -> list[str]:
        """The same for terms that need have no record, so that nothing vouches for the parts."""
        parts = self.split(text)
        if self._separator or len(parts) > 1 or "," not in text:
            return parts
        by_comma = [part for part in map(str.strip, text.split(",")) if part]
        is_list = self._lists_with_commas or all(self._is_non_preferred(part) for part in by_comma)
        return by_comma if is_list else parts

    def several(self, field: Field, part: TermList) -> list[str]:
        """Only a cell holds several terms, and not if the whole of it is one."""
        is_one = field.id or field.role.separator or not part.has_cells or self.entries.find_term(field.text)
        return [field.text] if is_one else self.synonyms(field.text)

    def named(self, field: Field, part: TermList) -> Iterator[tuple[str, Entry | str | None]]:
        """Each value of the field, with the entry that it names, an IRI for what lies outside, or None."""
        by_id = field.role.by_id or (not field.id and self._prefers_ids and self.entries.has_id(field.text))
        if found := self._find(field.text, field.id, by_id):
            yield field.text, found
            return
        for text in [field.text or field.id] if field.id else self._values(field.text, by_id):
            iri = expand(text, part.prefixes)
            yield text, self._find(text, "", by_id or self._prefers_ids) or self.entries.find("", iri) or iri or None

    def targets(self, entry: Entry, field: Field, part: TermList) -> Iterator[Entry | str]:
        """What the field names. A value that names nothing is reported."""
        for text, found in self.named(field, part):
            if found:
                yield found
            elif text not in _NO_PARENT:
                part.parsed.defects.append(self._dangling(entry, field, text))
                part.parsed.excused.add(("orphan-concept", entry.iri))

    def meant(self, text: str) -> tuple[Entry, bool] | None:
        """The term nearest to an unknown one, and whether the one can hardly be anything but a slip for the other."""
        if text not in self._meant:
            is_worth_it = len(self._meant) < _MOST_SUGGESTIONS and not _ID_LIKE.fullmatch(text) and len(text) <= 200
            self._meant[text] = self._nearest(text) if is_worth_it else None
        return self._meant[text]

    def used(self, entry: Entry) -> list[tuple[Entry, TermList, int]]:
        """What a non-preferred term says to USE, and where it says so."""
        if entry not in self._used:
            self._used[entry] = [
                (target, part, field.line)
                for part, field in entry.fields(records.USE)
                for target in self.targets(entry, field, part)
                if isinstance(target, Entry)
            ]
            # A table with a row for each label ties them together by the concept's id.
            if not self._used[entry] and entry.id and (same := self.entries.find("", entry.id)) and same.is_preferred:
                self._used[entry] = [(same, entry.parts[0][0], entry.parts[0][1].line)]
        return self._used[entry]

    def chain(self, entry: Entry) -> list[Entry]:
        """From a term along its USE references, to a preferred term unless they end nowhere or loop."""
        chain = [entry]
        while not chain[-1].is_preferred and len(chain) < _LONGEST_CHAIN and (onward := self.used(chain[-1])):
            chain.append(onward[0][0])
            if chain[-1] in chain[:-1]:
                break
        return chain

    def _find(self, text: str, key: str, by_id: bool) -> Entry | None:
        found = self.entries.find(text, key, by_id)
        if found or key or by_id:
            return found
        return next(filter(None, (other.find_term(text) for other in self._neighbours)), None)

    def _values(self, text: str, by_id: bool) -> Iterator[str]:
        for value in self.split(text):
            options = ([p for p in map(str.strip, weak.split(value)) if p] for weak in _WEAK_SEPARATORS)
            sound = (parts for parts in options if len(parts) > 1 and self._make_sense(parts, by_id))
            yield from [value] if self._find(value, "", by_id) else next(sound, [value])

    def _make_sense(self, parts: list[str], by_id: bool) -> bool:
        known = sum(bool(_ID_LIKE.fullmatch(part) or self._find(part, "", by_id)) for part in parts)
        return 2 * known > len(parts)

    def _is_non_preferred(self, text: str) -> bool:
        entry = self.entries.find_term(text)
        return entry is not None and not entry.is_preferred

    @cached_property
    def _lists_with_commas(self) -> bool:
        """Whether the cells of related terms hold several with commas between, and no cell has another separator."""
        fields = [field for record in self.entries.of for field in record.fields]
        links = [field for field in fields if field.role.kind in records.REFERENCES]
        lists = [field for field in fields if field.role.kind in records.SYNONYMS] + links
        if any(len(self.split(field.text)) > 1 for field in lists):
            return False
        return any("," in f.text and len(list(self._values(f.text, f.role.by_id))) > 1 for f in links)

    @cached_property
    def _prefers_ids(self) -> bool:
        """Decides for a value such as 1984, which is one record's id and another's term."""
        if not any(entry.id for entry in self.entries.all):
            return False
        fields = (field for record in self.entries.of for field in record.fields)
        texts = [f.text for f in fields if f.role.kind in records.REFERENCES and not f.id and not f.role.by_id]
        return sum(map(self.entries.has_id, texts)) > sum(self.entries.find_term(t) is not None for t in texts)

    def _dangling(self, entry: Entry, field: Field, text: str) -> SourceDefect:
        kind, tag = field.role.kind, tag_of(field.role.kind)
        cause = f"{entry.name} has {tag} {quoted(text)}, which is not in the thesaurus"
        defect = SourceDefect("dangling-reference", cause, field.line, (entry.iri,), f"{tag}\0{text}")
        if not (meant := self.meant(text)):
            return defect
        target, is_sure = meant
        defect = replace(defect, cause=f"{cause}; was {target.name} meant?")
        if kind in records.SEMANTIC and entry.is_preferred and target.is_preferred and target is not entry:
            return replace(
                defect, meant=Statement(entry.iri, kind, target.iri), meant_term=target.term, is_sure=is_sure
            )
        return defect

    def _nearest(self, text: str) -> tuple[Entry, bool] | None:
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        typed, allowed = text.casefold(), min(2, len(text) // 4)
        near = process.extract(typed, self._terms, scorer=OSA.distance, score_cutoff=allowed, limit=2)
        if not near or not (entry := self.entries.find_term(near[0][2])):
            return None
        term, distance, _ = near[0]
        # "Goats" is no slip for "Boats", nor "Vitamin D" for "Vitamin C" or "Phase 12" for "Phase 1".
        words = [word for word in typed.split() if word not in term.split()]
        is_slip = all(len(word) >= _SHORTEST_SLIP and not re.search(r"\d", word) for word in words)
        is_slip |= typed.removesuffix("s") == term.removesuffix("s")
        is_alone = len(near) == 1 or near[1][1] > distance
        return entry, distance == 1 and is_alone and is_slip and typed[0] == term[0] and len(typed) >= _SHORTEST_SLIP

    @cached_property
    def _terms(self) -> dict[str, str]:
        terms = sorted(entry.term for entry in self.entries.all if entry.term and entry.type == ns.CONCEPT)
        return {term: folded(term) for term in terms}

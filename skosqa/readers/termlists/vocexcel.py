"""Reads the VocExcel templates, and those that voc4cat derives from them.

The versions differ in where things stand, but hardly in what they are called, so sheets are read by their headers.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from skosqa.core.plurals import counted
from skosqa.rdf import namespaces as ns
from skosqa.readers.dates import from_serial
from skosqa.readers.termlists import records
from skosqa.readers.termlists import vocexcel_names as names
from skosqa.readers.termlists.column_names import Tags, expand, iri_or_namespace, key_of, marc_language
from skosqa.readers.termlists.csv import Row
from skosqa.readers.termlists.header_row import HEADER_ROWS, Columns, Header, tops_of_sheets
from skosqa.readers.termlists.outlines import nest_by_marks
from skosqa.readers.termlists.records import Field, Record, Role, TermList, quoted

_TAGGED = re.compile(r"(.+?)\s*@([a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*)", re.S)
# voc4cat writes the label after an IRI, and in an ordered collection the position after that.
_CAPTIONED = re.compile(r"(\S+:\S+?)(?:\s+\(.*\))?(?:\s+#\s*(\d{1,9}))?,?")
_TEXTS = (*ns.LABELS, *ns.NOTES)
_FEWEST_WORDS_OF_HELP = 4


def is_template(rows: Sequence[Row], term_list: TermList) -> bool:
    """By any sheet of the workbook. An ordinary table may have a Concept URI and a Preferred Label too."""
    sheets = tops_of_sheets(rows, term_list).values()
    headers = [cells for sheet in sheets for _, cells in sheet if _kind_of(cells)]
    has_scheme = any(cells and _key(cells[0]) in names.SCHEME_IRI for sheet in sheets for _, cells in sheet)
    return any(has_scheme or cells[0].endswith("*") or names.TELLING & set(map(_key, cells)) for cells in headers)


def header_of(rows: Sequence[Row]) -> Header | None:
    for index, (_, cells) in enumerate(rows[:HEADER_ROWS]):
        if _kind_of(cells):
            return Header(index, sum(_key(cell) in names.COLUMNS for cell in cells) + 1, sum(map(bool, cells)))
    return None


def read_template(rows: Sequence[Row], term_list: TermList, tags: Tags) -> None:
    sheets = tops_of_sheets(rows, term_list)
    term_list.layout = "a VocExcel or voc4cat template"
    term_list.has_cells = term_list.has_implied_tops = term_list.needs_no_terms = True
    name, has_usual_names = _key(term_list.document.sheet), not names.CONCEPT_SHEETS.isdisjoint(map(_key, sheets))
    if name.startswith(("example", "note", "help")) or (has_usual_names and name not in names.SHEETS):
        return
    for title, sheet in sheets.items():
        if "prefix" in title.casefold():
            term_list.prefixes |= _prefixes(term_list.document.workbook.get(title) or [cells for _, cells in sheet])
    if "prefix" in name:
        term_list.account.append(counted(len(term_list.prefixes), "namespace"))
        return
    described = (cells for sheet in sheets.values() for _, cells in sheet if _key(cells[0]) in names.SCHEME_IRI)
    scheme = iri_or_namespace(next((cells[1] for cells in described if len(cells) > 1), ""), term_list.prefixes)
    # The oldest versions have the scheme, the concepts and the collections on one sheet.
    starts = [index for index, (_, cells) in enumerate(rows) if _kind_of(cells)]
    _read_scheme(rows[: starts[0]] if starts else rows, term_list, tags)
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=False):
        _Table(rows[start:end], scheme, term_list, tags).read()


@cache
def _key(name: str) -> str:
    return key_of(name).replace("uri", "iri").replace("url", "iri") if len(name) < names.LONGEST else ""


def _kind_of(cells: Sequence[str]) -> str:
    """What the rows under this header describe; empty if it is no header."""
    first = cells[0] if cells else ""
    kind = names.HEADED.get(_key(first), "") if first[:2].casefold() == "co" else ""
    return kind if kind and sum(_key(cell) in names.COLUMNS for cell in cells[1:] if cell) else ""


def _prefixes(rows: Sequence[Sequence[str]]) -> dict[str, str]:
    pairs = ((row[0].strip().rstrip(":"), row[1].strip()) for row in rows if len(row) > 1)
    return {prefix: namespace for prefix, namespace in pairs if expand(namespace, {})}


def _read_scheme(rows: Sequence[Row], term_list: TermList, tags: Tags) -> None:
    if not any(_key(cells[0]) in names.SCHEME_IRI for _, cells in rows[:HEADER_ROWS]):
        return
    scheme, skipped = Record(rows[0][0], type=ns.CONCEPT_SCHEME), []
    for line, (name, *values) in rows:
        text = values[0] if values else ""
        if not text or _key(name) in ("property", "field"):
            continue
        role = tags.configured(name) or Role(names.SCHEME.get(_key(name), records.IGNORE))
        if role.kind == records.IGNORE:
            skipped.append(quoted(name))
        elif role.kind == records.ID:
            scheme.line, iri = line, iri_or_namespace(text, term_list.prefixes)
            scheme.fields.append(Field(role, iri or text, line, "", 1))
            if not iri:
                term_list.warn(f"the vocabulary's IRI {quoted(text)} is no IRI, or its prefix is not declared", line, 2)
        elif role.kind in names.DATES:
            scheme.fields.append(Field(role, from_serial(text), line, "", 1))
        else:
            scheme.fields.append(_text_field(Field(role, text, line, "", 1), _language(tags)))
    term_list.records.append(scheme)
    term_list.account.append("the concept scheme" + (f", without its {', '.join(skipped)}" if skipped else ""))


def _language(tags: Tags) -> str:
    """Of text without a tag."""
    return tags.language or "en"


def _text_field(field: Field, language: str) -> Field:
    """Highway@fr is French."""
    if field.role.kind not in _TEXTS:
        return field
    if tagged := _TAGGED.fullmatch(field.text):
        field, language = field._replace(text=tagged[1]), tagged[2].lower()
    return field._replace(role=field.role._replace(language=language or field.role.language))


class _Table:
    """A header and its rows."""

    def __init__(self, rows: Sequence[Row], scheme: str, term_list: TermList, tags: Tags) -> None:
        (line, header), self._rows = rows[0], rows[1:]
        self._kind, self._scheme, self._term_list, self._tags = _kind_of(header), scheme, term_list, tags
        self._columns = columns = Columns(header, line, max(len(cells) for _, cells in rows), term_list, tags)
        self._keys = list(map(_key, columns.names))
        self._has_labels = names.LABEL in self._keys
        # Only voc4cat 1 has one language for the whole row, and it parts synonyms with a bar.
        synonyms, links = ("|", "\n") if names.ROW_LANGUAGE in self._keys else (",", ", ")
        separators = {ns.ALT_LABEL: synonyms} | dict.fromkeys(names.LINKS, links)
        for index, (name, key) in enumerate(zip(columns.names, self._keys, strict=True)):
            if not tags.configured(name) and (kind := records.ID if index == 0 else names.COLUMNS.get(key)):
                columns.roles[index] = Role(kind, separator=separators.get(kind, ""))
            if (role := columns.roles[index]) and role.kind in _TEXTS:
                columns.roles[index] = role._replace(language=role.language or _language(tags))
        if not self._has_labels and "editorialnote" in self._keys:
            columns.roles[self._keys.index("editorialnote")] = Role(records.IGNORE)
        term_list.columns = term_list.columns or columns.roles
        self._undeclared: set[str] = set()

    def read(self) -> None:
        rows, term_list = self._rows, self._term_list
        has_help = bool(rows) and self._is_help(rows[0][1])
        kept = [row for row in rows[has_help:] if not _is_example(row[1])]
        examples = len(rows) - has_help - len(kept)
        # The oldest versions have a line of advice above the collections.
        notes = [row for row in kept if not any(row[1][1:]) and len(row[1][0].split()) >= _FEWEST_WORDS_OF_HELP]
        notes = [row for row in notes if not _CAPTIONED.fullmatch(row[1][0])]
        kept = [row for row in kept if row not in notes]
        self._columns.report_overlong(kept)
        understood = self._columns.understood(kept, range(len(self._keys)))
        entered = [record for row in kept if (record := self._record(row, understood))]
        if self._kind == ns.CONCEPT and self._has_labels:
            nest_by_marks(entered, term_list, self._tags)
        term_list.records += entered
        what = (
            "collections" if self._kind == ns.COLLECTION else "concepts" if self._has_labels else "further properties"
        )
        term_list.account.append(f"{counted(len(kept), 'row')} of {what}")
        for number, noun in ((has_help + len(notes), "help row"), (examples, "example row")):
            term_list.account += [f"{counted(number, noun)} left out"] if number else []
        ignored = self._columns.ignored(kept, but=[i for i, key in enumerate(self._keys) if key in names.QUALIFYING])
        term_list.account += ignored

    def _is_help(self, cells: list[str]) -> bool:
        if not cells[0]:
            label = self._cell(cells, names.LABEL)
            return not label or len(label.split()) > 2 * _FEWEST_WORDS_OF_HELP
        return len(cells[0].split()) >= _FEWEST_WORDS_OF_HELP and not _CAPTIONED.fullmatch(cells[0])

    def _cell(self, cells: list[str], *keys: str) -> str:
        return next((cell for key, cell in zip(self._keys, cells, strict=False) if key in keys), "")

    def _record(self, row: Row, understood: list[int]) -> Record | None:
        line, cells = row
        record = Record(line, type=self._kind, continues=not self._has_labels)
        for field in self._columns.fields(row, understood):
            record.fields += self._values(field, cells)
        if not cells[0]:
            self._term_list.warn(f"the row of {quoted(next(filter(None, cells)))} has no IRI", line, 2)
        # The sheet of further properties lists each concept, whether it has any or not.
        return record if self._has_labels or (cells[0] and len(record.fields) > 1) else None

    def _values(self, field: Field, cells: list[str]) -> Iterator[Field]:
        role, text = field.role, field.text
        if role.kind == records.ID:
            name = match[1] if (match := _CAPTIONED.fullmatch(text)) else text
            yield field._replace(text=self._resolved(name, field.line))
        elif role.kind in names.LINKS:
            yield from self._links(field)
        elif role.kind == ns.NOTATION:
            datatype = iri_or_namespace(self._cell(cells, *names.NOTATION_TYPE), self._term_list.prefixes)
            texts = _split(text, ",") if self._keys[field.column] == names.OTHER_IDS else [text]
            yield from (field._replace(text=value, role=role._replace(datatype=datatype)) for value in texts)
        elif role.kind == ns.DEPRECATED:
            yield field._replace(text="true", column=-1)
            yield field._replace(role=Role(ns.SKOS + "historyNote"))
        elif role.kind not in _TEXTS:
            yield field
        else:
            keys = names.LABEL_LANGUAGE if role.kind in ns.LABELS else names.DEFINITION_LANGUAGE
            codes = _split(self._cell(cells, names.ROW_LANGUAGE, *keys), ",")
            languages = [marc_language(code) for code in codes] or [""]
            values = _split(text, role.separator) if role.separator else [text]
            # Several codes give the label and the definition in each language, but not the other texts.
            is_repeated = role.kind in (ns.PREF_LABEL, ns.DEFINITION)
            for language in languages if is_repeated else languages[:1]:
                yield from (_text_field(field._replace(text=value), language) for value in values)

    def _links(self, field: Field) -> Iterator[Field]:
        for line in field.text.splitlines():
            captioned = _CAPTIONED.fullmatch(line.strip())
            is_one = captioned and not re.search(r"\),|,\S+:", line.partition(" ")[0]) and "), " not in line
            for text in [line.strip()] if is_one else re.split(r"[,;]\s+(?=\S+:)|\s*[,;](?![^(]*\))\s*", line.strip()):
                match = _CAPTIONED.fullmatch(text)
                for name in [match[1]] if match else text.split() if ":" in text else filter(None, [text]):
                    iri = self._resolved(name, field.line)
                    position = int(match[2]) if match and match[2] else None
                    role = field.role._replace(number=position)
                    yield field._replace(role=role, text=name if ":" in name else iri)

    def _resolved(self, name: str, line: int) -> str:
        """A name without a prefix lies under the vocabulary's IRI."""
        prefix, colon, _ = name.partition(":")
        if iri := iri_or_namespace(name, self._term_list.prefixes):
            return iri
        if not colon and self._scheme and " " not in name:
            return self._scheme + ("" if self._scheme.endswith(("/", "#")) else "/") + name
        if colon and prefix not in self._undeclared:
            self._undeclared.add(prefix)
            cause = "it has a space" if prefix.startswith("http") else f"no sheet of prefixes declares {quoted(prefix)}"
            self._term_list.warn(f"{quoted(name)} is no IRI: {cause}", line, 2)
        return name


def _split(text: str, separator: str) -> list[str]:
    return [value for value in map(str.strip, re.split(f"[\n{separator}]", text)) if value]


def _is_example(cells: list[str]) -> bool:
    return cells[0] in names.EXAMPLES or (cells[0] == "ex:small-chickens" and "Just made up" in cells)

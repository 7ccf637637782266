"""Reads the sheets of SKOS Play's xls2rdf: a property for each column, with parameters in brackets after it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from skosqa.core.plurals import counted
from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists import records
from skosqa.readers.termlists.column_names import Tags, expand, iri_or_namespace, property_role
from skosqa.readers.termlists.csv import NO_DELIMITER, Row
from skosqa.readers.termlists.header_row import Columns, Header, tops_of_sheets
from skosqa.readers.termlists.records import Field, Record, Role, TermList, quoted
from skosqa.readers.termlists.workbooks import column_letters

# Beside those of SKOS and Dublin Core, the converter knows these without a declaration.
_PREFIXES = {
    "schema": "http://schema.org/",
    "org": "http://www.w3.org/ns/org#",
    "prov": "http://www.w3.org/ns/prov#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "sh": "http://www.w3.org/ns/shacl#",
    "qb": "http://purl.org/linked-data/cube#",
    "euvoc": "http://publications.europa.eu/ontology/euvoc#",
}
_HEADING = re.compile(r"(\^?)([^\s(]+:[^\s(]+)\s*(?:\((.*)\))?", re.S)
_PARAMETER = re.compile(r"""([\w-]+)\s*=\s*(?:["“”]([^"“”]*)["“”]|'([^']*)'|([^\s,]+))""")
_LITERAL = re.compile(r'"(.*)"(?:@([A-Za-z0-9-]+)|\^\^(\S+))', re.S)
_KNOWN = {"id", "separator", "lookupcolumn", "subjectcolumn", "reconcile", "reconcileon", "copyto", "aslist"}
_KNOWN |= {"ignoreif", "ignoreifparenthesis", "normalize-space"}
_BASE = "@base"  # among the prefixes, where it cannot be one


def is_xls2rdf(rows: Sequence[Row], term_list: TermList) -> bool:
    """Other tables name their columns by properties too, but have neither parameters nor an IRI in cell B1."""
    sheets = tops_of_sheets(rows, term_list)
    own, prefixes = sheets[term_list.document.sheet], _prefixes(sheets)
    if (start := _header(own, prefixes)) is not None:
        has_parameters = any(cell[:1] == "^" or _parameters(cell) for cell in own[start][1])
        return has_parameters or _main_row(own[:start], prefixes) is not None
    is_declaring = all(_declared(cells) or not any(cells[1:]) for _, cells in own) and any(_declared(c) for _, c in own)
    return len(sheets) > 1 and is_declaring


def header_of(rows: Sequence[Row]) -> Header | None:
    index = _header(rows, _prefixes({"": rows}))
    return None if index is None else Header(index, width := sum(map(bool, rows[index][1])), width)


def read_xls2rdf(rows: Sequence[Row], term_list: TermList, tags: Tags) -> None:
    sheets = tops_of_sheets(rows, term_list)
    term_list.layout, term_list.has_cells = "a SKOS Play (xls2rdf) sheet", True
    term_list.needs_no_terms = True
    term_list.prefixes = prefixes = _prefixes(sheets) | _prefixes({"": sheets[term_list.document.sheet]})
    if (start := _header(sheets[term_list.document.sheet], prefixes)) is None:
        term_list.account.append("prefixes")
        return
    main = _read_main(rows[:start], term_list)
    _Table(rows[start:], term_list, tags).read(main)


def _declared(cells: Sequence[str]) -> dict[str, str]:
    keyword = cells[0].casefold().lstrip("@")
    if keyword == "prefix" and len(cells) > 2 and cells[2]:
        return {cells[1].rstrip(":"): cells[2].strip("<>")}
    return {_BASE: cells[1].strip("<>")} if keyword == "base" and len(cells) > 1 else {}


def _prefixes(sheets: Mapping[str, Sequence[Row]]) -> dict[str, str]:
    declared = (_declared(cells) for sheet in sheets.values() for _, cells in sheet)
    return _PREFIXES | {prefix: namespace for pairs in declared for prefix, namespace in pairs.items()}


def _iri(text: str, prefixes: Mapping[str, str]) -> str:
    if relative := _BASE in prefixes and re.fullmatch(r"<([^\s:<>]*)>", text):
        return prefixes[_BASE] + relative[1]
    return iri_or_namespace(text, prefixes)


def _role(name: str, prefixes: Mapping[str, str]) -> Role | None:
    heading = _HEADING.fullmatch(name)
    if not heading or not (role := property_role(heading[2], prefixes)):
        return None
    return role._replace(datatype=expand(heading[2].partition("^^")[2], prefixes))


def _parameters(name: str) -> dict[str, str]:
    text = heading[3] or "" if (heading := _HEADING.fullmatch(name)) else ""
    return {key.casefold(): "".join(values) for key, *values in _PARAMETER.findall(text)}


def _header(rows: Sequence[Row], prefixes: Mapping[str, str]) -> int | None:
    for index, (_, cells) in enumerate(rows):
        if cells[0] and not _declared(cells) and not _iri(cells[0], prefixes) and not _role(cells[0], prefixes):
            found = sum(bool(_role(cell, prefixes)) for cell in cells[1:])
            is_main = found == 1 and expand(cells[1], {}) == cells[1] and not cells[1].startswith(ns.SKOS)
            if found > 1 or (found and cells[0].upper() in ("URI", "IRI") and not is_main):
                return index
    return None


def _main_row(rows: Sequence[Row], prefixes: Mapping[str, str]) -> Row | None:
    """The one with the IRI of the scheme, which a title may have pushed down."""
    named = (row for row in rows if len(row[1]) > 1 and _iri(row[1][1], prefixes))
    return next((row for row in named if not _declared(row[1]) and not _role(row[1][0], prefixes)), None)


def _read_main(rows: Sequence[Row], term_list: TermList) -> Record:
    """What the rows above the header describe."""
    prefixes = term_list.prefixes
    first = _main_row(rows, prefixes)
    main, notes = Record(first[0] if first else 1, type=ns.CONCEPT_SCHEME), 0
    for line, cells in rows:
        if first and line == first[0]:
            main.fields.append(Field(Role(records.ID), _iri(cells[1], prefixes), line, "", 1))
        elif role := _role(cells[0], prefixes):
            for column, text in enumerate(cells[1:], 1):
                main.fields += _split(Field(role, text, line, "", column), _parameters(cells[0]), prefixes)
        else:
            notes += not _declared(cells)
    if stated := main.first(ns.TYPE):
        main.type = _iri(stated.text, prefixes) or main.type
    term_list.account += [f"{counted(notes, 'row')} of comments left out"] if notes else []
    return main


def _split(field: Field, parameters: Mapping[str, str], prefixes: Mapping[str, str]) -> Iterator[Field]:
    separator, role = parameters.get("separator", "").replace("\\n", "\n"), field.role
    role = role._replace(separator=separator or role.separator)
    texts = field.text.split(separator) if separator else [field.text]
    if role.kind == ns.MEMBER_LIST or (role.kind in records.REFERENCES and "lookupcolumn" not in parameters):
        lists = (re.split(r"[,\s]+", text.strip("() ")) for text in texts)
        iris = [name for names in lists for name in names if name]
        texts = iris if role.kind == ns.MEMBER_LIST or all(_iri(name, prefixes) for name in iris) else texts
    for text in filter(None, map(str.strip, texts)):
        is_aside = parameters.get("ignoreifparenthesis") == "true" and text[0] + text[-1] == "()"
        if is_aside or text == parameters.get("ignoreif"):
            continue
        text = " ".join(text.split()) if parameters.get("normalize-space") == "true" else text
        if literal := _LITERAL.fullmatch(text):
            own = role._replace(language=(literal[2] or "").lower(), datatype=expand(literal[3] or "", prefixes))
            yield field._replace(text=literal[1], role=own._replace(separator=separator or NO_DELIMITER))
        else:
            yield field._replace(text=_iri(text, prefixes) or text if text[0] == "<" else text, role=role)


class _Table:
    def __init__(self, rows: Sequence[Row], term_list: TermList, tags: Tags) -> None:
        (self._line, header), self._term_list = rows[0], term_list
        self._rows = [row for row in rows[1:] if row[1] != header]
        self._columns = columns = Columns(header, self._line, max(len(cells) for _, cells in rows), term_list, tags)
        self._parameters = list(map(_parameters, columns.names))
        # Who gives no column a separator may well expect ours.
        separator = NO_DELIMITER if any(self._parameters) else ""
        for index, name in enumerate(columns.names):
            if not tags.configured(name) and (role := _role(name, term_list.prefixes)):
                columns.roles[index] = self._settled(index, role._replace(separator=separator))
        columns.roles[0] = Role(records.ID)
        term_list.columns = columns.roles
        self._lookup = cache(self._values_of)

    def _settled(self, index: int, role: Role) -> Role:
        name, parameters = self._columns.names[index], self._parameters[index]
        problems = [f"its parameter {quoted(key)} is not known" for key in parameters if key not in _KNOWN]
        if parameters.get("reconcile") == "external":
            problems.append("its values would have to be looked up in another service")
        for key in ("lookupcolumn", "subjectcolumn"):
            if key in parameters and self._column(parameters[key]) is None:
                problems.append(f"there is no column {quoted(parameters[key])}")
        if problems:
            self._term_list.warn(f"left out the column {quoted(name)}: {problems[0]}", self._line, 2)
            return Role(records.IGNORE)
        if name.startswith("^") and (role.kind == ns.MEMBER or role.kind in ns.INVERSE):
            return role._replace(kind=records.CATEGORY if role.kind == ns.MEMBER else ns.INVERSE[role.kind])
        return role._replace(by_id=True) if name.startswith("^") else role

    def _column(self, reference: str) -> int | None:
        """By its id, its property or its letter."""
        names = self._columns.names
        for titles in (
            [parameters.get("id") for parameters in self._parameters],
            [name.partition("(")[0].strip() for name in names],
            [re.split(r"[@^(]", name)[0].strip() for name in names],
            [column_letters(index) for index in range(len(names))],
        ):
            if reference in titles:
                return titles.index(reference)
        return None

    def _values_of(self, reference: str) -> dict[str, str]:
        column = self._column(reference) or 0
        return {cells[column]: cells[0] for _, cells in reversed(self._rows) if column < len(cells) and cells[0]}

    def read(self, main: Record) -> None:
        term_list, prefixes = self._term_list, self._term_list.prefixes
        headings = {line for line, cells in self._rows if not any(cells[1:]) and not _iri(cells[0], prefixes)}
        rows = [row for row in self._rows if row[0] not in headings]
        self._columns.report_overlong(rows)
        understood = self._columns.understood(rows, range(1, len(self._columns.names)))
        described = [record for row in rows for record in self._records(row, understood, main)]
        if main.fields and any(record.type in (ns.CONCEPT, *records.COLLECTIONS) for record in described):
            described.insert(0, main)
            # A sheet that says which concepts are at the top, or in which scheme, has not left that to the converter.
            kinds = {field.role.kind for record in described for field in record.fields}
            is_explicit = kinds & {ns.TOP_CONCEPT_OF, ns.HAS_TOP_CONCEPT, ns.IN_SCHEME, records.TOP}
            term_list.has_implied_tops = main.type == ns.CONCEPT_SCHEME and not is_explicit
        elif main.fields:
            term_list.account.append("no concepts or collections, so the description above the header is left out")
        term_list.records += described
        told = [f"{counted(len(rows), 'row')} under the header at line {self._line}"]
        told += [f"{counted(len(headings), 'section heading')} left out"] if headings else []
        term_list.account[:0] = [*told, *self._columns.ignored(rows)]

    def _records(self, row: Row, understood: list[int], main: Record) -> Iterator[Record]:
        """That of the row's own resource, then any for which another column names the subject."""
        (line, cells), prefixes = row, self._term_list.prefixes
        subjects = {cells[0]: Record(line)}
        for cell in self._columns.fields(row, understood):
            parameters = self._parameters[cell.column]
            place = self._column(parameters["subjectcolumn"]) if "subjectcolumn" in parameters else 0
            subject = cells[place] if place is not None and place < len(cells) else ""
            if cell.text.startswith("[") and cell.text.endswith("]") and re.match(r"\[\s*(a|\w*:\w+)\s", cell.text):
                self._term_list.warn(f"left out {quoted(cell.text)}: Turtle in a cell is not read", line, 2)
                continue
            for field in _split(cell, parameters, prefixes):
                if "lookupcolumn" in parameters:
                    field = field._replace(id=self._named(self._lookup(parameters["lookupcolumn"]).get(field.text, "")))
                if field.role.by_id:
                    turned = field._replace(role=field.role._replace(by_id=False), text=subject, id="", column=-1)
                    subjects.setdefault(field.id or field.text, Record(line)).fields.append(turned)
                    continue
                fields = subjects.setdefault(subject, Record(line)).fields
                if field.role.kind == ns.MEMBER_LIST or (field.role.kind == ns.MEMBER and "aslist" in parameters):
                    field = field._replace(role=field.role._replace(kind=ns.MEMBER))
                    fields.append(Field(Role(records.ORDERED), "true", line))
                fields.append(field)
                if copy := _role(parameters.get("copyto", ""), prefixes):
                    fields.append(field._replace(role=copy._replace(language=copy.language or field.role.language)))
        for place, (name, record) in enumerate(subjects.items()):
            types = [iri for f in record.fields if f.role.kind == ns.TYPE for iri in _types(f.text, prefixes)]
            usual = [kind for kind in types if kind in (ns.CONCEPT, ns.CONCEPT_SCHEME, *records.COLLECTIONS)]
            record.type = next(iter(usual or types), ns.RDFS + "Resource" if place else ns.CONCEPT)
            if name:
                record.fields.insert(0, Field(Role(records.ID), self._named(name), line, "", -1 if place else 0))
            elif not place:
                self._term_list.warn(f"the row of {quoted(next(filter(None, cells)))} has no IRI", line, 2)
            if main.type in records.COLLECTIONS and record.type == ns.CONCEPT and name:
                main.fields.append(Field(Role(ns.MEMBER), "", line, self._named(name)))
            yield record

    def _named(self, text: str) -> str:
        return _iri(text, self._term_list.prefixes) or text


def _types(text: str, prefixes: Mapping[str, str]) -> Iterator[str]:
    return filter(None, (_iri(name, prefixes) for name in re.split(r"[,;|\s]+", text)))

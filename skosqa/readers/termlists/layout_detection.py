"""Tells which form a term list has, and says what is missing if it has none that is known."""

import io
import re
from collections.abc import Sequence
from contextlib import suppress

from skosqa.core.options import ReadOptions
from skosqa.rdf import namespaces as ns
from skosqa.rdf.syntaxes import TABLE, WORKBOOK
from skosqa.readers import syntax_detection as syntaxes
from skosqa.readers import xml as markup
from skosqa.readers.sources.documents import Document, UnreadableError, UnrecognisedError
from skosqa.readers.sources.encodings import Decoded
from skosqa.readers.sources.limits import Limits
from skosqa.readers.termlists import annif, iso25964, outlines, vocexcel, xls2rdf, xml_records
from skosqa.readers.termlists import csv as delimited
from skosqa.readers.termlists import relation_tables as relations
from skosqa.readers.termlists import tagged_text as tagged
from skosqa.readers.termlists.column_names import Tags, meaning_of
from skosqa.readers.termlists.csv import Row, with_line_feeds
from skosqa.readers.termlists.header_row import Header, by_letters, find_header
from skosqa.readers.termlists.namesakes import settle_namesakes
from skosqa.readers.termlists.page_headers import leave_out_page_headers
from skosqa.readers.termlists.records import TermList, quoted
from skosqa.readers.termlists.tables import read_table
from skosqa.readers.termlists.xml_elements import parse_elements

_SAMPLE_LINES = 400
# The share of lines that begin with a known tag: in a list of names with few relations, and beyond all doubt.
_SOME_TAGS, _MANY_TAGS = 0.02, 0.3
_FEW_TAGS = 0.15  # of the indented lines
_MOST_NAMES = 15
_FENCE = re.compile(r"^```\w*$", re.M)  # left by pasting from Markdown


def read_term_list(document: Document, decoded: Decoded, origin: int, options: ReadOptions) -> TermList:
    term_list, limits = TermList(document, origin), Limits.of(options)
    tags = Tags(options.terms, next(iter(options.languages), ""))
    if document.rows is not None:
        rows = [
            (number, [with_line_feeds(cell).strip() for cell in row]) for number, row in enumerate(document.rows, 1)
        ]
        term_list.parsed.syntax = WORKBOOK
        _read_rows([row for row in rows if any(row[1])], term_list, tags)
    elif syntaxes.is_binary_marc(document.content):
        from skosqa.readers.termlists import marc, marc_records

        marc.read_marc(marc_records.from_binary(document.content), term_list, tags)
        term_list.account.append("a line is the number of a record")
    elif syntaxes.is_xml(decoded.utf8):
        text, term_list.parsed.flaws = markup.normalise(decoded.utf8)
        term_list.parsed.flaws += filter(None, [decoded.flaw])
        _read_xml(text, term_list, tags, limits)
    else:
        _read_text(_text(decoded, term_list, tags, limits), term_list, tags)
    leave_out_page_headers(term_list)
    settle_namesakes(term_list, tags)
    # In these layouts a sheet may hold only prefixes, mappings or help, and a class may lack a caption.
    if not term_list.needs_no_terms and not any(record.first(ns.PREF_LABEL) for record in term_list.records):
        left_out = "".join(f"; {flaw.cause}" for flaw in term_list.parsed.flaws[:1])
        raise UnrecognisedError(f"no terms were found{left_out}", 1)
    return term_list


def _text(decoded: Decoded, term_list: TermList, tags: Tags, limits: Limits) -> str:
    """Unlike RDF, these forms prescribe no encoding; only a guessed one is worth a warning."""
    text = decoded.utf8.decode()
    if decoded.flaw and not decoded.mark and tags.encoding:
        try:
            text = term_list.document.content.decode(tags.encoding)
        except UnicodeError as error:
            raise UnreadableError(f"the file is not in {tags.encoding}, the encoding given under [terms]", 1) from error
    elif decoded.flaw and not decoded.encoding.startswith(("utf-16", "utf-32")):
        term_list.warn(f"{decoded.flaw.cause}, or set encoding under [terms]", decoded.flaw.line or 1)
    # Old systems end a file with Ctrl-Z and a page with a form feed; joined files have byte-order marks inside.
    text = with_line_feeds(text).rstrip("\x1a").replace("\f", "").replace("\n\ufeff", "\n").lstrip("\ufeff")
    text = _FENCE.sub("", text) if "```" in text else text
    if "\0" in text:
        raise UnreadableError("the text is damaged: it holds NUL bytes", text.count("\n", 0, text.index("\0")) + 1)
    limits.hold_line_length(text.encode(errors="replace"))
    return text


def _read_xml(text: bytes, term_list: TermList, tags: Tags, limits: Limits) -> None:
    root = parse_elements(text, limits)
    term_list.parsed.syntax = "thesaurus XML"
    if syntaxes.has_marc_fields(text):
        from skosqa.readers.termlists import marc, marc_records

        marc.read_marc(marc_records.from_xml(root), term_list, tags)
    elif iso25964.is_iso25964(root):
        iso25964.read_iso25964(root, term_list, tags)
    elif elements := xml_records.record_elements(root, tags):
        xml_records.read_xml_records(root, elements, term_list, tags)
    else:
        names = [name for element in root.walk() for name in (element.name, *element.attributes)]
        raise _unrecognised("this is XML, but neither RDF/XML nor a thesaurus", "elements", names, 1, tags)


def _read_text(text: str, term_list: TermList, tags: Tags) -> None:
    if text.lstrip().startswith("=LDR"):
        from skosqa.readers.termlists import marc, marc_records

        marc.read_marc(marc_records.from_mnemonic(text), term_list, tags)
        return
    declared, text = delimited.declared_delimiter(text)
    lines = io.StringIO(text).readlines()
    if "\t" in "".join(lines[:_SAMPLE_LINES]) and _is_subject_file(annif.tabbed_rows(lines[:_SAMPLE_LINES]), tags):
        term_list.parsed.syntax, term_list.delimiter = TABLE, "\t"
        _read_rows(annif.tabbed_rows(lines), term_list, tags)
        return
    delimiter, is_wrapped, header = _dialect(lines, tags.delimiter or declared, tags)
    style = tagged.Style(lines, tags)
    has_header = header.known > (2 if style.share >= _MANY_TAGS and style.variety > 1 else 1)
    is_table = has_header or (header.index >= 0 and style.share < _MANY_TAGS and header.width > 1)
    # In an outline a few terms may begin like tags: "US Navy", "Use of force".
    may_be_outline = not is_table and term_list.document.suffix == ".txt" and style.share < _FEW_TAGS * style.indented
    if header.width == 1 and style.share < _FEW_TAGS and _read_headed_outline(lines, header, term_list, tags):
        term_list.parsed.syntax, term_list.layout = "an indented list", "an indented list"
    elif header.index < 0 and style.share < _FEW_TAGS and (steps := _marked_steps(lines, tags)):
        term_list.parsed.syntax, term_list.layout = "an indented list", "a list whose levels are marked"
        outlines.read_outline(steps, term_list)
    elif may_be_outline and outlines.is_outline(steps := outlines.indented_steps(lines)):
        term_list.parsed.syntax = "an indented list"
        outlines.read_outline(steps, term_list)
    elif not is_table and (style.share >= _SOME_TAGS or style.tags_only):
        if style.tags_only and not style.names_terms:
            raise _unrecognised("no tag says which lines hold the terms", "tags", style.names, 1, tags)
        term_list.parsed.syntax = "tagged text"
        tagged.read_tagged_text(lines, style, term_list, tags)
    else:
        term_list.parsed.syntax, term_list.delimiter = TABLE, delimiter
        try:
            found = delimited.rows_of(lines, delimiter)
            rows = delimited.unwrapped(found, delimiter) if is_wrapped else list(found)
        except UnreadableError as error:
            raise error if header.known else UnrecognisedError(error.flaw.cause, error.flaw.line) from None
        _read_rows(rows, term_list, tags)
        _refuse_cut_off(rows, text, header)


def _is_subject_file(rows: Sequence[Row], tags: Tags) -> bool:
    return annif.first_subject(rows, tags) is not None and relations.tag_column(rows, None, tags) is None


def _read_headed_outline(lines: list[str], header: Header, term_list: TermList, tags: Tags) -> bool:
    """One column under its header. Read as a table, it would lose the spaces before its terms."""
    start = _line_of(header, lines) + 1
    role, body = tags.role(lines[start - 1].strip()), [""] * start + lines[start:]
    steps = outlines.indented_steps(body)
    if header.index or not role or not steps or steps[0][1] or not any(line[:1] in (" ", "\t", ".") for line in body):
        return False
    if is_outline := outlines.is_outline(steps):
        outlines.read_outline(_marked_steps(body, tags) or steps, term_list, role._replace(kind=ns.PREF_LABEL))
    return is_outline


def _marked_steps(lines: Sequence[str], tags: Tags) -> list[tuple[int, int, str]]:
    filled = {number: line.rstrip() for number, line in enumerate(lines, 1) if line.strip()}
    depths = outlines.marked_depths(list(filled.values()), tags)
    steps = [(number, depth, term) for number, (depth, term) in zip(filled, depths, strict=False)]
    return steps if steps and outlines.is_outline(steps) else []


def _dialect(lines: list[str], given: str, tags: Tags) -> tuple[str, bool, Header]:
    """The delimiter under which the top of the file makes most sense, and whether each row is quoted whole."""
    best: tuple[tuple[int, ...], str, bool, Header] | None = None
    for delimiter in given or delimited.DELIMITERS:
        rows: list[Row] = []
        with suppress(UnreadableError):  # The sample may end inside a cell.
            rows.extend(delimited.rows_of(lines[:_SAMPLE_LINES], delimiter))
        readings = [(False, rows)]
        if rows and all(len(cells) == 1 for _, cells in rows):
            with suppress(UnreadableError):
                readings.append((True, delimited.unwrapped(rows, delimiter)))
        for is_wrapped, sample in readings:
            header = vocexcel.header_of(sample) or find_header(sample, tags) or xls2rdf.header_of(sample) or Header(-1)
            has_tags = relations.tag_column(sample, header, tags) is not None
            rank = has_tags, header.known, header.width, sum(len(cells) > 1 for _, cells in sample)
            if not best or rank > best[0]:
                best = rank, delimiter, is_wrapped, header
    assert best
    (is_tagged, *_), delimiter, is_wrapped, header = best
    if header.width == 1 and not is_tagged and not given and delimiter not in lines[_line_of(header, lines)]:
        # One column: the comma in "Smith, Ann" is part of the term.
        return delimited.NO_DELIMITER, False, header
    return delimiter, is_wrapped, header


def _line_of(header: Header, lines: list[str]) -> int:
    return [index for index, line in enumerate(lines[:_SAMPLE_LINES]) if line.strip()][header.index]


def _read_rows(rows: Sequence[Row], term_list: TermList, tags: Tags) -> None:
    if vocexcel.is_template(rows, term_list):
        vocexcel.read_template(rows, term_list, tags)
    elif xls2rdf.is_xls2rdf(rows, term_list):
        xls2rdf.read_xls2rdf(rows, term_list, tags)
    elif _is_subject_file(rows, tags):
        annif.read_subjects(rows, annif.first_subject(rows, tags) or 0, term_list, tags)
    else:
        _read_by_names(rows, term_list, tags)


def _read_by_names(rows: Sequence[Row], term_list: TermList, tags: Tags) -> None:
    # A table need not begin in the first column.
    margin = min((next((i for i, cell in enumerate(cells) if cell), 0) for _, cells in rows[:_SAMPLE_LINES]), default=0)
    header = find_header(rows, tags)
    column = relations.tag_column(rows, header, tags)
    if column is not None and (column > margin or relations.is_headed(rows, column, tags)):
        relations.read_relations(rows, column, term_list, tags)
    elif column == 0:
        if not any(len(cells) == 1 or not cells[1] or _names_term(cells[0], tags) for _, cells in rows):
            raise _unrecognised("no tag says which rows hold the terms", "tags", [row[1][0] for row in rows], 1, tags)
        tagged.read_tagged_rows(rows, term_list, tags)
    elif header := header or by_letters(rows, tags):
        read_table(rows, header, term_list, tags)
    elif outlines.is_outline(steps := outlines.staircase_steps(rows)):
        term_list.layout = "an indented list"
        outlines.read_outline(steps, term_list)
    elif all(not any(cells[1:]) for _, cells in rows) and (steps := _marked_steps(_first_cells(rows), tags)):
        term_list.layout = "a list whose levels are marked"
        outlines.read_outline(steps, term_list)
    else:
        raise _no_form(rows, tags)


def _first_cells(rows: Sequence[Row]) -> list[str]:
    """As the lines of a text, so with the empty rows."""
    cells = {line: cells[0] for line, cells in rows}
    return [cells.get(line, "") for line in range(1, max(cells, default=0) + 1)]


def _names_term(tag: str, tags: Tags) -> bool:
    role = tags.role(tag)
    return role is not None and role.kind == ns.PREF_LABEL


def _refuse_cut_off(rows: Sequence[Row], text: str, header: Header) -> None:
    """Where every other row has all its cells, a short last one without a line end was cut."""
    widths = () if text.endswith("\n") else {len(cells) for _, cells in rows[max(0, header.index) : -1]}
    if len(rows) > 2 and len(widths) == 1 and len(rows[-1][1]) < min(widths):
        raise UnreadableError("the last row is incomplete; the file may be cut off", rows[-1][0])


def _no_form(rows: Sequence[Row], tags: Tags) -> UnrecognisedError:
    line, cells = max(rows[:5], key=lambda row: sum(map(bool, row[1])), default=(1, []))
    if sum(map(bool, cells)) > 1:
        return _unrecognised("no column is named as that of the terms", "columns", cells, line, tags)
    return UnrecognisedError('this is neither RDF nor a term list; if it is one term a line, put "Term" first', 1)


def _unrecognised(problem: str, what: str, names: Sequence[str], line: int, tags: Tags) -> UnrecognisedError:
    names = list(filter(None, dict.fromkeys(names)))
    strange = [quoted(name) for name in names if not tags.role(name)]
    known = [f"{quoted(name)} as {meaning_of(role)}" for name in names if (role := tags.role(name))]
    sentences = [problem]
    for verdict, group in ((f"These {what} were not understood", strange), ("These were read", known)):
        if group:
            more = " and more" if len(group) > _MOST_NAMES else ""
            sentences.append(f"{verdict}: {', '.join(group[:_MOST_NAMES])}{more}")
    sentences.append(
        "Rename them to Term, BT, NT, RT, USE, UF or SN, or say what each means under [terms.fields] in skosqa.toml, "
        f'as in {next(iter(strange), quoted("Name"))} = "term"'
    )
    return UnrecognisedError(". ".join(sentences), line)

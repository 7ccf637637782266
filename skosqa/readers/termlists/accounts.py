"""Says in a few words how each term list was understood."""

from collections import Counter
from collections.abc import Iterator, Sequence

from skosqa.core.plurals import counted
from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists.entries import Entries
from skosqa.readers.termlists.records import TermList

_MOST_NAMES = 12


def listed(names: Sequence[str], most: int = _MOST_NAMES) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def by_file(term_lists: Sequence[TermList]) -> list[list[TermList]]:
    files: dict[int, list[TermList]] = {}
    for part in term_lists:
        # The sheets of a workbook share its bytes.
        files.setdefault(part.origin if part.document.rows is None else -id(part.document.content), []).append(part)
    return list(files.values())


def tell_joins(entries: Entries) -> None:
    """Why a table has more rows than concepts."""
    further = (pair for entry in entries.all for pair in entry.parts[1:])
    joined = Counter(p for p, record in further if p.has_cells and not record.is_placed and record.first(ns.PREF_LABEL))
    synonyms = Counter(part for entry in entries.all if not entry.is_preferred for part, _ in entry.parts[:1])
    for part, number in joined.items():
        part.account.append(f"{counted(number, 'row')} joined to an earlier one with the same term or id")
    for part, number in synonyms.items():
        part.account += [f"{counted(number, 'non-preferred term')} taken as synonyms"] if part.has_cells else []


def accounts(term_lists: Sequence[TermList]) -> Iterator[str]:
    """A short paragraph for each file."""
    for parts in by_file(term_lists):
        first = parts[0].document
        used = [part for part in parts if part.account or part.records]
        layouts = " and ".join(dict.fromkeys(part.layout or part.parsed.syntax for part in used))
        told = ["; ".join(part.account) or counted(len(part.records), "record") for part in used]
        if len(first.workbook) < 2:
            yield f"{first.file_name} was read as {layouts}: {''.join(told)}."
            continue
        sentences = [f'Sheet "{part.document.sheet}": {text}.' for part, text in zip(used, told, strict=True)]
        if others := [f'"{part.document.sheet}"' for part in parts if part not in used]:
            sentences.append(f"Not part of the vocabulary: {listed(others)}.")
        yield " ".join((f"{first.file_name} was read as {layouts}.", *sentences))

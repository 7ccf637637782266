"""Turns non-preferred terms into alternative labels, and reports what that would hide."""

from collections.abc import Iterator

from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists import records
from skosqa.readers.termlists.entries import Entries, Entry, folded
from skosqa.readers.termlists.records import TermList, quoted
from skosqa.readers.termlists.references import References, tag_of

# An entry, the folded spelling of a term that it is used for; and that term, the document and the line.
UsedFor = dict[tuple[Entry, str], tuple[str, TermList, int]]


def preferred_terms(entry: Entry, references: References) -> Iterator[tuple[Entry, TermList, int]]:
    """The concepts that a non-preferred term leads to, at the end of any chain."""
    for target, part, line in references.used(entry):
        chain = references.chain(target)
        if not target.is_preferred:
            path = " USE ".join(link.name for link in (entry, *chain))
            end = (
                f"point {entry.name} straight at {chain[-1].name}"
                if chain[-1].is_preferred
                else "it ends at no preferred term"
            )
            resources = (chain[-1].iri if chain[-1].is_preferred else entry.iri,)
            part.report("dangling-reference", f"{path} is a chain; {end}", line, resources, "USE", entry.term)
        if chain[-1].is_preferred:
            yield chain[-1], part, line


def report_leftovers(entry: Entry, entries: Entries, is_named: bool) -> None:
    """`is_named`: some term has it under UF."""
    if not is_named and not entry.fields(records.USE):
        part, record = entry.parts[0]
        cause = f"{entry.name} is not a preferred term, but has no USE that leads to one"
        part.report("dangling-reference", cause, record.line, (entry.iri,), "no USE")
    for part, record in entry.parts:
        for field in record.fields:
            kind = field.role.kind
            # A UF that has a record of its own is reported from there, as a chain.
            is_lost = kind == ns.ALT_LABEL and not entries.find(field.text, field.id)
            if (kind in records.SEMANTIC or is_lost) and field.text not in records.PLACEHOLDERS:
                value = field.text or field.id
                cause = f"{entry.name} is not a preferred term, so it cannot have {tag_of(kind)} {quoted(value)}"
                part.report("non-concept-relation", cause, field.line, (entry.iri,), kind, value)


def report_one_sided(entries: Entries, references: References, used_for: UsedFor) -> None:
    """As with other relations, only where the thesaurus mostly states both USE and UF."""
    uses: UsedFor = {
        (target, folded(entry.term)): (entry.term, part, line)
        for entry in entries.all
        if not entry.is_preferred
        for target, part, line in references.used(entry)
        if target.is_preferred
    }
    both = uses.keys() & used_for.keys()
    if not both or 2 * len(both) < len(uses.keys() | used_for.keys()):
        return
    for stated, wording in (
        (uses, "{0} has USE {1}, but {1} lacks UF {0}"),
        (used_for, "{1} has UF {0}, but {0} lacks USE {1}"),
    ):
        for key, (term, part, line) in stated.items():
            if key not in both:
                cause = wording.format(quoted(term), key[0].name)
                part.report("missing-reciprocal", cause, line, (key[0].iri,), ns.ALT_LABEL, term)

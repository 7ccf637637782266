"""Tells the terms of a printed list from what stands around them: its title, letter headings and total."""

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from skosqa.rdf import namespaces as ns
from skosqa.readers.termlists.records import REFERENCES, Record, TermList, quoted

_TITLE = re.compile(r"th?[eé]saur|vo[ck]abula|\blist[ae]? (?:of|de|des|der)\b|(?:wort|term ?|woorden)lij?st", re.I)
_TOTAL = re.compile(r"(?i)(?:totaa?l|(?:ins)?gesamt)\b.{0,30}?[:=] *\d[\d., ]*\w*|\d+ (?:t[eé]rm\w*|Begriffe)")
_LETTER = re.compile(r"[-=*\[ ]*([^\W\d_])[-=*\] ]*")
_MOST_TITLE_LINES = 4
_FEWEST_HEADINGS = 3


def leave_out_page_headers(term_list: TermList) -> None:
    """Only bare terms that nothing refers to are left out. All but the title are reported."""
    records = term_list.records
    candidates = {record: record.fields[0].text for record in records if _is_bare(record)}
    title = _title(records, candidates) if not term_list.parsed.title and not term_list.has_cells else []
    others = [*_headings(records, candidates), *(r for r in records[-1:] if _TOTAL.fullmatch(candidates.get(r, "")))]
    if not title and not others:
        return
    named = {field.text.casefold() for r in records for field in r.fields if field.role.kind in REFERENCES}
    parents = {record.parent for record in records}
    unused = {r for r in (*title, *others) if candidates[r].casefold() not in named and r not in parents}
    if unused.issuperset(title):
        term_list.parsed.title = term_list.parsed.title or ", ".join(candidates[record] for record in title)
    else:
        unused.difference_update(title)
    if left_out := [record for record in others if record in unused]:
        more = f" and {len(left_out) - 1} more like it" if len(left_out) > 1 else ""
        term_list.warn(f"left out the heading or total {quoted(candidates[left_out[0]])}{more}", left_out[0].line)
    term_list.records = [record for record in records if record not in unused]


def _is_bare(record: Record) -> bool:
    return len(record.fields) == 1 and record.fields[0].role.kind == ns.PREF_LABEL and record.parent is None


def _title(records: Sequence[Record], bare: dict[Record, str]) -> list[Record]:
    """The lines before the first empty one, if they speak of a thesaurus. A table has its title above the header."""
    first = records[0].line if records else 0
    leading = takewhile(lambda pair: pair[1] in bare and pair[1].line == first + pair[0], enumerate(records))
    block = [record for _, record in leading]
    if not 0 < len(block) <= _MOST_TITLE_LINES or len(block) == len(records):
        return []
    is_set_off = records[len(block)].line > block[-1].line + 1
    return block if is_set_off and " " in bare[block[0]] and _TITLE.search(bare[block[0]]) else []


def _headings(records: Sequence[Record], bare: dict[Record, str]) -> list[Record]:
    """Single letters, each before a longer term that begins with it. In a list of vitamins they are terms."""
    headings = [
        record
        for record, following in (pairwise(records) if bare else ())
        if (letter := _LETTER.fullmatch(bare.get(record, "")))
        and (term := following.first(ns.PREF_LABEL))
        and term.text[:1].casefold() == letter[1].casefold()
        and term.text[1:3].isalpha()
    ]
    return headings if len(headings) >= _FEWEST_HEADINGS else []

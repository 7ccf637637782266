"""A summary for a CI job's page or a comment on a pull request."""

import re
from collections import Counter
from importlib.resources import files
from typing import TextIO

from skosqa.engine.report import Report
from skosqa.reporters import sentences
from skosqa.reporters.control_characters import visible
from skosqa.reporters.conventions import followed
from skosqa.reporters.reading_order import agenda, summed_up
from skosqa.reporters.repository_paths import Places

LONGEST = 65_000  # in bytes; GitHub refuses a comment of more than 65,536 characters
# How many lines each list shows. The first that keeps the page short enough is used.
_LIST_LENGTHS = (20, 5, 1, 0)
_PUNCTUATION = re.compile(r"[\\`*_{}\[\]<>|~&!]|^[-+=#/]|(?<=\d)[.)](?= |$)")
# Mentions, issue numbers, addresses, emoji and formulas are found after the Markdown is parsed. Only code is spared.
_LIVE = re.compile(r"[@#$]|://|www\.|:\S+:|[!~%&]\w|\bGH-\d", re.I)


def write(report: Report, stream: TextIO) -> None:
    import jinja2

    environment = jinja2.Environment(trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True)
    environment.filters |= {"text": as_text, "code": as_code}
    template = environment.from_string((files("skosqa.templates") / "summary.md.j2").read_text(encoding="utf-8"))
    groups = agenda(report, known=False)
    known = Counter((finding.severity, finding.rule) for finding in report.findings if finding.is_new is False)
    facts = {"report": report, "groups": groups, "known": known, "places": Places(report), "sentences": sentences}
    facts |= {"summary": summed_up(groups), "conventions": followed(report), "conflicts": sentences.conflicting(report)}
    for limit in _LIST_LENGTHS:
        page = template.render(**facts, limit=limit)
        if len(page.encode()) <= LONGEST:
            break
    stream.write(page)


def as_text(text: str) -> str:
    return " ".join(map(_word, visible(text).strip().split(" ")))


def _word(word: str) -> str:
    if not _LIVE.search(word):
        return _PUNCTUATION.sub(r"\\\g<0>", word)
    bare = word.rstrip(",;")
    return as_code(bare) + word.removeprefix(bare)


def as_code(text: str) -> str:
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    padding = " " if "`" in text else ""
    return f"{fence}{padding}{visible(text)}{padding}{fence}"

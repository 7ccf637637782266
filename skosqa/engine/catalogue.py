"""The rules as their pages in `rules/` describe them."""

import re
import tomllib
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any, NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.options import NETWORK, PREVIOUS, RECORDS
from skosqa.core.rule_files import RULES, rule_data
from skosqa.findings.finding import Severity

FAMILIES = (
    "input",
    "integrity",
    "hierarchy",
    "schemes",
    "labels",
    "notes",
    "language",
    "links",
    "platforms",
    "indexing",
)
# With its id, a rule's name in shapes and in DQV reports.
RULE_IRI = "urn:skosqa:rule:"
_FLAGS = {PREVIOUS: "--previous", NETWORK: "--online", RECORDS: "--records"}
_HEADING = lazy_regex(r"^## (.*)\n", re.M)


class Option(NamedTuple):
    default: Any
    description: str


class Rule(NamedTuple):
    id: str
    family: str
    title: str
    severity: Severity
    enabled: bool
    aliases: tuple[str, ...]
    source: str
    advice: str
    options: Mapping[str, Option]
    needs: tuple[str, ...]  # what the check must have besides a vocabulary
    text: str  # Markdown
    edition: int = 1  # of the catalogue, in which the rule first stood
    batch: str = ""  # rules that share indexes run in one process; by default those of a family
    lists_gaps: bool = False  # whether the key of a finding is a list of what the resource lacks

    def missing_flag(self, provided: Collection[str] = ()) -> str:
        """The flag without which the rule cannot run, if any."""
        return next((flag for need, flag in _FLAGS.items() if need in self.needs and need not in provided), "")

    @property
    def sections(self) -> dict[str, str]:
        """The Markdown under each heading."""
        parts = _HEADING.split(self.text)[1:]
        return {heading: body.strip() for heading, body in zip(parts[::2], parts[1::2], strict=True)}


def split_page(page: str) -> tuple[dict[str, Any], str]:
    """A page's front matter and its Markdown."""
    _, front, text = page.split("+++\n", 2)
    return tomllib.loads(front), text.strip() + "\n"


def rule_from(front: Mapping[str, Any], text: str) -> Rule:
    return Rule(
        id=front["id"],
        family=front["family"],
        title=front["title"],
        severity=Severity(front["severity"]),
        enabled=front.get("enabled", True),
        aliases=tuple(front.get("aliases", ())),
        source=front.get("source", ""),
        advice=front["advice"],
        options={name: Option(**option) for name, option in front.get("options", {}).items()},
        needs=tuple(front.get("needs", ())),
        text=text,
        edition=front.get("edition", 1),
        batch=front.get("batch", front["family"]),
        lists_gaps=front.get("lists-gaps", False),
    )


@cache
def catalogue() -> dict[str, Rule]:
    """By id, family by family."""
    pages = (page for family in FAMILIES for page in sorted((RULES / family).glob("*.md"), key=lambda page: page.name))
    rules = (rule_from(*split_page(page.read_text(encoding="utf-8"))) for page in pages)
    return {rule.id: rule for rule in rules}


def conventions() -> dict[str, dict[str, str]]:
    """The title of each convention and what it leaves alone, by name."""
    return rule_data("conventions")

"""All the rules of a run: the catalogue's, the house rules and those of the shapes."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from skosqa.core.errors import SkosqaError
from skosqa.core.options import ReadOptions, RuleOptions
from skosqa.engine.catalogue import FAMILIES, Rule, catalogue, rule_from
from skosqa.findings.finding import RuleFailedError, Severity

if TYPE_CHECKING:
    from skosqa.checks.defects import Check
    from skosqa.gate.house_rules.pages import Page
    from skosqa.gate.house_rules.sandbox import Sandbox

SHAPES = "shapes"
_LATER_FAMILIES = {"notes", "indexing", "platforms"}
# A rule for each of SHACL's severities, so that each can be selected and weighed by itself.
SHAPE_RULES = {
    f"shape-{level}": rule_from(
        {
            "id": f"shape-{level}",
            "family": SHAPES,
            "title": f"SHACL {level}",
            "severity": severity,
            "source": "SHACL",
            "advice": "Change the resource so that it meets the shape.",
        },
        f"## What it reports\n\nEach result of severity `sh:{level.title()}` from the shapes given with `--shapes`.\n",
    )
    for level, severity in zip(("violation", "warning", "info"), Severity, strict=True)
}


class Rulebook:
    """Use it in a `with` block if its checks are to be run."""

    def __init__(self, options: RuleOptions) -> None:
        self._options = options
        self._sandbox: Sandbox | None = None
        self._pages = _read_pages(options.house_rules) if options.house_rules else []
        own = {page.rule.id: page.rule for page in self._pages}
        self.rules: dict[str, Rule] = catalogue() | own | (SHAPE_RULES if options.shapes else {})
        self.notices = [
            f"the house rule {name} takes the place of skosqa's rule of that id; give it another id to run both"
            for name in own
            if name in catalogue()
        ]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._sandbox:
            self._sandbox.close()

    def checks(self, reading: ReadOptions) -> "dict[str, Check]":
        """Those that are not the catalogue's. A faulty pattern, query or shapes file is refused here."""
        if not self._pages and not self._options.shapes:
            return {}
        from skosqa.gate.house_rules import patterns, queries, shapes
        from skosqa.gate.house_rules.sandbox import Sandbox

        self._sandbox = Sandbox()
        checks: dict[str, Check] = {}
        for page in self._pages:
            try:
                if "sparql" in page.check:
                    checks[page.rule.id] = queries.check_for(page, self._sandbox)
                else:
                    checks[page.rule.id] = patterns.check_for(page, self._sandbox, reading.each)
            except RuleFailedError as error:
                raise SkosqaError(f"{page.path}: {error}") from error
        if self._options.shapes:
            validator = shapes.Validator(self._options.shapes, reading, self._sandbox)
            checks |= {rule: partial(validator.defects, level=rule.removeprefix("shape-")) for rule in SHAPE_RULES}
        return checks


def _read_pages(folders: tuple[str, ...]) -> "list[Page]":
    """A name that came after the first edition stays with the house rule, which may have had it first."""
    from skosqa.gate.house_rules.pages import HOUSE, pages_in

    pages = [page for folder in folders for page in pages_in(Path(folder))]
    first = [rule for rule in catalogue().values() if rule.edition == 1]
    taken = {HOUSE, SHAPES, *SHAPE_RULES, *(name for rule in first for name in (rule.id, *rule.aliases))}
    taken |= set(FAMILIES) - _LATER_FAMILIES
    for page in pages:
        if page.rule.id in taken:
            raise SkosqaError(f'{page.path}: the id "{page.rule.id}" is taken; choose another')
        taken.add(page.rule.id)
    return pages

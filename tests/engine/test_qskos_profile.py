"""The page for people who come from qSKOS says what the catalogue and the profile do."""

import re

from skosqa.engine.catalogue import catalogue
from skosqa.engine.selection import profile_named, resolve
from tests.support.paths import ROOT

PAGE = (ROOT / "docs" / "qskos.md").read_text("utf-8")


def rows(heading):
    table = PAGE.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    return [[re.findall("`(.+?)`", cell) for cell in row.split("|")[1:-1]] for row in re.findall(r"(?m)^\| `.*", table)]


def test_every_id_is_mapped_to_its_rules():
    ids = {alias for rule in catalogue().values() for alias in rule.aliases}
    assert {alias: set(rules) for [alias], rules, _ in rows("Checks")} == {i: resolve([i], catalogue()) for i in ids}


def test_every_option_that_the_profile_changes_is_listed():
    listed = {
        (rule, option.partition(" ")[0])
        for ids, _, [option] in rows("What the other profiles leave out")
        for rule in resolve(ids, catalogue())
    }
    assert listed == {(rule, name) for rule, options in profile_named("qskos")["rules"].items() for name in options}

"""The lists of words under rules/words."""

from functools import cache
from typing import Any

from skosqa.core.rule_files import RULES, rule_data


@cache
def listed(name: str, table: str) -> dict[str, tuple[str, ...]]:
    """One table of a TOML file, each value split into its words."""
    return {key: tuple(value.split()) for key, value in word_file(name).get(table, {}).items()}


@cache
def given_names() -> frozenset[str]:
    lines = (RULES / "words" / "given-names.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(name.casefold() for line in lines if not line.startswith("#") for name in line.split())


def word_file(name: str) -> dict[str, Any]:
    return rule_data(f"words/{name}")

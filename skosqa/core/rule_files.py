"""The installed `rules/` folder. importlib.resources would find it too, but is slow to import."""

import tomllib
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

RULES = Path(import_module("skosqa.rules").__path__[0])


@cache
def rule_data(name: str) -> dict[str, Any]:
    """A TOML file, by its path in the folder without the suffix. Do not change what it gives."""
    return tomllib.loads((RULES / f"{name}.toml").read_text(encoding="utf-8"))


def data_names(folder: str) -> list[str]:
    return [path.stem for path in sorted((RULES / folder).glob("*.toml"), key=lambda path: path.name)]

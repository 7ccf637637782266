"""The HTML report: one file that loads nothing. The overview is markup; scripts draw the rest from embedded data."""

from base64 import b64encode
from collections.abc import Mapping
from hashlib import sha256
from importlib.resources import files
from typing import Any, NamedTuple, TextIO

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from skosqa.core.version import VERSION
from skosqa.engine.report import Report
from skosqa.gate.audit import collector_paused
from skosqa.reporters.html import filters
from skosqa.reporters.html.charts import charts
from skosqa.reporters.html.commands import commands
from skosqa.reporters.html.data import embedded
from skosqa.reporters.html.overview import Overview

_STYLES = ("base", "overview", "findings", "fixes", "browser", "print")
# Joined into one script, so they share a scope; main.js starts the page.
_SCRIPTS = (
    *("elements", "words", "thesaurus", "hierarchy", "findings", "typed", "decisions", "address"),
    *("entry", "diagram", "change", "card", "cause-card"),
    *("findings-view", "tree", "browser-view", "decisions-view", "main"),
)
_POLICY = (
    "default-src 'none'; style-src {style}; script-src {script}; img-src data:; base-uri 'none'; form-action 'none'"
)


class Served(NamedTuple):
    """What `skosqa review` adds to the page."""

    scripts: tuple[str, ...]
    values: Mapping[str, Any]  # `served` in the templates


@collector_paused()
def write(report: Report, stream: TextIO, served: Served | None = None) -> None:
    environment, overview = templates(), Overview(report)
    environment.filters["message"] = lambda text: filters.message(overview.quotations.parts(text))
    page = environment.get_template("page.html.j2").generate(
        frame((*_STYLES, "review", "search"), (*_SCRIPTS, *served.scripts), True)
        if served
        else frame(_STYLES, _SCRIPTS),
        report=report,
        overview=overview,
        data=embedded(report, overview),
        commands=commands(report),
        charts=charts(report),
        served=served and served.values,
    )
    stream.writelines(page)


def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("skosqa.templates", "html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(filters.FILTERS)
    return environment


def frame(styles: tuple[str, ...], scripts: tuple[str, ...], has_server: bool = False) -> dict[str, str]:
    """What every page needs: its one style, its one script, and the policy that allows nothing else."""
    style, script = _joined("styles/{}.css", styles), _joined("scripts/{}.js", scripts)
    policy = _POLICY.format(style=_hash(style), script=_hash(script)) + "; connect-src 'self'" * has_server
    return {"version": VERSION, "style": style, "script": script, "policy": policy}


def _joined(pattern: str, names: tuple[str, ...]) -> Markup:
    folder = files("skosqa.templates") / "html"
    return Markup("\n".join(folder.joinpath(pattern.format(name)).read_text(encoding="utf-8") for name in names))


def _hash(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"

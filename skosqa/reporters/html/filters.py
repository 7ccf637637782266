"""The templates' filters, which turn the user's texts and the catalogue's Markdown into safe markup."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from markdown_it import MarkdownIt
from markupsafe import Markup, escape

from skosqa.core.plurals import counted
from skosqa.lexical.gazetteer import language_name
from skosqa.reporters.control_characters import visible
from skosqa.reporters.sentences import choices

# House rules bring their own pages, so raw HTML and images are off, and links lead only to the web.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).disable("image")
_MARKDOWN.validateLink = lambda url: url.lower().startswith(("http://", "https://"))  # type: ignore[method-assign]


def isolated(text: object) -> Markup:
    """A user's text, kept from reordering the words around it."""
    return Markup("<bdi>{}</bdi>").format(visible(str(text)))


def message(parts: list[str]) -> Markup:
    """A sentence with the labels that it quotes set apart."""
    return Markup().join(
        Markup("<q><bdi>{}</bdi></q>").format(part) if place % 2 else escape(part)
        for place, part in enumerate(map(visible, parts))
    )


def markdown(text: str) -> Markup:
    return Markup(_MARKDOWN.render(text))


def percent(share: float) -> str:
    """Never rounded to all or to none."""
    if 0 < share < 0.005:
        return "<1%"
    return f"{share if share == 1 else min(share, 0.99):.0%}"


def tag_in_words(tag: str) -> str:
    """The language in English; the tag itself if it is unknown."""
    language, _, variant = tag.partition("-")
    if (name := language_name(language)) == language:
        return tag or "No tag"
    return f"{name} ({variant.upper()})" if variant else name


FILTERS: dict[str, Callable[..., Any]] = {
    "isolated": isolated,
    "visible": visible,
    "markdown": markdown,
    "percent": percent,
    "choices": choices,
    "counted": counted,
    "number": "{:,}".format,
    "total": Counter.total,
}

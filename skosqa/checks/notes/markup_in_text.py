"""HTML and wiki markup in plain text."""

import html
import json
import re
from collections.abc import Iterator
from html.entities import html5

from skosqa.checks import Defect, Label, Pattern, Vocabulary, check, ns, quote
from skosqa.checks.phrases import role
from skosqa.checks.repairs import relabel
from skosqa.core.lazy_regex import lazy_regex

_BLOCKS = "p|br|div|ul|ol|li|h[1-6]|hr|blockquote"
_INLINE = "a|b|i|u|em|strong|span|font|small|code|cite|o:p"
# Exports lose the quotation marks round values, so anything may follow the first name.
_ATTRIBUTES = r"(?:\s+[\w:-]+\s*=[^<>]*|\s*/?)"


def _tag(names: str) -> re.Pattern[str]:
    return lazy_regex(rf"</?(?:{names}){_ATTRIBUTES}>", re.I)


_TAG = _tag(f"{_BLOCKS}|{_INLINE}|sub|sup|img|table|tr|td|th|ref|math")
_BREAKS = lazy_regex(rf"(?:{_tag(_BLOCKS).pattern}\s*)+", re.I)
_INLINE_TAG = _tag(_INLINE)
_LINK = lazy_regex(r"""<a\s[^<>]*?href\s*=\s*["']?([^"'\s<>]+)[^<>]*>([^<]*)</a>""", re.I)
_SHIFTED = lazy_regex(r"<(su[bp])>([\d+\-−]+)</su[bp]>", re.I)
_SHIFTS = {
    "sub": str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
    "sup": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
}
_ENTITY = lazy_regex(r"&(?:#\d{2,7};|#x[0-9A-Fa-f]{2,6};|(\w{2,8};))")
_WIKI_TEXT = lazy_regex(r"\[\[(?:[^\[\]|]+\|)?([^\W\d][^\[\]|]*)\]\]|'''([^']+)'''")
_WIKI = lazy_regex(rf"{_WIKI_TEXT.pattern}|\{{\{{\w[^{{}}]*\}}\}}")
_SIGNS = ("<", "&", "[[", "{", "'''")
_FEWEST_LINKING = 2
_VALUE_KEYS = ("value", "@value")
_SET_OFF_BY_JSON = ("label-punctuation", "label-whitespace", "language-mismatch", "misspelling")
_ADVICE = "Strip the markup. If your platform shows it as formatting, type the texts rdf:HTML or switch this rule off."
_JSON_ADVICE = "Other programs show the JSON as it is. Publish an export with plain texts."


@check("markup-in-text")
def markup_in_text(vocabulary: Vocabulary) -> Iterator[Defect]:
    for label in vocabulary.texts_with(_SIGNS, *ns.LABELS, *ns.NOTES):
        if label.datatype or label.resource in vocabulary.foreign:
            continue
        if (value := _json_value(label.text)) is not None:
            yield Defect(
                f"The {role(label.property)} {quote(value)} is wrapped in JSON: {quote(label.text)}",
                [label.resource],
                label,
                choices=[relabel(vocabulary, label, value)] if value.strip() else [],
                pattern=Pattern("texts are wrapped in JSON", "A platform wrote its own records as texts", _JSON_ADVICE),
                explains=[(rule, label.resource) for rule in _SET_OFF_BY_JSON],
            )
            continue
        # In a label, an entity is for garbled-text to report.
        if not (markup := _markup(label.text) or (label.property in ns.NOTES and _entity(label.text))):
            continue
        if label in vocabulary.view(_linking_notes):
            continue
        kind, stripped = "HTML" if markup[0] in "<&" else "wiki markup", _stripped(label.text)
        is_clean = stripped and not _markup(stripped)
        yield Defect(
            f"The {role(label.property)} {quote(label.text)} of {vocabulary.name(label.resource)} "
            f"holds {kind}: {quote(markup)}",
            [label.resource],
            label,
            fixes=[relabel(vocabulary, label, stripped)] if is_clean else [],
            pattern=Pattern(f"texts hold {kind}", "Texts were taken over with their formatting", _ADVICE, "Strip it"),
        )


def _linking_notes(vocabulary: Vocabulary) -> set[Label]:
    """Pasted text brings other markup along. Notes with links alone, time and again, were written so."""
    linked = ((note, _LINK.sub(r"\2", note.text)) for note in vocabulary.texts(*ns.NOTES) if "</a>" in note.text)
    notes = {note for note, rest in linked if not _markup(rest) and not _entity(rest) and "</a>" not in rest}
    return notes if len({note.resource for note in notes}) >= _FEWEST_LINKING else set()


def _json_value(text: str) -> str | None:
    try:
        record = json.loads(text)
    except (ValueError, RecursionError):
        return None
    values = (record.get(key) for key in _VALUE_KEYS) if isinstance(record, dict) else ()
    return next((value for value in values if isinstance(value, str)), None)


def _markup(text: str) -> str:
    """A lone tag of one letter may be a variable or a sign, as in "the mean <p>"."""
    tags = _TAG.findall(text)
    if len(tags) > 1 or (tags and (len(tags[0]) > len("<p>") or text.startswith(tags[0]))):
        return str(tags[0])
    return wiki[0] if (wiki := _WIKI.search(text)) else ""


def _entity(text: str) -> str:
    return next((found[0] for found in _ENTITY.finditer(text) if not found[1] or found[1] in html5), "")


def _stripped(text: str) -> str:
    """Addresses, paragraphs and exponents stay. What cannot be said in plain text is left as it is."""
    text = _LINK.sub(lambda a: a[2] if a[1] in a[2] or a[1].startswith("#") else f"{a[2].strip()} ({a[1]})", text)
    text = _SHIFTED.sub(lambda shifted: shifted[2].translate(_SHIFTS[shifted[1].lower()]), text)
    if "href" not in text:
        text = _BREAKS.sub("\n", _INLINE_TAG.sub("", text))
    text = _WIKI_TEXT.sub(lambda wiki: wiki[1] or wiki[2], text)
    text = _ENTITY.sub(lambda found: html.unescape(found[0]) if _entity(found[0]) else found[0], text)
    return "\n".join(filter(None, (re.sub(" +", " ", line.strip()) for line in text.split("\n"))))

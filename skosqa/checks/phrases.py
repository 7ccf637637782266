"""Phrases that messages share. All are bounded, however many things they speak of."""

from collections.abc import Callable, Iterable, Sequence

from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary, quote
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, Statement, local_name

_MOST_LISTED = 4
_MOST_STEPS = 8
_ROLES = {
    ns.PREF_LABEL: "preferred label",
    ns.ALT_LABEL: "alternative label",
    ns.HIDDEN_LABEL: "hidden label",
    ns.SCOPE_NOTE: "scope note",
    **{ns.SKOS + kind + "Note": kind + " note" for kind in ("history", "editorial", "change")},
}
_VERBS = {
    ns.BROADER: "has the broader concept",
    ns.NARROWER: "has the narrower concept",
    ns.RELATED: "has the related concept",
    ns.BROADER_TRANSITIVE: "is said to stand somewhere under",
    ns.NARROWER_TRANSITIVE: "is said to stand somewhere above",
    ns.TOP_CONCEPT_OF: "is a top concept of",
    ns.HAS_TOP_CONCEPT: "has the top concept",
    **{ns.SKOS + kind + "Match": f"has the {kind} match" for kind in ("exact", "close", "broad", "narrow", "related")},
}


def listing(items: Sequence[str], name: Callable[[str], str] = str, most: int = _MOST_LISTED) -> str:
    """a, b and c; of a long list, the first few and the number of the rest."""
    shown = [name(item) for item in items[:most]]
    if len(items) > most:
        shown[-1] = f"{len(items) - most + 1:,} more"
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


def either(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} or {last}" if others else last


def chain(vocabulary: Vocabulary, path: Sequence[Resource]) -> str:
    if len(path) <= _MOST_STEPS:
        return " → ".join(map(vocabulary.name, path))
    return f"{chain(vocabulary, path[:4])} → ({len(path) - 6:,} more) → {chain(vocabulary, path[-2:])}"


def role(predicate: str) -> str:
    """The property of a label or note, in a librarian's words."""
    return _ROLES.get(predicate) or local_name(predicate)


def tagged(label: Label) -> str:
    return quote(label.text) + (f" ({label.language})" if label.language else "")


def whose(vocabulary: Vocabulary, label: Label) -> str:
    """Says whose text it is, unless that would only repeat the text."""
    name = vocabulary.name(label.resource)
    return "" if name == quote(label.text) else f" of {name}"


def sentence(vocabulary: Vocabulary, link: Statement) -> str:
    """A statement with its ends named by their labels, as the title of a fix quotes it."""
    return _joined(vocabulary, link, local_name(link.predicate))


def clause(vocabulary: Vocabulary, link: Statement) -> str:
    """A relation in plain words, as a message tells it."""
    return _joined(vocabulary, link, _VERBS.get(link.predicate, "is linked to"))


def _joined(vocabulary: Vocabulary, link: Statement, verb: str) -> str:
    subject, _, value = link
    names = [vocabulary.name(subject), vocabulary.name(value) if isinstance(value, str) else quote(value.text)]
    if names[0] == names[1] and isinstance(value, str) and value != subject:
        names = [f"{names[0]} [{local_name(end)}]" for end in (subject, value)]
    return f"{names[0]} {verb} {names[1]}"


def within(vocabulary: Vocabulary, scheme: Resource) -> str:
    """Says where a share was counted, unless that is the whole vocabulary."""
    if len(vocabulary.live_by_scheme) < 2:
        return ""
    return " in its scheme" if scheme in vocabulary.schemes else " outside any scheme"


def following(share: float, habit: str) -> str:
    """An aside on how many follow a convention, never rounded up to all."""
    return f" ({min(round(share * 100), 99)}% of {habit})" if share >= 0.01 else ""

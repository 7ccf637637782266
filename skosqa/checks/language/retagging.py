"""What the language checks share: moving texts to other tags."""

from collections.abc import Mapping

from skosqa.checks import Label, Repair, Resource, Statement, Vocabulary, ns
from skosqa.checks.repairs import restate
from skosqa.lexical.language.tag_usage import Tagging
from skosqa.lexical.language.tags import is_valid_tag


def retag(
    vocabulary: Vocabulary, moves: Mapping[Label, str], title: str, texts: Mapping[Label, str] | None = None
) -> Repair:
    """Give each text its new tag, and its new wording if `texts` has one.

    A prefLabel whose place is taken becomes an altLabel; a repeat is dropped.
    """
    resources = {label.resource for label in moves if label.property == ns.PREF_LABEL}
    staying = (x for resource in resources for x in vocabulary.texts_of(resource, ns.PREF_LABEL) if x not in moves)
    preferred: dict[tuple[Resource, str], str] = {(x.resource, x.language): x.text for x in staying}
    dropped: list[Statement] = []
    replaced: list[tuple[Statement, Statement]] = []
    demotions = 0
    for old, tag in sorted(moves.items()):
        new = old._replace(text=(texts or {}).get(old, old.text), language=tag, datatype="")
        if old.property == ns.PREF_LABEL and preferred.setdefault((old.resource, tag), new.text) != new.text:
            new = new._replace(property=ns.ALT_LABEL)
            demotions += 1
        step = restate(vocabulary, old, new, title)
        dropped += step.drop
        replaced += step.replace
    if demotions:
        title += ", as an alternative label" + (" where there is a preferred one" if len(moves) > 1 else "")
    return Repair(title, drop=dropped, replace=replaced)


def tag_for(vocabulary: Vocabulary, language: str) -> str:
    """The language's tag as this vocabulary writes it: en-gb where that is what it uses."""
    tag = vocabulary.view(Tagging).tags.get(language, language)
    return tag if tag == language or is_valid_tag(tag) else language

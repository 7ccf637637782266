"""A rare regional variant of the tag that the rest of the vocabulary uses."""

from collections import Counter
from collections.abc import Iterator

from skosqa.checks import Blank, Defect, Label, Pattern, Resource, Vocabulary, check, ns, quote
from skosqa.checks.language.retagging import retag
from skosqa.checks.phrases import role, whose
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.plurals import counted
from skosqa.lexical.language.tags import is_valid_tag
from skosqa.model.labels import primary_language

_TEXTS = (*ns.LABELS, *ns.NOTES, *ns.TITLES, ns.DCTERMS + "description", ns.DC + "description")
# A script, a variant or a private part says something that the usual tag does not.
_WITH_REGION_AT_MOST = lazy_regex(r"[a-z]{2,3}(-[a-z]{2}|-\d{3})?")
# The usual tag is on at least this many texts for each one under the stray tag.
_RARE = 8
_FEWEST_IN_CAUSE = 3


@check("stray-language-tag")
def stray_language_tag(vocabulary: Vocabulary) -> Iterator[Defect]:
    counts = sum((vocabulary.table(predicate).language_counts for predicate in _TEXTS), Counter[str]())
    usual_tags: dict[str, str] = {}
    for tag in sorted(filter(_WITH_REGION_AT_MOST.fullmatch, counts), key=lambda tag: (-counts[tag], tag)):
        usual = usual_tags.setdefault(primary_language(tag), tag)
        if counts[tag] * _RARE > counts[usual] or not (is_valid_tag(tag) and is_valid_tag(usual)):
            continue
        pattern = Pattern(
            f"resources have text tagged {tag} where the rest have {usual}",
            fix=f"Change the tag {tag} to {usual}",
            fewest=_FEWEST_IN_CAUSE,
        )
        for resource, texts in _strays(vocabulary, tag).items():
            first = texts[0]
            yield Defect(
                f"The {role(first.property)} {quote(first.text)}{whose(vocabulary, first)} is tagged {tag}, "
                f"but the vocabulary uses {usual} ({counted(counts[usual], 'text')} against {counts[tag]:,})",
                resources=[resource],
                label=first,
                blanks=[Blank("tag", [text.statement() for text in texts])],
                fixes=[retag(vocabulary, dict.fromkeys(texts, usual), f"Change the tag to {usual}")],
                minor=first.property not in ns.LABELS,
                pattern=pattern,
            )


def _strays(vocabulary: Vocabulary, tag: str) -> dict[Resource, list[Label]]:
    """The texts under this tag by resource; none if the tag mostly marks regional forms."""
    texts = sorted(
        (x for x in vocabulary.texts(*_TEXTS) if x.language == tag and x.resource not in vocabulary.foreign),
        key=lambda text: (_TEXTS.index(text.property), text),
    )
    regional = {text.resource for text in texts if _is_regional_form(vocabulary, text)}
    strays: dict[Resource, list[Label]] = {}
    for text in texts:
        if text.resource not in regional and text.text.strip():
            strays.setdefault(text.resource, []).append(text)
    if len(regional) > len(strays):
        return {}
    # A scheme may have a tag of its own.
    named = {resource for resource, found in strays.items() if found[0].property == ns.PREF_LABEL}
    for scheme, concepts in vocabulary.live_by_scheme.items():
        if scheme and 2 * len(concepts & named) > len(concepts) > 1:
            for resource in (scheme, *concepts):
                strays.pop(resource, None)
    return strays


def _is_regional_form(vocabulary: Vocabulary, text: Label) -> bool:
    """Whether it stands beside another form of its language, as "trucks"@en-US does beside "lorries"@en."""
    language = primary_language(text.language)
    is_entry_term = text.property in ns.LABELS[1:]
    if is_entry_term and text.language == language:
        return False
    others = vocabulary.texts_of(text.resource, ns.PREF_LABEL if is_entry_term else text.property)
    return any(x.language != text.language and primary_language(x.language) == language for x in others)

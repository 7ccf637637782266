"""Several preferred labels in one language."""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from operator import attrgetter
from urllib.parse import unquote

from skosqa.checks import Blank, Defect, Label, Pattern, Repair, Resource, Vocabulary, check, listing, ns, quote
from skosqa.checks.integrity.classes import noun
from skosqa.checks.repairs import restate
from skosqa.lexical.keys import plain
from skosqa.rdf.terms import local_name

_MOST_ALTERNATIVES = 4
_SHARED_IRI = "it also has several notations or places, so two concepts may have been given one IRI"
# Nobody gives one concept so many names.
_FEWEST_COLLAPSED = 10
_OF_TWO = ("top-concept-has-broader", "multiple-notations")
_OF_MANY = (*_OF_TWO, "hierarchy-cycle", "redundant-broader", "label-type-clash", "missing-language-tag")


@check("multiple-pref-labels")
def multiple_pref_labels(vocabulary: Vocabulary) -> Iterator[Defect]:
    table = vocabulary.table(ns.PREF_LABEL)
    if len(set(table.subjects)) == len(table):
        return
    counts = Counter(map(attrgetter("resource", "language"), vocabulary.texts(ns.PREF_LABEL)))
    for resource, language in (slot for slot, count in counts.items() if count > 1):
        labels = [label for label in vocabulary.texts_of(resource, ns.PREF_LABEL) if label.language == language]
        # The likeliest descriptor is the one that is not blank and not also entered as a non-preferred term.
        labels.sort(key=lambda x: (not x.text.strip(), vocabulary.says(x._replace(property=ns.ALT_LABEL).statement())))
        where = f"in {language}" if language else "without a language tag"
        names = listing([x.text for x in labels], quote)
        message = f"One {noun(vocabulary, resource)} has {len(labels):,} preferred labels {where}: {names}"
        if len(labels) >= _FEWEST_COLLAPSED and _has_many_places(vocabulary, resource, len(labels)):
            evidence = ["many concepts seem to have been given this one IRI; give each its own, and export again"]
            related = [resource, *vocabulary.related[resource]] if resource in vocabulary.related else []
            explains = [*product(_OF_MANY, [resource]), *product(["relation-clash"], related)]
            yield Defect(message, [resource], labels[1], evidence=evidence, explains=explains)
            continue
        kept = _descriptor(vocabulary, labels)
        ranked = sorted(labels, key=lambda label: label != kept)[:_MOST_ALTERNATIVES]
        repairs = [_prefer(vocabulary, label, labels) for label in ranked]
        is_two = not kept and _seems_two_concepts(vocabulary, resource)
        yield Defect(
            message,
            [resource],
            label=labels[1],
            blanks=[Blank("tag", [label.statement()]) for label in labels[:2]],
            fixes=repairs if kept else (),
            choices=() if kept else repairs,
            evidence=[_SHARED_IRI] if is_two else (),
            explains=[(rule, resource) for rule in _OF_TWO] if is_two else (),
            pattern=Pattern(
                f"resources have several preferred labels {where}",
                advice="See whether synonyms, or translations without their own tag, were exported as preferred.",
            ),
        )


def _descriptor(vocabulary: Vocabulary, labels: list[Label]) -> Label | None:
    """The label that the evidence says is the preferred one."""
    resource, language = labels[0].resource, labels[0].language
    entry_terms = {
        x.text for x in vocabulary.texts_of(resource, ns.ALT_LABEL, ns.HIDDEN_LABEL) if x.language == language
    }
    left = [label for label in labels if label.text.strip() and label.text not in entry_terms]
    if len({tuple(label.text.split()) for label in left}) == 1:
        return min(left, key=lambda label: (label.text.split(" ") != label.text.split(), len(label.text)))
    # One of them may be the translation that the concept lacks.
    counts, present = vocabulary.language_counts, {x.language for x in vocabulary.texts_of(resource, ns.PREF_LABEL)}
    lacks_language = any(2 * count > counts[language] and tag not in present for tag, count in counts.items())
    if not language or lacks_language or _seems_two_concepts(vocabulary, resource):
        return None
    name = _letters(unquote(local_name(resource)))
    spelt = [
        label for label in left if 2 * len(_letters(label.text)) > len(name) and name.endswith(_letters(label.text))
    ]
    return spelt[0] if len(spelt) == 1 else None


def _letters(text: str) -> str:
    """An IRI has no accents or punctuation, so it cannot tell which of two spellings is right."""
    return "".join(filter(str.isalnum, plain(text)))


def _seems_two_concepts(vocabulary: Vocabulary, resource: Resource) -> bool:
    codes = Counter(code.datatype for code in vocabulary.texts_of(resource, ns.NOTATION))
    return max(codes.values(), default=0) > 1 or (
        resource in vocabulary.membership.tops and resource in vocabulary.parents
    )


def _has_many_places(vocabulary: Vocabulary, resource: Resource, labels: int) -> bool:
    """Translations that lost their tags are many too, but their concept has one place and one notation."""
    places = max(len(vocabulary.parents.get(resource, ())), len(vocabulary.texts_of(resource, ns.NOTATION)))
    return places >= min(labels, _FEWEST_COLLAPSED) // 2


def _prefer(vocabulary: Vocabulary, kept: Label, labels: list[Label]) -> Repair:
    # What is blank, or differs only in white space, is no use as an entry term.
    spare = [x for x in labels if x != kept and x.text.split() in ([], kept.text.split())]
    others = [x for x in labels if x != kept and x not in spare]
    demotions = [restate(vocabulary, x, x._replace(property=ns.ALT_LABEL), "") for x in others]
    rest = "make the rest alternative labels" if others else "drop the rest"
    return Repair(
        f"Keep {quote(kept.text)}; {rest}",
        drop=[*(x.statement() for x in spare), *(statement for demotion in demotions for statement in demotion.drop)],
        replace=[pair for demotion in demotions for pair in demotion.replace],
    )

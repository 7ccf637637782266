"""Preferred label shared by several concepts."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from skosqa.checks import Defect, Label, Pattern, Repair, Resource, Vocabulary, check, listing, ns, quote
from skosqa.checks.labels.qualifiers import (
    are_in_line,
    are_siblings,
    as_captions,
    is_well_qualified,
    qualified,
    share_a_branch,
    whereabouts,
)
from skosqa.checks.labels.sameness import Sameness
from skosqa.checks.merging import by_seniority, merge
from skosqa.checks.phrases import tagged
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.conventions.own_lists import OwnLists
from skosqa.model.labels import normalise, primary_language
from skosqa.model.membership import sharing

# A label that more concepts have is a placeholder, and no homograph.
_MOST_HOMOGRAPHS = 8
_MOST_SYNONYMS = 3
_FEW_SHARED = 20
_COARSE_SHARE = 0.02
# Longer words and phrases seldom have two meanings: they are one concept filed in two places.
_LONGEST_HOMOGRAPH = 8  # letters
_DOWN_A_CHAIN = Pattern(
    "preferred labels are shared by a concept and one below it",
    advice="Name the narrower concept more exactly, or merge the two. If this is a classification, "
    "put captions = true under [conventions] in skosqa.toml.",
)
_CODED = Pattern(
    "preferred labels are shared by entries with different codes",
    "The labels of a code list leave out what its codes tell apart",
    "Add to each label what its code stands for, or always show the code with the label.",
    fewest=5,
)
_COARSE = Pattern(
    "preferred labels are shared by several concepts",
    "The labels are less exact than the concepts, as when a translation has one word for two terms",
    "Go through them as one list: name each concept more exactly, and merge those that mean the same.",
)
_LISTED_TWICE = Pattern(
    "preferred labels are shared by concepts that owl:sameAs joins",
    "One list repeats entries of another",
    "Nothing is lost. To show each entry once, keep one concept under both headings.",
    fewest=2,
)
_SHORTEST_NESTED_CODE = 3
_FEWEST_IN_BOTH = 3
_VERSION = lazy_regex(r"(?<=.)[\W_]+(?:(?:versi|edi[tcz]|revis|ausgabe|fassung).*|(?:v|rev|ed)\.? ?\d[\d.]*)$", re.I)


@check("duplicate-pref-label")
def duplicate_pref_label(vocabulary: Vocabulary) -> Iterator[Defect]:
    for labels in vocabulary.preferred.values():
        if len(labels) > 1:
            holders = {label.resource: label for label in labels}
            if concepts := sharing(holders, vocabulary.membership.narrowest):
                yield _defect(vocabulary, [holders[concept] for concept in concepts])


def _defect(vocabulary: Vocabulary, twins: list[Label]) -> Defect:
    concepts = [label.resource for label in twins]
    places = listing(concepts, lambda concept: whereabouts(vocabulary, concept))
    defect = Defect(
        f"{tagged(twins[0])} is the preferred label of {len(concepts):,} concepts: {places}",
        concepts,
        label=twins[0],
        minor=_are_classified(vocabulary, concepts),
    )
    if own_lists := vocabulary.view(OwnLists).of(concepts):
        defect.convention = own_lists
        return defect
    names = _other_names(vocabulary, twins)
    apart = [tag for tag, texts in names.items() if _are_distinct(texts)]
    if captions := as_captions(vocabulary, concepts):
        # Two classes that the main language names apart do not repeat a caption: their translations collide.
        is_collision = vocabulary.main_language in apart and not are_in_line(vocabulary, *concepts[:2])
        if not (siblings := _siblings(vocabulary, concepts)) and not is_collision:
            defect.convention = captions
            return defect
        if siblings and len(concepts) > 2:
            defect.evidence = [f"{listing(siblings, lambda c: whereabouts(vocabulary, c))} stand side by side"]
    if apart and (2 * len(apart) >= len(names) or vocabulary.main_language in apart):
        _as_translation(vocabulary, defect, twins, apart[0], names[apart[0]])
    else:
        _suggest(vocabulary, defect, twins, is_translated_alike=bool(names), is_named_apart=bool(apart))
        if names:
            defect.pattern = Pattern(
                "preferred labels, each in another language, are shared",
                f"{vocabulary.name(concepts[0])} may be entered more than once, as {places}",
                fix=defect.fixes[0].title if defect.fixes else "",
                fewest=2,
            )
        else:
            defect.pattern = _pattern(vocabulary, concepts, is_mended=bool(defect.fixes))
    if _are_versions(vocabulary, concepts):
        defect.message += ". Their codes show versions of one thing: name the version in the label"
        defect.minor, defect.fixes, defect.choices = True, (), ()
    elif _is_listed_twice(vocabulary, concepts):
        defect.minor, defect.pattern = True, _LISTED_TWICE
    return defect


def _pattern(vocabulary: Vocabulary, concepts: Sequence[Resource], is_mended: bool) -> Pattern | None:
    if len(concepts) == 2 and are_in_line(vocabulary, *concepts):
        return _DOWN_A_CHAIN
    parents = sorted({vocabulary.parents[concept][0] for concept in concepts if concept in vocabulary.parents})
    is_flat = not parents and not any(concept in vocabulary.children for concept in concepts)
    if is_flat and vocabulary.view(Sameness).have_own_codes(*concepts[:2]):
        return _CODED
    if vocabulary.view(_is_coarse) and not is_mended:
        return _COARSE
    if len(parents) < len(concepts):
        return None
    return Pattern(
        "preferred labels stand under each",
        f"The lists under {listing(parents, vocabulary.name)} overlap",
        "If they mean the same, keep one concept under both. If the lists must stay apart, make each a scheme.",
        fewest=_FEWEST_IN_BOTH,
    )


def _is_listed_twice(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> bool:
    """One thing in two branches, which owl:sameAs says it is: whichever the indexer picks is right."""
    first, *others = concepts
    return all(
        (vocabulary.between(first, other, ns.SAME_AS) or vocabulary.between(other, first, ns.SAME_AS))
        and not are_siblings(vocabulary, first, other)
        for other in others
    )


def _are_versions(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> bool:
    """Whether their notations differ, and only in a version."""
    codes = [code.text for concept in concepts for code in vocabulary.texts_of(concept, ns.NOTATION)[:1]]
    return len(set(codes)) == len(concepts) and len({_VERSION.sub("", code) for code in codes}) == 1


def _siblings(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> list[Resource]:
    """Two of the concepts that stand side by side in one scheme, if any do."""
    families: dict[tuple[Resource, Resource], list[Resource]] = {}
    for concept in concepts:
        for scheme in vocabulary.membership.narrowest(concept):
            for parent in vocabulary.parents.get(concept, ("",)):
                families.setdefault((scheme, parent), []).append(concept)
    pairs = (pair for family in families.values() for pair in pairwise(family))
    return next((list(p) for p in pairs if are_siblings(vocabulary, *p) and not _are_coded_apart(vocabulary, p)), [])


def _are_coded_apart(vocabulary: Vocabulary, pair: Sequence[Resource]) -> bool:
    """Notations may show a level that the hierarchy omits: 31.22 is under 31.2, and 31.12 is in another group."""
    codes = sorted((x.text for concept in pair for x in vocabulary.texts_of(concept, ns.NOTATION)[:1]), key=len)
    if len(codes) < 2 or codes[0] == codes[1] or len(codes[0]) < _SHORTEST_NESTED_CODE:
        return False
    short, long = codes
    return long.startswith(short) or (len(short) == len(long) and short[-1] == long[-1])


def _are_classified(vocabulary: Vocabulary, concepts: Sequence[Resource]) -> bool:
    """Whether each has a notation and a place of its own."""
    codes = {tuple(code.text for code in vocabulary.texts_of(concept, ns.NOTATION)) for concept in concepts}
    places = {tuple(vocabulary.parents.get(concept, ())) for concept in concepts}
    return () not in codes and len(codes) == len(places) == len(concepts)


def _other_names(vocabulary: Vocabulary, twins: list[Label]) -> dict[str, list[str]]:
    """Their preferred labels in each other language that names them all, the main language and English first."""
    if len(vocabulary.language_counts) == 1:
        return {}
    names = [{x.language: x.text for x in vocabulary.texts_of(twin.resource, ns.PREF_LABEL)} for twin in twins]
    languages = set(names[0]).intersection(*names) - {twins[0].language}
    own = primary_language(twins[0].language)
    ordered = sorted(languages, key=lambda tag: (tag != vocabulary.main_language, primary_language(tag) != "en", tag))
    others = {tag: [texts[tag] for texts in names] for tag in ordered}
    # That a regional variant agrees is no second witness.
    return {tag: texts for tag, texts in others.items() if primary_language(tag) != own or _are_distinct(texts)}


def _are_distinct(texts: Sequence[str]) -> bool:
    return len(set(map(normalise, texts))) > 1


def _as_translation(vocabulary: Vocabulary, defect: Defect, twins: list[Label], tag: str, names: list[str]) -> None:
    """Only someone who knows the language can say which label is wrong, or whether it has just the one word."""
    language, distinct = twins[0].language or "no language", list(dict.fromkeys(names))
    defect.message += f". In {tag or 'untagged labels'} they are {listing(distinct, quote)}: check the translation"
    defect.choices = [*_synonyms(vocabulary, twins), *_qualifiers(vocabulary, twins)]
    defect.pattern = Pattern(
        f"preferred labels ({language}) are shared by concepts that another language tells apart",
        "A translation gives different concepts one name",
        "Have each label translated more exactly. Add a qualifier only where the language has one word for both.",
    )


def _suggest(
    vocabulary: Vocabulary, defect: Defect, twins: list[Label], is_translated_alike: bool, is_named_apart: bool
) -> None:
    """Homographs get qualifiers, and a double entry is merged. Where it could be either, a person chooses."""
    sameness, concepts = vocabulary.view(Sameness), defect.resources
    qualifiers, merges = list(_qualifiers(vocabulary, twins)), []
    if len(twins) == 2:
        merges = [merge(vocabulary, *by_seniority(vocabulary, concepts))]
    # In a flat list an equal label alone is as likely pasted from the line above.
    is_telling = any(concept in vocabulary.parents for concept in concepts) and not vocabulary.view(_is_coarse)
    is_borne_out = is_telling or is_translated_alike or sameness.notes(concepts[0]) & sameness.notes(concepts[1])
    if merges and is_borne_out and not is_named_apart and sameness.may_merge(*concepts):
        defect.fixes, defect.choices = merges, qualifiers
    elif qualifiers and not is_translated_alike and _are_homographs(vocabulary, twins):
        defect.fixes, defect.choices = qualifiers, merges
    else:
        defect.choices = qualifiers + merges


def _is_coarse(vocabulary: Vocabulary) -> bool:
    """So many labels are shared that they must be a translation with one word for fog and mist, not slips."""
    shared = sum(len(labels) > 1 for labels in vocabulary.preferred.values())
    return shared > max(_FEW_SHARED, _COARSE_SHARE * len(vocabulary.preferred))


def _are_homographs(vocabulary: Vocabulary, twins: list[Label]) -> bool:
    notes = vocabulary.view(Sameness).notes
    if len(twins[0].text.strip()) > _LONGEST_HOMOGRAPH and not all(notes(label.resource) for label in twins):
        return False
    return all(is_well_qualified(vocabulary, label) for label in twins) and not any(
        are_in_line(vocabulary, first, second)
        or share_a_branch(vocabulary, first, second)
        or notes(first) & notes(second)
        for first, second in combinations((label.resource for label in twins), 2)
    )


def _qualifiers(vocabulary: Vocabulary, twins: list[Label]) -> Iterator[Repair]:
    if len(twins) > _MOST_HOMOGRAPHS:
        return
    texts = {label: text for label in twins if (text := qualified(vocabulary, label))}
    if len(set(texts.values())) == len(texts) >= len(twins) - 1:
        moves = [(label.statement(), label._replace(text=text).statement()) for label, text in texts.items()]
        yield Repair(f"Change to {listing(list(texts.values()), quote)}", replace=moves, particular=True)


def _synonyms(vocabulary: Vocabulary, twins: list[Label]) -> Iterator[Repair]:
    """An entry term of one of two concepts may be the better translation."""
    for label in twins if len(twins) == 2 else ():
        terms = (x for x in vocabulary.texts_of(label.resource, ns.ALT_LABEL) if x.language == label.language)
        for term in [x for x in terms if x.text.strip() and x.key() not in vocabulary.preferred][:_MOST_SYNONYMS]:
            yield Repair(
                f"Prefer {quote(term.text)} for {vocabulary.name(label.resource)}",
                drop=[label.statement()],
                replace=[(term.statement(), term._replace(property=ns.PREF_LABEL).statement())],
                particular=True,
            )

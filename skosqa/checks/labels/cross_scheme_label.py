"""One label preferred in several schemes, by concepts that nothing joins."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from skosqa.checks import Defect, Label, Pattern, Repair, Resource, Statement, Vocabulary, check, listing, ns, quote
from skosqa.checks.labels.meanings import IN_LIKE_LISTS, IN_MIXED_LIST, LIKELY, Meaning, Rating, meanings_of
from skosqa.checks.labels.qualifiers import as_captions, share_a_list
from skosqa.checks.labels.sameness import Sameness
from skosqa.checks.merging import by_seniority, merge
from skosqa.core.plurals import counted
from skosqa.findings.finding import Convention
from skosqa.lexical.headings import name_keys
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.likeness.label_index import LabelIndex, LabelList
from skosqa.model.conventions.code_labels import CodeLabels, is_code
from skosqa.model.identities import Identities
from skosqa.model.membership import NO_SCHEME
from skosqa.rdf.terms import local_name

_LIKELY_EXACT = 0.7
# Bounds the fix where very many concepts have one label.
_MOST_MAPPED = 12


@check("cross-scheme-label")
def cross_scheme_label(vocabulary: Vocabulary, max_listed: int) -> Iterator[Defect]:
    if len(vocabulary.live_by_scheme.keys() - {NO_SCHEME}) < 2:
        return
    narrowest, codes = vocabulary.membership.narrowest, vocabulary.view(CodeLabels)
    by_schemes: dict[frozenset[tuple[Resource, ...]], list[list[Label]]] = {}
    for listed in vocabulary.view(LabelIndex).lists:
        for labels in _shared_labels(vocabulary, listed):
            if convention := next(filter(None, map(codes.of, labels)), None):
                yield Defect(f"{quote(labels[0].text)} is a code in several lists", convention=convention)
                labels = [label for label in labels if not codes.of(label)]
            if len(memberships := frozenset(narrowest(label.resource) for label in labels)) > 1:
                by_schemes.setdefault(memberships, []).append(labels)
    meanings: list[Meaning] = []
    overlapping: dict[Resource, set[Resource]] = {}
    for memberships, groups in by_schemes.items():
        schemes = sorted({scheme for membership in memberships for scheme in membership})
        if len(groups) > max_listed and (overlap := _overlap(vocabulary, schemes, groups, max_listed)):
            for scheme in schemes:
                overlapping.setdefault(scheme, set()).update(schemes)
            yield overlap
        else:
            meanings += (meaning for labels in groups for meaning in meanings_of(vocabulary, labels))
    for meaning in _without_repeats(meanings):
        covered = overlapping.get(meaning.uses[0].schemes[0], set())
        rated = zip(meaning.uses[1:], meaning.ratings, strict=True)
        if news := [rating for use, rating in rated if not covered.issuperset(use.schemes)]:
            yield _defect(vocabulary, meaning, max(news, key=lambda rating: rating.confidence))


def _shared_labels(vocabulary: Vocabulary, listed: LabelList) -> Iterator[list[Label]]:
    """Labels that are the same but for case, accents, punctuation, inversion and qualifiers, and not of one scheme."""
    places = {place for block in listed.blocks for place in block}
    places.update(place for place, labels in enumerate(listed.labels) if len(labels) > 1)
    ordered = sorted(places)
    by_name: dict[str, list[Label]] = {}
    for place, name in zip(ordered, name_keys([listed.texts[place] for place in ordered]), strict=True):
        by_name.setdefault(name, []).extend(listed.labels[place])
    narrowest = vocabulary.membership.narrowest
    homeless = vocabulary.live_by_scheme.get(NO_SCHEME, set())
    for name, labels in by_name.items():
        if name and len(labels) > 1:
            labels = [x for x in labels if x.resource not in homeless and not vocabulary.accepts(x.text)]
            if len({narrowest(label.resource) for label in labels}) > 1:
                yield labels


def _without_repeats(meanings: list[Meaning]) -> Iterator[Meaning]:
    """Leaves out the meanings whose concepts all stand together in another one, found in another language."""
    group_of: dict[Resource, int] = {}
    seen: set[frozenset[Resource]] = set()
    for number, meaning in enumerate(sorted(meanings, key=lambda m: (m.best.confidence < LIKELY, -len(m.uses)))):
        groups = {group_of.setdefault(use.label.resource, number) for use in meaning.uses}
        concepts = frozenset(use.label.resource for use in meaning.uses)
        if (number in groups or len(groups) > 1) and concepts not in seen:
            seen.add(concepts)
            yield meaning


def _defect(vocabulary: Vocabulary, meaning: Meaning, rating: Rating) -> Defect:
    first = meaning.uses[0].label
    variants = list(dict.fromkeys(use.label.text for use in meaning.uses if use.label.text != first.text))
    also = f" (also as {listing(variants, quote)})" if variants else ""
    schemes = listing(sorted({use.schemes[0] for use in meaning.uses}), vocabulary.name)
    # Ships, clubs and hotels are named after places and people all the time.
    is_doubtful = meaning.uses[0].kind is Kind.names and rating.confidence <= IN_MIXED_LIST
    fixes, choices = _suggestions(vocabulary, meaning, is_doubtful)
    is_uniform = len({use.kind for use in meaning.uses}) == 1
    return Defect(
        f"{quote(first.text)}{also} is preferred in {schemes}, and no mapping joins the concepts",
        resources=[use.label.resource for use in meaning.uses],
        label=first,
        confidence=rating.confidence,
        evidence=rating.evidence,
        minor=is_doubtful,
        fixes=fixes,
        choices=choices,
        convention=_captions(vocabulary, [use.label for use in meaning.uses]),
        pattern=Pattern(
            "preferred labels are shared by concepts that no mapping joins",
            f"{schemes} overlap",
            fix="Join the concepts as suggested for each" if is_uniform else "",
        ),
    )


def _captions(vocabulary: Vocabulary, labels: list[Label]) -> Convention | None:
    """A caption is read with the one above it: "Other" under "Fruit" is not "Other" under "Fuels"."""
    headings = [
        {plain(vocabulary.caption(parent, label.language)) for parent in vocabulary.parents.get(label.resource, ())}
        for label in labels
    ]
    if not all(headings) or sum(map(len, headings)) > len(set().union(*headings)):
        return None
    return as_captions(vocabulary, (label.resource for label in labels))


def _suggestions(vocabulary: Vocabulary, meaning: Meaning, is_doubtful: bool) -> tuple[list[Repair], list[Repair]]:
    """The fixes, and the choices."""
    concepts = list(dict.fromkeys(use.label.resource for use in meaning.uses))
    if len(concepts) > _MOST_MAPPED:
        return [], []
    is_exact = all(rating.confidence >= _LIKELY_EXACT for rating in meaning.ratings)
    mappings = [ns.EXACT_MATCH, ns.CLOSE_MATCH] if is_exact else [ns.CLOSE_MATCH, ns.EXACT_MATCH]
    if any(vocabulary.view(Identities).are_unlike(*pair) for pair in combinations(concepts, 2)):
        mappings = [ns.CLOSE_MATCH]
    fixes = [_map(vocabulary, mapping, concepts) for mapping in mappings]
    is_supported = not is_doubtful and all(rating.is_borne_out for rating in meaning.ratings)
    # Two codes or acronyms are often equal by chance.
    is_supported = is_supported and not all(is_code(use.label.text) for use in meaning.uses)
    if len(concepts) == 2 and meaning.best.confidence >= LIKELY:
        kept, retired = by_seniority(vocabulary, concepts)
        # Under one umbrella scheme a mapping is out of place (mapping-within-scheme).
        is_best = is_exact and vocabulary.membership.together(kept, retired)
        fixes.insert(0 if is_best else len(fixes), merge(vocabulary, kept, retired))
        is_supported = is_supported and (not is_best or vocabulary.view(Sameness).may_merge(kept, retired))
    return (fixes, []) if is_supported else ([], fixes)


def _map(vocabulary: Vocabulary, mapping: str, concepts: Sequence[Resource]) -> Repair:
    """An exact match carries over to the others; a close match must be stated for each pair."""
    pairs = combinations(concepts, 2) if mapping == ns.CLOSE_MATCH else ((concepts[0], c) for c in concepts[1:])
    links = [Statement(a, mapping, b) for a, b in pairs if not share_a_list(vocabulary, a, b)]
    return Repair(f"Join them with skos:{local_name(mapping)}", add=links)


def _overlap(
    vocabulary: Vocabulary, schemes: Sequence[Resource], groups: list[list[Label]], most: int
) -> Defect | None:
    """Lists of one kind that overlap wholesale call for one decision, not for thousands."""
    kind, *other_kinds = {vocabulary.view(Kinds).by_scheme[scheme] for scheme in schemes}
    if other_kinds:
        return None
    are_linked, narrowest = vocabulary.view(Sameness).are_linked, vocabulary.membership.narrowest
    texts: dict[Resource, str] = {}
    for first, *others in groups:
        home = narrowest(first.resource)
        for other in others:
            if narrowest(other.resource) != home and not are_linked(first.resource, other.resource):
                texts.setdefault(first.resource, first.text)
                break
    if len(texts) <= most:
        return None
    examples = listing(list(texts.values())[:: max(1, len(texts) // 3)][:3], quote)
    return Defect(
        f"{listing(schemes, vocabulary.name)} share {counted(len(texts), 'preferred label')}, such as {examples}, "
        "and no mapping joins the concepts. "
        f"To list and map each, put cross-scheme-label.max-listed = {len(groups)} under [rules] in skosqa.toml",
        resources=schemes,
        at=None if schemes[0] in vocabulary.described else groups[0][0].statement(),
        confidence=IN_LIKE_LISTS[kind],
        evidence=[f"the schemes list {kind}"],
    )

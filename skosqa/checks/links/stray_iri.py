"""IRI that is well-formed, but not the one that was meant."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from skosqa.checks import Blank, Defect, Pattern, Repair, Resource, Statement, Vocabulary, check, listing, ns, quote
from skosqa.checks.input.invalid_iri import by_local_name, is_well_formed
from skosqa.checks.input.mistyped_namespace import mistyped
from skosqa.checks.input.terms import split, symptoms
from skosqa.checks.links.addresses import addresses_in, splitting, with_protocol
from skosqa.checks.links.sibling_namespaces import mistyped_hosts, own_namespaces, strays_abroad, strays_at_home
from skosqa.core.lazy_regex import lazy_regex
from skosqa.rdf.known_namespaces import loose
from skosqa.rdf.relative_iris import as_written, is_relative
from skosqa.rdf.terms import Literal, is_blank, is_web, local_name, rename

# A plain address has a host, one colon, and no comma or semicolon at its end. `_by_itself` finds no slip in it.
_NOT_PLAIN = lazy_regex(r"\n(?!https?://[\w-]++\.[^:\n]++(?<![,;])\n)")
_MAY_HAVE_UUID = lazy_regex(r"-[0-9a-f]{11,13}\n")
_HOST = lazy_regex(r"(?:www\.[\w.-]+|[\w.-]+\.(?:org|com|net|edu|gov|info|eu)(?=/))")
_UUID_LIKE = lazy_regex(r"(?<=[/#:])[0-9a-f]{7,9}(?:-[0-9a-f]{3,5}){3}-[0-9a-f]{11,13}$")
_UUID_LENGTH = 36
_STATED_NAMESPACE = ("http://purl.org/vocab/vann/preferredNamespaceUri", "http://rdfs.org/ns/void#uriSpace")
# What the rules make of a concept that has come apart into two IRIs.
_SYMPTOMS = (
    *("dangling-reference", "orphan-concept", "disconnected-cluster", "missing-reciprocal", "unmarked-top-concept"),
    *("missing-pref-label", "untyped-concept", "concept-without-scheme", "undeclared-scheme"),
)
_UNDER_A_SCHEME = ("top-concept-has-broader", "unmarked-top-concept", "disconnected-cluster")
_MOST_UNCITED = 5
_FEWEST_FOR_A_CAUSE = 3


class _Slip(NamedTuple):
    fault: str  # to follow the IRI
    common: str  # the same, to follow a number of IRIs
    meant: tuple[Resource, ...] = ()  # several if it holds several addresses
    certain: bool = True


@check("stray-iri")
def stray_iri(vocabulary: Vocabulary) -> Iterator[Defect]:
    slips: dict[Resource, _Slip] = {}
    parents = dict(_schemes_as_parents(vocabulary))
    yield from parents.values()
    for iri, slip in _slips(vocabulary):
        if iri not in parents and is_well_formed(iri) and split(iri)[0] not in vocabulary.view(mistyped):
            slips.setdefault(iri, slip)
    for iri, uses in vocabulary.store.mentions(set(slips)).items():
        yield _defect(vocabulary, iri, slips[iri], uses)
    yield from _stated_namespaces(vocabulary)


def _schemes_as_parents(vocabulary: Vocabulary) -> Iterator[tuple[Resource, Defect]]:
    """A scheme's IRI with a slash or hash more or less, which has no other use than to stand above concepts."""
    for scheme in sorted(vocabulary.schemes):
        stem = scheme.rstrip("/#")
        for iri in (stem, stem + "/", stem + "#"):
            is_known = iri in vocabulary.schemes or iri in vocabulary.typed_concepts or vocabulary.caption(iri)
            if is_known or not (below := sorted(vocabulary.children.get(iri, ()))):
                continue
            links = [link for concept in below for link in vocabulary.between(concept, iri, ns.BROADER)]
            unmarked = [c for c in below if not vocabulary.between(c, scheme, ns.TOP_CONCEPT_OF)]
            title = "Make them top concepts instead" if unmarked else "Drop the links; the top-concept marks stay"
            marks = [Statement(concept, ns.TOP_CONCEPT_OF, scheme) for concept in unmarked]
            message = (
                f"<{iri}> stands above {listing(below, vocabulary.name)} as if it were a concept, "
                f"but is the IRI of the scheme {vocabulary.name(scheme)} with another ending"
            )
            explains = [*product(_SYMPTOMS, [iri]), *product(_UNDER_A_SCHEME, below)]
            fixes = [Repair(title, drop=links, add=marks)] if links else []
            yield iri, Defect(message, [iri], at=next(iter(links), None), fixes=fixes, explains=explains)


def _slips(vocabulary: Vocabulary) -> Iterator[tuple[Resource, _Slip]]:
    for iri in vocabulary.store.resources_with(_NOT_PLAIN, _MAY_HAVE_UUID):
        if not is_blank(iri) and (slip := _by_itself(vocabulary, iri)):
            yield iri, slip
        elif _has_a_broken_uuid(iri) and iri not in vocabulary.described:  # as a name, any length serves
            yield iri, _Slip("ends in a UUID of the wrong length", "end in a UUID of the wrong length")
    for strays in (strays_at_home, strays_abroad, mistyped_hosts):
        for iri, (meant, written, usual) in strays(vocabulary):
            fault = f"begins with <{written}> where the others have <{usual}>"
            if not written:
                fault = f'ends with "{iri[-1]}", unlike the others'
            # So many concepts have been cited by their IRIs, whatever these were meant to be.
            is_published = (
                vocabulary.view(own_namespaces)[written] > _MOST_UNCITED and meant not in vocabulary.described
            )
            yield iri, _Slip(fault, fault.replace("s with", " with", 1), (meant,), not is_published)


def _has_a_broken_uuid(iri: Resource) -> bool:
    uuid = _UUID_LIKE.search(iri) if iri.count("-") >= 4 else None
    return uuid is not None and len(uuid[0]) != _UUID_LENGTH


def _by_itself(vocabulary: Vocabulary, iri: Resource) -> _Slip | None:
    relative = is_relative(iri, vocabulary.store)
    written = as_written(iri, vocabulary.store) if relative else iri
    if meant := with_protocol(written):
        return _Slip("has a mistyped beginning", "have a mistyped beginning", (meant,))
    if addresses := addresses_in(iri):
        return _Slip("holds several addresses in one", "hold several addresses in one", tuple(addresses))
    if is_web(iri) and iri.endswith((",", ";")):
        return _Slip(f'ends with "{iri[-1]}"', f'end with "{iri[-1]}"', (iri[:-1],))
    if not relative or not (written or iri in vocabulary.schemes or iri in vocabulary.concepts):
        return None  # <> rightly stands for the file itself.
    if _HOST.match(written):
        return _Slip("lacks http:// or https://", "lack http:// or https://", ("https://" + written,), certain=False)
    return _Slip(
        "is relative and the file states no base, so it changes with the place of the file",
        "are relative and the file states no base; add @base or xml:base",
        _resolved(vocabulary, iri, written),
    )


def _resolved(vocabulary: Vocabulary, iri: Resource, written: str) -> tuple[Resource, ...]:
    namesakes = vocabulary.view(by_local_name).get(local_name(written), [])
    if len(namesakes) == 1:
        return (namesakes[0],)
    usual = vocabulary.view(_usual_namespace)
    is_name = "/" not in written and iri in vocabulary.concepts and iri in vocabulary.described
    return (usual + written.removeprefix("#"),) if is_name and is_web(usual) and not namesakes else ()


def _usual_namespace(vocabulary: Vocabulary) -> str:
    counts = vocabulary.view(own_namespaces)
    return min(counts, key=lambda namespace: (-counts[namespace], namespace), default="")


def _defect(vocabulary: Vocabulary, iri: Resource, slip: _Slip, uses: list[Statement]) -> Defect:
    repairs, certain, ends = [], slip.certain, [iri]
    if len(slip.meant) > 1:
        repairs = splitting(iri, slip.meant, uses)
    elif slip.meant:
        (meant,) = slip.meant
        repairs = [Repair(f"Change to <{meant}>", replace=rename(uses, iri, meant))]
        # To join two concepts that each have a label is a merge, which a person must decide.
        certain &= not all(vocabulary.table(ns.PREF_LABEL).values(end) for end in (iri, meant))
        ends.append(meant)
    explains = []
    if iri not in vocabulary.described or (slip.meant and slip.meant[0] in vocabulary.store.resources):
        explains = [(rule, end) for end in ends for rule in _SYMPTOMS]
        explains += symptoms(rename(uses, iri, ends[-1]))
    if caption := vocabulary.caption(iri):
        subject = f"The IRI of {quote(caption)}, <{iri}>,"
    elif uses[0].object == iri:
        subject = f"{vocabulary.name(uses[0].subject)} links ({local_name(uses[0].predicate)}) to <{iri}>, which"
    else:
        subject = f"<{iri}>"
    return Defect(
        f"{subject} {slip.fault}",
        [iri],
        at=uses[0],
        blanks=[Blank("iri", uses, iri)],
        fixes=repairs if certain else [],
        choices=[] if certain else repairs,
        pattern=Pattern(f"IRIs {slip.common}", fix="Correct them all", fewest=_FEWEST_FOR_A_CAUSE),
        explains=explains,
    )


def _holds_concepts(vocabulary: Vocabulary, namespace: str) -> bool:
    place = bisect_left(vocabulary.sorted_own, namespace)
    return any(concept.startswith(namespace) for concept in vocabulary.sorted_own[place : place + 1])


def _stated_namespaces(vocabulary: Vocabulary) -> Iterator[Defect]:
    from rapidfuzz.distance import OSA

    for predicate in _STATED_NAMESPACE:
        for subject, value in vocabulary.store.table(predicate):
            stated, usual = value if isinstance(value, str) else value.text, vocabulary.view(_usual_namespace)
            if not is_web(usual) or _holds_concepts(vocabulary, stated):
                continue
            is_near = OSA.distance(loose(stated), loose(usual)) <= 1
            members = vocabulary.membership.members.get(subject, ())
            # Otherwise it may be the namespace of an ontology that the file holds too.
            if is_near or any(member.startswith(usual) for member in members):
                old = Statement(subject, predicate, value)
                new = old._replace(object=value._replace(text=usual) if isinstance(value, Literal) else usual)
                repairs = [Repair(f"State <{usual}>", replace=[(old, new)])]
                yield Defect(
                    f"{vocabulary.name(subject)} states the namespace <{stated}>, but the concepts are in <{usual}>",
                    [subject],
                    at=old,
                    fixes=repairs if is_near else [],
                    choices=[] if is_near else repairs,
                    key=f"{predicate} {stated}",
                )

"""Term that SKOS does not define."""

import difflib
from collections.abc import Iterator, Set

from skosqa.checks import Defect, Repair, Resource, Statement, Vocabulary, check, ns
from skosqa.checks.input.terms import symptoms
from skosqa.core.plurals import counted
from skosqa.rdf.known_namespaces import well_known
from skosqa.rdf.terms import local_name, rename

_TERMS = {local_name(term).lower(): term for term in sorted(ns.SKOS_TERMS)}
# Lower, and "prefSymbol" becomes "prefLabel".
_LEAST_LIKENESS = 0.8


@check("undefined-skos-term")
def undefined_skos_term(vocabulary: Vocabulary) -> Iterator[Defect]:
    used = {iri for iri in vocabulary.store.resources_with(ns.SKOS) if iri.startswith(ns.SKOS)}
    undefined = used - ns.SKOS_TERMS - {ns.SKOS}
    for term, uses in vocabulary.store.mentions(undefined).items():
        meant = _nearest_term(term.removeprefix(ns.SKOS), _fitting_terms(vocabulary, term, uses))
        changes = rename(uses, term, meant) if meant else []
        yield Defect(
            f"{ns.curie(term)} is not a SKOS term (used in {counted(len(uses), 'statement')})",
            [term],
            at=uses[0],
            fixes=[Repair(f"Change to {ns.curie(meant)}", replace=changes)] if meant else [],
            explains=symptoms(changes),
        )


def _fitting_terms(vocabulary: Vocabulary, term: Resource, uses: list[Statement]) -> Set[Resource]:
    """The SKOS terms that could stand where this one does."""
    if term not in vocabulary.store.tables:
        is_class = any(use.predicate in (ns.TYPE, ns.SUB_CLASS_OF) and use.object == term for use in uses)
        return set(ns.SKOS_CLASSES) if is_class else ns.SKOS_TERMS
    # "memberOf" is close to "member", and "topConcept" to "topConceptOf", but they point the other way.
    properties = ns.SKOS_TERMS.difference(ns.SKOS_CLASSES)
    if not vocabulary.schemes.isdisjoint(vocabulary.store.table(term).subjects):
        return properties - {ns.TOP_CONCEPT_OF}
    return {ns.TOP_CONCEPT_OF} if term.endswith("Of") else properties


def _nearest_term(name: str, fitting: Set[Resource]) -> Resource | None:
    if meant := well_known()[ns.SKOS].meant.get(name):
        return ns.expand(meant)
    names = [key for key, term in _TERMS.items() if term in fitting]
    close = difflib.get_close_matches(name.lower(), names, n=1, cutoff=_LEAST_LIKENESS)
    if close:
        return _TERMS[close[0]]
    return next(
        (other + name for other in (ns.DCTERMS, ns.RDFS, ns.OWL, ns.XL) if name in well_known()[other].terms), None
    )

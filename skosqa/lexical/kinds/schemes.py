"""Infers the kind of a scheme. Without evidence for another kind, it holds topics."""

from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.kinds.evidence import FEW_TOPICAL, FEWEST, HINT, KIND_OF_TRAIT, Evidence, Shares, kind_of_headings
from skosqa.lexical.kinds.kind import Kind
from skosqa.lexical.kinds.traits import Trait
from skosqa.lexical.samples import scheme_samples
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf.terms import Resource, local_name

# The word lists know only the commonest names, so a third of the labels is a lot.
_TELLING = 0.35
# Subject headings hardly ever open with an article.
_TELLING_ARTICLES = 0.2
_MOSTLY = 0.6
_WORD_BREAK = lazy_regex(r"(?<=[a-z])(?=[A-Z])")


def infer_scheme(vocabulary: Vocabulary, evidence: Evidence, scheme: Resource) -> Kind:
    concepts = vocabulary.view(scheme_samples)[scheme]
    if declared := evidence.declared(concepts):
        return declared
    shares = evidence.shares(concepts)
    shown = _shown(shares) if len(concepts) >= FEWEST else None
    titled = evidence.heading(scheme) or kind_of_headings([_WORD_BREAK.sub(" ", local_name(scheme))])
    # "Names" may be those of persons or of places.
    if titled and _bears_out(shares, titled) and not (titled is Kind.names and shown in (Kind.persons, Kind.places)):
        return titled
    if shown:
        return shown
    hinted = _hinted(shares, len(concepts))
    if (
        hinted is Kind.names
        and max(shares[Trait.body], shares[Trait.proper]) < HINT
        and evidence.are_everyday(concepts)
    ):
        # A few persons among ordinary words: programmes are called after people, and so are subjects.
        return Kind.titles if shares[Trait.article] >= 2 / len(concepts) else Kind.topics
    if hinted:
        return hinted
    if len(concepts) >= FEWEST and shares[Trait.topical] <= FEW_TOPICAL and evidence.are_names(concepts):
        return Kind.places if shares[Trait.place] > shares[Trait.person] + shares[Trait.body] else Kind.names
    return Kind.topics


def _shown(shares: Shares) -> Kind | None:
    likeliest = max(KIND_OF_TRAIT, key=shares.__getitem__)
    needed = _TELLING_ARTICLES if likeliest is Trait.article else _TELLING
    return KIND_OF_TRAIT[likeliest] if shares[likeliest] >= needed else None


def _hinted(shares: Shares, size: int) -> Kind | None:
    """The kind of a list in which few labels are recognised, but next to none is a subject heading."""
    if size < FEWEST or shares[Trait.topical] > FEW_TOPICAL:
        return None
    if shares[Trait.inverted] >= _MOSTLY:
        return Kind.persons
    recognised = sum(shares[trait] for trait in KIND_OF_TRAIT)
    if recognised >= max(HINT, 2 / size) or shares[Trait.proper] >= _MOSTLY:
        # Not persons, since ships, bands and firms are often named after people.
        return Kind.places if shares[Trait.place] > recognised / 2 else Kind.names
    return None


def _bears_out(shares: Shares, titled: Kind) -> bool:
    """Whether the labels fit the title. A list of "Personal finance" holds no persons."""
    if titled is Kind.topics:
        return max(shares[Trait.person], shares[Trait.place]) < _MOSTLY
    return shares[Trait.lower] < _MOSTLY and (titled is Kind.titles or shares[Trait.topical] < _TELLING)

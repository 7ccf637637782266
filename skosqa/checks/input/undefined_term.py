"""Property, class or datatype that its namespace lacks."""

from collections.abc import Iterator, Mapping

from skosqa.checks import Blank, Defect, Pattern, Resource, Vocabulary, check, ns
from skosqa.checks.input.mistyped_namespace import mistyped
from skosqa.checks.input.terms import Terms, nearest_name, respelt, rewriting, split, symptoms
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.plurals import counted
from skosqa.lexical.frequency import zipf
from skosqa.rdf.terms import is_blank

_NUMBERED = lazy_regex(r"_[1-9]\d*")  # rdf:_1
_WORD = lazy_regex(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+")
# A slip of the hand happens once or twice, beside a name that is declared or used this many times as often.
_MOST_SLIPS = 2
_USUAL = 5
# Shorter parts of a name are codes, as in labelFr and labelFi.
_SHORTEST_WORD = 4
_FEWEST_FOR_A_PREFIX = 3


@check("undefined-term")
def undefined_term(vocabulary: Vocabulary) -> Iterator[Defect]:
    terms = vocabulary.view(Terms)
    undefined = dict(_of_known(terms))
    for counts in (terms.properties, terms.classes):
        undefined |= _of_own(vocabulary, counts)
    for term, uses in terms.uses(set(undefined)).items():
        meant, namespace = undefined[term], terms.known.get(split(term)[0])
        fault = f"is not a term of {namespace.name}" if namespace and namespace.complete else "looks misspelt"
        changes = respelt(uses, {term: meant}) if meant else []
        yield Defect(
            f"{terms.short(term)} {fault} (used in {counted(len(uses), 'statement')})"
            + (f"; {terms.short(meant)} may be meant" if meant else ""),
            [term],
            at=uses[0],
            blanks=[Blank("iri", uses, term)],
            fixes=rewriting(f"Change to {terms.short(meant)}", changes) if meant else [],
            pattern=_wrong_prefix(terms, term, meant) if meant else None,
            explains=symptoms(changes),
        )


def _of_known(terms: Terms) -> Iterator[tuple[Resource, Resource | None]]:
    for iri, names in terms.by_namespace.items():
        if (namespace := terms.known.get(iri)) and iri != ns.SKOS:
            for name in names:
                if name and name not in namespace.terms and not (iri == ns.RDF and _NUMBERED.fullmatch(name)):
                    meant = terms.meant(namespace, name)
                    if namespace.complete or (meant and _is_slip(name, split(meant)[1])):
                        yield iri + name, meant


def _of_own(vocabulary: Vocabulary, counts: Mapping[Resource, int]) -> dict[Resource, Resource]:
    """The lone misspellings among the properties, or the classes, of namespaces that we have no list of."""
    terms, described = vocabulary.view(Terms), vocabulary.described
    usual: dict[str, dict[str, int]] = {}
    for term, count in counts.items():
        if count >= _USUAL or term in described:
            namespace, name = split(term)
            usual.setdefault(namespace, {})[name] = _USUAL * _MOST_SLIPS if term in described else count
    found = {}
    for term, count in counts.items():
        namespace, name = split(term)
        if count > _MOST_SLIPS or term in described or is_blank(term) or namespace in vocabulary.view(mistyped):
            continue
        if namespace in usual and not (namespace in terms.known and terms.known[namespace].terms):
            meant = nearest_name(name, usual[namespace], 1)
            if meant and usual[namespace][meant] >= _USUAL * count and _is_slip(name, meant):
                found[term] = namespace + meant
    return found


def _is_slip(name: str, meant: str) -> bool:
    """Not where the difference makes another word or code: weight and height, level1 and level2."""
    if name.lower() == meant.lower():
        return True
    ours, theirs = ({word.lower() for word in _WORD.findall(text)} for text in (name, meant))
    if any(len(word) < _SHORTEST_WORD for word in theirs - ours) or any(map(str.isdigit, ours ^ theirs)):
        return False
    return ours == theirs or any(not zipf(word, "en") for word in ours - theirs)


def _wrong_prefix(terms: Terms, term: Resource, meant: Resource) -> Pattern | None:
    (written, name), (right, right_name) = split(term), split(meant)
    if name != right_name:
        return None
    return Pattern(
        f"terms of {terms.known[right].name} are written in <{written}>",
        f"A prefix stands for the wrong namespace, or is confused with that of <{right}>",
        fix=f"Move them to <{right}>",
        fewest=_FEWEST_FOR_A_PREFIX,
    )

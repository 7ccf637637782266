"""Value of the wrong kind."""

from collections.abc import Iterator

from skosqa.checks import Defect, Pattern, Repair, Statement, Vocabulary, check, ns, quote
from skosqa.core.lazy_regex import lazy_regex
from skosqa.model.labels import normalise
from skosqa.rdf.namespaces import PLAIN_LABELS
from skosqa.rdf.terms import Literal, is_blank

_IRI = lazy_regex(r"<?((?:https?://|urn:)[^\s<>\"{}|^`\\]+)>?")
_GROUPING = (ns.SUB_GROUP, ns.SUPER_GROUP, ns.SUPER_ORDINATE, ns.SUBORDINATE_ARRAY)
_UNPLACED = ("orphan-concept", "unmarked-top-concept", "disconnected-cluster")
# The rules that miss the statement, since it cannot be read as it stands.
_SET_OFF = {
    **dict.fromkeys((ns.BROADER, ns.NARROWER), _UNPLACED),
    **dict.fromkeys((ns.TOP_CONCEPT_OF, ns.HAS_TOP_CONCEPT), (*_UNPLACED, "missing-top-concepts")),
    **dict.fromkeys((ns.PREF_LABEL, ns.XL_LABELS[ns.PREF_LABEL]), ("missing-pref-label",)),
    ns.RELATED: ("orphan-concept",),
    ns.IN_SCHEME: ("concept-without-scheme",),
}


@check("wrong-value-kind")
def wrong_value_kind(vocabulary: Vocabulary) -> Iterator[Defect]:
    for predicate in (*ns.RESOURCE_VALUED, *PLAIN_LABELS, *_GROUPING, ns.TYPE):
        for subject, text in vocabulary.table(predicate).literals():
            stated = Statement(subject, predicate, text)
            fault = f"is the text {quote(text.text)}, where a link belongs"
            if not text.text.strip():
                fault = "is empty, where a link belongs (in RDF/XML, a link is written with rdf:resource)"
            yield _wrong_kind(vocabulary, stated, fault, _as_resource(vocabulary, stated, text))
    for stated in vocabulary.links(*ns.LABELS, ns.LITERAL_FORM, ns.NOTATION):
        fault = f"is a link to {vocabulary.name(str(stated.object))}, where text belongs"
        yield _wrong_kind(vocabulary, stated, fault, _as_text(vocabulary, stated))
    for subject, code in vocabulary.table(ns.NOTATION).literals():
        if code.language:
            stated = Statement(subject, ns.NOTATION, code)
            fault = f"is {quote(code.text)} with the language tag {code.language}; a notation has no language"
            yield _wrong_kind(vocabulary, stated, fault, stated._replace(object=Literal(code.text)))


def _wrong_kind(vocabulary: Vocabulary, stated: Statement, fault: str, meant: Statement | None) -> Defect:
    subject, predicate, value = stated
    fixes = []
    if meant:
        if meant.predicate != predicate:
            title = f"Use {ns.curie(meant.predicate)}"
        elif isinstance(meant.object, str):
            title = f"Link to {vocabulary.name(meant.object)}"
        else:
            title = f"Change to the text {quote(meant.object.text)}" if isinstance(value, str) else "Drop the tag"
        fixes.append(Repair(title, replace=[(stated, meant)]))
    target = meant.object if meant and isinstance(meant.object, str) else ""
    # A link to a concept that is not there would be one error for another.
    is_lost = predicate in ns.SEMANTIC_RELATIONS and target and target not in vocabulary.described
    is_clear = not (is_lost and vocabulary.is_at_home(target))
    return Defect(
        f"The {ns.curie(predicate)} of {vocabulary.name(subject)} {fault}",
        [subject, value] if isinstance(value, str) else [subject],
        at=stated,
        fixes=fixes if is_clear else (),
        choices=() if is_clear else fixes,
        pattern=_pattern(stated),
        explains=[(rule, end) for rule in _SET_OFF.get(predicate, ()) for end in (subject, target) if end],
        key=predicate if isinstance(value, str) else f"{predicate} {value.text}@{value.language}",
    )


def _pattern(stated: Statement) -> Pattern:
    if isinstance(stated.object, str):
        fault, fix = "are links, where text belongs", "Write them as text"
    elif stated.predicate == ns.NOTATION:
        fault, fix = "have a language tag", "Drop the tags"
    elif stated.predicate in PLAIN_LABELS:
        fault, fix = "are text, where a link to a label belongs", f"Use {ns.curie(PLAIN_LABELS[stated.predicate])}"
    else:
        fault, fix = "are text, where a link belongs", "Write them as links"
    return Pattern(f"values of {ns.curie(stated.predicate)} {fault}", fix=fix, fewest=3)


def _as_text(vocabulary: Vocabulary, stated: Statement) -> Statement | None:
    target = str(stated.object)
    if stated.predicate == ns.NOTATION:
        return None if is_blank(target) else stated._replace(object=Literal(target))
    if target in vocabulary.xl_labels and stated.predicate in ns.XL_LABELS:
        return stated._replace(predicate=ns.XL_LABELS[stated.predicate])
    # A resource that is no concept and has a name was most likely made to hold that name.
    label = None if target in vocabulary.concepts else vocabulary.best_label(target)
    return stated._replace(object=label.statement().object) if label else None


def _as_resource(vocabulary: Vocabulary, stated: Statement, text: Literal) -> Statement | None:
    if iri := _IRI.fullmatch(text.text.strip()):
        return None if iri[1] == stated.subject else stated._replace(object=iri[1])
    if stated.predicate in PLAIN_LABELS:
        return stated._replace(predicate=PLAIN_LABELS[stated.predicate])
    named = vocabulary.preferred.get((normalise(text.text), text.language or vocabulary.main_language), [])
    if stated.predicate in ns.SEMANTIC_RELATIONS and len(named) == 1 and named[0].resource != stated.subject:
        return stated._replace(object=named[0].resource)
    return None

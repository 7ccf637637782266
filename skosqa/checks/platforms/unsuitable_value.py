"""A value of another kind than the platform takes."""

from collections.abc import Iterator, Sequence

from skosqa.checks import Defect, Label, Repair, Statement, Vocabulary, check, listing, ns
from skosqa.checks.language.retagging import tag_for
from skosqa.checks.platforms import requirements as asked
from skosqa.checks.platforms.breaches import UNSUITABLE, Breach, Inspection
from skosqa.checks.platforms.messages import defect, kinds_in_words, shown
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.language.tag_proposals import Proposals
from skosqa.lexical.language.tags import typed_tag
from skosqa.rdf.terms import Literal, Term, is_blank

_ADDRESS = lazy_regex(r'(https?://|mailto:)[^\x00-\x20<>"{}|^`\\]+')
_EMAIL = lazy_regex(r"[\w.+-]+@[\w-]+(\.[\w-]+)+")


@check("unsuitable-value")
def unsuitable_value(vocabulary: Vocabulary, *, platform: str) -> Iterator[Defect]:
    for breach in vocabulary.view(Inspection).breaches(platform, UNSUITABLE):
        what, wanted = breach.requirement.what, kinds_in_words(breach.field.kinds)
        values = listing([shown(vocabulary, value) for value in breach.values])
        repair, is_sure = _typing(vocabulary, breach) or _rewriting(vocabulary, breach)
        yield defect(
            vocabulary,
            breach,
            f"has the {what} {values}, which should be {wanted}",
            f"have {'an' if what[0] in 'aeio' else 'a'} {what} that should be {wanted}",
            fix=f"Make each {wanted}" if repair and is_sure else "",
            fixes=[repair] if repair and is_sure else [],
            choices=[repair] if repair and not is_sure else [],
        )


def _typing(vocabulary: Vocabulary, breach: Breach) -> tuple[Repair, bool] | None:
    """A resource that the file describes and uses as a concept or scheme may lack only its type."""
    for kind, known in (("skos:Concept", vocabulary.own), ("skos:ConceptScheme", vocabulary.schemes)):
        if breach.field.kinds == (asked.INSTANCE + kind,):
            untyped = [
                value
                for value in breach.values
                if isinstance(value, str)
                and value in known
                and vocabulary.caption(value)
                and not vocabulary.table(ns.TYPE).values(value)
            ]
            if untyped:
                added = [Statement(value, ns.TYPE, asked.expand(kind)) for value in untyped]
                return Repair(f"Give {listing(untyped, vocabulary.name)} the type {kind}", add=added), True
    return None


def _rewriting(vocabulary: Vocabulary, breach: Breach) -> tuple[Repair | None, bool]:
    """The same values in a form that suits, and whether nothing is guessed or lost by that."""
    inspection, kinds = vocabulary.view(Inspection), breach.field.kinds
    pairs, is_sure = [], True
    for value, old in breach.values.items():
        forms = _forms(vocabulary, old, kinds) if old.object == value else ()
        if form := next((form for form in forms if inspection.suits(form[0], kinds)), None):
            pairs.append((old, old._replace(object=form[0])))
            is_sure &= form[1]
    if not pairs:
        return None, False
    present = inspection.values(breach.resource, breach.field.properties).keys() - {old.object for old, _ in pairs}
    result = list(present | {new.object for _, new in pairs})
    is_sure &= inspection.would_take(breach.requirement, breach.field, result)
    return Repair(f"Change to {listing([shown(vocabulary, new.object) for _, new in pairs])}", replace=pairs), is_sure


def _forms(vocabulary: Vocabulary, statement: Statement, kinds: Sequence[str]) -> Iterator[tuple[Term, bool]]:
    value = statement.object
    if is_blank(value):
        return
    text = value if isinstance(value, str) else value.text.strip()
    if _ADDRESS.fullmatch(text):
        yield from ((text, True), (Literal(text, "", ns.XSD + "anyURI"), True), (Literal(text), True))
        return
    if isinstance(value, str):
        return
    if _EMAIL.fullmatch(text):
        yield Literal(text, "", ns.XSD + "anyURI"), True
    for datatype in ("date", "dateTime"):
        yield Literal(text, "", ns.XSD + datatype), True
    if value.datatype == ns.XSD + "dateTime":
        yield Literal(text[:10], "", ns.XSD + "date"), False
    if asked.TAGGED in kinds and not value.language and text and not typed_tag(text):
        proposal = vocabulary.view(Proposals).of(Label(statement.subject, statement.predicate, value.text))
        if proposal:
            yield Literal(value.text, tag_for(vocabulary, proposal.language)), not proposal.is_guess
    # A datatype of the vocabulary's own says which system a notation belongs to.
    yield Literal(value.text), not value.datatype or value.datatype.startswith(ns.XSD)

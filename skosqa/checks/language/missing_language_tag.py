"""Labels, notes and the titles of schemes with no language tag."""

from collections.abc import Iterator
from dataclasses import replace

from skosqa.checks import Blank, Defect, Label, Pattern, Resource, Vocabulary, check, listing, ns, quote
from skosqa.checks.language.coverage import gaps_explained
from skosqa.checks.language.retagging import retag, tag_for
from skosqa.checks.phrases import role, whose
from skosqa.core.lazy_regex import lazy_regex
from skosqa.core.plurals import counted
from skosqa.findings.finding import Convention
from skosqa.lexical.frequency import zipf
from skosqa.lexical.gazetteer import language_name
from skosqa.lexical.language.housekeeping import HousekeepingNotes, has_no_words
from skosqa.lexical.language.tag_proposals import Proposal, Proposals
from skosqa.lexical.language.tags import typed_tag
from skosqa.model.conventions.code_labels import CodeLabels, UntaggedCodes, is_code
from skosqa.model.labels import primary_language

_IDENTIFIER = lazy_regex(r"(?=.*[\d_])[\w.:/-]+")
_MOST_EVIDENCE = 4
_FEWEST_IN_CAUSE = 5
_NAMES = (*ns.LABELS, *ns.TITLES, ns.RDFS_LABEL)
_OF_SCHEMES = (*ns.TITLES, ns.RDFS_LABEL, ns.DCTERMS + "description", ns.DC + "description", ns.RDFS + "comment")
# Exports often carry a copy of these, which is not the editor's to mend.
_STANDARDS = (ns.SKOS, ns.RDF, ns.RDFS, ns.OWL, ns.DC, ns.DCTERMS)
_TYPED_INSIDE = Pattern(
    "resources have a language tag typed inside the quotes", fix="Move the tags out of the quotes", fewest=3
)


@check("missing-language-tag")
def missing_language_tag(vocabulary: Vocabulary, *, include_standard_terms: bool) -> Iterator[Defect]:
    untagged: dict[Resource, list[Label]] = {}
    for predicate in (*ns.LABELS, *ns.NOTES):
        for label in sorted(x for x in vocabulary.texts(predicate) if not x.language and not x.datatype):
            if label.text.strip() and (include_standard_terms or not label.resource.startswith(_STANDARDS)):
                untagged.setdefault(label.resource, []).append(label)
    for resource, labels in untagged.items():
        if needing := [label for label in labels if not _excuse(vocabulary, label)]:
            # The first text identifies the finding, whichever conventions hold.
            yield replace(_defect(vocabulary, needing), label=labels[0])
        else:
            yield Defect(_message(vocabulary, labels), [resource], convention=_excuse(vocabulary, labels[0]))
    for scheme in vocabulary.typed_schemes:
        reported = {label.text for label in untagged.get(scheme, ())}
        plain = (x for x in vocabulary.texts_of(scheme, *_OF_SCHEMES) if not x.language and not x.datatype)
        if texts := [x for x in plain if x.text not in reported and not has_no_words(x.text)]:
            yield replace(_defect(vocabulary, texts), edition=2)


def _excuse(vocabulary: Vocabulary, label: Label) -> Convention | None:
    if label.property in ns.LABELS:
        return vocabulary.view(CodeLabels).of(label) or vocabulary.view(UntaggedCodes).of(label)
    return None if typed_tag(label.text) else vocabulary.view(HousekeepingNotes).of(label)


def _defect(vocabulary: Vocabulary, labels: list[Label]) -> Defect:
    typed = {label: parts for label in labels if (parts := typed_tag(label.text))}
    proposals = vocabulary.view(Proposals)
    proposed = {label: proposal for label in labels if label not in typed and (proposal := proposals.of(label))}
    moves = {label: tag for label, (_, tag) in typed.items()}
    moves |= {label: tag_for(vocabulary, proposal.language) for label, proposal in proposed.items()}
    tags = sorted(set(moves.values()))
    title = f"the tag{'s' if len(tags) > 1 else ''} {listing(tags)}"
    title = f"Move {title} out of the quotes" if typed and not proposed else f"Add {title}"
    texts = {label: text for label, (text, _) in typed.items()}
    repairs = [retag(vocabulary, moves, title, texts)] if moves else []
    is_guess = any(x.is_guess or _may_be_code(vocabulary, label, x) for label, x in proposed.items())
    first = next(iter(typed), labels[0])
    return Defect(
        _typed_inside(vocabulary, first, moves[first]) if typed else _message(vocabulary, labels),
        resources=(first.resource,),
        label=labels[0],
        at=first.statement(),
        blanks=[] if typed else [Blank("tag", [first.statement()])],
        minor=labels[0].property not in _NAMES,
        fixes=() if is_guess else repairs,
        choices=repairs if is_guess else (),
        confidence=min((proposal.confidence for proposal in proposed.values()), default=None),
        evidence=[_reason(label, proposal) for label, proposal in list(proposed.items())[:_MOST_EVIDENCE]],
        pattern=_TYPED_INSIDE if typed else _pattern(vocabulary, labels[0], "" if is_guess else moves.get(first, "")),
        explains=list(gaps_explained(vocabulary, moves.items())),
    )


def _may_be_code(vocabulary: Vocabulary, label: Label, proposal: Proposal) -> bool:
    """Among tagged texts, a code may be untagged on purpose. So may a word in capitals that its language lacks."""
    if is_code(label.text) or _IDENTIFIER.fullmatch(label.text):
        return not _is_bare(vocabulary)
    return label.text.isupper() and " " not in label.text and not zipf(label.text, proposal.language)


def _is_bare(vocabulary: Vocabulary) -> bool:
    return not any(vocabulary.language_counts.keys() - {""})


def _pattern(vocabulary: Vocabulary, first: Label, tag: str) -> Pattern:
    is_bare = _is_bare(vocabulary)
    texts = "text" if is_bare else "labels" if first.property in _NAMES else "notes"
    language = f" in {language_name(primary_language(tag))}" if tag else ""
    return Pattern(
        f"resources have {texts}{language} with no language tag",
        mistake="The vocabulary was written without language tags" if is_bare else "",
        fix=f"Add the missing tags (mainly {tag})" if tag else "",
        fewest=_FEWEST_IN_CAUSE,
    )


def _typed_inside(vocabulary: Vocabulary, label: Label, tag: str) -> str:
    owner = whose(vocabulary, label)
    return f"The {role(label.property)} {quote(label.text)}{owner} has its language tag @{tag} typed inside the quotes"


def _message(vocabulary: Vocabulary, labels: list[Label]) -> str:
    first, owner = labels[0], whose(vocabulary, labels[0])
    subject = f"The {role(first.property)} {quote(first.text)}"
    if first.property in _OF_SCHEMES:
        owner = f" of the scheme{owner.removeprefix(' of')}"
    if len(labels) > 1:
        return f"{subject} and {counted(len(labels) - 1, 'more text')}{owner} have no language tag"
    return f"{subject}{owner} has no language tag"


def _reason(label: Label, proposal: Proposal) -> str:
    return f"{quote(label.text)} is taken for {language_name(proposal.language)}: {proposal.reason}"

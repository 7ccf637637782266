"""Text in another language than its tag."""

from collections.abc import Iterator, Mapping

from skosqa.checks import Blank, Defect, Label, Pattern, Repair, Resource, Vocabulary, check, listing, ns, quote
from skosqa.checks.defects import text_of
from skosqa.checks.language.coverage import gaps_explained
from skosqa.checks.language.retagging import retag, tag_for
from skosqa.checks.phrases import role, tagged
from skosqa.core.plurals import counted
from skosqa.lexical.case.dictionary import entry
from skosqa.lexical.gazetteer import language_name
from skosqa.lexical.headings import is_glossed_acronym
from skosqa.lexical.language.foreign_words import ForeignWords
from skosqa.lexical.language.mismatches import Mismatch, mismatches
from skosqa.lexical.language.proper_names import is_proper_name
from skosqa.lexical.language.scripts import script_of
from skosqa.lexical.language.siblings import Siblings
from skosqa.lexical.language.survey import Survey
from skosqa.lexical.language.tag_usage import Tagging, claimed_language
from skosqa.lexical.language.tags import is_valid_tag
from skosqa.lexical.language.wrong_tags import WrongTag, belongs_under

# The evidence to spare, in powers of ten, for taking away a concept's only label in a language.
_STRONG = 2.0
_FEWEST_IN_CAUSE = 3


@check("language-mismatch")
def language_mismatch(vocabulary: Vocabulary) -> Iterator[Defect]:
    survey = vocabulary.view(Survey)
    # A tag that is no language tag at all is invalid-language-tag's to report.
    for tag in filter(is_valid_tag, survey.wrong_tags):
        yield _whole_tag(vocabulary, tag, survey.wrong_tags)
    for mismatch in vocabulary.view(mismatches):
        if is_valid_tag(mismatch.label.language) and not _is_right_as_it_stands(vocabulary, mismatch):
            repairs, is_sure = list(_repairs(vocabulary, mismatch)), _is_safe_to_move(vocabulary, mismatch)
            is_loan = _may_be_borrowed_synonym(vocabulary, mismatch)
            is_sure = is_sure and not is_loan
            yield Defect(
                _message(vocabulary, mismatch),
                resources=(mismatch.label.resource,),
                label=mismatch.label,
                blanks=[Blank("tag", [mismatch.label.statement()]), text_of(mismatch.label)],
                fixes=repairs if is_sure else (),
                choices=() if is_sure else repairs,
                # What falls short of a finding is not counted as left alone.
                convention=vocabulary.view(ForeignWords).of(mismatch) if mismatch.margin >= 0 else None,
                pattern=_pattern(mismatch),
                explains=list(_symptoms(vocabulary, mismatch)) if is_sure else (),
                minor=is_loan,
                confidence=mismatch.confidence,
                evidence=list(_evidence(mismatch)),
            )


def _is_right_as_it_stands(vocabulary: Vocabulary, mismatch: Mismatch) -> bool:
    """Whether it is a word of the tagged language too, or a name that was never meant to be translated."""
    label, weighing = mismatch.label, mismatch.weighing
    if not weighing or mismatch.swapped_with or mismatch.margin < 0:
        return False
    if label.text.isalpha():
        return weighing.familiarity > 0 and entry(label.text.upper(), claimed_language(label.language)).common
    if mismatch.gap or mismatch.copy_of or vocabulary.view(Siblings).partner(label, mismatch.language):
        return False
    return is_glossed_acronym(label.text) or is_proper_name(vocabulary, label, mismatch.language)


def _is_safe_to_move(vocabulary: Vocabulary, mismatch: Mismatch) -> bool:
    """A concept's only label in a language needs a translation, unless it is plainly the one that another lacks."""
    if mismatch.swapped_with or not vocabulary.view(Siblings).is_only_name(mismatch.label):
        return True
    if not mismatch.weighing:
        return mismatch.label.resource in vocabulary.view(Tagging).gaps(mismatch.language)
    is_name = " " in mismatch.label.text and mismatch.label.text.istitle() and mismatch.language not in ("en", "de")
    return not is_name and bool(mismatch.gap and mismatch.weighing.foreign) and mismatch.margin >= _STRONG


def _may_be_borrowed_synonym(vocabulary: Vocabulary, mismatch: Mismatch) -> bool:
    """Under a tag that the vocabulary has no other use for, an entry term would be found by nobody."""
    is_unused = mismatch.language not in ("en", *vocabulary.view(Tagging).tags)
    return is_unused and mismatch.weighing is not None and mismatch.label.property in ns.LABELS[1:]


def _symptoms(vocabulary: Vocabulary, mismatch: Mismatch) -> Iterator[tuple[str, Resource]]:
    label = mismatch.label
    if label.property == ns.PREF_LABEL and mismatch.language and not mismatch.swapped_with:
        yield from gaps_explained(vocabulary, [(label, mismatch.language)])
        tags = [other.language for other in vocabulary.texts_of(label.resource, ns.PREF_LABEL)]
        if tags.count(label.language) > 1 and len(tags) == len(set(tags)) + 1:
            yield "multiple-pref-labels", label.resource


def _pattern(mismatch: Mismatch) -> Pattern | None:
    if not mismatch.language:
        return None
    label, found = mismatch.label, language_name(mismatch.language)
    texts = "labels" if label.property in ns.LABELS else "notes"
    claimed = f"{language_name(claimed_language(label.language))} ({label.language})"
    if mismatch.swapped_with:
        both = listing(sorted((label.language, mismatch.swapped_with.language)))
        finding, fix = f"pairs of {texts} have the tags {both} swapped", "Swap the tags back"
    elif mismatch.copy_of:
        finding, fix = f"{texts} tagged {claimed} are untranslated copies of the {found}", "Remove the copies"
    else:
        finding, fix = f"{texts} tagged {claimed} read as {found}", f"Tag them as {found} where that is certain"
    return Pattern(finding, fix=fix, fewest=_FEWEST_IN_CAUSE)


def _whole_tag(vocabulary: Vocabulary, tag: str, wrong_tags: Mapping[str, WrongTag]) -> Defect:
    wrong, claimed = wrong_tags[tag], claimed_language(tag)
    right = tag_for(vocabulary, wrong.language)
    texts = _misplaced(vocabulary, tag, wrong.language)
    example = min(texts, key=lambda label: (label.property != ns.PREF_LABEL, label))
    moves, title = dict.fromkeys(texts, right), f"Change the tag {tag} to {right} on {counted(len(texts), 'text')}"
    if right in wrong_tags and wrong_tags[right].language == claimed:
        moves |= dict.fromkeys(_misplaced(vocabulary, right, claimed), tag)
        title = f"Swap the tags {tag} and {right} throughout"
    return Defect(
        f"The tag {tag} means {language_name(claimed)}, but it is used for {language_name(wrong.language)} ({right}): "
        f"{counted(len(texts), 'text')}, such as {quote(example.text)}",
        at=example.statement(),
        key=tag,
        blanks=[Blank("tag", [text.statement() for text in texts])],
        fixes=[retag(vocabulary, moves, title)],
        confidence=wrong.confidence,
        evidence=wrong.evidence,
        explains=list(gaps_explained(vocabulary, moves.items())),
    )


def _misplaced(vocabulary: Vocabulary, tag: str, language: str) -> list[Label]:
    texts = vocabulary.view(Tagging).by_tag[tag]
    return [label for label in texts if not belongs_under(label.text, claimed_language(tag), language)]


def _message(vocabulary: Vocabulary, mismatch: Mismatch) -> str:
    label = mismatch.label
    subject = quote(label.text)
    if label.property != ns.PREF_LABEL:
        subject = f"The {role(label.property)} {subject} of {vocabulary.name(label.resource)}"
    if mismatch.swapped_with:
        return f"{subject} ({label.language}) and {tagged(mismatch.swapped_with)} seem to have each other's tags"
    claim = f"{subject} is tagged {language_name(claimed_language(label.language))} ({label.language})"
    if mismatch.copy_of:
        return f"{claim} but is an untranslated copy of the {language_name(mismatch.language)}"
    if not mismatch.language:
        return f"{claim} but is in the {script_of(label.text)} script"
    return f"{claim} but reads as {language_name(mismatch.language)}"


def _repairs(vocabulary: Vocabulary, mismatch: Mismatch) -> Iterator[Repair]:
    label, partner = mismatch.label, mismatch.swapped_with
    if partner:
        yield retag(vocabulary, {label: partner.language, partner: label.language}, "Swap the two tags")
    elif mismatch.copy_of:
        yield Repair("Remove the untranslated copy", drop=[label.statement()])
    elif mismatch.language:
        is_vacant = mismatch.gap and is_valid_tag(mismatch.gap.tag)
        tag = mismatch.gap.tag if mismatch.gap and is_vacant else tag_for(vocabulary, mismatch.language)
        yield retag(vocabulary, {label: tag}, f"Change the tag to {tag}")


def _evidence(mismatch: Mismatch) -> Iterator[str]:
    claimed, found = language_name(claimed_language(mismatch.label.language)), language_name(mismatch.language)
    if not (weighing := mismatch.weighing):
        yield f"{claimed} is not written in the {script_of(mismatch.label.text)} script"
    else:
        if weighing.foreign:
            yield f"words far commoner in {found} than in {claimed}: {listing(weighing.foreign, quote)}"
        if weighing.spelling > 0:
            yield f"the spelling is more like {found} than {claimed}"
    if mismatch.gap:
        yield f"the concept has no preferred label in {found} ({mismatch.gap.tag}), though most in its scheme do"
    if mismatch.copy_of:
        yield f"the same text is also there with the tag {mismatch.copy_of.language}"
    if mismatch.swapped_with:
        yield f"{tagged(mismatch.swapped_with)} reads as {claimed}"

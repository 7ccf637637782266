"""Labels that string two concepts together."""

from collections import Counter
from collections.abc import Iterator

from skosqa.checks import Defect, Label, Pattern, Resource, Vocabulary, check, quote
from skosqa.checks.labels.compounds import LIKELY, Compound, compounds_in
from skosqa.checks.labels.splitting import Splitting
from skosqa.findings.finding import Convention
from skosqa.lexical.separators import Cut, Separator
from skosqa.model.conventions.captions import Captions
from skosqa.model.conventions.notation_in_label import NotationInLabel
from skosqa.model.membership import NO_SCHEME


@check("pre-coordinated-label")
def pre_coordinated_label(vocabulary: Vocabulary, max_listed: int) -> Iterator[Defect]:
    found = compounds_in(vocabulary)
    sizes = Counter(_style(vocabulary, main) for main, *_ in found if main.confidence >= LIKELY)
    reported = []
    for compounds in found:
        label, cut, confidence, _ = compounds[0]
        if not (convention := _convention(vocabulary, label, cut)):
            reported.append(compounds)
        elif confidence >= LIKELY:
            yield Defect(_message(label, cut), (label.resource,), label, convention=convention)
    splitting = Splitting(vocabulary, reported)
    for compounds in reported:
        label, cut, confidence, evidence = compounds[0]
        style, repairs = _style(vocabulary, compounds[0]), splitting.repairs(compounds)
        is_supported = splitting.is_subdivision(compounds[0])
        yield Defect(
            _message(label, cut),
            resources=(label.resource,),
            label=label,
            confidence=confidence,
            evidence=evidence,
            fixes=repairs if is_supported else (),
            choices=() if is_supported else repairs,
            pattern=_house_style(vocabulary, *style),
            # Baselines of the first edition hold one finding for so many, and none of these.
            edition=2 if sizes[style] > max_listed else 1,
        )


def _convention(vocabulary: Vocabulary, label: Label, cut: Cut) -> Convention | None:
    """A double hyphen is the mark of a subject heading, even among captions."""
    is_coded = " " not in cut.head and vocabulary.view(NotationInLabel).of(label)
    return is_coded or (
        None if cut.separator is Separator.double_hyphen else vocabulary.view(Captions).at(label.resource)
    )


def _message(label: Label, cut: Cut) -> str:
    return f"{quote(label.text)} joins two concepts, {quote(cut.head)} and {quote(cut.tail)}"


def _style(vocabulary: Vocabulary, compound: Compound) -> tuple[Resource, Separator]:
    return vocabulary.membership.narrowest(compound.label.resource)[0], compound.cut.separator


def _house_style(vocabulary: Vocabulary, scheme: Resource, separator: Separator) -> Pattern:
    """Many labels of one pattern were made on purpose. They call for one decision."""
    return Pattern(
        f"labels join two concepts with {separator}",
        f"{'The vocabulary' if scheme == NO_SCHEME else vocabulary.name(scheme)} has a house style",
        "Decide once: split them all, or keep the style and ignore pre-coordinated-label in skosqa.toml.",
        "Split them all",
    )

"""Undeclared top concept."""

from collections.abc import Iterator

from skosqa.checks import Blank, Defect, Pattern, Repair, Resource, Vocabulary, check, listing, ns
from skosqa.checks.schemes.top_marks import declare, is_top_by_notation
from skosqa.model import habits

_LONE_SHARE = 0.25
_FEWEST_IN_CAUSE = 5


@check("unmarked-top-concept")
def unmarked_top_concept(vocabulary: Vocabulary, *, min_share: float) -> Iterator[Defect]:
    for concept, broken in habits.departures(vocabulary.view(habits.declaring_roots), min_share).items():
        schemes = [habit.scheme for habit in broken]
        where = " in its scheme" if concept in vocabulary.parents else ""
        mark = [Repair("Declare it a top concept", add=[declare(vocabulary, concept, s) for s in schemes])]
        # A lone concept beside whole branches has more likely lost its parent.
        fits = concept in vocabulary.children or vocabulary.view(_lists).issuperset(schemes)
        fits = fits and is_top_by_notation(vocabulary, concept, schemes[0]) is not False
        yield Defect(
            f"{vocabulary.name(concept)} has no broader concept{where}, "
            f"but is not a top concept of {listing(schemes, vocabulary.name)}",
            [concept],
            fixes=mark if fits else (),
            choices=() if fits else mark,
            blanks=[Blank("concept", adding=ns.BROADER)],
            pattern=Pattern(
                f"concepts with no broader one are not top concepts of {listing(schemes, vocabulary.name)}",
                "The list of top concepts has not been kept up" if fits else "",
                fix="Declare them top concepts" if fits else "",
                fewest=_FEWEST_IN_CAUSE,
            ),
            explains=[("orphan-concept", concept), ("disconnected-cluster", concept)],
        )


def _lists(vocabulary: Vocabulary) -> set[Resource]:
    """The schemes in which it is usual for a top concept to have nothing below it."""
    declared, children = vocabulary.membership.top_concepts, vocabulary.children
    branched = {s for s, tops in declared.items() if len(tops.difference(children)) < _LONE_SHARE * len(tops)}
    return vocabulary.schemes - branched

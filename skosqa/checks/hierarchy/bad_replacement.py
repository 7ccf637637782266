"""Replacements that do not lead from a retired concept to a current one."""

from collections.abc import Iterator

from skosqa.checks import Blank, Defect, Pattern, Repair, Vocabulary, check, ns
from skosqa.checks.hierarchy.replacements import Replacements
from skosqa.checks.repairs import deprecation, deprecation_flags
from skosqa.model.graphs import cycles
from skosqa.rdf.terms import rename

_UNMARKED = Pattern(
    "concepts have a replacement but are not deprecated",
    advice="Deprecate them. If another property marks them as retired, name it under retirement-properties.",
)
_OUTDATED = Pattern("concepts are replaced by one that is itself retired", fix="Point each to the end of its chain")
_ITSELF = Pattern("concepts are replaced by themselves", fix="Drop these links")
_MISSING = Pattern("concepts are replaced by one that is not in the vocabulary")


@check("bad-replacement")
def bad_replacement(vocabulary: Vocabulary) -> Iterator[Defect]:
    chains, name = vocabulary.view(Replacements), vocabulary.name
    loop_of = {concept: loop[0] for loop in cycles(chains.graph) for concept in loop}
    for old, new in sorted(set(vocabulary.pairs(ns.IS_REPLACED_BY))):
        if old not in vocabulary.own:
            continue
        links = vocabulary.between(old, new, ns.IS_REPLACED_BY)
        defect = Defect(f"{name(old)} is replaced by ", [old, new], at=links[0])
        defect.blanks = [Blank("concept", links, new)] if old != new else []
        defect.choices = [drop := Repair("Drop the replacement", drop=links)]
        if old == new:
            defect.message += "itself"
            defect.pattern, defect.fixes, defect.choices = _ITSELF, [drop], []
        elif loop_of.get(old, old) == loop_of.get(new, new):
            defect.message += f"{name(new)}, whose replacements lead back to it"
        elif chains.is_missing(new):
            defect.message += f"<{new}>, which is not in the vocabulary"
            defect.pattern, defect.explains = _MISSING, [("dangling-reference", new)]
        elif old in vocabulary.live:
            defect.message += f"{name(new)}, but is not deprecated"
            retire = Repair("Deprecate it", drop=deprecation_flags(vocabulary, old), add=deprecation(old, []))
            defect.pattern, defect.choices = _UNMARKED, [retire, drop]
        elif new in vocabulary.deprecated:
            defect.message += f"{name(new)}, which is itself retired"
            defect.pattern = _OUTDATED
            if end := chains.end(new):
                defect.fixes = [Repair(f"Point to {name(end)}, the end of the chain", replace=rename(links, new, end))]
        else:
            continue
        yield defect

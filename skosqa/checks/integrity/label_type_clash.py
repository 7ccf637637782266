"""Same label in two roles."""

from collections.abc import Iterator

from skosqa.checks import Defect, Label, Pattern, Repair, Vocabulary, check, listing, ns, quote
from skosqa.checks.integrity.classes import noun
from skosqa.checks.language.coverage import assumed_language
from skosqa.checks.phrases import role, tagged
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.frequency import fold, has_words, word_list

# Shorter words are all a letter away from some other.
_WORD = lazy_regex(r"[^\W\d_]{4,}")


@check("label-type-clash")
def label_type_clash(vocabulary: Vocabulary) -> Iterator[Defect]:
    entry_terms, hidden = (set(vocabulary.table(p).literals()) for p in (ns.ALT_LABEL, ns.HIDDEN_LABEL))
    clashes = (entry_terms | hidden).intersection(vocabulary.table(ns.PREF_LABEL).literals()) | (entry_terms & hidden)
    for resource, value in clashes:
        labels = [Label(resource, predicate, *value) for predicate in ns.LABELS]
        strongest, *weaker = [label for label in labels if vocabulary.says(label.statement())]
        roles = listing([role(label.property) for label in weaker])
        name = vocabulary.name(resource)
        owner = f"the same {noun(vocabulary, resource)}" if name == quote(value.text) else name
        defect = Defect(
            f"{tagged(strongest)} is both {role(strongest.property)} and {roles} of {owner}", [resource], weaker[0]
        )
        drop = Repair(f"Drop the {roles}", drop=[label.statement() for label in weaker])
        hide = Repair("Keep it hidden: drop the alternative label", drop=[strongest.statement()])
        rivals = [x for x in vocabulary.texts_of(resource, ns.PREF_LABEL) if x.language == value.language]
        if strongest.property == ns.PREF_LABEL and len(rivals) > 1:
            # Which of them is to stay preferred is still open.
            defect.choices = [drop]
        elif strongest.property == ns.ALT_LABEL and (meant := _word_meant(vocabulary, strongest)):
            defect.evidence = [f"it looks like a misspelling of {quote(meant)}"]
            defect.fixes, defect.choices = [hide], [drop]
        else:
            drop.safe, defect.fixes = True, [drop]
            finding = f"{role(strongest.property)}s are repeated as {roles}s"
            defect.pattern = Pattern(finding, fix="Drop the repeats", fewest=5)
        yield defect


def _word_meant(vocabulary: Vocabulary, label: Label) -> str:
    """A word of the resource's other labels, or a common one, that an unknown word of this label nearly is."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extractOne

    language = assumed_language(vocabulary, label)
    shown = vocabulary.texts_of(label.resource, ns.PREF_LABEL, ns.ALT_LABEL)
    others = (x.text for x in shown if x != label and x.language == label.language)
    own = sorted(set(_WORD.findall(fold(" ".join(others), language))))
    common = word_list(language) if has_words(language) else {}
    for word in _WORD.findall(fold(label.text, language)):
        if word in own or word in common:
            continue
        for known in (own, common.keys()):
            near = extractOne(word, known, scorer=OSA.distance, score_cutoff=1)
            # Another ending is an inflection.
            if near and not (word.startswith(near[0]) or near[0].startswith(word)):
                return str(near[0])
    return ""

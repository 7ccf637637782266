"""Maps a repair in plain SKOS back to the statements that the input really holds."""

import hashlib
from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from skosqa.checks.defects import Repair
from skosqa.findings.finding import Change, Fix
from skosqa.model.entailment import XlLabel
from skosqa.model.habits import stating_inverses
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Statement, is_blank, local_name


class Changes:
    """A view of the vocabulary."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._store = vocabulary.store
        self._entailment = vocabulary.entailment

    def fixes(self, repairs: Iterable[Repair]) -> tuple[Fix, ...]:
        return tuple(fix for fix in map(self.fix, repairs) if any(fix.change))

    def fix(self, repair: Repair) -> Fix:
        change = Change((), tuple(repair.add), ()) if repair.spelt_out else self._change(repair)
        return Fix(repair.title, "safe" if repair.safe else "review", change)

    def _change(self, repair: Repair) -> Change:
        gone, fresh, said = list(repair.drop), list(repair.add), set()
        replaced: list[tuple[Statement, Statement]] = []
        leaving = {*repair.drop, *(old for old, _ in repair.replace)}
        for old, new in repair.replace:
            if new in said or (new not in leaving and self._vocabulary.says(new)):
                gone.append(old)
            elif repair.particular and self._is_shared(old):
                gone.append(old)
                fresh.append(new)
                continue
            else:
                replaced += self._replacements(old, new)
            said.add(new)
        wanted = dict.fromkeys(s for new in fresh for s in (new, *self._mirror(new)))
        added = [s for new in wanted if new not in said and not self._vocabulary.says(new) for s in self._forms(new)]
        dropped = dict.fromkeys(s for old in gone for s in self._removals(old))
        return Change(tuple(dropped), tuple(added), tuple(dict.fromkeys(replaced)))

    def _is_shared(self, label: Statement) -> bool:
        """Whether it is a SKOS-XL label that serves another resource or role as well."""
        roles = [self._vocabulary.table(predicate) for predicate in ns.XL_LABELS.values()]
        resources = (form.subject for _, form in self._entailment.xl_labels(label))
        return any(sum(len(role.subjects_of(resource)) for role in roles) > 1 for resource in resources)

    def _removals(self, old: Statement) -> list[Statement]:
        labels = self._entailment.xl_labels(old)
        return self._entailment.stated(old) + [statement for label in labels for statement in self._unlabel(label)]

    def _unlabel(self, label: XlLabel) -> list[Statement]:
        """The label resource goes too, unless that would lose something."""
        resource = label.form.subject
        if len(self._vocabulary.table(ns.LITERAL_FORM).values(resource)) > 1:
            return [label.form]
        about = self._store.about(resource)
        is_bare = all(statement == label.form or statement.predicate == ns.TYPE for statement in about)
        return [label.link, *about] if is_bare and self._store.referring_to(resource) == [label.link] else [label.link]

    def _replacements(self, old: Statement, new: Statement) -> list[tuple[Statement, Statement]]:
        same_role = old.predicate == new.predicate
        pairs = [(s, new._replace(predicate=s.predicate) if same_role else new) for s in self._entailment.stated(old)]
        for link, form in self._entailment.xl_labels(old):
            predicate = link.predicate if same_role else ns.XL_LABELS[new.predicate]
            pairs += [(link, Statement(new.subject, predicate, link.object)), (form, form._replace(object=new.object))]
        return [(before, after) for before, after in pairs if before != after]

    def _mirror(self, new: Statement) -> list[Statement]:
        """The inverse, where the vocabulary is in the habit of stating it."""
        subject, predicate, value = new
        if predicate not in self._mirrored or not isinstance(value, str):
            return []
        return [] if value in self._vocabulary.foreign else [Statement(value, ns.INVERSE[predicate], subject)]

    def _forms(self, new: Statement) -> list[Statement]:
        """The new statement as this vocabulary would put it."""
        subject, predicate, value = new
        if isinstance(value, str):
            backwards = self._entailment.stated(Statement(value, ns.INVERSE.get(predicate, ""), subject))
            return [new._replace(predicate=self._inverses.get(s.predicate, predicate)) for s in backwards] or [new]
        plain, through_xl = self._label_habit
        if predicate not in ns.XL_LABELS or not through_xl:
            return [new]
        name = hashlib.sha256(str(new).encode(errors="surrogatepass")).hexdigest()[:8]
        label = f"{subject}label{name}" if is_blank(subject) else f"{subject}-label-{name}"
        while self._store.about(label):  # an earlier fix made it, and it has been changed since
            label += "x"
        return [
            *([new] if plain else []),
            Statement(subject, ns.XL_LABELS[predicate], label),
            Statement(label, ns.TYPE, ns.XL_LABEL),
            Statement(label, ns.LITERAL_FORM, value),
        ]

    @cached_property
    def _label_habit(self) -> tuple[bool, bool]:
        """Whether most prefLabels are stated plainly, and whether most are stated in SKOS-XL."""
        half = len(self._vocabulary.table(ns.PREF_LABEL)) / 2
        through_xl = sum(1 for _ in self._vocabulary.table(ns.XL_LABELS[ns.PREF_LABEL]).links())
        return len(self._store.table(ns.PREF_LABEL)) > half, through_xl > half

    @cached_property
    def _inverses(self) -> dict[str, str]:
        declared = list(self._store.table(ns.OWL + "inverseOf").links())
        return dict(declared) | {second: first for first, second in declared} | ns.INVERSE

    @cached_property
    def _mirrored(self) -> set[str]:
        balance: Counter[str] = Counter()
        for habit in self._vocabulary.view(stating_inverses):
            balance[habit.aspect] += 2 * habit.kept - habit.cases
        usual = {p for p in ns.INVERSE if local_name(p) in balance and balance[local_name(p)] >= 0}
        return usual | {ns.INVERSE[predicate] for predicate in usual}

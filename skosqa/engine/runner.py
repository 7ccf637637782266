"""Runs the chosen checks on what was read."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from skosqa.checks.defects import CHECKS, CannotRunError, Check, Defect, Repair, caveats
from skosqa.checks.phrases import listing
from skosqa.core.errors import SkosqaError
from skosqa.core.options import NETWORK, PREVIOUS, RECORDS, ModelOptions, Options, RuleOptions
from skosqa.core.workers import pays, shared_out
from skosqa.engine.catalogue import Rule
from skosqa.engine.causes import without_fixes_of_symptoms
from skosqa.engine.fingerprints_and_lines import findings_from
from skosqa.engine.report import Outcome, Report
from skosqa.engine.selection import Choice, under_profile
from skosqa.engine.statistics import statistics
from skosqa.findings.finding import SYNTAX_ERROR, Convention, Finding, LeftAlone, RuleFailedError
from skosqa.lexical.kinds import Kinds
from skosqa.model.usage import Usage
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf.store import Location, Store
from skosqa.rdf.syntaxes import MENDABLE_LISTS, SYNTAX_BY_SUFFIX
from skosqa.readers.reader import Reading
from skosqa.readers.sources.documents import SourceDefect

if TYPE_CHECKING:
    from skosqa.readers.records.indexing import Indexing

Progress = Callable[[str], None]

# The rules that speak of the text and not of the statements, and whether their flaws are fatal.
_READING_RULES = {SYNTAX_ERROR: True, "tolerated-syntax": False}
_MIN_CONFIDENCE = "min-confidence"
# By the way of starting a worker, the size from which it pays. A spawned one must be sent the statements.
# A fork pays even on a small vocabulary, by sharing out the loading of rules and word lists; but only once.
FEWEST_STATEMENTS = {"fork": 0, "spawn": 300_000}
_FEWEST_OF_EACH_FILE = 50_000
_SLOWEST_FIRST = ("labels", "spelling", "language", "texts", "case", "links", "input")
# These batches use the views behind the statistics, which this process must work out anyway.
_WITH_STATISTICS = ("hierarchy", "schemes")
_WORKER_DIED = "the process that ran it was ended, perhaps for want of memory; try --jobs 1"


def run(
    reading: Reading,
    options: Options,
    choices: Sequence[Choice],
    progress: Progress = lambda stage: None,
    checks: Mapping[str, Check] | None = None,
    previous: Vocabulary | Exception | None = None,
    records: "Indexing | None" = None,
) -> Report:
    """`checks` are those of house rules. `previous` is the previous release, or why it cannot be had."""
    provisions: dict[str, object] = {PREVIOUS: previous or CannotRunError("needs --previous"), NETWORK: options.network}
    runner = _Runner(reading, under_profile(options.model, options.selection.profile), records, progress)
    provisions[RECORDS] = CannotRunError("needs --records") if records is None else runner.vocabulary.view(Usage)
    # Worked out first, so that the workers inherit them, and the views behind them that all rules use.
    _ = runner.vocabulary.view(Kinds).by_branch, runner.vocabulary.view(Kinds).by_scheme
    jobs = 1 if options.reading.each and len(reading.store) < _FEWEST_OF_EACH_FILE else options.selection.jobs
    shared = _shared_results(runner, [c for c in choices if c.rule.id not in (checks or ())], jobs)
    results = [shared.get(choice.rule.id) or runner.result(choice, checks or {}, provisions) for choice in choices]
    outcomes = [result.outcome for result in results]
    return Report(
        in_order(without_fixes_of_symptoms([f for result in results for f in result.findings]), outcomes),
        tuple(outcomes),
        runner.vocabulary.view(statistics),
        runner.vocabulary,
        options,
        left_alone=tuple(entry for result in results for entry in result.left_alone),
        notices=() if reading.failed else _unmet(choices, outcomes, options.selection),
        read_as=() if reading.failed else tuple(reading.accounts),
        is_mendable=set(reading.syntaxes) <= {*SYNTAX_BY_SUFFIX.values(), *MENDABLE_LISTS, ""},
        silenced={"": [entry for result in results for entry in result.silenced]},
    )


class _Result(NamedTuple):
    outcome: Outcome
    findings: Sequence[Finding] = ()
    left_alone: Sequence[LeftAlone] = ()
    silenced: Sequence[tuple[str, Defect]] = ()


class _Runner:
    def __init__(
        self,
        reading: Reading,
        options: ModelOptions,
        records: "Indexing | None",
        progress: Progress = lambda stage: None,
    ) -> None:
        self._reading, self._progress = reading, progress
        store = _without_statements(reading.store) if reading.failed else reading.store
        self.vocabulary = Vocabulary(store, options, reading.titles, records)

    def __reduce__(self) -> tuple[type, tuple[Reading, ModelOptions, "Indexing | None"]]:
        """A spawned worker builds its own views."""
        return _Runner, (self._reading, self.vocabulary.options, self.vocabulary.records)

    def results(self, choices: Sequence[Choice]) -> list[_Result] | SkosqaError:
        try:
            return [self.result(choice, {}, {}) for choice in choices]
        except SkosqaError as error:
            return error

    def result(self, choice: Choice, checks: Mapping[str, Check], provisions: Mapping[str, object]) -> _Result:
        rule, vocabulary = choice.rule, self.vocabulary
        excused: dict[Convention, list[str]] = {}
        silenced: list[tuple[str, Defect]] = []
        try:
            if choice.skipped:
                raise CannotRunError(choice.skipped)
            self._progress(f"Checking {rule.id}")
            checked = _checked(choice, vocabulary, checks, provisions, silenced)
            defects = _unexcused(_defects(rule.id, self._reading, checked), excused, vocabulary)
            found = list(findings_from(defects, choice, vocabulary))
        except CannotRunError as reason:
            return _Result(Outcome(rule, "skipped", reason=str(reason)))
        except RuleFailedError as reason:
            return _Result(Outcome(rule, "failed", reason=str(reason)))
        except SkosqaError:
            raise
        except Exception as error:  # A bug in one rule must not cost the user the others.
            return _Result(Outcome(rule, "failed", reason=f"{type(error).__name__}: {error}", is_bug=True))
        left_alone = [
            LeftAlone(convention, vocabulary.caption(convention.scope), rule.id, len(messages), min(messages))
            for convention, messages in sorted(excused.items())
        ]
        outcome = Outcome(rule, "ran", len(found), vocabulary.view(caveats).get(rule.id))
        return _Result(outcome, found, left_alone, silenced)


def _shared_results(runner: _Runner, choices: Sequence[Choice], jobs: int) -> dict[str, _Result]:
    """Of the rules that other processes can run too, if the input is large enough for that to pay."""
    if jobs < 2 or not pays(len(runner.vocabulary.store), FEWEST_STATEMENTS):
        return {}
    by_batch: dict[str, list[Choice]] = {batch: [] for batch in _SLOWEST_FIRST}
    for choice in choices:
        if not choice.skipped and not choice.rule.needs:
            by_batch.setdefault(choice.rule.batch, []).append(choice)
    if sum(map(bool, by_batch.values())) < 2:
        return {}
    ours = [choice for batch in _WITH_STATISTICS for choice in by_batch.pop(batch, ())]
    batches = list(filter(None, by_batch.values()))
    results: list[_Result] = []

    def meanwhile() -> None:
        runner.vocabulary.view(statistics)
        results.extend(runner.result(choice, {}, {}) for choice in ours)

    shared = shared_out(runner.results, batches, min(jobs, len(batches) + 1), meanwhile)
    for batch, done in zip(batches, shared, strict=True):
        if isinstance(done, SkosqaError):
            raise done
        results += done or [_Result(Outcome(choice.rule, "failed", reason=_WORKER_DIED)) for choice in batch]
    return {result.outcome.id: result for result in results}


def _unexcused(
    defects: Iterable[Defect], excused: dict[Convention, list[str]], vocabulary: Vocabulary
) -> Iterator[Defect]:
    """The messages of the others go to `excused`."""
    for defect in defects:
        if defect.edition == 1 or vocabulary.options.wider_reach:
            if defect.convention:
                excused.setdefault(defect.convention, []).append(defect.message)
            else:
                yield defect


def _unmet(choices: Sequence[Choice], outcomes: Sequence[Outcome], options: RuleOptions) -> tuple[str, ...]:
    """A line for each reason why rules that the user wanted did not run. A bare "Passed" would hide it."""
    skipped: dict[str, list[str]] = {}
    for choice, outcome in zip(choices, outcomes, strict=True):
        rule = choice.rule
        lacks_flag = outcome.reason == f"needs {rule.missing_flag(options.provided)}"
        is_named = not {rule.id, *rule.aliases}.isdisjoint(options.select)
        if outcome.status == "skipped" and (not choice.skipped or (lacks_flag and is_named)):
            skipped.setdefault(outcome.reason or "", []).append(rule.id)
    return tuple(f"skipped {listing(rules)}: {reason}" for reason, rules in skipped.items())


def in_order(findings: Iterable[Finding], outcomes: Sequence[Outcome]) -> tuple[Finding, ...]:
    order = {outcome.id: place for place, outcome in enumerate(outcomes)}
    return tuple(
        sorted(
            findings, key=lambda f: (f.severity.rank, order[f.rule], -(f.uses or 0), _place(f.location), f.fingerprint)
        )
    )


def _defects(rule: str, reading: Reading, defects: Iterator[Defect]) -> Iterable[Defect]:
    """The check behind `defects` starts only if the reading allows it."""
    if rule in _READING_RULES:
        return _flaws(reading, _READING_RULES[rule])
    if reading.failed:
        raise CannotRunError("the input has syntax errors")
    if reason := reading.inapplicable.get(rule):
        raise CannotRunError(reason)
    if reading.excused:
        defects = (d for d in defects if not d.resources or (rule, d.resources[0]) not in reading.excused)
    of_source = (_of_source(defect, name, reading.store) for name, defect in reading.defects if defect.rule == rule)
    return chain(of_source, defects)


def _of_source(found: SourceDefect, name: str, store: Store) -> Defect:
    defect = Defect(found.cause, found.resources, at=Location(name, found.line), key=found.key)
    if found.meant and found.meant not in store:
        repairs = [Repair(f'Change to "{found.meant_term}"', add=[found.meant])]
        defect.fixes, defect.choices = (repairs, ()) if found.is_sure else ((), repairs)
    return defect


def _checked(
    choice: Choice,
    vocabulary: Vocabulary,
    checks: Mapping[str, Check],
    provisions: Mapping[str, object],
    silenced: list[tuple[str, Defect]],
) -> Iterator[Defect]:
    """Hands the check its options and what its page needs, and keeps the defects that are sure enough."""
    arguments = {name.replace("-", "_"): value for name, value in choice.options.items() if name != _MIN_CONFIDENCE}
    for need in provisions.keys() & choice.rule.needs:
        if isinstance(provision := provisions[need], Exception):
            raise provision
        arguments[need] = provision
    floor = choice.options.get(_MIN_CONFIDENCE)
    for defect in (checks.get(choice.rule.id) or _check_of(choice.rule))(vocabulary, **arguments):
        if defect.convention:
            silenced.append((choice.rule.id, defect))
        if floor is None or (
            (defect.confidence is None or defect.confidence >= floor)
            and not (defect.label and vocabulary.accepts(defect.label.text))
        ):
            yield defect


def _check_of(rule: Rule) -> Check:
    if rule.id not in CHECKS:
        import_module(f"skosqa.checks.{rule.family}.{rule.id.replace('-', '_')}")
    return CHECKS[rule.id]


def _flaws(reading: Reading, fatal: bool) -> Iterator[Defect]:
    for name, flaw in reading.flaws:
        if flaw.fatal == fatal:
            message = flaw.cause[:1].upper() + flaw.cause[1:]
            yield Defect(message, at=Location(name, flaw.line), key=flaw.key or flaw.cause, edition=flaw.edition)


def _without_statements(store: Store) -> Store:
    """Figures about the part that could be read would mislead."""
    empty = Store()
    empty.sources = store.sources
    return empty


def _place(location: Location | None) -> tuple[str, int]:
    return (location.file, location.line or 0) if location else ("", 0)

"""One whole run of `skosqa link`: reads the vocabulary, finds what it is to be linked to, and matches the two."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from skosqa.checks.phrases import listing
from skosqa.convert.entity_classes import DBPEDIA, WIKIDATA, recognised
from skosqa.core.atomic_writes import refuse_overwriting, save
from skosqa.core.errors import SkosqaError
from skosqa.core.options import Options
from skosqa.engine.runner import Progress
from skosqa.lexical.kinds import Kind
from skosqa.link import outputs
from skosqa.link.enrichment import Enrichment, enrich, wanted_tags
from skosqa.link.linked_vocabulary import Side, side_of
from skosqa.link.matching import Linking, match
from skosqa.model.vocabulary import Vocabulary
from skosqa.readers.reader import read
from skosqa.readers.sources.inputs import STDIN, gather
from skosqa.readers.termlists.statements import DEFAULT_BASE

if TYPE_CHECKING:
    from skosqa.web.service import Service


class _Service(NamedTuple):
    endpoint: str
    iris: re.Pattern[str]


# Each has a module of its name here, with the functions `harvest` and `facts`.
SERVICES = {
    "wikidata": _Service("https://www.wikidata.org/w/api.php", WIKIDATA),
    "dbpedia": _Service("https://dbpedia.org/sparql", DBPEDIA),
}
# Two term lists must not get the same IRI for the same term, which would pass for a mapping.
_OTHER_LIST = "https://other-thesaurus.invalid/"
_CACHE_HOURS = 7 * 24
_ENTITIES_A_REQUEST = 40  # a batch holds 50, and their classes take some more


@dataclass(frozen=True)
class Task:
    inputs: Sequence[str]
    to: str
    min_confidence: float
    endpoint: str | None = None
    schemes: Sequence[str] = ()
    to_schemes: Sequence[str] = ()
    outputs: Sequence[Path] = ()
    announce: Callable[[str], None] = lambda message: None  # told how long a long run will take, before it starts
    may_ask_contact: bool = False  # whether such a run should rather raise ContactWantedError than go slowly


def link(task: Task, options: Options, progress: Progress = lambda stage: None) -> tuple[Linking, list[str]]:
    """The result, and warnings about the run."""
    for path in task.outputs:
        outputs.vet_name(path)
    is_service = task.to.lower() in SERVICES
    if task.endpoint and not is_service:
        raise SkosqaError(f"--endpoint goes with --to {' or --to '.join(SERVICES)}")
    if task.to_schemes and is_service:
        raise SkosqaError(f"--to-scheme goes with a vocabulary, not with --to {task.to}")
    source = _side(_read(task.inputs, options, progress), task.schemes, listing(task.inputs))
    linking, warnings = (_to_service if is_service else _to_vocabulary)(source, task, options, progress)
    if any(concept.startswith(DEFAULT_BASE) for concept in source.concepts):
        warnings.append(
            f"your term list has no IRIs, so those in the links ({DEFAULT_BASE}) are made up: give --base-iri"
        )
    if any(concept.startswith(_OTHER_LIST) for concept in linking.target.concepts):
        warnings.append(
            f"{task.to} has no IRIs, so those in the links ({_OTHER_LIST}) are made up: "
            "first give it some with skosqa convert --base-iri"
        )
    refuse_overwriting(task.outputs, _inputs(options, source, linking.target), "the links would overwrite this input")
    _write(linking, task, options, progress)
    return linking, warnings


def suggest(task: Task, options: Options, progress: Progress = lambda stage: None) -> tuple[Enrichment, list[str]]:
    """What the links that the vocabulary has to a service can add to it, and warnings about the run."""
    name = task.to.lower()
    if name not in SERVICES or task.to_schemes:
        raise SkosqaError(f"--enrich goes with --to {' or --to '.join(SERVICES)}, and without --to-scheme")
    for path in task.outputs:
        outputs.vet_name(path, holds_links=False)
    source = _side(_read(task.inputs, options, progress), task.schemes, listing(task.inputs))
    refuse_overwriting(task.outputs, _inputs(options, source), "the suggestions would overwrite this input")
    links = {
        c: found for c, found in recognised(source.vocabulary, SERVICES[name].iris).items() if c in source.concepts
    }
    if not links:
        raise SkosqaError(
            f"{listing(task.inputs)}: no concept has an exactMatch or closeMatch in {name}. "
            "Run this without --enrich, and add the links that you accept"
        )
    entities, warnings = {entity for found in links.values() for entity in found}, list[str]()
    with _service(task, options, lambda: math.ceil(len(entities) / _ENTITIES_A_REQUEST)) as service:
        facts = import_module(f"skosqa.link.{name}").facts(entities, list(wanted_tags(source)), service, warnings)
    if unknown := sorted(entities - facts.keys()):
        warnings.append(f"{name} describes no thing at {listing(unknown)}")
    enrichment = enrich(source, links, facts)
    _write(enrichment, task, options, progress)
    return enrichment, warnings


def _inputs(options: Options, *sides: Side) -> list[str]:
    return [*(file.name for side in sides for file in side.vocabulary.store.sources), *options.reading.records]


def _write(result: Linking | Enrichment, task: Task, options: Options, progress: Progress) -> None:
    for path in task.outputs:
        progress(f"Writing {path}")
        save([outputs.as_file(result, path, options)])


def _to_vocabulary(source: Side, task: Task, options: Options, progress: Progress) -> tuple[Linking, list[str]]:
    other = source.vocabulary
    if list(task.inputs) != [task.to]:
        if task.to == STDIN and STDIN in task.inputs:
            raise SkosqaError("standard input cannot be both vocabularies")
        # What the user has said about their own IRIs and languages does not hold for the other vocabulary.
        other = _read([task.to], options.but(namespaces=(), languages=(), base_iri=_OTHER_LIST), progress)
    target = _side(other, task.to_schemes, task.to)
    if source.concepts <= target.concepts:
        raise SkosqaError(
            f"{task.to} holds the very concepts that are to be linked, under the same IRIs. To link two schemes of "
            "one vocabulary, name them with --scheme and --to-scheme; to compare two releases, use check --previous"
        )
    (source, target), warnings = _with_companions((source, target), options, progress)
    progress("Matching")
    return match(source, target, task.min_confidence), warnings + _language_warnings(source, target)


def _to_service(source: Side, task: Task, options: Options, progress: Progress) -> tuple[Linking, list[str]]:
    name = task.to.lower()
    module = import_module(f"skosqa.link.{name}")
    (source,), warnings = _with_companions((source,), options, progress)
    settled = recognised(source.vocabulary, SERVICES[name].iris).keys() & source.concepts
    unsettled = source.without(settled)
    with _service(task, options, lambda: module.requests_for(unsettled)) as service:
        found = module.harvest(unsettled, service)
    progress("Matching")
    return replace(match(source, found.side(), task.min_confidence, settled), service=name), warnings + found.warnings


@contextmanager
def _service(task: Task, options: Options, requests: Callable[[], int]) -> Iterator["Service"]:
    from skosqa.link import duration, wikidata_api
    from skosqa.web.failures import UnreachableError, WebError
    from skosqa.web.service import service_at

    endpoint = task.endpoint or SERVICES[task.to.lower()].endpoint
    if task.to.lower() == "wikidata" and (message := duration.announcement(requests(), endpoint, task.may_ask_contact)):
        task.announce(message)
    interval = wikidata_api.interval(endpoint)
    with service_at(endpoint, options.network.allow_private, _CACHE_HOURS, typed=True, interval=interval) as service:
        try:
            yield service
        except WebError as error:
            hint = "Is there a network? " if isinstance(error, UnreachableError) else ""
            raise SkosqaError(f"{error}. {hint}Answers so far are kept: the same command goes on from here") from None


def _with_companions(sides: Sequence[Side], options: Options, progress: Progress) -> tuple[Sequence[Side], list[str]]:
    """The first side is the user's own."""
    if not options.reading.records:
        return sides, []
    from skosqa.link.companions import companions
    from skosqa.readers.records.indexing import Indexing

    records = Indexing(options.reading, progress)
    sides = [replace(side, companions=companions(side.vocabulary, records, side is sides[0])) for side in sides]
    warnings = [collection.warning for collection in records.collections if collection.warning]
    if not any(side.companions for side in sides):
        warnings.append("no record has two subjects of one vocabulary, so the records give no context")
    return sides, warnings


def _read(inputs: Sequence[str], options: Options, progress: Progress) -> Vocabulary:
    reading = read(gather(inputs, options.reading), options.reading, progress)
    if reading.failed:
        raise SkosqaError(f"{reading.errors[0]} (skosqa check lists all syntax errors)")
    return Vocabulary(reading.store, options.model)


def _side(vocabulary: Vocabulary, schemes: Sequence[str], name: str) -> Side:
    side = side_of(vocabulary, schemes)
    if not side.concepts:
        raise SkosqaError(f"{name}: holds no concepts that could be linked (skosqa check may tell why)")
    return side


def _language_warnings(source: Side, target: Side) -> list[str]:
    ours, theirs = sorted(source.labels), sorted(target.labels)
    if not (ours and theirs):
        return [f"{'the other' if ours else 'your'} vocabulary has no labels"]
    if (
        "" in ours + theirs
        or set(ours) & set(theirs)
        or any(source.kind(c) is not Kind.topics for c in source.concepts)
    ):
        return []
    return [f"the two have no language in common ({listing(ours)} against {listing(theirs)})"]

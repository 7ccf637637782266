"""Everything a user can decide about a run, whether by flag, configuration file or argument."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, Self

from skosqa.core.repository import relative
from skosqa.core.wildcards import ignores

FAIL_ON = ("error", "warning", "info", "never")
EVERYWHERE = "*"
# What a rule's page may say that it needs.
PREVIOUS, NETWORK, RECORDS, WHOLE_INPUT = "previous", "network", "records", "whole-input"


@dataclass(frozen=True)
class Exemption:
    """One of the configuration's `[[ignores]]`. A finding must meet every condition that is given."""

    reason: str
    rules: tuple[str, ...] = ()
    schemes: tuple[str, ...] = ()
    resources: tuple[str, ...] = ()
    files: tuple[str, ...] = ()
    fingerprints: tuple[str, ...] = ()


@dataclass(frozen=True)
class NetworkOptions:
    online: bool = False
    allow_private: bool = False  # whether links to private and loopback addresses are followed


@dataclass(frozen=True)
class ReadOptions:
    # Paths are as seen from the working folder; file patterns count from `folder`.
    folder: str = ""  # where the configuration is; empty without one
    inputs: tuple[str, ...] = ()  # the configured ones, wildcards and all
    exclude: tuple[str, ...] = ()
    reserved: tuple[str | None, ...] = ()  # files that serve the run, such as shapes, and are no input
    records: tuple[str, ...] = ()  # the collections that are indexed with the vocabulary
    each: bool = False
    jobs: int = 1  # processes
    limits: Mapping[str, int] = field(default_factory=dict)
    terms: Mapping[str, Any] = field(default_factory=dict)  # how to read term lists
    base_iri: str | None = None
    languages: tuple[str, ...] = ()
    sparql: str | None = None  # the input that is a SPARQL endpoint
    graphs: tuple[str, ...] = ()  # to read from it
    schemes: tuple[str, ...] = ()  # whose graphs to read from it, if none is named
    network: NetworkOptions = NetworkOptions()

    def excludes(self, path: str | os.PathLike[str]) -> bool:
        """Whether a file or folder that a search has turned up is to be passed over."""
        return self.matches(path, self.exclude) or any(own and relative(own, path) == "." for own in self.reserved)

    def matches(self, path: str | os.PathLike[str], patterns: Iterable[str]) -> bool:
        return any(ignores(pattern, Path(relative(path, self.folder or ".")).parts) for pattern in patterns)


@dataclass(frozen=True)
class ModelOptions:
    namespaces: tuple[str, ...] = ()
    languages: tuple[str, ...] = ()
    hierarchy_properties: tuple[str, ...] = ()
    retirement_properties: tuple[str, ...] = ()
    # By IRI of a scheme or of the head of a branch: what kind of list it is.
    kinds: Mapping[str, str] = field(default_factory=dict)
    # By name of a convention, then by IRI of a scheme or of the head of a branch, or EVERYWHERE: whether it holds.
    conventions: Mapping[str, Mapping[str, bool]] = field(default_factory=dict)
    # Words and whole labels that the label rules take as they are.
    accept: tuple[str, ...] = ()
    word_lists: tuple[str, ...] = ()  # files of words that are spelt right
    known_namespaces: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # each with its terms
    nlp: bool = False
    nlp_models: str | None = None  # the folder of stanza's models; None for stanza's own

    # Set by the profile alone.
    unlearnt: tuple[str, ...] = ()  # the conventions that hold only where they are stated, or EVERYWHERE for all
    mapped_are_own: bool = False  # whether a concept that is only described for a mapping's sake can be own
    wider_reach: bool = True  # whether rules report what they only came to see in later editions


@dataclass(frozen=True)
class RuleOptions:
    profile: str = "default"
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    # By rule id: "enabled", "severity" and the rule's own options.
    rules: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    house_rules: tuple[str, ...] = ()  # folders
    shapes: tuple[str, ...] = ()
    jobs: int = 1  # processes
    provided: frozenset[str] = frozenset()  # the needs of rules that flags have met


@dataclass(frozen=True)
class GateOptions:
    fail_on: str = "error"
    exemptions: tuple[Exemption, ...] = ()
    baseline: str | None = None
    previous: str | None = None  # a file, a folder or a git ref
    schemes: tuple[str, ...] = ()  # those to report on; empty for all


@dataclass(frozen=True)
class Options:
    """Those of every stage. Make them with `of` and change them with `but`, which keep the stages in step."""

    reading: ReadOptions
    model: ModelOptions
    selection: RuleOptions
    gate: GateOptions
    network: NetworkOptions

    @classmethod
    def of(cls, **values: Any) -> Self:
        """From the flat names of the flags and the configuration. Each stage takes those that it has a field for."""
        unused = set(values)

        def stage(kind: type, **derived: Any) -> Any:
            taken = {each.name: values[each.name] for each in fields(kind) if each.name in values}
            unused.difference_update(taken)
            return kind(**taken | derived)

        model, gate, network = stage(ModelOptions), stage(GateOptions), stage(NetworkOptions)
        records = values.get("records", ())
        given = {PREVIOUS: gate.previous, RECORDS: records, NETWORK: network.online}
        selection = stage(RuleOptions, provided=frozenset(filter(given.get, given)))
        reserved = (*selection.shapes, *selection.house_rules, *records, gate.baseline, gate.previous)
        reading = stage(ReadOptions, reserved=reserved, network=network)
        if unused:
            raise TypeError(f"no such options: {sorted(unused)}")
        return cls(reading, model, selection, gate, network)

    def but(self, **changes: Any) -> Self:
        values = {name: value for stage in vars(self).values() for name, value in vars(stage).items()}
        return self.of(**values | changes)


def names(values: str | Iterable[str]) -> tuple[str, ...]:
    """Single names from values that may each hold several, with commas between."""
    parts = (values if isinstance(values, str) else ",".join(values)).split(",")
    return tuple(filter(None, map(str.strip, parts)))


def lower_names(values: str | Iterable[str]) -> tuple[str, ...]:
    return tuple(map(str.lower, names(values)))

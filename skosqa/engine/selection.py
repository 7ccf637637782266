"""Decides which rules run and how: the catalogue, then the profile, then the user's settings."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from skosqa.core.errors import SkosqaError, unknown
from skosqa.core.options import ModelOptions, RuleOptions
from skosqa.core.rule_files import data_names, rule_data
from skosqa.engine.catalogue import Rule, catalogue
from skosqa.findings.finding import SYNTAX_ERROR, Severity

_KINDS = {bool: "true or false", int: "a whole number", float: "a number from 0 to 1", str: "a text", list: "a list"}


@dataclass(frozen=True)
class Choice:
    rule: Rule
    severity: Severity
    options: Mapping[str, Any]
    skipped: str = ""  # why the rule does not run

    @property
    def lacks_flag(self) -> bool:
        """Whether it is wanted, and skipped only for want of a flag."""
        return self.skipped.startswith("needs ")


def profiles() -> list[str]:
    return data_names("profiles")


def profile_named(name: str) -> dict[str, Any]:
    if name not in profiles():
        raise unknown("profile", name, profiles())
    return rule_data(f"profiles/{name}")


def under_profile(options: ModelOptions, profile: str) -> ModelOptions:
    """With what the profile says about how a vocabulary is understood."""
    given = profile_named(profile).get("understanding", {})
    values: dict[str, Any] = {key.replace("-", "_"): tuple(v) if isinstance(v, list) else v for key, v in given.items()}
    return replace(options, **values)


def resolve(names: Iterable[str], rules: Mapping[str, Rule]) -> set[str]:
    """The rules that these ids, families and qSKOS ids stand for."""
    meanings: dict[str, list[str]] = {}
    for rule in rules.values():
        for name in (rule.id, rule.family, *rule.aliases):
            meanings.setdefault(name, []).append(rule.id)
    meanings |= {name: [name] for name in rules}  # A house rule may bear the name of a later family.
    ids: set[str] = set()
    for name in names:
        if name.lower() not in meanings:
            raise unknown("rule", name, meanings)
        ids.update(meanings[name.lower()])
    return ids


def refuse_ignoring(names: Sequence[str], rules: Mapping[str, Rule]) -> None:
    if resolve(names, rules) and SYNTAX_ERROR in names:
        raise SkosqaError(f"{SYNTAX_ERROR} cannot be ignored; list the file under exclude")


def choose(options: RuleOptions, rules: Mapping[str, Rule]) -> list[Choice]:
    profile = profile_named(options.profile)
    for name in sorted(options.rules.keys() - rules.keys()):
        raise unknown("rule", name, rules)
    selected, ignored = resolve(options.select, rules), resolve(options.ignore, rules)
    in_profile = {rule.id for rule in rules.values() if rule.enabled}
    built_in = {name for name, rule in catalogue().items() if rules.get(name) is rule}
    if "select" in profile:  # It chooses from the catalogue, and knows nothing of house rules and shapes.
        in_profile = (resolve(profile["select"], catalogue()) & built_in) | (in_profile - built_in)
    choices = []
    for rule in rules.values():
        by_profile = profile.get("rules", {}).get(rule.id, {}) if rule.id in built_in else {}
        values = _values(rule, by_profile | dict(options.rules.get(rule.id, {})))
        enabled, severity = values.pop("enabled", rule.id in in_profile), Severity(values.pop("severity"))
        if rule.id == SYNTAX_ERROR:
            skipped = ""
        elif rule.id in ignored:
            skipped = "ignored"
        elif selected and rule.id not in selected:
            skipped = "not selected"
        elif not selected and not enabled:
            skipped = "switched off" if rule.id in in_profile else f"not in the {options.profile} profile"
        else:
            skipped = f"needs {flag}" if (flag := rule.missing_flag(options.provided)) else ""
        choices.append(Choice(rule, severity, values, skipped))
    return choices


def _values(rule: Rule, given: Mapping[str, Any]) -> dict[str, Any]:
    defaults = {name: option.default for name, option in rule.options.items()} | {"severity": rule.severity.value}
    examples = defaults | {"enabled": True}
    for name, value in given.items():
        if name not in examples:
            raise unknown("option", name, examples, f"rule {rule.id}")
        kind = type(examples[name])
        if not (type(value) in (int, float) and 0 <= value <= 1 if kind is float else type(value) is kind):
            raise SkosqaError(f"rule {rule.id}: {name} must be {_KINDS[kind]}, not {value!r}")
        if name == "severity" and value not in list(Severity):
            raise unknown("severity", value, Severity, f"rule {rule.id}")
    return defaults | dict(given)

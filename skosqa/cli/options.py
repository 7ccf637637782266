"""The flags that say what a vocabulary is and how to judge it, for every command that reads one."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from skosqa.core.errors import SkosqaError
from skosqa.core.options import FAIL_ON, Options

Function = TypeVar("Function", bound=Callable[..., Any])


def _all_of(*options: Callable[[Any], Any]) -> Callable[[Function], Function]:
    def decorate(function: Function) -> Function:
        for option in reversed(options):
            function = option(function)
        return function

    return decorate


def complete_rules(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from skosqa.engine.catalogue import FAMILIES, catalogue

    head, comma, last = typed.rpartition(",")
    return [head + comma + name for name in (*FAMILIES, *catalogue()) if name.startswith(last)]


def _complete_profiles(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from skosqa.engine.selection import profiles

    return [name for name in profiles() if name.startswith(typed)]


config_option = click.option(
    "--config", type=click.Path(), metavar="FILE", help="Use this configuration, not the nearest; '' for none."
)
profile_option = click.option(
    "--profile",
    metavar="NAME",
    shell_complete=_complete_profiles,
    help="default, skos, iso25964, publish, qskos, skohub, vocpub or skosmos.",
)
records_option = click.option(
    "--records",
    multiple=True,
    type=click.Path(),
    metavar="FILE",
    help="A collection of records that are indexed with the vocabulary. May be repeated.",
)
replacements_option = click.option(
    "--write-replacements",
    "replacements",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write a table from old subjects to new ones (.csv or .tsv), for the catalogue's batch update.",
)
vocabulary_options = _all_of(
    config_option,
    click.option(
        "--namespace", "namespaces", multiple=True, metavar="IRI", help="Your own concepts begin with this IRI."
    ),
    click.option(
        "--language",
        "languages",
        multiple=True,
        metavar="TAGS",
        help="Languages that every concept must have. The first is assumed for untagged text.",
    ),
    click.option("--base-iri", metavar="IRI", help="The concepts of a term list get IRIs that begin with this."),
    click.option(
        "--limit", "limits", multiple=True, metavar="NAME=VALUE", help="Change a limit on the size of inputs."
    ),
    click.option(
        "--online",
        is_flag=True,
        default=None,
        help="Allow the network, for rules that test links and for JSON-LD contexts.",
    ),
    click.option("--allow-private", is_flag=True, default=None, help="Follow links to private addresses too."),
)
endpoint_options = _all_of(
    click.option("--sparql", metavar="URL", help="Read the vocabulary from this SPARQL endpoint."),
    click.option(
        "--graph", "graphs", multiple=True, metavar="IRI", help="With --sparql: only this graph, or 'default'."
    ),
    click.option("--scheme", "schemes", multiple=True, metavar="IRI", help="Only the findings of this concept scheme."),
)
rule_options = _all_of(
    profile_option,
    click.option(
        "--select",
        multiple=True,
        metavar="RULES",
        shell_complete=complete_rules,
        help="Run only these rules, families or qSKOS ids.",
    ),
    click.option("--ignore", multiple=True, metavar="RULES", shell_complete=complete_rules, help="Do not run these."),
    click.option("--fail-on", type=click.Choice(FAIL_ON), help="Exit with 1 from this severity up.  [default: error]"),
    click.option(
        "--shapes", multiple=True, type=click.Path(), metavar="FILE", help="Also validate against SHACL shapes."
    ),
    records_option,
    click.option("--nlp/--no-nlp", default=None, help="Use stanza as further evidence for names."),
    click.option("--nlp-models", metavar="FOLDER", help="Where stanza's models are."),
)


def options_from(flags: Mapping[str, Any]) -> Options:
    """The configuration file's settings, overruled by the flags above."""
    from skosqa.gate.configuration import discover, options_of

    given = dict(flags)
    config = given.pop("config", None)
    given["limits"] = dict(map(_limit, given.get("limits") or ()))
    return options_of(discover() if config is None else config, given)


def inputs_from(arguments: Sequence[str], options: Options) -> tuple[str, ...]:
    """The inputs on the command line, or else those of the configuration."""
    from skosqa.gate.configuration import configured_inputs

    if options.gate.schemes and options.reading.each:
        raise click.UsageError("--scheme chooses within one vocabulary; add --no-each.")
    if options.reading.sparql is not None:
        return (*arguments, options.reading.sparql)
    if options.reading.graphs:
        raise click.UsageError("--graph needs --sparql.")
    if inputs := tuple(arguments) or configured_inputs(options.reading):
        return inputs
    raise click.UsageError(
        "Missing argument 'INPUT...'. Name a file or folder, or run `skosqa init` to configure them."
    )


def _limit(assignment: str) -> tuple[str, int]:
    name, _, value = assignment.partition("=")
    try:
        if int(value) > 0:
            return name.strip(), int(value)
    except ValueError:
        pass
    raise SkosqaError(f"--limit {assignment}: write NAME=VALUE, with a whole number above 0 as the value")

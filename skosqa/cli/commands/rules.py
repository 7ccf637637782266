"""skosqa rules"""

import io
import sys
from pathlib import Path

import click

from skosqa.cli.options import complete_rules, config_option, options_from, profile_option


@click.command("rules", short_help="List the rules, or explain one.")
@click.argument("name", required=False, metavar="[RULE]", shell_complete=complete_rules)
@click.option(
    "--format", "form", type=click.Choice(["text", "shacl"]), help="shacl: write the rules as shapes, in Turtle."
)
@click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="Write to this file.")
@profile_option
@config_option
def command(name: str | None, form: str | None, output: Path | None, **flags: str | None) -> None:
    """List the rules, or explain one. RULE may also be a family or a qSKOS id.

    Severities and options are those of the profile and the configuration, whose house rules are listed too.

    \b
    Examples:
      skosqa rules
      skosqa rules hierarchy-cycle
      skosqa rules labels --profile publish
      skosqa rules --format shacl --profile iso25964 -o shapes.ttl
    """
    from skosqa.core.atomic_writes import NewFile, save
    from skosqa.core.errors import SkosqaError
    from skosqa.engine.selection import choose, resolve
    from skosqa.gate.house_rules.rulebook import Rulebook
    from skosqa.reporters import catalogue, shacl

    options = options_from(flags)
    rules = Rulebook(options.selection).rules
    choices = choose(options.selection, rules)
    if name:
        wanted = resolve([name], rules)
        choices = [choice for choice in choices if choice.rule.id in wanted]
    page = io.StringIO()
    stream = page if output else sys.stdout
    if form == "shacl" or (not form and output and output.suffix.lower() == ".ttl"):
        # Like --select, naming a rule gives it even where the profile leaves it off.
        choices = [choice for choice in choices if not choice.skipped or choice.rule.id == name or choice.lacks_flag]
        omitted = {choice.rule.id: reason for choice in choices if (reason := shacl.left_out(choice))}
        if len(omitted) == len(choices):
            reasons = "; ".join(f"{rule}: {reason}" for rule, reason in omitted.items())
            raise SkosqaError(f"no shapes to write: {reasons or 'the profile leaves these rules off'}")
        stream.write(shacl.document(choices, options.selection.profile))
        tally = f"Shapes for {len(choices) - len(omitted)} of {len(choices)} rules."
        click.echo(tally + (" The others are listed at the top, with the reasons." if omitted else ""), err=True)
    elif len(choices) == 1:
        catalogue.explain(choices[0], stream)
    else:
        catalogue.list_rules(choices, stream)
    if output:
        save([NewFile(output, page.getvalue().encode())])

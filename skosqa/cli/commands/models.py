"""skosqa models"""

import click


@click.command("models", short_help="Download stanza's models, for --nlp.")
@click.argument("languages", nargs=-1, required=True, metavar="LANG...")
@click.option("--nlp-models", metavar="FOLDER", help="Where to put them. By default, stanza's own folder.")
def command(languages: tuple[str, ...], nlp_models: str | None) -> None:
    """Download stanza's models for these languages. A check with --nlp uses them, and never downloads any itself.

    \b
    Examples:
      skosqa models es en
      skosqa models es --nlp-models models/
    """
    from skosqa.cli.terminal import tell
    from skosqa.core.options import lower_names
    from skosqa.lexical import nlp
    from skosqa.model.labels import primary_language

    folder = nlp.models_folder(nlp_models)
    for language in dict.fromkeys(map(primary_language, lower_names(languages))):
        entities = " and entity recogniser" if "ner" in nlp.download(language, folder) else ""
        tell(f"{language}: tagger{entities} in {folder}")

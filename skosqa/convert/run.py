"""One whole conversion, from the inputs to the files."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from pathlib import Path

from skosqa.convert import outputs
from skosqa.convert.implied_statements import completion, nameless, one_sided
from skosqa.convert.language_tags import Tagger
from skosqa.convert.merge import PROV, Merger
from skosqa.convert.merge_conflicts import conflicts
from skosqa.convert.rebuilt_vocabulary import restated, vocabulary_of
from skosqa.convert.remarks import Remark, on_reading
from skosqa.convert.thesauri import Thesaurus, thesauri_of
from skosqa.core.errors import SkosqaError
from skosqa.core.options import Options
from skosqa.engine.runner import Progress
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement
from skosqa.readers.reader import Reading, read
from skosqa.readers.sources.documents import Document
from skosqa.readers.sources.inputs import gather
from skosqa.readers.syntax_detection import is_term_list
from skosqa.readers.termlists.entries import slug
from skosqa.readers.termlists.statements import DEFAULT_BASE, base_of

_NEEDS_BASE = "say how the new IRIs begin, as in --base-iri https://example.org/thesaurus/"
_MERGED_TITLE = "Merged thesaurus"


@dataclass(frozen=True)
class Task:
    inputs: Sequence[str]
    outputs: Sequence[Path]
    merge: bool = False
    title: str | None = None


@dataclass
class Conversion:
    vocabulary: Vocabulary
    remarks: list[Remark]
    # After a merge: how many of each thesaurus's concepts another has too.
    shared: dict[Thesaurus, int] = field(default_factory=dict)


def convert(task: Task, options: Options, progress: Progress = lambda stage: None) -> Conversion:
    base = base_of(options.reading.base_iri)
    outputs.vet_names(task.outputs)  # before the long read, so that a typo fails early
    if task.merge and not options.reading.base_iri:
        raise SkosqaError(f"a merge makes new concepts; {_NEEDS_BASE}")
    documents = gather(task.inputs, options.reading)
    outputs.vet_places(task.outputs, documents)
    reading = read(documents, replace(options.reading, base_iri=None) if task.merge else options.reading, progress)
    if reading.failed:
        raise SkosqaError("\n".join([*reading.errors, "Nothing was written."]))
    progress("Converting")
    conversion = _converted(reading, documents, task, options)
    prefixes = outputs.declared_prefixes(documents) | ({"prov": PROV} if task.merge else {})
    if options.reading.base_iri and base not in prefixes.values():
        prefixes = {"new" if "" in prefixes else "": base, "category": base + "categories/"} | prefixes
    progress("Writing")
    conversion.remarks += outputs.write(conversion.vocabulary, task.outputs, prefixes)
    return conversion


def _converted(reading: Reading, documents: Sequence[Document], task: Task, options: Options) -> Conversion:
    store = reading.store
    lists = [number for number, syntax in enumerate(reading.syntaxes) if syntax and is_term_list(syntax)]
    subjects = store.subjects_by_source() if lists else []
    listed: set[Resource] = set().union(*(subjects[number] for number in lists))
    if (
        lists
        and not options.reading.base_iri
        and any(iri.startswith(DEFAULT_BASE) for iri in (*listed, *reading.titles))
    ):
        has_iris = not any(iri.startswith(DEFAULT_BASE) for iri in listed)
        lack = "the list gives its concept scheme no IRI" if has_iris else "a term list has no IRIs"
        raise SkosqaError(f"{documents[lists[0]].name}: {lack}; {_NEEDS_BASE}")
    source, remarks = Vocabulary(store, options.model), list(on_reading(reading, documents))
    # RDF is its owner's to mend with `fix`; only a merge makes a new vocabulary of it.
    if ours := store.subjects if task.merge else listed:
        tagger = Tagger(source, ours, reading.equivalents)
        remarks += [*nameless(source, listed), *one_sided(source, ours), *tagger.remarks]
        source = restated(source, tagger.changes)
    if not task.merge:
        is_copy = not ours and task.title is None
        return Conversion(source if is_copy else _completed(source, ours, reading.titles, task.title), remarks)

    base, thesauri = base_of(options.reading.base_iri), thesauri_of(source, documents, listed)
    merger = Merger(source, thesauri, base, _home_of_lists(base, [documents[number] for number in lists]))
    source_titles = {merger.new_iri(scheme): title for scheme, title in reading.titles.items()}
    merged = vocabulary_of(merger.statements, replace(options.model, namespaces=(base,)))
    remarks += [*merger.remarks, *conflicts(source, merged, merger)]
    shared = {each: sum(len(merger.groups[merger.renamed[c]]) > 1 for c in each.concepts) for each in thesauri}
    result = _completed(merged, merged.membership.members[base], {base: _MERGED_TITLE}, task.title, source_titles)
    return Conversion(result, remarks, shared)


def _home_of_lists(base: str, lists: Sequence[Document]) -> str:
    """The reader gives each term list a folder of its own only if there are several."""
    is_alone = len({document.file_name for document in lists}) == 1
    return f"{base}sources/{slug(lists[0].stem)}/" if is_alone else f"{base}sources/"


def _completed(
    vocabulary: Vocabulary,
    resources: Set[Resource],
    schemes: Mapping[Resource, str],
    title: str | None,
    sources: Mapping[Resource, str] | None = None,
) -> Vocabulary:
    """`schemes` and `sources` have a title for each, in case the statements give none."""
    statements = {*vocabulary.store, *completion(vocabulary, resources)}
    titles = {iri: text for iri, text in {**schemes, **(sources or {})}.items() if not vocabulary.best_label(iri)}
    if title is not None:
        if len(schemes) != 1:
            cause = "several term lists are several schemes unless you --merge" if schemes else "this one makes none"
            raise SkosqaError(f"--title names the one scheme that a conversion makes, but {cause}")
        (scheme,) = schemes
        statements -= {old for old in vocabulary.store.about(scheme) if old.predicate in ns.TITLES}
        titles[scheme] = title
    language = vocabulary.main_language
    statements.update(Statement(iri, ns.TITLES[0], Literal(text, language)) for iri, text in titles.items())
    return vocabulary_of(statements, vocabulary.options)

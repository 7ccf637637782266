"""Edits JSON-LD and JSKOS in place, keeping the context, the order of keys and the indentation."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from skosqa.editors.blank_nodes import correspondence, has_blank
from skosqa.editors.edit import Edit
from skosqa.editors.editor import Editor, RefusedEditError
from skosqa.editors.jsonld import tree
from skosqa.editors.jsonld.context import Context, jskos_context
from skosqa.editors.jsonld.layout import Layout
from skosqa.editors.jsonld.places import Places
from skosqa.editors.jsonld.rewriter import Rewriter
from skosqa.editors.prefixes import renamed_iris
from skosqa.editors.rdf_editor import unused_labels
from skosqa.rdf.terms import Statement
from skosqa.readers.rdf.jsonld_contexts import with_contexts_inline
from skosqa.readers.syntax_detection import is_jskos


class JsonEditor(Editor):
    def apply(self, edit: Edit) -> bytes:
        document, layout, places = self._opened()
        return self._rewritten(document, layout, places, self._localised(edit, places))

    def candidates(self, edit: Edit) -> Iterator[bytes]:
        """A wrong IRI that the context gives is best corrected there."""
        if renamings := {old: new for pair in edit.replaced.items() for old, new in renamed_iris(*pair)}:
            document, layout, before = self._opened()
            if _correct_contexts(before, layout, renamings):
                after = self._places(document)
                if (rest := _remaining(self._localised(edit, before), before, after)) is not None:
                    yield self._rewritten(document, layout, after, rest)
        yield self.apply(edit)

    def _opened(self) -> tuple[tree.Json, Layout, Places]:
        document = tree.parse(self.source.text)
        return document, Layout(document, self.source.text, self.source.decoded.encoding), self._places(document)

    def _places(self, document: tree.Json) -> Places:
        base = self.source.document.base_iri

        def inline(context: tree.Json) -> Any:
            text = with_contexts_inline(f'{{"@context": {context.text()}}}', base, self.source.options)
            return json.loads(text)["@context"]

        return Places(document, jskos_context(base) if is_jskos(self.source.decoded.utf8) else Context(base), inline)

    def _localised(self, edit: Edit, places: Places) -> Edit:
        """With the blank nodes named as in the tree."""
        if not edit.blanks:
            return edit
        written = (slot.statement for slot in places.slots if has_blank(slot.statement))
        names, labels = correspondence(self.source.with_blanks(), written), unused_labels(self.source.text)
        return edit.renaming({blank: names.get(blank) or f"_:{next(labels)}" for blank in edit.blanks})

    def _rewritten(self, document: tree.Json, layout: Layout, places: Places, edit: Edit) -> bytes:
        rewriter = Rewriter(document, layout, places, unused_labels(self.source.text))
        rewriter.make(edit)
        if rewriter.refused:
            sources = {new: old for old, new in edit.replaced.items()}
            reasons = {each: why for new, why in rewriter.refused.items() for each in (new, sources.get(new, new))}
            if not any(map(has_blank, reasons)):
                raise RefusedEditError(reasons)
        return self.source.encode(document.text())


def _correct_contexts(places: Places, layout: Layout, renamings: dict[str, str]) -> bool:
    from rapidfuzz.distance import Postfix

    namespaces: dict[str, str] = {}
    for old, new in renamings.items():
        shared = Postfix.similarity(old, new)
        namespaces |= {old[: len(old) - cut]: new[: len(new) - cut] for cut in range(shared + 1)}
    is_changed = False
    for local, context in places.contexts:
        for each in local.walk():
            if not (name := each.string) or each.key in ("@language", "@container", "@base"):
                continue
            if name in namespaces:
                is_changed = bool(layout.set(each, namespaces[name]))
            elif (iri := context.expand(name, as_term=True)) in renamings and not _is_under(name, context, namespaces):
                is_changed = bool(layout.set(each, next(context.names(renamings[iri], as_term=False))))
    return is_changed


def _is_under(name: str, context: Context, namespaces: dict[str, str]) -> bool:
    """Whether it is written with a namespace that is corrected itself."""
    prefix, colon, _ = name.partition(":")
    return (context.definition(prefix).iri if colon else context.vocabulary) in namespaces


def _remaining(edit: Edit, before: Places, after: Places) -> Edit | None:
    """What is left to do once the context is corrected; None if that has changed what should stay."""
    if len(before.slots) != len(after.slots):
        return None
    dropped: set[Statement] = set()
    replaced: dict[Statement, Statement] = {}
    for old, new in ((a.statement, b.statement) for a, b in zip(before.slots, after.slots, strict=True)):
        if old in edit.dropped:
            dropped.add(new)
        elif old not in edit.replaced and old != new:
            return None
        elif edit.replaced.get(old, old) != new:
            replaced[new] = edit.replaced[old]
    return replace(edit, dropped=dropped, replaced=replaced)

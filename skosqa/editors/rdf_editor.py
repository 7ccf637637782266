"""The steps that the RDF syntaxes share: correct a prefix, undo nesting, replace and add, remove."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Protocol

from skosqa.editors.blank_nodes import correspondence, has_blank
from skosqa.editors.edit import Edit, renamed
from skosqa.editors.editor import Editor
from skosqa.editors.prefixes import Prefixes, rebinding
from skosqa.editors.source_file import SourceFile
from skosqa.rdf.terms import Resource, Statement


class Rewriter(Protocol):
    """Works on one text; each step gives a new text, which needs a new rewriter. What it cannot do, it leaves."""

    def statements(self) -> Iterable[Statement]:
        """At least those with blank nodes, which go by the rewriter's own names."""

    def unnest(self, edit: Edit, labels: Iterator[str]) -> str:
        """The same statements, with nested descriptions that are in the edit's way moved out and labelled."""

    def amend(self, edit: Edit) -> tuple[str, set[Statement]]:
        """Replaces and adds. Also gives the old statements whose successors had to go elsewhere."""

    def remove(self, statements: Collection[Statement]) -> str: ...


class RdfEditor(Editor):
    rewriter: Callable[[str, SourceFile], Rewriter]
    prefixes: Callable[[SourceFile], Prefixes]

    def apply(self, edit: Edit) -> bytes:
        return self._rewritten(self.source.text, edit, {})

    def candidates(self, edit: Edit) -> Iterator[bytes]:
        if found := rebinding(self.source, self.prefixes, edit):
            yield self._rewritten(found.text, found.rest, found.moved)
        yield self.apply(edit)

    def _rewritten(self, text: str, edit: Edit, moved: Mapping[Resource, Resource]) -> bytes:
        """`moved` are the IRIs that a corrected prefix has changed in this text already."""
        labels = unused_labels(text)
        while True:
            rewriter, local = self.rewriter(text, self.source), edit
            if edit.blanks:
                held = (renamed(s, moved) for s in self.source.with_blanks())
                names = correspondence(held, filter(has_blank, rewriter.statements()))
                local = edit.renaming({blank: names.get(blank) or f"_:{next(labels)}" for blank in edit.blanks})
            # Each turn takes one level of nesting away.
            if (plainer := rewriter.unnest(local, labels)) == text:
                break
            text = plainer
        leaving = set(local.dropped)
        # A block that loses some statements and takes the rest to a new name can then be renamed where it stands.
        moving = {old.subject for old, new in local.replaced.items() if old.subject != new.subject}
        if not edit.blanks and (early := {old for old in leaving if old.subject in moving}):
            return self._rewritten(rewriter.remove(early), replace(local, dropped=leaving - early), moved)
        if local.replaced or local.added:
            text, displaced = rewriter.amend(local)
            leaving |= displaced
        if leaving:
            rewriter = self.rewriter(text, self.source) if local.replaced or local.added else rewriter
            text = rewriter.remove(leaving)
        return self.source.encode(text)


def unused_labels(text: str) -> Iterator[str]:
    stem = "node"
    while f":{stem}" in text or f'"{stem}' in text or f"'{stem}" in text:
        stem += "x"
    for number in count(1):
        yield f"{stem}{number}"

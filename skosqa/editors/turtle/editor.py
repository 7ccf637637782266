"""Edits Turtle, TriG, N-Triples and N-Quads in place."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import groupby
from operator import attrgetter

from skosqa.editors.blank_nodes import has_blank
from skosqa.editors.edit import ANONYMOUS, Edit, Quad
from skosqa.editors.rdf_editor import RdfEditor
from skosqa.editors.source_file import SourceFile
from skosqa.editors.splices import Splices
from skosqa.editors.text_style import TextStyle
from skosqa.editors.turtle.addition import Addition, append_block
from skosqa.editors.turtle.layout import Block, BlockReader, Description, Slot, blocks_of
from skosqa.editors.turtle.prefixes import WITH_PREFIXES, TurtlePrefixes
from skosqa.editors.turtle.removal import Removal
from skosqa.editors.turtle.style import Style
from skosqa.editors.turtle.terms import ESCAPE_MARK, TermWriter
from skosqa.rdf import syntaxes
from skosqa.rdf.terms import Resource, Statement

_MAY_HOLD_BLANK = re.compile(r"[\[(]|_:")
_LINE = re.compile(r"<[^>]*+>[ \t]*+<(https?://[^>\\]*+)>")
_WOULD_JOIN = re.compile(r"\.?[\w:-]")
# Blocks spread over the document that show its style; more would only repeat them.
_SAMPLE = 200


class _TurtleRewriter:
    def __init__(self, text: str, source: SourceFile) -> None:
        self._text, self._syntax, self._base = text, source.syntax, source.document.base_iri
        self._text_style = TextStyle(text, source.decoded.encoding, ESCAPE_MARK)
        self._spellings: dict[Resource, str] = {}
        self._writer = TermWriter(self._text_style, self._spellings, self._syntax in WITH_PREFIXES)

    def statements(self) -> Iterator[Statement]:
        for descriptions in self._with_blanks.values():
            for description in descriptions:
                yield from (slot.statement for slot in description.slots)
                yield from description.links

    def unnest(self, edit: Edit, labels: Iterator[str]) -> str:
        if not any(isinstance(term, str) and term.startswith(ANONYMOUS) for statement in edit for term in statement):
            return self._text
        splices = Splices(self._text)
        for descriptions in self._with_blanks.values():
            if nested := next(self._in_the_way(descriptions, edit), None):
                self._label(nested, f"_:{next(labels)}", nested is descriptions[0].head, descriptions[0], splices)
        return splices.apply()

    def amend(self, edit: Edit) -> tuple[str, set[Statement]]:
        addition = Addition(self._text, self._style, self._writer, self._syntax == syntaxes.N_QUADS, self._last_block)
        splices, displaced, moved = addition.splices, set(), []
        concerned = []
        for description in self._concerned(edit, {quad.statement.subject for quad in edit.added}):
            changes = _in_place(description, edit)
            self._replace(description, changes, splices)
            concerned.append((description, changes))
            for slot in description.slots:
                if slot.end not in changes and (new := edit.replaced.get(slot.statement)):
                    displaced.add(slot.statement)
                    moved.append(Quad(description.graph, new))
                    addition.suggest(description.graph, new.subject, description.block)
        added = [*dict.fromkeys(moved), *edit.added]
        gaining = {quad.statement.subject for quad in added}
        for description, changes in concerned if added else ():
            for slot in description.slots if description.bracket != "(" else ():
                statement = changes.get(slot.end, slot.statement)
                if statement.subject in gaining:
                    addition.offer(description, slot, statement)
        addition.add(added)
        return splices.apply(), displaced

    def remove(self, statements: Collection[Statement]) -> str:
        removal = Removal(self._text, statements)
        for description in self._concerned(statements):
            removal.clear(description)
        return removal.splices.apply()

    @cached_property
    def _blocks(self) -> list[Block]:
        return list(blocks_of(self._text, self._base, self._spellings))

    @cached_property
    def _with_blanks(self) -> dict[int, list[Description]]:
        """By the block's offset."""
        found, number = {}, 0
        for block in self._blocks:
            if _MAY_HOLD_BLANK.search(self._text, block.start, block.end):
                found[block.start] = BlockReader(self._text, block, number).descriptions()
                number += any(inner.subject.startswith(ANONYMOUS) for inner in found[block.start])
        return found

    @cached_property
    def _style(self) -> Style:
        blocks = self._blocks[:: len(self._blocks) // _SAMPLE + 1]
        sample = [found for block in blocks for found in BlockReader(self._text, block, 0).descriptions()[:1]]
        return Style(self._text, sample, self._text_style.newline)

    @cached_property
    def _last_blocks(self) -> dict[str, Block]:
        return {block.graph: block for block in self._blocks}

    def _last_block(self, graph: str) -> Block | None:
        return self._last_blocks.get("" if self._syntax == syntaxes.N_QUADS else graph)

    def _concerned(self, statements: Iterable[Statement], gaining: Collection[Resource] = ()) -> Iterator[Description]:
        # Nodes in brackets are numbered throughout the document, so all are read if any is asked for.
        with_blanks = self._with_blanks if any(map(has_blank, statements)) else {}
        subjects = {statement.subject for statement in statements}
        predicates = {statement.predicate for statement in statements}
        is_one_to_a_line = self._syntax not in WITH_PREFIXES
        for block in self._blocks:
            if block.start in with_blanks:
                yield from with_blanks[block.start]
            elif block.subject in subjects:
                # Taking a subject's other lines apart would be most of the work.
                line = is_one_to_a_line and block.subject not in gaining and _LINE.match(self._text, block.start)
                if not line or line[1] in predicates:
                    yield from BlockReader(self._text, block, -1).descriptions()

    def _replace(self, description: Description, changes: dict[int, Statement], splices: Splices) -> None:
        text, writer, scope = self._text, self._writer, description.block.scope
        subject, verbs = description.subject, {}
        for slot in description.slots if changes else ():
            old, new = slot.statement, changes.get(slot.end, slot.statement)
            if new.subject != old.subject:
                subject = new.subject
            if new.predicate != old.predicate:
                verbs[slot.verb] = new.predicate
            if new.object != old.object:
                token = writer.successor(old.object, new.object, scope, text[slot.start : slot.end])
                self._put(slot.start, slot.end, token, splices)
        for (start, end), predicate in verbs.items():
            self._put(start, end, writer.verb(predicate, scope, text[start:end]), splices)
        if subject != description.subject:
            token = text[description.start : description.end]
            self._put(description.start, description.end, writer.term(subject, scope, token), splices)

    def _put(self, start: int, end: int, token: str, splices: Splices) -> None:
        """Brackets and quotation marks need no space around them, but what takes their place may."""
        before, after = self._text[start - 1 : start], self._text[end : end + 2]
        lead = " " if before.strip(" \t\r\n,;[(") and token[0] not in "<\"'" else ""
        trail = " " if _WOULD_JOIN.match(after) and token[-1] not in ">\"'" else ""
        splices.replace(start, end, lead + token + trail)

    def _in_the_way(self, descriptions: list[Description], edit: Edit) -> Iterator[Description]:
        """Brackets whose node must have a label, or whose statements must outlive the one that holds them."""
        for description in descriptions:
            changes = _in_place(description, edit)
            if description.head and description.head.bracket == "[" and description.subject in edit.newly_linked:
                yield description.head
            for slot in description.slots:
                nested, old = slot.nested, slot.statement
                if not nested or nested.bracket != "[":
                    continue
                staying = any(inner.statement not in edit.dropped for inner in nested.slots)
                gains = nested.subject in edit.gaining
                if (
                    nested.subject in edit.newly_linked
                    or (gains and not nested.slots)
                    or (old in edit.dropped and (staying or gains))
                    or (old in edit.replaced and (slot.end not in changes or changes[slot.end].object != old.object))
                ):
                    yield nested

    def _label(self, node: Description, label: str, is_head: bool, top: Description, splices: Splices) -> None:
        inside = self._text[node.start + 1 : node.end - 1]
        own_block = label + ("" if inside[:1].isspace() else " ") + inside + ("" if inside[-1:].isspace() else " ")
        if is_head and not top.slots:
            self._put(node.start, node.end, own_block.rstrip(" "), splices)
            return
        self._put(node.start, node.end, label, splices)
        if node.slots or "#" in inside:
            new = own_block + "." if node.slots else inside
            append_block(self._text, splices, node.block, new, self._text_style.newline)


class TurtleEditor(RdfEditor):
    rewriter = _TurtleRewriter
    prefixes = TurtlePrefixes


def _in_place(description: Description, edit: Edit) -> dict[int, Statement]:
    """The successors that can stand where their old statements do, by the end of the slot."""
    slots, replaced = description.slots, edit.replaced
    changes = {slot.end: new for slot in slots if (new := replaced.get(slot.statement))}
    if all(changes[slot.end][:2] == slot.statement[:2] for slot in slots if slot.end in changes):
        return changes
    is_named = not description.bracket and not description.head
    subject = (is_named and edit.new_name([slot.statement for slot in slots])) or description.subject
    fitting: dict[int, Statement] = {}
    for _, group in groupby(slots, attrgetter("verb")):
        fitting |= _fitting(list(group), changes, subject)
    # A new subject needs every statement of the block to follow it.
    return {} if subject != description.subject and len(fitting) < len(slots) else fitting


def _fitting(entry: list[Slot], changes: dict[int, Statement], subject: Resource) -> dict[int, Statement]:
    """The objects of a list share their predicate, so it changes only if it does for all."""
    heads = {changes.get(slot.end, slot.statement)[:2] for slot in entry}
    predicate = heads.pop()[1] if len(heads) == 1 else entry[0].statement.predicate
    successors = {slot.end: changes[slot.end] for slot in entry if slot.end in changes}
    return {end: new for end, new in successors.items() if new[:2] == (subject, predicate)}

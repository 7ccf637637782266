"""Puts new statements into Turtle: in their subject's block if it has one, else in a block beside their referrer's."""

import re
from collections.abc import Callable, Sequence
from itertools import groupby
from operator import attrgetter

from skosqa.editors.edit import DEFAULT_GRAPH, Neighbours, Quad
from skosqa.editors.splices import Splices, begins_line, follows_blank_line, indent_at
from skosqa.editors.turtle.layout import Block, Description, Slot
from skosqa.editors.turtle.removal import REMARK
from skosqa.editors.turtle.style import CLOSING, COMMA, OPENING, REPEAT, SEMICOLON, Style
from skosqa.editors.turtle.terms import Scope, TermWriter
from skosqa.rdf.terms import Resource, Statement, Term

REST_OF_LINE = re.compile(r"[ \t]*(?:#[^\r\n]*)?(?=\r?\n|\Z)")
_BLANK_LINE_NEXT = re.compile(r"\r?\n[ \t]*\r?\n[ \t]*\S")
# By description and offset: the slot that ends there, and the new statements to follow it.
_Followers = dict[tuple[Description, int], tuple[Slot, list[Statement]]]


class Addition:
    def __init__(
        self, text: str, style: Style, writer: TermWriter, is_quads: bool, last_block: Callable[[str], Block | None]
    ) -> None:
        self._text, self._style, self._writer = text, style, writer
        self._is_quads, self._last_block = is_quads, last_block
        self.splices = Splices(text)
        self._homes: dict[tuple[str, Resource], Neighbours[tuple[Description, Slot]]] = {}
        self._beside: dict[tuple[str, Term], Block] = {}
        self._predicates: dict[int, str] = {}  # by the end of a slot, as they will be

    def offer(self, description: Description, slot: Slot, statement: Statement) -> None:
        """Name a place that new statements may follow. `statement` is what it will hold."""
        self._homes.setdefault((description.graph, statement.subject), Neighbours()).add(statement, (description, slot))
        self._predicates[slot.end] = statement.predicate

    def suggest(self, graph: str, subject: Term, block: Block) -> None:
        """Name the block after which this subject's would go, should it need a new one."""
        self._beside.setdefault((graph, subject), block)

    def add(self, quads: Sequence[Quad]) -> None:
        following: _Followers = {}
        homeless: dict[tuple[str, Resource], list[Statement]] = {}
        for graph, statement in quads:
            if home := self._homes.get((graph, statement.subject)):
                description, slot = home.nearest(statement)
                following.setdefault((description, slot.end), (slot, []))[1].append(statement)
                self.suggest(graph, statement.object, description.block)
            else:
                homeless.setdefault((graph, statement.subject), []).append(statement)
        for (description, end), (slot, statements) in self._at_list_ends(following).items():
            if self._style.has_blocks or description.bracket or description.head:
                self._join(description, slot, statements)
            else:
                self._write_blocks(description.graph, statements, description.block, self._text[slot.start : end])
        for (graph, subject), statements in homeless.items():
            block = self._beside.get((graph, subject)) or self._last_block(graph)
            self._write_blocks(graph, statements, block, "")

    def _at_list_ends(self, following: _Followers) -> _Followers:
        """Another predicate cannot stand in the middle of an object list."""
        moved: _Followers = {}
        lasts = {description: {s.verb: s for s in description.slots} for description in {d for d, _ in following}}
        for (description, _), (slot, statements) in following.items():
            last = lasts[description][slot.verb]
            moved.setdefault((description, last.end), (last, []))[1].extend(statements)
        return moved

    def _join(self, description: Description, slot: Slot, statements: list[Statement]) -> None:
        text, style, scope = self._text, self._style, description.block.scope
        model, predicate, pieces = text[slot.start : slot.end], self._predicates[slot.end], []
        lists, comma = style.repeat(description) == COMMA, style.comma(description, slot)
        for statement in _by_predicate(statements, predicate):
            if statement.predicate == predicate and lists:
                pieces.append(comma)
            else:
                verb = self._writer.verb(statement.predicate, scope, text[slice(*slot.verb)])
                pieces.append(style.semicolon(description) + verb + style.space(description, verb))
                comma = style.comma_in_new_list(description, pieces[-1])
            pieces.append(self._writer.term(statement.object, scope, model))
            predicate = statement.predicate
        self._append(slot, "".join(pieces))

    def _append(self, slot: Slot, new: str) -> None:
        """A comment at the end of the slot's line stays on that line."""
        remark = REMARK.match(self._text, slot.end)
        same_line, *breaks = re.split(r"(?=\r\n|(?<!\r)\n)", new, maxsplit=1)
        if not remark or not breaks or same_line.strip() not in ("", ",", ";"):
            self.splices.insert(slot.end, new)
            return
        end = remark.end("marks") if remark["marks"] else slot.end
        self.splices.replace(slot.end, end, same_line)
        self.splices.insert(remark.end(), breaks[0] + self._text[slot.end : end])

    def _write_blocks(self, graph: str, statements: list[Statement], after: Block | None, model: str) -> None:
        scope = after.scope if after else Scope({}, "")
        groups = [_by_predicate(statements, "")] if self._style.has_blocks else [[s] for s in statements]
        if after:
            for statement in statements:
                self.suggest(graph, statement.object, after)
        for group in groups:
            new = self._block(graph, group, scope, model)
            if after and (after.graph == graph or self._is_quads):
                append_block(self._text, self.splices, after, new, self._style.newline)
            elif graph == DEFAULT_GRAPH:
                self.splices.insert(len(self._text), self._style.newline + new + self._style.newline)

    def _block(self, graph: str, statements: list[Statement], scope: Scope, model: str) -> str:
        style, writer = self._style, self._writer
        entries: list[str] = []
        for predicate, group in groupby(statements, attrgetter("predicate")):
            verb = writer.verb(predicate, scope) + " "
            comma = style.comma_in_new_list(None, style.usual(SEMICOLON if entries else OPENING) + verb)
            between = comma if style.usual(REPEAT) == COMMA else style.usual(SEMICOLON) + verb
            entries.append(verb + between.join(writer.term(statement.object, scope, model) for statement in group))
        graph_term = " " + writer.term(graph, scope) if graph and self._is_quads else ""
        head = writer.term(statements[0].subject, scope) + style.usual(OPENING)
        return head + style.usual(SEMICOLON).join(entries) + graph_term + style.usual(CLOSING)


def append_block(text: str, splices: Splices, after: Block, new: str, newline: str) -> None:
    """Puts a block after another, as far from it as its neighbours are."""
    rest = REST_OF_LINE.match(text, after.end)
    is_spaced = (rest and _BLANK_LINE_NEXT.match(text, rest.end())) or follows_blank_line(text, after.start)
    gap = newline * (2 if is_spaced else 1) + indent_at(text, after.start)
    if text[after.end - 1] != ".":
        # Only the last block of a graph may go without a full stop, so it has to stay the last.
        splices.insert(after.start, new + (gap if begins_line(text, after.start) else " "))
    elif rest:
        splices.insert(rest.end(), gap + new)
    else:
        splices.insert(after.end, " " + new)


def _by_predicate(statements: list[Statement], first: str) -> list[Statement]:
    order = {predicate: place for place, predicate in enumerate(dict.fromkeys((first, *(s[1] for s in statements))))}
    return sorted(statements, key=lambda statement: order[statement.predicate])

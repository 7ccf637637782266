"""Finds where in a JSON-LD tree each statement is written."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from skosqa.editors.edit import ANONYMOUS, DEFAULT_GRAPH, UNNAMED_GRAPH
from skosqa.editors.jsonld.context import Context, Definition
from skosqa.editors.jsonld.tree import ARRAY, OBJECT, Json
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement, Term, is_blank
from skosqa.readers.dates import dated
from skosqa.readers.rdf.jskos_fields import UNTAGGED, is_placeholder

TYPES = Definition(ns.TYPE, "@vocab")
_MAPS = {"@index", "@id", "@type"}


@dataclass(eq=False)
class Node:
    """An object that describes a resource, or only names it."""

    json: Json
    subject: Resource
    graph: str
    context: Context
    id: Json | None = None
    contexts: tuple[Json, ...] = ()  # its own and those of the objects around it, outermost first
    slots: "list[Slot]" = field(default_factory=list)
    cells: "list[Slot]" = field(default_factory=list)
    link: "Slot | None" = None  # the statement whose value it is


@dataclass(eq=False)
class Slot:
    statement: Statement
    node: Node
    member: Json  # the key, with all its values
    item: Json  # this value
    definition: Definition
    context: Context
    nested: Node | None = None
    is_cell: bool = False  # of a list, in which a value can be replaced and no more

    @property
    def value(self) -> Term:
        return self.statement.subject if self.definition.is_reverse else self.statement.object


class Places:
    def __init__(self, document: Json, context: Context, inline: Callable[[Json], Any]) -> None:
        """`inline` gives a context, with those that it names put in."""
        self.nodes: list[Node] = []
        self.slots: list[Slot] = []
        self.contexts: list[tuple[Json, Context]] = []
        # For each graph, a member or array that lists its resources, and the context there.
        self.lists: dict[str, tuple[Json, Context]] = {}
        self._inline, self._numbers = inline, count()
        self._extensions: dict[tuple[Context, str], Context] = {}
        self._around: tuple[Json, ...] = ()
        self._waiting: deque[tuple[Node, Context]] = deque()
        for outermost in document.children:
            self._list(outermost, DEFAULT_GRAPH, context, outermost.token == ARRAY)
        while self._waiting:
            self._describe(*self._waiting.popleft())

    def _list(self, holder: Json, graph: str, context: Context, takes_more: bool) -> None:
        if takes_more:
            self.lists.setdefault(graph, (holder, context))
        for item in holder.items:
            if item.token == OBJECT:
                self._node(item, graph, context)

    def _extended(self, context: Context, local: Any) -> Context:
        if local is None:
            return context
        if (key := (context, repr(local))) not in self._extensions:
            self._extensions[key] = context.extended(local)
        return self._extensions[key]

    def _node(self, json: Json, graph: str, outer: Context, name: str = "") -> Node:
        if local := None if outer.is_jskos else json.child("@context"):
            outer = self._extended(outer, self._inline(local) or [None])
            self.contexts.append((local, outer))
        context, meanings = outer, {outer.definition(child.key).iri: child for child in json.children}
        # The context of a type holds for this object, and not for those within it.
        for kind in sorted(each.string or "" for each in meanings["@type"].items) if "@type" in meanings else ():
            context = self._extended(context, outer.definition(kind).scoped)
        if (identifier := meanings.get("@id")) and identifier.string is not None:
            name = context.expand(identifier.string)
        node = Node(json, name or f"{ANONYMOUS}{next(self._numbers)}", graph, context, identifier)
        node.contexts = (*self._around, local) if local else self._around
        self.nodes.append(node)
        self._waiting.append((node, outer))
        return node

    def _describe(self, node: Node, outer: Context) -> None:
        self._around = node.contexts
        members = [(member, False) for member in node.json.children]
        for member, is_reversed in members:  # It grows meanwhile.
            definition = node.context.definition(member.key)
            meaning = definition.iri
            if meaning in ("@nest", "@reverse"):
                members += [(inner, meaning == "@reverse") for item in member.items for inner in item.children]
            elif meaning == "@included":
                self._list(member, node.graph, outer, True)
            elif meaning == "@graph":
                others = {child.key for child in node.json.children} - {"@context", member.key}
                is_frame = not others and node.json.parent is not None and node.json.parent.parent is None
                name = UNNAMED_GRAPH if is_blank(node.subject) else node.subject
                self._list(member, DEFAULT_GRAPH if is_frame else name, outer, True)
            elif meaning == "@type":
                self._values(node, member, TYPES, outer, outer)
            elif meaning and not meaning.startswith("@"):
                definition = Definition(meaning, definition.type, is_reverse=True) if is_reversed else definition
                contexts = (self._extended(each, definition.scoped) for each in (node.context, outer))
                self._values(node, member, definition, *contexts)

    def _values(self, node: Node, member: Json, definition: Definition, context: Context, outer: Context) -> None:
        def place(subject: Resource, predicate: str, item: Json, name: str = "", is_cell: bool = False) -> None:
            value, nested = scalar_value(item, definition, context), None
            if item.token == OBJECT and (value := _literal(item, context)) is None:
                nested = self._node(item, node.graph, outer, name)
                value = nested.subject
            if value is not None:
                ends = (str(value), subject) if definition.is_reverse else (subject, value)
                slot = add(Statement(ends[0], predicate, ends[1]), item, is_cell)
                if nested:
                    slot.nested, nested.link = nested, slot

        def add(statement: Statement, item: Json, is_cell: bool = False) -> Slot:
            self.slots.append(slot := Slot(statement, node, member, item, definition, context, is_cell=is_cell))
            (node.cells if is_cell else node.slots).append(slot)
            return slot

        def chain(cells: Json) -> None:
            subject, predicate = node.subject, definition.iri
            for item in cells.items:
                add(Statement(subject, predicate, cell := f"{ANONYMOUS}{next(self._numbers)}"), cells, True)
                place(cell, ns.FIRST, item, is_cell=True)
                subject, predicate = cell, ns.REST
            add(Statement(subject, predicate, ns.NIL), cells, True)

        if member.token == OBJECT and "@language" in definition.containers:
            for entry, item in ((each, text) for each in member.children for text in each.items):
                if item.string is not None and not is_placeholder(entry.key, item.string):
                    tag = "" if entry.key == untagged_key(context) else entry.key.lower()
                    add(Statement(node.subject, definition.iri, Literal(item.string, tag)), item)
        elif "@list" in definition.containers and not _part(member, "@list", context):
            chain(member)
        else:
            for name, item in _items(member, definition, context):
                if cells := _part(item, "@list", context):
                    chain(cells)
                else:
                    place(node.subject, definition.iri, item, name)


def untagged_key(context: Context) -> str:
    return UNTAGGED if context.is_jskos else context.keyword("@none")


def _part(item: Json, keyword: str, context: Context) -> Json | None:
    children = item.children if item.token == OBJECT else ()
    return next((child for child in children if context.definition(child.key).iri == keyword), None)


def _items(member: Json, definition: Definition, context: Context) -> Iterator[tuple[str, Json]]:
    """Each value, with the name that it has from its key in a map of ids."""
    is_map = member.token == OBJECT and not _MAPS.isdisjoint(definition.containers)
    for entry in member.children if is_map else [member]:
        name = context.expand(entry.key) if is_map and "@id" in definition.containers else ""
        for item in entry.items:
            yield from ((name, each) for each in (_part(item, "@set", context) or item).items)


def scalar_value(item: Json, definition: Definition, context: Context) -> Term | None:
    text, kind = item.string, definition.type
    if not item.is_scalar or item.token == "null":
        return None
    if text is None:
        return _native(item.token, "" if kind.startswith("@") else kind)
    return string_value(text, definition, context)


def string_value(text: str, definition: Definition, context: Context) -> Term:
    kind = definition.type
    if kind in ("@id", "@vocab"):
        return context.expand(text, as_term=kind == "@vocab")
    if context.is_jskos:
        return (dated(text) if kind else None) or Literal(text)
    if kind and kind != "@none":
        return Literal(text, "", "" if kind == ns.XSD_STRING else kind)
    return Literal(text, context.language if definition.language is None else definition.language)


def _native(token: str, datatype: str) -> Literal:
    usual = "boolean" if token in ("true", "false") else "integer" if token.lstrip("-").isdigit() else "double"
    if usual == "double":
        digits, _, exponent = f"{float(token):.15E}".partition("E")
        token = f"{digits.rstrip('0').ljust(digits.find('.') + 2, '0')}E{int(exponent or 0)}"
    return Literal(token, "", datatype or ns.XSD + usual)


def _literal(item: Json, context: Context) -> Literal | None:
    parts = {context.definition(child.key).iri: child for child in item.children}
    if "@value" not in parts:
        return None
    value, kind = parts["@value"], parts["@type"].string if "@type" in parts else ""
    datatype = context.expand(kind, as_term=True) if kind else ""
    if value.string is None:
        return _native(value.token, datatype) if value.is_scalar and value.token != "null" else Literal("", "", "@json")
    language = (parts["@language"].string or "").lower() if "@language" in parts else ""
    return Literal(value.string, language, "" if datatype == ns.XSD_STRING else datatype)

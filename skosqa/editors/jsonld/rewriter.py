"""Makes an edit in a JSON-LD tree: renames, replaces and adds, then removes."""

import json
from collections import Counter
from collections.abc import Iterator

from skosqa.editors.edit import ANONYMOUS, Edit, Neighbours, renamed
from skosqa.editors.jsonld.context import Context, Definition
from skosqa.editors.jsonld.layout import Layout
from skosqa.editors.jsonld.places import Node, Places, Slot
from skosqa.editors.jsonld.tree import ARRAY, DOCUMENT, OBJECT, Json
from skosqa.editors.jsonld.values import ValueWriter, can_hold, is_strained
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Resource, Statement, Term


class Rewriter:
    def __init__(self, document: Json, layout: Layout, places: Places, labels: Iterator[str]) -> None:
        self.refused: dict[Statement, str] = {}
        self._document, self._layout, self._places, self._labels = document, layout, places, labels
        self._writer = ValueWriter(places.slots)
        self._homes: dict[tuple[str, Resource], Node] = {}
        self._leaving: dict[Slot, None] = {}
        self._loose: list[tuple[Node, str]] = []  # nested objects that lost their place, with their indentation

    def make(self, edit: Edit) -> None:
        edit = self._labelled(edit)
        targets = {slot: edit.replaced.get(slot.statement, slot.statement) for slot in self._places.slots}
        self._leaving = {slot: None for slot in targets if slot.statement in edit.dropped}
        for node in self._places.nodes:
            self._rename(node, targets)
        # The fullest description of a resource takes its new statements.
        for node in sorted(self._places.nodes, key=lambda node: (-len(node.slots), node.link is not None)):
            if node.slots:
                self._homes.setdefault((node.graph, node.subject), node)
        held = {(slot.node.graph, slot.statement) for slot in targets if slot not in self._leaving}
        for slot, new in targets.items():
            if slot not in self._leaving and new != slot.statement and not self._replace(slot, new):
                self._leaving[slot] = None
                if (slot.node.graph, new) not in held:
                    held.add((slot.node.graph, new))
                    self._add(slot.node.graph, new, slot)
        for graph, new in edit.added:
            self._add(graph, new)
        self._remove()

    def _labelled(self, edit: Edit) -> Edit:
        """Gives a name to each object without one that is to be pointed at from elsewhere."""
        moved = {new.object for old, new in edit.replaced.items() if old[:2] != new[:2]}
        wanted = edit.newly_linked | moved
        names: dict[Resource, Resource] = {}
        for node in self._places.nodes:
            if node.subject in wanted and node.subject.startswith(ANONYMOUS) and not node.context.is_jskos:
                node.subject = names.setdefault(node.subject, f"_:{next(self._labels)}")
                node.id = self._layout.add(node.json, node.subject, node.context.keyword("@id"))
        for slot in self._places.slots if names else ():
            slot.statement = renamed(slot.statement, names)
        return edit.renaming(names) if names else edit

    def _rename(self, node: Node, targets: dict[Slot, Statement]) -> None:
        """Where all that an object says goes to one other resource, only its id changes."""
        staying = [slot for slot in node.slots if slot not in self._leaving]
        names = {_owner(slot, targets[slot]) for slot in staying}
        if not node.id or len(names) != 1 or not isinstance(name := names.pop(), str) or name == node.subject:
            return
        if (link := node.link) and link not in self._leaving:
            if _value(link, targets[link]) != name:
                return
            link.statement = _with_value(link, name)
        for slot in (*node.slots, *(cell for cell in node.cells if cell.statement.subject == node.subject)):
            slot.statement = slot.statement._replace(**{"object" if slot.definition.is_reverse else "subject": name})
        node.subject = name
        self._layout.set(node.id, node.context.compact(name, False, node.id.string))

    def _replace(self, slot: Slot, new: Statement) -> bool:
        """Where it stands, if its key can hold the new value."""
        old, value, key = slot.value, _value(slot, new), slot.member.key
        if _with_value(slot, value) != new or not can_hold(key, slot.definition, slot.context, value):
            return False
        if (slot.nested and (slot.nested.slots or not slot.nested.id)) or slot.item.token == ARRAY:
            return False
        if is_strained(slot.definition, value) and not is_strained(slot.definition, old) and not slot.is_cell:
            return False
        if "@language" in slot.definition.containers and isinstance(old, Literal) and isinstance(value, Literal):
            entry = slot.item if slot.item.quoted_key else slot.item.parent
            if entry is None or entry.parent is not slot.member or slot.member.token != OBJECT:
                return False
            if old.language != value.language:
                tag = self._writer.language_key(value.language, slot.context)
                if len(entry.items) > 1 or _entry(slot.member, tag):
                    return False
                entry.quoted_key = self._layout.quoted(tag)
        written = self._writer.written(value, key, slot.definition, slot.context, slot)
        is_member, slot.statement = slot.item is slot.member, new
        slot.item, slot.nested = self._layout.set(slot.item, written), None
        slot.member = slot.item if is_member else slot.member
        return True

    def _add(self, graph: str, new: Statement, old: Slot | None = None) -> None:
        is_beside = old is not None and old.node.subject == new.subject
        node = old.node if old and is_beside else self._homes.get((graph, new.subject)) or self._new_node(graph, new)
        if not (found := self._writer.key_for(node, new)):
            self.refused[new] = f"JSKOS has no field for such a value of {ns.curie(new.predicate)}"
            return
        key, definition = found
        context, layout, value = node.context.extended(definition.scoped), self._layout, new.object
        written = self._writer.written(value, key, definition, context)
        holder, name = node.json, key
        after = self._member_of(old) if old and is_beside else self._neighbour(node, new)
        if "@language" in definition.containers and isinstance(value, Literal):
            holder = node.json.child(key) or layout.add(node.json, {}, key, after)
            name, after = self._writer.language_key(value.language, context), None
            if holder.token != OBJECT:
                self.refused[new] = f'"{key}" does not hold its texts by language there'
                return
        present = _entry(holder, name) if holder is not node.json else holder.child(name)
        if present and context.is_jskos and "@set" not in definition.containers:
            if not (going := next((slot for slot in self._leaving if slot.item is present), None)):
                self.refused[new] = f'in JSKOS, "{key}" has room for one value only'
                return
            del self._leaving[going]
            going.node.slots.remove(going)
            item = layout.set(present, written)
        elif present:
            array = layout.as_array(present)
            # In JSKOS, null closes a list.
            last = next((each for each in reversed(array.children) if each.token != "null"), None)
            item = layout.add(array, written, after=last) if last else layout.add_first(array, written)
        elif self._writer.wants_array(key, definition, context):
            item = layout.add(holder, [written], name, after).children[0]
        else:
            item = layout.add(holder, written, name, after)
        self._note(node, new, key, item, definition, context)

    def _note(self, node: Node, new: Statement, key: str, item: Json, meaning: Definition, context: Context) -> None:
        """A single value may have become an array, which then is the member."""
        member = node.json.child(key) or item
        for slot in node.slots:
            if slot.member.parent is member:
                slot.member = member
        node.slots.append(Slot(new, node, member, item, meaning, context))

    def _member_of(self, slot: Slot) -> Json | None:
        return slot.member if slot.member.parent is slot.node.json else None

    def _neighbour(self, node: Node, new: Statement) -> Json | None:
        neighbours: Neighbours[Json | None] = Neighbours()
        for slot in node.slots:
            neighbours.add(slot.statement, self._member_of(slot))
        return neighbours.nearest(new) if node.slots and new.predicate != ns.TYPE else node.id

    def _new_node(self, graph: str, new: Statement) -> Node:
        holder, context = self._list(graph)
        like = next((node for node in self._homes.values() if node.id and not node.link), self._places.nodes[0])
        lacking = self._lacking(holder, like)
        model, context = like.id, like.context if lacking else context
        key = model.key if model and context.definition(model.key).iri == "@id" else context.keyword("@id")
        added = self._layout.add(holder, {key: context.compact(new.subject, False, model.string if model else None)})
        node = self._homes[graph, new.subject] = Node(added, new.subject, graph, context, added.children[0])
        self._give_context(added, lacking)
        return node

    def _lacking(self, holder: Json, node: Node) -> list[Json]:
        """The contexts that hold for the object, and not in this list. In an array each object may have its own."""
        there = {holder, *holder.ancestors()}
        return [context for context in node.contexts if context.parent not in there]

    def _give_context(self, described: Json, contexts: list[Json]) -> None:
        if contexts and [described.child("@context")] != contexts:
            values = [json.loads(part.text()) for context in contexts for part in context.items]
            if own := described.child("@context"):
                own.detach()
            self._layout.add_first(described, values if len(values) > 1 else values[0], "@context")

    def _list(self, graph: str) -> tuple[Json, Context]:
        """Where a resource can be described without being the value of a statement."""
        lists, first = self._places.lists, self._places.nodes[0]
        if graph not in lists:
            if first.context.is_jskos or len(self._document.children) > 1:
                is_by_line = "\n" not in first.json.text()
                lists[graph] = self._document if is_by_line else self._layout.as_array(first.json), first.context
            else:
                owner = next((n for n in self._places.nodes if n.graph == graph and not n.link), first)
                lists[graph] = self._layout.add(owner.json, [], "@included"), owner.context
        holder, context = lists[graph]
        lists[graph] = holder if holder.token == DOCUMENT else self._layout.as_array(holder), context
        return lists[graph]

    def _remove(self) -> None:
        emptied: dict[Node, None] = {}
        for slot in self._leaving:
            if slot.is_cell:
                self.refused[slot.statement] = "it is part of an ordered list"
                continue
            if slot.nested:
                self._loose.append((slot.nested, slot.item.indent))
            going = slot.item
            while going.parent and going.parent is not slot.node.json and len(going.parent.children) == 1:
                going = going.parent
            slot.item.detach()
            going.detach()
            emptied[slot.node] = None
        for node in emptied:
            node.slots = [slot for slot in node.slots if slot not in self._leaving]
        self._rehouse()
        for node in emptied:
            keywords = {node.context.definition(child.key).iri for child in node.json.children}
            is_only_one = node.json.parent is self._document and len(self._document.children) == 1
            if keywords <= {"@id", "@context"} and node.json.parent and not is_only_one and not self._is_linked(node):
                if node.json.quoted_key:
                    self._layout.as_array(node.json)
                node.json.detach()

    def _is_linked(self, node: Node) -> bool:
        return node.link is not None and node.link not in self._leaving

    def _rehouse(self) -> None:
        """What a nested object says outlasts the link to it, unless that is all said elsewhere too."""
        nodes = {node.json: node for node in (*self._places.nodes, *self._homes.values())} if self._loose else {}
        said = Counter((node.graph, slot.statement) for node in nodes.values() for slot in node.slots)
        for node, indent in self._loose:
            within = [nodes[each] for each in node.json.walk() if each in nodes]
            own = Counter((inner.graph, slot.statement) for inner in within for slot in inner.slots)
            # What the document has and RDF does not read, such as a key outside the context, must not be lost.
            has_more = any(len({slot.member for slot in n.slots}) + bool(n.id) < len(n.json.children) for n in within)
            if has_more or any(said[key] <= number for key, number in own.items()):
                self._layout.move(node.json, indent, holder := self._list(node.graph)[0])
                self._give_context(node.json, self._lacking(holder, node))
            else:
                said.subtract(own)


def _entry(languages: Json, tag: str) -> Json | None:
    return next((entry for entry in languages.children if entry.key.lower() == tag.lower()), None)


def _owner(slot: Slot, statement: Statement) -> Term:
    """The end of the statement that the slot's object stands for."""
    return statement.object if slot.definition.is_reverse else statement.subject


def _value(slot: Slot, statement: Statement) -> Term:
    return statement.subject if slot.definition.is_reverse else statement.object


def _with_value(slot: Slot, value: Term) -> Statement:
    old = slot.statement
    return old._replace(subject=str(value)) if slot.definition.is_reverse else old._replace(object=value)

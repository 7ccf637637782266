"""Chooses the key and the form of a new value, as the document writes others like it."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from skosqa.editors.jsonld.context import Context, Definition
from skosqa.editors.jsonld.places import TYPES, Node, Slot, string_value, untagged_key
from skosqa.editors.jsonld.tree import ARRAY, OBJECT
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Literal, Statement, Term, usual_case
from skosqa.readers.rdf import jskos_fields as jskos

_PLAIN_CONTAINERS = {"@set", "@language"}
_WHOLE_NUMBER = re.compile(r"0|-?[1-9]\d{0,14}")


class ValueWriter:
    def __init__(self, slots: Sequence[Slot]) -> None:
        self._keys: dict[str, Counter[str]] = {}
        self._models: dict[object, Slot] = {}
        self._tags: dict[str, str] = {}
        # By key, and under "" for all: how many more single values stand in an array than alone.
        self._arrays: Counter[str] = Counter()
        for slot in slots:
            key, value, holder = slot.member.key, slot.value, slot.item.parent
            self._keys.setdefault(slot.definition.iri, Counter())[key] += 1
            if slot.definition is not TYPES:
                self._models.setdefault(_shape(value), slot)
            self._models.setdefault((key, _shape(value)), slot)
            if holder and (holder.token != ARRAY or len(holder.children) == 1):
                self._arrays.update(dict.fromkeys((key, ""), 1 if holder.token == ARRAY else -1))
            if isinstance(value, Literal) and value.language and value.language not in self._tags:
                words = (*(c.string for c in slot.item.children), slot.item.key, holder and holder.key)
                spelt = (word for word in words if word and word.lower() == value.language)
                self._tags[value.language] = next(spelt, usual_case(value.language))

    def key_for(self, node: Node, new: Statement) -> tuple[str, Definition] | None:
        """One that the object has already, else the document's usual one, else the shortest."""
        context, used = node.context, self._keys.get(new.predicate, Counter())
        own = [slot.member.key for slot in node.slots if slot.statement.predicate == new.predicate]
        keys = [*own, *(key for key, _ in used.most_common())]
        if new.predicate == ns.TYPE and not context.is_jskos:
            keys.append(context.keyword("@type"))
        keys += context.names(new.predicate, as_term=True)
        meant = [(key, TYPES if (each := context.definition(key)).iri == "@type" else each) for key in keys]
        fitting = [
            (key, definition)
            for key, definition in meant
            if definition.iri == new.predicate
            and not definition.is_reverse
            and _PLAIN_CONTAINERS.issuperset(definition.containers)
            and can_hold(key, definition, context, new.object)
        ]
        return min(fitting, key=lambda pair: is_strained(pair[1], new.object), default=None)

    def wants_array(self, key: str, definition: Definition, context: Context) -> bool:
        if context.is_jskos or "@set" in definition.containers:
            return "@set" in definition.containers
        return self._arrays.get(key, self._arrays[""]) > 0

    def language_key(self, language: str, context: Context) -> str:
        return (self._tags.get(language) or usual_case(language)) if language else untagged_key(context)

    def written(self, value: Term, key: str, definition: Definition, context: Context, old: Slot | None = None) -> Any:
        """The value as JSON. `old` is the one that it replaces."""
        model = old or self._models.get((key, _shape(value))) or self._models.get(_shape(value))
        keys = {model.context.definition(c.key).iri: c.key for c in model.item.children} if model else {}

        def keyword(meaning: str) -> str:
            is_valid = meaning in keys and context.definition(keys[meaning]).iri == meaning
            return keys[meaning] if is_valid else context.keyword(meaning)

        is_spelt_out = model is not None and model.item.token == OBJECT and model.member.key == key
        if isinstance(value, str):
            name = _name_in(model) if model and isinstance(model.value, str) else None
            if definition.type in ("@id", "@vocab") and not is_spelt_out:
                return context.compact(value, definition.type == "@vocab", name)
            return {keyword("@id"): context.compact(value, False, name)}
        if "@language" in definition.containers:
            return value.text
        is_spelt_out = is_spelt_out or (model is not None and "@value" in keys and not any(value[1:]))
        is_spelt_out &= old is None or _shape(old.value) == _shape(value) or context.terms == {}
        if not is_spelt_out and string_value(value.text, definition, context) == value:
            return value.text
        if not definition.type and "@value" not in keys:
            if value.datatype == ns.XSD_BOOLEAN and value.text in ("true", "false"):
                return value.text == "true"
            if value.datatype == ns.XSD + "integer" and _WHOLE_NUMBER.fullmatch(value.text):
                return int(value.text)
        parts = {"@value": value.text}
        if value.language:
            parts["@language"] = self.language_key(value.language, context)
        elif value.datatype:
            parts["@type"] = context.compact(value.datatype, True, None)
        order = [*(meaning for meaning in keys if meaning in parts), *parts]
        return {keyword(meaning): parts[meaning] for meaning in order}


def can_hold(key: str, definition: Definition, context: Context, value: Term) -> bool:
    if "@language" in definition.containers:
        return isinstance(value, Literal) and not value.datatype
    if definition is TYPES or definition.is_reverse:
        return isinstance(value, str)
    if not context.is_jskos:
        return True
    if jskos.FIELDS[key].form != jskos.TEXT or isinstance(value, str):
        return isinstance(value, str) and jskos.FIELDS[key].form != jskos.TEXT
    return value.datatype == ns.XSD_BOOLEAN or string_value(value.text, definition, context) == value


def is_strained(definition: Definition, value: Term) -> bool:
    """Whether the key is meant for other values, as "name_en" is for English ones."""
    if isinstance(value, str):
        return definition.language is not None or definition.type not in ("", "@id", "@vocab")
    return definition.language not in (None, value.language) or definition.type not in ("", value.datatype)


def _shape(value: Term) -> object:
    return (bool(value.language), value.datatype) if isinstance(value, Literal) else "resource"


def _name_in(slot: Slot) -> str | None:
    return slot.nested.id.string if slot.nested and slot.nested.id else slot.item.string

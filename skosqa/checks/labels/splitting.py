"""The repair of a pre-coordinated label: the last part stays on the concept, which goes under the rest."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

from skosqa.checks import Label, Repair, Resource, Statement, Vocabulary, listing, ns, quote
from skosqa.checks.labels.compounds import Compound
from skosqa.checks.labels.qualifiers import share_a_list
from skosqa.checks.merging import merge
from skosqa.checks.repairs import associations_between, deprecation, deprecation_flags, memberships, relabel, top_marks
from skosqa.core.lazy_regex import lazy_regex
from skosqa.lexical.gazetteer import is_known_place
from skosqa.lexical.keys import plain
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.lexical.kinds.traits import kind_of_label
from skosqa.lexical.language.untagged_text import Languages
from skosqa.lexical.likeness.label_index import LabelIndex
from skosqa.lexical.separators import Cut, Separator, cuts, is_direction
from skosqa.model.labels import normalise
from skosqa.rdf.terms import Literal, is_blank

# Bounds the work where very many concepts have the label of the first part.
_MOST_NAMESAKES = 20
_FEWEST_SUBDIVISIONS = 3
_SUBDIVIDING = (Separator.double_hyphen, Separator.dash, Separator.colon, Separator.full_stop)
_WORDS_OF_NAME = 4
_LONGEST_SLUG = 40
_NAMESPACE = lazy_regex(r".*[/#:]")

_Key = tuple[tuple[Resource, ...], str, str]


@dataclass
class _NewParent:
    """What all the splits that need one new concept say of it. They must agree, to be applied together."""

    texts: dict[str, str] = field(default_factory=dict)  # by language tag
    places: set[tuple[Resource, ...]] = field(default_factory=set)  # the parents of each concept that is split
    children: list[Resource] = field(default_factory=list)


def _parts(text: str, separator: Separator) -> list[str]:
    """Of a chain, whose separators would make the new label a compound again."""
    parts = []
    while cut := next((cut for cut in cuts(text) if cut.separator is separator), None):
        parts.append(cut.head)
        text = cut.tail
    return [*parts, text]


class Splitting:
    def __init__(self, vocabulary: Vocabulary, found: Sequence[Sequence[Compound]]) -> None:
        """`found` has the compound labels of each concept, the main one first."""
        self._vocabulary = vocabulary
        self._index = vocabulary.view(LabelIndex)
        self._tails = Counter(self._key(c.label, c.cut.tail) for compounds in found for c in compounds)
        self._heads = Counter(self._key(c.label, c.cut.head) for compounds in found for c in compounds)
        self._new: dict[_Key, _NewParent] = {}
        self._divided_by_place = self._heads_of_places([compound for compounds in found for compound in compounds])
        self._minted: dict[_Key, Resource | None] = {}
        self._head_of = {main.label.resource: self._key(main.label, main.cut.head) for main, *_ in found}
        for compounds in found:
            label, cut, *_ = compounds[0]
            if self._parent_with_same_head(label.resource):
                continue
            parent = self._new.setdefault(self._key(label, cut.head), _NewParent())
            parent.places.add(tuple(vocabulary.parents.get(label.resource, ())))
            parent.children.append(label.resource)
            for other in compounds:
                # The greatest spelling is the one with lower-case letters and accents.
                parent.texts[other.label.language] = max(other.cut.head, parent.texts.get(other.label.language, ""))

    def is_subdivision(self, compound: Compound) -> bool:
        """Whether the evidence puts the last part under the first. A slash or a comma may join equals."""
        label, (head, separator, tail), *_ = compound
        if any(bracket in head + tail for bracket in "([") or any(cuts(tail)):
            return False  # the new label would be as tangled as the old
        parent = self._concept_named(label, head)
        if parent and self._vocabulary.above.reaches(label.resource, parent) and separator in _SUBDIVIDING:
            return not (separator is Separator.dash and tail[0].islower() and self._named(label, tail))
        if parent and not self._is_near(label, parent):
            return False  # a link to another scheme is the editor's to make
        if separator is Separator.double_hyphen:
            return True
        if separator is Separator.dash and not parent and not label.text.isupper():
            # Outside a legacy list, a shared first part may be a brand or a series: only a place is surely a concept.
            language = self._vocabulary.view(Languages).of(label)
            if not is_known_place(plain(head).split(), language):
                return False
        if (
            separator is Separator.dash
            and not tail[0].islower()
            and (parent or self._deserves_concept(label, compound.cut))
        ):
            return True
        return separator in _SUBDIVIDING and self._heads[self._key(label, head)] >= _FEWEST_SUBDIVISIONS

    def _deserves_concept(self, label: Label, cut: Cut) -> bool:
        """Whether the first part is a place or heads another label. Before a number it is part of a designation."""
        if any(map(str.isdigit, cut.tail)):
            return False
        kind, language = self._vocabulary.view(Kinds).of(label.resource), self._vocabulary.view(Languages).of(label)
        if kind is Kind.places or self._heads[self._key(label, cut.head)] > 1:
            return True
        is_body_in_place = kind_of_label(label.text, language, Kind.topics) is Kind.names
        return is_body_in_place or is_known_place(plain(cut.head).split(), language)

    def repairs(self, compounds: Sequence[Compound]) -> list[Repair]:
        label, cut, *_ = compounds[0]
        parent = self._concept_named(label, cut.head)
        placing: Repair | None
        if nearer := self._parent_with_same_head(label.resource):
            placing = Repair(self._vocabulary.name(nearer))
        else:
            placing = self._place_under(label.resource, parent) if parent else self._create_parent(label, cut.head)
        if not placing:
            return []
        texts = [self._new_text(compound) for compound in compounds]
        changes = [relabel(self._vocabulary, c.label, text) for c, text in zip(compounds, texts, strict=True)]
        hidden = [c.label._replace(property=ns.HIDDEN_LABEL).statement() for c in compounds]
        split = Repair(
            f"Make it {quote(texts[0])} under {placing.title}",
            drop=[
                *placing.drop,
                *(statement for change in changes for statement in change.drop),
                *self._alts(compounds),
            ],
            add=[*hidden, *placing.add],
            replace=[pair for change in changes for pair in change.replace],
        )
        namesakes = [other for other in self._named(label, cut.tail) if self._is_near(label, other)]
        if not parent or not namesakes:
            return [split]
        if twins := [other for other in namesakes if parent in self._vocabulary.parents.get(other, ())]:
            return [merge(self._vocabulary, twins[0], label.resource), split]
        return [split, *self._retire(label.resource, [parent, namesakes[0]])]

    def _parent_with_same_head(self, concept: Resource) -> Resource | None:
        """Its own split takes this concept along, so a second link would be redundant."""
        parents = self._vocabulary.parents.get(concept, ())
        return next((p for p in parents if self._head_of.get(p) == self._head_of[concept]), None)

    def _retire(self, concept: Resource, parts: Sequence[Resource]) -> list[Repair]:
        """Where both parts are concepts already, indexers can assign the two instead."""
        vocabulary = self._vocabulary
        if concept in vocabulary.children or concept in vocabulary.related:
            return []
        marks = top_marks(vocabulary, concept, concept)
        links = (vocabulary.between(concept, parent, ns.BROADER) for parent in vocabulary.parents.get(concept, ()))
        return [
            Repair(
                f"Deprecate it in favour of {listing(parts, vocabulary.name)}",
                drop=[*chain.from_iterable(links), *marks, *deprecation_flags(vocabulary, concept)],
                add=[*deprecation(concept, parts), *memberships(vocabulary, marks)],
            )
        ]

    def _alts(self, compounds: Sequence[Compound]) -> list[Statement]:
        """A text cannot be both an alternative and a hidden label."""
        alternatives = (compound.label._replace(property=ns.ALT_LABEL).statement() for compound in compounds)
        return list(filter(self._vocabulary.says, alternatives))

    def _key(self, label: Label, text: str) -> _Key:
        schemes = self._vocabulary.membership.narrowest(label.resource)
        return schemes, self._index.language_of(label.language), plain(text)

    def _new_text(self, compound: Compound) -> str:
        """Only a name stands alone. Any other last part keeps the first, or it would lose its subject."""
        label, (head, separator, tail), *_ = compound
        subject = ", ".join(_parts(head, separator))
        # A place, a period, a number or an adjective narrows the subject, and is no kind of it.
        is_aspect = tail[0].islower() or tail.endswith(".") or any(map(str.isdigit, tail)) or is_direction(tail)
        if is_aspect or separator is Separator.colon or self._key(label, head) in self._divided_by_place:
            return f"{subject} ({tail})"
        key = self._key(label, tail)
        is_taken = (
            self._tails[key] > 1 or key in self._heads or any(self._is_near(label, c) for c in self._named(label, tail))
        )
        return tail if self._is_name(label, tail) and not is_taken else f"{tail} ({subject})"

    def _heads_of_places(self, compounds: Sequence[Compound]) -> set[_Key]:
        """The topics of which at least half the subdivisions are known places. The rest are then places too."""
        kind_of, language_of = self._vocabulary.view(Kinds).of, self._vocabulary.view(Languages).of
        places = Counter(
            self._key(label, cut.head)
            for label, cut, *_ in compounds
            if kind_of(label.resource) is Kind.topics and is_known_place(plain(cut.tail).split(), language_of(label))
        )
        return {key for key, number in places.items() if 2 * number >= self._heads[key]}

    def _is_name(self, label: Label, text: str) -> bool:
        """Whether it is long enough to be told from its namesakes."""
        words = text.split()
        if self._vocabulary.view(Kinds).of(label.resource) is Kind.places:
            return len(words) > 1
        small = self._index.list_of(label).grammar.small_words
        return len(words) >= _WORDS_OF_NAME and all(w[0].isupper() and plain(w) not in small for w in words)

    def _named(self, label: Label, text: str) -> list[Resource]:
        return [other.resource for other in self._index.list_of(label).named(text) if other.resource != label.resource]

    def _is_near(self, label: Label, concept: Resource) -> bool:
        return share_a_list(self._vocabulary, label.resource, concept)

    def _concept_named(self, label: Label, text: str) -> Resource | None:
        """At best one that is already above it, then one in its scheme. A namesake among persons or titles is none."""
        kinds, reaches = self._vocabulary.view(Kinds), self._vocabulary.above.reaches
        fitting = {kinds.of(label.resource), Kind.topics, Kind.places, Kind.names}
        concepts = [c for c in self._named(label, text) if self._is_near(label, c) or kinds.of(c) in fitting]
        entries = self._entry_terms.get((normalise(text), label.language), ())
        concepts += [c for c in entries[:_MOST_NAMESAKES] if c != label.resource and self._is_near(label, c)]
        return min(concepts, key=lambda c: (not reaches(label.resource, c), not self._is_near(label, c)), default=None)

    @cached_property
    def _entry_terms(self) -> dict[tuple[str, str], list[Resource]]:
        """Hidden labels too: there an earlier split has left the text of a longer heading's first parts."""
        terms: dict[tuple[str, str], list[Resource]] = {}
        for label in self._vocabulary.texts(ns.ALT_LABEL, ns.HIDDEN_LABEL):
            if label.resource in self._vocabulary.live:
                terms.setdefault(label.key(), []).append(label.resource)
        return {key: sorted(concepts) for key, concepts in terms.items()}

    def _place_under(self, concept: Resource, parent: Resource) -> Repair | None:
        vocabulary = self._vocabulary
        reaches, title = vocabulary.above.reaches, vocabulary.name(parent)
        if reaches(concept, parent):
            return Repair(title)
        clashing = None if reaches(parent, concept) else associations_between(vocabulary, [concept], [parent])
        if clashing is None:
            return None
        redundant = [old for old in vocabulary.parents.get(concept, ()) if vocabulary.ancestry.reaches(parent, old)]
        drop = [link for old in redundant for link in vocabulary.between(concept, old, ns.BROADER)]
        marks = top_marks(vocabulary, concept, parent)
        add = [Statement(concept, ns.BROADER, parent), *memberships(vocabulary, marks)]
        return Repair(title, drop=[*drop, *clashing, *marks], add=add)

    def _create_parent(self, label: Label, text: str) -> Repair | None:
        """The new concept takes the place of those that go under it, if they all had the same."""
        vocabulary, concept, key = self._vocabulary, label.resource, self._key(label, text)
        new = self._new[key]
        iri = self._mint(key, new.children)
        if not iri:
            return None
        place = next(iter(new.places)) if len(new.places) == 1 else ()
        above = [parent for parent in place if parent in vocabulary.described]  # a dangling link is not handed on
        schemes = vocabulary.membership.schemes_of(concept)
        add = [Statement(iri, ns.TYPE, ns.CONCEPT), Statement(concept, ns.BROADER, iri)]
        add += [Statement(iri, ns.PREF_LABEL, Literal(text, tag)) for tag, text in sorted(new.texts.items())]
        add += [Statement(iri, ns.IN_SCHEME, scheme) for scheme in schemes]
        add += [Statement(iri, ns.BROADER, parent) for parent in above]
        if not above:
            add += [Statement(iri, ns.TOP_CONCEPT_OF, s) for s in schemes if s in vocabulary.membership.top_concepts]
        drop = [link for parent in above for link in vocabulary.between(concept, parent, ns.BROADER)]
        title = f"a new concept {quote(new.texts[label.language])}"
        marks = top_marks(vocabulary, concept, concept)
        return Repair(title, drop=[*drop, *marks], add=[*add, *memberships(vocabulary, marks)])

    def _mint(self, key: _Key, children: Sequence[Resource]) -> Resource | None:
        """Beside the concepts that go under it, and named after its label and scheme alone."""
        if key not in self._minted:
            namespace = _NAMESPACE.match(min((child for child in children if not is_blank(child)), default=""))
            slug = "-".join(re.findall("[a-z0-9]+", key[2]))[:_LONGEST_SLUG].strip("-") or "concept"
            digest = hashlib.sha256(repr(key).encode(errors="surrogatepass")).hexdigest()[:6]
            iri = namespace and f"{namespace[0]}{slug}-{digest}"
            while iri in self._vocabulary.described:
                iri = f"{iri}x"
            self._minted[key] = iri
        return self._minted[key]

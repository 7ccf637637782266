"""The vocabulary that checks see. Each view is worked out on first use and then shared."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, compress
from operator import eq
from typing import TYPE_CHECKING, Any, TypeVar

from skosqa.core.options import ModelOptions
from skosqa.core.sieve import Clue, Sieve
from skosqa.model.entailment import Entailment
from skosqa.model.graphs import Graph, adjacency, reverse, undirected
from skosqa.model.guests import guests
from skosqa.model.labels import Label, LabelKey, normalise, primary_language
from skosqa.model.membership import Membership
from skosqa.model.reachability import Reachability
from skosqa.model.sites import commonest_site, site_of
from skosqa.rdf import namespaces as ns
from skosqa.rdf.store import Store, Table
from skosqa.rdf.terms import Literal, Resource, Statement, is_blank

if TYPE_CHECKING:
    from skosqa.readers.records.indexing import Indexing

View = TypeVar("View")

UNNAMED = "an unnamed resource"

_NAMING = (ns.PREF_LABEL, ns.RDFS_LABEL, *ns.TITLES, ns.ALT_LABEL, ns.LITERAL_FORM)
_SAID_DEPRECATED = ("(deprecated)", "(Deprecated)", "(DEPRECATED)", "[deprecated]", "[Deprecated]")
_LONGEST_NAME = 90
# Reports are in English, so English labels name the concepts wherever they are about as complete as any.
_ENGLISH_SHARE = 0.9


def quote(text: str) -> str:
    """A text of the user's as it stands in a message."""
    return f'"{text}"' if len(text) <= _LONGEST_NAME else f'"{text[: _LONGEST_NAME - 1]}…"'


def _flag(value: object) -> str:
    return value.text.strip().lower() if isinstance(value, Literal) else "true"


class Vocabulary:
    def __init__(
        self,
        store: Store,
        options: ModelOptions | None = None,
        titles: Mapping[Resource, str] | None = None,
        records: "Indexing | None" = None,
    ) -> None:
        """`titles` name the schemes that were made for term lists, of which the store says nothing."""
        self._titles = titles or {}
        self.store = store
        self.records = records
        self.options = options or ModelOptions()
        self.entailment = Entailment(store)
        self._views: dict[Callable[..., Any], Any] = {}
        self._texts: dict[str, list[Label]] = {}
        self._in_use: dict[tuple[str, ...], list[tuple[str, Table]]] = {}
        self._sieves: dict[str, Sieve] = {}
        self._captions: dict[tuple[Resource, str | None], str] = {}

    @cached_property
    def accepted(self) -> set[str]:
        """The words and labels that the user has said are right as they are, normalised."""
        return set(map(normalise, self.options.accept))

    def accepts(self, text: str) -> bool:
        return bool(self.accepted) and normalise(text) in self.accepted

    def view(self, build: Callable[["Vocabulary"], View]) -> View:
        """What `build` makes of this vocabulary, made once however many checks ask."""
        if build not in self._views:
            self._views[build] = build(self)
        view: View = self._views[build]
        return view

    # Statements, with sub-properties and SKOS-XL read as plain SKOS

    def table(self, predicate: str) -> Table:
        return self.entailment.table(predicate)

    def says(self, statement: Statement) -> bool:
        return self.table(statement.predicate).position(statement.subject, statement.object) is not None

    def links(self, *predicates: str) -> Iterator[Statement]:
        """The statements with these predicates whose object is a resource."""
        return (Statement(s, p, o) for p in predicates for s, o in self.table(p).links())

    def pairs(self, *predicates: str) -> Iterator[tuple[Resource, Resource]]:
        """The ends of these relations, with those of their inverses read backwards."""
        for predicate in predicates:
            yield from self.table(predicate).links()
            if ns.INVERSE.get(predicate, predicate) != predicate:
                yield from ((o, s) for s, o in self.table(ns.INVERSE[predicate]).links())

    def couples(self, *predicates: str) -> set[tuple[Resource, Resource]]:
        """The pairs that these relations join, each once and sorted, whichever way it is put."""
        return {(a, b) if a < b else (b, a) for a, b in self.pairs(*predicates) if a != b}

    def between(self, first: Resource, second: Resource, *predicates: str) -> list[Statement]:
        """The statements that relate the first to the second by these predicates, whichever way they are put."""
        ways = [Statement(first, p, second) for p in predicates]
        ways += [Statement(second, ns.INVERSE[p], first) for p in predicates if p in ns.INVERSE]
        return list(filter(self.says, dict.fromkeys(ways)))

    # What the resources are

    @property
    def described(self) -> set[Resource]:
        return self.store.subjects

    @cached_property
    def typed_concepts(self) -> set[Resource]:
        return self.entailment.instances(ns.CONCEPT)

    @cached_property
    def typed_schemes(self) -> set[Resource]:
        return self.entailment.instances(ns.CONCEPT_SCHEME)

    @cached_property
    def schemes(self) -> set[Resource]:
        return self.typed_schemes | self.membership.members.keys()

    @cached_property
    def collections(self) -> set[Resource]:
        with_members = (self.table(predicate).subjects for predicate in (ns.MEMBER, ns.MEMBER_LIST))
        return self.entailment.instances(ns.COLLECTION).union(*with_members)

    @cached_property
    def arrays(self) -> set[Resource]:
        return self.entailment.instances(ns.THESAURUS_ARRAY)

    @cached_property
    def xl_labels(self) -> set[Resource]:
        used = (label for _, label in self.pairs(*ns.XL_LABELS.values()))
        return self.entailment.instances(ns.XL_LABEL).union(used, self.table(ns.LITERAL_FORM).subjects)

    @cached_property
    def concepts(self) -> set[Resource]:
        """Own or not: the far ends of mappings are concepts too."""
        implied = self.linked.union(self.self_links, *self.membership.top_concepts.values())
        return self.typed_concepts | (implied - self.schemes - self.collections)

    @cached_property
    def own(self) -> set[Resource]:
        """The concepts that this vocabulary is responsible for."""
        described = self.concepts & self.described
        if self.options.namespaces:
            return set(filter(self.is_at_home, described))
        own = described & set().union(*(self.membership.members.get(scheme, ()) for scheme in self.typed_schemes))
        if len(own) < len(described):
            for home, concepts in self._homes:
                own.update(concept for concept in concepts - own if site_of(concept) == home)
        return own

    @cached_property
    def sorted_own(self) -> list[Resource]:
        """Mostly the order in which they lie in memory too, so a pass over these is faster than one over the set."""
        typed = dict.fromkeys(filter(self.own.__contains__, self.table(ns.TYPE).subjects))
        return sorted(typed if len(typed) == len(self.own) else self.own)

    @cached_property
    def deprecated(self) -> set[Resource]:
        marked = self.declared_deprecated
        if not self.options.wider_reach:
            return marked
        # Some publishers have a property of their own by that name, and some say it in the label.
        flags = (table for p, table in self.store.tables.items() if p.endswith(("/deprecated", "#deprecated")))
        flagged = (subject for table in flags for subject, value in table.literals() if _flag(value) == "true")
        labels = self.table(ns.PREF_LABEL).literals()
        return marked.union(flagged, (subject for subject, value in labels if value.text.endswith(_SAID_DEPRECATED)))

    @cached_property
    def declared_deprecated(self) -> set[Resource]:
        """By OWL's property, or one that the configuration names."""
        marked = {subject for subject, value in self.table(ns.DEPRECATED) if _flag(value) in ("true", "1")}
        for predicate in self.options.retirement_properties:
            marked.update(subject for subject, value in self.table(predicate) if _flag(value) not in ("false", "0"))
        return marked

    @cached_property
    def live(self) -> set[Resource]:
        return self.own - self.deprecated if self.deprecated else self.own

    @cached_property
    def foreign(self) -> set[Resource]:
        """The concepts of other vocabularies, whose labels are not ours to judge."""
        return self.concepts - self.own

    def describes_scheme(self, scheme: Resource) -> bool:
        """Whether more is said of it than which its top concepts are."""
        return scheme in self.typed_schemes or any(s.predicate != ns.HAS_TOP_CONCEPT for s in self.store.about(scheme))

    def is_at_home(self, resource: Resource) -> bool:
        if self.options.namespaces:
            return resource.startswith(self.options.namespaces)
        return site_of(resource) in self._home_sites

    @cached_property
    def _homes(self) -> list[tuple[str, set[Resource]]]:
        """For each file that describes concepts: its home site, and those concepts."""
        concepts = self.concepts
        if not self.options.mapped_are_own:
            members = (self.membership.members.get(scheme, ()) for scheme in self.typed_schemes)
            if visiting := guests(self.store, self.entailment, concepts, members):
                concepts = concepts - visiting
        by_file = (subjects & concepts for subjects in self.store.subjects_by_source())
        return [(commonest_site(concepts), concepts) for concepts in by_file if concepts]

    @cached_property
    def _home_sites(self) -> set[str]:
        return {home for home, _ in self._homes}

    @cached_property
    def membership(self) -> Membership:
        return Membership(self.table(ns.IN_SCHEME).links(), self.pairs(ns.TOP_CONCEPT_OF), lambda: self.own)

    @cached_property
    def live_by_scheme(self) -> dict[Resource, set[Resource]]:
        """The live concepts under each of their narrowest schemes; those in no scheme under the empty string."""
        return self.membership.group(self.live)

    # Relations. No graph holds a link from a resource to itself.

    @cached_property
    def linked(self) -> set[Resource]:
        """The ends of all semantic and mapping relations between two resources."""
        tables = map(self.table, ns.RELATIONS)
        return {end for table in tables for a, b in table.links() if a != b for end in (a, b)}

    @cached_property
    def self_links(self) -> dict[Resource, list[Statement]]:
        """The semantic and mapping relations from each resource to itself."""
        links: dict[Resource, list[Statement]] = {}
        for predicate in ns.RELATIONS:
            table = self.table(predicate)
            for resource in compress(table.subjects, map(eq, table.subjects, table.objects)):
                links.setdefault(resource, []).append(Statement(resource, predicate, resource))
        return links

    @cached_property
    def parents(self) -> Graph:
        return adjacency(self.pairs(ns.BROADER))

    @cached_property
    def children(self) -> Graph:
        return reverse(self.parents)

    @cached_property
    def related(self) -> Graph:
        return undirected(self.pairs(ns.RELATED))

    @cached_property
    def ancestry(self) -> Reachability:
        """Reachability through parents alone."""
        return Reachability(self.parents, self.children)

    @cached_property
    def above(self) -> Reachability:
        """Reachability through parents, hierarchical mappings and the transitive properties."""
        if not any(self.pairs(ns.BROAD_MATCH, ns.BROADER_TRANSITIVE)):
            return self.ancestry
        return Reachability(adjacency(self.pairs(*ns.UPWARD)))

    @cached_property
    def attached(self) -> set[Resource]:
        """The concepts that hang in the hierarchy by a property named in the configuration."""
        return {concept for concept, _ in self.pairs(*self.options.hierarchy_properties)}

    def parents_within(self, concept: Resource, scheme: Resource) -> list[Resource]:
        """The concept's parents that are in this scheme, or in none."""
        schemes_of = self.membership.schemes_of
        return [parent for parent in self.parents.get(concept, ()) if scheme in (schemes_of(parent) or (scheme,))]

    # Labels and notes

    def texts(self, *predicates: str) -> Iterable[Label]:
        """The literal values of these properties, on any resource."""
        return chain.from_iterable([self._labels(p) for p in predicates])

    def texts_with(self, clues: Sequence[Clue], *predicates: str) -> Iterator[Label]:
        """Those of the `texts` that have any of the clues, and perhaps a few others."""
        for p in predicates:
            labels = self._labels(p)
            if p not in self._sieves:
                self._sieves[p] = Sieve([label.text for label in labels])
            yield from map(labels.__getitem__, self._sieves[p].places(*clues) if labels else ())

    def _labels(self, predicate: str) -> list[Label]:
        if predicate not in self._texts:
            rows = self.table(predicate).literals()
            self._texts[predicate] = [tuple.__new__(Label, (s, predicate) + value) for s, value in rows]  # noqa: RUF005
        return self._texts[predicate]

    def texts_of(self, resource: Resource, *predicates: str) -> list[Label]:
        """One resource's values, in the order of the properties and then of the alphabet."""
        if predicates not in self._in_use:
            self._in_use[predicates] = [(p, self.table(p)) for p in predicates if self.table(p)]
        texts: list[Label] = []
        for predicate, table in self._in_use[predicates]:
            if values := table.values(resource):
                texts += sorted([tuple.__new__(Label, (resource, predicate, *v)) for v in values if type(v) is Literal])
        return texts

    @cached_property
    def preferred(self) -> dict[LabelKey, list[Label]]:
        """The prefLabels of live concepts, by label key, each list sorted. Blank ones are left out."""
        index: dict[LabelKey, list[Label]] = {}
        live = self.live
        for label in self.texts(ns.PREF_LABEL):
            if label.resource in live:
                index.setdefault((normalise(label.text), label.language), []).append(label)
        for labels in index.values():
            labels.sort()
        for language in self.language_counts:
            index.pop(("", language), None)
        return index

    @cached_property
    def language_counts(self) -> Counter[str]:
        """How many prefLabels have each tag."""
        return self.table(ns.PREF_LABEL).language_counts

    @cached_property
    def main_language(self) -> str:
        """The tag of the labels that name resources in reports."""
        if self.options.languages:
            return self.options.languages[0]
        counts = self.language_counts
        ranked = sorted(counts, key=lambda tag: (-counts[tag], tag)) or [""]
        english = (t for t in ranked if primary_language(t) == "en" and counts[t] >= _ENGLISH_SHARE * counts[ranked[0]])
        return next(english, ranked[0])

    def best_label(self, resource: Resource, language: str | None = None) -> Label | None:
        wanted = self.main_language if language is None else language
        for predicate in _NAMING:
            if labels := [label for label in self.texts_of(resource, predicate) if label.text.strip()]:
                primary = primary_language(wanted)
                return min(labels, key=lambda x: (x.language != wanted, primary_language(x.language) != primary))
        return Label(resource, ns.TITLES[0], self._titles[resource]) if self._titles.get(resource) else None

    def caption(self, resource: Resource, language: str | None = None) -> str:
        """The text of its best label on one line; empty if it has none."""
        if (resource, language) not in self._captions:
            label = self.best_label(resource, language)
            self._captions[resource, language] = " ".join(label.text.split()) if label else ""
        return self._captions[resource, language]

    def name(self, resource: Resource) -> str:
        """The resource as a message names it: by a label if it has one."""
        if caption := self.caption(resource):
            return quote(caption)
        return UNNAMED if is_blank(resource) else ns.curie(resource)

"""Many classifications write their upper levels in capitals, to set them off from the levels below."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from skosqa.core.lazy_regex import lazy_regex
from skosqa.findings.finding import Convention
from skosqa.lexical.kinds import Kind, Kinds
from skosqa.model.conventions.learner import Learner
from skosqa.model.graphs import descend
from skosqa.model.labels import Label
from skosqa.model.vocabulary import Vocabulary
from skosqa.rdf import namespaces as ns
from skosqa.rdf.terms import Resource, local_name

_NEARLY_ALL = 0.8
# Below the marked levels capitals are the exception, and there is enough in ordinary case to set them off from.
_STRAY_SHARE = 1 / 3
_FEWEST_BELOW = 3
_BELOW_FOR_EACH_MARKED = 0.5
# Fewer could be strays that happen to stand together, unless they are all the heads of a hierarchy.
_FEWEST_MARKED = 3
# A few acronyms in a long flat list are not worth a search for levels.
_RARE = 0.005
_ASIDE = lazy_regex(r"\([^()]*\)|\b(?:[a-z]\.){2,}")  # "(social)", "n.e.c."
_NOT_SIGNIFICANT = lazy_regex(r"[\W_]+")
_NUMBERED = lazy_regex(r"[A-Z]{0,3}\d[\d._-]*|[A-Z]{1,3}")


class _Marked(NamedTuple):
    resources: frozenset[Resource] = frozenset()
    evidence: str = ""


class LevelCapitals(Learner):
    """Learnt for each language, since one may be in capitals throughout while another marks levels."""

    name = "level-capitals"

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary)
        self._marked: dict[Resource, dict[str, _Marked]] = {}

    def of(self, label: Label) -> Convention | None:
        """The convention, if the label stands at a level that capitals mark."""
        resource, vocabulary = label.resource, self.vocabulary
        if not (convention := self.at(resource)):
            return None
        learnt = [self._by_language(scope) for scope in self.scopes(resource)]
        if learnt:
            is_marked = any(resource in marked.get(label.language, _Marked()).resources for marked in learnt)
        else:  # stated in the configuration
            is_marked = resource in vocabulary.children or resource not in vocabulary.parents
        return convention if is_marked else None

    def scopes(self, resource: Resource) -> Iterator[Resource]:
        """Those in which it stands at a marked level."""
        if resource in self.vocabulary.collections:
            around = list(self.vocabulary.live_by_scheme)
        else:
            root = self._roots.get(resource)
            around = [*super().scopes(resource), *([root] if root else [])]
        for scope in around:
            if any(resource in marked.resources for marked in self._by_language(scope).values()):
                yield scope

    def evidence(self, scope: Resource) -> str:
        return next((marked.evidence for marked in self._by_language(scope).values()), "")

    def _by_language(self, scope: Resource) -> dict[str, _Marked]:
        if scope not in self._marked:
            vocabulary = self.vocabulary
            members: Collection[Resource] = vocabulary.live_by_scheme.get(scope) or self._branches.get(scope, ())
            # The lower levels may be in no scheme, or each in its own.
            if scope in vocabulary.live_by_scheme:
                heads = [concept for concept in members if concept in vocabulary.children]
                members = vocabulary.live.intersection(descend(vocabulary.children, heads)).union(members)
            found = {tag: self._learn(scope, members, tag) for tag in sorted(self._capitals)}
            self._marked[scope] = {tag: marked for tag, marked in found.items() if marked.resources}
        return self._marked[scope]

    def _learn(self, scope: Resource, members: Collection[Resource], language: str) -> _Marked:
        vocabulary, capitals = self.vocabulary, self._capitals[language]
        is_scheme = scope in vocabulary.live_by_scheme
        upper = {concept for concept in members if concept in capitals}
        groups = vocabulary.collections if is_scheme and not capitals.isdisjoint(vocabulary.collections) else set()
        has_heads = any(concept in vocabulary.children or concept in vocabulary.membership.tops for concept in upper)
        if not groups and not has_heads and len(upper) <= _RARE * len(members):
            return _Marked()
        cased = self._cased[language]
        concepts = [concept for concept in members if concept in cased]
        readings = [self._read(where, levels, capitals, is_scheme) for where, levels in self._levels(concepts, upper)]
        best = max(readings, key=lambda marked: len(marked.resources & upper))
        levels = dict.fromkeys(concepts, 1) | dict.fromkeys(groups & cased, 0)
        others = {resource: level for resource, level in levels.items() if resource not in best.resources}
        headings = self._read("of collections", others, capitals, is_scheme) if groups else _Marked()
        return _Marked(best.resources | headings.resources, best.evidence or headings.evidence)

    def _levels(self, concepts: list[Resource], upper: set[Resource]) -> Iterator[tuple[str, dict[Resource, int]]]:
        """Each way in which a vocabulary may show its levels, counted from the top."""
        vocabulary = self.vocabulary

        def by(level: Callable[[Resource], int]) -> dict[Resource, int]:
            return {concept: level(concept) for concept in concepts}

        yield "at the upper levels", by(lambda concept: self._depths.get(concept, 0))
        yield "of top concepts", by(lambda concept: concept not in vocabulary.membership.tops)
        yield "of concepts with narrower ones", by(lambda concept: concept not in vocabulary.children)
        if codes := self._codes(concepts):
            yield "with the shortest notations", {concept: len(code) for concept, code in codes.items()}
            yield "with round notations", {concept: len(code.rstrip("0")) for concept, code in codes.items()}
        # A class of persons or places in capitals is a list of its own, and no level.
        types, kind_of = vocabulary.table(ns.TYPE).values, vocabulary.view(Kinds).of
        shouted = Counter(t for c in upper if c in vocabulary.children or kind_of(c) is Kind.topics for t in types(c))
        sizes = Counter(t for concept in concepts for t in types(concept))
        marking = {t for t, number in shouted.items() if number >= _NEARLY_ALL * sizes[t]}
        yield "in the upper classes", by(lambda concept: marking.isdisjoint(types(concept)))

    def _read(self, where: str, levels: Mapping[Resource, int], capitals: set[Resource], is_scheme: bool) -> _Marked:
        sizes = Counter(levels.values())
        shouted = Counter(level for resource, level in levels.items() if resource in capitals)
        marked = {level for level in shouted if shouted[level] >= _NEARLY_ALL * sizes[level]} - {max(sizes, default=0)}
        if not marked:
            return _Marked()
        resources = frozenset(resource for resource, level in levels.items() if level in marked)
        number = sum(shouted[level] for level in marked)
        below = sum(size for level, size in sizes.items() if level > min(marked) and level not in marked)
        strays = sum(size for level, size in shouted.items() if level > min(marked) and level not in marked)
        children, collections = self.vocabulary.children, self.vocabulary.collections
        are_heads = is_scheme and marked == {min(sizes)} and all(r in children or r in collections for r in resources)
        is_set_off = strays <= _STRAY_SHARE * below and below >= max(_FEWEST_BELOW, _BELOW_FOR_EACH_MARKED * number)
        if not is_set_off or (number < _FEWEST_MARKED and not are_heads):
            return _Marked()
        return _Marked(
            resources,
            f"{number:,} of {len(resources):,} labels {where} are in capitals, but {strays:,} of {below:,} below them",
        )

    def _codes(self, concepts: list[Resource]) -> dict[Resource, str]:
        """Empty unless nearly all have one."""
        codes, possible = {}, len(concepts)
        for concept in concepts:
            if code := self._code(concept):
                codes[concept] = code
            elif (possible := possible - 1) < _NEARLY_ALL * len(concepts):
                return {}
        return codes

    def _code(self, concept: Resource) -> str:
        """Its notation, or else the end of its IRI or the start of its label if that looks like one."""
        codes = [notation.text for notation in self.vocabulary.texts_of(concept, ns.NOTATION)]
        codes = codes or list(
            filter(_NUMBERED.fullmatch, (self.vocabulary.caption(concept).partition(" ")[0], local_name(concept)))
        )
        return _NOT_SIGNIFICANT.sub("", codes[0]) if codes else ""

    @cached_property
    def _capitals(self) -> dict[str, set[Resource]]:
        capitals: dict[str, set[Resource]] = {}
        for label in self.vocabulary.texts(ns.PREF_LABEL):
            text = label.text
            if text.isupper() or (text[:2].isupper() and _ASIDE.sub("", text).replace("ß", "").isupper()):
                capitals.setdefault(label.language, set()).add(label.resource)
        return capitals

    @cached_property
    def _cased(self) -> dict[str, set[Resource]]:
        """Those with a label that has letters of either case."""
        cased: dict[str, set[Resource]] = {}
        for label in self.vocabulary.texts(ns.PREF_LABEL):
            if label.text.lower() != label.text.upper():
                cased.setdefault(label.language, set()).add(label.resource)
        return cased

    @cached_property
    def _heads(self) -> list[Resource]:
        live, parents = self.vocabulary.live, self.vocabulary.parents
        return sorted(c for c in live.intersection(self.vocabulary.children) if live.isdisjoint(parents.get(c, ())))

    @cached_property
    def _depths(self) -> dict[Resource, int]:
        return descend(self.vocabulary.children, self._heads)

    @cached_property
    def _roots(self) -> dict[Resource, Resource]:
        """For each concept in a hierarchy, the first head that it stands under."""
        roots: dict[Resource, Resource] = {}
        for head in self._heads:
            roots |= dict.fromkeys(descend(self.vocabulary.children, [head], avoiding=roots), head)
        return roots

    @cached_property
    def _branches(self) -> dict[Resource, list[Resource]]:
        branches: dict[Resource, list[Resource]] = {}
        for concept, root in self._roots.items():
            branches.setdefault(root, []).append(concept)
        return branches

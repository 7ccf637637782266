"""Answers whether one node leads up to another, mostly without walking the graph."""

from functools import cached_property
from heapq import nlargest
from typing import NamedTuple

from skosqa.model.graphs import Graph, adjacency, cycles, edges_of, reverse, shortest_path

# Up to 512 bytes a node. In a dense polyhierarchy of 100,000 concepts, a quarter as many took 2.5 times as long.
_LANDMARKS = 4096


class _Range(NamedTuple):
    """A node in the depth-first numbering from the roots, in which it comes after all that is below it."""

    lowest: int  # of all its descendants
    first: int  # of its descendants in the spanning tree
    number: int
    height: int


class Reachability:
    """Cycles are contracted. A node inside the goal's spanning subtree reaches it; one outside the range of its
    descendants does not, nor does one that lacks a landmark above the goal. Only what is left is searched.
    """

    def __init__(self, graph: Graph, reversed_graph: Graph | None = None) -> None:
        self.graph = graph
        self._reversed = reversed_graph or reverse(graph)
        self.cycles = cycles(graph, self._reversed)
        self.cycle_of = {node: cycle[0] for cycle in self.cycles for node in cycle}
        self._tops: dict[str, frozenset[str]] = {}

    def reaches(self, start: str, goal: str) -> bool:
        if start == goal:
            return start in self.cycle_of
        start, goal = self.cycle_of.get(start, start), self.cycle_of.get(goal, goal)
        ranges = self._ranges
        if start not in ranges or goal not in ranges:
            return start == goal
        lowest, first, last, height = ranges[goal]
        pending, seen = [start], {start}
        while pending:
            node = pending.pop()
            _, _, number, node_height = ranges[node]
            if first <= number <= last:
                return True
            if lowest <= number <= last and node_height < height and self._may_reach(node, goal):
                if goal in self._landmarks:
                    return True
                fresh = [parent for parent in self._acyclic.get(node, ()) if parent not in seen]
                seen.update(fresh)
                pending += fresh
        return False

    def tops(self, node: str) -> frozenset[str]:
        """The nodes that it leads to and that lead no further; itself if it is one. A cycle counts as one node."""
        known, graph = self._tops, self._acyclic
        pending = [node := self.cycle_of.get(node, node)]
        while pending:
            last = pending.pop()
            parents = graph.get(last, ())
            if unknown := [parent for parent in parents if parent not in known]:
                pending += (last, *unknown)
            elif last not in known:
                first, *others = {known[parent] for parent in parents} or [frozenset([last])]
                known[last] = first.union(*others) if others else first
        return known[node]

    def path(self, start: str, goal: str) -> list[str] | None:
        contracted = self.cycle_of.get
        return shortest_path(
            self.graph, start, goal, lambda x: self._may_reach(contracted(x, x), contracted(goal, goal))
        )

    def _may_reach(self, node: str, goal: str) -> bool:
        needed = self._marks.get(goal, 0)
        return self._marks.get(node, 0) & needed == needed

    @cached_property
    def _acyclic(self) -> Graph:
        if not self.cycles:
            return self.graph
        return adjacency((self.cycle_of.get(a, a), self.cycle_of.get(b, b)) for a, b in edges_of(self.graph))

    @cached_property
    def _children(self) -> Graph:
        return reverse(self._acyclic) if self.cycles else self._reversed

    @cached_property
    def _ranges(self) -> dict[str, _Range]:
        children = self._children
        ranges: dict[str, _Range] = {}
        for root in (node for node in children if node not in self._acyclic):
            stack = [(root, len(ranges), iter(children[root]))]
            while stack:
                node, first, remaining = stack[-1]
                child = next((child for child in remaining if child not in ranges), None)
                if child is not None:
                    stack.append((child, len(ranges), iter(children.get(child, ()))))
                    continue
                stack.pop()
                below = [ranges[child] for child in children.get(node, ())]
                lowest = min([first, *(entry.lowest for entry in below)])
                ranges[node] = _Range(lowest, first, len(ranges), 1 + max((x.height for x in below), default=0))
        return ranges

    @cached_property
    def _landmarks(self) -> dict[str, int]:
        """The busiest junctions, each with a bit of its own."""
        children = self._children
        busiest = nlargest(_LANDMARKS, children, key=lambda node: len(children[node]) * self._ranges[node].height)
        return {node: 1 << place for place, node in enumerate(busiest)}

    @cached_property
    def _marks(self) -> dict[str, int]:
        """The landmarks at or above each node."""
        marks: dict[str, int] = {}
        for node in reversed(self._ranges):
            bits = self._landmarks.get(node, 0)
            for parent in self._acyclic.get(node, ()):
                bits = bits | marks[parent] if bits else marks[parent]
            marks[node] = bits
        return marks

import random

from skosqa.model.graphs import adjacency, descend
from skosqa.model.reachability import Reachability


def test_two_nodes_share_a_top_just_if_they_lead_to_a_common_node():
    draw, nodes = random.Random(1), "abcdefghij"
    for _ in range(200):
        graph = adjacency(draw.sample(nodes, 2) for _ in range(draw.randrange(14)))
        tops = Reachability(graph).tops
        for first, second in (draw.sample(nodes, 2) for _ in range(10)):
            are_apart = descend(graph, [first]).keys().isdisjoint(descend(graph, [second]))
            assert tops(first).isdisjoint(tops(second)) == are_apart

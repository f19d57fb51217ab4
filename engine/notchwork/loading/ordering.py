"""Orders decisions so that each comes after those it reads, and refuses cycles."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from notchwork.base.diagnostics import Place, Problems
from notchwork.language.expressions import Hop, Use
from notchwork.model.methodology import Bundle, Decision, Fact, Step

_ADVICE = "A fact may read itself only in one direction along a link. Break the cycle."

Graph = Mapping[str, Iterable[str]]


def order_decisions(
    decisions: Mapping[str, Decision], facts: Mapping[str, Fact], bundle: Bundle, problems: Problems
) -> tuple[Step, ...]:
    layers = {file.label: depth for depth, layer in enumerate(bundle) for file in layer.files}
    uses = {
        key: {use for use in decision.uses() if use.fact in decisions}
        for key, decision in decisions.items()
    }
    graph = {key: {use.fact for use in used} for key, used in uses.items()}
    steps = []
    for group in _components(graph):
        if len(group) == 1 and group[0] not in graph[group[0]]:
            steps.append(Step((group[0],)))
            continue
        within = {key: {use for use in uses[key] if use.fact in group} for key in group}
        if loop := _endless_loop(within, facts):
            loop = _from_latest_rule(loop, decisions, layers)
            names = " -> ".join(decisions[key].fact.name for key in loop)
            message = f"these facts depend on each other: {names}. {_ADVICE}"
            problems.add("cycle", message, _reading_place(decisions[loop[0]], loop[1], layers))
        local = {key: {use.fact for use in used if not use.route} for key, used in within.items()}
        keys = tuple(key for part in _components(local) for key in part)
        steps.append(Step(keys, recursive=True))
    return tuple(steps)


def _from_latest_rule(
    loop: list[str], decisions: Mapping[str, Decision], layers: Mapping[str, int]
) -> list[str]:
    """Start at the author's own step: what they extend had no cycle before it."""

    def layer(step: int) -> int:
        return layers.get(_reading_place(decisions[loop[step]], loop[step + 1], layers).file, 0)

    first = max(range(len(loop) - 1), key=layer)
    return [*loop[first:-1], *loop[: first + 1]]


def _reading_place(decision: Decision, key: str, layers: Mapping[str, int]) -> Place:
    """The decision's own place, unless a later layer wrote the rule that reads the fact."""
    readers = [
        rule.place
        for rule in decision.rules
        if any(use.fact == key for use in replace(decision, rules=(rule,)).uses())
    ]
    return max([decision.place, *readers], key=lambda place: layers.get(place.file, 0))


def _endless_loop(uses: Mapping[str, set[Use]], facts: Mapping[str, Fact]) -> list[str]:
    """A cycle ends only if it keeps moving one way along a link to the subject's own kind."""

    def along_tree(use: Use) -> set[Hop]:
        return {hop for hop in use.route if facts[hop.link].type.target == facts[hop.link].subject}

    still = {key: {use.fact for use in used if not along_tree(use)} for key, used in uses.items()}
    if loop := _find_cycle(still):
        return loop
    graph = {key: {use.fact for use in used} for key, used in uses.items()}
    if any(hop.whole_tree for used in uses.values() for use in used for hop in use.route):
        return _find_cycle(graph)  # a tree holds its own top
    hops = {hop for used in uses.values() for use in used for hop in along_tree(use)}
    for link in sorted({hop.link for hop in hops if hop.backwards and Hop(hop.link) in hops}):
        both = {Hop(link), Hop(link, backwards=True)}
        kept = {key: {use for use in used if along_tree(use) <= both} for key, used in uses.items()}
        graph = {key: {use.fact for use in used} for key, used in kept.items()}
        for group in _components(graph):
            inner = [use for key in group for use in kept[key] if use.fact in group]
            if {hop for use in inner for hop in along_tree(use)} == both:
                return _find_cycle({key: graph[key] & set(group) for key in group})
    return []


def _find_cycle(graph: Mapping[str, set[str]]) -> list[str]:
    for group in _components(graph):
        if len(group) > 1 or group[0] in graph[group[0]]:
            path = [group[0]]
            while path.count(path[-1]) == 1:
                path.append(min(graph[path[-1]] & set(group)))
            return path[path.index(path[-1]) :]
    return []


def _components(graph: Graph) -> Iterator[list[str]]:
    """Tarjan's strongly connected components, dependencies first, without recursion."""
    index: dict[str, int] = {}
    lowest: dict[str, int] = {}
    stack: list[str] = []
    for root in sorted(graph):
        trail: list[tuple[str, Iterator[str]]] = []
        entering = None if root in index else root
        while entering is not None or trail:
            if entering is not None:
                index[entering] = lowest[entering] = len(index)
                stack.append(entering)
                trail.append((entering, iter(sorted(graph[entering]))))
            node, targets = trail[-1]
            entering = None
            for target in targets:
                if target not in index:
                    entering = target
                    break
                if target in lowest:
                    lowest[node] = min(lowest[node], index[target])
            if entering is not None:
                continue
            trail.pop()
            if lowest[node] < index[node]:
                lowest[trail[-1][0]] = min(lowest[trail[-1][0]], lowest[node])
                continue
            start = stack.index(node)
            group, stack[start:] = stack[start:], []
            for member in group:
                del lowest[member]
            yield sorted(group)

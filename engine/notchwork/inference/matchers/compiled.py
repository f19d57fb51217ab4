"""The compiled matcher: a lookup for each column, and a bitwise and."""

from collections.abc import Callable

from notchwork.language.regions import Grid


def compiled_matcher(grid: Grid) -> Callable[[tuple[int, ...]], int]:
    everything = grid.all_rules
    # OPEN is -1, so it finds the entry added at the end.
    lookups = [(*rules_at, everything) for rules_at in grid.rules_at]

    def match(regions: tuple[int, ...]) -> int:
        rules = everything
        for lookup, region in zip(lookups, regions, strict=True):
            rules &= lookup[region]
        return rules

    return match

"""Facts that are kept only for older files, and so lead to nothing."""

from notchwork.model.methodology import Methodology

NO_EFFECT = (
    "has no effect on other figures: the name is kept for older files, and no rule reads it."
)


def is_idle(methodology: Methodology, key: str) -> bool:
    return methodology.facts[key].former and not any(key in it for it in methodology.reads.values())

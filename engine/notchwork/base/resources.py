"""Where the shipped rules, schemas and examples are, in a wheel or in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]
RULES = ROOT / "rules"
SCHEMAS = ROOT / "schemas"
EXAMPLES = ROOT / "examples"
EXAMPLE_CASE = EXAMPLES / "group.yaml"
MANIFEST = "methodology.yaml"


def shipped_names() -> tuple[str, ...]:
    """Every shipped methodology: the editions, oldest first, and then the other regimes."""
    return tuple(sorted(path.parent.name for path in RULES.glob(f"*/{MANIFEST}")))


def is_edition(name: str) -> bool:
    """Of a shipped methodology. An edition is named by its year, and another regime by a word."""
    return name.isdigit()


def example_case(name: str) -> Path:
    """For rules that rest on those of this name. A regime that is no edition has its own."""
    is_regime = name in shipped_names() and not is_edition(name)
    return EXAMPLES / f"{name}.yaml" if is_regime else EXAMPLE_CASE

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

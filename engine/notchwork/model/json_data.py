"""The attributes of an object as JSON data."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any

Data = dict[str, Any]


def data_of(source: object, names: str) -> Data:
    """`names` are parted by spaces. They are listed, so that a new attribute changes no JSON."""
    return {name: _data(getattr(source, name)) for name in names.split()}


def unless_empty(data: Data) -> Data:
    return {key: item for key, item in data.items() if item}


def mapped(change: Callable[[Any], Any], node: Any) -> Any:
    """As plain dicts and lists, with `change` made to everything else."""
    if isinstance(node, Mapping):
        return {str(key): mapped(change, item) for key, item in node.items()}
    return [mapped(change, it) for it in node] if isinstance(node, tuple | list) else change(node)


def _data(value: Any) -> Any:
    if hasattr(value, "to_dict"):
        return value.to_dict()
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {key: _data(item) for key, item in value.items()}
    return list(map(_data, value)) if isinstance(value, tuple | list) else value

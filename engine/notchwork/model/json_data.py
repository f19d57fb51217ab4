"""The attributes of an object as JSON data."""

from collections.abc import Mapping
from typing import Any

Data = dict[str, Any]


def data_of(source: object, names: str) -> Data:
    """`names` are parted by spaces. They are listed, so that a new attribute changes no JSON."""
    return {name: _data(getattr(source, name)) for name in names.split()}


def unless_empty(data: Data) -> Data:
    return {key: item for key, item in data.items() if item}


def _data(value: Any) -> Any:
    if hasattr(value, "to_dict"):
        return value.to_dict()
    if isinstance(value, Mapping):
        return {key: _data(item) for key, item in value.items()}
    return list(map(_data, value)) if isinstance(value, tuple | list) else value

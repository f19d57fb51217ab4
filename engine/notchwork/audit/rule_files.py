"""Rule files as a record holds them: as lines, each once, under names that fit any machine."""

from __future__ import annotations

import os
from functools import lru_cache
from pathlib import Path
from typing import Any

from notchwork.documents.saving import version_of
from notchwork.loading.build import build
from notchwork.model.json_data import Data
from notchwork.model.methodology import Bundle, Layer, Methodology, SourceFile


def files_of(methodology: Methodology) -> list[SourceFile]:
    layers = (*methodology.bundle[0].original, *methodology.bundle)
    return [file for layer in layers for file in (layer.manifest, *layer.files)]


def text_digest(text: str) -> str:
    return version_of(text.encode(errors="surrogatepass"))


def store(methodology: Methodology, stored: Data) -> dict[str, str]:
    """Add its files to `stored`. Gives each one's name there, by its label."""
    portable, names = _portable_names(methodology), {}
    for file in files_of(methodology):
        entry = {"digest": text_digest(file.text), "lines": file.text.split("\n")}
        name, copy = portable[file.label], 1
        while stored.setdefault(name, entry) != entry:  # an edited copy under its original's name
            copy += 1
            name = f"{portable[file.label]} ({copy})"
        names[file.label] = name
    return names


def _portable_names(methodology: Methodology) -> dict[str, str]:
    """Shipped files keep their labels. A user's are named from the folder that holds them all."""
    names = {file.label: file.label for file in files_of(methodology)}
    own = {it.label: Path(it.label).resolve() for it in files_of(methodology) if not it.shipped}
    for label, path in own.items():
        folder = os.path.commonpath([it.parent for it in own.values() if it.anchor == path.anchor])
        names[label] = f"{methodology.name}/{path.relative_to(folder).as_posix()}"
    return names


def layers_data(bundle: Bundle, names: dict[str, str]) -> list[Data]:
    return [
        {
            "manifest": names[layer.manifest.label],
            "include": [names[file.label] for file in layer.files if not file.carried],
            "carry": [names[file.label] for file in layer.files if file.carried],
            **({"shipped": True} if layer.manifest.shipped else {}),
            **({"copy_of": layers_data(layer.original, names)} if layer.original else {}),
            **({"parameters": dict(layer.settings)} if layer.settings else {}),
        }
        for layer in bundle
    ]


def names_in(layers: list[Data]) -> list[str]:
    layers = [*layers, *(original for it in layers for original in it.get("copy_of", ()))]
    return [name for it in layers for name in (it["manifest"], *it["include"], *it["carry"])]


def text_of_file(entry: dict[str, Any]) -> str:
    return "\n".join(entry["lines"])


def recorded_methodology(record: Data, label: str) -> Methodology:
    return _built(_bundle_from(record["methodologies"][label]["layers"], record["files"]))


@lru_cache(maxsize=8)
def _built(bundle: Bundle) -> Methodology:
    return build(bundle, recorded=True)


def _bundle_from(layers: list[Data], stored: Data) -> Bundle:
    """A record that marks no layer as shipped holds no rule against another: its bases stand."""

    def layer(data: Data) -> Layer:
        def file(name: str, carried: bool = False) -> SourceFile:
            return SourceFile(name, text_of_file(stored[name]), carried, data.get("shipped", False))

        return Layer(
            file(data["manifest"]),
            tuple(file(name, key == "carry") for key in ("include", "carry") for name in data[key]),
            settings=tuple(data.get("parameters", {}).items()),
            original=_bundle_from(data.get("copy_of", []), stored),
        )

    return tuple(map(layer, layers))

import os
import sys
from dataclasses import replace

import platformdirs
import pytest

from notchwork.base import resources
from notchwork.loading import disk_cache
from notchwork.loading.build import build
from support import item_rules, write

ONE, TWO = (item_rules(f"facts: {{n: {{type: number, default: {n}}}}}").bundle for n in (1, 2))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(platformdirs, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    return tmp_path / "cache"


def fetch(bundle):
    """The default that the rules give, and whether they had to be built."""
    built = []
    methodology = disk_cache.fetch(bundle, lambda it: built.append(it) or build(it))
    return methodology.facts["item.n"].default, bool(built)


def test_the_same_text_is_built_once_and_an_edit_is_never_missed(folder):
    assert [fetch(ONE), fetch(ONE), fetch(TWO)] == [(1, True), (1, False), (2, True)]


@pytest.mark.parametrize("change", ["code", "schema", "size", "python"])
def test_another_engine_builds_afresh(folder, tmp_path, monkeypatch, change):
    code, schema = write(tmp_path / "code/deep/a.py", "1"), write(tmp_path / "schemas/a.json", "1")

    def built_in_a_new_process():
        with monkeypatch.context() as patch:
            patch.setattr(resources, "PACKAGE", tmp_path / "code")
            patch.setattr(resources, "SCHEMAS", schema.parent)
            patch.setattr(disk_cache, "_engine_state", disk_cache._engine_state.__wrapped__)
            return fetch(ONE)[1]

    assert [built_in_a_new_process(), built_in_a_new_process()] == [True, False]
    if change == "python":
        monkeypatch.setattr(sys, "version", "another")
    else:
        path = schema if change == "schema" else code
        was = path.stat().st_mtime_ns
        path.write_text("22" if change == "size" else "2")
        os.utime(path, ns=(was, was if change == "size" else was + 10**10))
    assert built_in_a_new_process()


@pytest.mark.parametrize("change", [{"label": "other.yaml"}, {"carried": True}])
def test_the_same_text_in_another_role_is_built_afresh(folder, change):
    [layer] = ONE
    other = replace(layer, files=tuple(replace(it, **change) for it in layer.files))
    assert [fetch(ONE), fetch((other,))] == [(1, True), (1, True)]


def test_a_damaged_entry_is_built_afresh(folder):
    fetch(ONE)
    [entry] = folder.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"item.n", b"item.m"))
    assert [fetch(ONE), fetch(ONE)] == [(1, True), (1, False)]


def test_a_folder_that_cannot_be_made_is_done_without(folder):
    folder.touch()
    assert [fetch(ONE), fetch(ONE)] == [(1, True), (1, True)]


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions")
def test_a_folder_that_others_can_write_is_not_trusted(folder):
    fetch(ONE)
    folder.chmod(0o777)
    assert fetch(ONE) == (1, True)

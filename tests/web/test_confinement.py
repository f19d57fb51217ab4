"""Nothing outside the working folder is read, written, or shown to exist."""

import pytest

from support import overlay, write

RULES = "subject: entity\nfacts:\n  payroll_total: {type: money}\n"


@pytest.fixture
def outside(folder):
    outside = overlay(folder.parent / "outside", RULES, name="private")
    (folder / "house").mkdir()
    (folder / "house" / "link").symlink_to(outside)
    return outside


def complaint(client, folder, line):
    write(folder / "house" / "methodology.yaml", f"format: 1\nname: house\n{line}\n")
    problem = client.refusal("vocabulary", methodologies=["./house"])
    return problem["code"], problem["message"]


@pytest.mark.parametrize("way", ["../../outside", "link", "{outside}"])
@pytest.mark.parametrize(
    "line", ["include: [{}/rules.yaml]", "carry: [{}/rules.yaml]", "extends: {}"]
)
def test_a_manifest_cannot_reach_outside(client, folder, outside, line, way):
    line = line.format(way.format(outside=outside))
    assert complaint(client, folder, line)[0] == "outside-folder"


@pytest.mark.parametrize(
    ("there", "not_there"),
    [
        ("include: [link/rules.yaml]", "include: [link/rule.yaml]"),
        ("extends: ../../outside", "extends: ../../elsewhere"),
        ("include: [../../outside/../work/a.yaml]", "include: [../../elsewhere/../work/a.yaml]"),
        ("include: [link/rules.yaml]", "include: [link/ruled.yaml]"),
    ],
)
def test_the_answer_is_the_same_whatever_lies_outside(client, folder, outside, there, not_there):
    write(folder / "a.yaml", RULES)
    (outside / "ruled.yaml").symlink_to(folder / "missing.yaml")  # leads back in, to nothing
    assert complaint(client, folder, there) == complaint(client, folder, not_there)


def test_a_request_cannot_name_rules_outside(client, folder, outside):
    (folder / "linked").symlink_to(outside)
    (folder / "house" / "methodology.yaml").symlink_to(outside / "methodology.yaml")
    listed = client.get("/api/workspace").json()["methodologies"]
    assert [it["id"] for it in listed] == ["2005", "2014", "2025", "solvency-ii"]
    for name in ("../outside", "./linked", "./house", str(outside), "\0"):
        assert client.refusal("rules", methodology=name)["code"] == "unknown-methodology"


@pytest.mark.parametrize(
    ("name", "status"), [("linked", 422), ("../outside", 400), ("a/b", 400), ("house\n", 400)]
)
def test_nothing_is_saved_outside(client, folder, outside, name, status):
    (folder / "linked").symlink_to(outside)
    edit = {"decision": "permanence_credit", "overlay": name}
    client.refusal("edit/open", status, methodology="2025", edit=edit)
    client.refusal("edit/save", status, methodology="2025", edit={**edit, "text": ""}, version="")
    assert sorted(path.name for path in outside.iterdir()) == ["methodology.yaml", "rules.yaml"]


def test_a_link_in_place_of_the_new_file_is_not_followed(client, folder, outside):
    (folder / "house" / "permanence_credit.yaml").symlink_to(outside / "new.yaml")
    edit = {"decision": "permanence_credit", "overlay": "house"}
    opened = client.ask("edit/open", methodology="2025", edit=edit)
    edit["text"] = opened["text"]
    client.ask("edit/save", methodology="2025", edit=edit, version=opened["version"])
    assert (folder / "house" / "permanence_credit-2.yaml").is_file()
    assert not (outside / "new.yaml").exists()


def test_serve_refuses_rules_outside_its_folder(cli, folder, outside):
    result = cli("serve", "--folder", folder, "-m", outside, "--port", 0)
    assert result.exit_code == 2
    assert "outside the working folder" in result.stderr

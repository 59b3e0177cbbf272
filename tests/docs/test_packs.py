"""docs/packs.md, followed as it is written."""

import json
import re
from pathlib import Path

import pytest

from tests.commands import qa
from tests.docs.pages import commands, text_of

PAGE = "docs/packs.md"


@pytest.fixture(autouse=True)
def _files_of_the_page(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r"`([\w/.-]+\.yaml)`:\n\n```yaml\n(.*?)```", text_of(PAGE), re.DOTALL):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")


def judged(options="--packs my-packs"):
    lot = json.loads(qa(f"check lot.yaml --json {options}").stdout)["lots"][0]
    return lot["verdict"], {item["id"]: (item["required"], item["passed"]) for item in lot["items"]}


def test_every_command_on_the_page_works():
    results = [qa(line) for line in commands(PAGE)]
    assert {(result.exit_code, result.stderr) for result in results} == {(0, "")}
    assert "3 mm; a pass rate of 90%; a sample of at least 10; Contract clause 7.2" in results[-1].stdout


def test_the_new_standard_judges_the_lot_as_the_page_says():
    assert judged() == ("pass", {"bonded": (1, 1), "flatness": (5, 4)})
    lot = Path("lot.yaml")
    lot.write_text(lot.read_text(encoding="utf-8").replace("2, 4, 3", "2, 5, 3"), encoding="utf-8")
    assert judged()[0] == "fail"


def test_qa_packs_loads_it_for_the_database_too(monkeypatch):
    assert qa("check lot.yaml").exit_code == 2
    monkeypatch.setenv("QA_PACKS", "my-packs")
    assert judged("")[0] == "pass"
    qa("project add P1")
    assert "Pass: 1" in qa("import lot.yaml --project P1").stdout


def test_a_fault_in_the_pack_is_named_with_its_file_and_line():
    kind = Path("my-packs/screed-2026/screed.yaml")
    text = kind.read_text(encoding="utf-8").replace("tolerance:", "tolerence:")
    kind.write_text(text, encoding="utf-8")
    result = qa("rules validate my-packs")
    assert result.exit_code == 2
    line = text.splitlines().index("    tolerence: true") + 1
    assert f"screed.yaml, line {line}, items.flatness.tolerence: unknown key" in result.stderr

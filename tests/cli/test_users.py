from contextlib import closing

import pytest
from typer.testing import CliRunner

from qa.cli import app
from qa.services.credentials import login
from qa.services.errors import Unauthenticated
from qa.services.site import Site
from qa.settings import Settings
from tests.logins import PASSWORD, quick_hashing  # noqa: F401

pytestmark = pytest.mark.usefixtures("quick_hashing")


def qa(line, typed=None, status=0):
    result = CliRunner().invoke(app, ["--lang", "en", *line.split()], input=typed)
    assert result.exit_code == status, result.output
    return result.output


def test_the_first_admin_is_made_on_an_empty_database_with_a_password_that_is_never_shown():
    assert PASSWORD not in qa("user add admin --site-admin", f"{PASSWORD}\n{PASSWORD}\n")
    assert qa("user list").splitlines()[1].split() == ["admin", "admin", "site", "admin"]
    qa("user password admin --password-stdin", "another password\r\n")
    with closing(Site(Settings())) as site:
        assert login(site, "admin", "another password", "").secret
        with pytest.raises(Unauthenticated):
            login(site, "admin", PASSWORD, "")


def test_people_are_managed_as_the_local_operator_and_the_log_says_so():
    qa("project add P1")
    qa("user add zj --name 质检员 --project P1 --role inspector --password-stdin", PASSWORD)
    for change in ("role zj manager --project P1", "rename zj 验收人", "disable zj"):
        qa(f"user {change}")
    assert qa("user list").splitlines()[1].split() == ["zj", "验收人", "P1:", "manager", "disabled"]
    for change in ("enable zj", "remove zj --project P1", "site-admin zj"):
        qa(f"user {change}")
    assert qa("user list").splitlines()[1].split() == ["zj", "验收人", "site", "admin"]
    assert ["local operator" in line for line in qa("project log P1").splitlines()] == [True] * 8


def test_a_refused_account_is_not_half_made():
    assert "no project “P9”" in qa("user add zj --project P9 --role viewer --password-stdin", PASSWORD, 2)
    assert "go together" in qa("user add zj --role viewer --password-stdin", PASSWORD, 2)
    assert "8 to 200" in qa("user add zj --password-stdin", "short", 2)
    assert len(qa("user list").splitlines()) == 1


def test_a_project_is_added_once_and_set_keeps_what_it_is_not_given():
    qa("project add P1 --name 一期工程")
    assert "already a project" in qa("project add P1", status=2)
    qa("project set P1 --contractor 施工单位")
    assert qa("project list").splitlines()[1].split() == ["P1", "一期工程", "0"]
    assert "no time zone" in qa("project set P1 --timezone Beijing", status=2)


def test_a_projects_rules_come_from_yaml_and_may_only_tighten(tmp_path):
    qa("project add P1")
    file, command = tmp_path / "rules.yaml", "project rules P1 jgjt17-2020 masonry"
    file.write_text("stricter: {flatness: {within: 2.50}}")
    qa(f"{command} --set {file}")
    file.write_text("stricter: {flatness: {within: 50}}")
    assert "may only tighten" in qa(f"{command} --set {file}", status=2)
    assert "within: '2.50'" in qa(command)

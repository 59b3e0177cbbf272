"""Installed as a user would install it: into an empty environment, outside the checkout."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.site_lots import masonry

CHECKOUT = Path(__file__).parents[1]
PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--quiet"]
INSPECT = """
import json, pkgutil, qa
from importlib import import_module, metadata
for module in pkgutil.walk_packages(qa.__path__, "qa."):
    if not module.name.endswith(("__main__", "dashboard.app", "migrations.env")):  # these run when imported
        import_module(module.name)
print(json.dumps([path.as_posix() for path in metadata.files("siteqa")]))
"""

pytestmark = pytest.mark.xdist_group("packaging")


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """It has no pip of its own. Only the first install fetches the dependencies, which is most of the time taken."""
    folder = tmp_path_factory.mktemp("packaging") / "environment"
    run(sys.executable, "-m", "venv", "--without-pip", folder)
    return folder / ("Scripts" if os.name == "nt" else "bin")


@pytest.fixture(params=["wheel", "git"])
def installed(request, environment, tmp_path):
    """Both are of what is committed, so that no stray file in the checkout can make up for a missing one."""
    source = f"git+{CHECKOUT.as_uri()}"
    if request.param == "wheel":
        run("git", "clone", "--quiet", CHECKOUT, tmp_path / "clone")
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", tmp_path / "clone")
        (source,) = (tmp_path / "dist").glob("*.whl")
    pip = [*PIP, "--python", environment.parent]
    run(*pip, "install", "--no-compile", "--constraint", CHECKOUT / "constraints.txt", source)
    yield environment
    run(*pip, "uninstall", "--yes", "siteqa")


def test_an_install_holds_only_qa_and_checks_a_file_and_serves_the_demo(installed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # The first install loads the demo project, which is slow, and the second finds it there.
    monkeypatch.setenv("QA_DATABASE_URL", f"sqlite:///{installed.parents[1] / 'demo.db'}")
    for name in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE"):
        monkeypatch.delenv(name, raising=False)
    files = set(json.loads(run(installed / "python", "-c", INSPECT)))
    assert {path.split("/")[0] for path in files if not path.startswith("..") and ".dist-info/" not in path} == {"qa"}
    tracked = run(
        "git", "-C", CHECKOUT, "ls-tree", "-r", "--name-only", "HEAD", "qa", "dashboard", "migrations", "seed"
    )
    assert {path if path.startswith("qa/") else f"qa/{path}" for path in tracked.splitlines()} - files == set()

    Path("lots.json").write_text(json.dumps({"lots": [masonry()]}))
    assert json.loads(run(installed / "qa", "check", "lots.json", "--json"))["lots"][0]["verdict"] == "pass"

    command = [installed / "qa", "demo", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as demo:
        try:
            url = next(found[0] for line in demo.stdout if (found := re.search(r"http://127\.0\.0\.1:\d+", line)))
            with httpx.Client(base_url=url, follow_redirects=True, trust_env=False, timeout=120) as client:
                page = client.post("/login", data={"role": "viewer"})
                assert (page.status_code, page.url.path) == (200, "/dashboard/")
                lot = client.get("/api/v1/projects/DEMO/lots").json()["items"][0]
                assert client.get(f"/api/v1/lots/{lot['id']}/record").content.startswith(b"%PDF-")
        finally:
            demo.kill()

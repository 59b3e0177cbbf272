"""Running the qa command in this process."""

import shlex

from typer.testing import CliRunner

from qa.cli import app


def qa(line, *more, typed=None, **environment):
    """In English, unless it asks otherwise. Paths go in `more`, which no shell's quoting touches."""
    arguments = [*shlex.split(line), *map(str, more)]
    return CliRunner().invoke(app, arguments, typed, {"QA_LANG": "en", **environment}, catch_exceptions=False)

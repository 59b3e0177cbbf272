"""Reading the manual."""

import re
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]


def text_of(page):
    return (CHECKOUT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)


def commands(page):
    """Each without its `qa`."""
    return [line.removeprefix("qa ") for line in "".join(blocks(page, "sh")).replace("\\\n", "").splitlines()]

"""The readers of single values, for forms and commands. Each raises Refused."""

from qa.intake.moments import read_moment
from qa.intake.numbers import read_number
from qa.intake.words import is_blank, read_check, read_text

__all__ = ["is_blank", "read_check", "read_moment", "read_number", "read_text"]

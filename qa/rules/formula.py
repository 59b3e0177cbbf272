"""A figure in a pack: numbers and names joined by `*` and `/`, as in `1/3 * block_length_mm`.

That is the whole grammar. It is read as data and worked out in exact fractions.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from pydantic_core import core_schema

from qa.rules.text import Exact

_NUMBER = re.compile(r"[+-]?[0-9]{1,15}(\.[0-9]{1,15})?%?")
_NAME = re.compile(r"[a-z][a-z0-9_]*")


@dataclass(frozen=True, slots=True)
class Formula:
    source: str
    factor: Fraction
    names: tuple[str, ...]

    @classmethod
    def parse(cls, given: object) -> "Formula":
        if isinstance(given, Formula):
            return given
        source = str(given).strip()
        factor, names = Fraction(1), []
        parts = [part.strip() for part in re.split(r"([*/])", "*" + source)[1:]]
        for operator, term in zip(parts[::2], parts[1::2], strict=True):
            if _NUMBER.fullmatch(term):
                number = Fraction(term.removesuffix("%")) / (100 if term.endswith("%") else 1)
                if operator == "/" and not number:
                    raise ValueError(f"“{source}” divides by zero")
                factor *= number if operator == "*" else 1 / number
            elif operator == "*" and _NAME.fullmatch(term):
                names.append(term)
            else:
                raise ValueError(f"“{source}” is not a number, or numbers and names multiplied, as in 1/3 * width_mm")
        return cls(source, factor, tuple(names))

    def evaluate(self, number_of: Callable[[str], Exact]) -> Exact:
        if not self.names and _NUMBER.fullmatch(self.source) and not self.source.endswith("%"):
            return Decimal(self.source)  # as printed: 0.30 stays 0.30
        product = self.factor
        for name in self.names:
            product *= Fraction(number_of(name))
        return simplest(product)

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(
            cls.parse,
            json_schema_input_schema=core_schema.str_schema(),
            serialization=core_schema.plain_serializer_function_ser_schema(
                lambda formula: formula.source, return_schema=core_schema.str_schema()
            ),
        )


def simplest(number: Fraction) -> Exact:
    """A Decimal where one is exact, since it compares faster and prints as people write."""
    quotient = Decimal(number.numerator) / number.denominator
    return quotient if quotient == number else number


def round_half_even(number: Exact, places: int) -> Decimal:
    """GB/T 8170 rounding, in one step from the exact value."""
    return Decimal(round(Fraction(number) * 10**places)).scaleb(-places)

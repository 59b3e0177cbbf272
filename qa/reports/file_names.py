"""File names made from users' text: one path segment, short, and legal on Windows, macOS and Linux."""

import re
import unicodedata

from qa.reports.documents import LotRecord, SubItemRecord
from qa.rules.text import Language

EXTENSIONS = {"image/jpeg": "jpg", "image/png": "png", "image/heic": "heic", "application/pdf": "pdf"}
"""Of attachments, by media type."""

# Three of these, nested in a dossier, stay inside Windows' 260 characters; 60 characters are at most 240 bytes.
_LONGEST_STEM = 60
_FORBIDDEN = re.compile(r'[<>:"/\\|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def file_name(stem: str, extension: str = "") -> str:
    """`extension` goes without its dot, and is the caller's own."""
    text = " ".join(unicodedata.normalize("NFC", stem).split())
    text = _FORBIDDEN.sub("_", "".join(filter(str.isprintable, text)))
    # A leading dot hides a file, a dash reads as an option, and the rest start a formula in an index.
    text = text.lstrip(". -=+@~")[:_LONGEST_STEM].rstrip(". ") or "_"
    if _DEVICE.match(text):
        text = "_" + text[: _LONGEST_STEM - 1].rstrip(". ")
    return f"{text}.{extension}" if extension else text


def lot_stem(record: LotRecord) -> str:
    return f"{record.heading.number} {record.statement.name}"


def sub_item_stem(record: SubItemRecord, language: Language = "zh") -> str:
    heading = record.heading
    return f"{heading.building} {heading.sub_item[language] if heading.sub_item else ''}"


class FileNames:
    """The names in one folder. No two are the same, even to a file system that ignores case."""

    def __init__(self) -> None:
        self._times_asked: dict[str, int] = {}

    def take(self, stem: str, extension: str = "") -> str:
        stem, dotted = file_name(stem), f".{extension}" if extension else ""
        name = stem + dotted
        asked = name.casefold()
        while name.casefold() in self._times_asked:
            self._times_asked[asked] += 1
            name = f"{stem} ({self._times_asked[asked]}){dotted}"
        self._times_asked[name.casefold()] = 1
        return name

"""A file of lots, in any of the formats that are taken."""

from hashlib import sha256
from pathlib import Path, PurePath

from qa.intake.documents import parse_json, parse_yaml
from qa.intake.entries import Context, Progress, Upload
from qa.intake.limits import LARGEST_FILE, past
from qa.intake.lots import read_lots
from qa.intake.refusals import refusal
from qa.rules.faults import Refused

__all__ = ["parse_json", "read_file"]


def read_file(name: str, source: Path | bytes, context: Context, progress: Progress | None = None) -> Upload:
    """Every lot in the file, fit to be judged, or a refusal that lists every fault."""
    try:
        data = _contents(source)
        parse = parse_json if PurePath(name).suffix.lower() == ".json" else parse_yaml
        entries = read_lots(parse(data), context, progress)
    except Refused as refused:
        raise Refused(*(fault if fault.place.file else fault.at(file=name) for fault in refused.faults)) from None
    return Upload(name, sha256(data).hexdigest(), entries, [])


def _contents(source: Path | bytes) -> bytes:
    if isinstance(source, Path):
        try:
            with source.open("rb") as file:
                source = file.read(LARGEST_FILE + 1)
        except OSError as error:
            raise refusal("unreadable", "无法读取：{given}", "can't be read: {given}", error.strerror) from None
    if len(source) > LARGEST_FILE:
        raise past("file_too_large")
    return source

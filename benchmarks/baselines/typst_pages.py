"""Compiles prepared pages with the dossier's fonts and PDF options, and prints how many PDFs that made."""

import json
import sys
from pathlib import Path

import pylopdf_fonts_zh_cn
import typst


def main(path: Path, out: Path) -> None:
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[pylopdf_fonts_zh_cn.sans_path().parent])
    compiler = typst.Compiler(font_paths=fonts, ignore_system_fonts=True)
    made = 0
    with path.open(encoding="utf-8") as jobs, out.open("wb") as pdfs:
        for template, data, timestamp in map(json.loads, jobs):
            pdf = compiler.compile(
                template.encode(),
                format="pdf",
                sys_inputs={"data": data},
                pdf_standards=["a-2b"],
                timestamp=timestamp,
                pdf_tags=False,
            )
            assert isinstance(pdf, bytes)
            pdfs.write(pdf)
            made += 1
    print(made)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

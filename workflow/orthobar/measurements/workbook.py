"""The sheets of an xlsx workbook."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any
from xml.parsers import expat

from orthobar.errors import InputError, quoted
from orthobar.measurements import limits
from orthobar.measurements.notes import Notes, counted
from orthobar.measurements.safe_xml import new_parser, too_deep
from orthobar.measurements.sheet import Place, Sheet

_STREAMED = {"worksheet": 2, "sst": 1}  # parts that openpyxl takes a piece at a time, and the pieces' depth
_UNSAVED = re.compile(rb'<c (?![^<>]*t="str")[^<>]*><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
IN_ONE_PIECE = 300_000  # elements in a row, or in a part that is loaded whole


def _check_part(part: IO[bytes], path: Path) -> int:
    """Raises InputError beyond the limits. Returns the number of formulas without a saved value."""
    parser = new_parser(path)
    depth = count = pieces_at = unsaved = 0

    def start(tag: str, _: object) -> None:
        nonlocal depth, count, pieces_at
        if depth <= pieces_at:
            count = 0
            if depth == 0:
                pieces_at = _STREAMED.get(tag.rpartition(":")[2], 0)
        depth, count = depth + 1, count + 1
        if depth > limits.MAX_DEPTH:
            raise too_deep(path)
        if count > IN_ONE_PIECE:
            limits.within(count, IN_ONE_PIECE, "XML elements in one row or part", path)

    def end(_: str) -> None:
        nonlocal depth
        depth -= 1

    parser.ordered_attributes = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    with suppress(expat.ExpatError):  # a picture; or broken, and then openpyxl gets no further either
        while block := part.read(1 << 22):
            parser.Parse(block)
            unsaved += len(_UNSAVED.findall(block)) if b"</f>" in block else 0
    return unsaved


def _check_archive(content: bytes, path: Path, notes: Notes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        limits.within(len(parts), limits.MAX_PARTS, "parts in a workbook", path)
        # zipfile unpacks no more than a part declares.
        limits.within(sum(part.file_size for part in parts), limits.MAX_UNPACKED, "bytes when unpacked", path)
        if not any(part.filename.endswith("workbook.xml") for part in parts):
            raise InputError(
                f"{path}: a zip archive, but no xlsx workbook. Unpack it, or save it as xlsx or CSV."
            )
        unsaved = 0
        for part in parts:
            with archive.open(part) as stream:
                unsaved += _check_part(stream, path)
    if unsaved:
        notes.say(
            f"No value was saved with {counted(unsaved, 'formula')}, so those cells count as empty. "
            "Open the workbook in a spreadsheet program and save it."
        )


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, float):
        if abs(value) < 1 and "%" in cell.number_format.split('"')[0].replace("\\%", ""):
            return f"{100 * value:.12e}%"
        text = repr(value)
        return text + "0" if text[-4:-3] == "." and "e" not in text else text  # 1.234 is not 1234
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return f"the date {value}"
    return str(value)


def _rows(sheet: Any, place: Place) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # some programs write wrong ones, and rows beyond them would be lost
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > limits.MAX_ROWS:
            limits.within(number, limits.MAX_ROWS, "rows", place)
        if row:
            yield number, [_text(cell) for cell in row]


def read_workbook(content: bytes, path: Path, notes: Notes) -> list[Sheet]:
    """The visible sheets. A formula gives the value that was saved with it."""
    from openpyxl import load_workbook

    sheets, cells = [], 0
    try:
        _check_archive(content, path, notes)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions that openpyxl does not know
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            for sheet in book.worksheets:
                if sheet.sheet_state != "visible":
                    notes.say(f"Skipped the hidden sheet {quoted(sheet.title)}.")
                    continue
                place = Place(path, sheet.title if len(book.worksheets) > 1 else "")
                sheets.append(Sheet(place, _rows(sheet, place)))
                cells += int(sheets[-1].widths.sum())
                limits.within(cells, limits.MAX_CELLS, "cells", path)
    except InputError:
        raise
    except Exception as error:  # zipfile and openpyxl have no common class for what a damaged file causes
        raise InputError(
            f"{path}: the workbook is damaged ({quoted(error)}). Save it again as xlsx or CSV."
        ) from None
    return sheets

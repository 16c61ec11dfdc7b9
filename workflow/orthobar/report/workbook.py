"""Tabulations as an xlsx workbook."""

import io
import math
import zipfile
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from orthobar.files import ZIP_DATE, add_to_zip
from orthobar.report.plain import DIGITS, one_line
from orthobar.report.tabulation import Tabulation


def _text(sheet: Any, text: str, bold: bool = False) -> Any:
    """A cell that stays text even if it starts with "="."""
    cell = WriteOnlyCell(sheet, one_line(text)[:32000])
    cell.data_type = "s"
    if bold:
        cell.font = Font(bold=True)
    return cell


def _value(value: float | str) -> float | str | None:
    if isinstance(value, str):
        return value or None
    return None if math.isnan(value) else float(f"{value:.{DIGITS}g}")


def as_workbook(tables: dict[str, Tabulation]) -> bytes:
    """A sheet for each tabulation, with its heading above the unrounded values."""
    book = Workbook(write_only=True)
    book.properties.creator = "orthobar"
    book.properties.created = book.properties.modified = datetime(*ZIP_DATE)
    for name, table in tables.items():
        sheet = book.create_sheet(name)
        heading = [(key, text) for key, text in table.heading if key != "Marks"]
        sheet.freeze_panes = f"A{len(heading) + 4}"
        for place, head in enumerate(table.data, 1):
            sheet.column_dimensions[get_column_letter(place)].width = max(14, len(head) + 2)
        sheet.append([_text(sheet, table.title, bold=True)])
        for key, text in heading:
            sheet.append([key, _text(sheet, text)])
        sheet.append([])
        sheet.append([_text(sheet, head, bold=True) for head in table.data])
        for row in zip(*table.data.values(), strict=True):
            sheet.append([_value(value) for value in row])
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for member in source.namelist():
            add_to_zip(target, member, io.BytesIO(source.read(member)))
    return undated.getvalue()

"""From a file of measurements to points in SI molar units."""

import hashlib
import io
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from orthobar.catalogue.fluids import Fluid, fold
from orthobar.decoding import decode, read_bytes
from orthobar.errors import InputError

MAX_BYTES = 200_000_000
_VALUES = {
    "rho_mol_m3": "density",
    "cp_J_mol_K": "cp",
    "w_m_s": "speed_of_sound",
    "B_m3_mol": "second_virial",
    "p_Pa": "vapor_pressure",
}


class NoPoints(InputError):
    """The file names its fluids, and has nothing for this one."""


@dataclass(frozen=True)
class Measurements:
    points: pd.DataFrame
    notes: list[str]
    digest: str


def _table(path: Path) -> tuple[pd.DataFrame, str]:
    content = read_bytes(path, MAX_BYTES)
    return pd.read_csv(io.StringIO(decode(content, path)), comment="#"), hashlib.sha256(content).hexdigest()


def names_its_fluids(path: Path) -> bool:
    return "fluid" in _table(path)[0]


def read_measurements(path: Path, fluid: Fluid, source: str | None = None) -> Measurements:
    table, digest = _table(path)
    notes = []
    if "fluid" in table:
        names = {fold(n) for n in (fluid.name, fluid.title, fluid.cas, fluid.formula, *fluid.aliases) if n}
        own = table["fluid"].map(fold).isin(names)
        if not own.all():
            notes.append(f"Left out {(~own).sum()} rows of other fluids.")
        table = table[own]
    if source is not None and "source" in table:
        table = table[table["source"] == source]
    if table.empty:
        raise NoPoints(f"{path}: no rows for {fluid.name}.")
    head = next((head for head in _VALUES if head in table), None)
    if head is None or "T_K" not in table:
        raise InputError(f"{path}: needs T_K and one of {', '.join(_VALUES)}.")
    phase = table.get("phase", pd.Series(None, table.index, "str")).replace({"vapor": "gas", "fluid": None})
    saturated = head == "rho_mol_m3" and "p_Pa" not in table
    points = {
        "row": table.index + 2,
        "source": table.get("source", path.stem),
        "property": np.where(phase == "gas", "vapor_density", "liquid_density")
        if saturated
        else _VALUES[head],
        "T_K": table["T_K"].astype(float),
        "p_Pa": table["p_Pa"].astype(float) if "p_Pa" in table else np.nan,
        "phase": phase,
        "value": table[head].astype(float),
        "uncertainty": table.get(f"u_{head}", np.nan),
    }
    return Measurements(pd.DataFrame(points).reset_index(drop=True), notes, digest)

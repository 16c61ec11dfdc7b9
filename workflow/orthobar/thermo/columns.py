"""Results as named columns, before they become a DataFrame."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from orthobar.arrays import Array, Index, Mask
from orthobar.models.base import OUT_OF_RANGE, STATUSES

if TYPE_CHECKING:
    import pandas as pd

# Floats, but for `phase` and `status`, which hold codes into PHASES (−1: none) and STATUSES.
Columns = dict[str, NDArray[Any]]

GAS, LIQUID, SUPERCRITICAL, TWO_PHASE = range(4)
PHASES = ("gas", "liquid", "supercritical", "two_phase")
STATE_VALUES = (
    *("T_K", "p_Pa", "rho_mol_m3", "Z", "u_J_mol", "h_J_mol", "s_J_mol_K", "a_J_mol", "g_J_mol"),
    *("cv_J_mol_K", "cp_J_mol_K", "w_m_s", "ln_phi", "dp_drho_Pa_m3_mol", "dp_dT_Pa_K", "alpha_1_K"),
    *("kappa_1_Pa", "mu_JT_K_Pa", "quality"),
)
BLOCK = 8192  # states solved at a time: the working arrays stay in cache, and memory stays flat


def empty_states(size: int) -> Columns:
    """Rows with no answer."""
    columns: Columns = dict(zip(STATE_VALUES, np.full((len(STATE_VALUES), size), np.nan), strict=True))
    return columns | {"phase": np.full(size, -1, np.int8), "status": np.full(size, OUT_OF_RANGE, np.int8)}


def put(target: Columns, where: Index | Mask | slice, source: Columns) -> None:
    for name, values in source.items():
        target[name][where] = values


def take(columns: Columns, where: Index | Mask | slice) -> Columns:
    return {name: values[where] for name, values in columns.items()}


def blank_unanswered(columns: Columns, **inputs: Array) -> Columns:
    """Leave only the inputs and the status in rows that are out of range or failed."""
    if (rows := np.flatnonzero(columns["status"] >= OUT_OF_RANGE)).size:
        for name, values in columns.items():
            if name.endswith("status"):
                values[rows] = columns["status"][rows]
            else:
                values[rows] = -1 if name.endswith("phase") else np.nan
    for name, values in inputs.items():
        columns[name][:] = values
    return columns


def in_blocks(solve: Callable[..., Columns], *inputs: Array) -> Columns:
    """`solve` on the inputs, a block at a time. Overflow and the like become nulls, not warnings."""
    size = inputs[0].size
    with np.errstate(all="ignore"):
        first = solve(*(values[:BLOCK] for values in inputs))
        if size <= BLOCK:
            return first
        out = {name: np.empty(size, values.dtype) for name, values in first.items()}
        put(out, slice(BLOCK), first)
        for start in range(BLOCK, size, BLOCK):
            part = slice(start, start + BLOCK)
            put(out, part, solve(*(values[part] for values in inputs)))
    return out


def to_frame(columns: Columns) -> "pd.DataFrame":
    """A DataFrame with `phase` and `status` as text."""
    import pandas as pd
    import pyarrow as pa

    def labels(codes: NDArray[np.int8], names: tuple[str, ...]) -> Any:
        text = pa.array(names, pa.large_string()).take(pa.array(codes, mask=codes < 0))
        return pd.array(text, dtype=pd.StringDtype("pyarrow", na_value=np.nan))

    data = {
        name: labels(values, PHASES if name.endswith("phase") else STATUSES)
        if values.dtype == np.int8
        else values
        for name, values in columns.items()
    }
    return pd.DataFrame(data, copy=False)

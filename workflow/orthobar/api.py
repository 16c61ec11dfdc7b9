"""The public functions."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from orthobar.arrays import Array
from orthobar.catalogue.fluids import Named
from orthobar.errors import InputError
from orthobar.thermo.columns import to_frame
from orthobar.thermo.saturation import saturation_at_p, saturation_at_T
from orthobar.thermo.states import states_at_Tp, states_at_Trho
from orthobar.thermo.system import load_system

if TYPE_CHECKING:
    import pandas as pd


def _inputs(**given: ArrayLike | None) -> dict[str, Array]:
    named = {k: np.asarray(v, float) for k, v in given.items() if v is not None}
    return dict(zip(named, (a.ravel() for a in np.broadcast_arrays(*named.values())), strict=True))


def states(
    fluid: Named,
    model: Named,
    *,
    T: ArrayLike | None = None,
    p: ArrayLike | None = None,
    rho: ArrayLike | None = None,
) -> "pd.DataFrame":
    given = _inputs(T=T, p=p, rho=rho)
    if set(given) not in ({"T", "p"}, {"T", "rho"}):
        raise InputError("give T with p or rho")
    return to_frame(
        (states_at_Tp if "p" in given else states_at_Trho)(load_system(fluid, model), *given.values())
    )


def saturation(
    fluid: Named, model: Named, *, T: ArrayLike | None = None, p: ArrayLike | None = None
) -> "pd.DataFrame":
    given = _inputs(T=T, p=p)
    return to_frame(
        (saturation_at_p if "p" in given else saturation_at_T)(load_system(fluid, model), *given.values())
    )

"""Equations of state to citable property tables."""

from orthobar.api import saturation, states
from orthobar.errors import InputError
from orthobar.paths import SNAKEFILE

__all__ = ["SNAKEFILE", "InputError", "saturation", "states"]

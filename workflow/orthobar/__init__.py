"""Equations of state to citable property tables."""

from orthobar.api import saturation, states
from orthobar.errors import InputError

__all__ = ["InputError", "saturation", "states"]

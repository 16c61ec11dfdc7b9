"""Equations of state, one a file, behind the interface in `base`."""

"""Finished releases: their manifest, and checking, comparing and archiving them."""

"""Fluids and parameter files: the data that models are made from."""

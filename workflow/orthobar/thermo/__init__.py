"""Solvers and derived functions, written once for all models."""

"""Tabulations, figures, pages and volumes, made from the Parquet tables."""

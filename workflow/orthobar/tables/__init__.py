"""The Parquet tables of a fluid/model pair."""

"""Steps that regenerate the shipped data files. Each runs as `python -m orthobar.upkeep.<step>`."""

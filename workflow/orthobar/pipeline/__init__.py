"""From a config to jobs, and running them. The Snakemake rules only call this."""

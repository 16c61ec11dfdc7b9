"""A job's pairs and measurements, from its source files and settings."""

from pathlib import Path

import pandas as pd

from orthobar.catalogue.parameters import REFERENCE
from orthobar.pipeline.job import Job, results_folder
from orthobar.tables.parquet import read_table
from orthobar.tables.settings import Pair, TableSettings
from orthobar.thermo.system import load_system

POINTS = "points.parquet"


def pair_of(job: Job, role: str = "model") -> Pair:
    fluid = job.source("fluid")
    reference = load_system(fluid, job.source(REFERENCE)) if REFERENCE in job.sources else None
    return Pair(
        load_system(fluid, job.source(role)), reference, TableSettings.model_validate(job.settings["tables"])
    )


def pairs_of(job: Job) -> dict[str, Pair]:
    return {model: pair_of(job, f"model/{model}") for model in job.settings["models"]}


def folder_of(pair: Pair) -> Path:
    return results_folder(pair.system.fluid.name, pair.system.model.name)


def measured_points(job: Job) -> dict[str, pd.DataFrame]:
    """By fluid, for those that have any."""
    return {
        folder.name: read_table(folder / POINTS)
        for folder in job.before("measurements")
        if (folder / POINTS).is_file()
    }

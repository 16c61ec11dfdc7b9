from orthobar.catalogue.fluids import find_fluid
from orthobar.measurements.gather import Request, gather
from orthobar.pipeline.job import Job
from orthobar.pipeline.sources import POINTS
from orthobar.tables.parquet import write_table


def run(job: Job) -> None:
    files = [
        Request(job.source(f"file/{entry['name']}"), entry["name"], entry["named"], entry["source"])
        for entry in job.settings["files"]
    ]
    points, accounts = gather(find_fluid(job.source("fluid")), files)
    if points is not None:
        write_table(job.folder / POINTS, points, {})
    job.hand_on(accounts)

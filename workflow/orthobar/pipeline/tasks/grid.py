from orthobar.pipeline.job import Job
from orthobar.pipeline.sources import folder_of, pair_of
from orthobar.tables.states import write_grid


def run(job: Job) -> None:
    pair = pair_of(job)
    write_grid(pair, folder_of(pair))

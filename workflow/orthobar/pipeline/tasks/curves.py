from orthobar.pipeline.job import Job
from orthobar.pipeline.sources import folder_of, pair_of
from orthobar.tables.curves import write_curves


def run(job: Job) -> None:
    pair = pair_of(job)
    write_curves(pair, folder_of(pair))

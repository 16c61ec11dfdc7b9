from orthobar.pipeline.job import Job
from orthobar.pipeline.sources import folder_of, pair_of
from orthobar.tables.states import write_saturation


def run(job: Job) -> None:
    pair = pair_of(job)
    write_saturation(pair, folder_of(pair))

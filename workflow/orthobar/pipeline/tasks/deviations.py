from orthobar.pipeline.job import Job
from orthobar.pipeline.sources import folder_of, measured_points, pair_of
from orthobar.tables.deviations import write_deviations


def run(job: Job) -> None:
    pair = pair_of(job)
    write_deviations(pair, folder_of(pair), measured_points(job).get(pair.system.fluid.name))

from snakemake.utils import min_version

from orthobar.pipeline.build import Build
from orthobar.pipeline.job import log as log_of, receipt

min_version("9.27")

build = Build(workflow, config, logger)
PAIR = "{fluid}/{model}"


wildcard_constraints:
    fluid="[a-z0-9][a-z0-9_-]*",
    model="[a-z0-9][a-z0-9_-]*",
    paper="[a-z_]+",
    step="[a-z_]+",


onsuccess:
    build.ended(succeeded=True)


onerror:
    build.ended(succeeded=False)

from pathlib import Path

from orthobar.pipeline.job import JOBS, Job, signed_files
from orthobar.release.assemble import assemble


def run(job: Job) -> list[Path]:
    outputs: dict[str, tuple[Path, str]] = {}
    for name in job.needs:
        site = f"{JOBS}/{name}/site/"
        for path, digest in signed_files(name).items():
            if path.startswith(site) or not path.startswith(JOBS):
                outputs[path.removeprefix(site)] = Path(path), digest
    inputs = {role: (Path(path), digest) for role, (path, digest) in job.sources.items()}
    return assemble(Path("reports", job.settings["config"]["version"]), job.settings, inputs, outputs)

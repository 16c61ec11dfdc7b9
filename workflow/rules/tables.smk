rule measurements:
    """A fluid's points from the files that the config names."""
    input:
        build.inputs("measurements"),
    output:
        receipt("measurements/{fluid}"),
    params:
        digest=build.digest("measurements"),
    log:
        log_of("measurements/{fluid}"),
    priority: 10
    threads: 1
    resources:
        mem_mb=2000,
    run:
        build.run("measurements", wildcards)


rule saturation:
    """The boundary, from the triple point to the critical point."""
    input:
        build.inputs("saturation"),
    output:
        f"results/{PAIR}/saturation.parquet",
        receipt(f"saturation/{PAIR}"),
    params:
        digest=build.digest("saturation"),
    log:
        log_of(f"saturation/{PAIR}"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("saturation", wildcards)


rule grid:
    """The T × p grid: density alone, and all state columns."""
    input:
        build.inputs("grid"),
    output:
        f"results/{PAIR}/grid.parquet",
        f"results/{PAIR}/derived.parquet",
        receipt(f"grid/{PAIR}"),
    params:
        digest=build.digest("grid"),
    log:
        log_of(f"grid/{PAIR}"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("grid", wildcards)


rule curves:
    """Virial coefficients, spinodals, ideal curves and the shape of the dome."""
    input:
        build.inputs("curves"),
    output:
        f"results/{PAIR}/curves.parquet",
        receipt(f"curves/{PAIR}"),
    params:
        digest=build.digest("curves"),
    log:
        log_of(f"curves/{PAIR}"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("curves", wildcards)


rule deviations:
    """Point by point against the reference and any measurements."""
    input:
        build.inputs("deviations"),
    output:
        f"results/{PAIR}/deviations.parquet",
        receipt(f"deviations/{PAIR}"),
    params:
        digest=build.digest("deviations"),
    log:
        log_of(f"deviations/{PAIR}"),
    threads: 1
    resources:
        mem_mb=2000,
    run:
        build.run("deviations", wildcards)

rule tabulations:
    """The saturation table and isobars as text, CSV and xlsx."""
    input:
        build.inputs("tabulations"),
    output:
        receipt(f"tabulations/{PAIR}"),
    params:
        digest=build.digest("tabulations"),
    log:
        log_of(f"tabulations/{PAIR}"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("tabulations", wildcards)


rule deviation_figures:
    """A pair's deviation figures and statistics."""
    input:
        build.inputs("deviation_figures"),
    output:
        receipt(f"deviation_figures/{PAIR}"),
    params:
        digest=build.digest("deviation_figures"),
    log:
        log_of(f"deviation_figures/{PAIR}"),
    threads: 1
    resources:
        mem_mb=1000,
    run:
        build.run("deviation_figures", wildcards)


rule diagrams:
    """A fluid's phase diagrams, ideal curves, and all models' deviations together."""
    input:
        build.inputs("diagrams"),
    output:
        receipt("diagrams/{fluid}"),
    params:
        digest=build.digest("diagrams"),
    log:
        log_of("diagrams/{fluid}"),
    threads: 1
    resources:
        mem_mb=2000,
    run:
        build.run("diagrams", wildcards)


rule fluid_page:
    """A fluid's HTML page."""
    input:
        build.inputs("fluid_page"),
    output:
        receipt("fluid_page/{fluid}"),
    params:
        digest=build.digest("fluid_page"),
    log:
        log_of("fluid_page/{fluid}"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("fluid_page", wildcards)


rule fluid_volume:
    """A fluid's PDF volume."""
    input:
        build.inputs("fluid_volume"),
    output:
        receipt("fluid_volume/{fluid}"),
    params:
        digest=build.digest("fluid_volume"),
    log:
        log_of("fluid_volume/{fluid}"),
    threads: 1
    resources:
        mem_mb=1000,
    run:
        build.run("fluid_volume", wildcards)


rule chapter:
    """A source paper, regenerated, with its rows of the ledger."""
    input:
        build.inputs("chapter"),
    output:
        receipt("chapter/{paper}"),
    params:
        digest=build.digest("chapter"),
    log:
        log_of("chapter/{paper}"),
    priority: 5
    threads: 1
    resources:
        mem_mb=1000,
    run:
        build.run("chapter", wildcards)


rule overview:
    """The index, the model pages and the ledger."""
    input:
        build.inputs("overview"),
    output:
        receipt("overview"),
    params:
        digest=build.digest("overview"),
    log:
        log_of("overview"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("overview", wildcards)


rule summary_volume:
    """report.pdf."""
    input:
        build.inputs("summary_volume"),
    output:
        receipt("summary_volume"),
    params:
        digest=build.digest("summary_volume"),
    log:
        log_of("summary_volume"),
    threads: 1
    resources:
        mem_mb=1000,
    run:
        build.run("summary_volume", wildcards)


rule release:
    """reports/<version>/ with its manifest.

    That folder is no declared output: Snakemake would delete the earlier release before the new one is whole.
    """
    input:
        build.inputs("release"),
    output:
        receipt("release"),
    params:
        digest=build.digest("release"),
    log:
        log_of("release"),
    threads: 1
    resources:
        mem_mb=600,
    run:
        build.run("release", wildcards)

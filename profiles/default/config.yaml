# Snakemake finds this profile by itself.
force-use-threads: true  # a rule only hands its job to a worker process that is already running
scheduler: greedy
scheduler-subsample: 4  # weighing every waiting job at each turn costs more than running them
# orthobar holds a lock that no crash leaves behind, and its jobs write whole files or none.
nolock: true
rerun-incomplete: true

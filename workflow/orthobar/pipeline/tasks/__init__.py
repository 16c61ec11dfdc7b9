"""One module for each rule, with a function `run(job)`. What a module imports decides when it reruns."""

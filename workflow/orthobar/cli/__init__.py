"""The command line. Each command is one module that only calls the package."""

"""A progress line in place of Snakemake's account of every job."""

import errno
import logging
import os
import sys
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

STEPS = 10  # lines written where there is no terminal
NO_ROOM = [os.strerror(code) for code in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)]


class ProgressFilter(logging.Filter):
    """On Snakemake's logger: draws its progress events, and drops the rest below warnings."""

    def __init__(self, when_idle: str) -> None:
        super().__init__()
        self.when_idle = when_idle
        self.explained = False  # a failure has its own one-line message
        self.shown = 0
        self.bar = Progress(
            "Building", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), console=Console(stderr=True)
        )
        self.task = self.bar.add_task("")

    def _show(self, done: int, total: int) -> None:
        if sys.stderr.isatty():
            self.bar.update(self.task, completed=done, total=total)
            self.bar.start()
        elif (step := STEPS * done // total) > self.shown:
            self.shown = step
            print(f"Building: {done} of {total} jobs done", file=sys.stderr, flush=True)

    def _explain(self, error: str) -> None:
        """Snakemake's own account of a full disk is a traceback, which it then fails to write."""
        if cause := next((text for text in NO_ROOM if text in error), None):
            self.explained = True
            self.close()
            print(f"orthobar: {Path.cwd()}: {cause}. Check the disk, and build again.", file=sys.stderr)

    def filter(self, record: logging.LogRecord) -> bool:
        if getattr(record, "event", None) == "progress":
            self._show(record.__dict__["done"], record.__dict__["total"])
        elif str(record.msg).startswith("Nothing to be done"):
            print(self.when_idle, flush=True)
        elif record.levelno >= logging.ERROR and not self.explained:
            self._explain(record.getMessage())
        return record.levelno >= logging.WARNING and not self.explained

    def close(self) -> None:
        if self.bar.live.is_started:
            self.bar.stop()

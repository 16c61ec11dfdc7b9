"""How a release is cited."""

from typing import Any


def citation(release: dict[str, Any]) -> str:
    year = f" ({release['date'][:4]})" if release.get("date") else ""
    authors = ", ".join(release["authors"]) + year
    lead = f"{authors.strip()}. " if authors else ""
    return f"{lead}{release['title'].rstrip('.')}. Version {release['version']}. Computed with orthobar."

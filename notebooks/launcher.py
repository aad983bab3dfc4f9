"""Runs this checkout's `stride` from a notebook."""

import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent

# Deleted when the notebook's kernel ends.
_results = tempfile.TemporaryDirectory(prefix="stride-notebook-")


def stride(command: str, example: str, options: str = "") -> Path:
    """Runs a command on one of data/scenarios, and returns the result's folder."""
    out = tempfile.mkdtemp(dir=_results.name)
    scenario = ROOT / "data" / "scenarios" / example
    words = [str(ROOT / "stride"), command, str(scenario), "--out", out, *options.split()]
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    print(done.stderr, end="")
    return Path(out)


def manifest(folder: Path) -> Any:
    """A result's run.json."""
    return json.loads((folder / "run.json").read_text(encoding="utf-8"))

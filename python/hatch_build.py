"""Builds Stride's jars into the package, with the launcher and a Spark for it."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        home = Path(self.root, "stridesim", "_home")
        package = Path(self.root).parent / "bin" / "package"
        if home.is_dir() and not package.exists():
            return  # A source distribution has them built.
        if not package.exists() or not shutil.which("mvn"):
            raise SystemExit(
                "stridesim: building it needs Stride's whole checkout, JDK 17 or later, and Maven;"
                " install those, or a built wheel"
            )
        shutil.rmtree(home, ignore_errors=True)
        if subprocess.run([package, home], check=False).returncode != 0:
            raise SystemExit("stridesim: Maven could not build the jars; its errors are above")

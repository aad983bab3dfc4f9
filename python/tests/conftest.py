"""Fixtures for the tests of the installed package. Those of sessions need PySpark beside it."""

import json
import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parents[2]
os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
os.environ["PYSPARK_PYTHON"] = sys.executable


@pytest.fixture(scope="session")
def examples() -> Path:
    return ROOT / "data" / "scenarios"


@pytest.fixture(autouse=True)
def elsewhere(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Each test has a working directory of its own, which is not that of a session's JVM."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def command_line(tmp_path_factory: pytest.TempPathFactory) -> Callable[..., Any]:
    """What the package's `stride` command prints with `--json`. Each line is run only once."""
    folder = tmp_path_factory.mktemp("command-line")
    printed: dict[tuple[object, ...], Any] = {}

    def stride(*words: object) -> Any:
        if words not in printed:
            command = [str(Path(sys.executable).with_name("stride")), *map(str, words), "--json"]
            printed[words] = json.loads(subprocess.check_output(command, cwd=folder))
        return printed[words]

    return stride


@pytest.fixture
def interrupt_at() -> Iterator[Callable[[str], None]]:
    """Sends this process Ctrl-C as soon as a file that matches a pattern is there."""
    over = threading.Event()
    # A shell starts its background jobs with the signal ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)

    def watch(folder: Path, pattern: str) -> None:
        while not over.wait(0.02):
            if any(folder.glob(pattern)):
                os.kill(os.getpid(), signal.SIGINT)
                return

    yield lambda pattern: threading.Thread(target=watch, args=(Path.cwd(), pattern)).start()
    over.set()
    signal.signal(signal.SIGINT, before)


@pytest.fixture(scope="session")
def standalone(tmp_path_factory: pytest.TempPathFactory) -> Iterator[str]:
    """The master of a cluster of two workers, on the installed PySpark."""
    import pyspark

    cluster = str(ROOT / "bin" / "cluster")
    environment = {
        **os.environ,
        "SPARK_HOME": str(Path(pyspark.__file__).parent),
        "STRIDE_CLUSTER_DIR": str(tmp_path_factory.mktemp("cluster")),
    }
    try:
        exports = subprocess.check_output([cluster, "start", "standalone"], env=environment)
        yield re.findall(r"spark://\S+", exports.decode())[0]
    finally:
        subprocess.run([cluster, "stop"], env=environment, check=True)

"""The two places where Stride's `Bridge` can run: a session's JVM, and a process of its own."""

from __future__ import annotations

import contextlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from stridesim._errors import BadInputError, StrideError

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

_HOME = Path(__file__).resolve().parent / "_home"
LAUNCHER = _HOME / "stride"
_BRIDGE = "org.stridesim.driver.cli.Bridge"
_JOB_GROUP = "spark.jobGroup.id"

# One class loader for each JVM, so that a later call finds Stride's code compiled.
_loaders: dict[object, Any] = {}


def jar(spark_version: str) -> Path:
    """The jar for `spark-submit` or `--jars` on a Spark, such as "3.5" or "4.0.1"."""
    numbers = spark_version.split(".")
    if numbers[0] == "4":
        return _HOME / "stride-spark4.jar"
    if numbers[:2] == ["3", "5"]:
        return _HOME / "stride-spark.jar"
    raise BadInputError(f"Stride runs on Spark 3.5 and 4, not on {spark_version}")


class Bridge(Protocol):
    """A request that is being worked on."""

    def next(self) -> str:
        """The next answer in JSON, or within a moment, an empty object."""

    def cancel(self) -> None:
        """Has the work wind up, and then answer."""

    def close(self) -> None:
        """Lets go of it, whether or not it has answered."""


class OwnProcess:
    """A JVM for one request. It winds up if Python ends first."""

    def __init__(self, request: Mapping[str, Any]) -> None:
        self._log = tempfile.TemporaryFile("w+", errors="replace")  # noqa: SIM115
        self._process = subprocess.Popen(
            # The launcher suits Java's options to the command.
            ["bash", LAUNCHER, *request.get("arguments", [])[:1]],
            env={**os.environ, "STRIDE_MAIN_CLASS": _BRIDGE},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            # Ctrl-C is to reach it only through cancel().
            start_new_session=True,
        )
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        # If Java cannot start, next() says why.
        with contextlib.suppress(BrokenPipeError):
            self._input.write(json.dumps(request).encode() + b"\n")
            self._input.flush()

    def next(self) -> str:
        for line in self._output:
            if line.startswith(b'{"') or line == b"{}\n":
                return line.decode()
            # The JVM itself has printed this.
            self._log.write(line.decode(errors="replace"))
        status = self._process.wait()
        raise StrideError(self._take_log() or f"Java has ended with status {status}")

    def cancel(self) -> None:
        with contextlib.suppress(BrokenPipeError):
            self._input.close()

    def close(self) -> None:
        self.cancel()
        self._output.close()
        try:
            self._process.wait(timeout=10)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        if said := self._take_log():
            print(said, file=sys.stderr)
        self._log.close()

    def _take_log(self) -> str:
        self._log.seek(0)
        said = self._log.read().strip()
        self._log.truncate(0)
        return said


class InSession:
    """A thread in the JVM of a Spark session."""

    def __init__(self, spark: SparkSession, request: Mapping[str, Any]) -> None:
        require_classic(spark)
        context: Any = spark.sparkContext
        # Zeppelin cancels a paragraph's job group, which would leave no state for a checkpoint.
        # So the bridge's thread must not inherit it.
        group = context.getLocalProperty(_JOB_GROUP)
        context._jsc.setLocalProperty(_JOB_GROUP, None)
        try:
            self._bridge = new_bridge(spark)
        finally:
            context._jsc.setLocalProperty(_JOB_GROUP, group)
        self._bridge.start(json.dumps({**request, "master": context.master, "folder": os.getcwd()}))

    def next(self) -> str:
        return str(self._bridge.next())

    def cancel(self) -> None:
        self._bridge.cancel()

    def close(self) -> None:
        self.cancel()


def require_classic(spark: object) -> None:
    """Refuses anything but a running session that has a JVM of its own."""
    if ".connect." in type(spark).__module__:
        raise BadInputError(
            "spark: this is a Spark Connect session, and Stride needs RDDs, which Spark Connect"
            " lacks; give a classic session, or none to run on this machine"
        )
    if not hasattr(spark, "_jsparkSession"):
        raise BadInputError(f"spark: give a SparkSession, not a {type(spark).__name__}")
    if spark.sparkContext._jsc is None:  # type: ignore[attr-defined]
        raise BadInputError("spark: this session has been stopped; start another")


def new_bridge(spark: SparkSession) -> Any:
    """A `Bridge` in a session's JVM, which need not have been started with Stride's jar."""
    require_classic(spark)
    context: Any = spark.sparkContext
    gateway, java = context._gateway, context._jvm.java
    if gateway not in _loaders:
        version = java.lang.System.getProperty("java.specification.version")
        if float(version) < 17:
            raise StrideError(f"the session runs on Java {version}; start it on Java 17 or later")
        urls = gateway.new_array(java.net.URL, 1)
        urls[0] = java.io.File(str(jar(spark.version))).toURI().toURL()
        parent = context._jvm.org.apache.spark.util.Utils.getContextOrSparkClassLoader()
        _loaders[gateway] = java.net.URLClassLoader(urls, parent)
    return _loaders[gateway].loadClass(_BRIDGE).newInstance()

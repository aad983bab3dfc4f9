"""Stride for Python: run, sweep and plan simulations, with or without a Spark session.

>>> import stridesim
>>> result = stridesim.run("search.yaml", set={"workload.queries": 20000}, window="500ms")
>>> result.digest, result.metrics, result.table("nodes")
"""

from stridesim._commands import calibrate, compare, load, plan, run, solve, sweep
from stridesim._errors import BadInputError, StrideError, StrideWarning
from stridesim._jvm import jar
from stridesim._result import Result

__all__ = [
    "BadInputError",
    "Result",
    "StrideError",
    "StrideWarning",
    "calibrate",
    "compare",
    "jar",
    "load",
    "plan",
    "run",
    "solve",
    "sweep",
]

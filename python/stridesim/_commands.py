"""Stride's commands as functions. A keyword is the command line's option of that name."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypedDict

from stridesim._call import call, warn
from stridesim._errors import BadInputError
from stridesim._result import Result

if TYPE_CHECKING:
    from pyspark.sql import SparkSession
    from typing_extensions import Unpack

Place = str | os.PathLike[str]
"""A path, or as text a Hadoop URI."""

Scenario = Place | Mapping[str, Any]
"""A file, or the keys that one would hold."""

# A word such as 25ms or 100/s, or a distribution such as lognormal(25ms, 2).
_PLAIN = re.compile(r"\w[\w./%+-]*(\([\w./%+, -]*\))?")

_PLACES = ("out", "placement", "check")


class ModelOptions(TypedDict, total=False):
    """What every function of a scenario takes."""

    set: Mapping[str, Any] | None
    jars: Iterable[Place] | None
    spark: SparkSession | None
    progress: bool


class Options(ModelOptions, total=False):
    """What every function that simulates takes."""

    seed: int | None
    protocol: str | None
    window: str | None
    tolerance: str | None
    partitions: int | None
    placement: Place | None
    transport: str | None
    master: str | None
    out: Place | None
    resume: bool


def run(scenario: Scenario, *, checkpoint: str | None = None, **options: Unpack[Options]) -> Result:
    """Simulates a scenario once. An interrupt leaves a checkpoint for `resume=True`."""
    return _perform("run", scenario, checkpoint=checkpoint, **options)


def sweep(
    scenario: Scenario,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    replications: int | None = None,
    threads: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Runs a scenario over a grid, such as `{"index.replicas": range(5, 10)}`."""
    axes = [f"{key}={_axis(key, values)}" for key, values in _items("vary", vary)]
    return _perform(
        "sweep", scenario, vary=axes, replications=replications, threads=threads, **options
    )


def plan(
    scenario: Scenario,
    slo: str | Iterable[str],
    *,
    vary: str | Iterable[str] | Mapping[str, Iterable[int]] | None = None,
    price: Mapping[str, float] | None = None,
    down: int | None = None,
    max_rate: bool = False,
    replications: int | None = None,
    threads: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Finds the fewest nodes, or the highest rate, at which limits such as "p99<250ms" hold."""
    return _perform(
        "plan",
        scenario,
        slo=slo,
        vary=[_bounds(*item) for item in vary.items()] if isinstance(vary, Mapping) else vary,
        price=[f"{service}={amount}" for service, amount in _items("price", price)],
        down=down,
        max_rate=max_rate,
        replications=replications,
        threads=threads,
        **options,
    )


def compare(
    scenario: Scenario, protocols: str | Iterable[str] | None = None, **options: Unpack[Options]
) -> Result:
    """Runs a scenario under some protocols, each against the exact run."""
    return _perform("compare", scenario, protocols=protocols, **options)


def solve(
    scenario: Scenario, *, method: str | None = None, **options: Unpack[ModelOptions]
) -> Result:
    """Works a scenario out analytically."""
    return _perform("solve", scenario, method=method, **options)


def calibrate(
    logs: Place | Iterable[Place],
    *,
    hosts: int,
    cores: int,
    cpu: str | float | None = None,
    check: Place | Iterable[Place] | None = None,
    out: Place | None = None,
    spark: SparkSession | None = None,
    progress: bool = True,
) -> Result:
    """Fits a scenario to a cluster's logs, and writes it as `scenario.yaml` in the result."""
    words = _words(hosts=hosts, cores=cores, cpu=cpu, check=check, out=out)
    arguments = ["calibrate", *words, "--", *map(_path, _each(logs))]
    return Result(call({"arguments": arguments}, spark, progress), spark)


def load(folder: Place, *, spark: SparkSession | None = None) -> Result:
    """Opens a stored result."""
    return Result(call({"open": _path(folder)}, spark), spark)


def _perform(
    command: str,
    scenario: Scenario,
    /,
    set: Mapping[str, Any] | None = None,
    jars: Iterable[Place] | None = None,
    spark: SparkSession | None = None,
    progress: bool = True,
    **options: Any,
) -> Result:
    request: dict[str, Any] = {}
    if isinstance(scenario, Mapping):
        request["scenario"] = _json(scenario, indent=1)
        scenario = "scenario"
    words = _words(
        set=[f"{key}={_value(value)}" for key, value in _items("set", set)],
        jars=[os.path.abspath(_path(jar)) for jar in _each(jars)],
        **options,
    )
    request["arguments"] = [command, *words, "--", _path(scenario)]
    result = Result(call(request, spark, progress), spark)
    if result.failure:
        warn(result.failure)
    return result


def _words(**options: Any) -> list[str]:
    words = []
    for name, given in options.items():
        option = "--" + name.replace("_", "-")
        if given is True:
            words.append(option)
        elif given is not False:
            for value in _each(given):
                words.append(f"{option}={_path(value) if name in _PLACES else value}")
    return words


def _path(place: Any) -> str:
    """With ~ for the home folder, as a shell would have it."""
    if not isinstance(place, str | os.PathLike):
        mend = "; a fit is scenario.yaml in its folder" if isinstance(place, Result) else ""
        raise BadInputError(f"give a path, not a {type(place).__name__}{mend}")
    return str(os.path.expanduser(place))


def _each(given: Any) -> list[Any]:
    if given is None:
        return []
    if isinstance(given, Mapping):
        raise BadInputError(f"give a value or a list of them, not the dict {given!r}")
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def _items(name: str, given: Mapping[str, Any] | None) -> Iterable[tuple[str, Any]]:
    if given is not None and not isinstance(given, Mapping):
        raise BadInputError(f"{name}: give a dict of keys and values, not {given!r}")
    return (given or {}).items()


def _axis(key: str, values: Iterable[Any]) -> str:
    if isinstance(values, str | Mapping) or not isinstance(values, Iterable):
        raise BadInputError(f"vary: give a list of the values of {key!r}, not {values!r}")
    written = ",".join(map(_value, values))
    if not written:
        raise BadInputError(f"vary: the list of the values of {key!r} is empty; give at least one")
    return written


def _bounds(key: str, values: Iterable[int]) -> str:
    """A plan tries any count between two, so it cannot keep to a list with gaps."""
    counts = [] if isinstance(values, str | Mapping) else _each(values)
    if not counts or not all(isinstance(count, Integral) for count in counts):
        raise BadInputError(f"vary: give the counts of {key!r} as in range(2, 9), not {values!r}")
    least, most = min(counts), max(counts)
    if len({*counts}) <= most - least:
        raise BadInputError(
            f"vary: the counts of {key!r} have gaps; give range({least}, {most + 1})"
        )
    return f"{key}={least}..{most}"


def _value(value: Any) -> str:
    """A value in YAML. Plain text has no quotes, which would show in a sweep's columns."""
    is_plain = isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() != "null"
    return value if is_plain else _json(value)


def _json(value: Any, indent: int | None = None) -> str:
    try:
        return json.dumps(value, default=_plain, indent=indent, ensure_ascii=False)
    except (TypeError, ValueError) as error:
        raise BadInputError(f"a scenario holds numbers, text, lists and dicts: {error}") from None


def _plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, range):
        return list(value)
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays
        return value.tolist()
    raise TypeError(f"{value!r} is none of them")

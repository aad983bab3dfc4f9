"""What a command has found."""

from __future__ import annotations

import html
import os
import re
import tempfile
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from stridesim._call import call
from stridesim._errors import BadInputError, StrideError
from stridesim._jvm import new_bridge

if TYPE_CHECKING:
    import pandas as pd
    from pyspark.sql import SparkSession

_DRAWN = ("run", "compare", "sweep", "plan", "calibration")
_FIGURE = ["name", "scope", "class", "value", "low", "high"]


def is_uri(name: str) -> bool:
    return re.match(r"[A-Za-z][A-Za-z0-9+.-]+:/", name) is not None


class Result:
    """The figures and tables of a run, sweep, plan, comparison, solution or calibration.

    In a notebook it shows its summary and its charts.
    """

    def __init__(self, outcome: dict[str, Any], spark: SparkSession | None) -> None:
        folder = outcome.get("folder")
        self.fields: dict[str, Any] = outcome["fields"]
        """What the command prints with `--json`, such as a plan's `answer`."""
        self.summary: str = outcome["summary"]
        """What the command prints for a person to read."""
        self.folder: str | None = (
            folder if not folder or is_uri(folder) else os.path.abspath(folder)
        )
        """Where it is stored. A solution is not."""
        self.tables: list[str] = outcome["tables"]
        """The names of its tables."""
        self.failure: str | None = outcome.get("failure")
        """Which runs of a sweep have failed, if some have."""
        self._figures: list[dict[str, Any]] = outcome["metrics"]
        self._spark = spark

    @property
    def digest(self) -> str | None:
        """A run's hash of all its events. Other results have none."""
        return self.fields.get("digest")

    @cached_property
    def metrics(self) -> pd.DataFrame:
        """A row for each figure, led by its point or protocol if there are several runs."""
        import pandas as pd

        keys = {key: None for row in self._figures for key in row if key not in _FIGURE}
        table = pd.DataFrame(self._figures, columns=[*keys, *_FIGURE])
        return _with_classes(table.astype(dict.fromkeys(("value", "low", "high"), float)))

    def table(self, name: str) -> Any:
        """A Spark DataFrame if the result was made or loaded with a session; else pandas'."""
        if self._spark is None:
            return self.pandas(name)
        from pyspark.sql import DataFrame

        folder = self._folder_of(name)
        stored = new_bridge(self._spark).open(folder)
        return DataFrame(stored.dataFrame(name, self._spark._jsparkSession), self._spark)

    def pandas(self, name: str) -> pd.DataFrame:
        """All of a table in memory."""
        import pandas as pd

        folder = self._folder_of(name)
        if is_uri(folder):
            rows = call({"open": folder, "table": name}, self._live_session())
            return _with_classes(pd.DataFrame(rows["values"], columns=rows["columns"]))
        return _with_classes(pd.read_parquet(Path(folder, name), partitioning=None))

    def report(self, file: str | os.PathLike[str]) -> None:
        """Writes its charts as one offline HTML page."""
        if self.folder is None:
            raise BadInputError("this result is not stored, so it has no report; see its summary")
        words = ["report", f"--out={os.path.expanduser(file)}", "--", self.folder]
        call({"arguments": words}, self._live_session())

    def __repr__(self) -> str:
        return self.summary

    def _repr_html_(self) -> str:
        text = f"<pre>{html.escape(self.summary)}</pre>"
        if (
            not self.tables
            or self.fields.get("kind", self.fields.get("command", "run")) not in _DRAWN
        ):
            return text
        try:
            page = self._page
        except StrideError as error:
            return f"{text}<p>No charts: {html.escape(str(error))}</p>"
        # The frame keeps the page's scripts and styles apart from the notebook's.
        return (
            f'{text}<iframe title="Stride report" sandbox="allow-scripts"'
            f' style="width:100%;height:720px;border:0" srcdoc="{html.escape(page)}"></iframe>'
        )

    @cached_property
    def _page(self) -> str:
        with tempfile.TemporaryDirectory(prefix="stride-") as folder:
            file = Path(folder, "report.html")
            self.report(file)
            return file.read_text(encoding="utf-8")

    def _folder_of(self, table: str) -> str:
        if self.folder is None or table not in self.tables:
            has = ", ".join(self.tables) or "none"
            raise BadInputError(f"the result has no table {table!r}; it has {has}")
        if not is_uri(self.folder) and not os.path.isdir(self.folder):
            raise BadInputError(f"{self.folder}: no such folder; load the result from where it is")
        return self.folder

    def _live_session(self) -> SparkSession | None:
        """The session knows the cluster's file systems, but a result outlives it."""
        return self._spark if self._spark and self._spark.sparkContext._jsc else None


def _with_classes(table: pd.DataFrame) -> pd.DataFrame:
    """Names the null class, which stands for all, since pandas drops null keys as it groups."""
    if "class" not in table:
        return table
    classes = table["class"].astype(object)
    everyone = "(all)" if (classes == "all").any() else "all"
    return table.assign(**{"class": classes.where(classes.notna(), everyone).astype(str)})

"""Sees one request through: its progress, its warnings, and an interrupt."""

from __future__ import annotations

import json
import signal
import sys
import threading
import traceback
import warnings
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from itertools import takewhile
from typing import TYPE_CHECKING, Any

from tqdm import tqdm

from stridesim._errors import BadInputError, StrideError, StrideWarning
from stridesim._jvm import Bridge, InSession, OwnProcess

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

_BAR = "{percentage:3.0f}%|{bar:24}| {elapsed}<{remaining} {desc}"
_BAR_WITHOUT_END = "{elapsed} {desc}"


def call(request: Mapping[str, Any], spark: SparkSession | None, progress: bool = False) -> Any:
    """The outcome of a request, as Stride's `Bridge` describes both."""
    with _deferred_interrupt() as interrupt:
        bridge: Bridge = OwnProcess(request) if spark is None else InSession(spark, request)
        with closing(bridge):
            last = _follow(bridge, interrupt, progress)
    if interrupt.is_set():
        folder = last.get("done", {}).get("folder")
        raise KeyboardInterrupt(last.get("error", f"the result is in {folder}" if folder else ""))
    if "error" in last:
        raise (BadInputError if last["bad_input"] else StrideError)(last["error"])
    return last["done"]


def _follow(bridge: Bridge, interrupt: threading.Event, progress: bool) -> Any:
    # Short work shows no bar.
    with tqdm(total=1, delay=1, leave=False, miniters=0, disable=not progress) as bar:
        while True:
            if interrupt.is_set():
                bridge.cancel()
            answer = json.loads(bridge.next())
            if "done" in answer or "error" in answer:
                return answer
            if "warning" in answer:
                warn(answer["warning"])
            elif "note" in answer and progress:
                bar.write(answer["note"], file=sys.stderr)
            elif "progress" in answer and progress:
                share = answer["progress"]
                bar.bar_format = _BAR_WITHOUT_END if share is None else _BAR
                bar.set_description_str(answer["detail"], refresh=False)
                bar.update(min(share or 0, 1) - bar.n)


def warn(text: str) -> None:
    """Warns at the user's own line, however deep in the package this is."""
    stack = traceback.walk_stack(sys._getframe())
    packages = (frame.f_globals.get("__package__") for frame, _ in stack)
    inside = len(list(takewhile(lambda package: package == __package__, packages)))
    warnings.warn(text, StrideWarning, stacklevel=inside + 1)


@contextmanager
def _deferred_interrupt() -> Iterator[threading.Event]:
    """Notes a first Ctrl-C, so that a run can take a checkpoint. A second is raised at once.

    PySpark's own handler would cancel all jobs, and with them the state that is to be saved.
    """
    interrupt = threading.Event()
    former = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(former):
        yield interrupt
        return

    def note(number: int, frame: object) -> None:
        if interrupt.is_set():
            raise KeyboardInterrupt
        interrupt.set()

    signal.signal(signal.SIGINT, note)
    try:
        yield interrupt
    finally:
        signal.signal(signal.SIGINT, former)

"""The package with no Spark session, and so with nothing but Java."""

import html
import re
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pandas as pd
import pytest

import stridesim

QUEUE = {
    "model": "queueing",
    "duration": "2d",
    "nodes": {
        "in": {"type": "source", "arrivals": "0.8/s", "to": "server"},
        "server": {"service": "exp(1s)", "to": "out"},
        "out": {"type": "sink"},
    },
}


def figure(result, name, scope="system"):
    return result.metrics.query("name == @name and scope == @scope")


def test_a_run_is_that_of_the_command_line(examples, command_line):
    result = stridesim.run(examples / "search.yaml", set={"workload.queries": 9000}, window="1s")
    printed = command_line(
        "run", examples / "search.yaml", "--set=workload.queries=9000", "--window=1s"
    )

    assert (result.digest, result.fields["transport"]) == (printed["digest"], "stage")
    assert list(result.metrics["value"]) == [row["value"] for row in printed["metrics"]]
    assert isinstance(result.table("nodes"), pd.DataFrame)
    assert result.table("nodes")["events"].sum() == printed["events"]
    for table in (result.metrics, result.table("series")):
        assert table.groupby(["name", "scope", "class"]).size().sum() == len(table)

    loaded = stridesim.load(result.folder)
    assert loaded.digest == result.digest
    pd.testing.assert_frame_equal(loaded.metrics, result.metrics)
    with pytest.raises(stridesim.BadInputError, match="no table 'node'; it has .*nodes"):
        loaded.table("node")


def test_the_users_own_file_is_run_whatever_its_name(examples):
    file = Path("-my search.yaml")
    file.write_text((examples / "shards.yaml").read_text())
    changes = {"index.service": "lognormal(20ms, 0.5)", "workload.queries": 5000, "warmup": None}

    result = stridesim.run(file, set=changes, out="my [results]", seed=7)

    assert result.folder == str(Path("my [results]").absolute())
    stored = stridesim.load("my [results]").fields
    assert (stored["seed"], stored["scenario"]["index"]["service"]) == (7, "lognormal(20ms, 0.5)")
    assert len(result.table("traces")) == 5000


def test_a_dict_is_solved_as_theory_has_it():
    solved = stridesim.solve(QUEUE)

    assert figure(solved, "system_response_time")["value"].item() == pytest.approx(1 / (1 - 0.8))
    assert (solved.folder, solved.digest, solved.tables) == (None, None, [])
    assert "iframe" not in solved._repr_html_()


def test_a_sweep_has_a_column_for_each_key():
    vary = {"nodes.server.servers": range(1, 3), "nodes.server.service": ["gamma(1s, 2)", "500ms"]}
    busy = figure(stridesim.sweep(QUEUE, vary, replications=2), "utilization", "server")

    assert list(busy["nodes.server.servers"]) == [1, 1, 2, 2]
    assert list(busy["nodes.server.service"]) == ["gamma(1s, 2)", "500ms"] * 2
    assert list(busy["value"]) == pytest.approx([0.8, 0.4, 0.4, 0.2], rel=0.02)


def test_a_sweep_keeps_the_runs_that_did_not_fail():
    with pytest.warns(stridesim.StrideWarning) as warned:
        swept = stridesim.sweep(QUEUE, {"nodes.server.servers": [1, -1]})

    assert swept.failure.startswith("1 of 2 runs failed")
    assert str(warned[-1].message) == swept.failure
    assert {warning.filename for warning in warned} == {__file__}
    assert set(swept.metrics["nodes.server.servers"]) == {1}


def test_a_plan_finds_the_fewest_servers():
    plan = stridesim.plan(QUEUE, "utilization@server<30%")

    assert plan.fields["answer"] == {"nodes.server.servers": 3}


def test_a_plan_keeps_to_the_counts_that_it_is_given():
    plan = stridesim.plan(
        QUEUE, "utilization@server<30%", vary={"nodes.server.servers": range(5, 9)}
    )

    assert plan.fields["answer"] == {"nodes.server.servers": 5}


def test_a_tilde_is_the_home_folder(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    stridesim.run(QUEUE, out="~/result").report("~/page.html")

    assert sorted(file.name for file in (tmp_path / "home").iterdir()) == ["page.html", "result"]


def test_any_name_opens_without_a_locale(monkeypatch, tmp_path):
    monkeypatch.setenv("LC_ALL", "C")

    assert stridesim.run(QUEUE, out=tmp_path / "Büro").digest
    assert (tmp_path / "Büro" / "run.json").is_file()


def test_a_comparison_has_the_figures_of_each_protocol(examples):
    compared = stridesim.compare(examples / "search.yaml", ["sync", "wave"])

    assert set(compared.metrics["protocol"]) == {"sequential", "sync", "wave"}
    assert list(compared.table("comparison")["protocol"]) == ["sequential", "sync", "wave"]


def test_a_calibration_predicts_the_log_that_it_has_not_seen(examples):
    quiet, busy = (examples.parent / "solr" / f"{name}.log.gz" for name in ("quiet", "busy"))
    fit = stridesim.calibrate(quiet, hosts=1, cores=1, cpu="24%", check=busy)

    backtest = fit.table("backtest")
    assert list(backtest["predicted"]) == [row["predicted"] for row in fit.fields["backtest"]]
    assert str(busy) in set(backtest["log"])
    assert Path(fit.folder, "scenario.yaml").is_file()
    assert "<iframe" in fit._repr_html_()


def test_a_notebook_shows_the_summary_and_the_charts_and_names_stay_text():
    name = "<b>&x"
    nodes = {**QUEUE["nodes"], "in": {"type": "source", "arrivals": "0.8/s", "to": name}}
    nodes[name] = nodes.pop("server")
    result = stridesim.run({**QUEUE, "nodes": nodes})

    summary, page = re.fullmatch(
        r'<pre>([^<]*)</pre><iframe [^<>]* srcdoc="([^<>"]*)"></iframe>', result._repr_html_()
    ).groups()
    assert html.unescape(summary) == repr(result)
    assert name in repr(result)
    assert result.digest in html.unescape(page)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: stridesim.run("absent.yaml"), "absent.yaml: no such file"),
        (lambda: stridesim.run({**QUEUE, "sead": 2}), r"scenario:\d+:\d+: .*did you mean 'seed'"),
        (lambda: stridesim.run(QUEUE, windw="1s"), "Unknown option: '--windw=1s'"),
        (lambda: stridesim.run(QUEUE, set={"seed": object()}), "numbers, text, lists and dicts"),
        (lambda: stridesim.run(QUEUE, set="seed=2"), "set: give a dict"),
        (lambda: stridesim.sweep(QUEUE, {"seed": "12"}), "vary: give a list"),
        (lambda: stridesim.sweep(QUEUE, {"seed": []}), "is empty"),
        (lambda: stridesim.plan(QUEUE, "mean<9s", vary={"a": [1, 4]}), r"give range\(1, 5\)"),
        (lambda: stridesim.plan(QUEUE, {"mean": "9s"}), "not the dict"),
        (lambda: stridesim.run(QUEUE, spark="local"), "give a SparkSession, not a str"),
        (lambda: stridesim.load("nowhere"), "nowhere: no such folder"),
    ],
)
def test_bad_input_raises_strides_message_and_leaves_nothing(call, message):
    with pytest.raises(stridesim.BadInputError, match=message):
        call()
    assert list(Path().glob("runs/*")) == []


def test_the_jars_have_the_packages_version():
    said = subprocess.check_output([sys.executable, "-m", "stridesim", "--version"], text=True)
    assert said == f"stride {version('stridesim')}\n"


def test_a_missing_java_is_named(monkeypatch):
    monkeypatch.setenv("JAVA_HOME", "/absent")
    with pytest.raises(stridesim.StrideError, match="cannot find /absent/bin/java; install Java"):
        stridesim.solve(QUEUE)


def test_an_interrupted_run_goes_on_from_its_last_checkpoint(examples, command_line, interrupt_at):
    scenario = examples / "phold-large.yaml"
    interrupt_at("out/_unfinished/_lock")
    with pytest.raises(KeyboardInterrupt, match="interrupted after superstep"):
        stridesim.run(scenario, set={"end": "30s"}, out="out")

    resumed = stridesim.run(scenario, set={"end": "30s"}, out="out", resume=True)
    assert "went on from the checkpoint" in resumed.summary
    assert resumed.digest == command_line("run", scenario, "--set=end=30s")["digest"]

"""The package in a live session that was started without Stride's jar, and is not tuned for it."""

import json
import os
import shutil
import signal
import time
from pathlib import Path

import pytest
from pyspark.sql import DataFrame, SparkSession

import stridesim

PROPERTIES = [
    "spark.jobGroup.id",
    "spark.job.description",
    "spark.job.interruptOnCancel",
    "spark.job.tags",
    "callSite.short",
    "callSite.long",
]


@pytest.fixture(scope="module", params=["embedded", "standalone"])
def spark(request):
    master = "local[2]" if request.param == "embedded" else request.getfixturevalue("standalone")
    session = (
        SparkSession.builder.master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.cores.max", 2)
        .config("spark.ui.showConsoleProgress", False)
        .config("spark.sql.shuffle.partitions", 3)
        # Tasks then start away from their partitions, and have to be handed back.
        .config("spark.locality.wait", 0)
        .config("spark.speculation", True)
        .getOrCreate()
    )
    session.sparkContext.setJobGroup("mine", "the user's work")
    session.range(5).createOrReplaceTempView("nodes")
    yield session
    session.stop()


def state_of(spark):
    context, jvm = spark.sparkContext, spark.sparkContext._jvm
    return {
        "context": sorted(context._jsc.sc().getConf().toDebugString().splitlines()),
        "sql": spark._jsparkSession.conf().getAll().toString(),
        "properties": [context.getLocalProperty(key) for key in PROPERTIES],
        "log": jvm.org.apache.logging.log4j.LogManager.getLogger("org.apache.spark")
        .getLevel()
        .toString(),
        "files": context.listFiles,
        "cached": context._jsc.getPersistentRDDs().size(),
        "ctrl-c": signal.getsignal(signal.SIGINT),
        "view": spark.table("nodes").count(),
    }


@pytest.fixture(autouse=True)
def leaves_the_session_usable_and_unchanged(spark):
    before = state_of(spark)
    yield
    assert state_of(spark) == before
    assert spark.sparkContext.parallelize(range(10), 4).map(lambda x: x * x).sum() == 285


def test_a_run_has_the_digest_of_the_command_line(spark, examples, command_line, capsys):
    scenario = examples / "search.yaml"
    printed = command_line("run", scenario, "--set=workload.queries=20000", "--transport=threads")
    for turn in ("first", "second"):
        start = time.perf_counter()
        result = stridesim.run(
            scenario, set={"workload.queries": 20000}, window="500ms", spark=spark
        )
        seconds = time.perf_counter() - start
        with capsys.disabled():
            print(
                f"\nSpark {spark.version} on {spark.sparkContext.master}, {turn}: {seconds:.2f} s"
            )
        assert result.digest == printed["digest"]

    assert (result.fields["transport"], result.fields["partitions"]) == ("gang", 2)
    nodes = result.table("nodes")
    assert isinstance(nodes, DataFrame)
    assert nodes.groupBy().sum("events").first()[0] == printed["events"]
    assert nodes.schema == spark.read.parquet(f"file:{result.folder}/nodes").schema
    assert result.digest in result._repr_html_()


def test_more_partitions_than_slots_run_on_stages(spark, examples, command_line):
    scenario = examples / "search.yaml"
    result = stridesim.run(scenario, window="5s", partitions=3, spark=spark)

    assert result.fields["transport"] == "stage"
    assert "there are 2 task slots for 3" in result.summary
    assert not [text for text in result.fields["warnings"] if "recovering" in text]
    printed = command_line("run", scenario, "--window=5s", "--transport=threads")
    assert result.digest == printed["digest"]


def test_relative_paths_start_at_pythons_working_directory(spark, examples, command_line):
    shutil.copy(examples / "search.yaml", "mine.yaml")
    shutil.copy(examples.parent / "logs" / "sample.log.gz", "my.log.gz")
    changes = {"workload.log": "my.log.gz", "engine": None}

    result = stridesim.run("mine.yaml", set=changes, spark=spark)

    assert Path(result.folder).parent == Path(os.getcwd(), "runs")
    assert result.fields["protocol"] == "sequential"
    printed = command_line("run", examples / "search.yaml", "--set=engine=")
    assert stridesim.load(result.folder, spark=spark).digest == printed["digest"]


def test_a_sweep_runs_as_the_sessions_jobs(spark, examples, command_line):
    scheduler = spark.sparkContext._jsc.sc().dagScheduler()
    jobs = scheduler.numTotalJobs()
    swept = stridesim.sweep(examples / "search.yaml", {"index.replicas": [8, 9, 10]}, spark=spark)

    assert scheduler.numTotalJobs() - jobs == 3
    printed = command_line("sweep", examples / "search.yaml", "--vary=index.replicas=8..10")
    assert swept.fields["points"] == printed["points"]
    assert swept.table("metrics").count() == len(swept.metrics)


def test_an_interrupted_cell_leaves_a_checkpoint(spark, examples, command_line, interrupt_at):
    scenario = examples / "phold-large.yaml"
    options = {"set": {"end": "30s"}, "partitions": 2, "out": "out", "spark": spark}
    interrupt_at("out/_unfinished/_lock")
    with pytest.raises(KeyboardInterrupt, match="(?s)interrupted after superstep.*--resume"):
        stridesim.run(scenario, **options)

    resumed = stridesim.run(scenario, resume=True, **options)
    assert "went on from the checkpoint" in resumed.summary
    assert resumed.digest == command_line("run", scenario, "--set=end=30s")["digest"]


def test_an_interrupted_sweep_frees_the_slots(spark, examples, interrupt_at):
    """Its last two runs would take hours, and the check after each test needs a slot."""
    interrupt_at("out/_runs/0-0.json")
    with pytest.raises(KeyboardInterrupt, match="carry on with --resume"):
        ends = {"end": ["0.1s", "1d", "2d"]}
        stridesim.sweep(examples / "phold-large.yaml", ends, out="out", spark=spark)


def test_the_zeppelin_notes_paragraphs_run_and_have_the_columns_of_their_charts(spark, examples):
    """As Zeppelin's interpreters would run them: with its `spark`, and views shared."""
    first, *queries = json.loads((examples / "../../notebooks/sweep.zpln").read_text())[
        "paragraphs"
    ]
    exec(first["text"].removeprefix("%spark.pyspark"), {"spark": spark})

    answers = [spark.sql(query["text"].removeprefix("%spark.sql")) for query in queries]
    for query, answer in zip(queries[:2], answers, strict=False):
        graph = query["config"]["results"]["0"]["graph"]
        drawn = graph["keys"] + graph["groups"] + graph["values"]
        assert [column["name"] for column in drawn] == answer.columns
        assert answer.dropna().count() == 5 * 3
    for replicas, rate, percent in answers[1].collect():
        assert percent == pytest.approx(100 * rate * 0.025 / replicas, rel=0.03)
    assert [row.rate for row in answers[2].collect()] == [100, 130, 160]


def test_bad_input_raises_strides_message(spark, examples):
    with pytest.raises(stridesim.BadInputError, match="did you mean 'replicas'"):
        stridesim.run(examples / "search.yaml", set={"index.replica": 3}, spark=spark)
    with pytest.raises(stridesim.BadInputError, match="can have only one"):
        stridesim.run(examples / "search.yaml", master="spark://127.0.0.1:1", spark=spark)


def test_spark_connect_is_refused_by_name(examples):
    connect = type("SparkSession", (), {"__module__": "pyspark.sql.connect.session"})()
    with pytest.raises(stridesim.BadInputError, match="Spark Connect"):
        stridesim.run(examples / "search.yaml", spark=connect)

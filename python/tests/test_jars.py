"""The two jars under `spark-submit`. SPARK_3_HOME and SPARK_4_HOME name a Spark for each."""

import json
import os
import subprocess
from pathlib import Path

import pytest

import stridesim

PAIRS = [("3.5", "4"), ("4", "3.5")]


def submit(spark, jar, *words):
    """Starts a command, which prints to the files `printed` and `said`."""
    home = os.environ[f"SPARK_{spark[0]}_HOME"]
    options = ["--master=local[2]", "--driver-java-options=-XX:TieredStopAtLevel=1"]
    with open("printed", "w") as out, open("said", "w") as err:
        return subprocess.Popen(
            [Path(home, "bin", "spark-submit"), *options, stridesim.jar(jar), *words],
            env={**os.environ, "SPARK_HOME": home},
            stdout=out,
            stderr=err,
        )


def ending_of(process):
    return process.wait(300), Path("printed").read_text(), Path("said").read_text()


@pytest.mark.parametrize(("first", "second"), PAIRS)
def test_each_jar_resumes_the_others_checkpoints(first, second, examples, command_line):
    run = ["run", examples / "search.yaml", "--window=500ms", "--json", "--out=out"]
    begun = submit(first, first, *run, "--checkpoint=0s")
    while not any(Path().glob("out/_unfinished/_checkpoints/00000002")):
        with pytest.raises(subprocess.TimeoutExpired):
            begun.wait(0.01)
    begun.terminate()
    assert "interrupted after superstep" in ending_of(begun)[2]

    _, out, err = ending_of(submit(second, second, *run, "--resume", "--transport=gang"))
    assert "went on from the checkpoint" in out, err
    assert " INFO " not in err
    whole = command_line(*run[:3], "--transport=threads")
    assert json.loads(out)["digest"] == whole["digest"]
    assert json.loads(out)["metrics"] == whole["metrics"]


@pytest.mark.parametrize(("spark", "jar"), PAIRS)
def test_the_wrong_jar_names_the_right_one(spark, jar, examples):
    status, _, err = ending_of(submit(spark, jar, "run", examples / "search.yaml"))

    assert status == 1
    assert err.endswith(f"; use {stridesim.jar(spark).name}\n")
    assert "\tat " not in err

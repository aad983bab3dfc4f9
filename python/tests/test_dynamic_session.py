"""A session whose executors come and go, as on most shared clusters."""

from pyspark.sql import SparkSession

import stridesim


def test_a_session_without_executors_gets_one_and_runs_on_stages(
    standalone, examples, command_line
):
    spark = (
        SparkSession.builder.master(standalone)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.executor.cores", 1)
        .config("spark.dynamicAllocation.enabled", True)
        .config("spark.dynamicAllocation.maxExecutors", 2)
        .getOrCreate()
    )
    try:
        result = stridesim.run(examples / "search.yaml", window="5s", partitions=2, spark=spark)

        assert result.fields["transport"] == "stage"
        assert "spark.dynamicAllocation.enabled=false" in result.summary
        printed = command_line(
            "run", examples / "search.yaml", "--window=5s", "--transport=threads"
        )
        assert result.digest == printed["digest"]
        assert (
            spark.sparkContext._jsc.sc().getConf().get("spark.dynamicAllocation.enabled") == "true"
        )
    finally:
        spark.stop()

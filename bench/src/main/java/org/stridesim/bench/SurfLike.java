package org.stridesim.bench;

import java.nio.file.Path;
import java.util.List;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.TableWriter;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Scenario;

/**
 * A workload in the image of SURF's: each task fills a host of 16 cores for some three hours, and
 * changes its demand every 30 s. Each host has one task, and all are submitted in the first hour.
 */
record SurfLike(Path folder, int hosts) {
  private static final int FRAGMENT_MILLIS = 30_000;
  private static final double HOST_MHZ = 33_600;

  /** Writes its trace. */
  SurfLike write() {
    RandomStream random = new RandomStream(1);
    List<Column> taskColumns =
        List.of(
            Column.whole("id"),
            Column.whole("submission_time"),
            Column.whole("cpu_count"),
            Column.real("cpu_capacity"),
            Column.whole("mem_capacity"));
    List<Column> fragmentColumns =
        List.of(Column.whole("id"), Column.whole("duration"), Column.real("cpu_usage"));
    try (TableWriter tasks = table("tasks", taskColumns);
        TableWriter fragments = table("fragments", fragmentColumns)) {
      for (int id = 0; id < hosts; id++) {
        tasks.add(id, random.below(3_600_000), 16, HOST_MHZ, 100_000);
        for (int left = 240 + random.below(260); left > 0; left--) {
          fragments.add(id, FRAGMENT_MILLIS, HOST_MHZ * random.below(101) / 100);
        }
      }
    }
    return this;
  }

  private TableWriter table(String name, List<Column> columns) {
    return new TableWriter(Location.of(folder.resolve(name + ".parquet").toString()), columns);
  }

  Scenario scenario() {
    return Scenario.parse(
        """
        model: datacenter
        workload: .
        topology:
          clusters:
            - hosts:
                - count: %d
                  cpu: {coreCount: 16, coreSpeed: 2.1 GHz}
                  memory: {size: 100000 MiB}
                  cpuPowerModel: {idlePower: 32 W, maxPower: 180 W}
        """
            .formatted(hosts),
        folder.resolve("surf-like.yaml"));
  }
}

package org.stridesim.datacenter.input;

import it.unimi.dsi.fastutil.longs.Long2DoubleAVLTreeMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stridesim.datacenter.description.CarbonTrace;
import org.stridesim.datacenter.description.HostType;
import org.stridesim.datacenter.description.Topology;

/** Reads an OpenDC topology, in either dialect. */
final class TopologyReader {
  private static final int MAX_HOSTS = 50_000_000;
  private static final int MAX_CLUSTERS = 1_000_000;
  private static final int MAX_CORES = 1 << 15;

  // A speed beyond these was more likely meant in GHz, or in kHz or Hz.
  private static final double SLOWEST_MHZ = 10;
  private static final double FASTEST_MHZ = 1e6;

  private final List<HostType> types = new ArrayList<>();
  private final Map<Path, CarbonTrace> carbonTraces = new HashMap<>();
  private int hosts;

  private TopologyReader() {}

  /** Reads a topology, or the file that a path or {@code pathToFile} names. */
  static Topology read(Spec given) {
    Spec spec = given;
    if (!given.isMapping() || given.get("pathToFile").isPresent()) {
      spec = given.open(given.file());
    }
    TopologyReader reader = new TopologyReader();
    spec.get("clusters").atLeastOne("cluster").forEach(reader::addCluster);
    return new Topology(List.copyOf(reader.types));
  }

  private void addCluster(Spec cluster) {
    cluster.get("battery").refuseIfPresent("batteries");
    Spec source = cluster.get("powerSource");
    source.skip("name");
    Spec carbonFile = source.get("carbon", "carbonTracePath");
    CarbonTrace carbon =
        carbonFile.isPresent()
            ? carbonTraces.computeIfAbsent(carbonFile.file(), TopologyReader::readCarbon)
            : CarbonTrace.UNKNOWN;
    String name = cluster.get("name").text("Cluster");
    int copies = cluster.get("count").count(1, MAX_CLUSTERS);
    int first = types.size();
    for (Spec host : cluster.get("hosts").atLeastOne("host")) {
      add(hostType(host, copies == 1 ? name : name + "-0", carbon), host);
    }
    List<HostType> members = List.copyOf(types.subList(first, types.size()));
    checkSupply(source.get("maxPower", "totalPower"), members);
    for (int copy = 1; copy < copies; copy++) {
      for (HostType member : members) {
        add(member.copy(name + "-" + copy, hosts), cluster);
      }
    }
  }

  /** Rows may come in any order. Of those with one time, the last counts. */
  private static CarbonTrace readCarbon(Path file) {
    Long2DoubleAVLTreeMap byTime = new Long2DoubleAVLTreeMap();
    try (ParquetTable table = new ParquetTable(file)) {
      ParquetColumn time = table.column("timestamp");
      ParquetColumn intensity = table.column("carbon_intensity");
      while (table.next()) {
        byTime.put(time.instant(), intensity.amount());
      }
      if (byTime.isEmpty()) {
        throw table.error("has no rows; give it at least one intensity");
      }
    }
    return new CarbonTrace(byTime.keySet().toLongArray(), byTime.values().toDoubleArray());
  }

  private void add(HostType type, Spec origin) {
    if (type.count() > MAX_HOSTS - hosts) {
      throw origin.error("makes more than " + MAX_HOSTS + " hosts; lower the counts");
    }
    types.add(type);
    hosts += type.count();
  }

  private HostType hostType(Spec host, String cluster, CarbonTrace carbon) {
    host.get("gpu").refuseIfPresent("GPUs");
    // OpenDC writes these out for hosts that have no GPU too.
    host.skip("gpuPowerModel", "gpuDistribution", "gpuDistributionPolicy");
    checkSharing(host.get("cpuDistribution", "cpuDistributionPolicy"));
    Spec cpu = host.get("cpu");
    Spec memory = host.get("memory");
    cpu.skip("vendor", "modelName", "architecture", "arch");
    memory.skip("vendor", "modelName", "architecture", "arch", "speed", "memorySpeed");
    int cores = (int) cpu.get("coreCount").setting().wholeNumber(1, MAX_CORES);
    return new HostType(
        host.get("name").text("Host"),
        cluster,
        hosts,
        host.get("count").count(1),
        cores * cpu.get("count").count(1, MAX_CORES),
        speed(cpu.get("coreSpeed")),
        (long) Math.ceil(BaseUnit.MIB.positive(memory.get("size", "memorySize"))),
        PowerModelReader.read(host.get("cpuPowerModel", "powerModel")),
        carbon);
  }

  private static double speed(Spec given) {
    double megahertz = BaseUnit.MHZ.positive(given);
    if (Character.isDigit(given.setting().text().charAt(given.setting().text().length() - 1))
        && (megahertz < SLOWEST_MHZ || megahertz > FASTEST_MHZ)) {
      given.doubt("a bare number is in MHz; if another unit was meant, write it, as in 2.1 GHz");
    }
    return megahertz;
  }

  private static void checkSharing(Spec distribution) {
    Spec type = distribution.isMapping() ? distribution.get("type") : distribution;
    if (type.isPresent() && !type.mentions("maxMinFairness")) {
      throw type.notModelled("'" + type.text("") + "' sharing of a CPU", "use maxMinFairness");
    }
  }

  private static void checkSupply(Spec limit, List<HostType> cluster) {
    double peak = cluster.stream().mapToDouble(type -> type.count() * type.power().watts(1)).sum();
    if (limit.isPresent() && BaseUnit.WATT.positive(limit) < peak) {
      throw limit.notModelled(
          "power capping",
          String.format(
              Locale.ROOT, "remove it, or allow the %.0f W that the hosts can draw", peak));
    }
  }
}

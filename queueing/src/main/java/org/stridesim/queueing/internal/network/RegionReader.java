package org.stridesim.queueing.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stridesim.lp.scenario.Setting;

/** Reads a network's finite capacity regions. */
record RegionReader(Names nodeNames, Names classNames, List<NetworkNode> nodes, int classes) {
  private enum Rule {
    WAIT,
    DROP
  }

  List<Region> read(Setting all) {
    List<Region> regions = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (String name : all.keys()) {
      Region region = region(name, all.get(name));
      if (nodeNames.numbers().containsKey(name)) {
        throw all.get(name).error("a node has the same name; rename one of them");
      } else if (region.nodes().isEmpty()) {
        throw all.get(name).error("the region has no nodes; name some, or remove it");
      }
      for (int member : region.nodes()) {
        NetworkNode node = nodes.get(member);
        if (!node.type().serves()
            && node.type() != NetworkNode.Type.ROUTER
            && node.type() != NetworkNode.Type.PLACE) {
          throw all.get(name)
              .error(
                  "'"
                      + node.name()
                      + "' cannot be in a region; only queues, delays, routers and places can");
        } else if (!taken.add(member)) {
          throw all.get(name)
              .error("'" + node.name() + "' is in another region too; keep it in one");
        }
      }
      regions.add(region);
    }
    return List.copyOf(regions);
  }

  private Region region(String name, Setting setting) {
    List<Region.Limit> limits = new ArrayList<>();
    limits.add(limit(setting, IntStream.range(0, classes).boxed().toList()));
    Region.Member shared = member(setting, new Region.Member(1, 1, false));
    List<Region.Member> members = new ArrayList<>(Collections.nCopies(classes, shared));
    for (String className : setting.get("classes").keys()) {
      Setting own = setting.get("classes").get(className);
      int jobClass = classNames.find(className, own);
      members.set(jobClass, member(own, shared));
      limits.add(limit(own, List.of(jobClass)));
    }
    Set<Integer> grouped = new HashSet<>();
    for (String groupName : setting.get("groups").keys()) {
      Setting group = setting.get("groups").get(groupName);
      // As in JMT, a class obeys only the first group that names it.
      List<Integer> named = new ArrayList<>(classNames.findAll(group.get("classes")));
      named.removeAll(grouped);
      grouped.addAll(named);
      limits.add(limit(group, List.copyOf(named)));
    }
    limits.removeIf(
        limit -> limit.jobs() == Network.UNLIMITED && limit.memory() == Network.UNLIMITED);
    return new Region(
        name, nodeNames.findAll(setting.get("nodes")), List.copyOf(members), List.copyOf(limits));
  }

  private static Region.Limit limit(Setting setting, List<Integer> covered) {
    return new Region.Limit(
        covered,
        NetworkReader.limit(setting.get("jobs"), 0),
        NetworkReader.limit(setting.get("memory"), 0));
  }

  private static Region.Member member(Setting setting, Region.Member base) {
    Setting weight = setting.get("weight");
    Setting size = setting.get("size");
    Setting rule = setting.get("when_full");
    return new Region.Member(
        weight.isPresent() ? weight.count(0) : base.weight(),
        size.isPresent() ? size.count(0) : base.size(),
        rule.isPresent() ? rule.choice(Rule.class) == Rule.DROP : base.drops());
  }
}

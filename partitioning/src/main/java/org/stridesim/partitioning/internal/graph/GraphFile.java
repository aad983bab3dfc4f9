package org.stridesim.partitioning.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.TextFile;

/**
 * A METIS graph file. Its header gives the numbers of vertices and edges and a format code. Then
 * each vertex has a line, which lists its neighbours, numbered from 1. {@code %} starts a comment.
 */
public final class GraphFile {
  private static final int MAX_COUNT = 1_000_000_000;

  private final Path file;
  private final TextFile text;
  private final LongArrayList loads = new LongArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final IntArrayList offsets = IntArrayList.of(0);

  /** Each arc as its neighbour above its weight, so that sorting a row keeps them together. */
  private final LongArrayList arcs = new LongArrayList();

  private GraphFile(Path file, TextFile text) {
    this.file = file;
    this.text = text;
  }

  /** Whether a file's name marks it as a graph. */
  public static boolean isNamedSo(String name) {
    return name.matches("(?is).*\\.(m?graph|metis)(\\.gz|\\.txt)?");
  }

  /** Reads and checks a file. */
  public static Graph read(Path file) {
    try (TextFile text = TextFile.open(file)) {
      return new GraphFile(file, text).read();
    }
  }

  /** Writes a graph with its loads and weights. */
  public static void write(Graph graph, Writer out) throws IOException {
    out.write(graph.size() + " " + graph.edges() + " 011\n");
    StringBuilder line = new StringBuilder();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      line.setLength(0);
      line.append(graph.load(vertex));
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        line.append(' ').append(graph.neighbour(arc) + 1).append(' ').append(graph.weight(arc));
      }
      out.append(line.append('\n'));
    }
  }

  private record Header(int vertices, int edges, boolean sizes, boolean loads, boolean weights) {}

  private Graph read() {
    Header header = readHeader();
    for (StringTokenizer words = nextLine(); words != null; words = nextLine()) {
      if (loads.size() < header.vertices()) {
        readVertex(words, header);
      } else if (words.hasMoreTokens()) {
        throw text.error(
            "the header gives " + header.vertices() + " vertices, but here is another; mend it");
      }
    }
    if (loads.size() < header.vertices()) {
      throw text.error(
          "the file ends after "
              + loads.size()
              + " of its "
              + header.vertices()
              + " vertices; give each a line, an empty one if it has no neighbour");
    }
    checkSymmetry();
    if (arcs.size() != 2L * header.edges()) {
      throw new BadInputException(
          file
              + ": the header gives "
              + header.edges()
              + " edges, but there are "
              + arcs.size() / 2
              + "; count each edge once");
    }
    Graph graph =
        new Graph(
            loads.toLongArray(),
            offsets.toIntArray(),
            arcs.longStream().mapToInt(GraphFile::neighbourOf).toArray(),
            arcs.longStream().mapToInt(arc -> (int) arc).toArray());
    if (graph.totalWeight() > Graph.MAX_WEIGHT) {
      throw new BadInputException(
          file
              + ": the edge weights add up to more than "
              + Graph.MAX_WEIGHT
              + "; scale them down");
    }
    if (graph.totalLoad() == 0) {
      throw new BadInputException(
          file + ": every vertex weighs 0, so there is nothing to balance; give them weights");
    }
    return graph;
  }

  private Header readHeader() {
    StringTokenizer words = nextLine();
    while (words != null && !words.hasMoreTokens()) {
      words = nextLine();
    }
    if (words == null) {
      throw new BadInputException(file + ": is empty; start it with a line 'VERTICES EDGES'");
    }
    int vertices = number(words, "the number of vertices", 1, MAX_COUNT);
    int edges = number(words, "the number of edges", 0, MAX_COUNT);
    String code = words.hasMoreTokens() ? words.nextToken() : "0";
    if (!code.matches("[01]{1,3}")) {
      throw text.error("the format code must be up to three digits 0 or 1, such as 011");
    }
    if (words.hasMoreTokens() && number(words, "the weights per vertex", 0, MAX_COUNT) > 1) {
      throw text.error("Stride balances one weight for each vertex; keep only the load");
    }
    if (words.hasMoreTokens()) {
      throw text.error("a header has at most four numbers; start with a line 'VERTICES EDGES'");
    }
    int flags = Integer.parseInt(code, 2);
    return new Header(vertices, edges, (flags & 4) != 0, (flags & 2) != 0, (flags & 1) != 0);
  }

  private void readVertex(StringTokenizer words, Header header) {
    if (header.sizes()) {
      // A size counts only towards the communication volume, which is not what is minimised.
      number(words, "the vertex's size", 0, Integer.MAX_VALUE);
    }
    loads.add(header.loads() ? number(words, "the vertex's weight", 0, Integer.MAX_VALUE) : 1);
    lines.add(text.lineNumber());
    int start = arcs.size();
    while (words.hasMoreTokens()) {
      int neighbour = number(words, "a neighbour", 1, header.vertices());
      if (neighbour == loads.size()) {
        throw text.error("vertex " + neighbour + " lists itself; remove that edge");
      }
      int weight = header.weights() ? number(words, "an edge's weight", 1, Integer.MAX_VALUE) : 1;
      arcs.add(arc(neighbour - 1, weight));
    }
    Arrays.sort(arcs.elements(), start, arcs.size());
    for (int i = start + 1; i < arcs.size(); i++) {
      int neighbour = neighbourOf(arcs.getLong(i));
      if (neighbour == neighbourOf(arcs.getLong(i - 1))) {
        throw text.error("neighbour " + (neighbour + 1) + " is listed twice; list it once");
      }
    }
    offsets.add(arcs.size());
  }

  private void checkSymmetry() {
    for (int vertex = 0; vertex < loads.size(); vertex++) {
      for (int i = offsets.getInt(vertex); i < offsets.getInt(vertex + 1); i++) {
        int other = neighbourOf(arcs.getLong(i));
        long back = arc(vertex, (int) arcs.getLong(i));
        int from = offsets.getInt(other);
        if (Arrays.binarySearch(arcs.elements(), from, offsets.getInt(other + 1), back) < 0) {
          throw new BadInputException(
              file
                  + ":"
                  + lines.getLong(vertex)
                  + ": the edge from "
                  + (vertex + 1)
                  + " to "
                  + (other + 1)
                  + " has no match on line "
                  + lines.getLong(other)
                  + "; list each edge at both ends, with one weight");
        }
      }
    }
  }

  private static long arc(int neighbour, int weight) {
    return (long) neighbour << Integer.SIZE | weight;
  }

  private static int neighbourOf(long arc) {
    return (int) (arc >>> Integer.SIZE);
  }

  private @Nullable StringTokenizer nextLine() {
    String line = text.readLine();
    while (line != null && line.stripLeading().startsWith("%")) {
      line = text.readLine();
    }
    return line == null ? null : new StringTokenizer(line, " \t\f\u00a0");
  }

  private int number(StringTokenizer words, String what, int min, int max) {
    if (!words.hasMoreTokens()) {
      throw text.error("the line ends before " + what + "; check it against the header");
    }
    return WholeNumber.parse(words.nextToken(), what, min, max, text);
  }
}

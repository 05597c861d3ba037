package lowdensity.bench;

import crosby.binary.Osmformat.Way;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lowdensity.testing.Pbf;

/** Writes synthetic {@link Streets} in each network format, into a folder of their own. */
record StreetFiles(Streets streets, Path folder) {
  /** In a PBF file each node of a road is followed by this many of a building. */
  private static final int CORNERS = 3;

  private static final int PER_BLOCK = 8_000;

  private interface EdgeText {
    String of(int number, int from, int to);
  }

  /** The folder with a network of this size in this format. It is written only once. */
  static Path of(String format, int edges) throws IOException {
    Path folder = HeapTrials.input("streets-" + edges + "-" + format);
    if (!Files.exists(folder)) {
      Path draft = Files.createDirectories(HeapTrials.input(folder.getFileName() + "-draft"));
      StreetFiles files = new StreetFiles(Streets.of(edges), draft);
      switch (format) {
        case "tables" -> files.tables();
        case "pbf" -> files.pbf();
        case "osm" -> files.osm();
        case "graphml" -> files.graphMl();
        case "tntp" -> files.tntp();
        default -> throw new IllegalArgumentException(format);
      }
      Files.move(draft, folder);
    }
    return folder;
  }

  private void tables() throws IOException {
    try (Writer vertices = text("vertices.csv");
        Writer edges = text("edges.csv")) {
      vertices.write("id,lon,lat\n");
      vertices(vertices, "", ",", ",", "\n");
      edges(edges, (number, from, to) -> number + "," + from + "," + to + "\n");
    }
  }

  private void tntp() throws IOException {
    try (Writer nodes = text("synthetic_node.tntp");
        Writer links = text("synthetic_net.tntp")) {
      nodes.write("node\tlon\tlat\t;\n");
      vertices(nodes, "", "\t", "\t", "\t;\n");
      links.write("<NUMBER OF LINKS> " + streets.edges() + "\n<END OF METADATA>\n");
      edges(
          links,
          (number, from, to) -> "\t" + from + "\t" + to + "\t900\t1\t1\t0.15\t4\t0\t0\t1\t;\n");
    }
  }

  private void graphMl() throws IOException {
    try (Writer out = text("synthetic.graphml")) {
      out.write("<graphml><key id='x' attr.name='lon'/><key id='y' attr.name='lat'/><graph>\n");
      vertices(out, "<node id='", "'><data key='x'>", "</data><data key='y'>", "</data></node>\n");
      edges(out, (number, from, to) -> "<edge source='" + from + "' target='" + to + "'/>\n");
      out.write("</graph></graphml>\n");
    }
  }

  private void osm() throws IOException {
    try (Writer out = text("synthetic.osm")) {
      out.write("<osm version='0.6'>\n");
      vertices(out, "<node id='", "' lon='", "' lat='", "'/>\n");
      for (int street = 0; street < streets.streets(); street++) {
        out.write("<way id='" + street + "'>");
        for (int vertex : streets.street(street)) {
          out.write("<nd ref='" + vertex + "'/>");
        }
        out.write("<tag k='highway' v='path'/></way>\n");
      }
      out.write("</osm>\n");
    }
  }

  private void pbf() throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(folder.resolve("synthetic.osm.pbf")))) {
      out.write(Pbf.header());
      int nodes = (1 + CORNERS) * streets.vertices();
      for (int first = 0; first < nodes; first += PER_BLOCK) {
        long[] values = new long[3 * Math.min(PER_BLOCK, nodes - first)];
        for (int at = 0; at < values.length; at += 3) {
          int vertex = (first + at / 3) / (1 + CORNERS);
          int corner = (first + at / 3) % (1 + CORNERS);
          values[at] = node(vertex) + corner;
          values[at + 1] =
              corner == 0 ? streets.coordinate(vertex, 0) : values[at - 2] + 300 + vertex % 251;
          values[at + 2] =
              corner == 0 ? streets.coordinate(vertex, 1) : values[at - 1] - 300 + vertex % 241;
        }
        out.write(Pbf.data(Pbf.nodes(values)));
      }
      List<Way> ways = new ArrayList<>();
      for (int street = 0; street < streets.streets(); street++) {
        long[] road = Arrays.stream(streets.street(street)).mapToLong(StreetFiles::node).toArray();
        ways.add(Pbf.way(2L * street, true, road));
        if (road.length > 0) {
          ways.add(
              Pbf.way(2L * street + 1, false, road[1] + 1, road[1] + 2, road[1] + 3, road[1] + 1));
        }
        if (ways.size() >= PER_BLOCK || street == streets.streets() - 1) {
          out.write(Pbf.data(Pbf.ways(ways)));
          ways.clear();
        }
      }
    }
  }

  /** The ids of an extract are sparse. */
  private static long node(int vertex) {
    return 500L * vertex + vertex % 97;
  }

  private Writer text(String name) throws IOException {
    return Files.newBufferedWriter(folder.resolve(name));
  }

  /** Each vertex's id, longitude and latitude, between these four texts. */
  private void vertices(Writer out, String start, String beforeX, String beforeY, String end)
      throws IOException {
    for (int vertex = 0; vertex < streets.vertices(); vertex++) {
      out.write(start + vertex + beforeX + degrees(vertex, 0) + beforeY + degrees(vertex, 1) + end);
    }
  }

  private String degrees(int vertex, int axis) {
    long units = streets.coordinate(vertex, axis);
    return units / 10_000_000 + "." + Long.toString(10_000_000 + units % 10_000_000).substring(1);
  }

  /** Each edge points back along its street, so none continues the one before: the most memory. */
  private void edges(Writer out, EdgeText text) throws IOException {
    int number = 0;
    for (int street = 0; street < streets.streets(); street++) {
      int[] vertices = streets.street(street);
      for (int i = 1; i < vertices.length; i++) {
        out.write(text.of(number++, vertices[i], vertices[i - 1]));
      }
    }
  }
}

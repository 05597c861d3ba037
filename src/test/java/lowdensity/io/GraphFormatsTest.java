package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.testing.Folders;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GraphML and TNTP. */
class GraphFormatsTest {
  static final String GRAPHML =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="d0" for="graph" attr.name="crs"/><key id="d1" for="edge" attr.name="geometry"/>
      <key id="d2" for="node" attr.name="y"><default>50</default></key><key id="d3" attr.name="x"/>
      <graph edgedefault="directed">
      <edge source="7" target="007"/><edge source="007" target="7"/>
      <node id="7"><data key="d3">1</data></node>
      <node id="007"><data key="d2">51</data><data key="d3">2</data>
      <graph><node id="c"><data key="d3"> 4 </data></node></graph></node>
      <edge source="c" target="007"><data key="d1">LINESTRING (4 50, 3 55, 2 51)</data></edge>
      <data key="d0">epsg:4326</data></graph></graphml>
      """;
  static final String NODES = "Node\tX\tY\t;\n1\t4.51\t50.1\t;\n2\t4.52\t50.1\t;\r\n3 4.52 50.2;\n";
  static final String LINKS =
      """
      <NUMBER OF ZONES> 1
      <NUMBER OF LINKS> 3\t
      <END OF METADATA>

      ~\tinit_node\tterm_node\tcapacity\t"length;
      \t1\t2\t3\t1\t;
      \t2\t1\t3\t1\t;
      ~ 1 3
      \t2\t3\t1\t1;
      """;

  @TempDir Path folder;

  @Test
  void anEdgeOfGraphMlFollowsItsGeometryAndMayPrecedeItsNodes() {
    Read read = Read.text(GRAPHML);
    assertThat(read.shape()).isEqualTo("4 50, 3 55, 2 51 | 1 50, 2 51");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(read.drops().count(Drop.MERGED_EDGE)).isEqualTo(1);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aProjectedGraphIsPlaneEvenIfItKeepsLongitudeAndLatitude() {
    String both =
        "<key id='a' for='node' attr.name='lon'/><key id='b' for='node' attr.name='lat'/><graph"
            + " edge";
    Read read =
        Read.text(GRAPHML.replace("<graph edge", both).replace("epsg:4326", "+proj=utm +zone=31"));
    assertThat(read.shape()).endsWith("1 50, 2 51");
    assertThat(read.coordinates()).isEqualTo(Coordinates.PLANE);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void positionsOfOtherNamesAreNamedByOptionsOrArePoints() {
    String renamed =
        GRAPHML.replace("\"x\"", "'e'").replace("\"y\"", "'n'").replace("geometry", "note");
    assertThat(Read.text(renamed).fault()).contains("\"e\"", "--x and --y");
    assertThat(Read.text(Read.with(new Columns("e", "n", null, null)), renamed).shape())
        .isEqualTo("1 50, 2 51 | 4 50, 2 51");
    String points =
        "<graphml><key id='g' attr.name='geometry'/><graph><node id='a'><data key='g'>POINT (0 0)"
            + "</data></node><node id='b'><data key='g'>POINT (900 0)</data></node><edge source='a'"
            + " target='b'/></graph></graphml>";
    assertThat(Read.text(points).shape()).isEqualTo("0 0, 900 0");
  }

  @Test
  void whatGraphMlLeavesOpenIsRefused() {
    assertThat(Read.text(GRAPHML.replace("target=\"7\"", "target='z'")).fault())
        .contains("line 6", "\"z\"");
    assertThat(Read.text(GRAPHML.replace("</graphml>", "<graph/></graphml>")).fault())
        .contains("second graph");
    assertThat(Read.text(GRAPHML.replace("<node id=\"7\"", "<hyperedge/><node id='7'")).fault())
        .contains("hyperedge");
    String metres = GRAPHML.replace("3 55", "3 5500");
    assertThat(Read.text(metres).fault()).contains("--coordinates plane");
    assertThat(Read.text(Read.with(Coordinates.PLANE), metres).shape()).contains("3 5500");
    String swapped = GRAPHML.replace("3 55", "3 120");
    assertThat(Read.text(swapped).fault()).contains("give --swap-axes");
    assertThat(Read.text(Read.with(Rule.SWAP_AXES), swapped).shape()).contains("120 3");
  }

  @Test
  void aTntpFolderIsItsLinksBetweenItsNodes() throws IOException {
    Folders.write(folder, "Town_node.tntp", NODES);
    Folders.write(folder, "Town_net.tntp", LINKS);
    Folders.write(folder, "Town_trips.tntp", "<NUMBER OF ZONES> 1\nOrigin 1\n1 : 0.0;\n");
    Folders.write(folder, "Town_flow.tntp", "From To Volume Cost\n1 2 3.5 4.5\n");
    Read read = Read.files(folder);
    assertThat(read.shape()).isEqualTo("4.51 50.1, 4.52 50.1, 4.52 50.2");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(read.warnings()).isEmpty();
    Folders.write(folder, "Town_node.tntp", "1 0 0\n2 1.5 0\n3 1.5 2.5\n");
    assertThat(Read.files(folder).coordinates()).isEqualTo(Coordinates.PLANE);
    Folders.write(folder, "Town_node.tntp", "~ node lat lon\n1 0 0\n2 1 0\n3 1 2\n");
    assertThat(Read.files(folder).shape()).isEqualTo("0 0, 0 1, 2 1");
  }

  @Test
  void halfOfATntpNetworkIsRefusedAndTheAdviceWorks() throws IOException {
    Path nodes = Folders.write(folder, "a.tntp", NODES);
    Path links = Folders.write(folder, "b.txt", LINKS);
    assertThat(Read.files(nodes, links).faults())
        .hasSize(2)
        .allMatch(fault -> fault.contains("--format tntp NODES LINKS"));
    assertThat(Read.of(new Loader(Read.with(Format.TNTP)), nodes, links).shape())
        .endsWith("4.52 50.2");
    Folders.write(folder, "b.txt", LINKS.substring(0, LINKS.indexOf("~ 1 3")));
    assertThat(Read.of(new Loader(Read.with(Format.TNTP)), nodes, links).fault())
        .contains("declares 3 links, but has 2");
  }
}

package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.cli.Run;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.ReadOptions.Selection;
import lowdensity.testing.Folders;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs in a vertex file and an edge file. */
class GraphTablesTest {
  private static final String VERTICES = "0 0.5 0.5\n1 1000.5 0.5\n2 1000.5 1000.5\n";
  private static final String EDGES = "0 0 1 1000.0\n1 1 2 1000.0\n";
  private static final String SHAPE = "0.5 0.5, 1000.5 0.5, 1000.5 1000.5";
  private static final int SIDE = 7;

  @TempDir Path folder;

  private Read read(String vertices, String edges, Object... options) throws IOException {
    return Read.of(
        new Loader(Read.with(options)),
        Folders.write(folder, "nodes.csv", vertices),
        Folders.write(folder, "edges.csv", edges));
  }

  @ParameterizedTest
  @CsvSource({
    "r.cnode,r.cedge",
    "cal.cnode.txt,cal.cedge.txt",
    "RoadNodes.dat,RoadLinks.dat",
    "nodelist,edgelist",
    "arc_node.txt,arc_edge.txt",
    "g.v,g.e",
    "junctions.tsv,town-arcs.txt"
  })
  void theTwoFilesArePairedAndNeitherIsMeasuredAlone(String vertices, String edges)
      throws IOException {
    Path first = Folders.write(folder, vertices, VERTICES);
    Path second = Folders.write(folder, edges, EDGES);
    assertThat(Read.files(folder).shape()).isEqualTo(SHAPE);
    assertThat(Read.files(folder).warnings()).isEmpty();
    assertThat(Read.files(first).fault()).contains("half of a road graph");
    assertThat(Read.files(second).fault()).contains("half of a road graph");
  }

  @Test
  void halvesOfAnyNameAreKnownByTheirContent() throws IOException {
    List<int[]> grid = grid();
    Path vertices =
        Folders.write(folder, "a.txt", rows(SIDE * SIDE, i -> i + " " + position(i, " ")));
    Path edges =
        Folders.write(
            folder,
            "b.txt",
            rows(grid.size(), i -> i + " " + grid.get(i)[0] + " " + grid.get(i)[1] + " 1.5"));
    assertThat(Read.files(edges).fault()).contains("--format graph VERTICES EDGES");
    assertThat(
            Read.of(new Loader(Read.with(Format.GRAPH)), vertices, edges)
                .tracks()
                .get(0)
                .pointCount())
        .isEqualTo(SIDE * SIDE);
    assertThat(Read.text("source,target,cost\n1,2,3\n").fault()).contains("--format graph");
    String nodes = "osmid,y,x\n5,1,2\n6,2,2\n";
    assertThat(Read.text(nodes).fault()).contains("half of a road graph", "--format csv");
    assertThat(Read.text(Read.with(Format.CSV), nodes).faults()).isEmpty();
  }

  @Test
  void tracksWithSuchWordsInTheirNamesStayTracks() throws IOException {
    Folders.write(folder, "node_7.txt", "0 0\n1 0\n1 1\n");
    Folders.write(folder, "march.txt", "0 0\n1 0\n1 1\n");
    Folders.write(folder, "nodes.csv", "node,time,x,y\n1,1,0,0\n1,2,1,0\n");
    Folders.write(folder, "gis/nodes.wkt", "LINESTRING (0 0, 1 1)");
    Folders.write(folder, "gis/edges.wkt", "LINESTRING (0 0, 1 1)");
    Read read = Read.files(folder);
    assertThat(read.faults()).isEmpty();
    assertThat(read.tracks()).hasSize(5);
    String trips = "source,start_port,end_port,p,q\nx,a,b,100,200\nx,a,b,300,400\n";
    assertThat(Read.text(trips).faults()).noneMatch(fault -> fault.contains("graph"));
    Columns named = new Columns("p", "q", "none", null);
    assertThat(Read.text(Read.with(named), "from,to,p,q\na,b,100,200\na,b,300,400\n").shape())
        .isEqualTo("100 200, 300 400");
  }

  /** The edges of a lattice whose vertices are numbered row by row. */
  private static List<int[]> grid() {
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i < SIDE * SIDE; i++) {
      if (i % SIDE > 0) {
        edges.add(new int[] {i - 1, i});
      }
      if (i >= SIDE) {
        edges.add(new int[] {i - SIDE, i});
      }
    }
    return edges;
  }

  private static String position(int vertex, String delimiter) {
    return (1000 * (vertex % SIDE)) + ".25" + delimiter + (1000 * (vertex / SIDE)) + ".75";
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void aGraphUnderAnyMixOfConventionsIsReadRightOrDoubted() throws IOException {
    Random random = new Random(8);
    int right = 0;
    for (int round = 0; round < 200; round++) {
      List<int[]> edges = grid();
      if (random.nextBoolean()) {
        Collections.shuffle(edges, random);
      }
      List<int[]> kept = edges.subList(0, 25 + random.nextInt(50));
      String expected =
          read(
                  rows(SIDE * SIDE, i -> i + "," + position(i, ",")),
                  "from,to\n" + rows(kept.size(), i -> kept.get(i)[0] + "," + kept.get(i)[1]))
              .shape();
      String prefix = pick(random, "", "", "n", "100");
      String[] vertexLayout =
          pick(
                  random,
                  "I X Y|",
                  "I X Y|NodeID X Y",
                  "X Y I|",
                  "C I Y X|fid node_id y x",
                  "I X Y W|",
                  "I X Y|a b c")
              .split("\\|", -1);
      String[] edgeLayout =
          pick(
                  random,
                  "F T|",
                  "C F T|",
                  "F T W|",
                  "C F T W|",
                  "F T W W|",
                  "W F T|",
                  "C F T W|EdgeID StartNodeID EndNodeID Length",
                  "T W F|b_node lanes a_node",
                  "C F T W|nr von nach laenge",
                  "W T F|source v u",
                  "C W F T|")
              .split("\\|", -1);
      String vertexText =
          rows(
              SIDE * SIDE,
              i ->
                  vertexLayout[0]
                      .replace("X Y", position(i, " "))
                      .replace("Y X", position(i, " ").replaceFirst("(.*) (.*)", "$2 $1"))
                      .replace("C", "" + (i + 1))
                      .replace("W", "3.5")
                      .replace("I", prefix + i));
      String edgeText =
          rows(
              kept.size(),
              i ->
                  edgeLayout[0]
                      .replace("C", "" + i)
                      .replace("W", "" + (1 + random.nextInt(40)))
                      .replace("F", prefix + kept.get(i)[0])
                      .replace("T", prefix + kept.get(i)[1]));
      Read read =
          read(
              dressed(vertexLayout[1], vertexText, random),
              dressed(edgeLayout[1], edgeText, random));
      if (read.faults().isEmpty() && read.warnings().isEmpty()) {
        assertThat(read.shape())
            .as(Files.readString(folder.resolve("edges.csv")))
            .isEqualTo(expected);
        right++;
      }
    }
    assertThat(right).isGreaterThan(160);
  }

  private static String dressed(String header, String rows, Random random) {
    String top = header.isEmpty() && random.nextInt(4) == 0 ? rows.lines().count() + "\n" : "";
    return pick(random, "", "# from here to there\n", "% 2 files\n\n")
        + (top + (header.isEmpty() ? "" : header + "\n") + rows)
            .replace(" ", pick(random, " ", ",", ";", "\t"));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  void theDoubtAboutAnEdgesColumnsIsSettledByItsOption() throws IOException {
    assertThat(read(VERTICES, "0 1 2\n1 2 0\n").warnings())
        .singleElement()
        .asString()
        .contains("--ends 2,3, or --ends 1,2");
    Run run = Run.of("density", "--strict", "--ends", "1,2", "--output-format", "csv", folder).ok();
    assertThat(run.err()).contains("columns 1 and 2").doesNotContain("warning");
    assertThat(read(VERTICES, "p,q,r\n0,x,1\n1,x,2\n").fault()).contains("--ends");
    assertThat(
            Run.of("density", "--ends", "p,r", "--output-format", "csv", folder)
                .ok()
                .columns("segments"))
        .containsExactly("2");
  }

  @Test
  void theDoubtAboutAVertexsColumnsIsSettledByItsOptions() throws IOException {
    String kinds = VERTICES.replaceAll("(?m)^(\\d) ", "$1 9 ");
    assertThat(read(kinds, EDGES).warnings()).singleElement().asString().contains("--x and --y");
    Read settled = read(kinds, EDGES, new Columns("3", "4", null, null));
    assertThat(settled.shape()).isEqualTo(SHAPE);
    assertThat(settled.warnings()).isEmpty();
  }

  @Test
  void anEdgeFollowsItsGeometryAndOsmNodesAreInDegrees() throws IOException {
    String edges =
        """
        u,v,key,geometry
        5,6,0,
        6,7,0,"LINESTRING (11 60, 11.5 61, 12 60)"
        7,6,0,"LINESTRING (12 60, 11.5 61, 11 60)"
        """;
    Read read = read("osmid,y,x\n5,60,10\n6,60,11\n7,60,12\n", edges);
    assertThat(read.shape()).isEqualTo("10 60, 11 60, 11.5 61, 12 60");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(read.warnings()).isEmpty();
    String swapped = "id,x,y\n5,60,10\n6,60,11\n7,60,12\n";
    assertThat(read(swapped, edges).fault()).contains("lie elsewhere", "--x and --y");
    assertThat(read(swapped, edges, new Columns("y", "x", null, null)).shape())
        .isEqualTo(read.shape());
  }

  @Test
  void projectedGeometriesGoWithXAndYAndPointsMayBeGeometries() throws IOException {
    Read read =
        read(
            "osmid,y,x,lon,lat\n5,0,1000,4,50\n6,0,2000,5,50\n",
            "u;v;shape\n5;6;LINESTRING (1000 0, 1500 9, 2000 0)\n6;5;\n");
    assertThat(read.shape()).isEqualTo("1000 0, 1500 9, 2000 0, 1000 0");
    assertThat(read.coordinates()).isEqualTo(Coordinates.PLANE);
    read = read("name,geom\na,SRID=4326;POINT(4 50)\nb,SRID=4326;POINT(5 50)\n", "a b\n");
    assertThat(read.shape()).isEqualTo("4 50, 5 50");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
  }

  @Test
  void ofTwoGeometriesTheOptionChoosesOne() throws IOException {
    String edges = "u;v;rough;fine\n0;1;LINESTRING (0 0, 9 0);LINESTRING (0 0, 4 1, 9 0)\n";
    Selection fine = new Selection(null, List.of(), List.of(), "fine", List.of());
    assertThat(read(VERTICES, edges, fine).shape()).isEqualTo("0 0, 4 1, 9 0");
    assertThat(read(VERTICES, EDGES, fine).fault()).contains("--geometry fine names no column");
  }

  @Test
  void faultsNameTheirFile() throws IOException {
    assertThat(read(VERTICES + "1 7 7\n", EDGES).fault())
        .contains("nodes.csv", "\"1\" is listed again");
    assertThat(read(VERTICES + "3 7.x 7\n", EDGES).fault()).contains("nodes.csv, line 4, column 2");
    assertThat(read(VERTICES, "3\n" + EDGES).fault()).contains("edges.csv", "cut short");
    assertThat(read(VERTICES, EDGES + "2 2 0").fault()).contains("edges.csv, line 3", "cut short");
    assertThat(read(VERTICES, "from to\n0 01\n").fault()).contains("\"01\" is no usable vertex");
  }
}

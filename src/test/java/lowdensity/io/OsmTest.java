package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lowdensity.cli.Run;
import lowdensity.io.reading.ReadOptions.Selection;
import lowdensity.testing.Folders;
import lowdensity.testing.Programs;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsmTest {
  private static final String NODES =
      """
      <node id="1" lon="1" lat="50"/><node id="2" lon="2" lat="50"><tag k="highway" v="stop"/></node>
      <node id="3" lon="3" lat="51"/><node id="-4" lon="-0.0" lat="52"/>
      """;
  private static final String ROAD = way("id='7'", "highway", "path", 1, 2, 3);
  static final String XML = osm(NODES + ROAD + way("id='8'", "railway", "tram", 3, -4));

  @TempDir Path folder;

  private static String osm(String content) {
    return "<?xml version='1.0'?>\n<osm version='0.6'>\n" + content + "</osm>\n";
  }

  private static String way(String attributes, String key, String value, long... nodes) {
    StringBuilder text = new StringBuilder("<way " + attributes + ">");
    for (long node : nodes) {
      text.append("<nd ref='").append(node).append("'/>");
    }
    return text + "<tag k='" + key + "' v='" + value + "'/></way>\n";
  }

  private static Read tagged(String... tags) {
    return Read.text(
        Read.with(new Selection(null, List.of(tags), List.of(), null, List.of())), XML);
  }

  @Test
  void roadsAreTakenUnlessOtherTagsAreAskedFor() {
    assertThat(tagged().shape()).isEqualTo("1 50, 2 50, 3 51");
    assertThat(tagged().coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(tagged().warnings()).isEmpty();
    assertThat(tagged("railway=rail,tram").shape()).isEqualTo("3 51, 0 52");
    assertThat(tagged("railway=*", "highway=path").shape()).isEqualTo("1 50, 2 50, 3 51, 0 52");
    assertThat(tagged("highway=tram").warnings()).singleElement().asString().contains("--tag");
    assertThat(tagged("highway!=path").fault()).contains("KEY=VALUE");
  }

  @Test
  void nodesMayComeLastAndAWayBreaksWhereOneIsMissing() {
    Read read =
        Read.text(osm(way("id='1'", "highway", "path", 1, 2, 9, 3, -4, -4, 3) + NODES + NODES));
    assertThat(read.shape()).isEqualTo("1 50, 2 50 | 3 51, 0 52");
    assertThat(read.drops().byKey())
        .isEqualTo(Map.of("missing_node", 1L, "merged_edge", 1L, "repeated_position", 1L));
  }

  @Test
  void whatAnEditorHasDeletedIsNotRead() {
    Read read =
        Read.text(
            osm(
                NODES.replace("id=\"3\"", "id='3' action='delete'")
                    + ROAD
                    + way("id='8' action='delete'", "highway", "path", 1, -4)
                    + way("id='9' visible='false'", "highway", "path", 2, -4)));
    assertThat(read.shape()).isEqualTo("1 50, 2 50");
    assertThat(read.drops().count(Drop.MISSING_NODE)).isEqualTo(1);
  }

  @Test
  void overpassAnswersAreReadIfTheyAreWhole() {
    assertThat(Read.text(osm(ROAD)).fault()).contains("not their nodes", "out geom");
    String geom =
        "<way id='7'><nd ref='1' lon='1' lat='50'/><nd lon='2' lat='50'/><nd/><nd ref='5' lon='3'"
            + " lat='1'/><tag k='highway' v='path'/></way>";
    assertThat(Read.text(osm(geom)).shape()).isEqualTo("1 50, 2 50");
    assertThat(Read.text(osm(ROAD + NODES + "<way id='7'><nd ref='1'/></way>" + ROAD)).shape())
        .isEqualTo("1 50, 2 50, 3 51");
    assertThat(Read.text(osm(NODES + ROAD + "<remark>runtime error: timed out</remark>")).fault())
        .contains("did not finish");
  }

  @Test
  void severalVersionsAndChangesAreRefused() {
    for (String later :
        List.of(
            way("id='7'", "highway", "path", 1, 3),
            way("id='7'", "disused:highway", "path", 1, 2, 3),
            "<way id='8'/><way id='7' visible='false'/>",
            "<node id='2' lon='2.5' lat='50'/>",
            "<node id='2' visible='false'/>")) {
      assertThat(Read.text(osm(NODES + ROAD + later)).fault()).contains("osmium time-filter");
    }
    assertThat(Read.text("<osmChange><create>" + NODES + ROAD + "</create></osmChange>").fault())
        .contains("osmium apply-changes");
    assertThat(Read.text(osm("<action type='create'>" + ROAD + "</action>")).fault())
        .contains("lists changes");
  }

  @Test
  void aBadValueIsNamed() {
    assertThat(Read.text(XML.replace("lat=\"51\"", "lat='5l'")).fault()).contains("line 4", "5l");
    assertThat(Read.text(XML.replace("lat=\"51\"", "lat='91'")).fault()).contains("node 3", "91");
    assertThat(Read.text(XML.replace("ref='2'", "ref='b'")).fault()).contains("line 5", "\"b\"");
  }

  @Test
  void theAdviceForHistoryAndChangesWorks() throws Exception {
    String old = "version='1' timestamp='2020-01-01T00:00:00Z' id='7'";
    String recent = "version='2' timestamp='2021-01-01T00:00:00Z' id='7'";
    String nodes =
        NODES
            .replace("-4", "4")
            .replace("<node ", "<node version='1' timestamp='2020-01-01T00:00:00Z' ");
    String before = nodes + way(old, "highway", "path", 1, 2);
    String change = way(recent, "highway", "path", 1, 3);
    Folders.write(folder, "all.osh", osm(before + change));
    osmium("cat", "all.osh", "-o", "all.osh.pbf");
    osmium("cat", "all.osh", "-o", "unmarked.osm.pbf");
    for (String history : List.of("all.osh", "all.osh.pbf", "unmarked.osm.pbf")) {
      assertThat(follow(history)).isEqualTo("1 50, 3 51");
    }
    Folders.write(folder, "extract.osm", osm(before));
    Folders.write(
        folder, "day.osc", "<osmChange version='0.6'><modify>" + change + "</modify></osmChange>");
    assertThat(follow("day.osc")).isEqualTo("1 50, 3 51");
  }

  private String follow(String file) throws Exception {
    String advice = Programs.advisedBy(Read.files(folder.resolve(file)).fault());
    Files.deleteIfExists(folder.resolve("latest.osm.pbf"));
    Programs.run(folder, advice.replace("EXTRACT", "extract.osm"));
    return Read.files(folder.resolve("latest.osm.pbf")).shape();
  }

  @Test
  void everyFormThatOsmiumWritesHoldsTheSameSegments() throws Exception {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder();
    Map<Long, List<Double>> positions = new HashMap<>();
    for (long id = 1; id <= 9000; id += random.nextInt(50) == 0 ? 2 : 1) {
      BigDecimal x = BigDecimal.valueOf(random.nextInt(2_000_000) - 1_000_000, 7);
      BigDecimal y = BigDecimal.valueOf(random.nextInt(2_000_000) - 340_000_000, 7);
      positions.put(id << 21, List.of(x.doubleValue(), y.doubleValue()));
      text.append(
          "<node id='" + (id << 21) + "' lon='" + x.toPlainString() + "' lat='" + y + "'/>\n");
    }
    Set<Set<List<Double>>> expected = new HashSet<>();
    for (int id = 1; id < 300; id++) {
      long[] nodes = random.longs(2 + random.nextInt(8), 1, 9000).map(node -> node << 21).toArray();
      text.append(way("id='" + id + "'", id % 3 == 0 ? "name" : "highway", "highway", nodes));
      for (int i = 1; i < nodes.length && id % 3 != 0; i++) {
        List<Double> from = positions.get(nodes[i - 1]);
        List<Double> to = positions.get(nodes[i]);
        if (from != null && to != null && !from.equals(to)) {
          expected.add(Set.of(from, to));
        }
      }
    }
    assertThat(segments(Folders.write(folder, "map.osm", osm(text.toString()))))
        .isEqualTo(expected);
    for (String form :
        List.of(
            "pbf",
            "pbf,pbf_dense_nodes=false",
            "pbf,pbf_compression=none",
            "pbf,pbf_compression=lz4",
            "osm.gz",
            "osm.bz2")) {
      osmium("cat", "map.osm", "-O", "-f", form, "-o", "copy");
      assertThat(segments(folder.resolve("copy"))).as(form).isEqualTo(expected);
    }
    for (String form : List.of("pbf", "osm")) {
      osmium(
          "add-locations-to-ways",
          "--ignore-missing-nodes",
          "map.osm",
          "-O",
          "-f",
          form,
          "-o",
          "copy");
      assertThat(segments(folder.resolve("copy"))).as("located " + form).isEqualTo(expected);
    }
  }

  private static Set<Set<List<Double>>> segments(Path file) {
    Read read = Read.files(file);
    assertThat(read.faults()).isEmpty();
    Points points = read.tracks().get(0).points();
    List<Set<List<Double>>> segments = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      if (!points.startsLine(i)) {
        segments.add(
            Set.of(List.of(points.x(i - 1), points.y(i - 1)), List.of(points.x(i), points.y(i))));
      }
    }
    assertThat(segments).doesNotHaveDuplicates();
    return new HashSet<>(segments);
  }

  @Test
  void theTagOptionReachesTheReader() throws IOException {
    Run run = Run.withInput(XML, "density", "--tag", "railway", "--output-format", "csv", "-").ok();
    assertThat(run.columns("points", "segments", "lambda")).containsExactly("2,1,1");
  }

  private void osmium(String... arguments) throws IOException, InterruptedException {
    Programs.run(folder, "osmium " + String.join(" ", arguments));
  }
}

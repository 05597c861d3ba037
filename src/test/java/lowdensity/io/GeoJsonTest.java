package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
  private static final String LINE = "'geometry':{'type':'LineString','coordinates':[[0,1],[2,3]]}";

  private static String feature(String members) {
    return ("{'type':'Feature'," + members + "}\n").replace('\'', '"');
  }

  private static String point(int id, String properties, int x) {
    return feature(
        "'id':%d,'properties':{%s},'geometry':{'type':'Point','coordinates':[%d,5]}"
            .formatted(id, properties, x));
  }

  private static ReadOptions id(String name) {
    return Read.with(new Columns(null, null, name, null));
  }

  @Test
  void idTakesThePropertyThatItNamesEvenOverTheFeaturesOwn() {
    String text = feature("'id':'own','properties':{'id':'inner','Route':7}," + LINE);
    assertThat(Read.text(text).shape()).startsWith("own:");
    assertThat(Read.text(id("route"), text).shape()).startsWith("7:");
    assertThat(Read.text(id("id"), text).shape()).startsWith("inner:");
    assertThat(Read.text(id("route+id"), text).shape()).startsWith("7/inner:");
    assertThat(Read.text(id("none"), text).shape()).startsWith("1:");
    assertThat(Read.text(id("id"), feature("'id':'own'," + LINE)).shape()).startsWith("own:");
    assertThat(Read.text(id("line"), text).fault()).contains("--id line", "\"Route\"");
  }

  @Test
  void theFeaturesOwnIdWinsOverAPropertyInAnyCase() {
    String text = feature("'id':'own','properties':{'ID':'inner','name':'n'}," + LINE);
    assertThat(Read.text(text).shape()).startsWith("own:");
  }

  @Test
  void pointFeaturesAreATableOfFixes() {
    String text =
        point(1, "'time':'2020-01-01T10:00:02Z','animal':'a'", 2)
            + point(2, "'animal':'b','note':[1],'time':'2020-01-01T10:00:01Z'", 7)
            + point(3, "'animal':'a','time':'2020-01-01T10:00:00Z'", 1);
    assertThat(Read.text(text).shape()).isEqualTo("a: 1 5, 2 5; b: 7 5");
    assertThat(Read.text(text).coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(Read.text(id("none"), text).shape()).isEqualTo("1 5, 7 5, 2 5");
    assertThat(Read.text(text.replaceAll("\"animal\":\".\"", "\"n\":null")).shape())
        .as("the features' own ids only number them")
        .isEqualTo("1 5, 7 5, 2 5");
    Read withALine = Read.text(text + feature(LINE));
    assertThat(withALine.shape()).isEqualTo("4: 0 1, 2 3");
    assertThat(withALine.drops().count(Drop.NOT_A_LINE)).isEqualTo(3);
  }

  @Test
  void optionsTakeThePositionsOfPointsFromTheirProperties() {
    String text = point(1, "'e':10,'n':20", 0) + point(2, "'e':30,'n':40", 1);
    assertThat(Read.text(Read.with(new Columns("e", "n", "none", null)), text).shape())
        .isEqualTo("10 20, 30 40");
  }

  @Test
  void recordSeparatorsMayPrecedeEachTextButNotHideACutOne() {
    String record = "\u001e" + feature(LINE);
    assertThat(Read.text(record + record).shape()).isEqualTo("1: 0 1, 2 3; 2: 0 1, 2 3");
    assertThat(Read.text(record.substring(0, record.length() - 3) + record).fault())
        .contains("malformed GeoJSON");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::4674'}} # DEGREES",
        "{'properties':{'code':4283},'type':'EPSG'} # DEGREES",
        "{'type':'link','properties':{'href':'http://example.org/epsg/4269/wkt'}} # DEGREES",
        "'EPSG:25832' # PLANE",
        "null # DEGREES"
      })
  void theReferenceSystemComesInSeveralForms(String crs, Coordinates expected) {
    Read read = Read.text(feature(LINE + ",'crs':" + crs));
    assertThat(read.coordinates()).isEqualTo(expected);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void systemsOfBothKindsInOneFileAreRefused() {
    assertThat(
            Read.text(feature(LINE + ",'crs':'EPSG:4326'") + feature(LINE + ",'crs':'EPSG:3857'"))
                .fault())
        .contains("line 2", "reference systems");
  }
}

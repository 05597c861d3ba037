package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import lowdensity.track.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpxTest {
  private static final String NAMESPACE = "'http://www.topografix.com/GPX/1/0'";
  private static final String TRACK =
      """
      <trk><name>A</name><e:name>no</e:name><name xmlns='urn:other'>no</name><trkseg>
      <trkpt e:lat='9' lat='1' lon='0'><time>1970-01-01T00:00:05Z</time><e:time>0</e:time></trkpt>
      <e:trkpt lat='9' lon='9'/>
      <trkpt lat='3' lon='2'><time>soon</time></trkpt>
      </trkseg></trk>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {"xmlns=" + NAMESPACE + " xmlns:e='urn:e'", "xmlns='urn:misspelt'", "version='1'"})
  void elementsOfOtherNamespacesAreIgnoredAndTimesAreKept(String attributes) {
    Read read = Read.text("<gpx " + attributes + ">" + TRACK + "</gpx>");
    assertThat(read.shape()).isEqualTo("A: 0 1, 2 3");
    Points points = read.tracks().get(0).points();
    assertThat(points.time(0)).isEqualTo(5);
    assertThat(points.time(1)).isNaN();
  }

  @Test
  void gpxMayHaveAPrefixOfItsOwn() {
    String track = TRACK.replaceAll("<(/?)(trk|time|name>A)", "<$1g:$2").replace("A</", "A</g:");
    assertThat(Read.text("<g:gpx xmlns:g=" + NAMESPACE + ">" + track + "</g:gpx>").shape())
        .isEqualTo("A: 0 1, 2 3");
  }

  @Test
  void aDocumentTypeIsNeverFetchedAndOtherXmlIsNoTable() {
    assertThat(Read.text("<!DOCTYPE gpx SYSTEM 'absent.dtd'><gpx>" + TRACK + "</gpx>").shape())
        .isEqualTo("A: 0 1, 2 3");
    assertThat(Read.text("<track>\n1 2\n3 4\n</track>").fault()).contains("root \"track\"");
  }
}

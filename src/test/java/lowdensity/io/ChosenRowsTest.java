package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.cli.Run;
import lowdensity.io.reading.ReadOptions;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing rows by a value, and positions in one cell. */
class ChosenRowsTest {
  private static final String FLEET =
      """
      kind,day,id,x,y
      bus,1,a,0,0
      tram,1,a,no,no
      bus,1,a,1,0
      bus,2,b,5,5
      bus,2,b,6,5
      boat,2,c,7,7
      """;

  private static Read where(String text, String... conditions) {
    return Read.text(
        Read.with(new ReadOptions.Selection(null, List.of(), List.of(), null, List.of(conditions))),
        text);
  }

  private static Read cell(String text, Object... more) {
    return Read.text(
        Read.with(
            Stream.concat(
                    Stream.of(
                        new ReadOptions.Selection(null, List.of(), List.of(), "place", List.of())),
                    Stream.of(more))
                .toArray()),
        text);
  }

  @Test
  void valuesOfOneColumnAreAlternativesAndColumnsMustAllFit() {
    Read buses = where(FLEET, "kind=bus");
    assertThat(buses.shape()).isEqualTo("a: 0 0, 1 0; b: 5 5, 6 5");
    assertThat(buses.drops().count(Drop.NOT_CHOSEN)).isEqualTo(2);
    assertThat(where(FLEET, "Kind=bus", "kind=boat", "2=2").shape())
        .isEqualTo("b: 5 5, 6 5; c: 7 7");
    assertThat(where("7,0,0\n8,5,5\n7,1,0\n", "1=7").shape()).isEqualTo("7: 0 0, 1 0");
  }

  @Test
  void aChoiceAppliesToFeaturesToo() {
    String features =
        Stream.of("a", "b")
            .map(
                kind ->
                    "{'type':'Feature','properties':{'kind':'"
                        + kind
                        + "','name':'"
                        + kind
                        + "'},'geometry':{'type':'LineString','coordinates':[[0,0],[1,1]]}}")
            .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
            .replace('\'', '"');
    assertThat(where(features, "kind=b").shape()).isEqualTo("b: 0 0, 1 1");
  }

  @Test
  void aChoiceThatCannotBeMadeIsRefused() {
    assertThat(where(FLEET, "colour=red").faults())
        .singleElement()
        .asString()
        .contains("names no column", "\"kind\"");
    assertThat(where("LINESTRING (0 0, 1 1)", "a=b").faults())
        .singleElement()
        .asString()
        .contains("leave out --where");
    assertThat(where("x,y,kind\n0,0,a\n1,0,a\n2,0", "kind=a").faults())
        .singleElement()
        .asString()
        .contains("cut short");
    assertThat(Run.withInput(FLEET, "density", "--where", "kind=Bus", "-").failure(1))
        .contains("no curve", "not chosen");
    assertThat(Run.withInput(FLEET, "density", "--where", "bus", "-").failure(2))
        .contains("COLUMN=VALUE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s %s", "%s, %s", "%s,%s", "(%s, %s)", "[%s,%s]", "%s;%s"})
  void aPositionMayStandInOneCell(String form) {
    String text =
        "id,place\n"
            + Stream.of(form.formatted("1.5", "-2e3"), "NA", form.formatted("4", "5.25"))
                .map(cell -> "a,\"" + cell + "\"\n")
                .collect(Collectors.joining());
    assertThat(cell(text).shape()).isEqualTo("a: 1.5 -2000, 4 5.25");
    assertThat(cell(text, ReadOptions.Rule.SWAP_AXES).shape()).isEqualTo("a: -2000 1.5, 5.25 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8,6", "1,5 2,5", "1 2 3", "7"})
  void aCellThatMayMeanSomethingElseIsNoPosition(String value) {
    assertThat(cell("id,place\na,1 1\na,\"" + value + "\"\n").faults())
        .singleElement()
        .asString()
        .contains("line 3");
  }

  @Test
  void positionsThatLookLikeDegreesGetTheUsualWarning() {
    String text =
        "place\n"
            + IntStream.range(10, 40)
                .mapToObj(i -> "50.850" + i + " 4.350" + (i * i % 97) + "\n")
                .collect(Collectors.joining());
    assertThat(cell(text).warnings())
        .singleElement()
        .asString()
        .contains("--coordinates degrees --swap-axes");
    assertThat(cell(text, Coordinates.DEGREES).tracks().get(0).coordinates())
        .isEqualTo(Coordinates.DEGREES);
  }
}

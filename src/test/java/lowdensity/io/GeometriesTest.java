package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Geometries.Parsed;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.testing.Databases;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometriesTest {
  /** The numbers 0 to 3 as little-endian doubles. */
  private static final List<String> DIGITS =
      List.of("0000000000000000", "000000000000F03F", "0000000000000040", "0000000000000840");

  private static Parsed parse(String text) {
    Source source = new Source("t", "t", InputStream::nullInputStream);
    return Geometries.parse(text, new Reading(source, ReadOptions.DEFAULT), 1);
  }

  /** Each digit after a space becomes a double. */
  private static String hex(String compact) {
    String[] parts = compact.split(" ", -1);
    StringBuilder hex = new StringBuilder(parts[0]);
    parts[1].chars().forEach(digit -> hex.append(DIGITS.get(digit - '0')));
    return hex.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "LINESTRING(0 1 7 8,2 3 7 8) # PLANE",
        "SRID=4269;LINESTRING(-0 1.0 7 8, 2 3 7 8) # DEGREES",
        "SRID=3857;LINESTRINGM(0 1 7, 2 3 7) # PLANE",
        "SRID=0;MULTILINESTRING ZM ((0 1 7 8, 2 3 7 8)) # PLANE",
        "GEOMETRYCOLLECTION(LINESTRING(0 1 7 8,2 3 7 8)) # PLANE",
        "[[0,1],[2,3]] # DEGREES",
        "[(0.0, 1.0, 9), (2e0, 3, 9)] # DEGREES",
        "010200000002000000 0123 # PLANE",
        "\\x0102000020E610000002000000 0123 # DEGREES",
        "01020000E0AD10000002000000 01332333 # DEGREES",
        "01EA03000002000000 013233 # PLANE",
        "01D207000002000000 013233 # PLANE",
        "01BA0B000002000000 01332333 # PLANE"
      })
  void theSameLineInEverySpelling(String text, Coordinates expected) {
    String value = text.matches(".*0000 \\d+") ? hex(text) : text;
    assertThat(Geometries.looksLike(value)).isTrue();
    Parsed parsed = parse(value);
    assertThat(parsed.geometry().getCoordinates())
        .extracting(point -> (int) point.x + " " + (int) point.y)
        .containsExactly("0 1", "2 3");
    assertThat(parsed.coordinates()).isEqualTo(expected);
  }

  @Test
  void aListIsPlaneIfItDoesNotFitDegreesAndMayBeEmpty() {
    assertThat(parse("[[0,1],[2,300]]").coordinates()).isEqualTo(Coordinates.PLANE);
    assertThat(parse("[]").geometry().isEmpty()).isTrue();
    assertThat(parse("[[0,1]]").geometry().getLength()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"000000000200000123", "Point Reyes", "[1,2]", "['a','b']", "12.5", ""})
  void otherValuesAreNoGeometries(String value) {
    assertThat(Geometries.looksLike(value)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "LINESTRING (0 0, 1 1) LINESTRING (2 2, 3 3) # more text",
        "LINESTRING (0 0 1 1, 2 2) # malformed WKT",
        "[[0,1],[2,3] # malformed list",
        "[[0,1],[2]] # malformed list",
        "[[0,1]],[[2,3]] # malformed list",
        "0102000000FFFFFF7F 0123 # cut short",
        "010200000001000000 0123 # bytes follow",
        "010800000003000000 011021 # CIRCULARSTRING",
        "GEOMETRYCOLLECTION (CompoundCurve ((0 0, 1 1))) # COMPOUNDCURVE"
      })
  void whatWouldLosePointsIsRefused(String text, String why) {
    assertThatThrownBy(() -> parse(text.matches("01\\w+ \\d+") ? hex(text) : text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why);
  }

  @Test
  void binaryCollectionsObeyTheNestingLimit() {
    assertThatThrownBy(() -> parse("010700000001000000".repeat(50_000)))
        .hasMessageContaining("--max-nesting");
  }

  @Test
  void damageGivesAGeometryOrAClearError() {
    String wkt = "GEOMETRYCOLLECTION (POLYGON ((0 0, 1 0, 0 1, 0 0)), MULTIPOINT ((1 2)))";
    byte[] wkb = HexFormat.of().parseHex(Databases.hex(wkt));
    SplittableRandom random = new SplittableRandom(7);
    int refused = 0;
    for (int round = 0; round < FuzzTest.ROUNDS; round++) {
      try {
        parse(
            round % 2 == 0
                ? HexFormat.of().formatHex(FuzzTest.overwrite(wkb, random))
                : new String(FuzzTest.damage("[[0,1],[2.5,3]]".getBytes(UTF_8), random), UTF_8));
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(FuzzTest.ROUNDS / 20, FuzzTest.ROUNDS * 19 / 20);
  }
}

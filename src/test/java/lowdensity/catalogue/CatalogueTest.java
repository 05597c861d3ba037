package lowdensity.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.experiment.ExperimentFile;
import lowdensity.io.Loader;
import lowdensity.io.reading.Format;
import lowdensity.judging.Claim;
import lowdensity.results.Experiment;
import lowdensity.storage.Bundled;
import lowdensity.synthetic.StandIn;
import lowdensity.testing.Databases;
import lowdensity.testing.Folders;
import lowdensity.track.BadInputException;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  private static final Catalogue SHIPPED = Catalogue.of(List.of(Bundled.path("datasets")));

  @TempDir Path folder;

  static List<Dataset> shipped() {
    return SHIPPED.datasets();
  }

  @Test
  void thePublishedFiguresGiveThePapersOwnCounts() {
    List<Published> rows =
        shipped().stream().map(dataset -> dataset.published().orElseThrow()).toList();
    assertThat(rows).hasSize(12);
    assertThat(rows.stream().filter(Claim.SMALL_MEDIAN::holds)).hasSize(11);
    assertThat(
            shipped().stream()
                .filter(dataset -> Claim.SMALL_RATIO.holds(dataset.published().orElseThrow()))
                .map(Dataset::title))
        .containsExactly("Vessel-Y", "Truck", "Bus", "GeoLife", "Pigeon", "Bat");
  }

  @Test
  void networksAreTakenOnlyByName() {
    assertThat(SHIPPED.select(List.of())).hasSize(12);
    assertThat(SHIPPED.select(List.of("networks")))
        .hasSize(9)
        .doesNotContainAnyElementsOf(shipped());
    assertThat(SHIPPED.select(List.of("networks", "piedmont-graphml"))).hasSize(10);
  }

  @Test
  void aStrangerCanGetEveryInputOfTheReferenceRunButTaxiWithoutAHand() {
    for (Dataset dataset : SHIPPED.select(List.of("trajectories", "networks"))) {
      ReferenceInput input = new ReferenceInput(dataset, folder);
      List<String> addresses =
          input.download().stream().flatMap(e -> e.files().stream()).map(KnownFile::url).toList();
      switch (dataset.name()) {
        case "taxi" -> assertThat(addresses).isEmpty();
        case "geolife" ->
            assertThat(addresses)
                .singleElement()
                .asString()
                .startsWith("https://download.microsoft.com/");
        default ->
            assertThat(addresses).isNotEmpty().allMatch(url -> url.matches(".*/[0-9a-f]{40}/.+"));
      }
    }
  }

  /**
   * We have not seen that file. The columns are Movebank's, as the notebooks beside it use them.
   */
  @Test
  void aGeoPackageLaidOutLikeThePinnedGullsGivesACurveForEachBird() throws SQLException {
    String row =
        "SELECT %s AS geom, 'true' AS visible, '2009-05-27 %s:00:00.000' AS timestamp,"
            + " %s AS \"location-long\", 61.0 AS \"location-lat\", 7 AS \"tag-local-identifier\","
            + " '%s' AS \"individual-local-identifier\"";
    Path file =
        Databases.geoPackage(
            folder.resolve("gulls.gpkg"),
            "gulls",
            "POINT",
            4326,
            IntStream.range(10, 16)
                .mapToObj(
                    i ->
                        row.formatted(
                            Databases.blob("POINT (" + i + " 61)"), i, i, "bird" + i / 13))
                .collect(Collectors.joining(" UNION ALL ")));
    Dataset gull = SHIPPED.select(List.of("gull")).get(0);
    Edition pinned = gull.editions().stream().filter(Edition::isUnseen).findFirst().orElseThrow();
    List<Track> tracks = new ArrayList<>();
    new Loader(gull.readKeys().with(pinned.read()).options()).read(List.of(file), tracks::add);
    assertThat(tracks).extracting(Track::id).containsExactly("bird0", "bird1");
  }

  @Test
  void aUsersDescriptorAddsToTheShippedOneAndSaysWhatItReplaces() throws IOException {
    Dataset before = SHIPPED.select(List.of("taxi")).get(0);
    String file = "[[file]]\nname = 'a'\norigin = 'original'\nsha256 = '" + "0".repeat(64) + "'\n";
    Dataset added = taxiWith(file);
    assertThat(added.editions())
        .hasSize(before.editions().size() + 1)
        .containsAll(before.editions());
    assertThat(added.published()).isEqualTo(before.published());
    assertThat(added.read()).isEqualTo(before.read());
    assertThat(added.replacementNotice()).isEmpty();
    Dataset changed = taxiWith("title = 'Cabs'\n[read]\nsplit_stops = 1800\n");
    assertThat(changed.read().splitting().stop()).isEqualTo(1800);
    assertThat(changed.replacementNotice().orElseThrow())
        .contains("your taxi.toml replaces", "the title; [read], which was", "split_stops=300");
    assertThat(changed.standIn()).isPresent();
    assertThat(taxiWith("[read]\nx = 'E'\ny = 'N'\n").standIn()).isEmpty();
  }

  @Test
  void aCopyOfAShippedDescriptorChangesNothing() {
    assertThat(Catalogue.of(List.of(Bundled.path("datasets"), Path.of("datasets"))).all())
        .allMatch(dataset -> dataset.replaced().isEmpty())
        .extracting(Dataset::editions)
        .isEqualTo(SHIPPED.all().stream().map(Dataset::editions).toList());
  }

  @Test
  void aDescriptorChoosesALayerAndTags() throws IOException {
    assertThat(taxiWith("[read]\nlayer = 'edges'\ntag = ['railway']\n").read().selection())
        .satisfies(chosen -> assertThat(chosen.layer()).isEqualTo("edges"))
        .satisfies(chosen -> assertThat(chosen.tags()).containsExactly("railway"));
  }

  private Dataset taxiWith(String toml) throws IOException {
    Folders.write(folder, "taxi.toml", "format_version = 1\n" + toml);
    return Catalogue.of(List.of(Bundled.path("datasets"), folder)).select(List.of("taxi")).get(0);
  }

  @Test
  void eachStandInIsSeededAndComesBackThroughItsNativeReader() throws IOException {
    for (Dataset dataset : shipped()) {
      StandIn full = dataset.standIn().orElseThrow();
      StandIn small =
          new StandIn(
              full.movement(),
              full.layout(),
              3,
              40,
              full.longitude(),
              full.latitude(),
              full.step(),
              full.interval());
      Path home = folder.resolve(dataset.name());
      LocalData local = LocalData.synthetic(dataset, small, 1, home.resolve("a"));
      assertThat(LocalData.synthetic(dataset, small, 1, home.resolve("b")).inputs())
          .isEqualTo(local.inputs());
      assertThat(LocalData.synthetic(dataset, small, 2, home.resolve("c")).inputs())
          .isNotEqualTo(local.inputs());
      List<Track> tracks = new ArrayList<>();
      Loader loader = new Loader(dataset.read());
      loader.read(local.files(), tracks::add);
      String format =
          switch (full.layout()) {
            case TRUCKS, BUSES -> "athens";
            case MOVEBANK -> "csv";
            default -> Format.valueOf(full.layout().name()).toString();
          };
      assertThat(loader.descriptions()).singleElement().asString().startsWith(format);
      assertThat(tracks).hasSizeGreaterThanOrEqualTo(3);
      assertThat(tracks.get(0).points().x(0)).isCloseTo(full.longitude(), within(0.5));
      assertThat(tracks.get(0).points().y(0)).isCloseTo(full.latitude(), within(0.5));
    }
  }

  @Test
  void thePapersOwnSetWinsOverOtherFilesAndTheUsersOverASubstitute() throws IOException {
    StringBuilder descriptor = new StringBuilder("format_version = 1\n");
    for (String origin : List.of("substitute", "part", "original")) {
      descriptor
          .append("[[file]]\nname = 'x'\norigin = '")
          .append(origin)
          .append("'\nsha256 = '")
          .append(Checksums.sha256(origin))
          .append("'\n");
    }
    Dataset dataset = Dataset.read(Folders.write(folder, "a.toml", descriptor.toString()));
    assertThat(LocalData.find(dataset, folder.resolve("a"))).isEmpty();
    for (String origin : List.of("substitute", "part", "unrecognised", "original")) {
      Folders.write(folder, "a/" + origin + ".csv", origin);
      LocalData local = LocalData.find(dataset, folder.resolve("a")).orElseThrow();
      assertThat(local.origin()).hasToString(origin);
      assertThat(local.inputs()).extracting(LocalData.Input::path).containsExactly(origin + ".csv");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "title = 'a' | format_version is missing",
        "format_version = 2;future = 1 | format version 2 is newer",
        "format_version = 1;titel = 'a' | unknown key titel",
        "format_version = 1;title = 5 | title must be text",
        "format_version = 1;[read];format = 'kml' | format must be one of",
        "format_version = 1;title = | line 2",
        "format_version = 1;[read];x = 'a' | both x and y",
        "format_version = 1;[read];ends = ['a'] | two different columns",
        "format_version = 1;[read];drop_zeros = true;keep_zeros = true | drop_zeros and keep_zeros",
        "format_version = 1;[[file]];name = 'a';origin = 'part' | sha256"
      })
  void aFaultyDescriptorIsRefusedClearly(String content, String message) throws IOException {
    Path file = Folders.write(folder, "a.toml", content.replace(';', '\n') + "\n");
    assertThatThrownBy(() -> Dataset.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a.toml")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "compare",
        "projection",
        "jitter",
        "sample",
        "whole",
        "networks",
        "packedness",
        "gap",
        "hard"
      })
  void theShippedExperimentsAllComputeTheExactValue(String name) {
    Experiment experiment = ExperimentFile.find(name).experiment();
    assertThat(experiment.bestMethod()).isEqualTo(Experiment.EXACT);
    assertThat(SHIPPED.select(experiment.datasets())).isNotEmpty();
  }
}

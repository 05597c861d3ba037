package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.ReadOptions.Spelling;
import lowdensity.io.source.Limits;
import lowdensity.storage.Decimals;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drops;
import lowdensity.track.Points;
import lowdensity.track.Splitting;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** What a loader made of some input. */
public record Read(List<Track> tracks, Drops drops, List<String> faults, List<String> warnings) {
  public static Read text(String content) {
    return text(ReadOptions.DEFAULT, content);
  }

  public static Read text(ReadOptions options, String content) {
    return bytes(options, content.getBytes(UTF_8));
  }

  public static Read bytes(ReadOptions options, byte[] content) {
    return of(new Loader(options, new ByteArrayInputStream(content)), Path.of("-"));
  }

  public static Read files(Path... inputs) {
    return of(new Loader(ReadOptions.DEFAULT), inputs);
  }

  public static Read of(Loader loader, Path... inputs) {
    Read read = new Read(new ArrayList<>(), loader.drops(), new ArrayList<>(), new ArrayList<>());
    loader.read(
        List.of(inputs),
        new Loader.Listener() {
          @Override
          public void track(Track track) {
            read.tracks.add(track);
          }

          @Override
          public void fault(BadInputException fault) {
            read.faults.add(fault.getMessage());
          }
        });
    read.warnings.addAll(loader.warnings());
    return read;
  }

  /** The default options, with each of these parts put where its type belongs. */
  public static ReadOptions with(Object... parts) {
    return new ReadOptions(
        pick(parts, Format.class, Format.AUTO),
        pick(parts, Columns.class, Columns.DETECT),
        pick(parts, Coordinates.class, null),
        pick(parts, Spelling.class, ReadOptions.DEFAULT.spelling()),
        Stream.of(parts)
            .filter(Rule.class::isInstance)
            .map(Rule.class::cast)
            .collect(Collectors.toSet()),
        pick(parts, Splitting.class, Splitting.NONE),
        pick(parts, Limits.class, Limits.DEFAULT),
        pick(parts, ReadOptions.Selection.class, ReadOptions.DEFAULT.selection()));
  }

  private static <T> @Nullable T pick(Object[] parts, Class<T> type, @Nullable T otherwise) {
    return Stream.of(parts).filter(type::isInstance).map(type::cast).findFirst().orElse(otherwise);
  }

  /** The tracks as {@code id: x y, x y | x y; id: ...}, after checking that nothing failed. */
  public String shape() {
    assertThat(faults).isEmpty();
    StringJoiner all = new StringJoiner("; ");
    for (Track track : tracks) {
      StringBuilder text = new StringBuilder(track.id().isEmpty() ? "" : track.id() + ": ");
      Points points = track.points();
      for (int i = 0; i < points.size(); i++) {
        text.append(i == 0 ? "" : points.startsLine(i) ? " | " : ", ")
            .append(Decimals.exact(points.x(i)))
            .append(' ')
            .append(Decimals.exact(points.y(i)));
      }
      all.add(text);
    }
    return all.toString();
  }

  public Coordinates coordinates() {
    return tracks.get(0).coordinates();
  }

  /** The one fault, after checking that it left no track. */
  public String fault() {
    assertThat(tracks).isEmpty();
    assertThat(faults).hasSize(1);
    return faults.get(0);
  }
}

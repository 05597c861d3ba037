package lowdensity.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.format.Features.Shape;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.table.Row;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;

/**
 * Reads the features of any GIS format. Each line feature is a curve; a layer of points alone is a
 * table of fixes, whose attributes give the id and the time.
 */
public record FeatureLayer(
    Format format, Features features, ReferenceSystem system, Reading reading) {
  /** The attributes that name a line unless {@code --id} says otherwise, in order of choice. */
  public static final List<String> USUAL_NAMES = List.of("id", "name");

  public void read(boolean onlyPoints) throws IOException {
    if (onlyPoints && reading.options().columns().x() != null) {
      // The user takes the positions from the attributes.
      List<String> names = new ArrayList<>(features.attributes());
      names.addAll(List.of("point x", "point y"));
      Tables.read(format, names, this::nextFix, reading);
    } else if (onlyPoints) {
      Tables.readPoints(
          format, features.attributes(), this::nextFix, system.coordinates(), reading);
    } else {
      readLines();
    }
  }

  private void readLines() throws IOException {
    reading.describe(format.toString());
    List<List<Integer>> choices = namingAttributes();
    RowChoice choice = new RowChoice(features.attributes(), reading);
    for (long count = 1; features.next(); count++) {
      if (!isChosen(choice)) {
        continue;
      }
      Shape shape = features.shape();
      String name = name(choices);
      Geometries.add(
          shape.isPoint() ? new Points() : shape.points(),
          system,
          name.isEmpty() ? String.valueOf(count) : name,
          reading,
          features.line());
    }
  }

  private boolean isChosen(RowChoice choice) throws IOException {
    Map<Integer, String> values = new HashMap<>();
    for (int column : choice.columns()) {
      values.put(column, column < features.attributes().size() ? features.value(column) : "");
    }
    return choice.takes(column -> values.getOrDefault(column, ""), features.line());
  }

  /** The choices for a curve's name, each of one attribute or of several that are joined. */
  private List<List<Integer>> namingAttributes() {
    String asked = reading.options().columns().id();
    if (asked == null) {
      return USUAL_NAMES.stream().flatMap(this::named).map(List::of).toList();
    } else if (asked.equalsIgnoreCase("none")) {
      return List.of();
    }
    List<Integer> joined = new ArrayList<>();
    for (String name : named(asked).findAny().isPresent() ? List.of(asked) : parts(asked)) {
      Optional<Integer> attribute = named(name).findFirst();
      if (attribute.isEmpty()) {
        String found = Layers.quoted(features.attributes());
        throw reading.fault("--id " + asked + " names no attribute or property; found " + found);
      }
      joined.add(attribute.get());
    }
    return List.of(joined);
  }

  public static List<String> parts(String asked) {
    return List.of(asked.split("\\+", -1));
  }

  /** The attribute of exactly this name, and then those that differ in case. */
  private Stream<Integer> named(String name) {
    List<String> names = features.attributes();
    return IntStream.concat(
            IntStream.of(names.indexOf(name)).filter(i -> i >= 0),
            IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(name)))
        .distinct()
        .boxed();
  }

  private String name(List<List<Integer>> choices) throws IOException {
    for (List<Integer> choice : choices) {
      StringJoiner name = new StringJoiner("/");
      for (int attribute : choice) {
        name.add(features.value(attribute));
      }
      if (name.length() >= choice.size()) {
        return name.toString();
      }
    }
    return "";
  }

  private @Nullable Row nextFix() {
    try {
      if (!features.next()) {
        return null;
      }
      Shape shape = features.shape();
      if (shape.hasLines()) {
        throw reading.fault(features.line(), "a line in a layer that is declared to hold points");
      }
      List<String> fields = new ArrayList<>();
      for (int i = 0; i < features.attributes().size(); i++) {
        fields.add(features.value(i));
      }
      fields.add(shape.isPoint() ? Cells.of(shape.points().x(0) * system.scale()) : "");
      fields.add(shape.isPoint() ? Cells.of(shape.points().y(0) * system.scale()) : "");
      return Row.of(fields, features.line());
    } catch (IOException e) {
      throw reading.fault(features.line(), e);
    }
  }
}

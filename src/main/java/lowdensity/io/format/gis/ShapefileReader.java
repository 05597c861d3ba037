package lowdensity.io.format.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.format.FeatureLayer;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Layers;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.io.source.Source;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/**
 * ESRI Shapefiles: the shapes in {@code .shp}, with the files of the same name beside it. The
 * Shapefiles in one folder of an archive are the layers of that archive.
 */
public final class ShapefileReader implements FormatReader {
  private static final Pattern PART =
      Pattern.compile(
          "(?s)(.*?)\\.(shp|shx|dbf|prj|cpg|qpj|qix|qml|qmd|sb[nx]|fb[nx]|ai[nh]|ixs|mxs|lyr|sld|fix"
              + "|cst|(shp\\.([\\w.]+\\.)?)?xml)");

  /** No {@code .prj} or {@code .cpg} is nearly this long. */
  private static final int SMALL_FILE = 1 << 16;

  private record ShapeLayer(Source source) implements Layers.Layer {
    @Override
    public String name() {
      String file = source.name().substring(source.name().lastIndexOf('/') + 1);
      return file.replaceFirst("(?i)\\.shp(\\.\\w+)?$", "");
    }

    /** One that cannot be opened stays in the running, so that its fault is not hidden. */
    @Override
    public boolean mayHoldLines() {
      try (InputStream in = source.open()) {
        return ShapeRecords.mayHoldLines(in.readNBytes(ShapeRecords.HEADER));
      } catch (IOException | BadInputException e) {
        return true;
      }
    }
  }

  @Override
  public boolean reads(Format stated) {
    return stated == Format.SHAPEFILE;
  }

  @Override
  public boolean claimsBytes(Input input) {
    return input.start().startsWith(ShapeRecords.MAGIC);
  }

  @Override
  public Map<Source, List<Source>> bundles(List<Source> sources, ReadOptions options) {
    Map<String, List<Source>> parts = new HashMap<>();
    Map<String, List<Source>> sets = new LinkedHashMap<>();
    for (Source source : sources) {
      stem(source)
          .ifPresent(stem -> parts.computeIfAbsent(stem, k -> new ArrayList<>()).add(source));
      if (isShp(source)) {
        boolean layer = source.name().contains("!/") || options.selection().layer() != null;
        sets.computeIfAbsent(layer ? source.folder() : source.place(), k -> new ArrayList<>())
            .add(source);
      }
    }
    Map<Source, List<Source>> bundles = new HashMap<>();
    for (List<Source> set : sets.values()) {
      List<ShapeLayer> layers = set.stream().map(ShapeLayer::new).toList();
      Source main = Layers.find(layers, options).map(ShapeLayer::source).orElse(set.get(0));
      bundles.put(
          main,
          set.stream()
              .flatMap(shp -> parts.getOrDefault(stem(shp).orElse(""), List.of()).stream())
              .filter(part -> !part.equals(main) && (!isShp(part) || set.contains(part)))
              .toList());
    }
    return bundles;
  }

  private static boolean isShp(Source source) {
    return source.fileName().endsWith(".shp");
  }

  /** What the parts of one Shapefile have in common. */
  private static Optional<String> stem(Source source) {
    Matcher part = PART.matcher(source.fileName());
    return part.matches() ? Optional.of(source.folder() + part.group(1)) : Optional.empty();
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    Source source = input.source();
    if (!claimsBytes(input)) {
      throw reading.fault("this is no Shapefile; if it is something else, leave out --format");
    } else if (source.fileName().endsWith(".shx")) {
      throw reading.fault("this is the index of a Shapefile; name its .shp file");
    }
    List<ShapeLayer> layers =
        Stream.concat(Stream.of(source), input.companions().stream().filter(ShapefileReader::isShp))
            .map(ShapeLayer::new)
            .toList();
    String name = Layers.choose(layers, reading).name();
    reading.drops().add(Drop.DOCUMENT, layers.size() - 1);
    Map<String, Source> parts = parts(input);
    Charset encoding = reading.options().spelling().encoding();
    try (InputStream index = open(parts.get("shx"));
        InputStream table = open(parts.get("dbf"));
        ShapeRecords records =
            new ShapeRecords(
                input.file(),
                index,
                table == null
                    ? null
                    : new DbfTable(table, encoding == null ? codePage(parts.get("cpg")) : encoding),
                reading)) {
      new FeatureLayer(Format.SHAPEFILE, records, system(parts.get("prj"), reading), reading)
          .read(records.areDeclaredPoints());
    }
    if (layers.size() > 1) {
      reading.describe(reading.description() + ", layer " + Reading.quote(name));
    }
  }

  /** By extension. The folder is searched only if the user did not give the whole set. */
  private static Map<String, Source> parts(Input input) throws IOException {
    Map<String, Source> parts = partsAmong(input.companions(), input.source());
    return parts.keySet().containsAll(List.of("shx", "dbf", "prj"))
        ? parts
        : partsAmong(input.source().siblings(), input.source());
  }

  private static Map<String, Source> partsAmong(List<Source> files, Source main) {
    Map<String, Source> parts = new HashMap<>();
    for (Source file : files) {
      if (stem(file).isPresent() && stem(file).equals(stem(main))) {
        parts.put(file.fileName().substring(file.fileName().lastIndexOf('.') + 1), file);
      }
    }
    return parts;
  }

  private static @Nullable InputStream open(@Nullable Source part) throws IOException {
    return part == null ? null : new BufferedInputStream(part.open());
  }

  private static String text(@Nullable Source part) throws IOException {
    try (InputStream in = open(part)) {
      return in == null
          ? ""
          : new String(in.readNBytes(SMALL_FILE), UTF_8).replace("\uFEFF", "").strip();
    }
  }

  private static ReferenceSystem system(@Nullable Source prj, Reading reading) throws IOException {
    String declaration = text(prj);
    return declaration.isEmpty()
        ? ReferenceSystems.undeclared(Coordinates.PLANE, reading)
        : ReferenceSystems.resolve(declaration, reading);
  }

  /** A {@code .cpg} holds a name or a number: UTF-8, 1252, ANSI 1251, 88591. */
  private static @Nullable Charset codePage(@Nullable Source cpg) throws IOException {
    String name =
        text(cpg)
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^(ANSI|OEM) ?", "")
            .replaceFirst("^8859-?", "ISO-8859-")
            .replaceFirst("^(?=\\d)", "cp");
    return name.matches("\\w[\\w-]*") && Charset.isSupported(name) ? Charset.forName(name) : null;
  }
}

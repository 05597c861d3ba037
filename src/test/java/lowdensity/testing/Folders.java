package lowdensity.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.source.SideFiles;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reading and writing files for tests. */
public final class Folders {
  private Folders() {}

  /** Writes a file, making its folders. */
  public static Path write(Path folder, String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  /** Every file under a folder with its bytes, as text that shows well in a failure. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        contents.put(
            SideFiles.relative(folder, file),
            Files.readString(file, java.nio.charset.StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  /** Some columns of a CSV file, read by Commons CSV alone, each row joined by commas. */
  public static List<String> columns(String csv, String... names) throws IOException {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream()
          .map(row -> Stream.of(names).map(row::get).collect(Collectors.joining(",")))
          .toList();
    }
  }
}

package lowdensity.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lowdensity.results.StoredRun;

/** The front page's links to the reports in its subfolders, each with its main finding. */
public record OtherReports(List<Link> present) {
  /** Holds a report's title and main finding, a line each. */
  public static final String FILE = "finding.txt";

  public static final String OURS = " (our stored results)";

  public static final OtherReports NONE = new OtherReports(List.of());

  public record Link(String folder, String title, String finding) {}

  private record Shipped(String name, String command, String question) {}

  private static final List<Shipped> SHIPPED =
      List.of(
          new Shipped("compare", "make compare", "How close and how fast is each approximation?"),
          new Shipped(
              "whole",
              "make whole",
              "Do the paper's Taxi and GeoLife rows look like samples of the whole sets?"),
          new Shipped(
              "gap", "make reproduce EXPERIMENT=gap", "Why are the paper's figures half of ours?"),
          new Shipped("networks", "make networks", "What λ do road networks have?"),
          new Shipped(
              "packedness",
              "make packedness",
              "Which sets are low-density, and which are c-packed?"),
          new Shipped(
              "projection",
              "make sensitivity",
              "Does it matter that the paper takes degrees as plane coordinates?"),
          new Shipped("jitter", "make sensitivity", "How much of a high λ is GPS noise at stops?"));

  /** The reports that are in the subfolders of a result folder. */
  public static OtherReports in(Path folder) throws IOException {
    List<Link> links = new ArrayList<>();
    for (String name : StoredRun.within(folder)) {
      Path inner = folder.resolve(name);
      if (Files.isRegularFile(inner.resolve(FILE))
          && Files.isRegularFile(inner.resolve("index.html"))) {
        String[] lines =
            (new String(Files.readAllBytes(inner.resolve(FILE)), UTF_8) + "\n").split("\n", 2);
        String whose = Files.exists(inner.resolve(StoredRun.OURS)) ? OURS : "";
        links.add(new Link(name, lines[0] + whose, lines[1].strip()));
      }
    }
    return new OtherReports(links);
  }

  /** The content of {@link #FILE}. */
  public static String file(String title, String finding) {
    return title.replace('\n', ' ') + "\n" + finding + "\n";
  }

  /** The paper's own report also says how to get those that are absent. */
  public void addTo(Page page, boolean isThePapers) {
    List<Shipped> absent =
        SHIPPED.stream()
            .filter(
                one ->
                    isThePapers && present.stream().noneMatch(link -> link.folder.equals(one.name)))
            .toList();
    if (present.isEmpty() && absent.isEmpty()) {
      return;
    }
    Page.Section section =
        page.section(
            "The other reports",
            "Each is a run of its own, and may be of other data than this page: its first sentence"
                + " says which."
                + (absent.isEmpty()
                    ? ""
                    : " A report that is not here shows its command. For our stored results on real"
                        + " data, run make tables."));
    present.forEach(link -> section.link(StoredRun.linkTo(link.folder), link.title, link.finding));
    absent.forEach(one -> section.link("", one.command, one.question));
  }
}

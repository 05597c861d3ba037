package lowdensity.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lowdensity.report.chart.Figure;
import lowdensity.report.table.Latex;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.report.table.ReportTable.Group;

/** One HTML page that needs no other file, and the tables and figures that it shows as files. */
public final class Page {
  private static final String TEMPLATE = "/lowdensity/report.html.mustache";

  // The template reads these records by the names of their components and methods.

  record Part(
      String id,
      String title,
      String text,
      List<Table> tables,
      List<Image> images,
      List<Link> links) {}

  record Table(
      String caption,
      String stem,
      List<Group> groups,
      List<Column> columns,
      List<List<Cell>> rows) {
    boolean grouped() {
      return !groups.isEmpty();
    }
  }

  record Cell(String text, boolean numeric) {
    boolean isLong() {
      return text.length() > 32;
    }
  }

  record Image(String alt, String source, boolean wide, String caption) {}

  record Link(String file, String label, String words) {}

  record Model(
      String title, List<String> findings, List<Part> sections, String manifest, String noFonts) {}

  /** A heading with what stands under it. */
  public final class Section {
    private final List<Table> shownTables = new ArrayList<>();
    private final List<Image> images = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    /**
     * Adds to a list of links to other files, each with a few words after it. An empty file makes
     * no link.
     */
    public Section link(String file, String label, String words) {
      links.add(new Link(file, label, words));
      return this;
    }

    /** The same with the file's name as the label. */
    public Section link(String file, String words) {
      return link(file, file, words);
    }

    /** Shows a figure that another page writes, so that this one's bytes do not depend on it. */
    public Section figureOf(String otherFolder, String name, String title) {
      if (canDraw) {
        images.add(new Image(title, otherFolder + "figures/" + name + ".svg", true, ""));
      }
      return this;
    }

    /** Writes a table in the three formats, and shows it if it has a row. */
    public Section table(ReportTable table) {
      tables.add(table);
      file(table.name() + ".csv", table.csv());
      file(table.name() + ".md", table.markdown());
      file(table.name() + ".tex", Latex.table(table));
      return table.rows().isEmpty() ? this : show(table, table.name());
    }

    Section showOnly(ReportTable table) {
      return show(table, "");
    }

    /** With links to its files, if they have this stem. */
    private Section show(ReportTable table, String stem) {
      List<Column> columns = table.columns();
      List<List<Cell>> rows = table.rows().stream().map(row -> cells(row, columns)).toList();
      shownTables.add(new Table(table.caption(), stem, table.groups(), columns, rows));
      return this;
    }

    /** Shows a figure and writes it as SVG, PNG and PDF, if figures can be drawn. */
    public Section figure(String name, Supplier<Figure> make) {
      if (canDraw) {
        Figure figure = make.get();
        image(figure.title(), "image/svg+xml", save(name, figure), figure.width() > 600, "");
      } else {
        saveOnly(name, make);
      }
      return this;
    }

    public void image(String title, String type, byte[] bytes, boolean wide, String caption) {
      String source = "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
      images.add(new Image(title, source, wide, caption));
    }
  }

  private static List<Cell> cells(List<String> row, List<Column> columns) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> new Cell(row.get(i), columns.get(i).numeric()))
        .toList();
  }

  private final String folder;
  private final boolean canDraw;
  private final Map<String, byte[]> files;
  private final Set<String> undrawn;
  private final List<ReportTable> tables = new ArrayList<>();
  private final List<Part> sections = new ArrayList<>();

  /**
   * Everything goes into {@code files}, under a folder that is empty or ends in a slash. The files
   * of figures that cannot be drawn are named in {@code undrawn}.
   */
  public Page(String folder, boolean canDraw, Map<String, byte[]> files, Set<String> undrawn) {
    this.undrawn = undrawn;
    this.folder = folder;
    this.canDraw = canDraw;
    this.files = files;
  }

  public Section section(String title, String text) {
    Section section = new Section();
    String id = "section-" + (sections.size() + 1);
    sections.add(new Part(id, title, text, section.shownTables, section.images, section.links));
    return section;
  }

  public List<ReportTable> tables() {
    return tables;
  }

  public void file(String name, String content) {
    files.put(folder + name, content.getBytes(UTF_8));
  }

  /** Writes a file that needs fonts, if figures can be drawn. */
  public void drawing(String name, Supplier<byte[]> make) {
    if (canDraw) {
      files.put(folder + name, make.get());
    } else {
      undrawn.add(folder + name);
    }
  }

  /** Writes a figure without showing it, if figures can be drawn. */
  void saveOnly(String name, Supplier<Figure> make) {
    if (canDraw) {
      save(name, make.get());
    } else {
      undrawn.addAll(
          List.of(figureFile(name, "svg"), figureFile(name, "png"), figureFile(name, "pdf")));
    }
  }

  /** Returns the figure's SVG. */
  private byte[] save(String name, Figure figure) {
    byte[] svg = figure.svg();
    files.put(figureFile(name, "svg"), svg);
    files.put(figureFile(name, "png"), figure.png());
    files.put(figureFile(name, "pdf"), figure.pdf());
    return svg;
  }

  private String figureFile(String name, String type) {
    return folder + "figures/" + name + "." + type;
  }

  /** Writes {@code index.html}. */
  public void finish(String title, List<String> findings, String manifest) {
    try (Reader template =
        new InputStreamReader(requireNonNull(Page.class.getResourceAsStream(TEMPLATE)), UTF_8)) {
      Model model = new Model(title, findings, sections, manifest, canDraw ? "" : Figure.NO_FONTS);
      file(
          "index.html",
          Mustache.compiler().emptyStringIsFalse(true).compile(template).execute(model));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

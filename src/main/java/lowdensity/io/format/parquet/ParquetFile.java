package lowdensity.io.format.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import lowdensity.io.source.Limits;
import lowdensity.track.BadInputException;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;

/**
 * The footer of a Parquet file, and its columns. Apache Parquet decodes the structures and the
 * values. Its own file reader is not used: that needs Hadoop, holds whole row groups in memory and
 * allocates whatever a length field says.
 */
final class ParquetFile implements Closeable {
  /** The footer's length, and the magic number again. */
  private static final int TAIL = 8;

  /** A step of the library's decoding. */
  interface Decoding<T> {
    T run() throws IOException;
  }

  /** Damage whose message is complete. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  /**
   * A column that holds values.
   *
   * @param name its path, without the levels that only make a list
   * @param repetition how many lists it is in
   * @param definition how many of the levels down to it may be absent
   */
  record Leaf(String name, SchemaElement element, int repetition, int definition) {}

  private final FileChannel channel;
  private final Limits limits;
  private final FileMetaData footer;
  private final List<Leaf> leaves = new ArrayList<>();
  private long unpacked;

  ParquetFile(Path file, Limits limits) throws IOException {
    this.limits = limits;
    channel = FileChannel.open(file);
    try {
      footer = guarded(this::readFooter);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /**
   * The library meets false numbers with any exception, or by asking for an array of that size. The
   * array is refused as a whole, so it is safe to go on.
   */
  static <T> T guarded(Decoding<T> step) throws IOException {
    try {
      return step.run();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      Throwable cause = e instanceof UncheckedIOException wrapped ? wrapped.getCause() : e;
      throw cause instanceof Refusal refusal ? refusal : damaged("it cannot be decoded");
    } catch (OutOfMemoryError e) {
      throw new Refusal(
          "the Parquet file is damaged, or Java is out of memory for it; give Java more with -Xmx"
              + " in JAVA_OPTS");
    } catch (LinkageError e) {
      throw new IOException("its compression cannot be read on this system", e);
    }
  }

  static Refusal damaged(String why) {
    return new Refusal("the Parquet file is cut short or damaged: " + why);
  }

  private FileMetaData readFooter() throws IOException {
    byte[] tail = range(channel.size() - TAIL, TAIL).readNBytes(TAIL);
    String magic = new String(tail, 4, 4, ISO_8859_1);
    if (magic.equals("PARE")) {
      throw new Refusal("the Parquet file is encrypted; save a copy without encryption");
    } else if (!magic.equals("PAR1")) {
      throw damaged("its footer is missing");
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    // No list can have more elements than the footer has bytes, at 8 bytes or less for each.
    FileMetaData read =
        Util.readFileMetaData(
            range(channel.size() - TAIL - length, length),
            (int) Math.min(8L * length + 1, Integer.MAX_VALUE));
    if (read.isSetEncryption_algorithm()) {
      throw new Refusal("the Parquet file is encrypted; save a copy without encryption");
    }
    Iterator<SchemaElement> schema = read.getSchema().iterator();
    addChildren(new Leaf("", schema.next(), 0, 0), schema, 1);
    long rows = 0;
    for (RowGroup group : read.getRow_groups()) {
      rows = Math.addExact(rows, group.getNum_rows());
      if (group.getNum_rows() < 0 || group.getColumnsSize() != leaves.size()) {
        throw damaged("a row group does not fit the schema");
      }
    }
    if (rows != read.getNum_rows() || leaves.isEmpty()) {
      throw damaged("its counts disagree");
    }
    return read;
  }

  /** The schema lists its tree depth first. */
  private void addChildren(Leaf parent, Iterator<SchemaElement> schema, int depth) throws Refusal {
    if (depth > limits.nesting()) {
      throw new Refusal(limits.nestingExceeded());
    }
    for (int i = 0; i < parent.element().getNum_children(); i++) {
      SchemaElement child = schema.next();
      boolean repeated = child.getRepetition_type() == FieldRepetitionType.REPEATED;
      boolean wrapper =
          parent.element().getNum_children() == 1
              && (repeated
                  || parent.element().getRepetition_type() == FieldRepetitionType.REPEATED);
      String name = depth == 1 ? child.getName() : parent.name() + "." + child.getName();
      Leaf node =
          new Leaf(
              wrapper && depth > 1 ? parent.name() : name,
              child,
              parent.repetition() + (repeated ? 1 : 0),
              parent.definition()
                  + (child.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1));
      if (child.getNum_children() > 0) {
        addChildren(node, schema, depth + 1);
      } else if (child.isSetType()) {
        leaves.add(node);
      }
    }
  }

  /** Some bytes of the file. Several ranges may be read in turns. */
  InputStream range(long from, long length) throws IOException {
    if (from < 0 || length < 0 || length > channel.size() - from) {
      throw damaged("a part of it lies outside the file");
    }
    return new BufferedInputStream(
        new BoundedSeekableByteChannelInputStream(from, length, channel));
  }

  /** Counts the bytes of a page against the limit for the whole file. */
  void countUnpacked(int bytes) throws Refusal {
    unpacked += bytes;
    if (unpacked > limits.unpacked()) {
      throw new Refusal(limits.unpackedExceeded());
    }
  }

  Limits limits() {
    return limits;
  }

  long rows() {
    return footer.getNum_rows();
  }

  FileMetaData footer() {
    return footer;
  }

  Optional<String> metadata(String key) {
    return Optional.ofNullable(footer.getKey_value_metadata()).stream()
        .flatMap(List::stream)
        .filter(entry -> entry.getKey().equals(key) && entry.isSetValue())
        .map(KeyValue::getValue)
        .findFirst();
  }

  /** New readers, each at the first row. One reads nothing until it is asked for a value. */
  List<ParquetColumn> columns() {
    List<ParquetColumn> columns = new ArrayList<>();
    for (Leaf leaf : leaves) {
      columns.add(new ParquetColumn(this, leaf, columns.size()));
    }
    return columns;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

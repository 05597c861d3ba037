package lowdensity.io.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;

/** The ways in which a single file is compressed, told by its first bytes. */
enum Compression {
  GZIP("1f8b.*", ".gz"),
  BZIP2("425a683[1-9]", ".bz2"),
  XZ("fd377a58", ".xz"),
  /** The second form is a skippable frame, with which parallel compressors begin. */
  ZSTANDARD("28b52ffd|5.2a4d18", ".zst"),
  LZ4("04224d18", ".lz4");

  /** No more than the shortest row has, so that a live stream is not held up. */
  static final int MAGIC = 4;

  private static final int BUFFER = 1 << 14;

  /** Four times what the strongest preset of xz needs. */
  private static final int XZ_KIBIBYTES = 1 << 18;

  private final Pattern magic;
  private final String suffix;

  Compression(String magic, String suffix) {
    this.magic = Pattern.compile(magic);
    this.suffix = suffix;
  }

  static Optional<Compression> of(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, MAGIC));
    return Stream.of(values()).filter(kind -> kind.magic.matcher(hex).matches()).findFirst();
  }

  static String withoutSuffix(String name) {
    for (Compression compression : values()) {
      if (name.endsWith(compression.suffix)) {
        return name.substring(0, name.length() - compression.suffix.length());
      }
    }
    return name;
  }

  /** The stream itself, or the content of all its members if it is compressed. */
  static InputStream unpack(InputStream raw, String name, Limits limits, boolean live)
      throws IOException {
    Lookahead in = new Lookahead(raw, 0);
    try {
      Optional<Compression> compression = of(in.start(MAGIC, false));
      return compression.isEmpty()
          ? in
          : Unpacked.stream(
              () -> compression.get().open(new BufferedInputStream(in, BUFFER)),
              name,
              limits,
              live);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private InputStream open(BufferedInputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GzipMembers(in);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(XZ_KIBIBYTES)
              .get();
      case ZSTANDARD -> new ZstdCompressorInputStream(in);
      case LZ4 -> new FramedLZ4CompressorInputStream(in, true);
    };
  }
}

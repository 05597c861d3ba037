package lowdensity.report.chart;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Reduces a drawing to 256 colours, with which its PNG is smaller and sooner written. A colour is
 * only ever replaced by a close one that is kept, however few pixels it has. Java's own reduction,
 * in its GIF writer, takes several times as long as all the drawing.
 */
final class Palette {
  private static final int SIZE = 256;

  private Palette() {}

  /** Takes an image of {@link BufferedImage#TYPE_INT_RGB}. */
  static BufferedImage reduce(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Int2IntOpenHashMap areas = new Int2IntOpenHashMap();
    for (int from = 0, to; from < pixels.length; from = to) {
      to = endOfRun(pixels, from);
      areas.addTo(pixels[from], to - from);
    }
    int[] colours =
        areas.int2IntEntrySet().stream()
            .sorted(
                Comparator.comparingInt((Int2IntMap.Entry area) -> -area.getIntValue())
                    .thenComparingInt(Int2IntMap.Entry::getIntKey))
            .mapToInt(Int2IntMap.Entry::getIntKey)
            .toArray();
    int[] kept = choose(colours);
    Int2IntMap indices = new Int2IntOpenHashMap();
    for (int colour : colours) {
      indices.put(colour, nearest(kept, kept.length, colour));
    }
    BufferedImage reduced =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, kept.length, kept, 0, false, -1, DataBuffer.TYPE_BYTE));
    byte[] bytes = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
    for (int from = 0, to; from < pixels.length; from = to) {
      to = endOfRun(pixels, from);
      Arrays.fill(bytes, from, to, (byte) indices.get(pixels[from]));
    }
    return reduced;
  }

  private static int endOfRun(int[] pixels, int from) {
    int end = pixels.length;
    int same = Arrays.mismatch(pixels, from, end - 1, pixels, from + 1, end);
    return same < 0 ? end : from + same + 1;
  }

  /**
   * Goes through the colours from the commonest, and keeps each that is further than a gap from all
   * kept ones. The gap grows until they are few enough.
   */
  private static int[] choose(int[] colours) {
    int[] kept = Arrays.copyOf(colours, SIZE + 1);
    for (int gap = 0; ; gap += 1 + gap / 4) {
      int size = 1;
      for (int k = 1; k < colours.length && size <= SIZE; k++) {
        if (distance(kept[nearest(kept, size, colours[k])], colours[k]) > gap) {
          kept[size++] = colours[k];
        }
      }
      if (size <= SIZE) {
        return Arrays.copyOf(kept, size);
      }
    }
  }

  private static int nearest(int[] kept, int size, int colour) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < size; k++) {
      int distance = distance(kept[k], colour);
      if (distance < least) {
        best = k;
        least = distance;
      }
    }
    return best;
  }

  /** The greatest difference in red, green or blue. */
  private static int distance(int one, int other) {
    return Math.max(
        Math.abs((one >> 16 & 255) - (other >> 16 & 255)),
        Math.max(
            Math.abs((one >> 8 & 255) - (other >> 8 & 255)),
            Math.abs((one & 255) - (other & 255))));
  }
}

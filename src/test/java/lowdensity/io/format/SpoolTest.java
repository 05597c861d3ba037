package lowdensity.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two structures that hold a network's ids. */
class SpoolTest {
  private static long[] ofAnySize(int count, SplittableRandom random) {
    return LongStream.generate(() -> random.nextLong() >> random.nextInt(64))
        .limit(count)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1000, 1_000_000})
  void aSpoolGivesBackItsNumbersAsOftenAsAskedAlsoFromItsFile(int count) throws IOException {
    long[] numbers = ofAnySize(count, new SplittableRandom(count));
    try (Spool spool = new Spool()) {
      for (long number : numbers) {
        spool.write(number);
      }
      for (int pass = 0; pass < 2; pass++) {
        LongStream.Builder read = LongStream.builder();
        for (spool.rewind(); spool.hasNext(); ) {
          read.add(spool.read());
        }
        assertThat(Arrays.mismatch(read.build().toArray(), numbers)).isNegative();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5, 3000})
  void anIdsRankIsItsPlaceAmongTheDistinctIds(int count) {
    SplittableRandom random = new SplittableRandom(count);
    for (long[] ids :
        new long[][] {
          ofAnySize(count, random),
          LongStream.range(-2, count).toArray(),
          LongStream.concat(
                  LongStream.of(Long.MIN_VALUE, Long.MAX_VALUE), random.longs(count, 0, 9))
              .toArray()
        }) {
      long[] distinct = LongStream.of(ids).distinct().sorted().toArray();
      SortedIds sorted = new SortedIds(ids.clone());
      for (long id :
          LongStream.of(ids).flatMap(id -> LongStream.of(id - 1, id, id + 1)).toArray()) {
        assertThat(sorted.rank(id)).isEqualTo(Math.max(-1, Arrays.binarySearch(distinct, id)));
      }
    }
  }
}

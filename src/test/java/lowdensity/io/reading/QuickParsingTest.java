package lowdensity.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.track.Coordinates;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The quick ways with numbers and times give the very doubles of the general ones. */
class QuickParsingTest {
  @Property(tries = 3000, seed = "1")
  void aDecimalIsWhatTheJdkReads(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder();
    random.ints(1 + random.nextInt(19), 0, 10).forEach(text::append);
    text.insert(random.nextInt(text.length() + 1), '.').insert(0, random.nextBoolean() ? "-" : "");
    Numbers numbers = new Numbers(DecimalMark.POINT, List.of(), Coordinates.PLANE, ',');
    assertThat(
            Double.valueOf(numbers.parse(("," + text + ",").toCharArray(), 1, text.length() + 1)))
        .isEqualTo(Double.valueOf(text.toString()));
  }

  @Property(tries = 3000, seed = "2")
  void aTimeEvenADamagedOneIsWhatThePatternsRead(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    char[] text =
        Instant.ofEpochMilli(random.nextLong(4_000_000_000_000L))
            .toString()
            .substring(0, 19 + random.nextInt(2))
            .concat(random.nextBoolean() ? "" : "25Z")
            .toCharArray();
    if (random.nextBoolean()) {
      text[random.nextInt(text.length)] = "0123456789-:. x".charAt(random.nextInt(15));
    }
    double quick = new IsoTimes().parse(text, 0, text.length);
    if (!Double.isNaN(quick)) {
      assertThat(quick)
          .isEqualTo(new Times(null, false).parseAnySpelling(new String(text)).dayFirst());
    }
  }

  @Test
  void theUsualSpellingsTakeTheQuickWay() {
    for (String time : List.of("1970-01-02 00:00:01.5", "1970/01/02T00:00:01.500Z")) {
      assertThat(new IsoTimes().parse(time.toCharArray(), 0, time.length())).isEqualTo(86_401.5);
    }
  }
}

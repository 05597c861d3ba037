package lowdensity.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void fixedRoundsTheExactValueAlsoBesideATie() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 5_000; round++) {
      int places = random.nextInt(26);
      double tie = ((random.nextLong() >> random.nextInt(64)) + 0.5) / Math.pow(10, places);
      for (double value :
          new double[] {tie, Math.nextUp(tie), Math.nextDown(tie), tie * random.nextDouble()}) {
        assertThat(Decimals.fixed(value, places))
            .isEqualTo(
                new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString());
      }
    }
  }
}

package lowdensity.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import lowdensity.report.section.Speed.Entrant;
import lowdensity.results.Spread;
import org.junit.jupiter.api.Test;

class SpeedTest {
  private static Entrant entrant(String name, double share, double... rounds) {
    return new Entrant(name, Spread.of(DoubleStream.of(rounds)), share);
  }

  private static final List<Entrant> ALL =
      List.of(
          entrant("a", 0.8, 1, 3, 2),
          entrant("touches a", 0.7, 4, 3, 5),
          entrant("slow", 0.8, 3.1, 9, 9),
          entrant("slow and good", 0.9, 7, 8, 9));

  @Test
  void aMethodIsBeatenOnlyBeyondTheSpread() {
    assertThat(Speed.unbeaten(ALL, (one, other) -> true))
        .extracting(Entrant::method)
        .containsExactly("a", "touches a");
  }

  @Test
  void onlyARivalCanBeatIt() {
    assertThat(Speed.unbeaten(ALL, (one, other) -> other.share() >= one.share()))
        .extracting(Entrant::method)
        .containsExactly("a", "touches a", "slow and good");
  }
}

package lowdensity.bench;

import static org.assertj.core.api.Assertions.assertThat;

import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JtsBaselineTest {
  @Property(tries = 200, seed = "1")
  void theBaselineComputesTheSameValueAsApprox4(@ForAll long seed) {
    Segments set = Shapes.any(seed, 100);
    assertThat(JtsBaseline.approx4(set))
        .isEqualTo(LowDensity.using(Method.APPROX4).compute(set).value());
  }
}

package lowdensity.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lowdensity.density.BallFamily;
import lowdensity.density.Density;
import lowdensity.density.DynamicDensity;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Fraction;
import lowdensity.geometry.Segments;
import lowdensity.jts.JtsSegments;
import lowdensity.packedness.Packedness;
import lowdensity.packedness.PackednessBounds;
import lowdensity.packedness.PackednessMethod;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  /** Released programs rely on every line of the file: lines may be added, and never changed. */
  @Test
  void thePublicApiIsWhatWasReleased() throws IOException {
    List<String> members =
        Stream.of(
                Ball.class,
                Fraction.class,
                Segments.class,
                Segments.Builder.class,
                BallFamily.class,
                Density.class,
                DynamicDensity.class,
                Index.class,
                LowDensity.class,
                Method.class,
                Packedness.class,
                PackednessBounds.class,
                PackednessMethod.class,
                JtsSegments.class)
            .flatMap(
                type ->
                    Stream.<java.lang.reflect.Member[]>of(
                            type.getDeclaredConstructors(),
                            type.getDeclaredMethods(),
                            type.getDeclaredFields())
                        .flatMap(Stream::of))
            .filter(member -> Modifier.isPublic(member.getModifiers()))
            .map(member -> member.toString().replace("synchronized ", ""))
            .sorted()
            .toList();
    assertThat(String.join("\n", members) + "\n")
        .isEqualTo(Files.readString(Path.of("src/test/resources/public-api.txt")));
  }
}

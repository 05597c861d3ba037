package lowdensity.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierRunTest {
  @Test
  void theSameRunWithoutItsPicturesDoesNotDeleteThem(@TempDir Path folder) throws IOException {
    Manifest manifest = Manifest.read(Path.of("results/reference"));
    String picture = StoredRun.pictureFile("bat");
    byte[] content = {1};
    try (ResultFolder out = new ResultFolder(folder.resolve("out"))) {
      assertThat(out.publish(Map.of("a.csv", content, picture, content), Set.of(), manifest))
          .isEmpty();
      assertThat(out.publish(Map.of("a.csv", content, picture, content), Set.of(), manifest))
          .isEmpty();
      assertThat(out.publish(Map.of("a.csv", content), Set.of(), manifest)).isPresent();
      assertThat(folder.resolve("out.earlier-1").resolve(picture)).hasBinaryContent(content);
    }
  }
}

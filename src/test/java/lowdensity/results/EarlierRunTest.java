package lowdensity.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierRunTest {
  @Test
  void theSameRunWithoutItsPicturesDoesNotDeleteThem(@TempDir Path folder) throws IOException {
    Manifest manifest = Manifest.read(Path.of("results/reference"));
    String picture = StoredRun.pictureFile("bat");
    byte[] content = {1};
    try (ResultFolder out = new ResultFolder(folder.resolve("out"))) {
      assertThat(out.publish(Map.of("a.csv", content, picture, content), manifest)).isEmpty();
      assertThat(out.publish(Map.of("a.csv", content, picture, content), manifest)).isEmpty();
      assertThat(out.publish(Map.of("a.csv", content), manifest).orElseThrow().resolve(picture))
          .hasBinaryContent(content);
    }
  }
}

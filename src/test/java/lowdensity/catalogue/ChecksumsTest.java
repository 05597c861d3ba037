package lowdensity.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChecksumsTest {
  @Test
  void aGitBlobIdIsWhatGitComputes(@TempDir Path folder) throws IOException {
    assertThat(Checksums.of(Folders.write(folder, "a", "hello\n")).gitBlob())
        .isEqualTo("ce013625030ba8dba906f756967f9e9ca394464a");
  }
}

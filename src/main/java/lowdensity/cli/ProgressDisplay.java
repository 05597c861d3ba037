package lowdensity.cli;

import java.time.Duration;
import lowdensity.measure.Progress;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal, for each task that takes a while. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;
  private static final Duration QUIET = Duration.ofMillis(700);

  private final Terminal terminal;
  private String task = "";
  private @Nullable ProgressBar bar;
  private volatile long visibleFrom = Long.MAX_VALUE;

  ProgressDisplay(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void update(String name, long done, long total) {
    if (!terminal.showsProgress()) {
      return;
    }
    if (bar == null || !name.equals(task)) {
      close();
      task = name;
      visibleFrom = System.currentTimeMillis() + QUIET.toMillis();
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .setInitialMax(total)
              .build();
    }
    bar.maxHint(Math.max(1, total)).stepTo(done);
  }

  private void draw(String line) {
    if (System.currentTimeMillis() >= visibleFrom) {
      terminal.err().print("\r" + line);
      terminal.err().flush();
    }
  }

  /** Takes the bar away. The next update brings a new one. */
  @Override
  public void close() {
    if (bar != null) {
      visibleFrom = Long.MAX_VALUE;
      bar.close();
      bar = null;
      terminal.clearBar();
    }
  }
}

package lowdensity.io;

import lowdensity.track.BadInputException;

/** A listener that does something with each track, and hands all other news on to the next. */
public abstract class Forwarding implements Loader.Listener {
  protected final Loader.Listener next;

  protected Forwarding(Loader.Listener next) {
    this.next = next;
  }

  @Override
  public void fault(BadInputException fault) {
    next.fault(fault);
  }

  @Override
  public void sources(int count) {
    next.sources(count);
  }

  @Override
  public void reading(long bytes, long total) {
    next.reading(bytes, total);
  }

  @Override
  public void sourceDone() {
    next.sourceDone();
  }
}

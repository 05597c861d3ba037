package lowdensity.track;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/**
 * A fault in what the user supplied. The message is complete, and is shown without a stack trace.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Puts a failed file operation into words. */
  public static BadInputException of(Object file, IOException e) {
    String reason = String.valueOf(e.getMessage());
    if (e instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (e instanceof java.nio.file.FileAlreadyExistsException) {
      reason = "a file is in the way: " + reason;
    } else if (e instanceof EOFException || e instanceof ZipException) {
      reason =
          "the archive is truncated or damaged"
              + (e.getMessage() == null ? "" : " (" + reason + ")");
    }
    return new BadInputException(file + ": " + reason, e);
  }
}

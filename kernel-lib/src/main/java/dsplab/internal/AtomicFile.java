package dsplab.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes beside a file and then renames, so that a failure never leaves half of one. */
public final class AtomicFile {
  /** What goes into the file. */
  public interface Content {
    /** Writes all of it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Makes or replaces the file, and returns its whole path. */
  public static Path write(Path path, Content content) {
    Path full = path.toAbsolutePath();
    Path folder = Objects.requireNonNullElse(full.getParent(), full);
    Require.that(
        Files.isDirectory(folder),
        "Cannot write %s: there is no folder %s. Make it first, or give the file's name alone.",
        path,
        folder);
    Require.that(
        !Files.exists(full) || Files.isRegularFile(full),
        "Cannot write %s: a folder or a device has that name. Choose another.",
        full);
    try {
      replace(Files.exists(full) ? full.toRealPath() : full, content);
      return full.normalize();
    } catch (IOException e) {
      throw UserPaths.failure("write", path, e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try (FileChannel file =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
        content.writeTo(out);
        out.flush();
        file.force(false);
      }
      keepPermissions(target, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old)
        && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null
        && !Files.getPosixFilePermissions(old).equals(Files.getPosixFilePermissions(draft))) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }
}

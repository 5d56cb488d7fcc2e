package org.ldpcfit.workflow.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.se.BadInputException;

/** Keeps other processes from writing a file. The system frees it if this process is killed. */
public final class WriteLock implements AutoCloseable {
  /** Closing a second channel to a lock file would free this process's lock, so none is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private WriteLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  public static WriteLock on(Path file) {
    WholeFile.requireRoom(file);
    try {
      Path target = WholeFile.target(file);
      Path path = target.resolveSibling(".").toRealPath().resolve(target.getFileName() + ".lock");
      if (HELD.add(path)) {
        FileChannel channel = acquire(path);
        if (channel != null) {
          return new WriteLock(path, channel);
        }
      }
      throw new BadInputException(
          "another process is writing %s; wait for it, or choose another output", file);
    } catch (IOException failed) {
      throw new BadInputException(
          "cannot lock %s (%s); choose another place", file, WholeFile.reason(failed));
    }
  }

  private static @Nullable FileChannel acquire(Path path) throws IOException {
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A holder marks its file as it deletes it, so a lock on a deleted file is seen to be void.
      locked =
          channel.tryLock() != null
              && (channel.size() == 0 || (Files.exists(path) && Files.size(path) > 0));
      return locked ? channel : null;
    } finally {
      if (!locked) {
        HELD.remove(path);
        if (channel != null) {
          channel.close();
        }
      }
    }
  }

  @Override
  public void close() {
    boolean interrupted = Thread.interrupted(); // or the channel would close before it is marked
    try (channel) {
      Files.deleteIfExists(path);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    } finally {
      HELD.remove(path);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

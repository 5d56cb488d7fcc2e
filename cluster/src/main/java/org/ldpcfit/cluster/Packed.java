package org.ldpcfit.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value as the bytes of Java's own serialisation. Spark may be set to use Kryo, which knows
 * neither records nor {@code readResolve}, but any serialiser can carry bytes.
 */
final class Packed implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private transient @Nullable Object value;

  Packed(Serializable value) {
    var buffer = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(buffer)) {
      out.writeObject(value);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    bytes = buffer.toByteArray();
  }

  /** The tasks of one executor share what the first has unpacked. */
  synchronized <T> T open(Class<T> type) {
    if (value == null) {
      try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
        value = in.readObject();
      } catch (IOException | ClassNotFoundException failed) {
        throw new IllegalStateException(failed);
      }
    }
    return type.cast(Objects.requireNonNull(value));
  }
}

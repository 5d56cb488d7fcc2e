package org.ldpcfit.io.internal.array;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ldpcfit.se.internal.text.Require;

/**
 * The numbers of one HDF5 array.
 *
 * @param parts one for real numbers, and two for complex ones
 */
record Hdf5Numbers(Dataset data, List<Part> parts) {
  /** An array that is not chunked is held as bytes while the reader makes its own copy. */
  private static final int COPIES = 3;

  /** Where a real or an imaginary part lies in each entry. */
  record Part(NumberType type, ByteOrder order, int offset) {}

  /** Empty unless its entries are plain real or complex numbers. */
  static Optional<Hdf5Numbers> of(Dataset data) {
    List<Optional<Part>> parts = List.of(part(data.getDataType(), 0));
    if (data.getDataType() instanceof CompoundDataType compound
        && compound.getMembers().stream()
            .map(CompoundDataType.CompoundDataMember::getName)
            .collect(Collectors.joining(" "))
            .matches("(?i)(r|re|real) (i|im|imag)")) {
      parts =
          compound.getMembers().stream()
              .map(member -> part(member.getDataType(), member.getOffset()))
              .toList();
    }
    return parts.contains(Optional.<Part>empty())
        ? Optional.empty()
        : Optional.of(new Hdf5Numbers(data, parts.stream().map(Optional::orElseThrow).toList()));
  }

  private static Optional<Part> part(DataType type, int offset) {
    if (type instanceof EnumDataType truth) {
      return part(truth.getBaseType(), offset);
    }
    int bits = Byte.SIZE * type.getSize();
    if (type instanceof FixedPoint whole
        && whole.getBitPrecision() == bits
        && List.of(8, 16, 32, 64).contains(bits)) {
      return Optional.of(
          new Part(
              NumberType.whole(whole.isSigned(), type.getSize()), whole.getByteOrder(), offset));
    }
    if (type instanceof FloatingPoint real) {
      return Optional.ofNullable(
              Map.of("16 5", NumberType.HALF, "32 8", NumberType.FLOAT, "64 11", NumberType.DOUBLE)
                  .get(bits + " " + real.getExponentSize()))
          .map(known -> new Part(known, real.getByteOrder(), offset));
    }
    return Optional.empty();
  }

  void readInto(StoredArray.Sink sink) {
    Require.that(
        (double) COPIES * data.getSizeInBytes() < Runtime.getRuntime().maxMemory(),
        "its array of %d MiB needs more memory than Java may use; keep every few draws, or allow"
            + " more with JAVA_OPTS=-Xmx8g",
        data.getSizeInBytes() >> 20);
    if (data.getSize() == 0) {
      return;
    }
    if (data instanceof ChunkedDataset chunked) {
      new Hdf5Chunks(chunked)
          .readInto((first, entries, count) -> read(first, entries, count, sink));
      return;
    }
    Require.that(
        !data.isEmpty(),
        "%s was never written, or is stored in other files; save it whole in one",
        data.getName());
    read(0, ((DatasetBase) data).getDataBuffer().slice(), Math.toIntExact(data.getSize()), sink);
  }

  private void read(long first, ByteBuffer entries, int count, StoredArray.Sink sink) {
    int size = data.getDataType().getSize();
    for (int i = 0; i < count; i++) {
      for (int index = 0; index < parts.size(); index++) {
        Part part = parts.get(index);
        sink.add(
            first + i,
            index == 1,
            part.type.next(entries.order(part.order).position(i * size + part.offset)));
      }
    }
  }
}

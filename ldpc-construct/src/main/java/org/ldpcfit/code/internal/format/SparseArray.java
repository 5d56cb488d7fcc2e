package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/**
 * H as a sparse logical, which MATLAB's {@code ldpcEncoderConfig} takes. The MAT library leaves
 * writing one to an adapter.
 */
final class SparseArray extends AbstractArray
    implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
  private final ParityCheckMatrix matrix;

  SparseArray(ParityCheckMatrix matrix) {
    super(Mat5.dims(matrix.rowCount(), matrix.columnCount()));
    this.matrix = matrix;
  }

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE
        + Mat5WriteUtil.computeArrayHeaderSize(name, this)
        + Mat5Type.Int32.computeSerializedSize(getNzMax())
        + Mat5Type.Int32.computeSerializedSize(matrix.columnCount() + 1)
        + Mat5Type.UInt8.computeSerializedSize(getNzMax());
  }

  @Override
  public void writeMat5(String name, boolean isGlobal, Sink sink) throws IOException {
    int[] starts =
        IntStream.rangeClosed(0, matrix.columnCount())
            .map(i -> i == 0 ? 0 : matrix.column(i - 1).length)
            .toArray();
    Arrays.parallelPrefix(starts, Integer::sum);
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, isGlobal, this, sink);
    writeInts(
        IntStream.range(0, matrix.columnCount())
            .flatMap(column -> Arrays.stream(matrix.column(column)))
            .toArray(),
        sink);
    writeInts(starts, sink);
    byte[] ones = new byte[getNzMax()];
    Arrays.fill(ones, (byte) 1);
    Mat5Type.UInt8.writeTag(ones.length, sink);
    sink.writeBytes(ones, 0, ones.length);
    Mat5Type.UInt8.writePadding(ones.length, sink);
  }

  private static void writeInts(int[] values, Sink sink) throws IOException {
    Mat5Type.Int32.writeTag(values.length, sink);
    sink.writeInts(values, 0, values.length);
    Mat5Type.Int32.writePadding(values.length, sink);
  }

  @Override
  public MatlabType getType() {
    return MatlabType.Sparse;
  }

  @Override
  public int getNzMax() {
    return matrix.edgeCount();
  }

  @Override
  public boolean isLogical() {
    return true;
  }

  @Override
  public boolean isComplex() {
    return false;
  }

  @Override
  protected int subHashCode() {
    return matrix.hashCode();
  }

  @Override
  protected boolean subEqualsGuaranteedSameClass(Object other) {
    return matrix.equals(((SparseArray) other).matrix);
  }

  @Override
  public void close() {}
}

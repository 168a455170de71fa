package org.scarp.sampler.math;

/** Sums over plain arrays, in a fixed order. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The new array {@code p * a + q * b}. */
  public static double[] combine(double p, double[] a, double q, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = p * a[i] + q * b[i];
    }
    return sum;
  }

  public static float[] toFloats(double[] values, int from, int count) {
    float[] floats = new float[count];
    for (int i = 0; i < count; i++) {
      floats[i] = (float) values[from + i];
    }
    return floats;
  }

  /** Zeros for zeros. */
  public static double[] unit(double[] vector) {
    double length = length(vector);
    return length == 0 ? vector : times(1 / length, vector);
  }

  public static double[] times(double factor, double[] vector) {
    return combine(factor, vector, 0, vector);
  }

  public static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** A copy with one entry replaced. */
  public static double[] with(double[] vector, int index, double value) {
    double[] copy = vector.clone();
    copy[index] = value;
    return copy;
  }
}

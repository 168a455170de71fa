package org.scarp.sampler.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.scarp.sampler.math.Vectors;

/**
 * Fields given observations d of them. With K the covariance of the observations and b that between
 * them and a cell, the cell's mean is bᵀK⁻¹d, and its variance falls by bᵀK⁻¹b.
 */
public final class Kriging {
  private final FieldPrior prior;
  private final List<Observation> observations;

  /** The distinct patches that were observed, as further cells. */
  private final List<Cell> supports = new ArrayList<>();

  /** Per observation, the supports that it is the mean of. */
  private final int[][] parts;

  /** By field and cell. The variance is that of the value at a point of the cell. */
  public record Moments(double[][] mean, double[][] variance) {}

  /**
   * How well the observations suit the prior.
   *
   * @param scatter the root mean square of the decorrelated observations, which should be near 1
   * @param chanceOfMore the probability of a larger scatter
   * @param offset their generalized mean, in standard errors
   * @param residuals each observation less its prediction from the others, in standard errors
   */
  public record Misfit(double scatter, double chanceOfMore, double offset, double[] residuals) {}

  public Kriging(FieldPrior prior, List<Observation> observations) {
    this.prior = prior;
    this.observations = List.copyOf(observations);
    Map<Patch, Integer> known = new HashMap<>();
    parts = new int[observations.size()][];
    for (int i = 0; i < parts.length; i++) {
      List<Patch> patches = prior.variation().parts(observations.get(i).patch());
      for (Patch patch : patches) {
        if (known.putIfAbsent(patch, supports.size()) == null) {
          supports.add(patch.cell());
        }
      }
      int[] all = patches.stream().mapToInt(patch -> known.getOrDefault(patch, -1)).toArray();
      parts[i] = all[0] == all[all.length - 1] ? new int[] {all[0]} : all;
    }
  }

  /** The values that the observations add to those of the cells. */
  public int supportCount() {
    return supports.size();
  }

  /** Takes as long as the fields without observations, and a little more. */
  public GaussianFields over(List<Cell> cells) {
    int rows = cells.size() + supports.size();
    GaussianFields joint = prior.over(withSupports(cells));
    DMatrixRMaj observed = new DMatrixRMaj(parts.length, joint.dimension());
    IntStream.range(0, parts.length)
        .parallel()
        .forEach(
            i -> {
              double[][] weights = new double[1][rows];
              for (int part : parts[i]) {
                weights[0][cells.size() + part] += 1.0 / parts[i].length;
              }
              double[][] row = new double[1][observed.numCols];
              joint.pullBack(observations.get(i).field(), weights, row, 0);
              System.arraycopy(row[0], 0, observed.data, i * observed.numCols, observed.numCols);
            });
    return ConditionedFields.of(joint, cells.size(), rows, observed, errors(), scores());
  }

  /** Needs no root of the cells' covariance, and so is quick. */
  public Moments moments(List<Cell> cells) {
    int m = parts.length;
    int fields = prior.mixing().length;
    double[] lower = factor().data;
    double[] whitened = solved(lower, scores());
    Variation.Between unit = prior.variation().covariance(withSupports(cells));
    Moments moments =
        new Moments(new double[fields][cells.size()], new double[fields][cells.size()]);
    IntStream.range(0, cells.size())
        .parallel()
        .forEach(
            cell -> {
              double[] toSupport = new double[supports.size()];
              Arrays.setAll(toSupport, k -> unit.at(cell, cells.size() + k));
              for (int field = 0; field < fields; field++) {
                double[] b = new double[m];
                for (int i = 0; i < m; i++) {
                  b[i] = prior.covariance(field, observations.get(i).field(), meanOf(toSupport, i));
                }
                solved(lower, b);
                moments.mean[field][cell] = Vectors.dot(b, whitened);
                moments.variance[field][cell] =
                    Math.max(0, prior.covariance(field, field, 1) - Vectors.dot(b, b));
              }
            });
    return moments;
  }

  /** The residuals are those of Dubrule (1983): (K⁻¹d)ᵢ / √(K⁻¹)ᵢᵢ. */
  public Misfit misfit() {
    int m = parts.length;
    DMatrixRMaj inverse = factor();
    double[] whitened = solved(inverse.data, scores());
    double[] ones = solved(inverse.data, IntStream.range(0, m).mapToDouble(i -> 1).toArray());
    TriangularSolver_DDRM.invertLower(inverse.data, m);
    CommonOps_DDRM.transpose(inverse);
    double[] residuals = new double[m];
    for (int i = 0; i < m; i++) {
      double[] column = Arrays.copyOfRange(inverse.data, i * m, (i + 1) * m);
      residuals[i] = Vectors.dot(column, whitened) / Vectors.length(column);
    }
    double squares = Vectors.dot(whitened, whitened);
    return new Misfit(
        Math.sqrt(squares / m),
        ChiSquaredDistribution.of(m).survivalProbability(squares),
        Vectors.dot(ones, whitened) / Vectors.length(ones),
        residuals);
  }

  private List<Cell> withSupports(List<Cell> cells) {
    return Stream.concat(cells.stream(), supports.stream()).toList();
  }

  private double meanOf(double[] bySupport, int observation) {
    double sum = 0;
    for (int part : parts[observation]) {
      sum += bySupport[part];
    }
    return sum / parts[observation].length;
  }

  private double[] scores() {
    return observations.stream().mapToDouble(Observation::score).toArray();
  }

  private static double[] solved(double[] lower, double[] vector) {
    TriangularSolver_DDRM.solveL(lower, vector, vector.length);
    return vector;
  }

  private DMatrixRMaj errors() {
    DMatrixRMaj errors = new DMatrixRMaj(parts.length, parts.length);
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < parts.length; j++) {
        errors.set(i, j, observations.get(i).sharedCovariance(observations.get(j)));
      }
      errors.add(i, i, observations.get(i).ownVariance());
    }
    return errors;
  }

  /** L, with K = LLᵀ. */
  private DMatrixRMaj factor() {
    Variation.Between unit = prior.variation().covariance(supports);
    DMatrixRMaj covariance = errors();
    for (int i = 0; i < parts.length; i++) {
      double[] toSupport = new double[supports.size()];
      for (int part : parts[i]) {
        for (int k = 0; k < toSupport.length; k++) {
          toSupport[k] += unit.at(part, k) / parts[i].length;
        }
      }
      for (int j = 0; j < parts.length; j++) {
        covariance.add(
            i,
            j,
            prior.covariance(
                observations.get(i).field(), observations.get(j).field(), meanOf(toSupport, j)));
      }
    }
    return ConditionedFields.lowerFactor(covariance);
  }
}

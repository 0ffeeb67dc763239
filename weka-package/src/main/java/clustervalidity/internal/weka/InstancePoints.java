package clustervalidity.internal.weka;

import clustervalidity.data.Points;
import java.util.Arrays;
import java.util.stream.IntStream;
import weka.core.Instances;

/** Some attributes of dense or sparse instances, as a view. */
final class InstancePoints implements Points {
  private final Instances data;
  private final int[] attributes;
  private final double[] units;

  InstancePoints(Instances data, int[] attributes) {
    this(data, attributes, Arrays.stream(attributes).mapToDouble(a -> 1).toArray());
  }

  /** Each column is divided by its unit. */
  InstancePoints(Instances data, int[] attributes, double[] units) {
    this.data = data;
    this.attributes = attributes;
    this.units = units;
  }

  Instances data() {
    return data;
  }

  /** Each column's place among the data's attributes. */
  int[] attributes() {
    return attributes.clone();
  }

  boolean hasMissing() {
    return data.stream().anyMatch(row -> Arrays.stream(attributes).anyMatch(row::isMissing));
  }

  /** The columns of a vector that has one value for each of the data's attributes. */
  double[] project(double[] values) {
    return IntStream.range(0, columns())
        .mapToDouble(j -> values[attributes[j]] / units[j])
        .toArray();
  }

  @Override
  public int rows() {
    return data.numInstances();
  }

  @Override
  public int columns() {
    return attributes.length;
  }

  @Override
  public double value(int row, int column) {
    return data.instance(row).value(attributes[column]) / units[column];
  }

  @Override
  public String columnName(int column) {
    return data.attribute(attributes[column]).name();
  }

  @Override
  public boolean isNominal(int column) {
    return data.attribute(attributes[column]).isNominal();
  }
}

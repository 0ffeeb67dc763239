package clustervalidity.internal.select.recommend;

import java.io.Serializable;

/**
 * Inputs with the right answer.
 *
 * @param target the chance that each output is the right one, over the outputs of all rows in turn
 */
record Example(float[][] rows, double[] target) implements Serializable {}

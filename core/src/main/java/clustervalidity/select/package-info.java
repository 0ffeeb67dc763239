/** Choosing k and scoring partitions. Start at {@link clustervalidity.select.Validator}. */
@NullMarked
package clustervalidity.select;

import org.jspecify.annotations.NullMarked;

/**
 * How a clustering differs from a reference, cluster by cluster. Start at {@link
 * clustervalidity.agreement.CentroidIndex}.
 */
@NullMarked
package clustervalidity.agreement;

import org.jspecify.annotations.NullMarked;

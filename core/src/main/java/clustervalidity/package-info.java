/** One-line answers. {@link clustervalidity.select.Validator} has the settings and full results. */
@NullMarked
package clustervalidity;

import org.jspecify.annotations.NullMarked;

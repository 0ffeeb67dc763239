/** Converts between Weka's data and clusterers and the core's. Not API. */
@NullMarked
package clustervalidity.internal.weka;

import org.jspecify.annotations.NullMarked;

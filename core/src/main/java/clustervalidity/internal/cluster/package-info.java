/** The searches behind the built-in clusterers. Not API. */
@NullMarked
package clustervalidity.internal.cluster;

import org.jspecify.annotations.NullMarked;

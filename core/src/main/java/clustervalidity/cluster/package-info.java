/** The built-in clusterers, and the interface that a host's clusterers also meet. */
@NullMarked
package clustervalidity.cluster;

import org.jspecify.annotations.NullMarked;

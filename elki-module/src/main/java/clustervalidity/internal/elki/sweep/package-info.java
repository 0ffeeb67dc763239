/** Reruns an ELKI algorithm at each k. Not API. */
@NullMarked
package clustervalidity.internal.elki.sweep;

import org.jspecify.annotations.NullMarked;

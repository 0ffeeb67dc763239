/** Converts ELKI's relations, distances and clusterings. Not API. */
@NullMarked
package clustervalidity.internal.elki.data;

import org.jspecify.annotations.NullMarked;

/**
 * The internal indices, by family: each a short formula over geometry, with its metadata. Not API.
 */
@NullMarked
package clustervalidity.internal.index;

import org.jspecify.annotations.NullMarked;

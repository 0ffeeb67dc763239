/** Work that indices share, done once and only when asked for. Not API. */
@NullMarked
package clustervalidity.internal.geometry;

import org.jspecify.annotations.NullMarked;

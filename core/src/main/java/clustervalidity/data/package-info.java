/** What goes in: rows, labels, distances, and how they are prepared. */
@NullMarked
package clustervalidity.data;

import org.jspecify.annotations.NullMarked;

/** What an index is, and what it gives. */
@NullMarked
package clustervalidity.index;

import org.jspecify.annotations.NullMarked;

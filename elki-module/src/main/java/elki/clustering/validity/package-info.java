/** Choosing the number of clusters. */
@NullMarked
package elki.clustering.validity;

import org.jspecify.annotations.NullMarked;

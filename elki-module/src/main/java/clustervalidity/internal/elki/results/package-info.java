/** Keeps scores in ELKI's result tree, and presents them there. Not API. */
@NullMarked
package clustervalidity.internal.elki.results;

import org.jspecify.annotations.NullMarked;

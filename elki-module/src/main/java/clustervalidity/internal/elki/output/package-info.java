/** Report files and the window of charts. Not API. */
@NullMarked
package clustervalidity.internal.elki.output;

import org.jspecify.annotations.NullMarked;

/** The sweep over k, and the values behind the result interfaces. Not API. */
@NullMarked
package clustervalidity.internal.select;

import org.jspecify.annotations.NullMarked;

/** Storage and threading behind the data types. Not API. */
@NullMarked
package clustervalidity.internal.data;

import org.jspecify.annotations.NullMarked;

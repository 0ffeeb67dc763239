/** The one place where data and label files are read. Not API. */
@NullMarked
package clustervalidity.internal.table;

import org.jspecify.annotations.NullMarked;

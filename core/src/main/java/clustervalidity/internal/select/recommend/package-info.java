/** The default recommendation. Not API. */
@NullMarked
package clustervalidity.internal.select.recommend;

import org.jspecify.annotations.NullMarked;

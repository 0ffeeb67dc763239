/** Which index finds k best, over many labelled data sets. Not API. */
@NullMarked
package clustervalidity.internal.study;

import org.jspecify.annotations.NullMarked;

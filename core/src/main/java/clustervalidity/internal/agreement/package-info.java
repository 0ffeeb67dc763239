/**
 * External indices over one contingency table, and the mappings behind the Centroid Index. Not API.
 */
@NullMarked
package clustervalidity.internal.agreement;

import org.jspecify.annotations.NullMarked;

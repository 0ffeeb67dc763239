/** The written forms of a result, and what all writers share. Not API. */
@NullMarked
package clustervalidity.internal.report;

import org.jspecify.annotations.NullMarked;

/** Reports as one web page each, with nothing to fetch. Not API. */
@NullMarked
package clustervalidity.internal.report.html;

import org.jspecify.annotations.NullMarked;

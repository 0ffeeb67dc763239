/** Reports as one web page each, with no script and nothing to fetch. Not API. */
@NullMarked
package clustervalidity.internal.report.html;

import org.jspecify.annotations.NullMarked;

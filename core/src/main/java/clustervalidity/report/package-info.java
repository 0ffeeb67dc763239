/** Results as text, JSON, CSV, charts and HTML. */
@NullMarked
package clustervalidity.report;

import org.jspecify.annotations.NullMarked;

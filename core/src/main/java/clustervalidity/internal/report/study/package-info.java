/** The result of {@code cvi compare} as text, JSON and CSV. Not API. */
@NullMarked
package clustervalidity.internal.report.study;

import org.jspecify.annotations.NullMarked;

/** The {@code cvi} command. Not API. */
@NullMarked
package clustervalidity.internal.cli;

import org.jspecify.annotations.NullMarked;

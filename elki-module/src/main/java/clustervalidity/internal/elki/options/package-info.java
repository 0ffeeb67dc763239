/** The options that ChooseK and the evaluators share. Not API. */
@NullMarked
package clustervalidity.internal.elki.options;

import org.jspecify.annotations.NullMarked;

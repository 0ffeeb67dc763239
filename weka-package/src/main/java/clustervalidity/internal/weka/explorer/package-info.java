/** The Validity tab of the Explorer and the Workbench. Not API. */
@NullMarked
package clustervalidity.internal.weka.explorer;

import org.jspecify.annotations.NullMarked;

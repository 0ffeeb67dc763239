/** Evaluators with ClusterValidity's internal and external indices. */
@NullMarked
package elki.evaluation.clustering.validity;

import org.jspecify.annotations.NullMarked;

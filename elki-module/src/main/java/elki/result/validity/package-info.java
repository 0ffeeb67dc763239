/** ClusterValidity's reports and charts, as result handlers. */
@NullMarked
package elki.result.validity;

import org.jspecify.annotations.NullMarked;

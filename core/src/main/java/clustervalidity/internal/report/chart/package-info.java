/**
 * The charts. Each is a {@link clustervalidity.internal.report.chart.Drawing}, which lays itself
 * out for a width, so that SVG, PNG and Swing show the same thing. Not API.
 */
@NullMarked
package clustervalidity.internal.report.chart;

import org.jspecify.annotations.NullMarked;

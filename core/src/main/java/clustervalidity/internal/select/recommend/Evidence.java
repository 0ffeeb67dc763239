package clustervalidity.internal.select.recommend;

import clustervalidity.index.Index;
import clustervalidity.internal.geometry.Series;
import clustervalidity.internal.index.Options;
import clustervalidity.select.Curve;
import java.util.function.Function;

/**
 * What a recommendation can draw on.
 *
 * @param curves scores any of {@link Recommender#indices} over the series, at most once
 * @param mayBeOne whether the user's range allows the answer k = 1
 */
public record Evidence(
    Series series, Function<Index, Curve> curves, Options options, boolean mayBeOne) {}

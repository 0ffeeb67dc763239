package clustervalidity.internal.elki.data;

import elki.Algorithm;
import elki.database.Database;
import elki.distance.Distance;
import elki.distance.minkowski.EuclideanDistance;
import elki.result.SettingsResult;
import elki.result.SettingsResult.SettingInformation;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import elki.utilities.optionhandling.parameters.ObjectParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options of the run, as ELKI recorded them. A run from Java code has none. */
public final class RunSettings {
  private static final OptionID DISTANCE = Algorithm.Utils.DISTANCE_FUNCTION_ID;
  private static final String UNSET = "[unset]";

  private final List<SettingInformation> settings;

  public RunSettings(Database database) {
    settings =
        SettingsResult.getSettingsResults(database).stream()
            .flatMap(result -> result.getSettings().stream())
            .filter(setting -> !UNSET.equals(setting.value))
            .toList();
  }

  /** Every value that an option was given. */
  public List<String> values(String option) {
    return settings.stream()
        .filter(setting -> setting.name.equals(option))
        .map(setting -> setting.value)
        .toList();
  }

  /** The algorithms' distance, which a clustering does not record; empty if they have several. */
  public Optional<Distance<?>> distance() {
    List<Distance<?>> found = new ArrayList<>();
    for (int at = 0; at < settings.size() && !isEvaluator(settings.get(at)); at++) {
      if (settings.get(at).name.equals(DISTANCE.getName())) {
        rebuild(at).ifPresent(found::add);
      }
    }
    if (found.stream().allMatch(Distances::isEuclidean)) {
      return Optional.of(found.isEmpty() ? EuclideanDistance.STATIC : found.get(0));
    }
    return found.stream().distinct().count() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static boolean isEvaluator(SettingInformation setting) {
    return setting.name.equals("evaluator");
  }

  /** A distance's own options follow it. */
  private Optional<Distance<?>> rebuild(int at) {
    ListParameterization options = new ListParameterization();
    settings.subList(at, settings.size()).forEach(s -> options.addParameter(s.name, s.value));
    List<Distance<?>> built = new ArrayList<>();
    new ObjectParameter<Distance<?>>(DISTANCE, Distance.class).grab(options, built::add);
    return built.stream().findFirst();
  }
}

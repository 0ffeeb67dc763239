package clustervalidity.internal.weka.explorer;

import clustervalidity.data.Partition;
import clustervalidity.internal.report.Answer;
import clustervalidity.internal.weka.Output;
import clustervalidity.internal.weka.Profile;
import clustervalidity.internal.weka.Schemes;
import clustervalidity.internal.weka.Scored;
import clustervalidity.select.Candidate;
import clustervalidity.select.Result;
import clustervalidity.select.Validator;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import weka.core.Instances;
import weka.core.Utils;

/** An entry of the result list, and the partition of it that the user is looking at. */
final class Run {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final Request request;
  private final Scored scored;
  private final String time = CLOCK.format(LocalTime.now(ZoneId.systemDefault()));
  private int position;

  Run(Request request, Scored scored) {
    this.request = request;
    this.scored = scored;
    Result result = scored.result();
    // "No clusters" has no partition to show, so the best split stands in.
    position =
        result.recommended().stream()
            .map(Candidate::k)
            .map(result.ks()::indexOf)
            .filter(place -> place >= 0)
            .findFirst()
            .orElse(0);
  }

  Result result() {
    return scored.result();
  }

  Instances data() {
    return request.data();
  }

  int position() {
    return position;
  }

  void select(int position) {
    this.position = position;
  }

  Partition partition(int position) {
    return result().data().orElseThrow().partitions().get(position);
  }

  /** A validator with the run's indices and classes. */
  Validator scorer() {
    return request.scorer();
  }

  Validator inItsSpace(Validator validator) {
    return scored.view().applyTo(validator);
  }

  Profile profile(int position) {
    return new Profile(scored.view(), partition(position));
  }

  String scheme() {
    return Schemes.name(request.clusterer());
  }

  String commandLine() {
    return Utils.toCommandLine(request.clusterer());
  }

  String text() {
    return "Scheme:    "
        + commandLine()
        + "\nRelation:  "
        + data().relationName()
        + "\nClass:     "
        + (data().classIndex() < 0 ? "none" : data().classAttribute().name())
        + "\n\n"
        + Output.text(result());
  }

  String headline() {
    return Answer.headline(result());
  }

  @Override
  public String toString() {
    Result result = result();
    int k = result.recommended().isEmpty() ? result.ks().get(0) : result.recommended().get(0).k();
    boolean unanswered = result.recommended().isEmpty() && result.ks().size() > 1;
    return time + " - " + scheme() + (unanswered ? "" : ", k = " + k);
  }
}

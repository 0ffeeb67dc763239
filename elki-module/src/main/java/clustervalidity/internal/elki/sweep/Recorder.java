package clustervalidity.internal.elki.sweep;

import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.Parameter;
import java.util.Collection;

/** Passes an algorithm's options through and notes them, but answers for k itself. */
final class Recorder implements Parameterization {
  /** Large enough for algorithms that check k against a least k of their own. */
  private static final int STAND_IN = 1000;

  private final Parameterization user;
  private final Recording recording;

  Recorder(Parameterization user, Recording recording) {
    this.user = user;
    this.recording = recording;
  }

  @Override
  public boolean setValueForOption(Parameter<?> option) throws ParameterException {
    recording.add(option);
    if (Recording.isK(option)) {
      option.setValue(STAND_IN);
      return true;
    }
    return user.setValueForOption(option);
  }

  @Override
  public Parameterization descend(Object option) {
    recording.markBuilt(option);
    return new Recorder(user.descend(option), recording);
  }

  @Override
  public Collection<ParameterException> getErrors() {
    return user.getErrors();
  }

  @Override
  public void reportError(ParameterException error) {
    user.reportError(error);
  }

  @Override
  public boolean hasUnusedParameters() {
    return user.hasUnusedParameters();
  }
}

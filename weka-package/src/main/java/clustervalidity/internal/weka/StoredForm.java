package clustervalidity.internal.weka;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a saved model holds in place of its fields: a version, then named values. These are numbers,
 * strings, arrays of them, the core's Transform and Weka's clusterers, so no internal class or
 * field is part of the file. A release may add names, and must go on reading the old ones.
 */
public final class StoredForm {
  /** Raised only when older releases would misread the values. */
  private static final int VERSION = 1;

  private final Map<String, Object> values = new TreeMap<>();

  /** Adds a value, unless it is null. */
  public StoredForm put(String name, @Nullable Object value) {
    if (value != null) {
      values.put(name, value instanceof Enum<?> constant ? constant.name() : value);
    }
    return this;
  }

  public <T> Optional<T> find(String name, Class<T> type) {
    return Optional.ofNullable(values.get(name)).filter(type::isInstance).map(type::cast);
  }

  public <T> T get(String name, Class<T> type) throws InvalidObjectException {
    return find(name, type)
        .orElseThrow(
            () ->
                new InvalidObjectException(
                    "the saved model lacks '" + name + "'; build and save it again"));
  }

  public void write(ObjectOutputStream out) throws IOException {
    out.writeInt(VERSION);
    out.writeObject(values);
  }

  public static StoredForm read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    if (in.readInt() > VERSION) {
      throw new InvalidObjectException(
          "the model was saved by a later release of clusterValidity; update the package");
    }
    StoredForm form = new StoredForm();
    ((Map<?, ?>) in.readObject()).forEach((name, value) -> form.put(name.toString(), value));
    return form;
  }
}

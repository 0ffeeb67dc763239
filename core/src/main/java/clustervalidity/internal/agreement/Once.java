package clustervalidity.internal.agreement;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that is done when it is first asked for. */
final class Once<T> {
  private final Supplier<T> work;
  private @Nullable T value;

  Once(Supplier<T> work) {
    this.work = work;
  }

  synchronized T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}

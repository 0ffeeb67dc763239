package clustervalidity.internal.cli;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of --k. Without an end, the size of the data sets one. */
record KRange(int from, OptionalInt to) {
  static KRange of(Arguments arguments) {
    return arguments.has(Flag.K)
        ? parse(arguments.values(Flag.K).get(0))
        : new KRange(1, OptionalInt.empty());
  }

  /** "2..20", "2-20" or "2:20"; "..20" and "5.." leave an end open, and "5" is "5..5". */
  private static KRange parse(String typed) {
    String range =
        typed.strip().replaceFirst("^(\\d+)$", "$1..$1").replaceFirst("\\b[-:]\\b", "..");
    Matcher ends = Pattern.compile("(\\d{0,9})\\.\\.(\\d{0,9})").matcher(range);
    if (!ends.matches()) {
      throw wrong(typed, "give a range such as 2..20");
    }
    int from = end(ends.group(1)).orElse(1);
    OptionalInt to = end(ends.group(2));
    if (from > to.orElse(from)) {
      throw wrong(typed, "put the smaller number first");
    }
    if (from < 1 || to.orElse(2) < 2) {
      throw wrong(typed, "start at 1 or more, and end at 2 or more");
    }
    return new KRange(from, to);
  }

  private static OptionalInt end(String digits) {
    return digits.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
  }

  private static UsageException wrong(String typed, String fix) {
    return new UsageException(Flag.K + " cannot be '" + typed + "'; " + fix);
  }
}

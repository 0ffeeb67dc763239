package clustervalidity.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Keeps Weka offline, quiet, and away from the user's own Weka home and its packages. */
final class WekaEnvironment {
  private static final String NETLIB = "com.github.fommil.netlib.";

  private WekaEnvironment() {}

  /** To be called before any of Weka's classes is loaded. */
  static void isolate(String[] args) {
    for (String arg : args) {
      if (arg.startsWith(Flag.CLUSTERER.toString())) {
        prepareForClusterer();
        return;
      }
    }
  }

  private static void prepareForClusterer() {
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("weka.packageManager.loadPackages", "false");
    // The jar has no native linear algebra, and each search for it would be logged.
    for (String library : List.of("BLAS", "LAPACK", "ARPACK")) {
      System.setProperty(NETLIB + library, NETLIB + "F2j" + library);
    }
    try {
      File home = Files.createTempDirectory("cvi-weka-").toFile();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home)));
      System.setProperty("WEKA_HOME", home.getPath());
      // Weka's search for classes starts Java's font system, which keeps a cache there.
      System.setProperty("user.home", home.getPath());
    } catch (IOException e) {
      // Without a temporary folder, Weka's own home has to do.
    }
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}

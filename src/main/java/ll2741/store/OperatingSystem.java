package ll2741.store;

/** The kind of system that the program is running on. */
public enum OperatingSystem {
  WINDOWS,
  MAC,
  /** Linux, and any other Unix. */
  LINUX;

  /** Returns this system, or the one whose rules a test has imposed by setting ll2741.os. */
  public static OperatingSystem current() {
    String name = System.getProperty("ll2741.os", System.getProperty("os.name"));
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
  }

  public boolean isCurrent() {
    return this == current();
  }
}

/** The jar as one module, for the installed program. Swing reaches into FlatLaf, so it is open. */
open module ll2741 {
  requires java.desktop;
  requires java.logging;
  requires java.management;
  requires jdk.accessibility;
  requires jdk.charsets;
  // On Java 17 the elliptic curves that SSH needs are in a module of their own.
  requires jdk.crypto.ec;
  requires jdk.net;
  // PDFBox looks for sun.misc.Unsafe, and prints a stack trace if it is not there.
  requires jdk.unsupported;

  uses com.formdev.flatlaf.FlatDefaultsAddon;
  uses org.apache.commons.logging.LogFactory;
}

package ll2741.ui.widget;

import java.awt.Toolkit;
import java.awt.Window;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Reflective access to the JDK's X11 toolkit, for what it has no public method for. The jar's
 * manifest and the installed launcher open its package to us. Where it is closed or has changed,
 * each method throws, and the caller goes on as Java would by itself.
 */
final class X11 {
  private static final String PACKAGE = "sun.awt.X11.";

  /** Xlib's {@code IsUnmapped}. */
  private static final int UNMAPPED = 0;

  private X11() {}

  static boolean isInUse() {
    return Toolkit.getDefaultToolkit().getClass().getName().startsWith(PACKAGE);
  }

  /** Returns the resources that {@code xrdb} has loaded, one to a line. */
  static String resources() throws ReflectiveOperationException {
    Object atom = method("XAtom", "get", String.class).invoke(null, "RESOURCE_MANAGER");
    Object text = method("XAtom", "getProperty", long.class).invoke(atom, root());
    return text instanceof String resources ? resources : "";
  }

  /** Returns true if the window manager has put the window inside a frame of its own. */
  static boolean isReparented(Window window) throws ReflectiveOperationException {
    Object parent = method("XlibUtil", "getParentWindow", long.class).invoke(null, id(window));
    return !parent.equals(root());
  }

  static boolean isMapped(Window window) throws ReflectiveOperationException {
    Object state = method("XlibUtil", "getWindowMapState", long.class).invoke(null, id(window));
    return !state.equals(UNMAPPED);
  }

  /** Has the effect of {@code _JAVA_AWT_WM_NONREPARENTING=1}, which a program cannot set itself. */
  static void stopWaitingToBeReparented() throws ReflectiveOperationException {
    Field flag = Class.forName(PACKAGE + "XWM").getDeclaredField("awtWMNonReparenting");
    flag.trySetAccessible();
    flag.setInt(null, 1);
  }

  private static @Nullable Object root() throws ReflectiveOperationException {
    return method("XlibUtil", "getRootWindow", int.class).invoke(null, 0);
  }

  private static @Nullable Object id(Window window) throws ReflectiveOperationException {
    Object peer = method("XToolkit", "targetToPeer", Object.class).invoke(null, window);
    return method("XBaseWindow", "getWindow").invoke(peer);
  }

  private static Method method(String className, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    Method method = Class.forName(PACKAGE + className).getDeclaredMethod(name, parameters);
    method.trySetAccessible();
    return method;
  }
}

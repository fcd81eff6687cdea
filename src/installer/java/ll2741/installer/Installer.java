package ll2741.installer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes the jar a module, links it into a small runtime, and has jpackage wrap that. As a module it
 * needs no class path, so its class-data archive is valid wherever it is installed.
 */
final class Installer {
  static final String MAIN = "ll2741/ll2741.cli.Main";

  private static final Path SOURCES = Path.of("src", "installer");

  private static final String CONSOLE = "ll2741-console";

  /** An earlier jpackage signs a Mac program wrongly, and macOS calls it damaged (JDK-8277493). */
  private static final Runtime.Version OLDEST_JDK_FOR_MAC = Runtime.Version.parse("17.0.5");

  /** The first JDK that warns of a module that loads a native library, as FlatLaf does. */
  private static final int FIRST_JDK_TO_WARN_OF_NATIVE_ACCESS = 24;

  private static final List<String> LICENCES =
      List.of(
          "META-INF/THIRD-PARTY.txt",
          "META-INF/LICENSE",
          "META-INF/NOTICE",
          "META-INF/LICENSE.txt",
          "META-INF/NOTICE.txt",
          "ll2741/fonts/LICENSE-CourierPrime.txt",
          "ll2741/fonts/LICENSE-DejaVu.txt");

  private final Path jar;
  private final String version;
  private final Path work;

  private Installer(Path jar, String version) {
    this.jar = jar;
    this.version = version;
    work = jar.resolveSibling("installer");
  }

  /** The arguments are the jar and its version. The package is left beside the jar. */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      new Installer(Path.of(arguments[0]).toAbsolutePath(), arguments[1]).build();
    } catch (IOException e) {
      System.err.println("No package was made: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Returns the options of the program's JVM. The command is the name that --help gives it. */
  private static List<String> javaOptions(String command) {
    List<String> options = new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData"));
    // Mapping the archive at the address that it was made for saves a twentieth of a second.
    options.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
    options.add("-Dll2741.command=" + command);
    if (Runtime.version().feature() >= FIRST_JDK_TO_WARN_OF_NATIVE_ACCESS) {
      options.add("--enable-native-access=ll2741");
    }
    if (!Tools.WINDOWS && !Tools.MAC) {
      options.add("--add-opens=java.desktop/sun.awt.X11=ll2741");
    }
    return options;
  }

  private void build() throws IOException, InterruptedException {
    if (Tools.MAC && Runtime.version().compareToIgnoreOptional(OLDEST_JDK_FOR_MAC) < 0) {
      throw new IOException("on a Mac it takes JDK " + OLDEST_JDK_FOR_MAC + " or later");
    }
    Tools.delete(work);
    Files.createDirectories(work);
    Path runtime = link();
    Path java = runtime.resolve("bin").resolve("java");
    new ClassArchive(Tools.words(java, javaOptions("ll2741")), work).make();
    Path icon = Icons.write(work);
    String name = Tools.MAC ? "LL 2741" : "ll2741";
    Path image =
        makeImage(nameAndIconOptions(name, icon), runtime, "ll2741")
            .resolve(Tools.MAC ? name + ".app" : name);
    List<String> forThisSystem = List.of();
    if (Tools.WINDOWS) {
      addConsoleLauncher(image, runtime, icon);
      forThisSystem = List.of("--win-menu", "--win-menu-group", "LL 2741");
    } else if (!Tools.MAC) {
      forThisSystem = forLinux(image);
    }
    Tools.runJdkTool(
        "jpackage",
        nameAndIconOptions(name, icon),
        "--app-image",
        image,
        "--license-file",
        licences(),
        "--dest",
        requireNonNull(jar.getParent()),
        forThisSystem);
  }

  private List<String> nameAndIconOptions(String name, Path icon) {
    return Tools.words(
        "--name",
        name,
        "--app-version",
        version,
        "--vendor",
        "LL 2741",
        "--description",
        "An IBM 2741 terminal, with Lincoln Laboratory's CP/CMS built in",
        "--icon",
        icon);
  }

  /** Makes a launcher with its runtime, and returns the folder that holds all such images. */
  private Path makeImage(List<String> options, Path runtime, String command) throws IOException {
    Path images = work.resolve("image");
    Tools.runJdkTool(
        "jpackage",
        "--type",
        "app-image",
        options,
        "--runtime-image",
        runtime,
        "--module",
        MAIN,
        "--java-options",
        String.join(" ", javaOptions(command)),
        "--dest",
        images);
    return images;
  }

  /**
   * On Windows a program has either a window or a console, so there is a second launcher. It is
   * made apart and copied in, since jpackage 17 puts every added launcher in the Start menu.
   */
  private void addConsoleLauncher(Path image, Path runtime, Path icon) throws IOException {
    Path console =
        makeImage(Tools.words(nameAndIconOptions(CONSOLE, icon), "--win-console"), runtime, CONSOLE)
            .resolve(CONSOLE);
    for (Path file : List.of(Path.of(CONSOLE + ".exe"), Path.of("app", CONSOLE + ".cfg"))) {
      Files.copy(console.resolve(file), image.resolve(file));
    }
  }

  private Path link() throws IOException {
    Path module = Files.copy(jar, work.resolve("ll2741.jar"));
    Tools.runJdkTool(
        "javac",
        "-Xlint:-module",
        "--patch-module",
        "ll2741=" + module,
        "-d",
        work,
        SOURCES.resolve("module-info.java"));
    Tools.runJdkTool(
        "jar",
        "--update",
        "--file",
        module,
        "--module-version",
        version,
        "-C",
        work,
        "module-info.class");
    Path runtime = work.resolve("runtime");
    Tools.runJdkTool(
        "jlink",
        "--module-path",
        module,
        "--add-modules",
        "ll2741",
        "--output",
        runtime,
        "--no-header-files",
        "--no-man-pages",
        "--strip-java-debug-attributes");
    return runtime;
  }

  private Path licences() throws IOException {
    Path all = work.resolve("LICENCES.txt");
    try (ZipFile zip = new ZipFile(jar.toFile());
        OutputStream out = Files.newOutputStream(all)) {
      out.write(
          "The Java runtime is OpenJDK. Its licences are in the runtime's folder called legal.\n"
              .getBytes(UTF_8));
      for (String name : LICENCES) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
          throw new IOException("the jar has no " + name);
        }
        out.write(("\n==== " + name + "\n\n").getBytes(UTF_8));
        zip.getInputStream(entry).transferTo(out);
      }
    }
    return all;
  }

  /**
   * Replaces the image's launcher with a shell script, and returns jpackage's options for Linux.
   * The launcher that jpackage makes is slow, because it asks dpkg which package it is in.
   */
  private List<String> forLinux(Path image) throws IOException {
    Path scripts = SOURCES.resolve("linux");
    Files.writeString(
        image.resolve("bin").resolve("ll2741"),
        Files.readString(scripts.resolve("launcher"))
            .replace("JAVA_OPTIONS", String.join(" ", javaOptions("ll2741")))
            .replace("MAIN", MAIN));
    return Tools.words(
        "--resource-dir",
        scripts,
        "--linux-shortcut",
        "--linux-app-category",
        "net",
        // The default is 1 on JDK 17 and none on later ones, and it is part of the file's name.
        "--linux-app-release",
        "1",
        // jpackage finds only what is linked, and Java loads these as it needs them.
        "--linux-package-deps",
        "fontconfig, fonts-dejavu-core, libxrandr2, libxinerama1, libcups2");
  }
}

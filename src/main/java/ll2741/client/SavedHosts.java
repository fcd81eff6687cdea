package ll2741.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import ll2741.code.Repertoire;
import ll2741.store.IniFile;
import ll2741.store.IniSection;
import ll2741.store.IniText;

/** The file of saved hosts: a section for each, holding only what differs from its profile. */
public final class SavedHosts {

  private final Path home;
  private final IniFile file;

  /**
   * @param complaints receives a sentence for each mistake found in the file
   */
  public SavedHosts(Path home, Consumer<String> complaints) {
    this.home = home;
    file = new IniFile(home.resolve("hosts"), "LL 2741 saved hosts", complaints);
  }

  Path home() {
    return home;
  }

  /** Reads the file again, and returns its usable hosts. */
  public List<SavedHost> all() {
    return contents().hosts();
  }

  /**
   * The file's contents.
   *
   * @param hosts the hosts that can be used
   * @param skipped why each other host cannot, by its name in upper case
   */
  record Contents(List<SavedHost> hosts, Map<String, String> skipped) {}

  Contents contents() {
    return file.load(
        text -> {
          text.top().skipAllBut(List.of(), "comes before any [name] of a host");
          List<SavedHost> hosts = new ArrayList<>();
          Map<String, String> skipped = new HashMap<>();
          for (IniSection section : text.sections()) {
            try {
              hosts.add(read(section));
            } catch (IniSection.Unusable e) {
              skipped.put(Repertoire.upper(section.name()), String.valueOf(e.getMessage()));
            }
          }
          return new Contents(List.copyOf(hosts), skipped);
        });
  }

  private static SavedHost read(IniSection section) throws IniSection.Unusable {
    section.skipAllBut(HostKeys.KEYS, "is not one of " + String.join(", ", HostKeys.KEYS));
    Map<String, String> given = new HashMap<>();
    for (String key : HostKeys.KEYS) {
      Optional<String> value =
          HostKeys.REQUIRED.contains(key)
              ? section.getVital(key, HostKeys.check(key))
              : section.get(key, HostKeys.check(key));
      value.ifPresent(found -> given.put(key, found));
    }
    try {
      return HostKeys.read(section.name(), given);
    } catch (IllegalArgumentException e) {
      throw section.skip(String.valueOf(e.getMessage()));
    }
  }

  /** Saves a host, replacing any that is called by its name or by {@code formerName}. */
  public void save(SavedHost host, String formerName) throws IOException {
    file.change(
        text -> {
          IniSection section = sectionFor(text, host.name(), formerName);
          Map<String, String> needed = HostKeys.write(host);
          Map<String, String> values = HostKeys.fields(host);
          for (String key : HostKeys.KEYS) {
            Consumer<String> check = HostKeys.check(key);
            String value = needed.get(key);
            if (value != null) {
              section.put(key, value, check);
            } else if (!section.get(key, check).equals(Optional.ofNullable(values.get(key)))) {
              section.remove(key, check);
            }
          }
        });
  }

  /**
   * Returns the section to save a host in, adding one if necessary. An unusable section of that
   * name is commented out and not replaced, because the user was never shown it.
   */
  private static IniSection sectionFor(IniText text, String name, String formerName) {
    IniSection own = null;
    for (IniSection section : text.sections()) {
      if (!section.name().equalsIgnoreCase(name) && !section.name().equalsIgnoreCase(formerName)) {
        continue;
      }
      if (!isUsable(section)) {
        section.commentOut();
      } else if (own == null) {
        own = section;
      } else if (section.name().equals(formerName)) {
        own.delete();
        own = section;
      } else {
        section.delete();
      }
    }
    return own == null ? text.add(name) : own.rename(name);
  }

  private static boolean isUsable(IniSection section) {
    try {
      read(section);
      return true;
    } catch (IniSection.Unusable e) {
      return false;
    }
  }

  public void remove(String name) throws IOException {
    file.replaceSections(List.of(name), Map.of());
  }
}

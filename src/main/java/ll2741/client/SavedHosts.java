package ll2741.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import ll2741.code.Element;
import ll2741.net.Address;
import ll2741.rjs.Device;
import ll2741.store.IniFile;
import ll2741.telnet.Conventions;

/** The file of saved hosts: a section for each, holding only what differs from its profile. */
public final class SavedHosts {
  private static final List<String> KEYS =
      List.of(
          "address profile return new-line attn echo terminal-type element pacing control reader printer punch"
              .split(" "));

  private final IniFile file;

  /** The file in this home folder. A complaint is a sentence about a damaged one. */
  public SavedHosts(Path home, Consumer<String> complaints) {
    file = new IniFile(home.resolve("hosts"), "LL 2741 saved hosts", complaints);
  }

  /** Reads the file afresh. */
  public List<SavedHost> all() {
    return file.read(
        sections ->
            sections.entrySet().stream()
                .filter(section -> !section.getKey().equals(IniFile.TOP))
                .map(section -> parse(section.getKey(), section.getValue()))
                .toList());
  }

  /** Adds a host, in place of any by its name or by the name that it had before. */
  public void save(SavedHost host, String formerName) throws IOException {
    all();
    Map<String, String> fields = fields(host);
    Map<String, String> usual = fields(SavedHost.unnamed(host.address(), host.profile()));
    fields
        .entrySet()
        .removeIf(
            field ->
                KEYS.indexOf(field.getKey()) > 1
                    && field.getValue().equals(usual.get(field.getKey())));
    file.replaceSections(List.of(host.name(), formerName), Map.of(host.name(), fields));
  }

  public void remove(String name) throws IOException {
    file.replaceSections(List.of(name), Map.of());
  }

  private static Map<String, String> fields(SavedHost host) {
    Conventions wire = host.terms().conventions();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("address", host.address().toString());
    fields.put("profile", host.profile().word());
    fields.put("return", IniFile.word(wire.returnKey()));
    fields.put("new-line", IniFile.word(wire.newLine()));
    fields.put("attn", IniFile.word(wire.attnKey()));
    fields.put("echo", IniFile.word(wire.echo()));
    fields.put("terminal-type", wire.terminalType());
    fields.put("element", host.terms().element().map(Element::word).orElse(""));
    fields.put("pacing", Integer.toString(host.terms().pacingMillis()));
    fields.put("control", host.terms().control());
    new TreeMap<>(host.sockdev())
        .forEach((device, port) -> fields.put(IniFile.word(device), port.toString()));
    return fields;
  }

  private static SavedHost parse(String name, Map<String, String> given) {
    try {
      SavedHost.checkName(name);
      for (String key : given.keySet()) {
        IniFile.choice(key, KEYS.toArray(String[]::new), word -> word);
      }
      Address address = Address.parse(given.getOrDefault("address", ""));
      Profile profile = Profile.named(given.getOrDefault("profile", Profile.TELNET.word()));
      Map<String, String> fields = fields(SavedHost.unnamed(address, profile));
      fields.putAll(given);
      Map<Device, Integer> sockdev = new EnumMap<>(Device.class);
      for (Device device : Device.values()) {
        Optional.ofNullable(fields.get(IniFile.word(device)))
            .ifPresent(port -> sockdev.put(device, Address.port(port)));
      }
      return new SavedHost(
          name, address, profile, terms(profile, key -> fields.getOrDefault(key, "")), sockdev);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("[" + name + "]: " + e.getMessage(), e);
    }
  }

  private static Terms terms(Profile profile, UnaryOperator<String> field) {
    Conventions wire =
        profile
            .terms()
            .conventions()
            .with(
                IniFile.choice(
                    field.apply("return"), Conventions.ReturnKey.values(), IniFile::word),
                IniFile.choice(
                    field.apply("new-line"), Conventions.NewLine.values(), IniFile::word),
                IniFile.choice(field.apply("attn"), Conventions.AttnKey.values(), IniFile::word),
                IniFile.choice(field.apply("echo"), Conventions.Echo.values(), IniFile::word),
                field.apply("terminal-type"));
    Optional<Element> element =
        Optional.of(field.apply("element"))
            .filter(word -> !word.isEmpty())
            .map(word -> IniFile.choice(word, Element.values(), Element::word));
    return new Terms(wire, element, Terms.pacing(field.apply("pacing")), field.apply("control"));
  }
}

package ll2741.client;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import ll2741.code.CodePage;
import ll2741.code.Element;
import ll2741.net.Address;
import ll2741.rjs.Device;
import ll2741.store.IniFile;
import ll2741.telnet.CharacterSet;
import ll2741.telnet.Conventions;

/** Converts between a {@link SavedHost} and the keys of its section in the hosts file. */
final class HostKeys {
  static final List<String> KEYS =
      List.of(
          "address profile identity return new-line attn erase escape echo charset terminal-type element pacing character-pacing control code-page reader printer punch"
              .split(" "));

  /**
   * These keys are always saved. A bad value for one makes the host unusable, since a default would
   * call the wrong host or use the wrong dialect.
   */
  static final Set<String> REQUIRED = Set.of("address", "profile");

  private HostKeys() {}

  /** Returns the keys to store: the address, the profile, and whatever differs from the profile. */
  static Map<String, String> write(SavedHost host) {
    Map<String, String> fields = fields(host);
    Map<String, String> usual = fields(SavedHost.unnamed(host.fullAddress(), host.profile()));
    fields
        .entrySet()
        .removeIf(
            field ->
                !REQUIRED.contains(field.getKey())
                    && field.getValue().equals(usual.get(field.getKey())));
    if (host.isThroughImp()) {
      fields.remove("address");
    }
    return fields;
  }

  /** Returns every key that has a value. */
  static Map<String, String> fields(SavedHost host) {
    Conventions wire = host.terms().conventions();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("address", host.fullAddress());
    fields.put("profile", host.profile().word());
    fields.put("identity", host.ssh().map(SavedHost.SshLogin::identity).orElse(""));
    fields.put("return", IniFile.word(wire.returnKey()));
    fields.put("new-line", IniFile.word(wire.newLine()));
    fields.put("attn", KeyNames.word(wire.attnKey()));
    fields.put("erase", KeyNames.word(host.terms().erase()));
    fields.put("escape", host.terms().escapeToHost() ? "host" : "attn");
    fields.put("charset", IniFile.word(wire.characterSet()));
    fields.put("echo", IniFile.word(wire.echo()));
    fields.put("terminal-type", wire.terminalType());
    fields.put("element", host.terms().element().map(Element::word).orElse(""));
    fields.put("pacing", Integer.toString(host.terms().pacingMillis()));
    fields.put("character-pacing", Integer.toString(host.terms().characterPacingMillis()));
    fields.put("control", host.terms().control());
    fields.put("code-page", host.terms().codePage().word());
    new TreeMap<>(host.sockdev())
        .forEach((device, port) -> fields.put(IniFile.word(device), port.toString()));
    return fields;
  }

  /** Returns a validator for one key's value, which throws {@link IllegalArgumentException}. */
  static Consumer<String> check(String key) {
    return value -> {
      Map<String, String> given = new HashMap<>(Map.of("address", "host:23"));
      given.put(key, value);
      read("host", given);
    };
  }

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a value is invalid.
   */
  static SavedHost read(String name, Map<String, String> given) {
    boolean throughImp = !given.containsKey("address") && SavedHost.isOnArpanet(name);
    if (!throughImp) {
      SavedHost.checkName(name);
    }
    if (!throughImp && !given.containsKey("address")) {
      throw new IllegalArgumentException("it has no address");
    }
    Profile usual = throughImp ? Profile.TELNET_1973 : Profile.TELNET;
    Profile profile = Profile.named(given.getOrDefault("profile", usual.word()));
    SavedHost plain =
        SavedHost.unnamed(given.getOrDefault("address", SavedHost.THROUGH_IMP.toString()), profile);
    Map<String, String> fields = fields(plain);
    fields.putAll(given);
    Map<Device, Integer> sockdev = new EnumMap<>(Device.class);
    for (Device device : Device.values()) {
      Optional.ofNullable(fields.get(IniFile.word(device)))
          .ifPresent(port -> sockdev.put(device, Address.port(port)));
    }
    return new SavedHost(
        name,
        plain.address(),
        profile,
        terms(profile, key -> fields.getOrDefault(key, "")),
        sockdev,
        plain
            .ssh()
            .map(
                login ->
                    new SavedHost.SshLogin(login.user(), fields.getOrDefault("identity", ""))));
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
                KeyNames.attn(field.apply("attn")),
                IniFile.choice(field.apply("echo"), Conventions.Echo.values(), IniFile::word),
                field.apply("terminal-type"))
            .with(characterSet(field.apply("charset")));
    Optional<Element> element =
        Optional.of(field.apply("element"))
            .filter(word -> !word.isEmpty())
            .map(word -> IniFile.choice(word, Element.values(), Element::word));
    return new Terms(
        wire,
        element,
        Terms.pacing(field.apply("pacing")),
        field.apply("control"),
        KeyNames.erase(field.apply("erase")),
        IniFile.choice(field.apply("escape"), new String[] {"attn", "host"}, word -> word)
            .equals("host"),
        codePage(field.apply("code-page")),
        Terms.pacing(field.apply("character-pacing")));
  }

  private static CodePage codePage(String word) {
    CodePage[] named = {CodePage.DEFAULT, CodePage.CP_819_1047, CodePage.CP_819_037};
    return word.isEmpty() ? CodePage.UNSTATED : IniFile.choice(word, named, CodePage::word);
  }

  private static CharacterSet characterSet(String name) {
    return CharacterSet.byAlias(name)
        .orElseGet(() -> IniFile.choice(name, CharacterSet.values(), IniFile::word));
  }
}

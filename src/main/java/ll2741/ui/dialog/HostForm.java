package ll2741.ui.dialog;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import ll2741.client.Duplex;
import ll2741.client.KeyNames;
import ll2741.client.Profile;
import ll2741.client.SavedHost;
import ll2741.client.SshAddress;
import ll2741.client.TelnetOperands;
import ll2741.client.Terms;
import ll2741.code.CodePage;
import ll2741.code.Element;
import ll2741.net.Address;
import ll2741.rjs.Device;
import ll2741.telnet.CharacterSet;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** The fields for one host, in the Connect dialog. They are validated as they are typed. */
final class HostForm extends JTabbedPane {
  private record Mode(Code code, Duplex duplex) {}

  private final JTextField name = new JTextField();
  private final JTextField host = new JTextField();
  private final JTextField port = new JTextField();
  private final JComboBox<Boolean> bySsh =
      Widgets.combo(List.of(false, true), ssh -> ssh ? "SSH" : "TELNET");
  private final JTextField user = new JTextField();
  private final JTextField identity = new JTextField();
  private final JComboBox<Profile> profile =
      Widgets.combo(
          Arrays.stream(Profile.values())
              .sorted(
                  Comparator.comparing((Profile each) -> each != Profile.TELNET)
                      .thenComparing(Profile::title))
              .toList(),
          Profile::title);
  private final JTextArea explanation = Widgets.paragraph("", 20, 3);
  private final JComboBox<Mode> mode =
      Widgets.combo(
          List.of(
              new Mode(Code.EBCDIC, Duplex.HALFDUP),
              new Mode(Code.EBCDIC, Duplex.FULLDUP),
              new Mode(Code.ASCII, Duplex.HALFDUP),
              new Mode(Code.ASCII, Duplex.FULLDUP)),
          each ->
              each.code() + (each.duplex() == Duplex.HALFDUP ? ", half duplex" : ", full duplex"));
  private final JComboBox<Conventions.ReturnKey> returnKey =
      Widgets.combo(List.of(Conventions.ReturnKey.values()), HostForm::words);
  private final JComboBox<Conventions.NewLine> newLine =
      Widgets.combo(List.of(Conventions.NewLine.values()), HostForm::words);
  private final JComboBox<Conventions.AttnKey> attn =
      Widgets.combo(List.of(Conventions.AttnKey.values()), KeyNames::title);
  private final JTextField erase = new JTextField();
  private final JComboBox<Boolean> escape =
      Widgets.combo(List.of(false, true), toHost -> toHost ? "Sends ESC to the host" : "Is ATTN");
  private final JComboBox<CharacterSet> characterSet =
      Widgets.combo(List.of(CharacterSet.values()), CharacterSet::title);
  private final JComboBox<Conventions.Echo> echo =
      Widgets.combo(List.of(Conventions.Echo.values()), HostForm::words);
  private final JComboBox<Optional<Element>> element =
      Widgets.combo(
          Stream.concat(
                  Stream.of(Optional.<Element>empty()),
                  Arrays.stream(Element.values()).map(Optional::of))
              .toList(),
          each -> each.map(Element::title).orElse("My usual one"));
  private final JTextField terminalType = new JTextField();
  private final JTextField pacing = new JTextField();
  private final JTextField characterPacing = new JTextField();
  private final JTextField control = new JTextField();
  private final JComboBox<CodePage> codePage =
      Widgets.combo(
          List.of(CodePage.values()), page -> page.word().isEmpty() ? "Not known" : page.word());
  private final Map<Device, JTextField> sockdev = new EnumMap<>(Device.class);

  /** The default that was put in the port field, to tell it from a port that the user typed. */
  private String suggestedPort = "";

  HostForm(Runnable onEdit) {
    profile.setMaximumRowCount(Profile.values().length);
    JPanel where = page("Host");
    Widgets.field(where, "&Address", host, "")
        .putClientProperty(
            FlatClientProperties.PLACEHOLDER_TEXT, "A name, or an IPv4 or IPv6 address");
    Widgets.field(where, "&Port", port, "growx 0, width 90");
    Widgets.field(where, "Connect &by", bySsh, "");
    Widgets.field(where, "&User name", user, "");
    Widgets.field(where, "Key &file", identity, "")
        .putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Your agent and usual keys");
    Widgets.field(where, "&Kind of host", profile, "");
    where.add(explanation, "skip, wmin 0");
    Widgets.field(where, "&Mode", mode, "");
    Widgets.field(where, "&Name", name, "")
        .putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Give it one to save it");
    JPanel keys = page("Keys");
    Widgets.field(keys, "Return sends", returnKey, "");
    Widgets.field(keys, "ATTN sends", attn, "");
    Widgets.field(keys, "Backspace sends", erase, "")
        .setToolTipText("Where the host echoes: del, bs, a character such as #, or ctrl-w");
    Widgets.field(keys, "The Esc key", escape, "");
    Widgets.field(keys, "Paste pacing (ms)", pacing, "");
    Widgets.field(keys, "Character pacing (ms)", characterPacing, "")
        .setToolTipText("The least time between two characters that are sent. A 2741 takes 68.");
    Widgets.field(keys, "Control character", control, "")
        .putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "None");

    JPanel printing = page("Printing");
    Widgets.field(printing, "Typing is printed by", echo, "");
    Widgets.field(printing, "New line", newLine, "");
    Widgets.field(printing, "Character set", characterSet, "");
    Widgets.field(printing, "Element", element, "");
    Widgets.field(printing, "Terminal type", terminalType, "");

    JPanel batch = page("Hercules");
    batch.add(
        Widgets.paragraph(
            "Its CODEPAGE, and the ports of its sockdev devices, which READER, PRINTER and PUNCH then use.",
            20,
            3),
        "span, growx, wmin 0");
    Widgets.field(batch, "Code page", codePage, "");
    for (Device device : Device.values()) {
      sockdev.put(
          device, Widgets.field(batch, device + " port", new JTextField(), "growx 0, width 90"));
    }
    textFields().forEach(field -> Widgets.onEdit(field, onEdit));
    profile.addActionListener(
        event -> {
          showTerms(Widgets.chosen(profile), usualTerms(isSsh()));
          suggestUsualPort();
        });
    Widgets.onEdit(
        host,
        () -> {
          if (hasSshAddress() && !isSsh()) {
            bySsh.setSelectedItem(true);
          }
        });
    bySsh.addActionListener(
        event -> {
          switchTransportDefaults();
          onEdit.run();
        });
  }

  private boolean isSsh() {
    return Widgets.chosen(bySsh);
  }

  /** Returns true if the address field has the user's name or the scheme in it, as in user@host. */
  private boolean hasSshAddress() {
    return SshAddress.isMeant(host.getText().strip());
  }

  private Terms usualTerms(boolean ssh) {
    return ssh ? Widgets.chosen(profile).sshTerms() : Widgets.chosen(profile).terms();
  }

  /**
   * Switches the fields whose defaults differ between TELNET and SSH, unless the user has changed
   * them.
   */
  private void switchTransportDefaults() {
    user.setEnabled(isSsh());
    identity.setEnabled(isSsh());
    Conventions before = usualTerms(!isSsh()).conventions();
    Conventions after = usualTerms(isSsh()).conventions();
    if (Widgets.chosen(returnKey) == before.returnKey()) {
      returnKey.setSelectedItem(after.returnKey());
    }
    if (terminalType.getText().equals(before.terminalType())) {
      terminalType.setText(after.terminalType());
    }
    suggestUsualPort();
  }

  private void suggestUsualPort() {
    if (!hasOwnPort()) {
      suggestPort(
          Integer.toString(isSsh() ? SshAddress.USUAL_PORT : Widgets.chosen(profile).usualPort()));
    }
  }

  private Stream<JTextField> textFields() {
    return Stream.concat(
        Stream.of(
            name,
            host,
            port,
            user,
            identity,
            terminalType,
            pacing,
            characterPacing,
            control,
            erase),
        sockdev.values().stream());
  }

  private void suggestPort(String number) {
    suggestedPort = number;
    port.setText(number);
  }

  private boolean hasOwnPort() {
    return !port.getText().isBlank() && !port.getText().equals(suggestedPort);
  }

  private JPanel page(String title) {
    JPanel page = new JPanel(new MigLayout("insets 12 4 4 4, wrap 2", "[]12[grow, fill]"));
    addTab(title, page);
    return page;
  }

  private static String words(Enum<?> choice) {
    return switch (choice.name()) {
      case "CR_IF_BINARY" -> "CR in binary mode, else CR NUL";
      case "LF_OR_05" -> "LF or X'05'";
      case "CR_IS_INDEX" -> "LF; a lone CR moves down a line";
      case "NEGOTIATED" -> "The host, if it offers to";
      case "TERMINAL" -> "The terminal";
      case "HOST" -> "The host";
      default -> choice.name().replace('_', ' ');
    };
  }

  private void showTerms(Profile kind, Terms terms) {
    explanation.setText(kind.explanation());
    mode.setEnabled(kind.protocol().followsRfc452());
    mode.setSelectedItem(
        kind.prompts()
            ? new Mode(Code.EBCDIC, Duplex.HALFDUP)
            : new Mode(Code.ASCII, Duplex.FULLDUP));
    Stream.of(returnKey, newLine, characterSet, terminalType, control)
        .forEach(field -> field.setEnabled(!kind.protocol().followsRfc452()));
    returnKey.setSelectedItem(terms.conventions().returnKey());
    newLine.setSelectedItem(terms.conventions().newLine());
    attn.setSelectedItem(terms.conventions().attnKey());
    erase.setText(KeyNames.word(terms.erase()));
    codePage.setSelectedItem(terms.codePage());
    escape.setSelectedItem(terms.escapeToHost());
    characterSet.setSelectedItem(terms.conventions().characterSet());
    echo.setSelectedItem(terms.conventions().echo());
    terminalType.setText(terms.conventions().terminalType());
    element.setSelectedItem(terms.element());
    pacing.setText(Integer.toString(terms.pacingMillis()));
    characterPacing.setText(Integer.toString(terms.characterPacingMillis()));
    control.setText(terms.control());
  }

  /** Shows a host that has no address yet, with a note in place of its profile's explanation. */
  void showBlank(String hostName, Profile kind, String note) {
    bySsh.setSelectedItem(false);
    user.setText("");
    identity.setText("");
    profile.setSelectedItem(kind);
    name.setText(hostName);
    host.setText("");
    suggestPort(
        note.isEmpty() || !kind.protocol().followsRfc452()
            ? Integer.toString(kind.usualPort())
            : "");
    sockdev.values().forEach(field -> field.setText(""));
    explanation.setText(note.isEmpty() ? kind.explanation() : note);
  }

  void show(SavedHost saved) {
    showBlank(saved.name(), saved.profile(), "");
    saved
        .ssh()
        .ifPresent(
            login -> {
              bySsh.setSelectedItem(true);
              user.setText(login.user());
              identity.setText(login.identity());
            });
    if (!saved.isThroughImp()) {
      suggestedPort = "";
      host.setText(saved.address().host());
      port.setText(Integer.toString(saved.address().port()));
    }
    showTerms(saved.profile(), saved.terms());
    saved
        .sockdev()
        .forEach(
            (device, number) -> requireNonNull(sockdev.get(device)).setText(number.toString()));
  }

  void focusAddress() {
    setSelectedIndex(0);
    host.requestFocusInWindow();
  }

  boolean hasAddress() {
    return !host.getText().isBlank() || hasOwnPort();
  }

  /** Returns true if it shows an ARPANET host that has been given no address. */
  boolean isThroughImp() {
    return !hasAddress()
        && !isSsh()
        && SavedHost.isOnArpanet(name.getText().strip())
        && Widgets.chosen(profile).protocol().followsRfc452();
  }

  boolean hasName() {
    return !name.getText().isBlank();
  }

  /**
   * Returns the host as entered. If a field is invalid, outlines it and throws {@link
   * IllegalArgumentException}.
   */
  SavedHost read() {
    textFields().forEach(field -> field.putClientProperty(FlatClientProperties.OUTLINE, null));
    Address address = isThroughImp() ? SavedHost.THROUGH_IMP : address();
    Optional<SavedHost.SshLogin> login = sshLogin();
    String unnamed =
        login
            .map(each -> new SshAddress(each.user(), address).toString())
            .orElse(address.toString());
    Profile kind = Widgets.chosen(profile);
    Conventions wire =
        check(
            terminalType,
            type ->
                kind.terms()
                    .conventions()
                    .with(
                        Widgets.chosen(returnKey),
                        Widgets.chosen(newLine),
                        Widgets.chosen(attn),
                        Widgets.chosen(echo),
                        type)
                    .with(Widgets.chosen(characterSet)));
    int millis = check(pacing, Terms::pacing);
    int characterMillis = check(characterPacing, Terms::pacing);
    int eraser = check(erase, KeyNames::erase);
    Terms terms =
        check(
            control,
            text ->
                new Terms(
                    wire,
                    Widgets.chosen(element),
                    millis,
                    text,
                    eraser,
                    Widgets.chosen(escape),
                    Widgets.chosen(codePage),
                    characterMillis));
    Map<Device, Integer> ports = new EnumMap<>(Device.class);
    sockdev.forEach(
        (device, field) -> {
          if (!field.getText().isBlank()) {
            ports.put(device, check(field, Address::port));
          }
        });
    return new SavedHost(
        isThroughImp()
            ? name.getText().strip()
            : hasName() ? check(name, SavedHost::checkName) : unnamed,
        address,
        kind,
        terms,
        ports,
        login);
  }

  private Optional<SavedHost.SshLogin> sshLogin() {
    if (!isSsh() && !hasSshAddress()) {
      return Optional.empty();
    }
    boolean isInAddress =
        host.getText().contains("@") || (hasSshAddress() && user.getText().isBlank());
    String who =
        isInAddress ? check(host, SshAddress::parse).user() : check(user, SshAddress::checkUser);
    return Optional.of(new SavedHost.SshLogin(who, identity.getText().strip()));
  }

  /**
   * Returns the address. Unless the user has set the port field, the address field may hold
   * name:port.
   */
  private Address address() {
    if (hasSshAddress()) {
      Address given = check(host, SshAddress::parse).address();
      return hasOwnPort() && given.port() == SshAddress.USUAL_PORT
          ? new Address(given.host(), check(port, Address::port))
          : given;
    }
    if (!hasOwnPort() && host.getText().strip().matches("(\\[.*]|[^:]+):\\d+")) {
      return check(host, Address::parse);
    }
    String where = check(host, text -> new Address(text.replaceAll("^\\[(.*)]$", "$1"), 1).host());
    return new Address(where, check(port, Address::port));
  }

  private static <T> T check(JTextField field, Function<String, T> reader) {
    try {
      return reader.apply(field.getText().strip());
    } catch (IllegalArgumentException e) {
      field.putClientProperty(
          FlatClientProperties.OUTLINE,
          field.getText().isBlank() ? null : FlatClientProperties.OUTLINE_ERROR);
      throw e;
    }
  }

  /** Returns the TELNET operands for a host, in the chosen mode. */
  TelnetOperands operands(String hostName) {
    Mode chosen = Widgets.chosen(mode);
    return TelnetOperands.of(hostName, chosen.code(), chosen.duplex());
  }
}

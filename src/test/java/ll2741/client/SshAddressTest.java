package ll2741.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SshAddressTest {
  @ParameterizedTest
  @CsvSource({
    "menu@host.example, ssh://menu@host.example:22, menu@host.example",
    "SSH://Ada@h:2222/, ssh://Ada@h:2222, Ada@h:2222",
    "ada@h:22, ssh://ada@h:22, ada@h",
    "ada@corp.example@h, ssh://ada@corp.example@h:22, ada@corp.example@h",
    "ada@::1, ssh://ada@[::1]:22, ada@[::1]",
    "ssh://ada@[::1], ssh://ada@[::1]:22, ada@[::1]",
    "ada@[::1]:22022, ssh://ada@[::1]:22022, ada@[::1]:22022"
  })
  void eachFormIsRead(String word, String url, String shortForm) {
    assertThat(SshAddress.parse(word).url()).isEqualTo(url);
    assertThat(SshAddress.parse(word))
        .hasToString(shortForm)
        .isEqualTo(SshAddress.parse(shortForm));
  }

  @ParameterizedTest
  @CsvSource({
    "@h, the user name is missing",
    "ada@, the host name or address is missing",
    "ada@h:0, a port is a number",
    "a;b@h, a user name has only",
    "ssh://ada:secret@h, an address cannot hold a password"
  })
  void aBadOneSaysWhy(String word, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TelnetOperands.parse(List.of(word)))
        .withMessageStartingWith(message)
        .withMessageNotContaining("secret");
  }

  @Test
  void aSavedHostKeepsItsUserAndIdentityAndNothingThatSshImplies(@TempDir Path home)
      throws IOException {
    Files.writeString(
        home.resolve("hosts"),
        "[mit]\naddress = Ada@h\nprofile = multics\nidentity = C:\\my keys\\id\n");
    List<String> complaints = new ArrayList<>();
    SavedHosts hosts = new SavedHosts(home, complaints::add);
    SavedHost read = hosts.all().get(0);
    hosts.remove("mit");
    hosts.save(read, "mit");
    assertThat(Files.readString(home.resolve("hosts")))
        .endsWith(
            "[mit]\naddress = ssh://Ada@h:22\nprofile = multics\nidentity = C:\\my keys\\id\n");
    assertThat(hosts.all()).containsExactly(read);
    assertThat(complaints).isEmpty();
  }
}

package ll2741.client;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A serving host of Figure 1 in RFC 452. */
public record ArpanetHost(String mnemonic, int number, String site, String machine, String system) {
  public static final ArpanetHost LL =
      new ArpanetHost("LL", 0x0A, "Lincoln Laboratory", "360/67", "CP/CMS");
  public static final ArpanetHost CCN = new ArpanetHost("CCN", 0x41, "UCLA", "360/91", "OS/MVT");

  public static final List<ArpanetHost> FIGURE_1 =
      List.of(
          new ArpanetHost("NMC", 0x01, "UCLA", "Sigma 7", "SEX"),
          new ArpanetHost("ARC", 0x02, "SRI", "PDP-10", "NIC"),
          new ArpanetHost("UCSB", 0x03, "UCSB", "360/75", "OS/MVT"),
          new ArpanetHost("UTAH", 0x04, "Utah", "PDP-10", "TENEX"),
          new ArpanetHost("MULTICS", 0x06, "MIT", "H-645", "Multics"),
          new ArpanetHost("SDC", 0x08, "SDC", "370/155", "ADEPT"),
          new ArpanetHost("HARV", 0x09, "Harvard", "PDP-10", "4S72"),
          LL,
          new ArpanetHost("CASE", 0x0D, "Case", "PDP-10", "10/50"),
          new ArpanetHost("CMU", 0x0E, "CMU", "PDP-10", "TOPS-10"),
          new ArpanetHost("ILLIAC", 0x0F, "Ames", "B-6500", ""),
          new ArpanetHost("AMES", 0x10, "Ames", "360/67", "TSS/360"),
          CCN,
          new ArpanetHost("SRI", 0x42, "SRI-AI", "PDP-10", "TENEX"),
          new ArpanetHost("BBNA", 0x45, "BBN", "PDP-10", "TENEX"),
          new ArpanetHost("DMCG", 0x46, "MIT", "PDP-10", "ITS"),
          new ArpanetHost("RAND", 0x47, "RAND-RCC", "PDP-10", "TENEX"),
          new ArpanetHost("TX2", 0x4A, "Lincoln Laboratory", "TX-2", "APEX"),
          new ArpanetHost("BBNB", 0x85, "BBN", "PDP-10", "TENEX"),
          new ArpanetHost("MITAI", 0x86, "MIT", "PDP-10", "ITS"));

  static boolean isNumber(String word) {
    return word.matches("\\p{XDigit}{1,2}");
  }

  /**
   * Finds a host by its mnemonic or hexadecimal number, in upper case. A number that Figure 1 does
   * not list gives a host with no description.
   */
  static Optional<ArpanetHost> find(String word) {
    // The RFC's text has this misspelling.
    String mnemonic = word.equals("MIATI") ? "MITAI" : word;
    int number = isNumber(word) ? Integer.parseInt(word, 16) : -1;
    for (ArpanetHost host : FIGURE_1) {
      if (host.mnemonic.equals(mnemonic) || host.number == number) {
        return Optional.of(host);
      }
    }
    if (number < 0) {
      return Optional.empty();
    }
    String hex = String.format(Locale.ROOT, "%02X", number);
    return Optional.of(new ArpanetHost(hex, number, "ARPANET host", "", ""));
  }

  public boolean isBuiltIn() {
    return number == LL.number || number == CCN.number;
  }

  /** Returns the profile to use when this host is called by NCP. */
  public Profile profile() {
    return number == LL.number ? Profile.LL : Profile.TELNET_1973;
  }

  public String title() {
    return (site + " " + machine).strip();
  }
}

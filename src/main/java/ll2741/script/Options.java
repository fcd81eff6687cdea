package ll2741.script;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The options of the SCRIPT command.
 *
 * @param firstPage the number of the page to start at, or 0 for the beginning
 */
public record Options(Set<Flag> flags, int firstPage) {
  /** An option that is on or off. Its first two letters name it. */
  public enum Flag {
    OFFLINE,
    FILE,
    STOP,
    NOWAIT,
    SINGLE,
    TRANSLATE,
    UNFORMATTED,
    CENTER,
    ADJUST,
    NUMBER
  }

  private static final int SHIFT = 30;

  /** Parses the options, which must be in capitals. */
  public static Options parse(List<String> words) throws ScriptError {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    int firstPage = 0;
    for (String word : words) {
      if (word.matches("PA(GE?)?\\d{1,4}")) {
        firstPage = Integer.parseInt(word.replaceAll("\\D", ""));
      } else {
        flags.add(flag(word));
      }
    }
    if (flags.contains(Flag.OFFLINE) && flags.contains(Flag.FILE)) {
      throw new ScriptError(ScriptError.Kind.PARAMETER_LIST, "GIVE OFFLINE OR FILE, NOT BOTH.");
    }
    return new Options(Set.copyOf(flags), firstPage);
  }

  private static Flag flag(String word) throws ScriptError {
    return Arrays.stream(Flag.values())
        .filter(flag -> word.regionMatches(0, flag.name(), 0, 2))
        .findFirst()
        .orElseThrow(
            () ->
                new ScriptError(
                    ScriptError.Kind.PARAMETER_LIST,
                    Input.quoted(word) + " IS NOT AN OPTION. HELP SCRIPT LISTS THEM."));
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns how many columns every line is moved to the right. */
  int shift() {
    return has(Flag.CENTER) || has(Flag.ADJUST) || has(Flag.NUMBER) ? SHIFT : 0;
  }
}

package ll2741.cms;

/** Which disks a filemode means. */
enum FileMode {
  P,
  S,
  ANY;

  /**
   * Parses P, P1, S, S1 and the like, or {@code *}. For any other word it throws {@code otherwise}.
   */
  static FileMode of(String word, CommandError otherwise) throws CommandError {
    if (word.matches("[PS][0-9Y]?")) {
      return word.startsWith("P") ? P : S;
    }
    if (word.equals("*")) {
      return ANY;
    }
    throw otherwise;
  }

  /** Throws for the system disk, which is read-only. */
  void mustBeWritable() throws CommandError {
    if (this == S) {
      throw new CommandError(3, "S-DISK IS READ-ONLY");
    }
  }

  /** Returns true for a mode such as P2. Every file on a user's disk has mode P1. */
  static boolean hasOtherNumber(String word) {
    return word.matches("P[02-9Y]");
  }

  /** Types a notice if the user asked for a mode number other than 1, which is ignored. */
  static void mentionIgnoredNumber(String word, Console console) {
    if (hasOtherNumber(word)) {
      console.type("EVERY FILE ON YOUR DISK HAS MODE P1, SO " + word + " IS TAKEN AS P1.");
    }
  }
}

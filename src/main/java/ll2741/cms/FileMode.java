package ll2741.cms;

/** Which disks a filemode means. */
enum FileMode {
  P,
  S,
  ANY;

  /** Reads P, P1, S, S1 and the like, or {@code *}. */
  static FileMode of(String word, CommandError otherwise) throws CommandError {
    if (word.matches("[PS][0-9Y]?")) {
      return word.startsWith("P") ? P : S;
    }
    if (word.equals("*")) {
      return ANY;
    }
    throw otherwise;
  }

  /** Fails for the system disk. */
  void mustBeWritable() throws CommandError {
    if (this == S) {
      throw new CommandError(3, "S-DISK IS READ-ONLY");
    }
  }

  /** Whether a filemode has a number that no file here has. */
  static boolean hasOtherNumber(String word) {
    return word.matches("P[02-9Y]");
  }

  /** Tells the user that a file is not given the mode number that was asked for. */
  static void mentionIgnoredNumber(String word, Console console) {
    if (hasOtherNumber(word)) {
      console.type("EVERY FILE ON YOUR DISK HAS MODE P1, SO " + word + " IS TAKEN AS P1.");
    }
  }
}

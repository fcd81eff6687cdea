package ll2741.demo;

import java.util.ArrayList;
import java.util.List;
import ll2741.code.BadTextException;
import ll2741.code.Element;
import ll2741.code.Numbers;
import ll2741.store.Assets;
import ll2741.store.IniFile;

/** The steps of a visit, read from a file whose heading describes its format. */
public final class Demonstration {
  private static final String STANDARD = "assets/demo/visit.steps";

  private final List<Step> steps;

  private Demonstration(List<Step> steps) {
    this.steps = steps;
  }

  /** Returns the demonstration that is in the jar. */
  public static Demonstration standard() throws BadTextException {
    return parse(STANDARD, Assets.text(STANDARD));
  }

  static Demonstration parse(String name, String text) throws BadTextException {
    List<Step> steps = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split("\\s+", 2);
      try {
        steps.add(step(parts[0], parts.length == 1 ? "" : parts[1], name, number));
      } catch (IllegalArgumentException e) {
        throw new BadTextException(name, number, String.valueOf(e.getMessage()));
      }
    }
    return new Demonstration(List.copyOf(steps));
  }

  private static Step step(String verb, String rest, String name, int number)
      throws BadTextException {
    return switch (verb) {
      case "say", "meanwhile" -> new Step.Say(rest, verb.equals("meanwhile"));
      case "type" -> new Step.Type(Element.IBM_2741.keys(rest.replace("\\t", "\t"), name, number));
      case "attn" -> new Step.Attn(count(rest));
      case "mount" -> new Step.Mount(IniFile.choice(rest, Element.values(), Element::word));
      case "pause" -> new Step.Pause(count(rest));
      default -> throw new IllegalArgumentException("'" + verb + "' is not a step");
    };
  }

  private static int count(String word) {
    return Numbers.parse(word, 0, 99)
        .orElseThrow(() -> new IllegalArgumentException("expected a number from 0 to 99"));
  }

  List<Step> steps() {
    return steps;
  }
}

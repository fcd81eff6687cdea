package ll2741.fortran.run;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import ll2741.fortran.io.OutputFields;
import ll2741.fortran.io.Units;
import ll2741.fortran.s360.Arithmetic;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Type;

/** The library's subroutines. */
final class Services {
  static final Set<String> NAMES =
      Set.of("EXIT", "SLITE", "SLITET", "OVERFL", "DVCHK", "DUMP", "PDUMP");

  private static final int LIGHTS = 4;

  private static final int ITEMS_A_LINE = 4;

  /** What DUMP's format numbers stand for. 0 is hexadecimal, and 9 is text. */
  private static final List<Type> DUMP_TYPES =
      List.of(
          Type.INTEGER4,
          Type.LOGICAL1,
          Type.LOGICAL4,
          Type.INTEGER2,
          Type.INTEGER4,
          Type.REAL4,
          Type.REAL8,
          Type.COMPLEX8,
          Type.COMPLEX16,
          Type.INTEGER4);

  private final Machine machine;
  private final BitSet lights = new BitSet();

  Services(Machine machine) {
    this.machine = machine;
  }

  int call(String name, Place[] arguments) {
    int wanted =
        switch (name) {
          case "SLITET" -> 2;
          case "SLITE", "OVERFL", "DVCHK" -> 1;
          default -> 0;
        };
    if (arguments.length < wanted) {
      throw Fault.interruption(
          name + (wanted == 1 ? " TAKES AN ARGUMENT" : " TAKES TWO ARGUMENTS"));
    }
    switch (name) {
      case "SLITE" -> setLight(light(name, arguments[0], 0));
      case "SLITET" -> testLight(light(name, arguments[0], 1), arguments[1]);
      case "OVERFL" -> {
        answer(
            arguments[0],
            machine.lastRangeError == null
                ? 2
                : machine.lastRangeError == Arithmetic.Interruption.OVERFLOW ? 1 : 3);
        machine.lastRangeError = null;
      }
      case "DVCHK" -> {
        answer(arguments[0], machine.dividedByZero ? 1 : 2);
        machine.dividedByZero = false;
      }
      case "PDUMP" -> dump(arguments);
      default -> {
        dump(name.equals("DUMP") ? arguments : new Place[0]);
        throw new Machine.Stop(0);
      }
    }
    return 0;
  }

  private int light(String routine, Place argument, int lowest) {
    int light = machine.storage.word(argument.address);
    if (light < lowest || light > LIGHTS) {
      throw new Fault(
          routine,
          "IHC216I SLITE-SLITET " + light + " IS AN ILLEGAL VALUE",
          "THE SENSE LIGHTS ARE 1 TO " + LIGHTS);
    }
    return light;
  }

  /** Turns a sense light on. The number 0 turns them all off. */
  private void setLight(int light) {
    if (light == 0) {
      lights.clear();
    } else {
      lights.set(light);
    }
  }

  private void testLight(int light, Place result) {
    answer(result, lights.get(light) ? 1 : 2);
    lights.clear(light);
  }

  private void answer(Place result, int value) {
    machine.storage.setWord(result.writable(result.address, 4), value);
  }

  /**
   * Prints storage for DUMP and PDUMP. The arguments come in threes: an area's two ends, and a
   * format number.
   */
  private void dump(Place[] arguments) {
    for (int i = 0; i + 2 < arguments.length; i += 3) {
      int form = machine.storage.word(arguments[i + 2].address);
      form = form < 0 || form >= DUMP_TYPES.size() ? 0 : form;
      Type type = DUMP_TYPES.get(form).part();
      int last =
          Math.max(arguments[i].address, arguments[i + 1].address)
              + DUMP_TYPES.get(form).length
              - 1;
      for (int at = Math.min(arguments[i].address, arguments[i + 1].address); at <= last; ) {
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, " %06X ", at));
        for (int item = 0; item < ITEMS_A_LINE && at <= last; item++, at += type.length) {
          line.append(
              form == DUMP_TYPES.size() - 1
                  ? machine.storage.text(at, type.length)
                  : " " + item(at, type, form == 0));
        }
        machine.units.write(Units.PRINTER, line.toString());
        machine.work(Machine.RECORD_WORK);
      }
    }
  }

  private String item(int address, Type type, boolean hexadecimal) {
    long value = machine.storage.get(address, type);
    if (hexadecimal) {
      return String.format(Locale.ROOT, "%08X", (int) value);
    }
    return switch (type) {
      case REAL4 -> OutputFields.exponential(value, 'E', 15, 7, 0);
      case REAL8 -> OutputFields.exponential(value, 'D', 24, 16, 0);
      case LOGICAL1, LOGICAL4 -> value == 0 ? "F" : "T";
      default -> String.format(Locale.ROOT, "%11d", value);
    };
  }
}

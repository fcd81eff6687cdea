package ll2741.fortran.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import org.jspecify.annotations.Nullable;

/** Reads records from {@code &name} to {@code &END}. */
final class NamelistReader {
  private static final Pattern SEPARATORS = Pattern.compile("[ ,\t]*");
  private static final Pattern END = Pattern.compile("(?i)[&$](END)?");
  private static final Pattern NAME =
      Pattern.compile("(?i)([A-Z$][A-Z0-9$]*) *(?:\\(([-+0-9, ]*)\\))? *=");
  private static final Pattern REPEAT = Pattern.compile("(\\d{1,8})\\*");
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']++|'')*+)'");
  private static final Pattern HOLLERITH = Pattern.compile("(\\d{1,3})[Hh]");
  private static final Pattern COMPLEX =
      Pattern.compile("\\( *([^ ,]{1,80}) *, *([^ )]{1,80}) *\\)");
  private static final Pattern VALUE = Pattern.compile("[^ ,\t&$]{1,80}");

  private final Namelist list;
  private final Storage storage;
  private final Unit unit;
  private final Runnable tick;
  private String record = "";
  private int position;
  private Namelist.@Nullable Member member;
  private long element;

  NamelistReader(Namelist list, Storage storage, Unit unit, Runnable tick) {
    this.list = list;
    this.storage = storage;
    this.unit = unit;
    this.tick = tick;
  }

  void read() {
    Pattern start = Pattern.compile("(?i) *[&$]" + Pattern.quote(list.name()) + "(?![A-Z0-9$])");
    while (take(start) == null) {
      nextRecord();
    }
    while (true) {
      take(SEPARATORS);
      Matcher name = take(NAME);
      if (name != null) {
        select(Repertoire.upper(name.group(1)), name.group(2));
      } else if (position == record.length()) {
        nextRecord();
      } else if (take(END) != null) {
        return;
      } else {
        Matcher repeat = take(REPEAT);
        store(repeat == null ? 1 : Integer.parseInt(repeat.group(1)));
      }
    }
  }

  private void nextRecord() {
    record = unit.read(true);
    position = 0;
  }

  private @Nullable Matcher take(Pattern form) {
    tick.run();
    Matcher found = form.matcher(record).region(position, record.length());
    if (!found.lookingAt()) {
      return null;
    }
    position = found.end();
    return found;
  }

  private void select(String name, @Nullable String subscripts) {
    Namelist.Member chosen =
        list.members().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Fault.io(
                        name.length() > 6 ? 221 : 222,
                        name + " IS NOT IN NAMELIST " + list.name()));
    member = chosen;
    element = 0;
    String[] values = subscripts == null ? new String[0] : subscripts.split(",", -1);
    long stride = 1;
    for (int i = 0; i < values.length; i++) {
      int value = InputFields.integer(values[i].strip());
      if (values.length != chosen.bounds().size() || value < 1 || value > chosen.bounds().get(i)) {
        throw Fault.io(224, name + " HAS NO ELEMENT (" + subscripts + ")");
      }
      element += (value - 1) * stride;
      stride *= chosen.bounds().get(i);
    }
  }

  private void store(int repeat) {
    Namelist.Member target = member;
    if (target == null) {
      throw Fault.io(223, "NAMELIST INPUT GOES AS &" + list.name() + " NAME=VALUE,NAME=VALUE,&END");
    }
    Type type = target.type();
    String text = text();
    int span = text == null ? 1 : Math.max(1, (text.length() + type.length - 1) / type.length);
    if (element + (long) span * repeat > target.elements()) {
      throw Fault.io(224, "THERE ARE TOO MANY VALUES FOR " + target.name());
    }
    Complex value = text == null ? value(type) : new Complex(0, 0);
    for (int i = 0; i < repeat; i++, element += span) {
      tick.run();
      int address = target.address() + (int) element * type.length;
      if (text != null) {
        storage.setText(address, span * type.length, text);
      } else if (type.isComplex()) {
        storage.setComplex(address, type, value);
      } else {
        storage.set(address, type, value.real());
      }
    }
  }

  private @Nullable String text() {
    Matcher quoted = take(QUOTED);
    if (quoted != null) {
      return quoted.group(1).replace("''", "'");
    }
    Matcher count = take(HOLLERITH);
    if (count == null) {
      return null;
    }
    int from = position;
    position = Math.min(record.length(), from + Integer.parseInt(count.group(1)));
    return record.substring(from, position);
  }

  /** Parses a value. Any value that is not complex is returned as the real part. */
  private Complex value(Type type) {
    Matcher pair = type.isComplex() ? take(COMPLEX) : null;
    if (pair != null) {
      return new Complex(
          InputFields.real(pair.group(1), 0, 0), InputFields.real(pair.group(2), 0, 0));
    }
    Matcher value = take(VALUE);
    if (value == null) {
      throw Fault.io(223, "A VALUE IS MISSING AFTER *");
    }
    long single =
        switch (type.kind) {
          case INTEGER -> InputFields.integer(value.group());
          case LOGICAL -> InputFields.logical(value.group()) ? 1 : 0;
          case REAL, COMPLEX -> InputFields.real(value.group(), 0, 0);
        };
    return new Complex(single, 0);
  }
}

package ll2741.fortran.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import ll2741.fortran.io.Format.Control;
import ll2741.fortran.io.Format.Field;
import ll2741.fortran.io.Format.Group;
import ll2741.fortran.io.Format.Item;
import ll2741.fortran.io.Format.Literal;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import org.jspecify.annotations.Nullable;

/**
 * Matches the items of a READ or WRITE with the fields of its format. As on the 360, a field
 * converts an item's bytes whatever the item's type.
 */
abstract class FormattedTransfer implements ListTransfer {
  /** The current position in one parenthesized group of the format. */
  private static final class GroupPosition {
    final List<Item> items;
    int repeatsLeft;
    int next;

    GroupPosition(List<Item> items, int repeats, int next) {
      this.items = items;
      repeatsLeft = repeats;
      this.next = next;
    }
  }

  final RunContext run;
  final Storage storage;
  final Unit unit;
  int column;
  int scale;

  private final Format format;
  private final Deque<GroupPosition> groups = new ArrayDeque<>();
  private @Nullable Field field;
  private int fieldsLeft;

  FormattedTransfer(RunContext run, Unit unit, Format format) {
    this.run = run;
    storage = run.storage;
    this.unit = unit;
    this.format = format;

    groups.push(new GroupPosition(format.items(), 1, 0));
  }

  /** Reads or writes one item by one field. */
  abstract void convert(Field field, int address, Type type);

  abstract void literal(Literal literal);

  abstract boolean isReading();

  abstract void skip(int columns);

  abstract void nextRecord();

  @Override
  public final void item(int address, Type type) {
    Field next = nextField();
    if (next == null) {
      nextRecord();
      groups.push(new GroupPosition(format.items(), 1, format.reversion()));
      next = nextField();
    }
    if (next == null) {
      throw Fault.io(211, "THE FORMAT HAS NO FIELD, SUCH AS I5 OR F8.2, FOR THE REST OF THE LIST");
    }
    run.notices.checkField(format, next, type, isReading());
    convert(next, address, type);
  }

  @Override
  public void finish() {
    nextField();
  }

  /** Executes the items up to the next field, and returns it. Returns null at the format's end. */
  private @Nullable Field nextField() {
    while (fieldsLeft == 0 && !groups.isEmpty()) {
      GroupPosition current = groups.element();
      if (current.next < current.items.size()) {
        execute(current.items.get(current.next++));
      } else if (--current.repeatsLeft > 0) {
        current.next = 0;
      } else {
        groups.pop();
      }
      run.tick.run();
    }
    if (fieldsLeft == 0) {
      return null;
    }
    fieldsLeft--;
    return field;
  }

  private void execute(Item item) {
    if (item instanceof Field next) {
      field = next;
      fieldsLeft = next.repeat();
    } else if (item instanceof Group group) {
      groups.push(new GroupPosition(group.items(), group.repeat(), 0));
    } else if (item instanceof Literal literal) {
      literal(literal);
    } else if (item instanceof Control control) {
      switch (control.letter()) {
        case 'X' -> skip(control.count());
        case 'T' -> column = control.count() - 1;
        case 'P' -> scale = control.count();
        default -> {
          for (int i = 0; i < control.count(); i++) {
            nextRecord();
            run.tick.run();
          }
        }
      }
    }
  }

  /** Returns a field's letter, except that G becomes I for an integer and L for a logical. */
  static char letter(Field field, Type type) {
    return field.letter() != 'G' || type.isReal() ? field.letter() : type.isInteger() ? 'I' : 'L';
  }

  /** Returns the type as which a field of the given kind treats an item's bytes. */
  static Type viewedAs(Type.Kind kind, Type type) {
    return Type.of(kind, type.length)
        .orElse(kind == Type.Kind.REAL || !type.isReal() ? type : Type.INTEGER4);
  }

  final Fault recordTooLong() {
    return Fault.io(
        212,
        "THE FORMAT GOES PAST COLUMN "
            + unit.width()
            + ", WHERE A RECORD OF UNIT "
            + unit.number
            + " ENDS");
  }
}

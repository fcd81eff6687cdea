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

/** Walks a format beside a list. As on the 360, a field takes an item's bytes whatever its type. */
abstract class FormattedTransfer implements ListTransfer {
  /** How far the walk has got in one group. */
  private static final class Place {
    final List<Item> items;
    int repeatsLeft;
    int next;

    Place(List<Item> items, int repeats, int next) {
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
  private final Deque<Place> places = new ArrayDeque<>();
  private @Nullable Field field;
  private int fieldsLeft;

  FormattedTransfer(RunContext run, Unit unit, Format format) {
    this.run = run;
    storage = run.storage;
    this.unit = unit;
    this.format = format;

    places.push(new Place(format.items(), 1, 0));
  }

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
      places.push(new Place(format.items(), 1, format.reversion()));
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

  /** Obeys what comes before the next field. Null at the end of the format. */
  private @Nullable Field nextField() {
    while (fieldsLeft == 0 && !places.isEmpty()) {
      Place place = places.element();
      if (place.next < place.items.size()) {
        obey(place.items.get(place.next++));
      } else if (--place.repeatsLeft > 0) {
        place.next = 0;
      } else {
        places.pop();
      }
      run.tick.run();
    }
    if (fieldsLeft == 0) {
      return null;
    }
    fieldsLeft--;
    return field;
  }

  private void obey(Item item) {
    if (item instanceof Field next) {
      field = next;
      fieldsLeft = next.repeat();
    } else if (item instanceof Group group) {
      places.push(new Place(group.items(), group.repeat(), 0));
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

  /** The letter that does a field's work, since G does that of whichever suits the item. */
  static char letter(Field field, Type type) {
    return field.letter() != 'G' || type.isReal() ? field.letter() : type.isInteger() ? 'I' : 'L';
  }

  /** The type of this length that a field takes the bytes for. */
  static Type as(Type.Kind kind, Type type) {
    return Type.of(kind, type.length)
        .orElse(kind == Type.Kind.REAL || !type.isReal() ? type : Type.INTEGER4);
  }

  final Fault pastTheEnd() {
    return Fault.io(
        212,
        "THE FORMAT GOES PAST COLUMN "
            + unit.width()
            + ", WHERE A RECORD OF UNIT "
            + unit.number
            + " ENDS");
  }
}

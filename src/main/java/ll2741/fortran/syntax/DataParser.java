package ll2741.fortran.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Allocation.Element;

/** Reads DATA, and the values in a type statement. They are matched up when the unit has ended. */
final class DataParser {

  private record Repeated(int copies, DataValue value, int position) {}

  private final Cursor cursor;
  private final Scope scope;
  private final Allocation allocation;

  DataParser(Cursor cursor, Scope scope, Allocation allocation) {
    this.cursor = cursor;
    this.scope = scope;
    this.allocation = allocation;
  }

  void statement() {
    do {
      List<Element> targets = new ArrayList<>();
      do {
        if (cursor.peek() == '(') {
          throw cursor.error(
              CompilerMessage.SYNTAX,
              "DATA HAS NO IMPLIED DO. NAME THE WHOLE ARRAY, AS IN DATA A/10*0./");
        }
        targets.add(element(initializable(scope.symbol(cursor.name()))));
      } while (cursor.accept(','));
      values(targets);
    } while (cursor.accept(',') || Cursor.isLetter(cursor.peek()));
  }

  Symbol initializable(Symbol symbol) {
    if (Scope.as(Symbol.Role.VARIABLE, symbol, cursor).dummy) {
      throw cursor.wrong(
          CompilerMessage.ID_CONFLICT,
          symbol.name + " IS AN ARGUMENT, SO IT CANNOT BE GIVEN A VALUE HERE");
    }
    symbol.assigned = true;
    return symbol;
  }

  /** Reads any constant subscripts after a name. */
  Element element(Symbol symbol) {
    List<Integer> subscripts = new ArrayList<>();
    if (cursor.accept('(')) {
      do {
        subscripts.add(cursor.integer());
      } while (cursor.accept(','));
      cursor.expect(')');
    }
    return new Element(symbol, subscripts);
  }

  /** Reads constants between slashes. */
  void values(List<Element> targets) {
    cursor.expect('/');
    List<Repeated> values = new ArrayList<>();
    do {
      int start = cursor.mark();
      String count = cursor.digits();
      boolean repeated = !count.isEmpty() && cursor.accept('*');
      if (!repeated) {
        cursor.reset(start);
      }
      values.add(new Repeated(repeated ? cursor.toInteger(count) : 1, value(), cursor.mark() - 1));
    } while (cursor.accept(','));
    cursor.expect('/');
    SourceStatement source = scope.unit.source.get(scope.unit.source.size() - 1);
    allocation.afterwards(
        () -> {
          try {
            new Matching(targets, scope.unit, source, cursor.longConstants).place(values);
          } catch (SourceError e) {
            source.report(e.kind, e.position, e.plain);
          }
        });
  }

  private DataValue value() {
    String text = cursor.textConstant();
    if (text != null) {
      return new DataValue.Text(text);
    }
    if (cursor.accept('Z')) {
      String digits = cursor.word();
      if (!digits.matches("[0-9A-F]{1,32}")) {
        throw cursor.wrong(CompilerMessage.SYNTAX, "Z IS FOLLOWED BY UP TO 32 HEXADECIMAL DIGITS");
      }
      return new DataValue.Bits(new BigInteger(digits, 16));
    }
    if (cursor.peek() == 'T' || cursor.peek() == 'F') {
      return new DataValue.Plain(
          new Expression.Constant(Type.LOGICAL4, cursor.next() == 'T' ? 1 : 0, 0));
    }
    Expression.Constant constant = Constants.signed(cursor);
    if (constant == null) {
      throw cursor.unexpected("A CONSTANT");
    }
    return new DataValue.Plain(constant);
  }

  /** Deals values out to targets. There may be fewer values than places. */
  private static final class Matching {
    private final Iterator<Element> targets;
    private final ProgramUnit unit;
    private final SourceStatement source;
    private final LongConstants longConstants;
    private Element target;
    private long offset;
    private long room = -1;

    Matching(
        List<Element> targets,
        ProgramUnit unit,
        SourceStatement source,
        LongConstants longConstants) {
      this.source = source;
      this.longConstants = longConstants;
      this.targets = targets.iterator();
      this.unit = unit;
      target = targets.get(0);
    }

    void place(List<Repeated> values) {
      for (Repeated each : values) {
        for (long left = each.copies(); left > 0; ) {
          if (room <= 0) {
            nextTarget(each.position());
          }
          left -= placeSome(each, left);
        }
      }
    }

    private void nextTarget(int position) {
      if (!targets.hasNext()) {
        throw new SourceError(
            CompilerMessage.SIZE_WARNING, position, "THERE ARE MORE VALUES THAN PLACES FOR THEM");
      }
      target = targets.next();
      Symbol symbol = target.symbol();
      offset = symbol.offsetOf(target.subscripts());
      boolean element = !target.subscripts().isEmpty();
      if (offset < 0 || offset >= symbol.size() || (element && !symbol.isArray())) {
        throw new SourceError(
            symbol.isArray() ? CompilerMessage.SUBSCRIPT : CompilerMessage.UNDIMENSIONED,
            position,
            symbol.name + " HAS NO SUCH ELEMENT");
      }
      room = element ? 1 : symbol.size() / symbol.type.length;
    }

    /** Gives how many copies it placed. Text runs on through an array's elements. */
    private long placeSome(Repeated repeated, long left) {
      Symbol symbol = target.symbol();
      int length = symbol.type.length;
      DataValue value = repeated.value();
      long rest = symbol.size() - offset;
      if (value instanceof DataValue.Text text && text.text().length() > rest) {
        value = new DataValue.Text(text.text().substring(0, (int) rest));
        warnOnce(
            CompilerMessage.SIZE_WARNING,
            repeated,
            symbol.name + " HAS ROOM FOR ONLY " + rest + " OF THESE CHARACTERS");
      }
      if (value instanceof DataValue.Plain plain) {
        checkType(plain.constant(), symbol, repeated);
      }
      int elements = value.bytes(symbol.type) / length;
      int copies = (int) Math.min(left, Math.max(1, room / elements));
      unit.initials.add(new ProgramUnit.Initial(symbol, offset, copies, value));
      offset += (long) copies * elements * length;
      room -= (long) copies * elements;
      return copies;
    }

    private void checkType(Expression.Constant constant, Symbol symbol, Repeated repeated) {
      String mismatch = symbol.name + " IS " + symbol.type + ", AND THIS VALUE IS NOT";
      if (constant.type().isLogical() != symbol.type.isLogical()) {
        throw new SourceError(CompilerMessage.ILLEGAL_TYPE, repeated.position(), mismatch);
      }
      if (constant.type().isInteger() != symbol.type.isInteger()) {
        warnOnce(CompilerMessage.CONVERT, repeated, mismatch + ", SO IT IS CONVERTED");
      }
      longConstants.cautionIfWidened(constant, symbol.type);
    }

    /** A table of such values draws one warning, and not one for each. */
    private void warnOnce(CompilerMessage message, Repeated repeated, String plain) {
      if (source.diagnostics.stream().noneMatch(each -> each.message() == message)) {
        source.report(message, repeated.position(), plain);
      }
    }
  }
}

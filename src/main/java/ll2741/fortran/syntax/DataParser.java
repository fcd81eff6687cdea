package ll2741.fortran.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Allocation.Element;

/**
 * Parses DATA, and the initial values in a type statement. The values are assigned to their
 * variables at the end of the unit, when all types and bounds are known.
 */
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
          throw cursor.errorAtNext(
              CompilerMessage.SYNTAX,
              "DATA HAS NO IMPLIED DO. NAME THE WHOLE ARRAY, AS IN DATA A/10*0./");
        }
        targets.add(element(initializable(scope.symbol(cursor.name()))));
      } while (cursor.accept(','));
      values(targets);
    } while (cursor.accept(',') || Cursor.isLetter(cursor.peek()));
  }

  /** Returns the symbol, or throws if it cannot be given an initial value. */
  Symbol initializable(Symbol symbol) {
    if (Scope.requireRole(Symbol.Role.VARIABLE, symbol, cursor).dummy) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT,
          symbol.name + " IS AN ARGUMENT, SO IT CANNOT BE GIVEN A VALUE HERE");
    }
    symbol.assigned = true;
    return symbol;
  }

  /** Parses the constant subscripts after a name, if it has any. */
  Element element(Symbol symbol) {
    List<Integer> subscripts = new ArrayList<>();
    if (cursor.accept('(')) {
      cursor.commaList(() -> subscripts.add(cursor.integer()));
      cursor.expect(')');
    }
    return new Element(symbol, subscripts);
  }

  /** Parses the constants between slashes that initialize the targets. */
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
    SourceStatement source = cursor.statement;
    allocation.defer(
        () -> {
          try {
            new Initializer(targets, scope.unit, source, cursor.longConstants).place(values);
          } catch (SourceError e) {
            source.report(e.message, e.position, e.explanation);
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
        throw cursor.errorAtPrevious(
            CompilerMessage.SYNTAX, "Z IS FOLLOWED BY UP TO 32 HEXADECIMAL DIGITS");
      }
      return new DataValue.Bits(new BigInteger(digits, 16));
    }
    if (cursor.peek() == 'T' || cursor.peek() == 'F') {
      return new DataValue.Plain(
          new Expression.Constant(Type.LOGICAL4, cursor.next() == 'T' ? 1 : 0, 0));
    }
    Expression.Constant constant = Constants.signed(cursor);
    if (constant == null) {
      throw cursor.expected("A CONSTANT");
    }
    return new DataValue.Plain(constant);
  }

  /** Assigns the values of one list to its targets, in order. There may be too few values. */
  private static final class Initializer {
    private final Iterator<Element> targets;
    private final ProgramUnit unit;
    private final SourceStatement source;
    private final LongConstants longConstants;
    private Element target;
    private long offset;
    private long elementsLeft = -1;

    Initializer(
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
          if (elementsLeft <= 0) {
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
      elementsLeft = element ? 1 : symbol.size() / symbol.type.length;
    }

    /**
     * Stores up to {@code left} copies of a value in the current target, and returns how many it
     * stored. Long text continues into the next elements of an array.
     */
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
      int copies = (int) Math.min(left, Math.max(1, elementsLeft / elements));
      unit.initials.add(new ProgramUnit.Initial(symbol, offset, copies, value));
      offset += (long) copies * elements * length;
      elementsLeft -= (long) copies * elements;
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

    /**
     * Reports each message only once for a statement, so that a table does not get one for each
     * value.
     */
    private void warnOnce(CompilerMessage message, Repeated repeated, String explanation) {
      if (source.diagnostics.stream().noneMatch(each -> each.message() == message)) {
        source.report(message, repeated.position(), explanation);
      }
    }
  }
}

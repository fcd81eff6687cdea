package ll2741.fortran;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes up the expressions of one unit of a {@link RandomProgram}. A type is a letter, which also
 * starts every name of that type: I and H are integers of 4 and 2 bytes, R and D are reals, C and Z
 * are complex, and L and B are logicals of 4 bytes and 1.
 *
 * <p>In a portable program every variable holds a whole number under 100, and no result passes a
 * million. Hexadecimal and IEEE arithmetic are then both exact, so they agree.
 */
final class RandomExpressions {
  static final String TYPES = "IHRDCZLB";

  private static final long LARGEST_VARIABLE = 99;
  private static final long LARGEST_RESULT = 1_000_000;

  /** An expression, and a limit on the size of its value. */
  private record Term(String text, long limit) {}

  /** A function or entry that this unit may call, and the types of its variable and its array. */
  record Callee(String name, char variable, char array) {}

  final List<Callee> functions = new ArrayList<>();

  /** This unit's dummy arguments, as variables and elements. */
  final List<String> dummies = new ArrayList<>();

  private final Random random;
  private final boolean portable;

  RandomExpressions(Random random, boolean portable) {
    this.random = random;
    this.portable = portable;
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns a variable or array element. */
  String variable(char type, int depth) {
    List<String> own = dummies.stream().filter(name -> name.charAt(0) == type).toList();
    if (!own.isEmpty() && random.nextInt(3) == 0) {
      return own.get(random.nextInt(own.size()));
    }
    return type
        + switch (random.nextInt(6)) {
          case 0 -> "A(" + subscript(type, 6, depth) + ")";
          case 1 -> "M(" + subscript(type, 3, depth) + "," + subscript(type, 4, depth) + ")";
          case 2 -> "V(" + subscript(type, 4, depth) + ")";
          default -> pick("1", "2", "C", "E");
        };
  }

  private String subscript(char type, int bound, int depth) {
    if (!portable && "LB".indexOf(type) < 0 && random.nextInt(400) == 0) {
      return pick("0", "9", "-3", "99999", "1073741825");
    }
    return depth <= 0 || random.nextBoolean()
        ? Integer.toString(1 + random.nextInt(bound))
        : "MOD(IABS(" + of('I', depth - 1) + ")," + bound + ")+1";
  }

  /** Returns an expression of type I, R, D, C, Z or L. */
  String of(char type, int depth) {
    return type == 'L' ? logical(depth) : number(type, depth).text();
  }

  private String logical(int depth) {
    return switch (depth <= 0 ? random.nextInt(3) : 3 + random.nextInt(6)) {
      case 0 -> pick(".TRUE.", ".FALSE.", "L1");
      case 1 -> variable('L', 1);
      case 2 -> "(" + variable('B', 1) + ".OR..FALSE.)";
      case 3 -> "(.NOT." + logical(depth - 1) + ")";
      case 4, 5 -> "(" + logical(depth - 1) + pick(".AND.", ".OR.") + logical(depth - 1) + ")";
      default ->
          "("
              + of(pick("I", "R", "D").charAt(0), depth - 1)
              + pick(".LT.", ".LE.", ".EQ.", ".NE.", ".GE.", ".GT.")
              + of(pick("I", "R", "D").charAt(0), depth - 1)
              + ")";
    };
  }

  private Term number(char type, int depth) {
    if (depth <= 0) {
      return new Term(random.nextInt(4) == 0 ? constant(type) : leaf(type), LARGEST_VARIABLE);
    }
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> operation(type, depth);
      case 3 -> call(type, depth);
      case 4 -> number(type, 0);
      default -> library(type, depth);
    };
  }

  private String leaf(char type) {
    return type == 'I' && random.nextInt(3) == 0
        ? "(" + variable('H', 1) + "+0)"
        : variable(type, random.nextInt(2));
  }

  String constant(char type) {
    String whole = Integer.toString(1 + random.nextInt(20));
    String real = whole + "." + (portable ? "" : pick("", "5", "1", "333", "007"));
    return switch (type) {
      case 'I', 'H' -> whole;
      case 'R' -> real + (portable || random.nextInt(30) > 0 ? "" : pick("E60", "E-60"));
      case 'D' -> real + "D0";
      case 'C' -> "(" + constant('R') + ",-" + constant('R') + ")";
      case 'Z' -> "(-" + constant('D') + "," + constant('D') + ")";
      default -> pick(".TRUE.", ".FALSE.");
    };
  }

  /** The right operand may be of a lower type, which makes the expression mixed. */
  private Term operation(char type, int depth) {
    String lower = type == 'C' ? "IRC" : "IRDCZ".substring(0, "IRDCZ".indexOf(type) + 1);
    Term a = number(type, depth - 1);
    Term b = number(lower.charAt(random.nextInt(lower.length())), depth - 1);
    long product = 2 * a.limit() * b.limit();
    int choice = random.nextInt(6);
    if (choice == 0 && !portable) {
      return new Term("(" + a.text() + "/" + b.text() + ")", a.limit());
    }
    if (choice == 1 && !portable) {
      return new Term("(" + a.text() + "**" + pick("2", "3", "5") + ")", a.limit());
    }
    if (choice < 4 && product < LARGEST_RESULT / 8) {
      return new Term("(" + a.text() + "*" + b.text() + ")", product);
    }
    return new Term(
        "(" + pick("", "-") + a.text() + pick("+", "-") + b.text() + ")", a.limit() + b.limit());
  }

  private Term call(char type, int depth) {
    List<Callee> callees = functions.stream().filter(f -> f.name().charAt(0) == type).toList();
    if (callees.isEmpty() || random.nextBoolean()) {
      return new Term(reduced(type, depth - 1), LARGEST_VARIABLE);
    }
    Callee callee = callees.get(random.nextInt(callees.size()));
    String argument =
        "IRDL".indexOf(callee.variable()) >= 0 && random.nextBoolean()
            ? reduced(callee.variable(), depth - 1)
            : callee.variable() + "1";
    return new Term(callee.name() + "(" + arguments(callee, argument) + ")", LARGEST_VARIABLE);
  }

  /** Returns the arguments of a call: a variable, part of an array, and that array's dimension. */
  String arguments(Callee callee, String variable) {
    return variable + "," + callee.array() + pick("M", "M(1,2)", "M(2,1)") + "," + pick("2", "3");
  }

  /** Returns an expression that a statement function has brought under 100. */
  String reduced(char type, int depth) {
    return switch (type) {
      case 'L', 'B' -> logical(depth);
      case 'H' -> reduced('I', depth);
      default -> type + "N(" + of(type, depth) + ")";
    };
  }

  /** In a pattern, a letter after # stands for an expression of that type. */
  private Term library(char type, int depth) {
    String patterns = portable || random.nextInt(3) > 0 ? exact(type) : inexact(type);
    String[] parts = pick(patterns.split(" ", -1)).split("#", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    long limit = LARGEST_VARIABLE;
    for (int i = 1; i < parts.length; i++) {
      Term argument = number(parts[i].charAt(0), depth - 1);
      text.append(argument.text()).append(parts[i].substring(1));
      limit += argument.limit();
    }
    return new Term(text.toString(), limit);
  }

  private static String exact(char type) {
    return switch (type) {
      case 'I' ->
          "IABS(#I) MOD(#I,7) MAX0(#I,#I,#I) MIN0(#I,#I) ISIGN(#I,#I) IDIM(#I,#I) (#I/3) INT(#R)"
              + " IFIX(#R/4.) IDINT(#D) MAX1(#R,#R) MIN1(#R,#R) (MOD(#I,5)**3)";
      case 'R' ->
          "ABS(#R) AMOD(#R,7.) AMAX1(#R,#R) AMIN1(#R,#R,#R) SIGN(#R,#R) DIM(#R,#R) AINT(#R/3.)"
              + " FLOAT(#I) SNGL(#D) REAL(#C) AIMAG(#C) AMAX0(#I,#I) AMIN0(#I,#I)"
              + " SQRT(AMOD(#R,31.)**2)";
      case 'D' ->
          "DABS(#D) DMOD(#D,9.D0) DMAX1(#D,#D) DMIN1(#D,#D) DSIGN(#D,#D) DBLE(#R) DFLOAT(#I)";
      case 'C' -> "CMPLX(#R,#R) CONJG(#C)";
      default -> "DCMPLX(#D,#D) DCONJG(#Z)";
    };
  }

  private static String inexact(char type) {
    return switch (type) {
      case 'I' -> "(HFIX(#R)+0) MOD(#I,#I) (2**#I) (#I*123456789)";
      case 'R' ->
          "SIN(RN(#R)) COS(RN(#R)) TAN(RN(#R)) ATAN(#R) TANH(#R) ERF(#R) ERFC(#R) EXP(RN(#R))"
              + " ALOG(ABS(#R)+.1) ALOG10(ABS(#R)+.1) SQRT(ABS(#R)) ATAN2(#R,2.) CABS(#C)"
              + " GAMMA(ABS(RN(#R))/4.+1.) (ABS(#R)**.3) AMOD(#R,#R) (2.**IN(#I))";
      case 'D' ->
          "DSIN(DN(#D)) DCOS(DN(#D)) DATAN(#D) DEXP(DN(#D)) DLOG(DABS(#D)+1.) DSQRT(DABS(#D))"
              + " DATAN2(1.D0,#D) CDABS(#Z) DSINH(DN(#D)) (DABS(#D)**.5D0)";
      case 'C' -> "CSQRT(#C) CEXP(CN(#C)) CSIN(CN(#C)) CCOS(CN(#C)) CLOG(#C+.5)";
      default -> "CDSQRT(#Z) CDEXP(ZN(#Z)) CDSIN(ZN(#Z)) CDLOG(#Z+.5)";
    };
  }
}

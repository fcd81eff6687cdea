package ll2741.fortran;

import static ll2741.fortran.RandomExpressions.TYPES;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import ll2741.fortran.RandomExpressions.Callee;

/**
 * Makes up a valid FORTRAN IV program from a seed. It has every type, COMMON, EQUIVALENCE, DATA,
 * statement functions, subprograms with ENTRY and alternate returns, every kind of jump, and
 * formatted and unformatted files. It always ends, and prints its variables as it goes.
 */
public final class RandomProgram {
  private static final int SUBPROGRAMS = 4;

  /** The variable and the array are the types of its arguments. A subroutine's result is S. */
  private record Subprogram(int number, char result, char variable, char array) {
    Callee entry(String letter) {
      return new Callee(result + letter + number, variable, array);
    }
  }

  private final Random random;
  private final boolean portable;
  private final StringBuilder source = new StringBuilder();
  private final List<Callee> subroutines = new ArrayList<>();
  private RandomExpressions expressions;
  private int lastLabel;

  /**
   * Whether the unit may change only its own variables, so that the order of calls is no matter.
   */
  private boolean pure;

  private RandomProgram(long seed, boolean portable) {
    random = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    this.portable = portable;
    expressions = new RandomExpressions(random, portable);
  }

  /** Returns a program that prints the same under any correct compiler, on any computer. */
  public static String portable(long seed) {
    return new RandomProgram(seed, true).program();
  }

  /**
   * Returns a program that depends on the 360. It has fractions, overflows, overlaid and unaligned
   * storage, functions with side effects, and now and then a fault that ends the run.
   */
  public static String for360(long seed) {
    return new RandomProgram(seed, false).program();
  }

  private String program() {
    List<Subprogram> subprograms = new ArrayList<>();
    for (int i = 1; i <= SUBPROGRAMS; i++) {
      subprograms.add(new Subprogram(i, letter("SSSIRDCZ"), letter(TYPES), letter(TYPES)));
    }
    startUnit(subprograms, "");
    block(14, 2);
    for (char type : TYPES.toCharArray()) {
      print(type, "#1,#2,#C,#A,((#M(K1,K2),K2=1,4),K1=1,3)".replace('#', type));
    }
    endUnit("STOP");
    for (Subprogram each : subprograms) {
      subprogram(each, subprograms.subList(each.number(), SUBPROGRAMS));
    }
    return source.toString();
  }

  private char letter(String letters) {
    return letters.charAt(random.nextInt(letters.length()));
  }

  private void subprogram(Subprogram unit, List<Subprogram> callable) {
    boolean function = unit.result() != 'S';
    String dummies = "(" + unit.variable() + "P," + unit.array() + "Q,N" + (function ? ")" : ",*)");
    String name = unit.entry("F").name();
    String entry = unit.entry("G").name();
    card((function ? "FUNCTION " : "SUBROUTINE ") + name + dummies);
    pure = function && portable;
    startUnit(callable, "," + unit.array() + "Q(N,2)");
    expressions.dummies.addAll(
        List.of(unit.variable() + "P", unit.array() + "Q(N,2)", unit.array() + "Q(2,1)"));
    block(2, 1);
    card("ENTRY " + entry + dummies);
    block(3, 1);
    if (function) {
      card(name + "=" + expressions.reduced(unit.result(), 2));
      card(entry + "=" + name);
    } else {
      card("IF (" + expressions.of('L', 1) + ") RETURN 1");
    }
    endUnit("RETURN");
  }

  private void startUnit(List<Subprogram> callable, String dummyArray) {
    expressions = new RandomExpressions(random, portable);
    subroutines.clear();
    for (Subprogram each : callable) {
      List<Callee> list = each.result() == 'S' ? subroutines : expressions.functions;
      list.addAll(List.of(each.entry("F"), each.entry("G")));
    }
    lastLabel = 10;
    card("IMPLICIT INTEGER*2 (H),REAL*8 (D),COMPLEX (C),COMPLEX*16 (Z),LOGICAL (L),LOGICAL*1 (B)");
    card("DIMENSION KFORM(2)" + dummyArray);
    // With a halfword first, the rest of the block is not aligned.
    card("COMMON /N/ " + (portable ? "" : "HFIRST,") + "ZA,ZC,DA,DC,CA,CC,RA,RC,IA,IC,HA,HC");
    card("COMMON LA,LC,BA,BC");
    for (char type : TYPES.toCharArray()) {
      card("DIMENSION #A(6),#M(3,4),#V(4)".replace('#', type));
      char overlaid = portable || "LB".indexOf(type) >= 0 ? type : letter("" + type + type + 'Z');
      card("EQUIVALENCE (#A(3),#V(1)),(#E,".replace('#', type) + overlaid + "M(2,2))");
    }
    for (char type : TYPES.toCharArray()) {
      card(
          "DATA #1/%s/,#M/5*%s,7*%s/"
              .replace('#', type)
              .formatted(
                  expressions.constant(type),
                  expressions.constant(type),
                  expressions.constant(type)));
    }
    card("DATA KFORM/4H(1X,,4H9I7)/");
    card("IN(I9)=MOD(I9,97)");
    card("RN(R9)=AMOD(R9,97.)");
    card("DN(D9)=DMOD(D9,97.D0)");
    card("CN(C9)=CMPLX(RN(REAL(C9)),RN(AIMAG(C9)))");
    card("CZ(Z9)=Z9");
    card("ZN(Z9)=CN(CZ(Z9))");
  }

  private void endUnit(String last) {
    card(last);
    card(1, "FORMAT (2H I,12I6/(2X,12I6))");
    card(2, portable ? "FORMAT (' R',2(4F7.1,1X)/(T3,10F7.1))" : "FORMAT (1X,6Z17)");
    card(3, "FORMAT (' L',30L2)");
    card(4, "FORMAT (1X,I12,1PE16.6,0PG16.7,D25.16)");
    card("END");
  }

  private void block(int statements, int depth) {
    for (int i = 0; i < statements; i++) {
      switch (random.nextInt(depth > 0 ? 14 : 8)) {
        case 0 -> card("IF (" + expressions.of('L', 2) + ") " + assignment());
        case 1 -> call();
        case 2 -> inputOutput();
        case 8, 9 -> loop(depth);
        case 10 -> backwardJump(depth);
        case 11, 12, 13 -> branch(depth);
        default -> card(assignment());
      }
    }
  }

  private String assignment() {
    char type = letter(TYPES);
    String target = pure ? type + expressions.pick("1", "2", "E") : expressions.variable(type, 1);
    char from = "LB".indexOf(type) >= 0 || random.nextInt(4) > 0 ? type : letter("IRDCZ");
    boolean reduced = portable || "HLB".indexOf(from) >= 0 || random.nextBoolean();
    return target + "=" + (reduced ? expressions.reduced(from, 3) : expressions.of(from, 3));
  }

  private void call() {
    if (subroutines.isEmpty() || pure) {
      return;
    }
    Callee callee = subroutines.get(random.nextInt(subroutines.size()));
    String variable =
        portable ? callee.variable() + "2" : expressions.variable(callee.variable(), 1);
    int alternate = ++lastLabel;
    card(
        "CALL %s(%s,&%d)"
            .formatted(callee.name(), expressions.arguments(callee, variable), alternate));
    card(assignment());
    card(alternate, "CONTINUE");
  }

  private void inputOutput() {
    if (pure) {
      return;
    }
    char type = letter(TYPES);
    switch (random.nextInt(6)) {
      case 0 -> {
        int end = ++lastLabel;
        card("REWIND 1");
        card("WRITE (1) #1,#A".replace('#', type));
        card("REWIND 1");
        card("READ (1) (#M(K3,2),K3=1,3),#2".replace('#', type));
        card("READ (1,END=" + end + ") I1");
        card(assignment());
        card(end, "CONTINUE");
      }
      case 1 -> {
        card("REWIND 2");
        card("WRITE (2,KFORM) HA,H1");
        card("BACKSPACE 2");
        card("READ (2,KFORM) IV,I2");
      }
      case 2 -> card(portable ? "PRINT KFORM,IV" : "PRINT 4,I1,R1,R2,D1");
      default -> print(type, expressions.variable(type, 0) + "," + type + "V");
    }
  }

  private void print(char type, String list) {
    int format = "IH".indexOf(type) >= 0 ? 1 : "LB".indexOf(type) >= 0 ? 3 : 2;
    card("WRITE (6," + format + ") " + list);
  }

  private void loop(int depth) {
    int end = ++lastLabel;
    int after = ++lastLabel;
    String index = "J" + depth;
    card("M" + depth + "=" + (2 + random.nextInt(3)));
    card("DO " + end + " " + index + "=" + expressions.pick("1,3", "2,6,2", "1,M" + depth));
    card("I2=IN(I2+" + index + ")");
    block(3, depth - 1);
    card("IF (" + expressions.of('L', 1) + ") GO TO " + (random.nextBoolean() ? end : after));
    card(end, assignment());
    card(after, "CONTINUE");
  }

  private void backwardJump(int depth) {
    int top = ++lastLabel;
    card("M" + depth + "=0");
    card(top, "M" + depth + "=M" + depth + "+1");
    block(2, depth - 1);
    card("IF (M" + depth + ".LT.2) GO TO " + top);
  }

  /** Goes to one of three blocks, by an arithmetic IF, a computed GO TO or an assigned one. */
  private void branch(int depth) {
    int first = lastLabel + 1;
    lastLabel += 4;
    String labels = first + "," + (first + 1) + "," + (first + 2);
    switch (random.nextInt(3)) {
      case 0 -> card("IF (" + expressions.of(letter("IRD"), 2) + ") " + labels);
      case 1 -> {
        card("K4=MOD(" + expressions.of('I', 2) + ",5)");
        card("GO TO (" + labels + "),K4");
      }
      default -> {
        card("ASSIGN " + (first + 2) + " TO K5");
        card("IF (" + expressions.of('L', 1) + ") ASSIGN " + (first + 1) + " TO K5");
        card("GO TO K5,(" + labels + ")");
      }
    }
    for (int i = 0; i < 3; i++) {
      card(first + i, "CONTINUE");
      block(1, depth - 1);
      card("GO TO " + (first + 3));
    }
    card(first + 3, "CONTINUE");
  }

  private void card(String statement) {
    card(0, statement);
  }

  private void card(int label, String statement) {
    for (int at = 0; at < statement.length(); at += 66) {
      source.append(at > 0 ? "     +" : "%5s ".formatted(label == 0 ? "" : "" + label));
      source.append(statement, at, Math.min(statement.length(), at + 66)).append('\n');
    }
  }
}

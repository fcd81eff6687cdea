package ll2741.fortran.io;

import java.util.List;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;

/** A NAMELIST group. It writes itself, and {@link NamelistReader} reads it. */
public record Namelist(String name, List<Member> members) {
  /** A variable, which has no bounds, or an array. */
  public record Member(String name, int address, Type type, List<Integer> bounds) {
    int elements() {
      return bounds.stream().reduce(1, (a, b) -> a * b);
    }
  }

  void write(Storage storage, Unit unit, Runnable tick) {
    unit.write(DataRecord.formatted(" &" + name));
    StringBuilder record = new StringBuilder(" ");
    for (int m = 0; m < members.size(); m++) {
      Member member = members.get(m);
      int count = member.elements();
      for (int i = 0; i < count; i++) {
        boolean last = m == members.size() - 1 && i == count - 1;
        String text =
            (i == 0 ? member.name() + "=" : "")
                + value(storage, member.address() + i * member.type().length, member.type())
                + (last ? "" : ",");
        if (record.length() > 1 && record.length() + text.length() > unit.width()) {
          unit.write(DataRecord.formatted(record));
          record.setLength(1);
        }
        record.append(text);
        tick.run();
      }
    }
    unit.write(DataRecord.formatted(record));
    unit.write(DataRecord.formatted(" &END"));
  }

  private static String value(Storage storage, int address, Type type) {
    long value = storage.get(address, type);
    return switch (type) {
      case INTEGER2, INTEGER4 ->
          OutputFields.rightJustify(Long.toString(value), type == Type.INTEGER2 ? 6 : 11);
      case LOGICAL1, LOGICAL4 -> value == 0 ? "F" : "T";
      case REAL4 -> OutputFields.general(value, 'E', 15, 8, 0);
      case REAL8 -> OutputFields.general(value, 'D', 23, 16, 0);
      case COMPLEX8, COMPLEX16 ->
          "("
              + value(storage, address, type.part())
              + ","
              + value(storage, address + type.length / 2, type.part())
              + ")";
    };
  }
}

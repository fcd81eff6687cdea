package ll2741.cms.edit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.cms.scan.Tokens;
import ll2741.code.Numbers;
import ll2741.code.ShownLine;

/** The requests of edit mode. */
final class EditRequests {
  private static final int MAX_COUNT = 999_999_999;
  private static final Pattern REQUEST = Pattern.compile(" *([A-Za-z]*) ?(.*)", Pattern.DOTALL);

  private interface Request {
    /** The operand is all that follows the request's name and one blank. */
    void run(String operand) throws EditError, IOException;
  }

  private interface LineAction {
    void run() throws EditError;
  }

  private final Map<String, Request> requests = new LinkedHashMap<>();
  private final Editor editor;
  private final EditBuffer buffer;
  private final EditStyle style;
  private boolean verify = true;

  EditRequests(Editor editor, EditBuffer buffer, EditStyle style) {
    this.editor = editor;
    this.buffer = buffer;
    this.style = style;
    requests.put("Next", operand -> move(count(operand)));
    requests.put("Up", operand -> move(-count(operand)));
    requests.put("Top", operand -> buffer.top());
    requests.put("BOttom", operand -> bottom());
    requests.put("Print", operand -> forLines(count(operand), () -> editor.type(buffer.current())));
    requests.put("Locate", this::locate);
    requests.put("Find", this::find);
    requests.put("Change", this::change);
    requests.put("Insert", this::insert);
    requests.put("INPut", this::insert);
    requests.put("Retype", operand -> replace(style.record(required(operand))));
    requests.put("Delete", this::delete);
    requests.put("Overlay", this::overlay);
    requests.put("Verify", operand -> verify = true);
    requests.put("BRief", operand -> verify = false);
    requests.put("TABSet", operand -> tabset(new Tokens(operand)));
    requests.put("SAvefile", operand -> editor.save(new Tokens(operand), false));
    requests.put("FILe", operand -> editor.save(new Tokens(operand), true));
    requests.put("Quit", operand -> editor.quit());
  }

  void execute(String line) throws EditError, IOException {
    Matcher parts = REQUEST.matcher(line);
    if (new Tokens(line).isEmpty() || !parts.matches()) {
      editor.type("EDIT:");
      return;
    }
    for (Map.Entry<String, Request> request : requests.entrySet()) {
      if (Tokens.abbreviates(parts.group(1), request.getKey())) {
        request.getValue().run(parts.group(2));
        return;
      }
    }
    editor.type("?EDIT: " + new Tokens(line).get(0));
  }

  private static String required(String operand) throws EditError {
    if (operand.isEmpty()) {
      throw EditError.invalid();
    }
    return operand;
  }

  private static int count(String operand) throws EditError {
    String word = operand.strip();
    return switch (word) {
      case "" -> 1;
      case "*" -> Integer.MAX_VALUE;
      default -> Numbers.parse(word, 1, MAX_COUNT).orElseThrow(EditError::invalid);
    };
  }

  private void move(int lines) {
    buffer.move(lines);
    show();
  }

  private void bottom() {
    buffer.bottom();
    show();
  }

  private void show() {
    if (buffer.atEnd()) {
      editor.type("EOF:");
    } else if (verify && !buffer.atTop()) {
      editor.type(buffer.current());
    }
  }

  /**
   * Runs the action on {@code count} lines, starting with the current one, or with the first if the
   * pointer is at the top. The pointer stays on the last of them.
   */
  private void forLines(int count, LineAction action) throws EditError {
    for (int i = 0; i < count; i++) {
      buffer.move(i > 0 || buffer.atTop() ? 1 : 0);
      if (buffer.atEnd()) {
        editor.type("EOF:");
        return;
      }
      action.run();
    }
  }

  /** Splits the operand at its delimiter, which is its first character. */
  private static List<String> delimited(String operand, int maxParts) throws EditError {
    String text = required(operand.stripLeading());
    return List.of(text.substring(1).split(Pattern.quote(text.substring(0, 1)), maxParts));
  }

  private void locate(String operand) throws EditError {
    String wanted = style.applyCase(required(delimited(operand, 2).get(0)));
    search(line -> style.applyCase(line.text()).contains(wanted));
  }

  private void find(String operand) throws EditError {
    String pattern = style.record(required(operand));
    // The user may have counted the columns in the file, or copied the line from the paper.
    search(
        line ->
            LineChanges.matches(style.applyCase(line.columns()), pattern)
                || LineChanges.matches(style.applyCase(line.text()), pattern));
  }

  private void search(Predicate<ShownLine> wanted) {
    if (buffer.atEnd()) {
      buffer.top();
    }
    do {
      buffer.move(1);
    } while (!buffer.atEnd() && !wanted.test(buffer.shown()));
    show();
  }

  private void change(String operand) throws EditError {
    List<String> parts = delimited(operand, 3);
    Tokens options = new Tokens(parts.size() == 3 ? parts.get(2) : "");
    boolean justGlobal = options.size() == 1 && options.get(0).equals("G");
    if (parts.size() < 2 || options.size() > 2 || !options.get(1).matches("[G*]?")) {
      throw EditError.invalid();
    }
    String from = style.applyCase(parts.get(0));
    String to = style.applyCase(parts.get(1));
    boolean global = (justGlobal || options.size() == 2) && !from.isEmpty();
    AtomicBoolean found = new AtomicBoolean();
    forLines(
        justGlobal ? 1 : count(options.get(0)),
        () -> {
          if (style.applyCase(buffer.current()).contains(from)) {
            found.set(true);
            replace(LineChanges.change(buffer.shown(), style, from, to, global));
            show();
          }
        });
    if (!found.get()) {
      editor.type("FIELD NOT FOUND.");
    }
  }

  private void insert(String operand) throws EditError {
    if (operand.isEmpty()) {
      editor.input();
    } else if (!buffer.insert(editor.truncate(style.record(operand)))) {
      throw new EditError(editor.noRoomMessage());
    }
  }

  private void replace(String line) throws EditError {
    mustBeOnALine();
    if (!buffer.replace(editor.truncate(line))) {
      throw new EditError(editor.noRoomMessage());
    }
  }

  private void mustBeOnALine() throws EditError {
    if (buffer.atTop() || buffer.atEnd()) {
      throw new EditError(buffer.atTop() ? "NO CURRENT LINE." : "EOF:");
    }
  }

  private void delete(String operand) throws EditError {
    int count = count(operand);
    buffer.move(buffer.atTop() ? 1 : 0);
    buffer.delete(count);
    if (buffer.atEnd()) {
      editor.type("EOF:");
    }
  }

  private void overlay(String operand) throws EditError {
    mustBeOnALine();
    replace(LineChanges.overlay(buffer.shown(), style.record(required(operand))));
    show();
  }

  private void tabset(Tokens columns) throws EditError {
    if (columns.isEmpty()) {
      style.resetTabs();
      return;
    }
    List<Integer> stops = new ArrayList<>();
    for (String word : columns.get(0).equals("OFF") ? columns.rest().whole() : columns.whole()) {
      int stop = count(word);
      if (stop > Tokens.MAX_LINE || (!stops.isEmpty() && stop <= stops.get(stops.size() - 1))) {
        throw EditError.invalid();
      }
      stops.add(stop);
    }
    style.setTabs(stops);
  }
}

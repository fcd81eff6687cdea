package ll2741.ssh;

import com.jcraft.jsch.UIKeyboardInteractive;
import com.jcraft.jsch.UserInfo;
import ll2741.net.Failure;
import ll2741.net.Question;
import org.jspecify.annotations.Nullable;

/**
 * Shows the user the server's banner, and asks its keyboard-interactive questions and its password.
 */
final class Passwords implements UserInfo, UIKeyboardInteractive {
  private final Questions questions;
  private final SshCall call;

  /** JSch does not report a refusal. It shows as the first question being asked again. */
  private @Nullable String firstQuestion;

  private int refusals;

  Passwords(Questions questions, SshCall call) {
    this.questions = questions;
    this.call = call;
  }

  /**
   * Returns how many tries are allowed. A script has one, since its next lines are commands and not
   * more guesses.
   */
  static int tries(SshCall call) {
    return call.attended() ? 3 : 1;
  }

  boolean wereAsked() {
    return firstQuestion != null;
  }

  private String ask(Question.Kind kind, String question) {
    if (question.equals(firstQuestion)) {
      if (++refusals == tries(call)) {
        throw new SshFailure(Failure.WRONG_PASSWORD);
      }
      questions.tell("That was not accepted. Try again.");
    }
    if (firstQuestion == null) {
      firstQuestion = question;
    }
    return questions.ask(kind, question);
  }

  @Override
  public String[] promptKeyboardInteractive(
      String destination, String name, String instruction, String[] prompts, boolean[] echo) {
    String heading = (name + "\n" + instruction).strip();
    boolean isRepeat = prompts.length > 0 && prompts[0].equals(firstQuestion);
    if (!heading.isEmpty() && !isRepeat) {
      questions.tell(heading);
    }
    String[] answers = new String[prompts.length];
    for (int i = 0; i < prompts.length; i++) {
      answers[i] = ask(echo[i] ? Question.Kind.PLAIN : Question.Kind.SECRET, prompts[i]);
    }
    return answers;
  }

  @Override
  public boolean promptPassword(String message) {
    return true;
  }

  @Override
  public String getPassword() {
    return ask(
        Question.Kind.SECRET, "Password for " + call.user() + "@" + call.address().host() + ": ");
  }

  @Override
  public void showMessage(String banner) {
    questions.tell(banner);
  }

  // KeyFile and HostKeyCheck ask their own questions, so JSch's get no for an answer.

  @Override
  public boolean promptPassphrase(String message) {
    return false;
  }

  @Override
  public @Nullable String getPassphrase() {
    return null;
  }

  @Override
  public boolean promptYesNo(String message) {
    return false;
  }
}

package ll2741.ssh;

import java.util.concurrent.CompletableFuture;
import ll2741.net.Question;
import org.jspecify.annotations.Nullable;

/** Hands questions from the thread that logs in, which waits, to the session, which must not. */
final class Questions {
  private final Runnable onQuestion;
  private @Nullable Question pending;
  private CompletableFuture<String> answer = new CompletableFuture<>();
  private boolean cancelled;

  Questions(Runnable onQuestion) {
    this.onQuestion = onQuestion;
  }

  void tell(String message) {
    ask(Question.Kind.MESSAGE, message);
  }

  /** Waits for the answer. Throws {@link java.util.concurrent.CancellationException} at a close. */
  String ask(Question.Kind kind, String text) {
    CompletableFuture<String> awaited = new CompletableFuture<>();
    synchronized (this) {
      answer = awaited;
      pending = new Question(kind, text, awaited::complete);
      if (cancelled) {
        awaited.cancel(false);
      }
    }
    onQuestion.run();
    try {
      return awaited.join();
    } finally {
      synchronized (this) {
        // The answer may be a password, which must not stay in memory.
        answer = new CompletableFuture<>();
      }
    }
  }

  synchronized @Nullable Question take() {
    Question question = pending;
    pending = null;
    return question;
  }

  synchronized void cancel() {
    cancelled = true;
    answer.cancel(false);
  }
}

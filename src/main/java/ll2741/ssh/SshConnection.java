package ll2741.ssh;

import com.jcraft.jsch.BreakRequest;
import com.jcraft.jsch.ChannelShell;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.Logger;
import com.jcraft.jsch.Session;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.net.Question;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A terminal session over SSH, with no forwarding of any kind. JSch's methods wait, so they are all
 * called on a worker thread: first the login, and then each write in its turn.
 */
public final class SshConnection implements Connection {
  private static final int COLUMNS = 130;
  private static final int ROWS = 66;
  private static final int BREAK_MILLIS = 500;
  private static final int CHANNEL_TIMEOUT_MILLIS = 60_000;
  private static final int LINGER_SECONDS = 5;

  /** Terminal modes as RFC 4254 encodes them: ECHO, a value of 0, and the end of the list. */
  private static final byte[] NO_ECHO = {53, 0, 0, 0, 0, 0};

  /** An open session, its one channel, and the stream that sends keys to that channel. */
  private record Shell(Session session, ChannelShell channel, OutputStream keys) {}

  private interface Write {
    void to(Shell shell) throws Exception;
  }

  private final SshCall call;
  private final ExecutorService worker = Threads.queue("ssh");
  private final AtomicInteger writesWaiting = new AtomicInteger();
  private final Questions questions = new Questions(this::ring);
  private final Inbox inbox = new Inbox(this::ring, this::channelEnded);
  private volatile Doorbell bell = new Doorbell();
  private volatile @Nullable Transport transport;
  private volatile @Nullable Shell shell;

  /** The last exception that JSch has logged, which may explain why the channel ended. */
  private volatile @Nullable Throwable loggedFault;

  private volatile @Nullable SshFailure failure;
  private volatile boolean channelIsOver;
  private volatile boolean ended;
  private volatile boolean closing;

  private SshConnection(SshCall call) {
    this.call = call;
  }

  /** Starts to connect, and returns at once. {@link #close} cancels. */
  public static Connection dial(SshCall call, SshEnvironment environment, Clock clock) {
    SshConnection connection = new SshConnection(call);
    connection.worker.execute(() -> connection.open(environment, clock));
    return connection;
  }

  private void open(SshEnvironment environment, Clock clock) {
    try {
      Login login = new Login(call, environment, questions);
      Transport line = new Transport(call.address(), clock, this::ring);
      transport = line;
      if (closing) {
        line.close();
      }
      shell = openShell(login.logIn(line, new FaultLog()), line);
      line.setKeepAlive(() -> queue(open -> open.session().sendKeepAliveMsg()));
    } catch (RuntimeException e) {
      // At a malformed packet JSch may throw any exception, such as an index out of bounds.
      failure = e instanceof SshFailure explained ? explained : Login.explainFault(e);
      ended = true;
      closeTransport();
    }
    ring();
  }

  private Shell openShell(Session session, Transport line) {
    loggedFault = null;
    try {
      ChannelShell channel = (ChannelShell) session.openChannel("shell");
      channel.setPtyType(call.terminalType(), COLUMNS, ROWS, 0, 0);
      if (!call.hostEchoes()) {
        channel.setTerminalMode(NO_ECHO);
      }
      channel.setOutputStream(inbox);
      channel.setExtOutputStream(inbox, true);
      Shell opened = new Shell(session, channel, channel.getOutputStream());
      try {
        channel.connect(CHANNEL_TIMEOUT_MILLIS);
      } catch (JSchException e) {
        // A host may send its output and disconnect before JSch has finished opening the channel.
        if (inbox.isEmpty()) {
          throw e;
        }
      }
      return opened;
    } catch (JSchException | IOException e) {
      SshFailure why = lineFailure(line).orElse(new SshFailure(Failure.NO_TERMINAL));
      session.disconnect();
      throw why;
    }
  }

  private Optional<SshFailure> lineFailure(Transport line) {
    return line.failure().or(() -> Optional.ofNullable(loggedFault).map(Login::explainFault));
  }

  /** Records the end of the channel. It is orderly unless something had gone wrong before it. */
  private synchronized void channelEnded() {
    Transport line = transport;
    if (!channelIsOver && line != null) {
      failure = lineFailure(line).orElse(null);
      channelIsOver = true;
      ring();
    }
  }

  /** Captures the exception that stopped JSch's thread, which it reports only to its log. */
  private final class FaultLog implements Logger {
    @Override
    public boolean isEnabled(int level) {
      return level >= INFO;
    }

    @Override
    public void log(int level, String message) {}

    @Override
    public void log(int level, String message, @Nullable Throwable cause) {
      loggedFault = cause;
    }
  }

  private void ring() {
    bell.ring();
  }

  @Override
  public void watch(Doorbell newBell) {
    bell = newBell;
  }

  @Override
  public State state() {
    if (ended || closing) {
      return State.ENDED;
    }
    return shell == null ? State.OPENING : State.OPEN;
  }

  @Override
  public Optional<Failure> failure() {
    return reportedFailure().map(SshFailure::failure);
  }

  @Override
  public String failureDetail() {
    return reportedFailure().map(SshFailure::detail).orElse("");
  }

  private Optional<SshFailure> reportedFailure() {
    return ended && !closing ? Optional.ofNullable(failure) : Optional.empty();
  }

  @Override
  public @Nullable Question takeQuestion() {
    return questions.take();
  }

  @Override
  public byte[] read() {
    // The end is checked first, so that bytes which come just before the end are not left behind.
    boolean noMore = channelIsOver && shell != null;
    byte[] bytes = inbox.take();
    if (noMore && bytes.length == 0) {
      ended = true;
    }
    return bytes;
  }

  @Override
  public boolean ready() {
    Transport line = transport;
    return shell != null
        && !channelIsOver
        && writesWaiting.get() == 0
        && line != null
        && line.ready();
  }

  @Override
  public void write(byte[] bytes) {
    if (bytes.length > 0) {
      queue(
          open -> {
            open.keys().write(bytes);
            open.keys().flush();
          });
    }
  }

  @Override
  public void sendBreak() {
    queue(open -> BreakRequest.send(open.channel(), BREAK_MILLIS));
  }

  private void queue(Write write) {
    if (closing) {
      return;
    }
    writesWaiting.incrementAndGet();
    worker.execute(
        () -> {
          try {
            Shell open = shell;
            if (open != null && !channelIsOver) {
              write.to(open);
            }
          } catch (Exception e) {
            // The line has gone. Reading reports that, after the host's last output.
          }
          writesWaiting.decrementAndGet();
          ring();
        });
  }

  @Override
  public void close() {
    if (closing) {
      return;
    }
    closing = true;
    questions.cancel();
    inbox.abandon();
    if (shell == null) {
      closeTransport();
    }
    worker.execute(() -> Optional.ofNullable(shell).ifPresent(open -> open.session().disconnect()));
    // A server that gives no more window would keep the worker waiting for ever.
    CompletableFuture.delayedExecutor(LINGER_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(this::closeTransport);
  }

  private void closeTransport() {
    Optional.ofNullable(transport).ifPresent(Transport::close);
  }

  @Override
  public String peer() {
    return call.address().toString();
  }
}

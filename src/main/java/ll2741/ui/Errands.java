package ll2741.ui;

import java.awt.EventQueue;
import java.awt.print.PageFormat;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.swing.JFrame;
import ll2741.code.Element;
import ll2741.printer.Form;
import ll2741.printer.HardCopy;
import ll2741.printer.Page;
import ll2741.printer.PageCache;
import ll2741.printer.PagePainter;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Threads;

/** Work that may wait for a disk or a device, done off the event thread and reported on it. */
final class Errands {
  /** Work that gives a result. */
  interface Errand<T> {
    T run() throws IOException;
  }

  /** Writes a file. */
  interface Writer {
    void write(Path file) throws IOException;
  }

  private final JFrame frame;
  private final Dialogs dialogs;
  private final HintLine hints;
  private final Set<Thread> running = ConcurrentHashMap.newKeySet();

  Errands(JFrame frame, Dialogs dialogs, HintLine hints) {
    this.frame = frame;
    this.dialogs = dialogs;
    this.hints = hints;
  }

  /** A failure gets a dialog, which starts with the given words and ends with the reason. */
  <T> void run(String failure, Errand<T> errand, Consumer<T> then) {
    running.removeIf(thread -> !thread.isAlive());
    running.add(
        Threads.start(
            "errand",
            () -> {
              try {
                T result = errand.run();
                EventQueue.invokeLater(() -> then.accept(result));
              } catch (IOException e) {
                EventQueue.invokeLater(
                    () -> {
                      hints.dismiss();
                      Dialogs.error(frame, failure + ": " + Trouble.reason(e) + ".");
                    });
              }
            }));
  }

  /** Asks where to save, and then whether to replace what is there, and then saves. */
  void save(String title, String suggestion, Writer writer) {
    dialogs
        .append(title, suggestion)
        .ifPresent(
            file ->
                run(
                    "Cannot save " + file,
                    () -> Files.exists(file),
                    exists -> {
                      if (!exists
                          || dialogs.confirm(frame, title, "Replace " + file.getFileName() + "?")) {
                        write(file, writer);
                      }
                    }));
  }

  private void write(Path file, Writer writer) {
    hints.notice("Saving " + file + " …");
    run(
        "Cannot save " + file,
        () -> {
          writer.write(file);
          return "Saved " + file;
        },
        hints::notice);
  }

  /** Offers pages to the system's print dialog. */
  void print(String name, Page.Source pages, Element element, Form form) {
    run(
        "Cannot print",
        () -> {
          if (PrinterJob.lookupPrintServices().length == 0) {
            throw new IOException("this computer has no printer set up. Save as PDF instead");
          }
          PrinterJob job = PrinterJob.getPrinterJob();
          PageFormat format = job.defaultPage();
          format.setOrientation(PageFormat.LANDSCAPE);
          job.setJobName(name);
          job.setPrintable(
              new HardCopy(new PageCache(pages), new PagePainter(element, form)), format);
          try {
            if (!job.printDialog()) {
              return "Nothing was printed.";
            }
            job.print();
            return "Sent to the printer.";
          } catch (PrinterException e) {
            throw new IOException(e.getMessage(), e);
          }
        },
        hints::notice);
  }

  /** Waits a while for saves that are under way. */
  void finish() {
    running.forEach(thread -> Threads.join(thread, 30 * Clock.SECOND));
  }
}

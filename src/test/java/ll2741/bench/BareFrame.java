package ll2741.bench;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.awt.EventQueue;
import javax.swing.JFrame;
import javax.swing.JLabel;

/** The least that a FlatLaf program can be: what start-up is compared with. */
public final class BareFrame {
  private BareFrame() {}

  public static void main(String[] arguments) {
    EventQueue.invokeLater(
        () -> {
          FlatLightLaf.setup();
          JFrame frame = new JFrame();
          frame.getContentPane().setBackground(new Color(ProcessBenchmarks.PAPER));
          frame.add(new JLabel("FlatLaf"));
          frame.setSize(1280, 840);
          frame.setLocationRelativeTo(null);
          frame.setVisible(true);
        });
  }
}

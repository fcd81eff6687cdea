package ll2741.ui.dialog;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridBagLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** The bytes on the line, both ways, while it is open. It keeps the latest few thousand rows. */
public final class LineMonitor extends JPanel {
  private static final int MAX_ROWS = 2000;

  private record Row(boolean sent, String hex, String words) {}

  private final LineTap tap;
  private final Deque<Row> arrived = new ArrayDeque<>();
  private final DefaultTableModel rows =
      new DefaultTableModel(new String[] {"Way", "Decoded", "Bytes"}, 0);
  private final JTable table = new JTable(rows);
  private final JCheckBox follow = Widgets.named(new JCheckBox(), "&Follow");

  public LineMonitor(LineTap tap) {
    super(new MigLayout("insets 8, fill, wrap", "[fill]", "[grow, fill][]"));
    this.tap = tap;
    DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
    plain.putClientProperty("html.disable", true);
    table.setDefaultRenderer(Object.class, plain);
    table.setDefaultEditor(Object.class, null);
    table.setName("traffic");
    table.getAccessibleContext().setAccessibleName("Traffic on the line");
    table.putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
    table.getColumnModel().getColumn(0).setMaxWidth(UIScale.scale(90));
    table.getColumnModel().getColumn(0).setPreferredWidth(UIScale.scale(90));
    follow.setSelected(true);
    add(new JScrollPane(table), "width 0:760, height 0:220");
    setMinimumSize(UIScale.scale(new Dimension(480, 160)));
    table.setFillsViewportHeight(true);
    table.setLayout(new GridBagLayout());
    JLabel empty = new JLabel("Bytes sent and received from now on will appear here.");
    empty.setName("empty");
    empty.setEnabled(false);
    table.add(empty);
    rows.addTableModelListener(event -> empty.setVisible(rows.getRowCount() == 0));
    add(follow, "split 2, growx");
    add(Widgets.button("&Clear", () -> rows.setRowCount(0)), "growx 0");
  }

  @Override
  public void addNotify() {
    super.addNotify();
    tap.setMonitor(this);
  }

  @Override
  public void removeNotify() {
    tap.setMonitor(null);
    super.removeNotify();
  }

  /** Any thread may call it. */
  void add(boolean sent, String hex, String words) {
    synchronized (arrived) {
      if (arrived.isEmpty()) {
        EventQueue.invokeLater(this::showArrivals);
      } else if (arrived.size() == MAX_ROWS) {
        arrived.remove();
      }
      arrived.add(new Row(sent, hex, words));
    }
  }

  private void showArrivals() {
    List<Row> fresh;
    synchronized (arrived) {
      fresh = List.copyOf(arrived);
      arrived.clear();
    }
    for (Row row : fresh) {
      if (rows.getRowCount() == MAX_ROWS) {
        rows.removeRow(0);
      }
      rows.addRow(new String[] {row.sent() ? "sent" : "received", row.words(), row.hex()});
    }
    if (follow.isSelected()) {
      table.scrollRectToVisible(table.getCellRect(rows.getRowCount() - 1, 0, true));
    }
  }
}

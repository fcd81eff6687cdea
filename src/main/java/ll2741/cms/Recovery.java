package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import ll2741.cms.edit.Editor;
import ll2741.store.LimitException;
import ll2741.store.NewTextFile;

/** Saves the editor's unfiled work when the editor is cut off. */
final class Recovery {
  private static final String TYPE = "RECOVER";

  /** Without a limit, other guests could leave enough files to make every IPL type for minutes. */
  private static final int MAX_ANNOUNCED = 3;

  private Recovery() {}

  /** Writes the work to a file of its own, or else reports its loss. */
  static void keep(Cms cms, FileId edited, Editor editor) {
    try (NewTextFile file = cms.disk().createBeyondQuota(freeId(cms.disk(), edited.name()))) {
      editor.writeTo(file);
    } catch (IOException e) {
      cms.reportLostWork(edited, e);
    }
  }

  /**
   * Returns the first unused id of {@code name RECOVERY}, RECOVER1 and so on, so that no earlier
   * rescue is replaced.
   */
  private static FileId freeId(Disk disk, String name) throws IOException {
    Set<FileId> taken = disk.list().files().stream().map(CmsFile::id).collect(Collectors.toSet());
    for (char last : "Y123456789ABCDEFGHIJKLMNOPQRSTUVWXZ".toCharArray()) {
      FileId id = new FileId(name, TYPE + last);
      if (!taken.contains(id)) {
        return id;
      }
    }
    throw new LimitException("every name for a recovery file is taken");
  }

  static boolean isType(String type) {
    return type.startsWith(TYPE) && type.length() > TYPE.length();
  }

  /** Types the names of the latest recovery files, and the number of the rest. */
  static void announce(Cms cms) throws IOException {
    // This runs at every start, so only the files whose names fit are examined.
    List<CmsFile> kept = new ArrayList<>();
    for (String name : cms.disk().names()) {
      FileId id = FileId.ofStored(name).orElse(null);
      if (id != null
          && isType(id.type())
          && kept.stream().noneMatch(file -> file.id().equals(id))) {
        cms.disk().find(id).ifPresent(kept::add);
      }
    }
    if (kept.isEmpty()) {
      return;
    }
    kept.sort(Comparator.comparing(CmsFile::written));
    int others = Math.max(0, kept.size() - MAX_ANNOUNCED);
    for (CmsFile file : kept.subList(others, kept.size())) {
      cms.console().type("UNFILED EDITOR WORK WAS KEPT IN " + file.id() + ". ALTER OR ERASE IT.");
    }
    if (others > 0) {
      cms.console().type("FOR " + others + " MORE, TYPE LISTF * RECOVER*");
    }
  }
}

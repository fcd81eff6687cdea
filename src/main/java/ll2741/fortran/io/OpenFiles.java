package ll2741.fortran.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ll2741.fortran.s360.Fault;
import ll2741.store.MemoryBudget;

/** The files that one run has open, and the units that are on them. */
final class OpenFiles {
  private final MemoryBudget.Reservation memory;
  private final Notices notices;
  private final Map<String, OpenFile> byName = new LinkedHashMap<>();
  private final List<StoredUnit> units = new ArrayList<>();

  OpenFiles(MemoryBudget.Reservation memory, Notices notices) {
    this.memory = memory;
    this.notices = notices;
  }

  StoredUnit newUnit(int number, UnitDevice.Stored device) {
    StoredUnit unit = new StoredUnit(number, device, this);
    units.add(unit);
    return unit;
  }

  List<StoredUnit> storedUnits() {
    return units;
  }

  /** Returns the records that every unit on a device's file shares. */
  OpenFile fileOf(UnitDevice.Stored device) {
    return byName.computeIfAbsent(device.name(), name -> new OpenFile(memory, notices));
  }

  /** Saves every file that has changed, and returns the faults of those that could not be. */
  List<Fault> close() {
    List<Fault> faults = new ArrayList<>();
    byName.values().forEach(file -> file.save().ifPresent(faults::add));
    byName.clear();
    units.clear();
    return faults;
  }
}

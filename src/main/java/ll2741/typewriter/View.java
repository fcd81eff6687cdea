package ll2741.typewriter;

import ll2741.code.Element;

/**
 * The typewriter at one instant.
 *
 * @param firstLine the number of the oldest line still on the paper
 * @param printLine the number of the line in front of the carrier
 * @param travel the nanoseconds that the carrier's latest move takes
 * @param invited the keyboard is unlocked and the host is ready for a line
 * @param printing there is text to print, and nothing holds it up
 * @param pasteLeft how many of the {@code pasteSize} lines of a paste are still to go
 */
public record View(
    long firstLine,
    long printLine,
    int column,
    long travel,
    Element element,
    boolean locked,
    boolean invited,
    boolean printOff,
    boolean outputWaiting,
    boolean printing,
    boolean red,
    int pasteLeft,
    int pasteSize) {}

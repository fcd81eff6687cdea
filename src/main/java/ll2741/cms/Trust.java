package ll2741.cms;

/**
 * How far one login can trust a file on its disk. Except on the guests' disk, every file is {@link
 * #OWN}.
 */
enum Trust {
  /** The login's own file. It may override a command, or a file on the system disk. */
  OWN,

  /**
   * The operator's file, as a guest sees it. An EXEC runs by its name, but does not override a
   * command.
   */
  OPERATORS,

  /** Another guest filed it. An EXEC runs only when it is asked for with the EXEC command. */
  STRANGERS
}

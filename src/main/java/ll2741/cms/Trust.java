package ll2741.cms;

/** How far one login can trust a file on its disk. Only on the guests' disk is any not its own. */
enum Trust {
  /** It may take the place of a command, or of a file on the system disk. */
  OWN,

  /** An EXEC runs by its name, but takes the place of nothing. */
  OPERATORS,

  /** Another guest filed it. An EXEC runs only when it is asked for with the EXEC command. */
  STRANGERS
}

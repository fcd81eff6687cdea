/** The user's side: the session thread, the local CMS, and the TELNET command of RFC 452. */
@NullMarked
package ll2741.client;

import org.jspecify.annotations.NullMarked;

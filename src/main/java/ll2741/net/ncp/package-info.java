/** The ARPANET of 1973: the IMP interface, the host-to-host protocol (NCP) and ICP. */
@NullMarked
package ll2741.net.ncp;

import org.jspecify.annotations.NullMarked;

package ll2741.ui.exhibit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import ll2741.client.SessionOptions;
import ll2741.demo.Visit;
import ll2741.typewriter.Speed;

/**
 * The options of an exhibit.
 *
 * @param home whose settings give the look; nothing is written to them
 * @param visits makes a visitor's terminal, which is confined to the session's first host
 * @param demonstrations makes the terminal that the demonstration is played on
 * @param speed in place of the one in the settings
 * @param idle the nanoseconds with no touch, after which the visitor is warned
 * @param demoFirst begin with the demonstration, and not with a visit
 * @param errors receives the errors, which are for staff and are not shown to visitors
 */
public record Exhibit(
    Path home,
    Visit.Opener visits,
    Visit.Opener demonstrations,
    SessionOptions session,
    Optional<Speed> speed,
    long idle,
    boolean demoFirst,
    Consumer<String> errors) {}

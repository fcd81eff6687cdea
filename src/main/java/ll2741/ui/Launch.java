package ll2741.ui;

import java.util.Optional;
import java.util.function.Consumer;
import ll2741.client.SessionOptions;
import ll2741.typewriter.Speed;

/**
 * What the command line says about the window.
 *
 * @param speed in place of the one in the settings
 * @param impGiven an IMP is attached already, so the one in the settings is not wanted
 * @param errors hears of problems too, for whoever started the program from a shell
 */
public record Launch(
    SessionOptions session, Optional<Speed> speed, boolean impGiven, Consumer<String> errors) {}

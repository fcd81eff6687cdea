package ll2741.ui.paper;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An image that is drawn again only when something that it depends on has changed. */
final class CachedImage {
  private List<?> drawnFor = List.of();
  private @Nullable BufferedImage image;

  /** Returns the image, calling {@code draw} if {@code inputs} are not those of the last call. */
  BufferedImage get(List<?> inputs, Supplier<BufferedImage> draw) {
    if (image == null || !inputs.equals(drawnFor)) {
      image = draw.get();
      drawnFor = inputs;
    }
    return image;
  }
}

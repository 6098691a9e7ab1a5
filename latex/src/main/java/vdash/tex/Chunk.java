package vdash.tex;

import java.util.List;

/**
 * A part of a formula that is never broken.
 *
 * @param cost how bad it is to break the line before it; {@link #NEVER} if it must not be
 */
public record Chunk(Tex tex, int cost) {
  public static final int NEVER = Integer.MAX_VALUE;

  public static Tex join(List<Chunk> chunks) {
    return Tex.join(chunks.stream().map(Chunk::tex).toList());
  }
}

package vdash.layout;

/**
 * A part of a formula that is never broken.
 *
 * @param cost how bad it is to break the line before it; {@link #NEVER} if it must not be
 */
public record Chunk(Formula formula, int cost) {
  public static final int NEVER = Integer.MAX_VALUE;
}

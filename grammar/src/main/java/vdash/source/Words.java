package vdash.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Small pieces of English that many messages need. */
public final class Words {
  private Words() {}

  /** "1 premise", "2 premises", "no premises". */
  public static String count(long n, String noun) {
    return (n == 0 ? "no" : number(n)) + " " + noun + (n == 1 ? "" : "s");
  }

  /** "1,000,000". */
  public static String number(long n) {
    StringBuilder digits = new StringBuilder(Long.toString(n));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "a, b and c", with the given last word. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** The candidate that a word is most likely a slip for; null if none is close. */
  public static @Nullable String nearest(String word, Collection<String> candidates) {
    String best = null;
    int allowed = word.length() <= 4 ? 1 : word.length() <= 8 ? 2 : 3;
    int least = allowed + 1;
    String lower = word.toLowerCase(Locale.ROOT);
    for (String candidate : new TreeSet<>(candidates)) {
      String other = candidate.toLowerCase(Locale.ROOT);
      int distance =
          isSwap(lower, other) ? 1 : new LevenshteinDistance(allowed).apply(lower, other);
      if (distance >= 0 && distance < least && !candidate.equals(word)) {
        best = candidate;
        least = distance;
      }
    }
    return best;
  }

  /** "did you mean ...?" for the {@link #nearest} candidate, or null. */
  public static @Nullable String didYouMean(String word, Collection<String> candidates) {
    String nearest = nearest(word, candidates);
    return nearest == null ? null : "did you mean " + nearest + "?";
  }

  private static boolean isSwap(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    return at + 1 < a.length()
        && b.equals(a.substring(0, at) + a.charAt(at + 1) + a.charAt(at) + a.substring(at + 2));
  }
}

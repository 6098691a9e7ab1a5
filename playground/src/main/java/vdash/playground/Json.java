package vdash.playground;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Libraries for this need reflection, which TeaVM leaves out. */
final class Json {
  private final StringBuilder fields = new StringBuilder();

  /** The value is a string, a number, a boolean, a {@code Json}, a list of those, or null. */
  Json with(String name, @Nullable Object value) {
    fields.append(fields.length() == 0 ? "\"" : ",\"").append(name).append("\":");
    write(value);
    return this;
  }

  private void write(@Nullable Object value) {
    if (value instanceof String text) {
      quote(text);
    } else if (value instanceof List<?> list) {
      fields.append('[');
      for (int i = 0; i < list.size(); i++) {
        fields.append(i == 0 ? "" : ",");
        write(list.get(i));
      }
      fields.append(']');
    } else {
      fields.append(value);
    }
  }

  private void quote(String text) {
    fields.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        fields.append(c < 16 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
      } else {
        fields.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    fields.append('"');
  }

  @Override
  public String toString() {
    return "{" + fields + "}";
  }
}

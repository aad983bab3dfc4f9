package org.stridesim.wse.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/** JSON Lines: an object a line. A nested field is a column with a name such as {@code a.b}. */
final class JsonSyntax implements LineSyntax {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();

  private final List<String> names;
  private final Columns columns;
  private final List<Integer> used;

  /** Only the used columns are refilled, for one wide line must not make every line costly. */
  private final List<String> values;

  JsonSyntax(Path file, List<String> head, LogOptions options) {
    Set<String> seen = new LinkedHashSet<>();
    for (String line : head) {
      Map<String, String> fields = fieldsOf(line);
      seen.addAll(fields == null ? Set.of() : fields.keySet());
    }
    names = List.copyOf(seen);
    columns =
        Columns.among(names, options)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file
                            + ": this log has the fields "
                            + names.subList(0, Math.min(names.size(), 30))
                            + "; "
                            + Columns.missing(options)));
    used = columns.used();
    values = new ArrayList<>(Collections.nCopies(names.size(), ""));
  }

  @Override
  public LogFormat format() {
    return LogFormat.JSONL;
  }

  @Override
  public boolean hasTimes() {
    return columns.hasTimes();
  }

  @Override
  public Row.Kind parse(String line, Row row) {
    String text = line.strip();
    if (text.isEmpty() || text.equals("[") || text.equals("]")) {
      return Row.Kind.FILLER;
    }
    Map<String, String> fields = fieldsOf(text);
    if (fields == null) {
      return row.malformed("expected one whole JSON object");
    } else if (!fields.containsKey(names.get(columns.query()))) {
      return Row.Kind.OTHER;
    }
    for (int column : used) {
      values.set(column, fields.getOrDefault(names.get(column), ""));
    }
    return columns.read(values, row);
  }

  /** The single values of an object, or null if the line is not one. */
  private static @Nullable Map<String, String> fieldsOf(String line) {
    String text = line.strip();
    try (JsonParser in =
        JSON.createParser(text.endsWith(",") ? text.substring(0, text.length() - 1) : text)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        return null;
      }
      Map<String, String> fields = new LinkedHashMap<>();
      collect(in, "", fields);
      return in.nextToken() == null ? fields : null;
    } catch (IOException notJson) {
      return null;
    }
  }

  /** Each level lengthens the name, whose limit thus bounds this recursion. */
  private static void collect(JsonParser in, String prefix, Map<String, String> fields)
      throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix + in.currentName();
      JsonToken value = in.nextToken();
      if (name.length() > Columns.LONGEST_NAME) {
        in.skipChildren();
        continue;
      }
      switch (value) {
        case START_OBJECT -> collect(in, name + ".", fields);
        case START_ARRAY -> in.skipChildren();
        case VALUE_NULL -> fields.put(name, "");
        default -> fields.put(name, in.getText());
      }
    }
  }
}

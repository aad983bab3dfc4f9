package org.stridesim.wse.log.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.wse.log.request.JsonRequest;
import org.stridesim.wse.log.request.Qualifiers;

/** JSON Lines: an object a line. A nested field is a column with a name such as {@code a.b}. */
final class JsonSyntax implements LineSyntax {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();

  private final LogOptions options;
  private final List<String> names;
  private final Columns columns;
  private final List<Integer> used;

  /** Whether each field of the first lines holds a qualifier. */
  private final Map<String, Boolean> qualifies = new HashMap<>();

  /** Only the used columns are refilled, for one wide line must not make every line costly. */
  private final List<String> values;

  JsonSyntax(Path file, List<String> head, LogOptions options) {
    this.options = options;
    Set<String> seen = new LinkedHashSet<>();
    for (String line : head) {
      Map<String, String> fields = fieldsOf(line, (name, value) -> {});
      seen.addAll(fields == null ? Set.of() : fields.keySet());
    }
    names = List.copyOf(seen);
    columns =
        Columns.among(names, options)
            .map(Columns::withoutQualifiers)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file
                            + ": this log has the fields "
                            + names.subList(0, Math.min(names.size(), 30))
                            + "; "
                            + Columns.missing(options)));
    used = columns.used();
    names.forEach(name -> qualifies.put(name, Qualifiers.isColumn(name, options.filters())));
    qualifies.put(names.get(columns.query()), false);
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
    Map<String, String> fields = fieldsOf(text, (name, value) -> qualify(name, value, row));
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

  /** Lines need not all have the same fields, so qualifiers are sought on each. */
  private void qualify(String name, String value, Row row) {
    Boolean known = qualifies.get(name);
    if (known != null ? known : Qualifiers.isColumn(name, options.filters())) {
      row.qualifiers.addColumn(name, value);
    }
  }

  /**
   * The single values of an object, or null if the line is not one.
   *
   * @param each is told of those, and of the items of arrays
   */
  static @Nullable Map<String, String> fieldsOf(String line, BiConsumer<String, String> each) {
    String text = line.strip();
    try (JsonParser in =
        JSON.createParser(text.endsWith(",") ? text.substring(0, text.length() - 1) : text)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        return null;
      }
      Map<String, String> fields = new LinkedHashMap<>();
      collect(in, "", fields, each);
      fields.forEach(each);
      return in.nextToken() == null ? fields : null;
    } catch (IOException notJson) {
      return null;
    }
  }

  /** Each level lengthens the name, whose limit thus bounds this recursion. */
  private static void collect(
      JsonParser in, String prefix, Map<String, String> fields, BiConsumer<String, String> items)
      throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix + in.currentName();
      JsonToken value = in.nextToken();
      if (name.length() > Columns.LONGEST_NAME) {
        in.skipChildren();
        continue;
      }
      switch (value) {
        case START_OBJECT -> collect(in, name + ".", fields, items);
        case START_ARRAY -> JsonRequest.texts(in).forEach(item -> items.accept(name, item));
        case VALUE_NULL -> fields.put(name, "");
        default -> fields.put(name, in.getText());
      }
    }
  }
}

package org.stridesim.wse.log.request;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What, beside its text, tells a search from others in a result cache. As in Solr's, that is its
 * filters in any order, its sort, and whatever changes how its text is parsed. Paging and the form
 * of the answer do not.
 */
public final class Qualifiers {
  private static final Set<String> FILTERS = Set.of("fq", "filter", "filters");
  private static final Set<String> OTHERS =
      Set.of(
          "defType",
          "qf",
          "df",
          "q.op",
          "mm",
          "pf",
          "bq",
          "bf",
          "boost",
          "tie",
          "rq",
          "shards",
          "_route_",
          "cursorMark",
          "handler");

  /** A tag names a filter for facets, and leaves its result as it is. */
  private static final Pattern TAG = Pattern.compile("^\\{!tag=[^\\s}]*}");

  /** The present millisecond, unlike {@code NOW-1DAY/HOUR}. */
  private static final Pattern EXACT_NOW = Pattern.compile("\\bNOW(?:[-+]\\w++){0,9}+(?![\\w/])");

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final List<String> named;
  private final LongOpenHashSet parts = new LongOpenHashSet();
  private final Set<String> seen = new TreeSet<>();
  private @Nullable String firstCollection;
  private String collection = "";
  private boolean hasFilter;
  private long unrepeatable;

  /** Also counts the parameters and columns that have one of these names. */
  public Qualifiers(List<String> named) {
    this.named = named;
  }

  /** Whether a table's column, or a field of JSON at any depth, holds a qualifier. */
  public static boolean isColumn(String name, List<String> named) {
    if (named.stream().anyMatch(name.strip()::equalsIgnoreCase)) {
      return true;
    }
    String kind = kindOf(name);
    return FILTERS.contains(kind) || kind.equals("sort") || kind.equals("collection");
  }

  /** Starts on the next search. */
  public void clear() {
    if (!parts.isEmpty()) {
      parts.clear();
      parts.trim(16);
    }
    hasFilter = false;
    collection = "";
  }

  /** Whether a request's parameter is a qualifier. */
  boolean counts(String name) {
    return FILTERS.contains(name)
        || OTHERS.contains(name)
        || name.equals("sort")
        || name.equals("collection")
        || named.contains(name);
  }

  /** Notes a value from a column of a table, or a member of an object. */
  public void addColumn(String name, String value) {
    String kind = kindOf(name);
    String leaf = name.substring(name.lastIndexOf('.') + 1).strip();
    if (!counts(kind)) {
      add(named.stream().filter(name.strip()::equalsIgnoreCase).findFirst().orElse(kind), value);
    } else if (!value.isBlank()) {
      add(kind, leaf.equalsIgnoreCase(kind) ? value : leaf + ":" + value);
    }
  }

  void add(String name, String value) {
    String text = value.strip();
    if (text.isEmpty() || text.equals("-")) {
      return;
    } else if (FILTERS.contains(name)) {
      hasFilter = true;
      // Unlike a query's words, the values in a filter are matched with their case.
      put("fq", TAG.matcher(text).replaceFirst(""));
      if (text.contains("NOW") && EXACT_NOW.matcher(text).find()) {
        put("NOW", Long.toString(unrepeatable++));
      }
    } else if (name.equals("sort")) {
      String order = SPACES.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
      if (!order.equals("score desc")) {
        put(name, order.replace(", ", ",").replace(" ,", ","));
      }
    } else if (name.equals("collection")) {
      collection = text;
      firstCollection = firstCollection == null ? text : firstCollection;
      if (!text.equals(firstCollection)) {
        put(name, text);
      }
    } else {
      put(name, text);
    }
  }

  /** The names under which any search so far had a qualifier; filters are all {@code fq}. */
  public Set<String> seen() {
    return seen;
  }

  /** Those that the scenario names, and that no search has had. */
  public List<String> unseen() {
    return named.stream()
        .filter(name -> !seen.contains(name) && !isColumn(name, List.of()))
        .toList();
  }

  /** Whether the search has a filter. */
  public boolean hasFilter() {
    return hasFilter;
  }

  /** A hash of all that was added, in any order; 0 for a query alone in the first collection. */
  public long hash() {
    return parts.isEmpty() ? 0 : parts.longStream().sum();
  }

  /** The collection that the search asks; empty if it names none. */
  public String collection() {
    return collection;
  }

  private void put(String name, String text) {
    parts.add(QueryKey.ofExact(name + "=" + text));
    if (counts(name)) {
      seen.add(name);
    }
  }

  /** {@code filters} for {@code search.Filters.brand}; else the last part of the name. */
  private static String kindOf(String column) {
    String kind = "";
    for (String part : column.strip().toLowerCase(Locale.ROOT).split("\\.", -1)) {
      kind = part;
      if (FILTERS.contains(part) || part.equals("sort")) {
        break;
      }
    }
    return kind;
  }
}

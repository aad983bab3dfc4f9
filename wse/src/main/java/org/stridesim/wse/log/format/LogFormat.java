package org.stridesim.wse.log.format;

import java.util.Locale;

/** The formats that can be read. */
public enum LogFormat {
  EXCITE,
  AOL,
  TREC,
  LINES,
  SOLR,
  ACCESS,
  CSV,
  JSONL,
  PARQUET,
  /** That of OpenSearch and Elasticsearch, which only a model of hosts can replay. */
  SLOWLOG;

  /** Whether {@code workload.columns} applies. */
  public boolean hasColumns() {
    return this != TREC && this != LINES && this != SOLR && this != ACCESS;
  }

  /** Whether a server writes it, a line for each request as it goes. */
  public boolean isServers() {
    return this == SOLR || this == ACCESS;
  }

  /** The name as a scenario spells it. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}

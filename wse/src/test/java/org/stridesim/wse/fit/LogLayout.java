package org.stridesim.wse.fit;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stridesim.wse.fit.KnownCluster.Entry;

/** The ways in which servers write a request down. */
enum LogLayout {
  SOLR,
  /** Before request ids, with the core in the message. */
  OLD_SOLR,
  /** Log4j's JsonLayout. */
  SOLR_JSON,
  /** Logstash's fields, whose context values carry their letters. */
  SOLR_LOGSTASH,
  SLOW_TEXT,
  /** OpenSearch, and Elasticsearch 7. */
  SLOW_JSON,
  /** Elasticsearch 8. */
  SLOW_ECS;

  static final String SECRET = "secret";
  private static final long EPOCH = Instant.parse("2026-05-04T10:00:00Z").toEpochMilli();

  boolean isSlowLog() {
    return compareTo(SLOW_TEXT) >= 0;
  }

  /** Each host's lines. */
  List<List<String>> linesOf(KnownCluster cluster, UnaryOperator<Entry> change) {
    List<List<String>> lines =
        Stream.<List<String>>generate(ArrayList::new).limit(cluster.hosts).toList();
    cluster.entries.stream()
        .map(change)
        .filter(one -> one != null && (one.shard() >= 0 || !isSlowLog()))
        .forEach(
            one ->
                lines.get(one.host()).add(isSlowLog() ? slow(one, cluster) : solr(one, cluster)));
    return lines;
  }

  private static String time(Entry entry, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
        .withZone(ZoneOffset.UTC)
        .format(Instant.ofEpochMilli(EPOCH + (long) entry.end()));
  }

  private String solr(Entry entry, KnownCluster cluster) {
    String collection = entry.collection();
    int offset = cluster.collections.indexOf(collection);
    // A coordinator is one of its host's own cores.
    int[] local =
        IntStream.range(0, cluster.shards * cluster.replicas)
            .filter(i -> (offset + i) % cluster.hosts == entry.host())
            .toArray();
    int own = local[entry.query() % local.length] / cluster.replicas;
    String shard = "shard" + (1 + (entry.shard() < 0 ? own : entry.shard()));
    String core = collection + "_" + shard + "_replica_n" + entry.host();
    String rid =
        this == OLD_SOLR
            ? ""
            : "rid=h" + cluster.coordinators.get(entry.query()) + "-" + entry.query();
    String query = "q=" + SECRET + "+" + entry.text();
    String request =
        entry.shard() < 0
            ? query + "} " + rid + " hits=9"
            : "distrib=false&"
                + query
                + (entry.isFetch() ? "&ids=1,2" : "")
                + "&isShard=true&"
                + rid
                + "}"
                + (entry.isFetch() ? "" : " hits=3");

    String message =
        "webapp=/solr path=/select params={"
            + request
            + " status=0 QTime="
            + (long) (entry.end() - entry.start());
    long millis = EPOCH + (long) entry.end();
    return switch (this) {
      case SOLR ->
          time(entry, "yyyy-MM-dd HH:mm:ss.SSS")
              + " INFO  (qtp17-21) [c:"
              + collection
              + " s:"
              + shard
              + " r:core_node2 x:"
              + core
              + "] o.a.s.c.S.Request "
              + message;
      case OLD_SOLR ->
          "INFO  - "
              + time(entry, "yyyy-MM-dd HH:mm:ss.SSS")
              + "; org.apache.solr.core.SolrCore; ["
              + core
              + "]  "
              + message;
      case SOLR_JSON ->
          quoted(
              "{'instant':{'epochSecond':%d,'nanoOfSecond':%d},'level':'INFO','loggerName':'org.apache.solr.core.SolrCore.Request','message':'%s','contextMap':{'collection':'%s','shard':'%s','core':'%s'}}",
              millis / 1000, millis % 1000 * 1_000_000, message, collection, shard, core);
      default ->
          quoted(
              "{'timestamp':'%s','message':'[%s] "
                  + " %s','mdc':{'core':'x:%s','node_name':'n:h%d:8983_solr','collection':'c:%s','shard':'s:%s'}}",
              time(entry, "yyyy-MM-dd'T'HH:mm:ss.SSSxxx"),
              core,
              message,
              core,
              entry.host(),
              collection,
              shard);
    };
  }

  private String slow(Entry entry, KnownCluster cluster) {
    double millis = entry.end() - entry.start();
    String took =
        millis < 1 ? Math.floor(millis * 1e4) / 10 + "micros" : Math.floor(millis * 10) / 10 + "ms";
    String phase = entry.isFetch() ? "fetch" : "query";
    String shard = "[" + entry.collection() + "][" + entry.shard() + "]";
    String source = "{\"query\":{\"terms\":{\"title\":[\"" + SECRET + " " + entry.text() + "\"]}}}";
    String escaped = source.replace("\"", "\\\"");
    return switch (this) {
      case SLOW_TEXT ->
          String.format(
              Locale.ROOT,
              "[%s][TRACE][i.s.s.%s              ] [node-%d] %s took[%s], took_millis[%d],"
                  + " total_hits[3 hits], stats[], search_type[QUERY_THEN_FETCH], total_shards[%d],"
                  + " source[%s], id[], ",
              time(entry, "yyyy-MM-dd'T'HH:mm:ss,SSS"),
              phase,
              entry.host(),
              shard,
              took,
              (long) millis,
              cluster.shards,
              source);
      case SLOW_JSON ->
          quoted(
              "{'type': 'index_search_slowlog', 'timestamp': '%s', 'level': 'TRACE', 'component':"
                  + " 'i.s.s.%s', 'node.name': 'node-%d', 'message': '%s', 'took': '%s',"
                  + " 'took_millis': '%d', 'total_shards': '%d', 'source': '%s', 'id': 'app'  }",
              time(entry, "yyyy-MM-dd'T'HH:mm:ss,SSSX"),
              phase,
              entry.host(),
              shard,
              took,
              (long) millis,
              cluster.shards,
              escaped);
      default ->
          quoted(
              "{'@timestamp':'%s','log.logger':'index.search.slowlog.%s','elasticsearch.node.name':'node-%d','ES.message':'%s','ES.took':'%s','ES.took_millis':%d,'ES.total_shards':%d,'ES.source':'%s'}"
                  .replace("ES.", "elasticsearch.slowlog."),
              time(entry, "yyyy-MM-dd'T'HH:mm:ss.SSSX"),
              phase,
              entry.host(),
              shard,
              took,
              (long) millis,
              cluster.shards,
              escaped);
    };
  }

  private static String quoted(String form, Object... values) {
    return String.format(Locale.ROOT, form.replace('\'', '"'), values);
  }
}

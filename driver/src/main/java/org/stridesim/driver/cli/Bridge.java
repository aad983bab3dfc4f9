package org.stridesim.driver.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.stridesim.api.Result;
import org.stridesim.api.Rows;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.launch.Daemons;
import org.stridesim.driver.launch.Logging;
import org.stridesim.driver.text.Json;
import org.stridesim.driver.text.Printable;
import org.stridesim.lp.SimulationException;

/**
 * One call of the Python package, in a session's JVM or in one of its own. It is no API, since the
 * package brings this class with it.
 *
 * <p>A request is a JSON object. It has a command's {@code arguments}, perhaps with the text of its
 * {@code scenario}; or a result to {@code open}, perhaps with a {@code table} to read. In a session
 * it also has the {@code master}, and Python's working {@code folder}. The answers are JSON objects
 * too, and the last has {@code done} or {@code error}.
 */
public final class Bridge {
  private static final long POLL_MILLIS = 100;

  private final BlockingQueue<Map<String, ?>> answers = new LinkedBlockingQueue<>();
  private final Thread worker = Daemons.named("python").newThread(this::work);
  private String request = "";
  private volatile boolean isOver;

  /** Answers the first line of standard input. The end of that input cancels the work. */
  public static void main(String[] unused) throws IOException, InterruptedException {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    Logging.configure();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Bridge bridge = new Bridge();
    bridge.start(in.readLine());
    Daemons.named("input")
        .newThread(
            () -> {
              in.lines().forEach(line -> {});
              bridge.cancel();
            })
        .start();
    while (!bridge.isOver) {
      out.println(bridge.next());
    }
    System.exit(0);
  }

  /** Starts on a request. */
  public void start(String json) {
    request = json;
    worker.setContextClassLoader(Bridge.class.getClassLoader());
    worker.start();
  }

  /** The next answer, or an empty object if none comes within a moment. */
  public String next() throws InterruptedException {
    Map<String, ?> answer = answers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    if (answer == null) {
      return "{}";
    }
    isOver = answer.containsKey("done") || answer.containsKey("error");
    return Json.compact(answer);
  }

  /** Has the work wind up. */
  public void cancel() {
    worker.interrupt();
  }

  /** For Python to ask a result for DataFrames, which are no JSON. */
  public Result open(String folder) {
    return Result.open(folder);
  }

  private void work() {
    try {
      JsonNode asked = new ObjectMapper().readTree(request);
      Caller caller =
          Caller.current()
              .in(Path.of(asked.path("folder").asText()))
              .lending(asked.path("master").textValue());
      answers.add(Map.of("done", caller.serve(() -> answer(asked))));
    } catch (Throwable e) {
      // Python waits for a last answer, whatever has happened.
      Fault fault = new Fault(e);
      fault.traceIfDebugging(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
      String message =
          fault.message(
              "raise spark.driver.memory or, without a session, STRIDE_JAVA_OPTS=-Xmx<size>");
      answers.add(Map.of("error", Printable.of(message), "bad_input", fault.isBadInput()));
    }
  }

  private Map<String, ?> answer(JsonNode asked) {
    if (asked.has("table")) {
      Rows rows = open(asked.path("open").asText()).table(asked.path("table").asText());
      return Map.of("columns", rows.columns(), "values", rows.values());
    }
    PythonTerminal terminal = new PythonTerminal(asked.path("scenario").textValue(), answers::add);
    if (asked.has("open")) {
      terminal.print(open(asked.path("open").asText()), true);
      return terminal.outcome();
    }
    List<String> words = new ArrayList<>();
    asked.path("arguments").forEach(word -> words.add(word.asText()));
    String[] arguments = words.toArray(String[]::new);
    Subcommand command =
        Main.parserFor(arguments)
            .setExpandAtFiles(false)
            .parseArgs(arguments)
            .subcommand()
            .commandSpec()
            .commandLine()
            .getCommand();
    try {
      command.execute(terminal);
    } catch (SimulationException e) {
      // A sweep of which only some runs failed has a result, which says so.
      if (!terminal.outcome().containsKey("failure")) {
        throw e;
      }
    }
    return terminal.outcome();
  }
}

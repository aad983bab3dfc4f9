package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/**
 * What headless Chromium makes of a local page: the {@code main} element, once scripts have run.
 */
record Browser(String main) {
  static Browser open(Path page, Path temp) throws IOException, InterruptedException {
    Path session = Files.createTempDirectory(temp, "chromium");
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + session.resolve("profile"),
                "--window-size=1200,900",
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root with its sandbox.
      command.add(1, "--no-sandbox");
    }
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(session.resolve("dom").toFile())
            .redirectError(session.resolve("log").toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.destroy();
    }
    // Script errors and blocked requests both end up on the console.
    assertThat(Files.readString(session.resolve("log"))).doesNotContain("CONSOLE");
    String dom = Files.readString(session.resolve("dom"));
    return new Browser(dom.substring(dom.indexOf("<main>"), dom.indexOf("</main>")));
  }

  private static String chromium() {
    List<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .toList();
    Assumptions.assumeFalse(
        found.isEmpty() && System.getenv("CI") == null, "chromium is not on PATH");
    return found.get(0).toString();
  }

  String answer() {
    return all("<h1>([^<]*)").get(0);
  }

  /** The captions of the figures in which something was drawn. */
  List<String> charts() {
    return all("<figcaption>([^<]*)[^\n]*?</figcaption><div[^>]*><div[^>]*><svg");
  }

  private List<String> all(String regex) {
    return Pattern.compile(regex).matcher(main).results().map(match -> match.group(1)).toList();
  }
}

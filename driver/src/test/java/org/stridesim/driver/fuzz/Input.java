package org.stridesim.driver.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;

/**
 * What a user gives to {@code stride run}.
 *
 * @param file the scenario, or a file that it leads to
 * @param content of that file
 * @param overrides the values of {@code --set}
 */
@SuppressWarnings("ArrayRecordComponent") // Inputs are never compared or changed.
record Input(Path scenario, Path file, byte[] content, List<String> overrides) {
  String text() {
    return new String(content, UTF_8);
  }

  Input with(byte[] other) {
    return new Input(scenario, file, other, overrides);
  }

  Input with(String other) {
    return with(other.getBytes(UTF_8));
  }

  Input with(List<String> others) {
    return new Input(scenario, file, content, others);
  }
}

package org.stridesim.driver.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilePermission;
import java.net.SocketPermission;
import java.nio.file.Path;
import java.security.Permission;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only asks the fence, which is not installed: no file or socket is opened. */
class FenceTest {
  @TempDir Path temp;

  private boolean stops(Permission permission) throws InterruptedException {
    Fence fence = new Fence(temp.resolve("in"));
    Thread asker = fence.threadFor(new FutureTask<>(() -> fence.checkPermission(permission), true));
    asker.start();
    asker.join();
    return fence.wasReached();
  }

  private Permission file(String name, String action) {
    return new FilePermission(temp.resolve(name).toString(), action);
  }

  @Test
  void onlyTheFilesOfItsFolderAreInReach() throws InterruptedException {
    assertThat(stops(file("in/a", "write"))).isFalse();
    assertThat(stops(file("in/../a", "write"))).isTrue();
    assertThat(stops(file("in/..", "read"))).isTrue();
    assertThat(stops(file("in/a", "execute"))).isTrue();
    assertThat(stops(new SocketPermission("stride.invalid", "resolve"))).isTrue();
  }
}

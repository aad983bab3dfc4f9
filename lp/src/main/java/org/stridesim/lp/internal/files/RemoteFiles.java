package org.stridesim.lp.internal.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;

/** Makes local copies of users' files. The driver provides it, since only it may know Hadoop. */
public interface RemoteFiles {
  /** The provider on the class path, if there is one. */
  static Optional<RemoteFiles> installed() {
    return ServiceLoader.load(RemoteFiles.class, RemoteFiles.class.getClassLoader()).findFirst();
  }

  /** A local copy of the file or folder that a name stands for, if the name is of a remote one. */
  Optional<Path> fetch(Path folder, String name);

  /** Where the user's relative paths start. */
  Path workingDirectory();

  /** A text in which the paths of copies are replaced by the names of their originals. */
  String respell(String text);
}

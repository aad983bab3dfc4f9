package org.stridesim.lp.internal.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;

/** Reads serialised state whose classes may come from a model's own jar. */
public class ModelInputStream extends ObjectInputStream {
  /** Reads from a stream, finding classes through the thread's context class loader. */
  public ModelInputStream(InputStream in) throws IOException {
    super(in);
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass type)
      throws IOException, ClassNotFoundException {
    try {
      return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException primitiveOrMissing) {
      return super.resolveClass(type);
    }
  }
}

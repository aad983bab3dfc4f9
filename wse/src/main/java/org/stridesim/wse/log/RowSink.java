package org.stridesim.wse.log;

import java.io.IOException;

/** Takes rows one at a time; the arguments are the fields of {@link Row}. */
interface RowSink {
  void add(long time, long key, long asker) throws IOException;
}

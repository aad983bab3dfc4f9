package org.stridesim.lp.scenario;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Inflates every member of a gzip file, and refuses the trailing data that the JDK would drop. */
final class GzipMembers extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  GzipMembers(InputStream compressed) throws IOException {
    super(new NeverDry(compressed), 1 << 16);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0 && hasTrailingData()) {
      throw new ZipException("other data follows the compressed data");
    }
    return count;
  }

  /** Zeros do not count: tape and block tools pad with them. */
  private boolean hasTrailingData() throws IOException {
    for (int i = len - inf.getRemaining() + TRAILER_BYTES; i < len; i++) {
      if (buf[i] != 0) {
        return true;
      }
    }
    return in.read() > 0;
  }

  /** The JDK looks for another member only if bytes are available now, which a pipe may deny. */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}

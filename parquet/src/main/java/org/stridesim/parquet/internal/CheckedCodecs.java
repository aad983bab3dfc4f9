package org.stridesim.parquet.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/**
 * Parquet's codecs, less a fault of the version that Spark 3.5 has: given a Snappy or raw LZ4 page
 * that is shorter than its header says, it waits for the rest for ever (PARQUET-2060).
 */
@SuppressWarnings("deprecation") // That version's factory returns the deprecated type.
final class CheckedCodecs extends CodecFactory {
  CheckedCodecs(Configuration configuration) {
    super(configuration, 0);
  }

  @Override
  protected BytesDecompressor createDecompressor(CompressionCodecName name) {
    return name == CompressionCodecName.SNAPPY || name == CompressionCodecName.LZ4_RAW
        ? new Checked(getCodec(name))
        : super.createDecompressor(name);
  }

  private static final class Checked extends BytesDecompressor {
    private final CompressionCodec codec;
    private final Decompressor decompressor;

    Checked(CompressionCodec codec) {
      this.codec = codec;
      this.decompressor = codec.createDecompressor();
    }

    @Override
    public BytesInput decompress(BytesInput page, int size) throws IOException {
      decompressor.reset();
      InputStream in = codec.createInputStream(page.toInputStream(), decompressor);
      byte[] bytes = new byte[size];
      for (int at = 0; at < size; ) {
        int count = in.read(bytes, at, size - at);
        if (count <= 0) {
          throw new EOFException("a page is shorter than its header says");
        }
        at += count;
      }
      return BytesInput.from(bytes);
    }

    @Override
    public void decompress(ByteBuffer page, int length, ByteBuffer output, int size)
        throws IOException {
      output.put(decompress(BytesInput.from(page), size).toByteBuffer());
    }

    @Override
    public void release() {
      decompressor.end();
    }
  }
}

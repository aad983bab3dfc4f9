package org.stridesim.parquet.internal;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.InputFile;

/** Opens files so that damage in them ends in an exception. */
public final class ParquetFiles {
  private ParquetFiles() {}

  /** A reader that checks pages against their checksums and their stated sizes. */
  public static ParquetFileReader open(InputFile file) throws IOException {
    Configuration none = new Configuration(false);
    return ParquetFileReader.open(
        file,
        HadoopReadOptions.builder(none)
            .usePageChecksumVerification(true)
            .withCodecFactory(new CheckedCodecs(none))
            .build());
  }
}

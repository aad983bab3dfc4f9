package org.stridesim.driver.result;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.ParquetFile;

/** Lends models the Parquet reader. */
public final class ParquetOpener implements ParquetFile.Opener {
  @Override
  public ParquetFile open(Path file) {
    return new Texts(new TableReader(new LocalLocation(file.toAbsolutePath().toString())));
  }

  private record Texts(TableReader reader) implements ParquetFile {
    @Override
    public List<String> columns() {
      return reader.columns();
    }

    @Override
    public void select(List<String> columns) {
      reader.select(columns);
    }

    @Override
    public @Nullable List<String> next() {
      Object[] row = reader.next();
      return row == null ? null : Arrays.stream(row).map(Texts::text).toList();
    }

    private static String text(@Nullable Object value) {
      if (value instanceof Double real && Double.isFinite(real)) {
        return BigDecimal.valueOf(real).toPlainString();
      }
      return value == null ? "" : value.toString();
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}

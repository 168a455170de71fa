package org.scarp.driver.store;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.files.Folder;

/** A dataset: a name and its columns. Keeps to the API of Parquet 1.13, which Spark 3.5 has. */
record Table<R>(String name, List<Column<R>> columns) {
  /** A task buffers one row group for each table that it writes. */
  private static final long ROW_GROUP_BYTES = 32 << 20;

  MessageType schema() {
    return new MessageType(name, columns.stream().map(Column::type).toList());
  }

  ParquetWriter<R> open(Folder folder, String file) throws IOException {
    return new Builder(ParquetFiles.output(folder, file))
        .withConf(new Configuration(false))
        .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
        .withCompressionCodec(CompressionCodecName.ZSTD)
        .withRowGroupSize(ROW_GROUP_BYTES)
        // Fields are noise to a dictionary, and zstd packs the other columns as well without one.
        .withDictionaryEncoding(false)
        .build();
  }

  /** Writes the whole dataset as one file, in its own folder of the study. */
  void replace(Folder study, List<R> rows) throws IOException {
    try (ParquetWriter<R> writer = open(study.child(name), ParquetFiles.partName(0, 0))) {
      for (R row : rows) {
        writer.write(row);
      }
    }
  }

  private final class Builder extends ParquetWriter.Builder<R, Builder> {
    Builder(OutputFile file) {
      super(file);
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is not in Parquet 1.13.
    protected WriteSupport<R> getWriteSupport(Configuration configuration) {
      return new Rows();
    }
  }

  private final class Rows extends WriteSupport<R> {
    private @Nullable RecordConsumer consumer;

    @Override
    @SuppressWarnings("deprecation") // As above.
    public WriteContext init(Configuration configuration) {
      return new WriteContext(schema(), ParquetFiles.METADATA);
    }

    @Override
    public void prepareForWrite(RecordConsumer recordConsumer) {
      consumer = recordConsumer;
    }

    @Override
    public void write(R row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < columns.size(); i++) {
        columns.get(i).write(row, i, out);
      }
      out.endMessage();
    }
  }
}

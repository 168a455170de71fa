package org.scarp.studyfile.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.scarp.model.key.BadInputException;

/** A user's zip archive, which is unpacked in memory and within limits. */
public final class Zip implements Closeable {
  private final ZipFile zip;
  private final List<ZipArchiveEntry> parts;
  private final Function<String, BadInputException> refusal;

  @SuppressWarnings("deprecation") // The builder is newer than the commons-compress of Spark 3.5.
  public Zip(byte[] bytes, Function<String, BadInputException> refusal) throws IOException {
    zip = new ZipFile(new SeekableInMemoryByteChannel(bytes));
    parts = Collections.list(zip.getEntries());
    this.refusal = refusal;
  }

  /** Those of its parts, if they are no more than this. */
  public List<String> names(int mostParts) {
    if (parts.size() > mostParts) {
      throw refusal.apply("this zip archive has more than the limit of " + mostParts + " parts");
    }
    return parts.stream().map(ZipArchiveEntry::getName).toList();
  }

  /**
   * Hands over each part with its name.
   *
   * @param kind what a refusal calls the archive
   */
  public void unpack(String kind, int mostBytes, BiConsumer<String, byte[]> reader)
      throws IOException {
    // The declared sizes refuse an honest file at once. They may lie, so the bytes are counted too.
    requireSize(
        kind,
        mostBytes,
        parts.stream().mapToDouble(part -> (double) Math.max(0, part.getSize())).sum());
    int unpacked = 0;
    for (ZipArchiveEntry part : parts) {
      try (InputStream in = zip.getInputStream(part)) {
        byte[] content = in.readNBytes(mostBytes - unpacked + 1);
        unpacked += content.length;
        requireSize(kind, mostBytes, unpacked);
        // The library does not check it, and a damaged digit is still a digit.
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (checksum.getValue() != part.getCrc()) {
          throw new ZipException(part.getName());
        }
        reader.accept(part.getName(), content);
      }
    }
  }

  private void requireSize(String kind, int mostBytes, double bytes) {
    if (bytes > mostBytes) {
      throw refusal.apply(
          "unpacked, this " + kind + " is larger than the limit of " + (mostBytes >> 20) + " MiB");
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

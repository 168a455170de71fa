package org.scarp.driver.input;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.scarp.driver.files.Folder;

/** An input file: a local path, or any URI that Hadoop can open. */
public record TextFile(String location) {
  private static final Pattern URI = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]+:/");

  private boolean isUri() {
    return URI.matcher(location).find();
  }

  /** A file that this one names. Its location is absolute, so that it stays true in a copy. */
  public TextFile sibling(String name) {
    if (new TextFile(name).isUri()) {
      return new TextFile(name);
    }
    return new TextFile(
        isUri()
            ? new org.apache.hadoop.fs.Path(
                    new org.apache.hadoop.fs.Path(location).getParent(), name)
                .toString()
            : Path.of(location).toAbsolutePath().resolveSibling(name).normalize().toString());
  }

  public byte[] bytes(int limit) {
    // Local files do without Hadoop, which takes a second to start.
    try (InputStream in =
        isUri() ? Folder.openFile(location) : Files.newInputStream(Path.of(location))) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadInputException(
            location + ": the file is larger than the limit of " + (limit >> 20) + " MiB");
      }
      return bytes;
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new BadInputException(location + ": no such file");
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(location + ": cannot be read: " + e.getMessage());
    }
  }

  /** UTF-8, or UTF-16 where a byte-order mark or the zero bytes of ASCII show it. */
  public String text(int limit) {
    byte[] bytes = bytes(limit);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    String decoded = text.flip().toString();
    if (result.isError()) {
      long line = 1 + decoded.chars().filter(c -> c == '\n').count();
      throw new BadInputException(
          location + ":" + line + ": this line is not UTF-8 text; save the file as UTF-8");
    }
    return decoded.replace("\uFEFF", "").replace('\u00A0', ' ').replaceAll("\r\n?", "\n");
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}

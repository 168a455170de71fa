package org.scarp.driver.checkpoint;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.scarp.driver.files.Folder;
import org.scarp.driver.files.SealedFile;
import org.scarp.driver.input.BadInputException;

/**
 * The claim of a study's one writer. Each would-be writer first leaves a file of its own and then
 * looks for others, so two can both back off but never both go on, on any store.
 *
 * <p>A live writer keeps changing its heartbeat. A silent one loses its claim, and finds that out
 * before it writes a checkpoint.
 */
public final class Claim implements Closeable {
  private static final Duration BEAT = Duration.ofSeconds(1);
  private static final Duration SILENCE = Duration.ofSeconds(20);
  private static final String CLAIM = ".claim";
  private static final String HEARTBEAT = ".heartbeat";

  private final Folder folder;
  private final String id = UUID.randomUUID().toString();
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "scarp-heartbeat");
            thread.setDaemon(true);
            return thread;
          });

  private Claim(Folder folder) {
    this.folder = folder;
  }

  /**
   * @throws BadInputException if another writer is alive
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A beat that fails is made up for by the next.
  static Claim take(Folder folder, Folder study) throws IOException {
    Claim claim = new Claim(folder);
    boolean taken = false;
    try {
      SealedFile.write(
          folder,
          claim.id + CLAIM,
          out -> {
            out.writeUTF(host());
            out.writeLong(ProcessHandle.current().pid());
          });
      claim.heart.scheduleWithFixedDelay(claim::beat, 0, BEAT.toMillis(), TimeUnit.MILLISECONDS);
      for (String name : folder.list()) {
        if (name.endsWith(CLAIM) && !name.startsWith(claim.id)) {
          claim.outlast(name.substring(0, name.length() - CLAIM.length()), study);
        }
      }
      taken = true;
      return claim;
    } finally {
      if (!taken) {
        claim.close();
      }
    }
  }

  private static String host() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      // Java puts the name first in its message.
      return String.valueOf(e.getMessage()).replaceFirst(":.*", "");
    }
  }

  private void beat() {
    try {
      SealedFile.write(folder, id + HEARTBEAT, out -> out.writeLong(System.nanoTime()));
    } catch (IOException e) {
      // The study's own next write reports what is wrong with the disk.
    }
  }

  /** Waits for another writer to prove dead, and then removes its claim. */
  private void outlast(String other, Folder study) throws IOException {
    Optional<DataInputStream> file = SealedFile.read(folder, other + CLAIM);
    String host = file.isPresent() ? file.get().readUTF() : "";
    long pid = file.isPresent() ? file.get().readLong() : 0;
    long deadline = System.nanoTime() + SILENCE.toNanos();
    Set<Long> beats = new HashSet<>();
    // A claim that was cut short has a writer that is dead, or that will see this claim.
    while (file.isPresent()
        && System.nanoTime() < deadline
        && !(host.equals(host()) && ProcessHandle.of(pid).isEmpty())
        && exists(other)) {
      Optional<DataInputStream> beat = SealedFile.read(folder, other + HEARTBEAT);
      if (beat.isPresent() && beats.add(beat.get().readLong()) && beats.size() > 1) {
        throw new BadInputException(
            study
                + ": another run is writing this study (process "
                + pid
                + " on "
                + host
                + "); wait for it, or choose another --out");
      }
      pause();
    }
    remove(other);
  }

  private static void pause() throws IOException {
    try {
      Thread.sleep(BEAT.toMillis() / 4);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for another writer", e);
    }
  }

  private boolean exists(String writer) throws IOException {
    return folder.fileSystem().exists(folder.file(writer + CLAIM));
  }

  private void remove(String writer) throws IOException {
    folder.delete(writer + HEARTBEAT);
    folder.delete(writer + CLAIM);
  }

  /** Call before every write that counts. */
  public void verify() throws IOException {
    if (!exists(id)) {
      throw new IOException("another run has taken over the study, or its folder was removed");
    }
  }

  @Override
  public void close() throws IOException {
    heart.shutdown();
    try {
      heart.awaitTermination(SILENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    remove(id);
  }
}

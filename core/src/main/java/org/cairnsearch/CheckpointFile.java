package org.cairnsearch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint on disk. Big-endian, in order: the eight letters {@code CAIRNCKP}, the format's
 * version (int), the solver's description (modified UTF-8 with its length), the problem's
 * fingerprint (int and long), the seed (long), the body, and the CRC-32C of all that (int).
 */
final class CheckpointFile {
  private static final byte[] MAGIC = "CAIRNCKP".getBytes(US_ASCII);
  private static final int VERSION = 1;

  static final CheckpointFile BLANK = new CheckpointFile("", new Fingerprint(0, 0), 0, new byte[0]);

  final String solver;
  final Fingerprint fingerprint;
  final long seed;
  final byte[] body;

  CheckpointFile(String solver, Fingerprint fingerprint, long seed, byte[] body) {
    this.solver = solver;
    this.fingerprint = fingerprint;
    this.seed = seed;
    this.body = body;
  }

  /** Returns the file's contents, or null if it does not exist. */
  static @Nullable CheckpointFile read(Path path) {
    try {
      try (InputStream head = Files.newInputStream(path)) {
        if (!Arrays.equals(head.readNBytes(MAGIC.length), MAGIC)) {
          throw new CheckpointException(path, "it is not a Cairn checkpoint");
        }
      }
      return parse(path, Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      throw new CheckpointException(path, "it cannot be read (" + e + ")", e);
    }
  }

  private static CheckpointFile parse(Path path, byte[] bytes) throws IOException {
    int end = bytes.length - Integer.BYTES;
    if (end < MAGIC.length + Integer.BYTES
        || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw new CheckpointException(path, "it is damaged or cut short (its checksum is wrong)");
    }
    DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(bytes, MAGIC.length, end - MAGIC.length));
    int version = in.readInt();
    if (version != VERSION) {
      throw new CheckpointException(
          path,
          "it has format version "
              + version
              + ", and this release reads "
              + VERSION
              + ". Use a newer release of Cairn.");
    }
    return new CheckpointFile(
        in.readUTF(),
        new Fingerprint(in.readInt(), in.readLong()),
        in.readLong(),
        in.readAllBytes());
  }

  /** Replaces the file in one step, so that a crash leaves either the old one or the new. */
  void write(Path path) {
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    out.write(MAGIC);
    out.writeInt(VERSION);
    out.writeUTF(solver);
    out.writeInt(fingerprint.probes());
    out.writeLong(fingerprint.hash());
    out.writeLong(seed);
    out.write(body);
    byte[] contents = out.toByteArray();
    out.writeInt(checksum(contents, contents.length));
    Path partial = path.resolveSibling(path.getFileName() + ".partial");
    try {
      // A stream and not a channel, which would refuse the last save of an interrupted run.
      try (FileOutputStream file = new FileOutputStream(partial.toFile())) {
        file.write(out.toByteArray());
        file.getFD().sync();
      }
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new CheckpointException(path, "it cannot be written (" + e.getMessage() + ")", e);
    }
  }

  /** Saves this checkpoint inside another, or loads one from there. */
  CheckpointFile sync(Archive<?> archive) {
    return new CheckpointFile(
        archive.syncText(solver),
        new Fingerprint(archive.sync(fingerprint.probes()), archive.sync(fingerprint.hash())),
        archive.sync(seed),
        archive.syncBytes(body));
  }

  private static int checksum(byte[] bytes, int length) {
    return Hashing.crc32c().hashBytes(bytes, 0, length).asInt();
  }
}

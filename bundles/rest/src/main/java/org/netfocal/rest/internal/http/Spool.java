package org.netfocal.rest.internal.http;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.store.StoreFullException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds one body while it arrives: a small one in memory, a large one in a file with no name. */
final class Spool implements AutoCloseable {
  private static final int IN_MEMORY = 64 * 1024;
  private static final Logger LOG = LoggerFactory.getLogger(Spool.class);

  private final AtomicLong sharedRoom;
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private long size;
  private long taken;
  private boolean closed;

  /** Takes the bytes of its file from {@code sharedRoom}, until it is closed. */
  Spool(AtomicLong sharedRoom) {
    this.sharedRoom = sharedRoom;
  }

  /** An empty one that takes from the same room. */
  Spool another() {
    return new Spool(sharedRoom);
  }

  synchronized boolean startsWith(byte[] prefix) {
    return head.size() >= prefix.length
        && Arrays.equals(head.toByteArray(), 0, prefix.length, prefix, 0, prefix.length);
  }

  synchronized long size() {
    return size;
  }

  synchronized void add(byte[] bytes, int length) {
    if (closed) {
      return;
    }
    size += length;
    if (size <= IN_MEMORY) {
      head.write(bytes, 0, length);
      return;
    }
    taken += length;
    if (sharedRoom.addAndGet(-length) < 0) {
      throw new UnavailableException(
          "other uploads have taken all the room for uploads; try again when they have ended");
    }
    try {
      FileChannel target = file();
      for (ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length); rest.hasRemaining(); ) {
        target.write(rest);
      }
    } catch (IOException e) {
      throw new StoreFullException(
          "the upload cannot be kept (" + e.getMessage() + "); make room on the data disk");
    }
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("upload", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  synchronized InputStream open() throws IOException {
    InputStream start = new ByteArrayInputStream(head.toByteArray());
    return file == null
        ? start
        : new SequenceInputStream(
            start, new BufferedInputStream(Channels.newInputStream(file.position(0)), IN_MEMORY));
  }

  @Override
  public synchronized void close() {
    closed = true;
    sharedRoom.addAndGet(taken);
    taken = 0;
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      LOG.warn("An upload's temporary file did not close", e);
    }
  }
}

package org.netfocal.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.netfocal.api.UnavailableException;
import org.rocksdb.NativeLibraryLoader;
import org.rocksdb.RocksDB;

/** Loads RocksDB's library without leaving a copy on the disk for each update of this bundle. */
final class NativeLibrary {
  private NativeLibrary() {}

  static void load() {
    try {
      Path folder = Files.createTempDirectory("rocksdb");
      try {
        NativeLibraryLoader.getInstance().loadLibrary(folder.toString());
      } finally {
        try (Stream<Path> copies = Files.list(folder)) {
          for (Path copy : copies.toList()) {
            Files.delete(copy);
          }
        }
        Files.delete(folder);
      }
      RocksDB.loadLibrary();
    } catch (IOException e) {
      throw new UnavailableException("RocksDB's library cannot be unpacked: " + e.getMessage(), e);
    }
  }
}

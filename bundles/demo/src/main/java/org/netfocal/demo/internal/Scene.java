package org.netfocal.demo.internal;

import java.io.IOException;

/** One episode of the story. It ends with the network as it found it, so scenes go in any order. */
@FunctionalInterface
interface Scene {
  void play(Stage stage) throws IOException, InterruptedException;
}

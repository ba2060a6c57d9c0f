package org.netfocal.formats.loader;

/** Where something stands in a file. Lines and columns count from 1. */
public record Place(String file, long line, long column) {
  @Override
  public String toString() {
    return file + ", line " + line + ", column " + column;
  }
}

package org.netfocal.api.layout;

/**
 * The fields of the Layout_Parameters_For_Object_Class object that a node or link shares with its
 * view. In each, 0 means that it is not set.
 *
 * @param characteristics the first byte of ResourceLayoutCharacteristics
 * @param rootNode whether RootNode is X'80'
 */
public record ObjectParameters(
    int hierarchicalPriority,
    int layoutSequence,
    int clusterId,
    boolean rootNode,
    int characteristics) {

  public static final ObjectParameters NONE = new ObjectParameters(0, 0, 0, false, 0);

  /** Bit 2, counting from 0 at the left: a leaf node joins its neighbour's circle. */
  public static final int MERGE_LEAF = 0x20;

  /** Bit 3, counting from 0 at the left: the ends of a link share a circle. */
  public static final int CLUSTER_LINK = 0x10;

  public boolean has(int characteristic) {
    return (characteristics & characteristic) != 0;
  }
}

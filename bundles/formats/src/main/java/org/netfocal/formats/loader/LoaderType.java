package org.netfocal.formats.loader;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.DataType;

/** The data types, as the loader spells them. */
public enum LoaderType {
  ANONYMOUSVAR(DataType.ANONYMOUS_VAR),
  APPLICATIONID(DataType.APPLICATION_ID),
  BERVAR(DataType.BER_VAR),
  CHARVAR(DataType.CHAR_VAR),
  CHARVARADDR(DataType.CHAR_VAR_ADDR),
  CLASSID(DataType.CLASS_ID),
  CLASSIDLIST(DataType.CLASS_ID_LIST),
  CLASSLINKLIST(DataType.CLASS_LINK_LIST),
  ECBADDRESS(DataType.ECB_ADDRESS),
  FIELDID(DataType.FIELD_ID),
  FLOATING(DataType.FLOATING),
  GRAPHICVAR(DataType.GRAPHIC_VAR),
  INDEXLIST(DataType.INDEX_LIST),
  INTEGER(DataType.INTEGER),
  METHODNAME(DataType.METHOD_NAME),
  METHODPARAMETERLIST(DataType.METHOD_PARAMETER_LIST),
  METHODSPEC(DataType.METHOD_SPEC),
  OBJECTID(DataType.OBJECT_ID),
  OBJECTIDLIST(DataType.OBJECT_ID_LIST),
  OBJECTLINK(DataType.OBJECT_LINK),
  OBJECTLINKLIST(DataType.OBJECT_LINK_LIST),
  OBJECTNAME(DataType.OBJECT_NAME),
  RECIPIENTSPEC(DataType.RECIPIENT_SPEC),
  SELFDEFINING(DataType.SELF_DEFINING),
  SHORTNAME(DataType.SHORT_NAME),
  SMALLINT(DataType.SMALLINT),
  SUBSCRIBEID(DataType.SUBSCRIBE_ID),
  SUBSCRIPTSPEC(DataType.SUBSCRIPT_SPEC),
  SUBSCRIPTSPECLIST(DataType.SUBSCRIPT_SPEC_LIST),
  TIMESTAMP(DataType.TIME_STAMP),
  TRANSID(DataType.TRANS_ID);

  private static final Map<String, LoaderType> BY_NAME =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(LoaderType::name, type -> type));

  private static final Map<DataType, LoaderType> BY_DATA_TYPE =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(LoaderType::dataType, type -> type));

  private final DataType dataType;

  LoaderType(DataType dataType) {
    this.dataType = dataType;
  }

  public static LoaderType of(DataType type) {
    return requireNonNull(BY_DATA_TYPE.get(type));
  }

  public DataType dataType() {
    return dataType;
  }

  /** Whether a field may have this type. The others occur only inside SELFDEFINING. */
  public boolean isForFields() {
    return !dataType.reserved() || this == CLASSID || this == OBJECTID;
  }

  public boolean isLink() {
    return dataType.isLink();
  }

  /** The type that a word names, or null. */
  public static @Nullable LoaderType named(String word) {
    // The manual's list of types spells one of them with a C too many.
    return word.equals("SUBSCRIPTSPECCLIST") ? SUBSCRIPTSPECLIST : BY_NAME.get(word);
  }
}

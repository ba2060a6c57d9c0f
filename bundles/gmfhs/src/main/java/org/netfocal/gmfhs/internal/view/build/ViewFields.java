package org.netfocal.gmfhs.internal.view.build;

import org.netfocal.api.rodm.Field;

/** The fields that only views read. */
public final class ViewFields {
  public static final Field.Name EXCEPTION_VIEW_LIST = Field.named("ExceptionViewList");

  static final Field.Name ANNOTATION = Field.named("Annotation");
  static final Field.Name CONTAINS_OBJECTS = Field.named("ContainsObjects");
  static final Field.Name CONTAINED_IN_VIEW = Field.named("ContainedInView");
  static final Field.Name CONTAINS_LOGICAL = Field.named("ContainsLogical");
  static final Field.Name CONTAINS_PHYSICAL = Field.named("ContainsPhysical");
  static final Field.Name LOCATE_NAME = Field.named("LocateName");
  static final Field.Name EXCEPTION_VIEW_NAME = Field.named("ExceptionViewName");
  static final Field.Name EXCEPTION_VIEW_FILTER = Field.named("ExceptionViewFilter");

  static final Field.Name INFORMATION_REFERENCE = Field.named("ViewInfoRefObjVIO");
  static final Field.Name VIEW_INFORMATION = Field.named("ViewInformation");
  static final Field.Name DISPLAY_AS_LINK = Field.named("DisplayAsLink");
  static final Field.Name VIEW_KINDS = Field.named("ViewKinds");
  static final Field.Name RELATIONS_A = Field.named("RelFieldNamesA");
  static final Field.Name RELATIONS_B = Field.named("RelFieldNamesB");
  static final Field.Name RELATIONS_AB = Field.named("RelFieldNamesAB");
  static final Field.Name HOP_COUNT = Field.named("HopCount");

  static final Field.Name LAYOUT_TYPE = Field.named("LayoutType");
  static final Field.Name LAYOUT_WIDTH = Field.named("LayoutWidth");
  static final Field.Name CONN_TYPE = Field.named("ConnType");
  static final Field.Name VIEW_CLASS = Field.named("ViewClass");
  static final Field.Name PLACES = Field.named("LayoutParmList");
  static final Field.Name DETAIL_PLACES = Field.named("DetailLayoutParmList");
  static final Field.Name DETAIL_PLACES_OF_SELECTED =
      Field.named("DetailLayoutParmListForSelectedResource");
  static final Field.Name DETAIL_LAYOUTS = Field.named("DetailViewLayoutForSelectedResource");

  private ViewFields() {}
}

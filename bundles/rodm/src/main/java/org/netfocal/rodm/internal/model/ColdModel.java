package org.netfocal.rodm.internal.model;

import java.time.Instant;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Value;

/** Builds what a cold start has. None of it is stored, so RODM starts without a write. */
public final class ColdModel {
  private static final int API_VERSION = 1;
  private static final String RELEASE = "RODMN530";
  private static final int DEFAULT_LOG_LEVEL = 8;

  private final Model model = new Model();

  private ColdModel() {}

  /** A model with the system classes, the EKG_System object and NullMeth. */
  public static Model create(String rodmName, Instant now) {
    ColdModel cold = new ColdModel();
    cold.addClasses();
    cold.addFields();
    cold.addDefaults();
    cold.addObjects(rodmName, now);
    return cold.model;
  }

  private void addClasses() {
    for (SystemClass system : SystemClass.values()) {
      ClassNode parent =
          switch (system) {
            case UNIVERSAL -> null;
            case SYSTEM_DATA_PARENT -> model.classOf(SystemClass.UNIVERSAL);
            default -> model.classOf(SystemClass.SYSTEM_DATA_PARENT);
          };
      model.restore(new Change.ClassSet(new ClassNode(system.id(), system.label(), parent), true));
    }
  }

  private void addFields() {
    for (SystemField field : SystemField.values()) {
      if (model.fieldNames().numbered(field.id()) == null) {
        model.fieldNames().add(new FieldName(field.id(), field.label()));
      }
      model.restore(
          Model.defining(field.define(model.fieldNames().of(field), model.classOf(field.owner()))));
    }
  }

  private void addDefaults() {
    setDefault(SystemField.EXTERNAL_LOG_STATE, Value.of(1));
    setDefault(SystemField.USER_STATUS, Value.of(2));
    setDefault(SystemField.STOP_MODE, Value.of(1));
    setDefault(SystemField.OVERFLOW_ACTION, Value.of(1));
    setDefault(SystemField.LOG_LEVEL, Value.of(DEFAULT_LOG_LEVEL));
    setDefault(SystemField.METHOD_LOG_LEVEL, Value.of(DEFAULT_LOG_LEVEL));
    setDefault(SystemField.QUEUE_STATUS, new Value.Smallint((short) 1));
    setDefault(SystemField.MAXIMUM_ENTRIES, Value.of(-1));
  }

  private void addObjects(String rodmName, Instant now) {
    addFirstObject(SystemClass.METHOD, MethodSpec.NULL.method());
    ObjectNode system = addFirstObject(SystemClass.SYSTEM, SystemClass.SYSTEM.label());
    set(
        system,
        SystemField.NAME,
        new Stamped(Value.of(rodmName), null, Value.TimeStamp.of(now).lilianMillis()));
    set(system, SystemField.API_VERSION, Value.of(API_VERSION));
    set(system, SystemField.RELEASE_ID, Value.of(RELEASE));
    set(system, SystemField.ASYNC_TASKS, Value.of(1));
  }

  private ObjectNode addFirstObject(SystemClass parent, String name) {
    ObjectNode object = new ObjectNode(model.classOf(parent), 1, name);
    object.markStored();
    model.restore(new Change.ObjectSet(object, true));
    return object;
  }

  private void setDefault(SystemField field, Value value) {
    set(model.classOf(field.owner()), field, value);
  }

  private void set(Node node, SystemField field, Object content) {
    model.restore(new Change.SlotSet(node, model.fieldNames().of(field).value(), null, content));
  }
}

package org.netfocal.api.rodm;

/**
 * A method by its name, with its long-lived parameters.
 *
 * @param parameters 254 bytes at most
 */
public record MethodSpec(String method, SelfDefining parameters) implements Value {
  /** NullMeth, which does nothing and can mask an inherited method. */
  public static final MethodSpec NULL = new MethodSpec("NullMeth", SelfDefining.EMPTY);

  public static MethodSpec of(String method, Value... parameters) {
    return new MethodSpec(method, SelfDefining.of(parameters));
  }

  public boolean isNull() {
    return method.equals(NULL.method);
  }

  @Override
  public DataType type() {
    return DataType.METHOD_SPEC;
  }
}

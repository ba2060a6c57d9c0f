package org.netfocal.wiring;

import java.util.function.Supplier;
import org.osgi.service.blueprint.container.Converter;
import org.osgi.service.blueprint.container.ReifiedType;

/**
 * Lets a {@code ServiceSlot} be passed where a {@code Supplier<T>} is wanted. Blueprint refuses
 * that by itself, because it cannot see the slot's type argument.
 */
public final class SlotConverter implements Converter {
  @Override
  public boolean canConvert(Object source, ReifiedType target) {
    return source instanceof Supplier
        && target.size() > 0
        && target.getRawClass().isInstance(source);
  }

  @Override
  public Object convert(Object source, ReifiedType target) {
    return source;
  }
}

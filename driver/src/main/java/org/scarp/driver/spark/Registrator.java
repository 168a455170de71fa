package org.scarp.driver.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;
import org.scarp.sampler.surrogate.Network;
import org.scarp.sampler.work.Work;

/**
 * Registers with Kryo every class that can be reached from what Scarp ships. Its types are records
 * and sealed interfaces, so they can be found by reflection, and no list can fall out of date.
 */
public final class Registrator implements KryoRegistrator {
  private static final List<Class<?>> SHIPPED =
      reachable(Job.class, Job.Done[].class, Work[].class, Network.class, Object[].class);

  @Override
  public void registerClasses(Kryo kryo) {
    for (Class<?> type : SHIPPED) {
      if (type.isRecord()) {
        kryo.register(type, new RecordSerializer<>(type.asSubclass(Record.class)));
      } else {
        kryo.register(type);
      }
    }
    kryo.register(ArrayList.class);
    kryo.register(TreeMap.class);
    // The immutable collections have no constructor for Kryo to call.
    Stream.of(List.of(), List.of(0))
        .forEach(list -> kryo.register(list.getClass(), new ListSerializer()));
    Stream.of(Map.of(), Map.of(0, 0))
        .forEach(map -> kryo.register(map.getClass(), new MapSerializer()));
  }

  /** Sorted by name, because every process must give each class the same number. */
  private static List<Class<?>> reachable(Class<?>... roots) {
    Set<Class<?>> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(List.of(roots));
    while (!pending.isEmpty()) {
      Type type = pending.pop();
      if (type instanceof ParameterizedType generic) {
        pending.addAll(List.of(generic.getActualTypeArguments()));
      } else if (type instanceof Class<?> each
          && (each.isArray() || each.getName().startsWith("org.scarp."))
          && seen.add(each)) {
        pending.addAll(parts(each));
      }
    }
    return seen.stream()
        .filter(type -> !type.isInterface())
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  private static List<? extends Type> parts(Class<?> type) {
    if (type.isArray()) {
      return List.of(type.getComponentType());
    }
    if (type.isSealed()) {
      return List.of(type.getPermittedSubclasses());
    }
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
        .map(Field::getGenericType)
        .toList();
  }

  private static final class ListSerializer extends Serializer<List<?>> {
    @Override
    public void write(Kryo kryo, Output output, List<?> list) {
      output.writeVarInt(list.size(), true);
      list.forEach(item -> kryo.writeClassAndObject(output, item));
    }

    @Override
    public List<?> read(Kryo kryo, Input input, Class<List<?>> type) {
      return IntStream.range(0, input.readVarInt(true))
          .mapToObj(i -> kryo.readClassAndObject(input))
          .toList();
    }
  }

  private static final class MapSerializer extends Serializer<Map<?, ?>> {
    @Override
    public void write(Kryo kryo, Output output, Map<?, ?> map) {
      output.writeVarInt(map.size(), true);
      map.forEach(
          (key, value) -> {
            kryo.writeClassAndObject(output, key);
            kryo.writeClassAndObject(output, value);
          });
    }

    @Override
    public Map<?, ?> read(Kryo kryo, Input input, Class<Map<?, ?>> type) {
      Map<Object, Object> map = new HashMap<>();
      for (int count = input.readVarInt(true); count > 0; count--) {
        map.put(kryo.readClassAndObject(input), kryo.readClassAndObject(input));
      }
      return Map.copyOf(map);
    }
  }
}

package dsplab.jupyter;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Puts JSON text into a kernel's comm messages. The released kernel has moved Gson to a package of
 * its own, unlike its published API, so the methods that take Gson's types are found by name.
 */
final class KernelJson {
  static final String WIDGET_TARGET = "jupyter.widget";
  static final Map<String, Object> WIDGET_METADATA = Map.of("version", "2.1.0");

  private KernelJson() {}

  /** The JSON object in a message's content. */
  static Object dataOf(Object content) {
    try {
      return content.getClass().getMethod("getData").invoke(content);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  static void fill(Object content, String json) {
    Object data = dataOf(content);
    try {
      Class<?> type = data.getClass();
      Method add = type.getMethod("add", String.class, type.getSuperclass());
      for (Object entry : (Set<?>) type.getMethod("entrySet").invoke(parse(type, json))) {
        add.invoke(data, ((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  static void send(Object comm, String json) {
    Method send =
        Stream.of(comm.getClass().getSuperclass().getMethods())
            .filter(method -> method.getName().equals("send") && method.getParameterCount() == 1)
            .findFirst()
            .orElseThrow();
    try {
      send.invoke(comm, parse(send.getParameterTypes()[0], json));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static Object parse(Class<?> objectType, String json)
      throws ReflectiveOperationException {
    Class<?> gson =
        Class.forName(objectType.getPackageName() + ".Gson", true, objectType.getClassLoader());
    return gson.getMethod("fromJson", String.class, Class.class)
        .invoke(gson.getConstructor().newInstance(), json, objectType);
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException("Sliders do not work on this version of the kernel.", cause);
  }
}

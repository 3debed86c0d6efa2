package dbmatrix;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Changes what {@code System.getenv} gives, for which Java has no way of its own. Gradle gives all JVMs of a task one
 * environment, so this cannot be done from outside.
 */
public final class Variables {
    private Variables() {}

    /** Java's own packages are opened to a second copy of this class alone, so the tests get no more access than they had. */
    static void set(Map<String, String> values, Instrumentation instrumentation)
            throws IOException, ReflectiveOperationException {
        URL jar = Variables.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, null)) {
            Class<?> copy = loader.loadClass(Variables.class.getName());
            openJavaTo(copy, instrumentation);
            copy.getMethod("write", Map.class).invoke(null, values);
        }
    }

    private static void openJavaTo(Class<?> type, Instrumentation instrumentation) throws ReflectiveOperationException {
        if (System.getProperty("java.specification.version").startsWith("1.")) {
            return;
        }
        Method moduleOf = Class.class.getMethod("getModule");
        Map<String, Set<Object>> opens = new HashMap<>();
        opens.put("java.util", Collections.singleton(moduleOf.invoke(type)));
        opens.put("java.lang", Collections.singleton(moduleOf.invoke(type)));
        Set<?> none = Collections.emptySet();
        Instrumentation.class
                .getMethod("redefineModule", moduleOf.getReturnType(), Set.class, Map.class, Map.class, Set.class, Map.class)
                .invoke(instrumentation, moduleOf.invoke(Map.class), none, new HashMap<>(), opens, none, new HashMap<>());
    }

    public static void write(Map<String, String> values) throws ReflectiveOperationException {
        Map<String, String> readOnly = System.getenv();
        mapIn(readOnly.getClass().getDeclaredField("m"), readOnly).putAll(values);
        if (System.getProperty("os.name").startsWith("Windows")) {
            mapIn(Class.forName("java.lang.ProcessEnvironment").getDeclaredField("theCaseInsensitiveEnvironment"), null)
                    .putAll(values);
        }
    }

    @SuppressWarnings("unchecked")
    private static Map<String, String> mapIn(Field field, Object owner) throws IllegalAccessException {
        field.setAccessible(true);
        return (Map<String, String>) field.get(owner);
    }
}

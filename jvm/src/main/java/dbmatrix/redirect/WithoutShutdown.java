package dbmatrix.redirect;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.regex.Pattern;

/** {@code SHUTDOWN} is how tests discard H2 or HSQLDB. Sent on to MySQL or SQL Server, it would stop the whole server. */
final class WithoutShutdown implements InvocationHandler {
    private static final Pattern SHUTDOWN = Pattern.compile("(?is)(\\s|/\\*.*?\\*/|--[^\\n]*\\n)*+SHUTDOWN\\b.*");

    /** Null for a statement that has been prepared to do nothing else. */
    private final Object real;
    private final Runnable onShutdown;

    private WithoutShutdown(Object real, Runnable onShutdown) {
        this.real = real;
        this.onShutdown = onShutdown;
    }

    static Connection of(Connection connection, Runnable onShutdown) {
        return (Connection) wrap(Connection.class, connection, onShutdown);
    }

    private static Object wrap(Class<?> type, Object real, Runnable onShutdown) {
        ClassLoader loader = WithoutShutdown.class.getClassLoader();
        return Proxy.newProxyInstance(loader, new Class<?>[] {type}, new WithoutShutdown(real, onShutdown));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
        String name = method.getName();
        if (name.equals("equals")) {
            return proxy == args[0];
        }
        boolean isShutdown = args != null && args[0] instanceof String && SHUTDOWN.matcher((String) args[0]).matches();
        if (isShutdown && name.startsWith("prepare")) {
            return wrap(method.getReturnType(), null, onShutdown);
        }
        if (real == null || (isShutdown && name.matches("execute.*|addBatch"))) {
            if (name.matches("execute.*|addBatch")) {
                onShutdown.run();
            }
            return nothingOf(method.getReturnType());
        }
        try {
            Object result = method.invoke(real, args);
            return name.equals("createStatement") ? wrap(Statement.class, result, onShutdown) : result;
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }

    private static Object nothingOf(Class<?> type) {
        if (type == boolean.class) {
            return false;
        }
        if (type == long.class) {
            return 0L;
        }
        return type == int.class ? (Object) 0 : null;
    }
}

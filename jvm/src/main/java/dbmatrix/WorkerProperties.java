package dbmatrix;

import java.util.Map;
import java.util.Properties;

/** The system properties of a test JVM that has a worker. Surefire sets the build's own only after the agent has run. */
final class WorkerProperties extends Properties {
    private static final long serialVersionUID = 1;

    private final transient Worker worker;

    WorkerProperties(Worker worker, Properties present) {
        this.worker = worker;
        for (Map.Entry<Object, Object> property : present.entrySet()) {
            put(property.getKey(), property.getValue());
        }
    }

    @Override
    public synchronized Object put(Object key, Object value) {
        boolean isText = worker != null && value instanceof String;
        return super.put(key, isText ? worker.replace(key.toString(), (String) value) : value);
    }
}

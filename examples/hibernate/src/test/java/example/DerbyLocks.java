package example;

import org.hibernate.resource.jdbc.spi.StatementInspector;

/** Hibernate 7.4's Derby dialect writes a lock's isolation clause twice. The derby profile names this class. */
public class DerbyLocks implements StatementInspector {
    @Override
    public String inspect(String sql) {
        return sql.replace(" with rs with rs", " with rs");
    }
}

package dbmatrix;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Empties the schema of a connection's user with nothing but JDBC's own metadata. */
public final class Tables {
    private Tables() {}

    public static void dropAll(Connection connection) throws SQLException {
        DatabaseMetaData metadata = connection.getMetaData();
        String catalog = connection.getCatalog();
        String schema = schemaOf(connection);
        String quote = metadata.getIdentifierQuoteString().trim();
        List<String> tables = new ArrayList<>();
        Set<String> drops = new LinkedHashSet<>();
        try (ResultSet rows = metadata.getTables(catalog, schema, "%", new String[] {"TABLE", "BASE TABLE", "VIEW"})) {
            while (rows.next()) {
                // The schema is taken as a pattern, in which "_" matches other schemas too.
                if (schema != null && !schema.equals(rows.getString("TABLE_SCHEM"))) {
                    continue;
                }
                String name = rows.getString("TABLE_NAME");
                if ("VIEW".equals(rows.getString("TABLE_TYPE"))) {
                    drops.add("DROP VIEW " + quoted(name, quote));
                } else {
                    tables.add(name);
                }
            }
        }
        Set<String> keys = new LinkedHashSet<>();
        for (String table : tables) {
            drops.add("DROP TABLE " + quoted(table, quote));
            try (ResultSet rows = metadata.getImportedKeys(catalog, schema, table)) {
                while (rows.next()) {
                    String key = quoted(String.valueOf(rows.getString("FK_NAME")), quote);
                    keys.add("ALTER TABLE " + quoted(table, quote) + " DROP CONSTRAINT " + key);
                }
            }
        }
        // Some engines cannot drop a constraint, and do not need to.
        runWhatWorks(connection, keys);
        for (int before = -1; before != drops.size() && !drops.isEmpty(); ) {
            before = drops.size();
            SQLException fault = runWhatWorks(connection, drops);
            if (before == drops.size()) {
                throw fault;
            }
        }
        dropSequences(connection, catalog, schema, quote);
    }

    /** Only some drivers list sequences. Those that belonged to a table have gone with it. */
    private static void dropSequences(Connection connection, String catalog, String schema, String quote)
            throws SQLException {
        Set<String> drops = new LinkedHashSet<>();
        try (ResultSet rows = connection.getMetaData().getTables(catalog, schema, "%", null)) {
            while (rows.next()) {
                boolean inSchema = schema == null || schema.equals(rows.getString("TABLE_SCHEM"));
                if (inSchema && "SEQUENCE".equals(rows.getString("TABLE_TYPE"))) {
                    drops.add("DROP SEQUENCE " + quoted(rows.getString("TABLE_NAME"), quote));
                }
            }
        }
        runWhatWorks(connection, drops);
    }

    /** Removes each statement that works from the set, and gives the last fault. */
    private static SQLException runWhatWorks(Connection connection, Set<String> statements) {
        SQLException last = null;
        for (String sql : new ArrayList<>(statements)) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
                statements.remove(sql);
            } catch (SQLException fault) {
                last = fault;
            }
        }
        return last;
    }

    private static String schemaOf(Connection connection) throws SQLException {
        try {
            return connection.getSchema();
        } catch (AbstractMethodError driverFromBeforeJdbc41) {
            return connection.getMetaData().getUserName();
        }
    }

    private static String quoted(String name, String quote) {
        return quote.isEmpty() ? name : quote + name.replace(quote, quote + quote) + quote;
    }
}

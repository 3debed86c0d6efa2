package example;

import static org.junit.Assert.assertEquals;

import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Properties;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

public class LedgerTest {
    private final Properties settings = new Properties();
    private Connection connection;

    @Before
    public void connect() throws Exception {
        try (InputStream file = getClass().getResourceAsStream("/hibernate.properties")) {
            settings.load(file);
        }
        connection = DriverManager.getConnection(
                settings.getProperty("hibernate.connection.url"),
                settings.getProperty("hibernate.connection.username"),
                settings.getProperty("hibernate.connection.password"));
    }

    @After
    public void disconnect() throws Exception {
        connection.close();
    }

    @Test
    public void runsOnTheProfilesDatabase() throws Exception {
        assertEquals(System.getProperty("example.product"), connection.getMetaData().getDatabaseProductName());
    }

    @Test
    public void aRollbackLeavesTheBalanceAlone() throws Exception {
        String table = settings.getProperty("ledger.table");
        try (Statement statement = connection.createStatement()) {
            statement.execute("drop table if exists " + table);
            statement.execute("create table " + table + " (amount integer)");
            statement.execute("insert into " + table + " values (40), (2)");
            connection.setAutoCommit(false);
            statement.execute("insert into " + table + " values (1000)");
            connection.rollback();
            ResultSet balance = statement.executeQuery("select sum(amount) from " + table);
            balance.next();
            assertEquals(42, balance.getInt(1));
        }
    }
}

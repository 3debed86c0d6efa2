package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private static SessionFactory database;

    @BeforeAll
    static void connect() {
        database = new Configuration().addAnnotatedClass(Author.class).addAnnotatedClass(Book.class).buildSessionFactory();
    }

    @AfterAll
    static void disconnect() {
        database.close();
    }

    private static Book save(String author, String title) {
        Book book = new Author(author).write(title);
        database.inTransaction(session -> session.persist(book.author));
        return book;
    }

    @Test
    void runsOnTheProfilesDatabase() {
        String product = database.fromSession(
                session -> session.doReturningWork(connection -> connection.getMetaData().getDatabaseProductName()));
        assertEquals(System.getProperty("example.product"), product);
    }

    @Test
    void mapsTextNumbersDatesAndCollections() {
        Author author = new Author("Лев Толстой");
        Book book = author.write("War and Peace");
        book.price = new BigDecimal("12.50");
        book.published = LocalDate.of(1869, 1, 1);
        author.write("Anna Karenina");
        database.inTransaction(session -> session.persist(author));

        database.inSession(session -> {
            Author found = session.find(Author.class, author.id);
            assertEquals("Лев Толстой", found.name);
            assertEquals(List.of("Anna Karenina", "War and Peace"), found.books.stream().map(each -> each.title).toList());
            assertEquals(book.price, found.books.get(1).price);
            assertEquals(book.published, found.books.get(1).published);
        });
    }

    @Test
    void generatesIdsByIdentityAndBySequence() {
        Book first = save("Jane Austen", "Emma");
        Book second = save("Mary Shelley", "Frankenstein");
        assertTrue(second.author.id > first.author.id);
        assertTrue(second.id > first.id);
    }

    @Test
    void refusesASecondBookOfOneTitle() {
        save("Homer", "The Odyssey");
        assertThrows(PersistenceException.class, () -> save("Virgil", "The Odyssey"));
    }

    @Test
    void runsNativeSql() {
        save("Herman Melville", "Moby-Dick");
        String sql = "select upper(a.name) from Author a join Book b on b.author_id = a.id where b.title = ?1";
        assertEquals("HERMAN MELVILLE", database.fromSession(
                session -> session.createNativeQuery(sql, String.class).setParameter(1, "Moby-Dick").getSingleResult()));
    }

    @Test
    void aPessimisticLockWaitsForAnotherWriter() throws Exception {
        Long id = save("Miguel de Cervantes", "Don Quixote").id;
        CompletableFuture<Void> written = new CompletableFuture<>();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> database.inTransaction(session -> {
            session.find(Book.class, id, LockModeType.PESSIMISTIC_WRITE).copies++;
            session.flush();
            written.complete(null);
            CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)).join();
        }));
        CompletableFuture.anyOf(written, writer).get(30, TimeUnit.SECONDS);

        // Without the lock this would read the old count, and one of the two copies would be lost.
        database.inTransaction(session -> session.find(Book.class, id, LockModeType.PESSIMISTIC_WRITE).copies++);
        writer.get(30, TimeUnit.SECONDS);
        assertEquals(2, (int) database.fromSession(session -> session.find(Book.class, id).copies));
    }
}

package example;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.LocalDate;

@Entity
public class Book {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    Long id;

    @Column(unique = true, nullable = false)
    String title;

    @Column(precision = 8, scale = 2)
    BigDecimal price;

    LocalDate published;

    int copies;

    @ManyToOne(fetch = FetchType.LAZY)
    Author author;

    protected Book() {}

    Book(Author author, String title) {
        this.author = author;
        this.title = title;
    }
}

package dbmatrix;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and copies the entries of a classpath: directories and jars. */
public final class Archives {
    private Archives() {}

    /** Each file below a directory, by its name as a resource. */
    public static Map<String, byte[]> readTree(Path directory) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path file : filesBelow(directory)) {
            files.put(directory.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
        }
        return files;
    }

    public static void writeTree(Path directory, Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = directory.resolve(file.getKey());
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.write(target, file.getValue());
        }
    }

    /** Copies a directory or jar into {@code parent}, under its own name and with some of its files changed. */
    public static File copyChanged(File entry, Map<String, byte[]> changes, Path parent) throws IOException {
        Path copy = Files.createDirectories(parent).resolve(entry.getName());
        if (entry.isDirectory()) {
            for (Path file : filesBelow(entry.toPath())) {
                Path target = copy.resolve(entry.toPath().relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
            writeTree(copy, changes);
        } else {
            Files.copy(entry.toPath(), copy);
            try (FileSystem jar = FileSystems.newFileSystem(copy, (ClassLoader) null)) {
                writeTree(jar.getPath("/"), changes);
            }
        }
        return copy.toFile();
    }

    public static void deleteTree(Path directory) throws IOException {
        if (!Files.exists(directory)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).collect(Collectors.toList())) {
                Files.delete(path);
            }
        }
    }

    private static List<Path> filesBelow(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return Collections.emptyList();
        }
        try (Stream<Path> paths = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile).collect(Collectors.toList());
        }
    }
}

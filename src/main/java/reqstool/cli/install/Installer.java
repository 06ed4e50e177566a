package reqstool.cli.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import reqstool.cli.jvm.Workload;
import reqstool.model.Environment;
import reqstool.text.FileNames;
import reqstool.text.Log;

/**
 * Installs a jar into a folder. Each install puts the jar and its archives into a new folder under {@code lib/reqstool},
 * and only then points the launchers at it. So a running server keeps its files, which Windows would not let go of anyway,
 * and no archive ever meets another jar than its own.
 */
public final class Installer {
    private static final String JAR = "reqstool.jar";
    private static final String COPY_PREFIX = "install-";

    private final Path folder;
    private final Environment environment;
    private final Consumer<String> warnings;

    public Installer(Path folder, Environment environment, Consumer<String> warnings) {
        this.folder = folder;
        this.environment = environment;
        this.warnings = warnings;
    }

    /** The launcher for this operating system. */
    public Path launcher() {
        return folder.resolve(File.separatorChar == '\\' ? "bin/reqstool.cmd" : "bin/reqstool");
    }

    /** If this fails, an earlier installation in the folder still works. */
    public void install(Path jar) throws IOException {
        Path copies = Files.createDirectories(folder.resolve("lib/reqstool"));
        Path bin = Files.createDirectories(folder.resolve("bin"));
        try (FileChannel lock = FileChannel.open(copies.resolve("lock"), CREATE, WRITE)) {
            lock.lock();
            Path copy = Files.createDirectory(copies.resolve(COPY_PREFIX + UUID.randomUUID()));
            Path scratch = Files.createDirectory(copy.resolve("scratch"));
            try {
                Path installed = Files.write(copy.resolve(JAR), Files.readAllBytes(jar));
                ArchiveFormat format = ArchiveFormat.ofThisJvm();
                train(new ArchiveTrainer(installed, scratch, format, environment));
                Launchers launchers = new Launchers(FileNames.relative(folder, copy), format);
                replaceLauncher(bin.resolve("reqstool"), launchers.forShell(), scratch);
                replaceLauncher(bin.resolve("reqstool.cmd"), launchers.forWindows(), scratch);
                replacePlainJar(installed, scratch);
            } finally {
                deleteIfPossible(scratch);
            }
            try (Stream<Path> all = Files.list(copies)) {
                all.filter(other -> FileNames.name(other).startsWith(COPY_PREFIX) && !other.equals(copy))
                        .forEach(Installer::deleteIfPossible);
            }
        }
    }

    private void train(ArchiveTrainer trainer) {
        if (ArchiveFormat.ofThisJvm() == ArchiveFormat.CLASS_DATA
                && folder.toUri().getRawPath().contains("%")) {
            // Such a JVM compares the jar's escaped URL with its path, and leaves the jar's classes out of the archive.
            warnings.accept("Java before version 24 gains less from a class archive in a path with spaces or accents."
                    + " For the quickest start, choose a plainer one with --dir");
        }
        try {
            for (Workload workload : Workload.values()) {
                trainer.train(workload);
            }
        } catch (IOException e) {
            warnings.accept("No class archive could be built, so reqstool will start more slowly. " + e.getMessage());
        }
    }

    private static void replaceLauncher(Path launcher, String script, Path scratch) throws IOException {
        Path written = Files.write(scratch.resolve("launcher"), script.getBytes(UTF_8));
        if (!written.toFile().setExecutable(true, false)) {
            throw new IOException("the launcher cannot be made executable");
        }
        Files.move(written, launcher, ATOMIC_MOVE);
    }

    /** The copy for set-ups that run {@code java -jar}. An equal one stays, and so does the use of its own archive. */
    private void replacePlainJar(Path installed, Path scratch) {
        Path plain = folder.resolve(JAR);
        try {
            if (!Files.isRegularFile(plain) || Files.mismatch(installed, plain) >= 0) {
                Files.move(Files.copy(installed, scratch.resolve(JAR)), plain, ATOMIC_MOVE);
            }
        } catch (IOException e) {
            warnings.accept("The launchers are up to date, but " + FileNames.show(plain)
                    + " could not be replaced. End the programs that use it, and install again");
        }
    }

    /** What a running server holds on Windows stays until a later install. */
    private static void deleteIfPossible(Path tree) {
        try (Stream<Path> all = Files.walk(tree)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            new Log(Installer.class).fine("Some files stay", e);
        }
    }
}

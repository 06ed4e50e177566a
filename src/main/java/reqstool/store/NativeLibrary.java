package reqstool.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import reqstool.model.Environment;
import reqstool.remote.UserFolders;
import reqstool.text.Log;

/**
 * Loads SQLite's native library from a copy in the cache folder. The driver would unpack it into the temporary folder
 * at every start, which is slow and fails where that folder is full or forbids execution; it remains the fallback.
 */
public final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";
    private static boolean loaded;

    private NativeLibrary() {}

    /** Safe to call again, and from any thread. */
    public static synchronized void load(Environment environment) {
        if (loaded) {
            return;
        }
        if (System.getProperty(FOLDER_PROPERTY) == null) {
            try {
                System.setProperty(
                        FOLDER_PROPERTY, unpack(UserFolders.cache(environment)).toString());
            } catch (IOException | InvalidPathException e) {
                new Log(NativeLibrary.class).fine("No cached SQLite library", e);
            }
        }
        try {
            loaded = SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new StoreException(
                    "SQLite's native library runs from neither the cache folder nor the temporary folder. "
                            + "Start java with -Dorg.sqlite.tmpdir=FOLDER, naming a folder that allows writing and execution.",
                    e);
        }
    }

    private static Path unpack(Path cache) throws IOException {
        String platform = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
        Path folder = cache.resolve("native").resolve("sqlite-" + SQLiteJDBCLoader.getVersion() + "-" + platform);
        String name = LibraryLoaderUtil.getNativeLibName();
        if (Files.isRegularFile(folder.resolve(name))) {
            return folder;
        }
        try (InputStream library =
                SQLiteJDBCLoader.class.getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            if (library == null) {
                throw new NoSuchFileException(name + " for " + platform);
            }
            Path partial = Files.createDirectories(folder)
                    .resolve(name + "." + ProcessHandle.current().pid());
            try {
                Files.copy(library, partial, StandardCopyOption.REPLACE_EXISTING);
                Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
        return folder;
    }
}

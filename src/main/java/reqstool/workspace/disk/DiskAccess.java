package reqstool.workspace.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reqstool.text.FileNames;
import reqstool.text.Log;
import reqstool.workspace.disk.Disk.BytesTest;
import reqstool.workspace.disk.Disk.Scratch;

/** The files of this machine. The only class of the workspace that asks the file system about them. */
final class DiskAccess implements FileAccess {
    static final DiskAccess INSTANCE = new DiskAccess();

    /** The JDK reads through a native buffer of the size asked for, and keeps it for the life of the thread. */
    private static final int CHUNK = 64 * 1024;

    private static final Log LOG = new Log(DiskAccess.class);
    private static final LinkOption[] NO_FOLLOW = {LinkOption.NOFOLLOW_LINKS};
    private static final Read UNWANTED = new Read.Unwanted();

    private DiskAccess() {}

    @Override
    public Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    @Override
    public @Nullable BasicFileAttributes attributes(Path path) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, NO_FOLLOW);
        } catch (IOException missing) {
            return null;
        }
    }

    @Override
    public @Nullable Path linkTarget(Path path) {
        try {
            return Files.isSymbolicLink(path) ? Files.readSymbolicLink(path) : null;
        } catch (IOException vanished) {
            return null;
        }
    }

    @Override
    public boolean exists(Path path) {
        return Files.exists(path);
    }

    @Override
    public boolean isDirectory(Path path) {
        return Files.isDirectory(path);
    }

    @Override
    public boolean isRegularFile(Path path) {
        return Files.isRegularFile(path);
    }

    @Override
    public long modified(Path file) {
        try {
            return Files.getLastModifiedTime(file).toMillis();
        } catch (IOException absent) {
            return 0;
        }
    }

    /** When an entry was last written or moved. Unpacking a file keeps its modification time, but not this one. */
    Instant statusChanged(Path path) throws IOException {
        boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
        return ((FileTime) Files.getAttribute(path, unix ? "unix:ctime" : "lastModifiedTime", NO_FOLLOW)).toInstant();
    }

    @Override
    public FolderEntries list(Path folder) {
        List<Path> entries = new ArrayList<>();
        // Some JDKs open the path before they see that it is no folder, and would wait on a pipe.
        if (!Files.isDirectory(folder)) {
            LOG.fine("No folder at " + folder);
            return new FolderEntries(entries, null);
        }
        IOException failure;
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
            return new FolderEntries(entries, null);
        } catch (DirectoryIteratorException midway) {
            failure = requireNonNull(midway.getCause());
        } catch (IOException atOnce) {
            failure = atOnce;
        }
        LOG.fine("Cannot list " + FileNames.show(folder), failure);
        return new FolderEntries(
                entries, explain(folder, failure) instanceof Read.Unreadable cause ? cause.reason() : null);
    }

    @Override
    public InputStream open(Path file) throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public Read read(Path file, int limitBytes) {
        return load(file, limitBytes, new Scratch(), null);
    }

    @Override
    public Read readIf(Path file, int limitBytes, Scratch scratch, BytesTest wanted) {
        return load(file, limitBytes, scratch, wanted);
    }

    private Read load(Path file, int limit, Scratch scratch, @Nullable BytesTest wanted) {
        try {
            // Asked first, because opening a pipe would wait for a writer.
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                return new Read.Unreadable(
                        attributes.isDirectory() ? "it is a folder" : "it is a pipe, a socket or a device");
            }
            if (attributes.size() > limit) {
                return new Read.TooLarge(attributes.size());
            }
            if (scratch.bytes.length < attributes.size()) {
                scratch.bytes = new byte[Math.max((int) attributes.size(), wanted == null ? 0 : CHUNK)];
            }
            int length = fill(file, limit, scratch);
            if (length > limit) {
                return new Read.TooLarge(Math.max(length, Files.size(file)));
            }
            if (wanted != null && !wanted.test(scratch.bytes, length)) {
                return UNWANTED;
            }
            boolean exact = wanted == null && length == scratch.bytes.length;
            return new Read.Bytes(
                    exact ? scratch.bytes : Arrays.copyOf(scratch.bytes, length),
                    attributes.lastModifiedTime().toMillis());
        } catch (IOException failure) {
            return explain(file, failure);
        }
    }

    /** Reads to the end, which moves while a file is being written, or until past the limit. */
    private static int fill(Path file, int limit, Scratch scratch) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            int length = 0;
            while (length <= limit) {
                int room = scratch.bytes.length - length;
                if (room > 0) {
                    int count = input.read(scratch.bytes, length, Math.min(room, CHUNK));
                    if (count < 0) {
                        break;
                    }
                    length += count;
                } else {
                    int next = input.read();
                    if (next < 0) {
                        break;
                    }
                    scratch.bytes = Arrays.copyOf(scratch.bytes, (int) Math.min(2L * length + CHUNK, limit + 1L));
                    scratch.bytes[length++] = (byte) next;
                }
            }
            return length;
        }
    }

    private Read explain(Path file, IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return new Read.Unreadable("permission denied");
        }
        if (failure instanceof NoSuchFileException || attributes(file) == null) {
            return new Read.Absent();
        }
        if (Files.isSymbolicLink(file) && !Files.exists(file)) {
            return new Read.Unreadable("it is a symbolic link that leads to no file");
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return new Read.Unreadable(reason == null ? "the system gave no reason" : reason);
    }
}

package reqstool.workspace;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Files that wait for their checks. Source files go first: they are quick, and are where a change to the YAML is awaited. */
final class FileQueue {
    private final Set<Path> sources = new LinkedHashSet<>();
    private final Set<Path> yaml = new LinkedHashSet<>();

    void add(Path file) {
        (WorkspaceFolderState.isYaml(file) ? yaml : sources).add(file);
    }

    boolean isEmpty() {
        return sources.isEmpty() && yaml.isEmpty();
    }

    /** The queue must not be empty. */
    Path take() {
        Iterator<Path> files = (sources.isEmpty() ? yaml : sources).iterator();
        Path file = files.next();
        files.remove();
        return file;
    }
}

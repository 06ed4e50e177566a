package reqstool.workspace;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Files that wait for their checks. Source files go first: they are quick, and are where a change to the YAML is awaited. */
final class FileQueue {
    private final Set<Path> sources = new LinkedHashSet<>();
    private final Set<Path> yaml = new LinkedHashSet<>();
    private final Set<Path> unannounced = new LinkedHashSet<>();

    void add(Path file) {
        if (!WorkspaceFolderState.isYaml(file)) {
            sources.add(file);
        } else if (yaml.add(file)) {
            unannounced.add(file);
        }
    }

    boolean isEmpty() {
        return sources.isEmpty() && yaml.isEmpty();
    }

    /** Each YAML file that has to wait behind source files, once. */
    List<Path> takeDelayed() {
        List<Path> delayed = sources.isEmpty() ? List.of() : List.copyOf(unannounced);
        unannounced.clear();
        return delayed;
    }

    /** The queue must not be empty. */
    Path take() {
        Iterator<Path> files = (sources.isEmpty() ? yaml : sources).iterator();
        Path file = files.next();
        files.remove();
        return file;
    }
}

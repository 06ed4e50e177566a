package reqstool.workspace.disk;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import reqstool.text.Log;

/** The folders that the operating system watches for us. One thread uses it; another only waits for signals. */
final class SystemWatches {
    /** Asks the system for a watch, which it may refuse. */
    @FunctionalInterface
    interface Registrar {
        WatchKey register(Path folder, WatchService service) throws IOException;
    }

    private static final Log LOG = new Log(SystemWatches.class);

    private final Registrar registrar;
    private final Runnable onSignal;
    private final Queue<WatchKey> signalled = new ConcurrentLinkedQueue<>();
    private final Map<Path, WatchKey> keys = new HashMap<>();

    /** A watch moves along with a renamed folder, so the path that a key itself gives cannot be trusted. */
    private final Map<WatchKey, Path> folders = new HashMap<>();

    private @Nullable WatchService service;

    SystemWatches(Registrar registrar, Runnable onSignal) {
        this.registrar = registrar;
        this.onSignal = onSignal;
    }

    static WatchKey register(Path folder, WatchService service) throws IOException {
        return folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
    }

    /** Watches a folder. Returns the path under which it was watched until now, if it was renamed. */
    @Nullable
    Path add(Path folder) throws IOException {
        WatchKey key = registrar.register(folder, service());
        Path former = folders.get(key);
        if (former != null && FileAccess.disk().real(folder).equals(former)) {
            // The folder has become a link to another one that is watched.
            return null;
        }
        folders.put(key, folder);
        keys.remove(former);
        keys.put(folder, key);
        return former;
    }

    void remove(Path folder) {
        WatchKey key = keys.remove(folder);
        if (key != null) {
            folders.remove(key);
            key.cancel();
        }
    }

    /** Waits until {@link #drain} would give every change that was made so far. False if that cannot be told. */
    boolean awaitDelivery() {
        return service == null || DeliveryMarker.await(service, signalled);
    }

    /** Collects the pending changes, and among them the paths at which a folder may need a new watch. */
    void drain(Set<Path> changed, Set<Path> replaced) {
        for (int count = signalled.size(); count > 0; count--) {
            WatchKey key = signalled.remove();
            Path folder = folders.get(key);
            if (folder == null) {
                continue;
            }
            for (WatchEvent<?> event : key.pollEvents()) {
                // An overflow has no context.
                Path path = event.context() instanceof Path name ? folder.resolve(name) : folder;
                // A modified folder matters only if it has no watch: it may have got the permissions for one.
                if (!event.kind().equals(ENTRY_MODIFY) || !keys.containsKey(path)) {
                    changed.add(path);
                    replaced.add(path);
                }
            }
            if (!key.reset()) {
                replaced.add(folder);
            }
        }
    }

    private WatchService service() throws IOException {
        if (service == null) {
            WatchService opened = FileSystems.getDefault().newWatchService();
            Thread thread = new Thread(() -> await(opened), "reqstool-watch-signals");
            thread.setDaemon(true);
            thread.start();
            service = opened;
        }
        return service;
    }

    private void await(WatchService source) {
        try {
            while (true) {
                signalled.add(source.take());
                onSignal.run();
            }
        } catch (ClosedWatchServiceException | InterruptedException closed) {
            LOG.fine("Watching has ended");
        }
    }

    void close() {
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException failure) {
            LOG.fine("The watch service did not close", failure);
        }
    }
}

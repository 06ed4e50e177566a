package reqstool.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import reqstool.analysis.symbols.CodeIndex;
import reqstool.analysis.symbols.SourceFile;
import reqstool.model.Annotation;

/** Keeps the code index in step with the source files, and passes on each file whose annotations change with it. */
final class StoredSources {
    private final CodeIndex code;
    private final ComputedIds computedIds;
    private final BiConsumer<SourceFile, List<Annotation>> store;

    /** The callback takes a file's annotations with their constants resolved; there may be none. */
    StoredSources(Evidence evidence, BiConsumer<SourceFile, List<Annotation>> store) {
        code = evidence.code();
        computedIds = evidence.computedIds();
        this.store = store;
    }

    /** Says whether verdicts may have changed. */
    boolean put(SourceFile file) {
        SourceFile last = code.at(file.path()).orElse(null);
        List<Annotation> before = last == null ? List.of() : computedIds.annotationsOf(last);
        Set<CodeIndex.Key> changed = code.put(file);
        computedIds.resolve(file);
        store.accept(file, computedIds.annotationsOf(file));
        boolean others = resolveDependents(changed, file.path());
        List<Annotation> after = computedIds.annotationsOf(file);
        return last == null
                || others
                || !VerdictFingerprint.ofAnnotations(before).equals(VerdictFingerprint.ofAnnotations(after))
                || !VerdictFingerprint.of(last).equals(VerdictFingerprint.of(file));
    }

    /** Says whether the file was known. */
    boolean remove(Path path) {
        boolean known = code.at(path).isPresent();
        computedIds.forget(path);
        resolveDependents(code.remove(path), path);
        return known;
    }

    /** Drops the files of all other datasets. */
    void retain(IntPredicate datasets) {
        List<Path> gone = code.all().stream()
                .filter(file -> !datasets.test(file.dataset()))
                .map(SourceFile::path)
                .toList();
        gone.forEach(computedIds::forget);
        gone.forEach(this::remove);
    }

    /** Says whether that changed any annotation. */
    private boolean resolveDependents(Set<CodeIndex.Key> changed, Path cause) {
        boolean any = false;
        for (Path path : computedIds.dependingOn(changed)) {
            SourceFile file = code.at(path).orElse(null);
            if (file != null && !path.equals(cause)) {
                List<Annotation> before = computedIds.annotationsOf(file);
                computedIds.resolve(file);
                if (!before.equals(computedIds.annotationsOf(file))) {
                    store.accept(file, computedIds.annotationsOf(file));
                    any = true;
                }
            }
        }
        return any;
    }
}

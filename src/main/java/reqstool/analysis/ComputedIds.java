package reqstool.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import reqstool.analysis.symbols.CodeIndex;
import reqstool.analysis.symbols.Constants;
import reqstool.analysis.symbols.IndirectTags;
import reqstool.analysis.symbols.SourceFile;
import reqstool.model.Annotation;
import reqstool.model.ItemKind;
import reqstool.model.Occurrence;
import reqstool.model.Place;
import reqstool.model.source.ComputedId;
import reqstool.model.source.StringExpression;
import reqstool.model.source.Symbol;

/**
 * The IDs that annotations write as constants or sums, the annotations that other files give a name to, and which files
 * must be resolved again when another changes.
 */
final class ComputedIds {
    private final CodeIndex code;
    private final Map<Path, Resolution> resolutions = new HashMap<>();
    private final Map<CodeIndex.Key, Set<Path>> dependents = new HashMap<>();
    private final Set<Path> withUnresolved = new TreeSet<>();

    /** An argument whose text is known, and the literals that it is made of. */
    record Resolved(ItemKind kind, Place use, List<Constants.Piece> pieces) {
        Constants.Piece last() {
            return pieces.get(pieces.size() - 1);
        }
    }

    private record Resolution(
            List<Annotation> annotations,
            List<Resolved> resolved,
            List<ComputedId> unresolved,
            Set<CodeIndex.Key> asked) {}

    ComputedIds(CodeIndex code) {
        this.code = code;
    }

    /** A file's annotations as they were last resolved. */
    List<Annotation> annotationsOf(SourceFile file) {
        Resolution resolution = resolutions.get(file.path());
        return resolution == null ? file.scanned().annotations() : resolution.annotations();
    }

    /** Gives the annotations the IDs that can be worked out. One stays {@code computed} while any of its IDs cannot. */
    void resolve(SourceFile file) {
        forget(file.path());
        boolean indirect = IndirectTags.arePossibleIn(file.scanned().language());
        if (file.scanned().computedIds().isEmpty() && !indirect) {
            return;
        }
        Resolution resolution = new Resolution(
                new ArrayList<>(file.scanned().annotations()), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        Function<CodeIndex.Key, List<SourceFile>> index = key -> {
            resolution.asked().add(key);
            return code.find(key);
        };
        List<ComputedId> ids = new ArrayList<>(file.scanned().computedIds());
        if (indirect) {
            new IndirectTags(file, index).find().forEach(tag -> add(tag, resolution.annotations(), ids));
        }
        Constants constants = new Constants(index);
        for (ComputedId id : ids) {
            constants
                    .evaluate(id.value(), file, file.at(id.scope()))
                    .filter(pieces -> !Constants.textOf(pieces).isEmpty())
                    .ifPresentOrElse(
                            pieces -> add(resolution, file, id, pieces),
                            () -> resolution.unresolved().add(id));
        }
        for (ComputedId id : resolution.unresolved()) {
            Annotation annotation = resolution.annotations().get(id.annotation());
            resolution.annotations().set(id.annotation(), with(annotation, annotation.ids(), true));
            withUnresolved.add(file.path());
        }
        resolutions.put(file.path(), resolution);
        resolution
                .asked()
                .forEach(key -> dependents
                        .computeIfAbsent(key, unused -> new HashSet<>())
                        .add(file.path()));
    }

    /** Only a single string has a known place. Any other ID of such a tag is unresolved, and shown on its target. */
    private static void add(IndirectTags.Tag tag, List<Annotation> annotations, List<ComputedId> ids) {
        Symbol target = tag.target().symbol();
        for (StringExpression id : tag.ids()) {
            ids.add(
                    id.terms().size() == 1 && id.terms().get(0) instanceof StringExpression.Literal literal
                            ? new ComputedId(annotations.size(), target.parent(), literal.span(), id)
                            : new ComputedId(
                                    annotations.size(), target.parent(), target.span(), StringExpression.UNKNOWN));
        }
        annotations.add(new Annotation(
                tag.kind(), target.span(), List.of(), List.of(tag.target().declaration()), false));
    }

    private static void add(Resolution resolution, SourceFile file, ComputedId id, List<Constants.Piece> pieces) {
        Annotation annotation = resolution.annotations().get(id.annotation());
        Occurrence use = Occurrence.use(
                annotation.kind(),
                Occurrence.Role.ANNOTATION,
                Constants.textOf(pieces),
                id.span(),
                Occurrence.Quoting.COMPUTED);
        List<Occurrence> ids = Stream.concat(annotation.ids().stream(), Stream.of(use))
                .sorted(Comparator.comparing(Occurrence::span))
                .toList();
        resolution.annotations().set(id.annotation(), with(annotation, ids, false));
        resolution.resolved().add(new Resolved(annotation.kind(), new Place(file.path(), id.span()), pieces));
    }

    private static Annotation with(Annotation annotation, List<Occurrence> ids, boolean computed) {
        return new Annotation(annotation.kind(), annotation.span(), ids, annotation.targets(), computed);
    }

    void forget(Path path) {
        Resolution resolution = resolutions.remove(path);
        if (resolution != null) {
            withUnresolved.remove(path);
            for (CodeIndex.Key key : resolution.asked()) {
                dependents.computeIfPresent(
                        key, (unused, paths) -> paths.remove(path) && paths.isEmpty() ? null : paths);
            }
        }
    }

    /** The files whose IDs rest on an answer of the index that has changed. */
    Set<Path> dependingOn(Set<CodeIndex.Key> changed) {
        Set<Path> paths = new HashSet<>();
        if (!dependents.isEmpty()) {
            changed.forEach(key -> paths.addAll(dependents.getOrDefault(key, Set.of())));
        }
        return paths;
    }

    /** In path order. */
    Set<Path> filesWithUnresolved() {
        return withUnresolved;
    }

    List<ComputedId> unresolvedIn(Path path) {
        Resolution resolution = resolutions.get(path);
        return resolution == null ? List.of() : resolution.unresolved();
    }

    Optional<Resolved> at(Place use) {
        return Stream.ofNullable(resolutions.get(use.file()))
                .flatMap(resolution -> resolution.resolved().stream())
                .filter(resolved -> resolved.use().equals(use))
                .findFirst();
    }

    /** All whose text has a part from the literal at a place. */
    Stream<Resolved> madeFrom(Place literal) {
        return resolutions.values().stream()
                .flatMap(resolution -> resolution.resolved().stream())
                .filter(resolved -> resolved.pieces().stream()
                        .anyMatch(piece -> piece.place().equals(literal)));
    }
}

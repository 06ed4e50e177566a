package reqstool.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import reqstool.analysis.Analysis;
import reqstool.analysis.Names;
import reqstool.model.FileKind;
import reqstool.model.ItemKind;
import reqstool.store.Slot;
import reqstool.store.StoredFile;
import reqstool.store.Use;
import reqstool.text.Span;
import reqstool.workspace.Document;

/** Finds the items that one file names, or that could be named from it. */
public final class FileItems {
    private final Document document;
    private final Analysis analysis;

    /** An annotation in source code, and the IDs that it lists. */
    public record AnnotationIds(Span span, List<Use> ids) {}

    public FileItems(Document document) {
        this.document = document;
        analysis = document.analysis();
    }

    /** The annotations of a source file, in order. A YAML file has none. */
    public Stream<AnnotationIds> annotations() {
        StoredFile file = document.stored();
        if (file == null || file.kind() != FileKind.SOURCE) {
            return Stream.empty();
        }
        Map<Slot, List<Use>> ids = new HashMap<>();
        for (int part : analysis.store().parts(file)) {
            for (Use use : analysis.store().occurrences().inPart(part)) {
                ids.computeIfAbsent(use.owner(), unused -> new ArrayList<>()).add(use);
            }
        }
        return analysis.store().annotations().in(file).stream()
                .map(annotation ->
                        new AnnotationIds(annotation.span(), ids.getOrDefault(annotation.slot(), List.of())));
    }

    /** The items in the annotations of the class, method or test with this name. */
    public Stream<ResolvedItem> annotatedOn(String name) {
        return document.uses(0, Integer.MAX_VALUE).stream()
                .filter(use -> analysis.store().annotations().targetsOf(use.owner()).stream()
                        .anyMatch(site -> site.name().equals(name)))
                .flatMap(use -> ResolvedItem.of(document, use).stream());
    }

    /** The item with a qualified ID. Where datasets share a URN, one that this file's dataset can name comes first. */
    public Optional<ResolvedItem> find(ItemKind kind, String qualifiedId) {
        int colon = qualifiedId.indexOf(':');
        if (colon < 0) {
            return Optional.empty();
        }
        Names names = analysis.names();
        return Stream.concat(names.scope(document.dataset()).contributors().stream(), analysis.graph().all().stream())
                .filter(dataset -> dataset.urn().equals(qualifiedId.substring(0, colon)))
                .flatMap(dataset -> names.find(dataset, kind, qualifiedId.substring(colon + 1)).stream())
                .findFirst()
                .map(item -> ResolvedItem.of(document, item));
    }

    /** Whether any file uses this ID of the file's own dataset, even if no item declares it. */
    public boolean isIdInUse(ItemKind kind, String id) {
        return analysis.store().occurrences().named(kind, id).stream()
                .anyMatch(use ->
                        analysis.names().urnOf(use).equals(document.dataset().urn()));
    }

    /** False if an item takes its ID from a YAML alias, so that the ID's text lies outside the item. */
    public boolean liesInItsItem(Use declaration) {
        return analysis.store()
                .items()
                .at(declaration.owner())
                .filter(item -> item.span().touches(declaration.span().start()))
                .isPresent();
    }
}

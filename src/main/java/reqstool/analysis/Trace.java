package reqstool.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import reqstool.model.Declaration;
import reqstool.model.FileKind;
import reqstool.model.ItemKind;
import reqstool.model.Occurrence.Role;
import reqstool.store.Declared;
import reqstool.store.Site;
import reqstool.store.Slot;
import reqstool.store.Store;
import reqstool.store.Use;
import reqstool.text.Span;

/** Follows the links of a view: from a requirement to its code and SVCs, and from an SVC to its tests and MVRs. */
public final class Trace {
    private static final Set<Role> IN_CODE = Set.of(Role.ANNOTATION, Role.RECORDED);

    private final Store store;
    private final FileStates fileStates;
    private final Names names;
    private final Views views;
    private final UnreadIds unreadIds;
    private final Basis basis;

    Trace(Store store, FileStates fileStates, Names names, Views views, UnreadIds unreadIds, Basis basis) {
        this.unreadIds = unreadIds;
        this.store = store;
        this.fileStates = fileStates;
        this.names = names;
        this.views = views;
        this.basis = basis;
    }

    /** The SVCs of a requirement, or the MVRs of an SVC, by place. */
    public List<Declared> below(Scope view, Declared item) {
        Set<Slot> seen = new HashSet<>();
        List<Declared> found = new ArrayList<>();
        for (Use link : usesIn(view, item, Set.of(Role.LINK))) {
            if (seen.add(link.owner())) {
                names.holder(link)
                        .filter(holder -> view.admits(holder.kind(), names.datasetOf(holder.file()), holder.id()))
                        .ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparing(Declared::place));
        return found;
    }

    /** The requirements of an SVC, or the SVCs of an MVR, as it lists them, whether or not a view holds them. */
    public List<Declared> above(Declared item) {
        Set<String> seen = new HashSet<>();
        return store.occurrences().heldBy(item.slot(), Role.LINK).stream()
                .flatMap(link -> names.target(link).stream())
                .filter(target -> seen.add(names.qualified(target)))
                .toList();
    }

    /** The same, less what the view has filtered out. An implementation's own requirements are not filtered, only unseen. */
    public List<Declared> above(Scope view, Declared item) {
        return above(item).stream()
                .filter(target -> view.isImplementedBy(target.file().dataset()) || views.holds(view, target))
                .toList();
    }

    /** The code of a requirement, or the tests of an SVC: each declaration once, by place. */
    public List<Site> sites(Scope view, Declared item) {
        return sitesAndSuites(view, item).stream()
                .filter(site -> !site.declaration().isSuite())
                .toList();
    }

    List<Site> sitesAndSuites(Scope view, Declared item) {
        List<Site> all = new ArrayList<>(1);
        for (Use use : usesIn(view, item, IN_CODE)) {
            all.addAll(sitesOf(use));
        }
        if (all.size() <= 1) {
            return all;
        }
        Map<String, Site> found = new HashMap<>();
        for (Site site : all) {
            found.merge(
                    item.kind() == ItemKind.SVC ? testKey(site) : key(site),
                    site,
                    (one, other) -> one.place().compareTo(other.place()) <= 0 ? one : other);
        }
        List<Site> sites = new ArrayList<>(found.values());
        sites.sort(Comparator.comparing(Site::place).thenComparing(Site::name));
        return sites;
    }

    /** Equal for overloads, and for one declaration under several annotations. */
    static String key(Site site) {
        return site.file().id() + " " + site.declaration().kind() + " " + site.name();
    }

    /** The same for tests, whose overloads and namesakes in source each have results of their own. */
    static String testKey(Site site) {
        Span span = site.declaration().span();
        return site.file().kind() == FileKind.SOURCE ? key(site) + " " + span.line() + " " + span.column() : key(site);
    }

    /** False for an ID in an {@code annotations.yml} that the source has overtaken. */
    public boolean isCurrent(Use use) {
        return use.role() != Role.RECORDED || !sitesOf(use).isEmpty();
    }

    /** Whether a dataset takes its annotations from source. */
    boolean isLive(int dataset) {
        return basis.live() && fileStates.hasAnnotatedSource(dataset);
    }

    /** The declarations that one ID in source or in {@code annotations.yml} counts for. */
    public List<Site> sitesOf(Use use) {
        boolean live = isLive(use.file().dataset());
        if (use.role() == Role.ANNOTATION && !live) {
            return List.of();
        }
        List<Site> targets = store.annotations().targetsOf(use.owner());
        if (use.role() == Role.RECORDED) {
            return !live
                    ? targets
                    : Stream.concat(
                                    computedTwins(targets, use.occurrence().kind()).stream(),
                                    targets.stream().filter(site -> unreadIds.fillsIn(use, site, names.urnOf(use))))
                            .toList();
        }
        if (targets.isEmpty() && use.occurrence().kind() == ItemKind.SVC) {
            // Some test is meant here. Leaving it out would let the SVC pass on its other tests alone.
            return List.of(new Site(
                    use.file(), use.owner(), new Declaration(Declaration.Kind.METHOD, "", "", "", use.span())));
        }
        return targets;
    }

    /** The declarations in source that recorded ones stand for, where only the build knows the annotation's IDs. */
    private List<Site> computedTwins(List<Site> recorded, ItemKind kind) {
        List<Site> twins = new ArrayList<>();
        for (Site site : recorded) {
            for (Site twin : store.annotations().resembling(site.name(), kind, true)) {
                if (twin.file().dataset() == site.file().dataset() && NameFit.fits(twin, site.name())) {
                    twins.add(twin);
                }
            }
        }
        return twins;
    }

    /** Within a view a URN is enough: a module may import a published copy of the system that lists it. */
    private List<Use> usesIn(Scope view, Declared item, Set<Role> roles) {
        String urn = names.urnOf(item);
        List<Use> uses = store.occurrences().named(item.kind(), item.id(), roles);
        uses.removeIf(
                use -> !view.drawsOn(use.file().dataset()) || !names.urnOf(use).equals(urn));
        return uses;
    }
}

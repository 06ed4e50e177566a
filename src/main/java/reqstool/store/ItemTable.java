package reqstool.store;

import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reqstool.model.Entry;
import reqstool.model.Item;
import reqstool.model.ItemKind;
import reqstool.model.Lifecycle;
import reqstool.model.Mvr;
import reqstool.model.Requirement;
import reqstool.model.Svc;
import reqstool.text.Span;

/** Requirements, SVCs and MVRs. */
public final class ItemTable {
    static final List<ItemKind> KINDS = List.of(ItemKind.values());
    private static final List<Lifecycle.State> STATES = List.of(Lifecycle.State.values());
    private static final List<Requirement.Implementation> IMPLEMENTATIONS =
            List.of(Requirement.Implementation.values());
    private static final List<Svc.Verification> VERIFICATIONS = List.of(Svc.Verification.values());
    private static final String UNIT_SEPARATOR = "\u001f";

    private static final String COLUMNS = ItemColumn.select();
    private static final String FROM_ITEM = COLUMNS + "FROM item CROSS JOIN part USING (part) ";
    private static final String FROM_PART = COLUMNS + "FROM part CROSS JOIN item USING (part) ";

    private static final int MOST_WORDS = 12;
    /** The join lets SQLite scan the narrow index alone, and read only the rows that match. */
    private static final String SEARCH = "SELECT part, seq, i.dataset, i.kind, i.id, i.title, i.state "
            + "FROM item w INDEXED BY item_by_words CROSS JOIN item i USING (part, seq) WHERE ";

    private static final String AT_START = "w.words >= ?2 AND w.words < ?2 || char(1114111)";
    private static final String IN_ID_OR_TITLE = "instr(w.words, ?2) > 1";
    private static final String IN_ID = "instr(w.words, ?2) BETWEEN 2 AND instr(w.words, ' ')";

    private final Database database;
    private final FileTable files;
    private final HeldParts held;
    private final RecentItems<Name> recentByName = new RecentItems<>();
    private final RecentItems<Slot> recentBySlot = new RecentItems<>();

    private record Name(int dataset, ItemKind kind, String id) {}

    ItemTable(Database database, FileTable files, HeldParts held) {
        this.held = held;
        this.database = database;
        this.files = files;
    }

    /** Of two items with one ID, the first. */
    public Optional<Declared> find(int dataset, ItemKind kind, String id) {
        if (held.isComplete()) {
            return held.find(dataset, kind, id);
        }
        String sql = FROM_ITEM + "WHERE id = ? AND kind = ? AND dataset = ? ORDER BY first_line, seq";
        return recentByName.get(new Name(dataset, kind, id), () -> database.first(sql, this::read, id, kind, dataset));
    }

    /** The same, without reading the item. */
    public Optional<Slot> slotOf(int dataset, ItemKind kind, String id) {
        if (held.isComplete()) {
            return held.find(dataset, kind, id).map(Declared::slot);
        }
        return database.first(
                "SELECT part, seq FROM item CROSS JOIN part USING (part) WHERE id = ? AND kind = ? AND dataset = ? ORDER BY first_line, seq",
                row -> new Slot(row.number(), row.number()),
                id,
                kind,
                dataset);
    }

    /** False if an earlier item has the same ID. */
    public boolean isFirst(Declared item) {
        return slotOf(item.file().dataset(), item.kind(), item.id())
                .filter(item.slot()::is)
                .isPresent();
    }

    public Optional<Declared> at(Slot slot) {
        if (held.isComplete()) {
            return held.itemAt(slot);
        }
        String sql = FROM_ITEM + "WHERE part = ? AND seq = ?";
        return recentBySlot.get(slot, () -> database.first(sql, this::read, slot.part(), slot.seq()));
    }

    /** In the order of the file, repeated IDs included. */
    public List<Declared> in(StoredFile file) {
        return inParts(file, 0, Integer.MAX_VALUE);
    }

    /** The same for the parts that start on some lines, both included. */
    public List<Declared> inParts(StoredFile file, int firstLine, int lastLine) {
        if (held.isComplete()) {
            return held.itemsIn(file, firstLine, lastLine);
        }
        return database.list(
                FROM_PART + "WHERE file = ? AND first_line BETWEEN ? AND ? ORDER BY first_line, part, seq",
                this::read,
                file.id(),
                firstLine,
                lastLine);
    }

    /** In the order of the file. */
    public List<String> ids(StoredFile file) {
        return database.list(
                "SELECT id FROM part CROSS JOIN item USING (part) WHERE file = ? ORDER BY first_line, part, seq",
                ResultRow::text,
                file.id());
    }

    /**
     * The items whose ID and title hold all the words of a query, in any case. Best first: the ID starts with the first
     * word, then the ID holds it, then the title does.
     *
     * @param kind null for all
     * @param wanted must not call this method, whose statement is still open
     */
    public List<Label> search(String query, @Nullable ItemKind kind, Predicate<Label> wanted, int limit) {
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", MOST_WORDS));
        List<@Nullable Object> arguments = new ArrayList<>(Collections.singletonList(kind));
        arguments.addAll(words);
        StringBuilder others = new StringBuilder();
        for (int parameter = 3; parameter <= arguments.size(); parameter++) {
            others.append(" AND instr(w.words, ?").append(parameter).append(')');
        }
        BiFunction<String, Integer, List<Label>> matching = (rank, most) -> database.some(
                SEARCH + rank + " AND (?1 IS NULL OR w.kind = ?1)" + others + " ORDER BY w.words",
                ItemTable::readLabel,
                wanted,
                most,
                arguments.toArray());
        List<Label> found = matching.apply(AT_START, limit);
        if (found.size() == limit || words.get(0).isEmpty()) {
            return found;
        }
        // One scan is enough unless it fills the list, and so may have cut off better matches.
        List<Label> rest = matching.apply(IN_ID_OR_TITLE, limit - found.size());
        if (found.size() + rest.size() == limit) {
            rest.addAll(0, matching.apply(IN_ID, rest.size()));
        }
        rest.sort(Comparator.comparing(
                label -> !label.id().toLowerCase(Locale.ROOT).contains(words.get(0))));
        rest.stream().distinct().limit(limit - found.size()).forEach(found::add);
        return found;
    }

    /** Call when a part goes. */
    void forgetRecent(int part) {
        recentByName.forget(part);
        recentBySlot.forget(part);
    }

    /** Call when items come or move. */
    void forgetRecent() {
        recentByName.forget();
        recentBySlot.forget();
    }

    void insert(Slot slot, int dataset, Entry entry) {
        Item item = entry.item();
        Span idSpan = entry.declaration().span();
        NewRow row = new NewRow()
                .set("part", slot.part())
                .set("seq", slot.seq())
                .set("dataset", dataset)
                .set("kind", item.kind())
                .set("id", item.id())
                .set("title", item.title())
                .set("state", item.lifecycle().state())
                .set("sound", entry.sound())
                .span(entry.span())
                .set("id_line", idSpan.line())
                .set("id_col", idSpan.column())
                .set("id_end_line", idSpan.endLine())
                .set("id_end_col", idSpan.endColumn())
                .set("words", (item.id() + " " + item.title()).toLowerCase(Locale.ROOT));
        if (item instanceof Requirement requirement) {
            row.set("reason", requirement.lifecycle().reason())
                    .set("description", requirement.description())
                    .set("revision", requirement.revision())
                    .set("significance", requirement.significance())
                    .set("rationale", requirement.rationale())
                    .set("categories", String.join(UNIT_SEPARATOR, requirement.categories()))
                    .set("implementation", requirement.implementation());
        } else if (item instanceof Svc svc) {
            row.set("reason", svc.lifecycle().reason())
                    .set("description", svc.description())
                    .set("revision", svc.revision())
                    .set("verification", svc.verification())
                    .set("post_build", svc.postBuild())
                    .set("instructions", svc.instructions());
        } else if (item instanceof Mvr mvr) {
            row.set("passed", mvr.passed())
                    .set("comment", mvr.comment())
                    .set("date", Objects.toString(mvr.date(), null));
        }
        database.insert("item", row);
    }

    private static Label readLabel(ResultRow row) throws SQLException {
        return new Label(
                new Slot(row.number(), row.number()),
                row.number(),
                row.constant(KINDS),
                row.text(),
                row.text(),
                new Lifecycle(row.constant(STATES), "").isRetired());
    }

    private Declared read(ResultRow row) throws SQLException {
        Item item = switch (row.at(ItemColumn.KIND).constant(KINDS)) {
            case REQUIREMENT -> readRequirement(row);
            case SVC -> readSvc(row);
            case MVR -> readMvr(row);
        };
        return new Declared(
                files.get(row.at(ItemColumn.FILE).number()),
                new Slot(
                        row.at(ItemColumn.PART).number(), row.at(ItemColumn.SEQ).number()),
                item,
                row.span(ItemColumn.SPAN_START, ItemColumn.SPAN_END),
                row.span(ItemColumn.ID_START, ItemColumn.ID_END),
                row.at(ItemColumn.SOUND).flag());
    }

    private static Requirement readRequirement(ResultRow row) throws SQLException {
        String categories = row.at(ItemColumn.CATEGORIES).text();
        return new Requirement(
                row.at(ItemColumn.ID).text(),
                row.at(ItemColumn.TITLE).text(),
                row.at(ItemColumn.SIGNIFICANCE).text(),
                row.at(ItemColumn.DESCRIPTION).text(),
                row.at(ItemColumn.RATIONALE).text(),
                categories.isEmpty() ? List.of() : List.of(categories.split(UNIT_SEPARATOR, -1)),
                row.at(ItemColumn.REVISION).text(),
                row.at(ItemColumn.IMPLEMENTATION).constant(IMPLEMENTATIONS),
                readLifecycle(row));
    }

    private static Svc readSvc(ResultRow row) throws SQLException {
        return new Svc(
                row.at(ItemColumn.ID).text(),
                row.at(ItemColumn.TITLE).text(),
                row.at(ItemColumn.DESCRIPTION).text(),
                row.at(ItemColumn.VERIFICATION).constant(VERIFICATIONS),
                row.at(ItemColumn.POST_BUILD).flag(),
                row.at(ItemColumn.INSTRUCTIONS).text(),
                row.at(ItemColumn.REVISION).text(),
                readLifecycle(row));
    }

    private static Mvr readMvr(ResultRow row) throws SQLException {
        String date = row.at(ItemColumn.DATE).optionalText();
        return new Mvr(
                row.at(ItemColumn.ID).text(),
                row.at(ItemColumn.PASSED).flag(),
                row.at(ItemColumn.COMMENT).text(),
                date == null ? null : OffsetDateTime.parse(date));
    }

    private static Lifecycle readLifecycle(ResultRow row) throws SQLException {
        return new Lifecycle(
                row.at(ItemColumn.STATE).constant(STATES),
                row.at(ItemColumn.REASON).text());
    }
}

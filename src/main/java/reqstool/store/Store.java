package reqstool.store;

import java.util.List;
import java.util.Set;
import reqstool.model.Annotation;
import reqstool.model.Entry;
import reqstool.model.Facts;

/** One project's database. Only the owning thread may use it. */
public final class Store implements AutoCloseable {
    private static final List<String> TABLES_BY_PART =
            List.of("item", "occurrence", "annotation", "declaration", "finding", "part");

    private static final Set<String> PART_TABLE = Set.of("part");
    private static final Set<String> FACT_TABLES = Set.of("item", "occurrence", "annotation", "declaration");

    private final Database database = new Database();
    private final FileTable files = new FileTable();
    private final HeldParts held;
    private final ItemTable items;
    private final OccurrenceTable occurrences;
    private final AnnotationTable annotations;
    private final ResultTable results = new ResultTable(database, files);
    private final FindingTable findings;
    private int lastPart;

    public Store() {
        this(new HeldParts(false));
    }

    private Store(HeldParts held) {
        this.held = held;
        items = new ItemTable(database, files, held);
        occurrences = new OccurrenceTable(database, files, held);
        annotations = new AnnotationTable(database, files, held);
        findings = new FindingTable(database, files, items);
    }

    /**
     * A store that trades memory for speed in a run that reads all files once and then asks about every item. It answers
     * the commonest lookups from objects, and writes rows only when some other query needs them.
     */
    public static Store forOneRun() {
        return new Store(new HeldParts(true));
    }

    public FileTable files() {
        return files;
    }

    public ItemTable items() {
        return items;
    }

    public OccurrenceTable occurrences() {
        return occurrences;
    }

    public AnnotationTable annotations() {
        return annotations;
    }

    public ResultTable results() {
        return results;
    }

    public FindingTable findings() {
        return findings;
    }

    /** Stores facts whose lines count from the given one, and returns the number of the new part. */
    public int addPart(StoredFile file, int firstLine, Facts facts) {
        if (!facts.entries().isEmpty()) {
            items.forgetRecent();
        }
        int part = ++lastPart;
        if (held.isComplete()) {
            held.add(part, file, firstLine, facts);
            database.defer(PART_TABLE, part, () -> insertPart(part, file, firstLine));
            database.defer(FACT_TABLES, part, () -> insertFacts(part, file, facts));
        } else {
            insertPart(part, file, firstLine);
            insertFacts(part, file, facts);
        }
        return part;
    }

    private void insertPart(int part, StoredFile file, int firstLine) {
        database.insert(
                "part", new NewRow().set("part", part).set("file", file.id()).set("first_line", firstLine));
    }

    private void insertFacts(int part, StoredFile file, Facts facts) {
        int next = occurrences.insert(part, 0, -1, facts.mentions());
        for (int seq = 0; seq < facts.entries().size(); seq++) {
            Entry entry = facts.entries().get(seq);
            items.insert(new Slot(part, seq), file.dataset(), entry);
            next = occurrences.insert(part, next, seq, List.of(entry.declaration()));
            next = occurrences.insert(part, next, seq, entry.uses());
        }
        for (int seq = 0; seq < facts.annotations().size(); seq++) {
            Annotation annotation = facts.annotations().get(seq);
            annotations.insert(new Slot(part, seq), annotation);
            next = occurrences.insert(part, next, seq, annotation.ids());
        }
    }

    public void removePart(int part) {
        items.forgetRecent(part);
        held.remove(part);
        if (database.cancel(PART_TABLE, part) && database.cancel(FACT_TABLES, part)) {
            return;
        }
        for (String table : TABLES_BY_PART) {
            database.update("DELETE FROM " + table + " WHERE part = ?", part);
        }
    }

    public void movePart(int part, int firstLine) {
        items.forgetRecent();
        held.abandon();
        database.update("UPDATE part SET first_line = ? WHERE part = ?", firstLine, part);
    }

    /** Moves all parts that start at or below a line. */
    public void moveParts(StoredFile file, int fromLine, int lines) {
        items.forgetRecent();
        held.abandon();
        database.update(
                "UPDATE part SET first_line = first_line + ? WHERE file = ? AND first_line >= ?",
                lines,
                file.id(),
                fromLine);
    }

    public List<Integer> parts(StoredFile file) {
        if (held.isComplete()) {
            return held.numbersIn(file);
        }
        return database.list("SELECT part FROM part WHERE file = ? ORDER BY first_line", ResultRow::number, file.id());
    }

    public void remove(StoredFile file) {
        items.forgetRecent();
        if (held.isComplete()) {
            held.numbersIn(file).forEach(this::removePart);
        } else {
            for (String table : TABLES_BY_PART) {
                database.update(
                        "DELETE FROM " + table + " WHERE part IN (SELECT part FROM part WHERE file = ?)", file.id());
            }
        }
        results.replace(file, List.of());
        files.remove(file);
    }

    @Override
    public void close() {
        database.close();
    }
}

package reqstool.analysis.symbols;

import java.util.HashSet;
import java.util.Set;
import reqstool.model.Language;
import reqstool.model.TestNaming;
import reqstool.model.source.ImportedName;
import reqstool.model.source.Mark;
import reqstool.model.source.ScannedFile;
import reqstool.model.source.StringExpression;
import reqstool.model.source.Symbol;
import reqstool.syntax.junit.ReportContent;
import reqstool.syntax.junit.ReportedCase;

/**
 * Which files must be scanned although they hold no test or tag: those that are named like a supertype, or like the
 * type or module of a constant that a scanned file uses. Where a file gives one of our annotations another name, any
 * file in its language may use that, so all are needed.
 */
public final class NeededNames {
    private static final String PACKAGE_FILE = "/__init__.py";

    private NeededNames() {}

    /** The name by which a file can be needed: its own without the ending, or for a Python package its folder's. */
    public static String stemOf(String path) {
        String module = path.endsWith(PACKAGE_FILE)
                ? path.substring(0, path.length() - PACKAGE_FILE.length())
                : DottedNames.qualifier(path);
        return module.substring(module.lastIndexOf('/') + 1);
    }

    /** Stands for the stems of all files in a language. */
    public static String allIn(Language language) {
        return "/" + language.name();
    }

    /** The stems of the files that a file needs. */
    public static Set<String> of(ScannedFile file, String modulePath) {
        Set<String> used = new HashSet<>();
        if (file.language().testNaming() == TestNaming.SCRIPT) {
            return used;
        }
        file.computedIds().forEach(id -> addReferences(id.value(), used));
        for (Symbol symbol : file.symbols()) {
            addReferences(symbol.value(), used);
            if (symbol.kind() == Symbol.Kind.TYPE) {
                symbol.types().forEach(supertype -> used.addAll(DottedNames.parts(supertype)));
            }
            for (Mark mark : symbol.marks()) {
                if (mark.name().endsWith("DisplayName") || mark.name().endsWith("Test")) {
                    mark.arguments().forEach(argument -> addReferences(argument.value(), used));
                }
            }
        }
        // A package passes on what it imports.
        boolean passesOn = modulePath.endsWith("__init__.py");
        Set<String> needed = new HashSet<>(used);
        for (ImportedName imported : file.imports()) {
            if (passesOn || imported.name().equals(ImportedName.ALL) || used.contains(imported.alias())) {
                needed.addAll(DottedNames.parts(imported.module()));
                needed.add(imported.name());
            }
        }
        if (IndirectTags.startIn(file)) {
            needed.add(allIn(file.language()));
        }
        // A file that is scanned only because it is needed must not keep itself so.
        needed.remove(stemOf(modulePath));
        return needed;
    }

    /** The stems of the files whose classes or modules a report may speak of. */
    public static Set<String> of(ReportContent report) {
        Set<String> needed = new HashSet<>();
        String last = "";
        for (ReportedCase found : report.cases()) {
            if (!found.className().equals(last) && found.className().indexOf(' ') < 0) {
                last = found.className();
                needed.addAll(DottedNames.parts(last.replace('$', '.').replace('[', '.')));
            }
        }
        return needed;
    }

    private static void addReferences(StringExpression expression, Set<String> used) {
        for (StringExpression.Term term : expression.terms()) {
            if (term instanceof StringExpression.Reference reference) {
                used.addAll(DottedNames.parts(reference.name()));
            }
        }
    }
}

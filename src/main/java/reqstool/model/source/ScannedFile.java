package reqstool.model.source;

import java.util.List;
import reqstool.model.Annotation;
import reqstool.model.Language;

/**
 * All that a scanner found in one source file.
 *
 * @param module the package in Java and Kotlin, the dotted path from the dataset's home in Python, and the stem in
 *     JavaScript
 * @param annotations each target has the same span as its symbol, if it has one
 * @param symbols in the order of the text, so each comes after its parent
 * @param usedNames only in Python
 */
public record ScannedFile(
        Language language,
        String module,
        List<Annotation> annotations,
        List<ComputedId> computedIds,
        List<ImportedName> imports,
        List<Symbol> symbols,
        List<UsedNames> usedNames) {}

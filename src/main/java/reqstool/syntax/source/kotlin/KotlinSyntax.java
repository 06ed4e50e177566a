package reqstool.syntax.source.kotlin;

import reqstool.syntax.source.common.AnnotationCollector;
import reqstool.syntax.source.common.Damage;
import reqstool.syntax.source.common.LanguageSyntax;
import reqstool.syntax.source.common.Lexer;
import reqstool.syntax.source.common.SourceCharacters;
import reqstool.syntax.source.common.SymbolCollector;
import reqstool.syntax.source.common.WordSearch;

/** How Kotlin is read. */
public final class KotlinSyntax implements LanguageSyntax {
    private final WordSearch words = new WordSearch("Test", "const val", "typealias");

    @Override
    public WordSearch words() {
        return words;
    }

    /** Maven's Failsafe runs these. */
    @Override
    public boolean isTestByConvention(String modulePath) {
        return modulePath.endsWith("IT.kt") || modulePath.endsWith("ITCase.kt");
    }

    @Override
    public Lexer lexer(String modulePath, SourceCharacters source) {
        return new KotlinLexer(source.characters(), false);
    }

    @Override
    public Damage scan(String modulePath, AnnotationCollector collector, SymbolCollector symbols, Damage known) {
        return new KotlinScanner(modulePath, collector, symbols, known).scan();
    }
}

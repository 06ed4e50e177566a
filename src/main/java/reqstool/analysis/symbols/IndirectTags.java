package reqstool.analysis.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import reqstool.model.ItemKind;
import reqstool.model.Language;
import reqstool.model.source.Mark;
import reqstool.model.source.StringExpression;
import reqstool.model.source.Symbol;
import reqstool.syntax.source.common.AnnotationCollector;

/**
 * Finds the annotations and decorators of a file that are ours by a way that its scanner cannot see: a Kotlin
 * {@code typealias}, a name that another Python module gives, or Python code that applies the decorator. It is valid only
 * until the index changes.
 */
public final class IndirectTags {
    private final SourceFile file;
    private final JvmNames jvm;
    private final PythonNames python;
    private final Map<String, Optional<Meaning>> meanings = new HashMap<>();

    /** One such use, with an expression for each of its IDs. Where code applies the tag, that is one unknown expression. */
    public record Tag(ItemKind kind, CodeElement target, List<StringExpression> ids) {}

    /** An alias takes the same arguments as the tag itself. */
    private record Meaning(ItemKind kind, boolean alias) {}

    public IndirectTags(SourceFile file, Function<CodeIndex.Key, List<SourceFile>> index) {
        this.file = file;
        jvm = new JvmNames(index);
        python = new PythonNames(index);
    }

    public static boolean arePossibleIn(SourceFile file) {
        Language language = file.scanned().language();
        return language == Language.KOTLIN || language == Language.PYTHON;
    }

    /** In the order of their targets. */
    public List<Tag> find() {
        List<Tag> tags = new ArrayList<>(0);
        for (CodeElement element : file.elements()) {
            for (Mark mark : element.symbol().marks()) {
                meanings.computeIfAbsent(mark.name(), name -> meaningOf(name, file, new HashSet<>()))
                        .ifPresent(meaning -> tags.add(new Tag(meaning.kind(), element, idsOf(mark, meaning))));
            }
            if (element.is(Symbol.Kind.CONSTANT)) {
                // As in "test_a = SVCs(...)(test_a)".
                applied(element)
                        .ifPresent(meaning -> file.named(element.name(), element.parent()).stream()
                                .filter(namesake -> !namesake.is(Symbol.Kind.CONSTANT))
                                .forEach(namesake -> tags.add(
                                        new Tag(meaning.kind(), namesake, List.of(StringExpression.UNKNOWN)))));
            }
        }
        return tags;
    }

    private static List<StringExpression> idsOf(Mark mark, Meaning meaning) {
        return meaning.alias()
                ? mark.arguments().stream().map(Mark.Argument::value).toList()
                : List.of(StringExpression.UNKNOWN);
    }

    private Optional<Meaning> meaningOf(String name, SourceFile from, Set<CodeElement> seen) {
        return named(name, from)
                .or(() -> from.scanned().language() == Language.PYTHON
                        ? python.lookupsOf(name, from).stream()
                                .flatMap(lookup -> meaningAt(lookup, DottedNames.last(name), seen).stream())
                                .findFirst()
                        : jvm.resolve(name, Symbol.Kind.TYPE, from, null)
                                .filter(type -> type.has(Symbol.Trait.ALIAS) && seen.add(type))
                                .flatMap(alias -> alias.symbol().types().stream()
                                        .findFirst()
                                        .flatMap(aliased -> meaningOf(aliased, alias.file(), seen))));
    }

    /** The member counts if the name is that of a class. */
    private Optional<Meaning> meaningAt(PythonNames.Lookup lookup, String member, Set<CodeElement> seen) {
        return named(lookup.name(), lookup.module())
                .or(() -> lookup.module().named(lookup.name(), null).stream()
                        .flatMap(found -> found.is(Symbol.Kind.TYPE)
                                ? found.children().stream()
                                        .filter(child -> member.equals(lookup.name())
                                                || child.name().equals(member))
                                : Stream.of(found))
                        .filter(seen::add)
                        .flatMap(found -> applied(found).or(() -> assigned(found, seen)).stream())
                        .findFirst());
    }

    private Optional<Meaning> assigned(CodeElement constant, Set<CodeElement> seen) {
        List<StringExpression.Term> terms = constant.symbol().value().terms();
        return terms.size() == 1 && terms.get(0) instanceof StringExpression.Reference reference
                ? meaningOf(reference.name(), constant.file(), seen)
                : Optional.empty();
    }

    private static Optional<Meaning> named(String name, SourceFile from) {
        String declared = from.declaredName(name);
        return Optional.ofNullable(AnnotationCollector.kindNamed(declared, 0, declared.length()))
                .map(kind -> new Meaning(kind, true));
    }

    private static Optional<Meaning> applied(CodeElement element) {
        if (element.has(Symbol.Trait.APPLIES_SVCS)) {
            return Optional.of(new Meaning(ItemKind.SVC, false));
        }
        return element.has(Symbol.Trait.APPLIES_REQUIREMENTS)
                ? Optional.of(new Meaning(ItemKind.REQUIREMENT, false))
                : Optional.empty();
    }
}

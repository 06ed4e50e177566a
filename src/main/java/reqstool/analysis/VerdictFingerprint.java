package reqstool.analysis;

import java.util.List;
import java.util.StringJoiner;
import reqstool.analysis.symbols.SourceFile;
import reqstool.model.Annotation;
import reqstool.model.Entry;
import reqstool.model.Facts;
import reqstool.model.Item;
import reqstool.model.Mvr;
import reqstool.model.Requirement;
import reqstool.model.Svc;
import reqstool.model.source.Mark;
import reqstool.model.source.StringExpression;
import reqstool.model.source.Symbol;

/** The part of some facts that verdicts depend on. While it stays the same, as when prose is typed, they stay valid. */
final class VerdictFingerprint {
    private VerdictFingerprint() {}

    static String of(List<Facts> all) {
        StringJoiner fingerprint = new StringJoiner("\0");
        for (Facts facts : all) {
            for (Entry entry : facts.entries()) {
                fingerprint.add("item").add(entry.item().id()).add(entry.sound() + " " + settings(entry.item()));
                entry.uses().forEach(use -> fingerprint.add(use.written()));
            }
            for (Annotation annotation : facts.annotations()) {
                fingerprint.add(annotation.kind() + " " + annotation.computed());
                annotation.ids().forEach(id -> fingerprint.add(id.written()));
                annotation
                        .targets()
                        .forEach(target ->
                                fingerprint.add(target.kind() + " " + target.name() + " " + target.titlePattern()));
            }
        }
        return fingerprint.toString();
    }

    static String ofAnnotations(List<Annotation> annotations) {
        return of(List.of(Facts.ofAnnotations(annotations)));
    }

    /** All of a source file but its annotations and positions. */
    static String of(SourceFile file) {
        StringJoiner fingerprint = new StringJoiner("\0");
        SourceFile.Version version = file.version();
        fingerprint.add(version.dataset() + " " + version.modified() + " " + version.unsaved() + " "
                + file.scanned().module());
        file.scanned()
                .imports()
                .forEach(name -> fingerprint.add(name.module()).add(name.name()).add(name.alias()));
        for (Symbol symbol : file.scanned().symbols()) {
            fingerprint
                    .add(symbol.kind() + " " + symbol.parent() + symbol.traits() + symbol.types())
                    .add(symbol.name());
            add(symbol.value(), fingerprint);
            for (Mark mark : symbol.marks()) {
                fingerprint.add("@" + mark.name());
                mark.arguments().forEach(argument -> add(argument.value(), fingerprint.add(argument.name())));
            }
        }
        return fingerprint.toString();
    }

    private static void add(StringExpression value, StringJoiner fingerprint) {
        for (StringExpression.Term term : value.terms()) {
            fingerprint.add(
                    term instanceof StringExpression.Literal literal
                            ? "'" + literal.text()
                            : ((StringExpression.Reference) term).name());
        }
    }

    private static String settings(Item item) {
        if (item instanceof Requirement requirement) {
            return requirement.implementation().name();
        }
        if (item instanceof Svc svc) {
            return svc.verification() + " " + svc.postBuild();
        }
        return item.title() + " " + ((Mvr) item).date();
    }
}

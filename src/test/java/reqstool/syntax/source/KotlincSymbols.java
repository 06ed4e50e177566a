package reqstool.syntax.source;

import static reqstool.syntax.source.JavacSymbols.addIf;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jetbrains.kotlin.com.intellij.psi.PsiElement;
import org.jetbrains.kotlin.com.intellij.psi.util.PsiTreeUtil;
import org.jetbrains.kotlin.lexer.KtTokens;
import org.jetbrains.kotlin.name.FqName;
import org.jetbrains.kotlin.psi.KtAnnotationEntry;
import org.jetbrains.kotlin.psi.KtClass;
import org.jetbrains.kotlin.psi.KtClassBody;
import org.jetbrains.kotlin.psi.KtClassOrObject;
import org.jetbrains.kotlin.psi.KtConstructor;
import org.jetbrains.kotlin.psi.KtDeclaration;
import org.jetbrains.kotlin.psi.KtEnumEntry;
import org.jetbrains.kotlin.psi.KtExpression;
import org.jetbrains.kotlin.psi.KtFile;
import org.jetbrains.kotlin.psi.KtFunction;
import org.jetbrains.kotlin.psi.KtImportDirective;
import org.jetbrains.kotlin.psi.KtIntersectionType;
import org.jetbrains.kotlin.psi.KtNullableType;
import org.jetbrains.kotlin.psi.KtParameterList;
import org.jetbrains.kotlin.psi.KtPrimaryConstructor;
import org.jetbrains.kotlin.psi.KtProperty;
import org.jetbrains.kotlin.psi.KtSuperTypeListEntry;
import org.jetbrains.kotlin.psi.KtTypeAlias;
import org.jetbrains.kotlin.psi.KtTypeElement;
import org.jetbrains.kotlin.psi.KtTypeReference;
import org.jetbrains.kotlin.psi.KtUserType;
import reqstool.model.source.Symbol;
import reqstool.model.source.Symbol.Trait;

/** The {@link SymbolListing} of a file as the Kotlin compiler's parser reads it. */
final class KotlincSymbols {
    private final SymbolListing listing = new SymbolListing();

    static List<String> of(KtFile file) {
        return new KotlincSymbols().lines(file);
    }

    private List<String> lines(KtFile file) {
        listing.module(file.getPackageFqName().asString());
        for (KtImportDirective statement : file.getImportDirectives()) {
            FqName name = statement.getImportedFqName();
            if (statement.isAllUnder()) {
                listing.imported(name.asString(), "*", "*");
            } else {
                listing.imported(
                        name.parent().asString(),
                        name.shortName().asString(),
                        statement.getImportedName().asString());
            }
        }
        file.getDeclarations().forEach(declared -> declaration(declared, false));
        for (KtAnnotationEntry annotation : KotlinTrees.ours(file)) {
            KotlinTrees.values(annotation).stream()
                    .filter(value -> !KotlinTrees.isLiteral(value))
                    .forEach(value -> listing.computedId(
                            KotlinTrees.line(annotation), scope(annotation), KotlinTrees.sum(value)));
        }
        return listing.lines();
    }

    /** The path of the innermost type with a symbol whose body or constructor's parameters hold the element. */
    private static String scope(PsiElement element) {
        PsiElement part = PsiTreeUtil.getParentOfType(element, KtClassBody.class, KtParameterList.class);
        if (part == null) {
            return "";
        }
        PsiElement holder = part.getParent() instanceof KtPrimaryConstructor constructor
                ? constructor.getParent()
                : part.getParent();
        return holder instanceof KtClassOrObject type && hasSymbol(type)
                ? scope(type) + "/" + type.getName()
                : scope(part);
    }

    private static boolean hasSymbol(KtClassOrObject type) {
        return type.isTopLevel()
                || (!(type instanceof KtEnumEntry)
                        && type.getParent() instanceof KtClassBody body
                        && hasSymbol((KtClassOrObject) body.getParent()));
    }

    private void declaration(KtDeclaration declared, boolean inInterface) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        addIf(traits, declared.hasModifier(KtTokens.PRIVATE_KEYWORD), Trait.PRIVATE);
        addIf(
                traits,
                traits.isEmpty()
                        && !declared.hasModifier(KtTokens.PROTECTED_KEYWORD)
                        && !declared.hasModifier(KtTokens.INTERNAL_KEYWORD),
                Trait.PUBLIC);
        addIf(
                traits,
                declared.hasModifier(KtTokens.ABSTRACT_KEYWORD) || declared.hasModifier(KtTokens.SEALED_KEYWORD),
                Trait.ABSTRACT);
        if (declared instanceof KtClassOrObject type && hasSymbol(type)) {
            type(type, traits);
        } else if (declared instanceof KtTypeAlias alias) {
            traits.addAll(Set.of(Trait.ALIAS, Trait.ABSTRACT));
            List<String> aliased = alias.getTypeReference().getTypeElement() instanceof KtUserType type
                    ? List.of(dotted(type))
                    : List.of();
            add(Symbol.Kind.TYPE, declared, traits, aliased, SymbolListing.UNKNOWN);
        } else if (declared instanceof KtFunction function) {
            addIf(traits, function instanceof KtConstructor<?>, Trait.CONSTRUCTOR);
            addIf(traits, inInterface && !function.hasBody(), Trait.ABSTRACT);
            List<String> parameters = function.getValueParameters().stream()
                    .map(parameter -> simpleName(parameter.getTypeReference()) + (parameter.isVarArg() ? "[]" : ""))
                    .toList();
            add(Symbol.Kind.FUNCTION, declared, traits, parameters, SymbolListing.UNKNOWN);
        } else if (declared instanceof KtProperty property && property.hasModifier(KtTokens.CONST_KEYWORD)) {
            traits.add(Trait.STATIC);
            KtExpression value = property.getInitializer();
            boolean known = value != null && !value.getText().matches("(?s)\\(*(\\d|true|false).*");
            add(
                    Symbol.Kind.CONSTANT,
                    declared,
                    traits,
                    List.of(),
                    known ? KotlinTrees.sum(value) : SymbolListing.UNKNOWN);
        }
    }

    private void type(KtClassOrObject type, Set<Trait> traits) {
        boolean isInterface = type instanceof KtClass declared && declared.isInterface();
        traits.addAll(isInterface || type.isAnnotation() ? Set.of(Trait.INTERFACE, Trait.ABSTRACT) : Set.of());
        addIf(traits, type.isAnnotation(), Trait.ANNOTATION_TYPE);
        addIf(traits, type.hasModifier(KtTokens.COMPANION_KEYWORD), Trait.COMPANION);
        addIf(traits, !type.isTopLevel() && !type.hasModifier(KtTokens.INNER_KEYWORD), Trait.STATIC);
        List<String> supertypes = type.getSuperTypeListEntries().stream()
                .map(KtSuperTypeListEntry::getTypeAsUserType)
                .filter(Objects::nonNull)
                .map(KotlincSymbols::dotted)
                .toList();
        add(Symbol.Kind.TYPE, type, traits, supertypes, SymbolListing.UNKNOWN);
        if (type.getPrimaryConstructor() != null) {
            declaration(type.getPrimaryConstructor(), false);
        }
        type.getDeclarations().forEach(member -> declaration(member, isInterface));
    }

    private void add(Symbol.Kind kind, KtDeclaration declared, Set<Trait> traits, List<String> types, String value) {
        String path = scope(declared) + (declared instanceof KtPrimaryConstructor ? "/" + declared.getName() : "") + "/"
                + declared.getName();
        List<String> marks = declared.getAnnotationEntries().stream()
                .filter(annotation -> !KotlinTrees.isOurs(annotation))
                .map(KotlincSymbols::mark)
                .toList();
        listing.symbol(kind, path, traits, marks, types, value);
    }

    private static String mark(KtAnnotationEntry annotation) {
        return annotation.getValueArguments().stream()
                .map(argument -> (argument.isNamed()
                                ? argument.getArgumentName().getAsName().asString()
                                : "value") + "="
                        + (argument.getSpreadElement() == null
                                ? KotlinTrees.sum(argument.getArgumentExpression())
                                : SymbolListing.UNKNOWN))
                .collect(Collectors.joining(
                        ", ", dotted((KtUserType) annotation.getTypeReference().getTypeElement()) + "(", ")"));
    }

    private static String dotted(KtUserType type) {
        return (type.getQualifier() == null ? "" : dotted(type.getQualifier()) + ".") + type.getReferencedName();
    }

    private static String simpleName(KtTypeReference reference) {
        KtTypeElement type = reference.getTypeElement();
        if (type instanceof KtIntersectionType both) {
            return simpleName(both.getLeftTypeRef());
        }
        if (!((type instanceof KtNullableType nullable ? nullable.getInnerType() : type) instanceof KtUserType named)) {
            return "Function";
        }
        if (named.getReferencedName().equals("Array")) {
            KtTypeReference element = named.getTypeArguments().get(0).getTypeReference();
            return (element == null ? "Any" : simpleName(element)) + "[]";
        }
        return named.getReferencedName().replaceFirst("^(Boolean|Byte|Char|Double|Float|Int|Long|Short)Array$", "$1[]");
    }
}

package reqstool.lsp.protocol;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import reqstool.history.WordDiff;
import reqstool.text.Printable;

/** Builds Markdown or plain text. All that is passed in stays text: it never becomes a link, an image or HTML. */
public final class Markup {
    private static final String ALWAYS_ESCAPED = "\\`*[]<>&~|@$";

    private final boolean markdown;
    private final StringJoiner blocks = new StringJoiner("\n\n");

    public Markup(boolean markdown) {
        this.markdown = markdown;
    }

    /** Some editors turn a link in a pop-up into one that runs commands, so brackets are set apart from their target. */
    public static String forPopUp(String message) {
        return message.replace("](", "] (");
    }

    /** Left out of plain text, where it could not be followed. */
    public Markup commandLink(String label, String command, JsonElement arguments) {
        if (markdown) {
            blocks.add("[" + label + "](command:" + command + "?"
                    + FileUri.escape(arguments.toString()).replace("/", "%2F") + ")");
        }
        return this;
    }

    public Markup heading(String text) {
        return text.isBlank() ? this : add(markdown ? "### " + inline(text).replace("#", "\\#") : inline(text));
    }

    /** Keeps the text's line breaks. Nothing is added for an empty text. */
    public Markup paragraph(String text) {
        return text.isBlank() ? this : add(lines(text));
    }

    /** Nothing is added for an empty text. */
    public Markup field(String label, String text) {
        return text.isBlank() ? this : add(strong(label + ":") + " " + lines(text));
    }

    /** A text with the words that went struck through, and those that came in bold. Plain text has git's marks. */
    public Markup changedWords(String label, List<WordDiff.Words> runs) {
        StringJoiner text = new StringJoiner(" ", line(inline(label)) + ": ", "");
        for (WordDiff.Words run : runs) {
            String words = inline(run.text());
            text.add(
                    switch (run.presence()) {
                        case BOTH -> words;
                        case BEFORE -> markdown ? "~~" + words + "~~" : "[-" + words + "-]";
                        case AFTER -> markdown ? strong(words) : "{+" + words + "+}";
                    });
        }
        return add(text.toString());
    }

    /** Nothing is added for an empty list. */
    public Markup list(String label, List<String> entries, int total) {
        if (entries.isEmpty()) {
            return this;
        }
        StringBuilder list = new StringBuilder(strong(label + ":"));
        entries.forEach(entry -> list.append("\n- ").append(line(inline(entry))));
        return add(total > entries.size() ? list + "\n- and " + (total - entries.size()) + " more" : list.toString());
    }

    public MarkupContent content() {
        return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, blocks.toString());
    }

    private Markup add(String block) {
        blocks.add(block);
        return this;
    }

    private String strong(String label) {
        return markdown ? "**" + label + "**" : label;
    }

    private String lines(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return line(inline(text));
        }
        return text.strip()
                .lines()
                .map(line -> line(inline(line)))
                .collect(Collectors.joining(markdown ? "  \n" : "\n"));
    }

    /** Escapes a character that would start a heading, list or rule. */
    private String line(String text) {
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        boolean marker = digits < text.length()
                && (digits == 0
                        ? "#+-=:".indexOf(text.charAt(0)) >= 0
                        : ".)".indexOf(text.charAt(digits)) >= 0
                                && (digits + 1 == text.length() || text.charAt(digits + 1) == ' '));
        return markdown && marker ? text.substring(0, digits) + "\\" + text.substring(digits) : text;
    }

    private String inline(String raw) {
        String text = Printable.line(raw);
        if (!markdown) {
            return text;
        }
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            if (isActive(text, index)) {
                escaped.append('\\');
            }
            escaped.append(text.charAt(index));
        }
        return escaped.toString();
    }

    /** Some editors show the backslashes, so a character is escaped only where Markdown would act on it. */
    private static boolean isActive(String text, int index) {
        return switch (text.charAt(index)) {
            case '_' ->
                index == 0
                        || index + 1 == text.length()
                        || !Character.isLetterOrDigit(text.charAt(index - 1))
                        || !Character.isLetterOrDigit(text.charAt(index + 1));
            case ':' -> text.startsWith("//", index + 1);
            case '.' -> text.regionMatches(true, index - 3, "www", 0, 3);
            case '(' -> index > 0 && text.charAt(index - 1) == ']';
            default -> ALWAYS_ESCAPED.indexOf(text.charAt(index)) >= 0;
        };
    }
}

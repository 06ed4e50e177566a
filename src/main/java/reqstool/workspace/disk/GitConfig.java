package reqstool.workspace.disk;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;
import reqstool.model.Environment;
import reqstool.text.FileNames;
import reqstool.text.Log;

/** The settings that decide what git ignores and tracks, from the machine's, the user's and a repository's files. */
final class GitConfig {
    private static final Log LOG = new Log(GitConfig.class);
    private static final List<String> KEYWORDS = List.of("excludesfile", "ignorecase", "objectformat", "[include");
    private static final int INCLUDE_DEPTH = 10;

    private final FileAccess access;
    private final Environment env;
    private final Path workTree;
    private final Path gitFolder;
    private final Path home;
    private final Set<Path> files = new HashSet<>();
    private Optional<Path> excludesFile;
    private boolean ignoresCase;
    private boolean sha256;

    /** The common folder is the git folder, or for a linked worktree that of the main one. */
    GitConfig(FileAccess access, Environment env, Path workTree, Path gitFolder, Path commonFolder) {
        this.access = access;
        this.env = env;
        this.workTree = workTree;
        this.gitFolder = gitFolder;
        home = named("HOME").or(() -> named("USERPROFILE")).orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path userFolder =
                named("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("git");
        excludesFile = Optional.of(userFolder.resolve("ignore"));

        List<Path> order = new ArrayList<>();
        if (!env.get("GIT_CONFIG_NOSYSTEM").orElse("").matches("(?i)1|true|yes|on")) {
            order.add(named("GIT_CONFIG_SYSTEM").orElse(Path.of("/etc/gitconfig")));
        }
        order.addAll(named("GIT_CONFIG_GLOBAL")
                .map(List::of)
                .orElse(List.of(userFolder.resolve("config"), home.resolve(".gitconfig"))));
        order.addAll(List.of(commonFolder.resolve("config"), gitFolder.resolve("config.worktree")));
        order.forEach(file -> read(file, 0));
    }

    /** The user's ignore file for all repositories. It need not exist. */
    Optional<Path> excludesFile() {
        return excludesFile;
    }

    boolean ignoresCase() {
        return ignoresCase;
    }

    int hashBytes() {
        return sha256 ? 32 : 20;
    }

    /** The files that were read, or would have been. */
    Set<Path> files() {
        return files;
    }

    /** Takes one section at a time, because an include counts at the place where it stands. */
    private void read(Path file, int depth) {
        if (depth > INCLUDE_DEPTH || (!files.add(file) && depth > 1)) {
            return;
        }
        String text = Disk.text(access, file);
        if (!hasKeyword(text)) {
            return;
        }
        for (String section : text.split("(?m)^(?=[ \\t]*\\[)", -1)) {
            try {
                if (hasKeyword(section)) {
                    Config config = new Config();
                    config.fromText(section.replace("\r\n", "\n"));
                    take(config);
                    includes(config, requireNonNull(file.getParent())).forEach(included -> read(included, depth + 1));
                }
            } catch (ConfigInvalidException | IllegalArgumentException invalid) {
                LOG.warning("Passing over a malformed section of " + FileNames.show(file));
            }
        }
    }

    private static boolean hasKeyword(String text) {
        return KEYWORDS.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    private void take(Config config) {
        if (config.getNames("core").contains("excludesfile")) {
            String written = Objects.requireNonNullElse(config.getString("core", null, "excludesfile"), "");
            excludesFile = written.isEmpty() ? Optional.empty() : resolve(workTree, written);
        }
        ignoresCase = config.getBoolean("core", "ignorecase", ignoresCase);
        sha256 |= "sha256".equals(config.getString("extensions", null, "objectformat"));
    }

    private List<Path> includes(Config config, Path folder) {
        List<String> written = new ArrayList<>(paths(config, "include", null));
        for (String condition : config.getSubsections("includeIf")) {
            if (holds(condition, folder)) {
                written.addAll(paths(config, "includeIf", condition));
            }
        }
        return written.stream().flatMap(path -> resolve(folder, path).stream()).toList();
    }

    private static List<String> paths(Config config, String section, @Nullable String condition) {
        return Arrays.stream(config.getStringList(section, condition, "path"))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Of git's conditions, only those on the place of the git folder are known here. */
    private boolean holds(String condition, Path folder) {
        boolean anyCase = condition.startsWith("gitdir/i:");
        if (!anyCase && !condition.startsWith("gitdir:")) {
            return false;
        }
        String pattern = condition.substring(condition.indexOf(':') + 1);
        if (pattern.startsWith("~/") || pattern.startsWith("./")) {
            pattern = slashed(access.real(pattern.startsWith("~") ? home : folder)) + pattern.substring(1);
        } else if (!pattern.startsWith("/")) {
            pattern = "**/" + pattern;
        }
        pattern += pattern.endsWith("/") ? "**" : "";
        String place = slashed(gitFolder).substring(1);
        return anyCase
                ? new FastIgnoreRule(pattern.toLowerCase(Locale.ROOT))
                        .isMatch(place.toLowerCase(Locale.ROOT), true, true)
                : new FastIgnoreRule(pattern).isMatch(place, true, true);
    }

    /** With forward slashes, and one in front also of a drive letter. */
    private static String slashed(Path path) {
        return FileNames.show(path).replace(File.separatorChar, '/').replaceFirst("^/?", "/");
    }

    private Optional<Path> resolve(Path base, String written) {
        return written.startsWith("~/")
                ? FileNames.resolve(home, written.substring(2))
                : FileNames.resolve(base, written);
    }

    /** A relative path in a variable would lead into the workspace, so it counts as unset. */
    private Optional<Path> named(String variable) {
        return env.get(variable)
                .filter(value -> new File(value).isAbsolute())
                .flatMap(value -> FileNames.resolve(workTree, value));
    }
}

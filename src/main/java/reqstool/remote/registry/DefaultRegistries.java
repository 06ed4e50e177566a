package reqstool.remote.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import reqstool.model.Environment;
import reqstool.model.Limits;
import reqstool.model.Origin;
import reqstool.model.Value;
import reqstool.remote.common.Address;
import reqstool.remote.common.DownloadFailure;
import reqstool.remote.common.GitUrl;
import reqstool.remote.common.UserPaths;
import reqstool.text.Decoded;
import reqstool.text.FileNames;
import reqstool.text.Log;

/** The repository of a location that names none: the one that the user's own tooling would use. */
public final class DefaultRegistries {
    private static final Log LOG = new Log(DefaultRegistries.class);
    private static final int TOOL_SECONDS = 20;

    private DefaultRegistries() {}

    /** What the location, the environment or a settings file says; empty if none does. Reads only small files. */
    public static Value configured(Origin.Remote origin, Path projectFolder, Environment env) throws DownloadFailure {
        if (origin instanceof Origin.Git) {
            return GitUrl.resolve(origin.url(), projectFolder);
        }
        if (!origin.url().isEmpty()) {
            return origin.url();
        }
        if (origin instanceof Origin.Npm npm) {
            return new Npmrc(env)
                    .registryFor(npm.name().expanded(), projectFolder)
                    .orElse(Value.ABSENT);
        }
        Optional<String> url = origin instanceof Origin.Maven ? MavenSettings.mirror(env) : PipConfig.index(env);
        return url.map(Value::literal).orElse(Value.ABSENT);
    }

    /** The tooling's built-in default. This can take seconds, but uses no network. */
    public static Value reported(Origin.Remote origin, Environment env) throws DownloadFailure {
        Optional<String> url;
        if (origin instanceof Origin.Maven) {
            url = MavenSettings.central();
        } else if (origin instanceof Origin.Npm) {
            url = ask(
                    env,
                    "(?m)^(https?://\\S+)",
                    "npm",
                    "config",
                    "get",
                    "registry",
                    "--global",
                    "--no-update-notifier",
                    "--logs-max=0");
        } else {
            String stated = "(?s)--index-url <url>.*?\\(default:?\\s+(https?://[^\\s)]+)\\)";
            url = ask(env, stated, "pip3", "download", "--help")
                    .or(() -> ask(env, stated, "pip", "download", "--help"))
                    .or(() -> ask(env, stated, "python3", "-I", "-m", "pip", "download", "--help"));
        }
        return Value.literal(url.orElseThrow(() -> new DownloadFailure(
                "no registry: none is set up and the tooling is not there to ask; add url to the location")));
    }

    /** The address with the credentials that the user's own settings hold for it, unless it has some already. */
    public static Address withCredentials(Address address, Origin.Remote origin, Environment env) {
        Optional<String> header = Optional.empty();
        if (!address.hasAuthorization() && origin instanceof Origin.Npm npm) {
            header = new Npmrc(env).authorization(address, npm.name().expanded());
        } else if (!address.hasAuthorization() && origin instanceof Origin.Maven) {
            header = MavenSettings.authorization(address, env);
        }
        return header.map(address::withAuthorization).orElse(address);
    }

    /** A settings file's text; empty if it is not there or cannot be read. */
    static String read(Path file) {
        try {
            boolean sane = Files.isRegularFile(file) && Files.size(file) <= Limits.MEBIBYTE;
            return sane ? Decoded.of(Files.readAllBytes(file)).content() : "";
        } catch (IOException unreadable) {
            LOG.info("Cannot read " + FileNames.show(file));
            return "";
        }
    }

    /** Runs a tool far from the workspace, whose files could steer it, and picks the answer from what it prints. */
    private static Optional<String> ask(Environment env, String answer, String tool, String... arguments) {
        Path program = find(tool, env).orElse(null);
        if (program == null) {
            return Optional.empty();
        }
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Stream.of(arguments))
                        .toList())
                .directory(requireNonNull(program.getRoot()).toFile())
                .redirectError(Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(env.variables());
        // Wide enough that help text does not wrap inside the URL.
        builder.environment().put("COLUMNS", "1000");
        try {
            Process process = builder.start();
            CompletableFuture.delayedExecutor(TOOL_SECONDS, TimeUnit.SECONDS).execute(() -> stop(process));
            process.getOutputStream().close();
            try (InputStream output = process.getInputStream()) {
                Matcher found = Pattern.compile(answer).matcher(new String(output.readNBytes(Limits.MEBIBYTE), UTF_8));
                return found.find() ? Optional.of(found.group(1)) : Optional.empty();
            }
        } catch (IOException broken) {
            LOG.info("Cannot run " + tool);
            return Optional.empty();
        }
    }

    private static void stop(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** A program on the search path. */
    static Optional<Path> find(String tool, Environment env) {
        List<String> endings = UserPaths.isWindows() ? List.of(".exe", ".cmd") : List.of("");
        return Stream.of(env.get("PATH").or(() -> env.get("Path")).orElse("").split(File.pathSeparator))
                .flatMap(folder -> UserPaths.absolute(folder).stream())
                .flatMap(folder -> endings.stream().map(ending -> folder.resolve(tool + ending)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}

package reqstool.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites a folder of compiled classes in place: each lambda becomes a class, and each record gets plain {@code equals}
 * and {@code hashCode}. It can be run again, also after some sources were compiled anew or deleted.
 */
public final class Desugar {
    private static final String LAMBDA = "$$Lambda";
    private static final String ENDING = ".class";

    private final Path folder;
    private final Map<String, ClassNode> classes = new TreeMap<>();

    private Desugar(Path folder) {
        this.folder = folder;
    }

    /** The one argument is the folder. */
    public static void main(String[] arguments) throws IOException {
        new Desugar(Path.of(arguments[0])).run();
    }

    private void run() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ENDING)).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, 0);
                classes.put(type.name, type);
            }
        }
        for (ClassNode type : List.copyOf(classes.values())) {
            for (MethodNode method : type.methods) {
                rewrite(type, method);
            }
        }
        for (ClassNode type : classes.values()) {
            if (isLeftOver(type)) {
                Files.delete(fileOf(type));
            } else {
                write(type);
            }
        }
    }

    private void rewrite(ClassNode type, MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (!(instruction instanceof InvokeDynamicInsnNode call)) {
                continue;
            }
            if (LambdaClass.canReplace(call)) {
                // As a member of the nest, the new class may call the private method that holds the lambda's body.
                ClassNode host = type.nestHostClass == null ? type : requireNonNull(classes.get(type.nestHostClass));
                if (host.nestMembers == null) {
                    host.nestMembers = new ArrayList<>();
                }
                LambdaClass lambda = new LambdaClass(host.name + LAMBDA + host.nestMembers.size(), call);
                ClassNode written = lambda.write(host);
                host.nestMembers.add(written.name);
                classes.put(written.name, written);
                method.instructions.set(call, lambda.creation());
            } else if (RecordMethods.canReplace(call)) {
                RecordMethods.replaceBody(type, method, call);
            }
        }
    }

    /** True for the class of a lambda that an earlier version of its source had. */
    private boolean isLeftOver(ClassNode type) {
        if (!type.name.contains(LAMBDA)) {
            return false;
        }
        ClassNode host = classes.get(type.nestHostClass);
        return host == null || host.nestMembers == null || !host.nestMembers.contains(type.name);
    }

    /** A file that is right already keeps its time, so that Maven does not compile the tests again. */
    private void write(ClassNode type) throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        byte[] bytes = writer.toByteArray();
        Path file = fileOf(type);
        if (!Files.exists(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
            Files.write(file, bytes);
        }
    }

    private Path fileOf(ClassNode type) {
        return folder.resolve(type.name + ENDING);
    }
}

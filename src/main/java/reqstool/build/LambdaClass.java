package reqstool.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory#metafactory} would make of a lambda or a method reference. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";
    private static final String INSTANCE = "INSTANCE";

    private final ClassNode node = new ClassNode();
    private final Type self;
    private final InvokeDynamicInsnNode call;
    private final Type[] captured;
    private final Method constructor;

    LambdaClass(String name, InvokeDynamicInsnNode call) {
        this.call = call;
        self = Type.getObjectType(name);
        captured = Type.getArgumentTypes(call.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    /** Lambdas that are serializable or have several interfaces use another factory, and stay as they are. */
    static boolean canReplace(InvokeDynamicInsnNode call) {
        return call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && call.bsm.getName().equals("metafactory");
    }

    /** What takes the place of the dynamic call. It does the same to the stack, so the caller's frames still hold. */
    MethodInsnNode creation() {
        return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, call.desc);
    }

    ClassNode write(ClassNode nestHost) {
        node.visit(
                nestHost.version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(call.desc).getInternalName()});
        node.visitNestHost(nestHost.name);
        writeConstructor();
        writeFactory();
        writeInterfaceMethod();
        return node;
    }

    private void writeConstructor() {
        GeneratorAdapter code = method(ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int index = 0; index < captured.length; index++) {
            node.visitField(ACC_PRIVATE | ACC_FINAL, field(index), captured[index].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(index);
            code.putField(self, field(index), captured[index]);
        }
        code.returnValue();
    }

    /** A lambda that captures nothing has one instance. */
    private void writeFactory() {
        GeneratorAdapter code = method(ACC_STATIC, new Method(FACTORY, call.desc));
        if (captured.length == 0) {
            node.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
            GeneratorAdapter initializer = method(ACC_STATIC, Method.getMethod("void <clinit>()"));
            construct(initializer);
            initializer.putStatic(self, INSTANCE, self);
            initializer.returnValue();
            code.getStatic(self, INSTANCE, self);
        } else {
            construct(code);
        }
        code.returnValue();
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    private void writeInterfaceMethod() {
        Type erased = (Type) call.bsmArgs[0];
        Handle target = (Handle) call.bsmArgs[1];
        Type[] instantiated = ((Type) call.bsmArgs[2]).getArgumentTypes();
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        Type result = Type.getReturnType(target.getDesc());

        GeneratorAdapter code = method(ACC_PUBLIC, new Method(call.name, erased.getDescriptor()));
        int opcode = target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        if (target.getTag() == H_NEWINVOKESPECIAL) {
            opcode = INVOKESPECIAL;
            result = owner;
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() == H_INVOKESTATIC) {
            opcode = INVOKESTATIC;
        } else {
            parameters.add(0, owner);
        }
        for (int index = 0; index < captured.length; index++) {
            code.loadThis();
            code.getField(self, field(index), captured[index]);
        }
        for (int index = 0; index < instantiated.length; index++) {
            code.loadArg(index);
            convert(code, erased.getArgumentTypes()[index], instantiated[index]);
            convert(code, instantiated[index], parameters.get(captured.length + index));
        }
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result, erased.getReturnType());
        }
        code.returnValue();
    }

    /** Casts, boxes, unboxes or widens the value on top of the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (Primitives.include(from) && Primitives.include(to)) {
            code.cast(from, to);
        } else if (Primitives.include(from)) {
            code.valueOf(from);
        } else if (!Primitives.include(to)) {
            code.checkCast(to);
        } else {
            Type unboxed = Primitives.wrappedBy(from).orElse(to);
            code.unbox(unboxed);
            code.cast(unboxed, to);
        }
    }

    private GeneratorAdapter method(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, node);
    }

    private static String field(int index) {
        return "captured" + index;
    }
}

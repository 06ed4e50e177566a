package reqstool.build;

import static org.objectweb.asm.Opcodes.F_SAME;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The {@code equals} and {@code hashCode} of a record, with the results that {@link java.lang.runtime.ObjectMethods} gives. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private final GeneratorAdapter code;
    private final Type self;
    private final List<Handle> components;

    private RecordMethods(ClassNode type, MethodNode method, InvokeDynamicInsnNode call) {
        code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        self = Type.getObjectType(type.name);
        components = Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
    }

    /** {@code toString} stays, since only failures call it. */
    static boolean canReplace(InvokeDynamicInsnNode call) {
        return call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !call.name.equals("toString");
    }

    /** The call is all that the method does. */
    static void replaceBody(ClassNode type, MethodNode method, InvokeDynamicInsnNode call) {
        method.instructions.clear();
        method.localVariables = null;
        RecordMethods methods = new RecordMethods(type, method, call);
        if (call.name.equals("equals")) {
            methods.writeEquals();
        } else {
            methods.writeHashCode();
        }
    }

    private void writeEquals() {
        Label different = code.newLabel();
        code.loadArg(0);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            code.loadThis();
            code.getField(self, component.getName(), type);
            code.loadArg(0);
            code.checkCast(self);
            code.getField(self, component.getName(), type);
            if (!Primitives.include(type)) {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            } else if (type.equals(Type.DOUBLE_TYPE) || type.equals(Type.FLOAT_TYPE)) {
                code.invokeStatic(
                        Primitives.wrapperOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                code.ifCmp(type, GeneratorAdapter.NE, different);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(different);
        code.getDelegate().visitFrame(F_SAME, 0, null, 0, null);
        code.push(false);
        code.returnValue();
    }

    private void writeHashCode() {
        code.push(0);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(self, component.getName(), type);
            if (!Primitives.include(type)) {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            } else {
                code.invokeStatic(Primitives.wrapperOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }
}

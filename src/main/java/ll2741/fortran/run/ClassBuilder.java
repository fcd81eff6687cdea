package ll2741.fortran.run;

import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getInternalName;
import static org.objectweb.asm.Type.getMethodDescriptor;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes one class that implements {@link Code}. The objects of the run that it uses are static
 * final fields, which the JIT compiler treats as constants.
 */
final class ClassBuilder {
  private static final String NAME = getInternalName(Code.class) + "$Generated";
  private static final String OBJECT = getInternalName(Object.class);

  /** HotSpot only interprets a method of over 8,000 bytes, and a node takes up to about 25. */
  private static final int NODES_PER_METHOD = 250;

  /** The JVM's own records of a class, and its machine code, beside the bytes of the class file. */
  private static final int MEMORY_PER_CLASS = 2048;

  private static final int MEMORY_PER_BYTE = 3;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor initializer;
  private final List<Object> objects = new ArrayList<>();
  private final Map<Object, String> fields = new IdentityHashMap<>();
  private MethodVisitor method;
  private int nodesInMethod;
  private int nodeCount;
  private int helpers;

  ClassBuilder() {
    String[] interfaces = {getInternalName(Code.class)};
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, interfaces);
    method = writer.visitMethod(0, "<init>", "()V", null, null);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);

    // The initializer starts with the array of objects on its stack.
    initializer = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    method = initializer;
    call(MethodHandles.class, "lookup");
    call(ClassBuilder.class, "objectsOf", MethodHandles.Lookup.class);
    method = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "(I)I", null, null);
  }

  /** Called by the initializer of each generated class. */
  static Object[] objectsOf(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, "_", Object[].class);
  }

  /** Returns the method that is being written. */
  MethodVisitor method() {
    return method;
  }

  /**
   * Writes one node of a statement, such as an operation or an item of a list. Once the method is
   * full, each further node goes into a helper method, so no statement is too large for the JVM.
   *
   * @param result the type of what the node leaves on the stack
   */
  void node(Class<?> result, Runnable body) {
    nodeCount++;
    if (++nodesInMethod <= NODES_PER_METHOD) {
      body.run();
      return;
    }
    MethodVisitor caller = method;
    String name = "helper" + helpers++;
    String descriptor = "()" + getDescriptor(result);
    method = writer.visitMethod(Opcodes.ACC_STATIC, name, descriptor, null, null);
    nodesInMethod = 0;
    body.run();
    method.visitInsn(Type.getType(result).getOpcode(Opcodes.IRETURN));
    method.visitMaxs(0, 0);
    method = caller;
    nodesInMethod = NODES_PER_METHOD;
    method.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, descriptor, false);
  }

  /** Returns how many nodes have been written, which is the measure of a program's work. */
  int nodeCount() {
    return nodeCount;
  }

  void push(int value) {
    if (value == (short) value) {
      method.visitIntInsn(Opcodes.SIPUSH, value);
    } else {
      method.visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    method.visitLdcInsn(value);
  }

  /** Pushes an object, which must always be pushed as the same type. */
  <T> void push(Class<T> type, T object) {
    String field = fields.get(object);
    if (field == null) {
      field = "object" + objects.size();
      fields.put(object, field);
      int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      writer.visitField(access, field, getDescriptor(type), null, null);
      initializer.visitInsn(Opcodes.DUP);
      initializer.visitIntInsn(Opcodes.SIPUSH, objects.size());
      initializer.visitInsn(Opcodes.AALOAD);
      initializer.visitTypeInsn(Opcodes.CHECKCAST, getInternalName(type));
      initializer.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field, getDescriptor(type));
      objects.add(object);
    }
    method.visitFieldInsn(Opcodes.GETSTATIC, NAME, field, getDescriptor(type));
  }

  void instructions(int... opcodes) {
    for (int opcode : opcodes) {
      method.visitInsn(opcode);
    }
  }

  void jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    method.visitLabel(label);
  }

  /** Writes GETFIELD or PUTFIELD. */
  void field(int opcode, Class<?> owner, String name, Class<?> type) {
    method.visitFieldInsn(opcode, getInternalName(owner), name, getDescriptor(type));
  }

  void call(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method callee = owner.getDeclaredMethod(name, parameters);
      int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
      int opcode = Modifier.isStatic(callee.getModifiers()) ? Opcodes.INVOKESTATIC : virtual;
      method.visitMethodInsn(
          opcode, getInternalName(owner), name, getMethodDescriptor(callee), owner.isInterface());
    } catch (NoSuchMethodException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Charges the class to the run, and loads it. It is hidden, so it is unloaded after the run. */
  Code load(Machine machine) {
    method.visitMaxs(0, 0);
    initializer.visitInsn(Opcodes.RETURN);
    initializer.visitMaxs(0, 0);
    byte[] bytes = writer.toByteArray();
    machine.reserve(MEMORY_PER_CLASS + (long) MEMORY_PER_BYTE * bytes.length);
    machine.work(bytes.length);
    try {
      Class<?> generated =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(bytes, objects.toArray(), true)
              .lookupClass();
      return (Code) generated.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load generated code", e);
    }
  }
}

package ll2741.fortran.run;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getInternalName;
import static org.objectweb.asm.Type.getMethodDescriptor;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes one class that implements an interface of one method. The objects of the run that it uses
 * are static final fields, which the JIT compiler treats as constants. It calls methods by name, so
 * a search for a name in quotes finds where generated code uses it.
 */
final class ClassBuilder<T> {
  /** A value that is computed at run time: its Java type, and what writes the code for it. */
  record Operand(Class<?> type, Runnable writer) {}

  private static final String NAME = getInternalName(ClassBuilder.class) + "$Generated";
  private static final String OBJECT = getInternalName(Object.class);

  /** A cache of each class's methods, since reflection copies them each time it is asked. */
  private static final Map<Class<?>, Method[]> METHODS = new ConcurrentHashMap<>();

  /** HotSpot only interprets a method of over 8,000 bytes, and a node takes up to about 30. */
  private static final int NODES_PER_METHOD = 250;

  /** The JVM's own records of a class, and its machine code, beside the bytes of the class file. */
  private static final int MEMORY_PER_CLASS = 2048;

  private static final int MEMORY_PER_BYTE = 3;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Class<T> implemented;
  private final MethodVisitor initializer;
  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, String> fields = new IdentityHashMap<>();

  /** The method that is being written. */
  MethodVisitor method;

  /** How many nodes have been written, which is the measure of a program's work. */
  int nodeCount;

  private int nodesInMethod;

  ClassBuilder(Class<T> implemented) {
    this.implemented = implemented;
    String[] interfaces = {getInternalName(implemented)};
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, interfaces);
    method = writer.visitMethod(0, "<init>", "()V", null, null);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);

    // The initializer keeps the array of objects on its stack, and sets each field from it.
    initializer = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    method = initializer;
    call(MethodHandles.class, "lookup");
    call(ClassBuilder.class, "objectsOf");
    Method only = implemented.getDeclaredMethods()[0];
    method =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, only.getName(), getMethodDescriptor(only), null, null);
  }

  /** Called by the initializer of each generated class. */
  static Object[] objectsOf(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, "_", Object[].class);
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
    String name = "node" + nodeCount;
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

  /** Returns the parameter of the interface's method, which a node cannot use. */
  Operand parameter(Class<?> type) {
    return new Operand(
        type, () -> method.visitVarInsn(Type.getType(type).getOpcode(Opcodes.ILOAD), 1));
  }

  /** Pushes an {@link Operand}, or else a constant: an int, a long, a string or any object. */
  void push(Object value) {
    if (value instanceof Operand operand) {
      operand.writer().run();
    } else if (value instanceof Integer number && number == number.shortValue()) {
      method.visitIntInsn(Opcodes.SIPUSH, number);
    } else if (value instanceof Number || value instanceof String) {
      method.visitLdcInsn(value);
    } else {
      String field = fields.computeIfAbsent(value, this::addField);
      method.visitFieldInsn(Opcodes.GETSTATIC, NAME, field, getDescriptor(typeOf(value)));
    }
  }

  private String addField(Object object) {
    String field = "object" + objects.size();
    Class<?> type = typeOf(object);
    writer.visitField(
        Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, getDescriptor(type), null, null);
    initializer.visitInsn(Opcodes.DUP);
    initializer.visitIntInsn(Opcodes.SIPUSH, objects.size());
    initializer.visitInsn(Opcodes.AALOAD);
    initializer.visitTypeInsn(Opcodes.CHECKCAST, getInternalName(type));
    initializer.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field, getDescriptor(type));
    objects.add(object);
    return field;
  }

  /**
   * Returns the type to declare for a value. A lambda or a generated class is hidden, so its
   * interface is used.
   */
  private static Class<?> typeOf(Object value) {
    Class<?> type = value instanceof Operand operand ? operand.type() : value.getClass();
    if (value instanceof Number) {
      return value instanceof Long ? long.class : int.class;
    }
    return type.isHidden() ? type.getInterfaces()[0] : type;
  }

  /** Pushes some values, and then writes an instruction that takes no immediate operand. */
  void instruction(int opcode, Object... values) {
    for (Object value : values) {
      push(value);
    }
    method.visitInsn(opcode);
  }

  void jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    method.visitLabel(label);
  }

  void getField(Object owner, String name, Class<?> type) {
    push(owner);
    method.visitFieldInsn(
        Opcodes.GETFIELD, getInternalName(typeOf(owner)), name, getDescriptor(type));
  }

  void setField(Object owner, String name, Object value) {
    push(owner);
    push(value);
    method.visitFieldInsn(
        Opcodes.PUTFIELD, getInternalName(typeOf(owner)), name, getDescriptor(typeOf(value)));
  }

  /**
   * Pushes some arguments, and calls a method.
   *
   * @param target the object to call, or a class if the method is static or its object has been
   *     pushed already
   * @param arguments the method's last arguments, whose types choose between overloads. Any others
   *     must be on the stack already
   */
  void call(Object target, String name, Object... arguments) {
    Class<?> owner = target instanceof Class<?> type ? type : typeOf(target);
    if (!(target instanceof Class)) {
      push(target);
    }
    for (Object argument : arguments) {
      push(argument);
    }
    Method callee = find(owner, name, arguments);
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    int opcode = Modifier.isStatic(callee.getModifiers()) ? Opcodes.INVOKESTATIC : virtual;
    method.visitMethodInsn(
        opcode, getInternalName(owner), name, getMethodDescriptor(callee), owner.isInterface());
  }

  /** Returns the method with the fewest parameters, of those that end with these arguments. */
  private static Method find(Class<?> owner, String name, Object[] arguments) {
    Class<?>[] given = new Class<?>[arguments.length];
    Arrays.setAll(given, i -> typeOf(arguments[i]));
    Method best = null;
    for (Method each : METHODS.computeIfAbsent(owner, Class::getDeclaredMethods)) {
      int count = each.getParameterCount();
      if (each.getName().equals(name)
          && count >= given.length
          && Arrays.equals(
              given, Arrays.copyOfRange(each.getParameterTypes(), count - given.length, count))
          && (best == null || count < best.getParameterCount())) {
        best = each;
      }
    }
    return requireNonNull(best, name);
  }

  /** Charges the class to the run, and loads it. It is hidden, so it is unloaded after the run. */
  T load(Machine machine) {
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
      return implemented.cast(generated.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load generated code", e);
    }
  }
}

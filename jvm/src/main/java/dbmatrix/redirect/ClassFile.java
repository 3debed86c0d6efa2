package dbmatrix.redirect;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Puts a call to {@link Redirect#open} ahead of a class's methods that open a connection. Each such method is renamed,
 * and a new one of its name asks first, so no existing code changes.
 *
 * <p>ASM would do this too, but an agent's classes are on the tests' class path, where it would hide the project's own.
 */
final class ClassFile {
    private static final String CONNECTION = "java/sql/Connection";
    private static final String[] OPENING_METHODS = {
        "connect(Ljava/lang/String;Ljava/util/Properties;)L" + CONNECTION + ";",
        "getConnection()L" + CONNECTION + ";",
        "getConnection(Ljava/lang/String;Ljava/lang/String;)L" + CONNECTION + ";"
    };

    // From "The Java Virtual Machine Specification", chapters 4 and 6.
    private static final int UTF8 = 1, LONG = 5, DOUBLE = 6, CLASS = 7, METHOD = 10, NAME_AND_TYPE = 12;
    private static final int[] SIZE_OF_CONSTANT = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};
    private static final int PUBLIC = 0x1, PRIVATE = 0x2, STATIC = 0x8, SYNCHRONIZED = 0x20, BRIDGE = 0x40, ABSTRACT = 0x400;
    private static final int ACONST_NULL = 0x01, ALOAD_0 = 0x2a, POP = 0x57, DUP = 0x59, ARETURN = 0xb0;
    private static final int INVOKESPECIAL = 0xb7, INVOKESTATIC = 0xb8, IFNULL = 0xc6;
    private static final int ONE_STACK_ITEM_FRAME = 64, OBJECT_TYPE = 7;
    private static final int POOL_START = 10;

    private final ByteBuffer bytes;
    private final String[] texts;
    private final int poolEnd;
    private int constants;
    private final ByteArrayOutputStream newConstants = new ByteArrayOutputStream();
    private final ByteArrayOutputStream newMethods = new ByteArrayOutputStream();

    /** The changed class, or null if it has no such method. */
    static byte[] withRedirect(byte[] original) throws IOException {
        return new ClassFile(original.clone()).change();
    }

    private ClassFile(byte[] content) {
        bytes = ByteBuffer.wrap(content);
        skip(POOL_START - 2);
        constants = nextNumber();
        texts = new String[constants];
        for (int index = 1; index < constants; index++) {
            int tag = bytes.get();
            int size = tag == UTF8 ? nextNumber() : SIZE_OF_CONSTANT[tag];
            if (tag == UTF8) {
                texts[index] = new String(content, position(), size, StandardCharsets.UTF_8);
            } else if (tag == LONG || tag == DOUBLE) {
                index++;
            }
            skip(size);
        }
        poolEnd = position();
    }

    private byte[] change() throws IOException {
        skip(2);
        int thisClass = nextNumber();
        skip(2);
        skip(2 * nextNumber());
        for (int fields = nextNumber(); fields > 0; fields--) {
            skip(6);
            skipAttributes();
        }
        int countAt = position();
        int methods = nextNumber();
        int added = 0;
        for (int index = 0; index < methods; index++) {
            added += changeMethod(thisClass) ? 1 : 0;
        }
        if (added == 0) {
            return null;
        }
        bytes.putShort(POOL_START - 2, (short) constants).putShort(countAt, (short) (methods + added));
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(bytes.array(), 0, poolEnd);
        newConstants.writeTo(changed);
        changed.write(bytes.array(), poolEnd, position() - poolEnd);
        newMethods.writeTo(changed);
        changed.write(bytes.array(), position(), bytes.remaining());
        return changed.toByteArray();
    }

    private boolean changeMethod(int thisClass) throws IOException {
        int start = position();
        int access = nextNumber();
        int name = nextNumber();
        int descriptor = nextNumber();
        skipAttributes();
        boolean opens = Arrays.asList(OPENING_METHODS).contains(texts[name] + texts[descriptor]);
        if (!opens || (access & (PUBLIC | STATIC | ABSTRACT)) != PUBLIC) {
            return false;
        }
        int newName = text(texts[name] + "$dbMatrix");
        bytes.putShort(start, (short) (access & ~(PUBLIC | BRIDGE) | PRIVATE)).putShort(start + 2, (short) newName);
        int renamed = constant(METHOD, thisClass, constant(NAME_AND_TYPE, newName, descriptor));

        DataOutputStream method = new DataOutputStream(newMethods);
        writeNumbers(method, access & ~SYNCHRONIZED, name, descriptor, 1, text("Code"));
        byte[] code = code(renamed, texts[descriptor].startsWith("()") ? 0 : 2, texts[name].equals("connect"));
        method.writeInt(code.length);
        method.write(code);
        return true;
    }

    /** {@code Connection other = Redirect.open(this, url); return other != null ? other : renamed(…);} */
    private byte[] code(int renamed, int arguments, boolean takesUrl) throws IOException {
        int open = constant(METHOD, constant(CLASS, text("dbmatrix/redirect/Redirect")), constant(NAME_AND_TYPE,
                text("open"), text("(Ljava/lang/Object;Ljava/lang/String;)L" + CONNECTION + ";")));
        ByteArrayOutputStream steps = new ByteArrayOutputStream();
        writeBytes(steps, ALOAD_0, takesUrl ? ALOAD_0 + 1 : ACONST_NULL, INVOKESTATIC, open >> 8, open);
        writeBytes(steps, DUP, IFNULL, 0, 4, ARETURN);
        int whenNull = steps.size();
        steps.write(POP);
        for (int local = 0; local <= arguments; local++) {
            steps.write(ALOAD_0 + local);
        }
        writeBytes(steps, INVOKESPECIAL, renamed >> 8, renamed, ARETURN);

        ByteArrayOutputStream attribute = new ByteArrayOutputStream();
        DataOutputStream code = new DataOutputStream(attribute);
        int mostOnStack = 3;
        writeNumbers(code, mostOnStack, arguments + 1);
        code.writeInt(steps.size());
        steps.writeTo(code);
        // No exception handler, and one attribute: what is on the stack where the jump lands.
        writeNumbers(code, 0, 1, text("StackMapTable"));
        int connection = constant(CLASS, text(CONNECTION));
        code.writeInt(6);
        writeBytes(attribute, 0, 1, ONE_STACK_ITEM_FRAME + whenNull, OBJECT_TYPE, connection >> 8, connection);
        return attribute.toByteArray();
    }

    private int text(String value) throws IOException {
        newConstants.write(UTF8);
        new DataOutputStream(newConstants).writeUTF(value);
        return constants++;
    }

    private int constant(int tag, int... references) throws IOException {
        newConstants.write(tag);
        writeNumbers(new DataOutputStream(newConstants), references);
        return constants++;
    }

    private static void writeNumbers(DataOutputStream output, int... numbers) throws IOException {
        for (int number : numbers) {
            output.writeShort(number);
        }
    }

    private static void writeBytes(ByteArrayOutputStream output, int... values) {
        for (int value : values) {
            output.write(value);
        }
    }

    private void skipAttributes() {
        for (int attributes = nextNumber(); attributes > 0; attributes--) {
            skip(2);
            skip(bytes.getInt());
        }
    }

    private int nextNumber() {
        return bytes.getShort() & 0xffff;
    }

    private int position() {
        return bytes.position();
    }

    private void skip(int length) {
        bytes.position(position() + length);
    }
}

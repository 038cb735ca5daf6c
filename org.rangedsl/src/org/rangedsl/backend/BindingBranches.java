package org.rangedsl.backend;

import java.util.Optional;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Removes each call of {@code Patterns.bind}, which always holds, and the branch after it. Coverage tools would count
 * the other way as missed.
 */
final class BindingBranches extends MethodVisitor {

    /** The place just after a call of {@code Patterns.bind}, unless another path joins there. */
    private Optional<Label> afterCall = Optional.empty();

    /** Takes a method's writer, which knows the offset of each label. */
    BindingBranches(MethodVisitor writer) {
        super(Opcodes.ASM9, writer);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (owner.equals("org/rangedsl/runtime/Patterns") && name.equals("bind")) {
            super.visitInsn(descriptor.matches("\\([JD]\\)Z") ? Opcodes.POP2 : Opcodes.POP);
            super.visitInsn(Opcodes.ICONST_1);
            afterCall = Optional.of(here());
        } else {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }
    }

    @Override
    public void visitFrame(int type, int localCount, Object[] locals, int stackSize, Object[] stack) {
        afterCall = Optional.empty();
        super.visitFrame(type, localCount, locals, stackSize, stack);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (opcode == Opcodes.IFEQ && afterCall.filter(call -> call.getOffset() == here().getOffset()).isPresent()) {
            super.visitInsn(Opcodes.POP);
        } else {
            super.visitJumpInsn(opcode, target);
        }
    }

    private Label here() {
        Label label = new Label();
        super.visitLabel(label);
        return label;
    }
}

package org.rangedsl.ui.editor;

import java.util.List;
import org.eclipse.jdt.ui.ISharedImages;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.swt.graphics.Image;
import org.rangedsl.ide.syntax.Symbol;

/** The Java tools' icons for declarations. */
public final class Icons {
    private Icons() {
    }

    public static Image of(Symbol symbol) {
        List<String> modifiers = symbol.modifiers();
        return shared(switch (symbol.kind()) {
            case CLASS, RECORD -> ISharedImages.IMG_OBJS_CLASS;
            case INTERFACE -> ISharedImages.IMG_OBJS_INTERFACE;
            case ENUM -> ISharedImages.IMG_OBJS_ENUM;
            case ANNOTATION -> ISharedImages.IMG_OBJS_ANNOTATION;
            case ENUM_CONSTANT -> ISharedImages.IMG_FIELD_PUBLIC;
            case FIELD -> modifiers.contains("public") ? ISharedImages.IMG_FIELD_PUBLIC
                    : modifiers.contains("protected") ? ISharedImages.IMG_FIELD_PROTECTED
                    : modifiers.contains("private") ? ISharedImages.IMG_FIELD_PRIVATE : ISharedImages.IMG_FIELD_DEFAULT;
            case CONSTRUCTOR, METHOD -> modifiers.contains("public") ? ISharedImages.IMG_OBJS_PUBLIC
                    : modifiers.contains("protected") ? ISharedImages.IMG_OBJS_PROTECTED
                    : modifiers.contains("private") ? ISharedImages.IMG_OBJS_PRIVATE : ISharedImages.IMG_OBJS_DEFAULT;
        });
    }

    static Image shared(String name) {
        return JavaUI.getSharedImages().getImage(name);
    }
}

package org.rangedsl.ui.debug;

import com.google.common.collect.MapMaker;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.IDebugEventFilter;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.jdt.debug.core.IJavaThread;
import org.rangedsl.typing.RuntimeTypes;

/** Goes on when a step ends in the runtime library or in a bridge, whether or not step filters are on. */
public final class StepSkipper implements IDebugEventFilter {
    private final Map<IJavaThread, Step> steps = new MapMaker().weakKeys().makeMap();

    /**
     * A step that the user has asked for.
     *
     * @param line while the runtime is being left, the line that has called it; else -1
     */
    private record Step(boolean isInto, int line) { }

    @Override
    public DebugEvent[] filterDebugEvents(DebugEvent[] events) {
        return Stream.of(events).filter(event -> !(event.getSource() instanceof IJavaThread thread)
                || event.isEvaluation() || !goesOn(event, thread)).toArray(DebugEvent[]::new);
    }

    private boolean goesOn(DebugEvent event, IJavaThread thread) {
        if (event.getKind() == DebugEvent.RESUME && event.isStepStart()) {
            steps.putIfAbsent(thread, new Step(event.getDetail() == DebugEvent.STEP_INTO, -1));
            return false;
        }
        Step step = steps.remove(thread);
        try {
            return step != null && event.getDetail() == DebugEvent.STEP_END && resume(thread, step);
        } catch (DebugException ended) {
            return false;
        }
    }

    private boolean resume(IJavaThread thread, Step step) throws DebugException {
        IStackFrame[] frames = thread.getStackFrames();
        if (frames.length < 2 && step.line() < 0 || frames.length == 0) {
            return false;
        }
        IJavaStackFrame top = (IJavaStackFrame) frames[0];
        if (top.getDeclaringTypeName().startsWith(RuntimeTypes.PACKAGE + ".")) {
            steps.put(thread, new Step(step.isInto(), frames[1].getLineNumber()));
            thread.stepReturn();
            return true;
        }
        // Eclipse's builder leaves a bridge without lines.
        if (FramePresentation.isRangeDsl(top) && top.getLineNumber() < 0
                || step.isInto() && step.line() >= 0 && step.line() == top.getLineNumber()) {
            steps.put(thread, new Step(step.isInto(), -1));
            thread.stepInto();
            return true;
        }
        return false;
    }
}

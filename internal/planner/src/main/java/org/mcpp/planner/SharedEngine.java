package org.mcpp.planner;

import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcpp.api.InputException;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.model.Problem;

/** One engine for all jobs, since plugins load only once. Each job gets the warnings that its own thread causes. */
final class SharedEngine {
    @SuppressWarnings("ThreadLocalUsage") // Each engine has its own.
    private final ThreadLocal<Consumer<String>> receiver = new ThreadLocal<>();

    private final Mcpp mcpp;

    SharedEngine(Function<Consumer<String>, Mcpp> loader, Consumer<String> otherWarnings) {
        mcpp = loader.apply(warning -> {
            Consumer<String> own = receiver.get();
            (own == null ? otherWarnings : own).accept(warning);
        });
    }

    <R> R call(Job job, Collection<String> warnings, Function<Mcpp, R> action) {
        receiver.set(warning -> warnings.add(job.files.withoutFolder(warning)));
        try {
            return action.apply(mcpp);
        } finally {
            receiver.remove();
        }
    }

    /** Reads a job's streets with the options of some stages. */
    Input read(Job job, JobSpec spec, Collection<String> warnings, JobForm.Stage... stages) {
        Input input = call(job, warnings, engine -> engine.read(job.files.path(spec.input), spec.options(stages)));
        if (!(input.instance() instanceof Problem)) {
            throw new InputException(spec.input + ": this is a table of distances, not streets; use mcpp solve");
        }
        return input;
    }
}

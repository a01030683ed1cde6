package org.mcpp.planner;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mcpp.api.Options;
import org.mcpp.fetch.ShellWords;

/** What the user asks for: an input and options, as on the command line. Every file that it names is one of a job's. */
final class JobSpec {
    /** Adding a value to {@link Options} copies the rest. */
    private static final int MAX_VALUES = 10_000;

    final String input;

    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private final JobForm form;
    private final JobFiles files;

    /** Checks what a request or a saved job says. */
    JobSpec(JsonNode json, JobForm form, JobFiles files) {
        this.form = form;
        this.files = files;
        input = json.path("input").asText();
        files.path(input);
        for (Map.Entry<String, JsonNode> option : json.path("options").properties()) {
            JobForm.Entry entry = form.entry(option.getKey());
            List<String> values = new ArrayList<>();
            option.getValue().forEach(value -> values.add(value.asText()));
            if (!option.getValue().isArray()
                    || values.size() > MAX_VALUES
                    || (entry.isFlag() && !values.stream().allMatch("true"::equals))) {
                throw new HttpRefusal(400, "the values of the option '%s' are not in order".formatted(option.getKey()));
            }
            if (entry.takesFiles()) {
                values.forEach(files::path);
            }
            options.put(option.getKey(), values);
        }
    }

    /** Returns the options of some stages as the engine takes them. */
    Options options(JobForm.Stage... stages) {
        Options chosen = Options.none();
        for (Map.Entry<String, List<String>> option : options.entrySet()) {
            JobForm.Entry entry = form.entry(option.getKey());
            for (String value : List.of(stages).contains(entry.stage()) ? option.getValue() : List.<String>of()) {
                chosen = chosen.with(
                        option.getKey(), entry.takesFiles() ? files.path(value).toString() : value);
            }
        }
        return chosen;
    }

    /** Returns the names of the input, of the files that belong with it, and of those that options name. */
    List<String> fileNames() {
        List<String> names = new ArrayList<>(files.withCompanions(input));
        options.forEach((name, values) -> names.addAll(form.entry(name).takesFiles() ? values : List.of()));
        return names.stream().distinct().toList();
    }

    /** Returns the input's name without its extensions. */
    String stem() {
        return input.replaceFirst("(?<=.)(\\.\\p{Alpha}\\w{0,6})+$", "");
    }

    /** Returns the command that does the same in a folder with the job's files. */
    String command(List<String> extensions) {
        List<String> words = new ArrayList<>(List.of("mcpp", "solve", ShellWords.file(input)));
        options.forEach((name, values) -> values.forEach(value -> {
            if (form.entry(name).isFlag()) {
                words.add("--" + name);
            } else if (value.startsWith("-")) {
                words.add("--" + name + "=" + value);
            } else {
                Collections.addAll(words, "--" + name, value);
            }
        }));
        extensions.forEach(extension -> Collections.addAll(words, "-o", "route." + extension));
        return ShellWords.join(words);
    }

    JsonMessage message() {
        return json -> {
            json.writeStringField("input", input);
            json.writeObjectField("options", options);
        };
    }
}

package org.mcpp.app;

import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Words the faults of a command line for people who know no Java. It uses no lambda for picocli's interfaces: that
 * would keep them, and all that implements them, out of the class archive.
 */
final class Usage implements IParameterExceptionHandler {
    private final PrintWriter err;

    private record Numbers<T>(Function<String, T> parser, String wanted) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("give %s, not '%s'".formatted(wanted, text));
            }
        }
    }

    private Usage(PrintWriter err) {
        this.err = err;
    }

    /** Takes effect on the commands that have been added so far. */
    static void explainFaults(CommandLine line, PrintWriter err) {
        Numbers<Integer> count = new Numbers<>(Integer::valueOf, "a whole number below 2 billion");
        line.registerConverter(int.class, count)
                .registerConverter(Integer.class, count)
                .registerConverter(long.class, new Numbers<>(Long::valueOf, "a whole number"))
                .registerConverter(double.class, new Numbers<>(Double::valueOf, "a number such as 0.5"))
                .setParameterExceptionHandler(new Usage(err));
    }

    @Override
    public int handleParseException(ParameterException fault, String[] arguments) {
        CommandLine command = fault.getCommandLine();
        List<String> extra = fault instanceof UnmatchedArgumentException left ? left.getUnmatched() : List.of();
        if (extra.isEmpty()) {
            err.println("mcpp: " + Terminal.printable(String.valueOf(fault.getMessage())));
        } else if (command.getParent() == null) {
            err.println("mcpp: " + Terminal.printable(noCommand(extra.get(0), command)));
        } else if (extra.get(0).startsWith("-")) {
            err.println("mcpp: there is no option " + Terminal.printable(extra.get(0)));
            UnmatchedArgumentException.printSuggestions(fault, err);
        } else {
            err.printf(
                    "mcpp: '%s' is one argument too many. Put quotes round a name with spaces, and -o before each"
                            + " output%n",
                    Terminal.printable(extra.get(0)));
        }
        err.printf("See '%s --help'.%n", command.getCommandSpec().qualifiedName());
        return ExitCode.BAD_INPUT;
    }

    private static String noCommand(String word, CommandLine root) {
        if (word.startsWith("-")) {
            return "give the command first, and %s after it".formatted(word);
        }
        if (new File(word).isFile()) {
            return "give the command first, as in: mcpp solve " + word;
        }
        return "there is no command '%s'. Choose from: %s"
                .formatted(word, String.join(", ", root.getSubcommands().keySet()));
    }
}

package org.spindrift.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns a file, as editors really save it, into a tree of YAML nodes. No object is ever built from a YAML tag. */
final class YamlText {
    /** The name that SnakeYAML puts in the marks of nodes read here. */
    static final String SOURCE = "'string'";

    private static final int LARGEST_FILE = 1 << 20;
    private static final Pattern LINE_END = Pattern.compile("\r*\n|\r");
    private static final Pattern TAB_INDENT = Pattern.compile("^ *\t\\s*[^\\s#].*");
    private static final Pattern SPACE_INDENT = Pattern.compile("^ +\t*[^\\s#].*");

    private YamlText() {}

    /** Returns the root node; {@code name} stands for the file in messages. */
    static Node read(Path file, String name) {
        String text = tidy(Encodings.decode(bytes(file, name)), name);
        LoaderOptions options = new LoaderOptions();
        try {
            ParserImpl parser = new ParserImpl(new StreamReader(text), options);
            Node root = new Composer(parser, new Resolver(), options).getSingleNode();
            if (root == null) {
                throw new InputException(name + ":1: the case is empty; give at least a duration and an ocean.");
            }
            return root;
        } catch (MarkedYAMLException failure) {
            throw new InputException(describe(failure, name), failure);
        } catch (YAMLException failure) {
            throw new InputException(
                    name + ": this is not a usable case (" + failure.getMessage() + "); write it as plain YAML.",
                    failure);
        }
    }

    private static byte[] bytes(Path file, String name) {
        if (!Files.exists(file)) {
            throw new InputException(name + ": no such file; give the path of a YAML case.");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(name + ": this is a folder; give the path of a YAML case.");
        }
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new InputException(name + ": over 1 MB is too large for a case; give the YAML file.");
            }
            return bytes;
        } catch (IOException failure) {
            throw new InputException(name + ": cannot be read (" + failure + "); check its permissions.", failure);
        }
    }

    private static String tidy(String text, String name) {
        String plain = text.replaceAll("[\\uFEFF\\u200B]|\\x1A\\z", "").replaceAll("[\\u00A0\\u202F\\u2009]", " ");
        List<String> lines = LINE_END.splitAsStream(plain).toList();
        boolean spaces = lines.stream().anyMatch(SPACE_INDENT.asMatchPredicate());
        for (int i = 0; i < lines.size(); i++) {
            String place = name + ":" + (i + 1);
            if (lines.get(i).codePoints().anyMatch(character -> !StreamReader.isPrintable(character))) {
                throw new InputException(place + ": this is not plain text; save the case as UTF-8 text.");
            }
            if (spaces && TAB_INDENT.matcher(lines.get(i)).matches()) {
                throw new InputException(place + ": a tab indents this line and spaces others, so its depth is"
                        + " unclear; indent with spaces.");
            }
        }
        return lines.stream().map(line -> line.replace("\t", "    ")).collect(Collectors.joining("\n"));
    }

    private static String describe(MarkedYAMLException failure, String name) {
        String context = failure.getContext() == null ? "" : failure.getContext() + ", ";
        boolean unfinished = context.contains("scanning") || context.contains("flow");
        Mark mark =
                unfinished && failure.getContextMark() != null ? failure.getContextMark() : failure.getProblemMark();
        return name + ":" + (mark.getLine() + 1) + ": this is not YAML (" + context + failure.getProblem()
                + "); check the indentation, the brackets and quotes, and that each key ends in a colon and a space.";
    }
}

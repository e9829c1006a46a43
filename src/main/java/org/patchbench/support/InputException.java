package org.patchbench.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Bad input. The message is complete and fit to show a user: the place, the cause and, where known, the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same error with an enclosing place, such as a file or a key, put in front. */
    public InputException in(Object place) {
        String name = place.toString();
        return name.isEmpty() ? this : new InputException(name + ": " + getMessage(), this);
    }

    /** The result of some work, whose error gets an enclosing place put in front. */
    public static <T> T within(Object place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException invalid) {
            throw invalid.in(place);
        }
    }

    /** The result of some work, or nothing if it refuses its input. */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Refuses a name with words such as "there is no variant", and suggests one of those that are known. */
    public static InputException unknown(String refusal, String name, Collection<String> known) {
        return new InputException(refusal + " " + Words.quoted(name) + "; " + Words.suggestion(name, known));
    }

    /** Words a failure to {@code action} ("read", "write") a file. */
    public static InputException ofFile(String action, Path file, IOException cause) {
        String reason;
        if (Files.isDirectory(file)) {
            reason = "it is a folder; name a file";
        } else if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder; check the path";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        } else {
            reason = Objects.requireNonNullElse(cause.getMessage(), "the file ends too early");
        }
        return new InputException(file + ": cannot " + action + " it: " + reason, cause);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}

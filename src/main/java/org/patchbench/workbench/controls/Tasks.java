package org.patchbench.workbench.controls;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Worker;
import org.patchbench.support.Job;

/** The work of one window. The status bar shows and cancels that which is long. */
public final class Tasks {
    private final ObservableList<Worker<?>> running = FXCollections.observableArrayList();
    private final Set<Latest<?>> quiet = Collections.newSetFromMap(new WeakHashMap<>());
    private final Set<Animation> timed = Collections.newSetFromMap(new WeakHashMap<>());
    private final Consumer<Throwable> onFailure;

    public Tasks(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    /** The workers in progress, oldest first. */
    public ObservableList<Worker<?>> running() {
        return running;
    }

    /** Lists a worker whenever it runs. */
    public void track(Worker<?> worker) {
        worker.runningProperty().addListener((property, old, busy) -> {
            running.remove(worker);
            if (busy) {
                running.add(worker);
            }
        });
    }

    /** Starts work on a thread of its own. Its result, or its failure, is handed over on the UI thread. */
    public <T> Worker<T> run(String title, Function<Job, T> work, Consumer<T> onResult) {
        JobTask<T> task = new JobTask<>(title, work);
        running.add(task);
        track(task);
        task.setOnSucceeded(event -> onResult.accept(task.getValue()));
        task.setOnFailed(event -> onFailure.accept(task.getException()));
        task.setOnCancelled(event -> running.remove(task));
        JobTask.thread("task").execute(task);
        return task;
    }

    /** Work that the status bar does not show, such as drawing. */
    public <T> Latest<T> latest(Consumer<T> onResult) {
        Latest<T> latest = new Latest<>(onResult, onFailure);
        quiet.add(latest);
        return latest;
    }

    /** Counts a movement, or the pause before some work, as work. */
    public void track(Animation animation) {
        timed.add(animation);
    }

    public boolean isIdle() {
        return running.isEmpty()
                && quiet.stream().allMatch(Latest::isIdle)
                && timed.stream().noneMatch(animation -> animation.getStatus() == Animation.Status.RUNNING);
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Worker::cancel);
    }
}

// Long work: what it reports is seen only while it is the newest.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { Task } from "../../www/engine/task.js";

/** A task whose every call waits for the test, and a record of what its owner hears. */
function watchedTask() {
  const [calls, heard, life, inputs] = [[], [], new AbortController(), { revision: 0 }];
  const call = (name, args, signal, tell) =>
    new Promise((resolve, reject) => calls.push({ signal, tell, resolve, reject }));
  const task = new Task({ call }, life.signal, () => inputs.revision, {
    onChange: () => heard.push(`${task.value}${task.isRunning ? "…" : ""}`),
    onStop: () => heard.push("stopped"),
    onError: (error) => heard.push(error.message),
  });
  const follow = (...views) => task.follow((run) => run.call("solve", [], run.report), ...views);
  return { task, follow, calls, heard, life, inputs };
}

test("work starts again only for new inputs or views", async () => {
  const { follow, calls, heard, inputs } = watchedTask();
  follow();
  calls[0].tell("coarse");
  follow();
  calls[0].resolve("fine");
  await turn();
  follow();
  assert.deepEqual([calls.length, heard], [1, ["coarse…", "fine"]]);
  follow("another view");
  inputs.revision++;
  follow("another view");
  assert.deepEqual(
    calls.map(({ signal }) => signal.aborted),
    [false, true, false],
  );
});

test("progress, answers and errors of replaced work are never heard", async () => {
  const { task, follow, calls, heard } = watchedTask();
  ["a", "b", "c"].forEach((view) => follow(view));
  calls[0].tell("late progress");
  calls[0].resolve("late answer");
  calls[1].reject(new Error("late error"));
  await turn();
  assert.deepEqual([heard, task.value, task.isRunning], [[], undefined, true]);
});

test("work that failed or was cancelled can start again, until its tool has gone", async () => {
  const { task, follow, calls, heard, life } = watchedTask();
  follow();
  calls[0].reject(new Error("broke"));
  await turn();
  follow();
  task.cancel();
  follow();
  life.abort();
  follow("another view");
  assert.deepEqual(heard, ["stopped", "broke", "stopped"]);
  assert.deepEqual(
    calls.map(({ signal }) => signal.aborted),
    [true, true, true],
  );
});

//! The solver's answers for many contacts, on every core, kept in a file.

use std::path::Path;
use std::sync::Mutex;

/// Two numbers and their relative error, or none where the solver has no answer.
pub type Answer = Option<[f64; 3]>;

/// The file is written after this many, so that a run can go on where it was stopped.
const LOT: usize = 300;

/// One answer for each case. Those that the file already has are taken as they are.
pub fn solved<T: Sync>(
    file: &Path,
    cases: &[T],
    solve: impl Fn(&T) -> Answer + Sync,
) -> Vec<Answer> {
    let kept = std::fs::read(file).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
    let mut answers: Vec<Answer> = kept.unwrap_or_default();
    answers.truncate(cases.len());
    for lot in cases[answers.len()..].chunks(LOT) {
        answers.extend(on_every_core(lot, &solve));
        std::fs::write(file, serde_json::to_vec(&answers).unwrap()).unwrap();
        eprintln!("{}: {} of {}", file.display(), answers.len(), cases.len());
    }
    answers
}

fn on_every_core<T: Sync>(cases: &[T], solve: impl Fn(&T) -> Answer + Sync) -> Vec<Answer> {
    let mut answers = vec![None; cases.len()];
    let queue = Mutex::new(cases.iter().zip(&mut answers));
    let next = || queue.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| std::iter::from_fn(next).for_each(|(case, slot)| *slot = solve(case)));
        }
    });
    answers
}

//! Spreads the work on a large file over the processor's cores. Results keep their order, so the
//! output never depends on how many cores there are, and a thread that cannot start is not missed.

use crate::source::Source;
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::thread::{self, Scope, ScopedJoinHandle};

/// Address space only: pages are committed as they are touched.
const STACK_BYTES: usize = 256 << 20;
/// A smaller file is done before a thread would pay for itself.
const SMALLEST_SHARED_BYTES: usize = 64 << 10;
/// The stages that are not shared leave nothing for more to gain.
const MOST_THREADS: usize = 4;
/// Items go between threads this many at a time.
const BATCH: usize = 64;
const MOST_WAITING_BATCHES: usize = 8;

/// Runs `work` with a stack that the deepest accepted program cannot overflow.
pub fn on_large_stack<R: Send>(work: impl Fn() -> R + Sync) -> R {
    thread::scope(|scope| spawn(scope, &work).map_or_else(&work, join))
}

#[derive(Clone, Copy)]
pub struct Workers {
    /// Threads besides the current one.
    helpers: usize,
}

impl Workers {
    pub fn for_source(source: &Source) -> Workers {
        if source.text().len() < SMALLEST_SHARED_BYTES {
            return Workers::new(1);
        }
        Workers::new(thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS))
    }

    pub fn new(threads: usize) -> Workers {
        Workers { helpers: threads.saturating_sub(1) }
    }

    /// What `work` makes of each item, in order.
    pub fn map<T, R: Send>(
        self,
        items: impl Iterator<Item = T> + Send,
        work: impl Fn(T) -> R + Sync,
    ) -> impl Iterator<Item = R> {
        let queue = Mutex::new((items, 0));
        let next_batch = || {
            let (items, taken) = &mut *lock(&queue);
            let batch: Vec<T> = items.take(BATCH).collect();
            *taken += 1;
            (!batch.is_empty()).then_some((*taken, batch))
        };
        let share = || -> Vec<(usize, Vec<R>)> {
            let batches = std::iter::from_fn(next_batch);
            batches.map(|(place, batch)| (place, batch.into_iter().map(&work).collect())).collect()
        };
        let mut results = thread::scope(|scope| {
            let helpers: Vec<_> = (0..self.helpers).filter_map(|_| spawn(scope, share)).collect();
            let mut results = share();
            results.extend(helpers.into_iter().flat_map(join));
            results
        });
        results.sort_unstable_by_key(|batch| batch.0);
        results.into_iter().flat_map(|batch| batch.1)
    }

    /// Hands each item to `consume`, which may run while the next ones are being made.
    pub fn pipe<T: Send>(self, mut items: impl Iterator<Item = T>, consume: impl FnMut(&T) + Send) {
        let consume = Mutex::new(consume);
        thread::scope(|scope| {
            let (to_consumer, waiting) = mpsc::sync_channel::<Vec<T>>(MOST_WAITING_BATCHES);
            // Memory is freed fastest by the thread that allocated it.
            let (to_producer, spent) = mpsc::channel();
            let consume = &consume;
            let drain = move || {
                for batch in waiting {
                    batch.iter().for_each(&mut *lock(consume));
                    let _ = to_producer.send(batch);
                }
            };
            let Some(consumer) = (self.helpers > 0).then(|| spawn(scope, drain)).flatten() else {
                let mut consume = lock(consume);
                return items.for_each(|item| consume(&item));
            };
            loop {
                spent.try_iter().for_each(drop);
                let batch: Vec<T> = items.by_ref().take(BATCH).collect();
                let is_last = batch.len() < BATCH;
                if to_consumer.send(batch).is_err() || is_last {
                    break;
                }
            }
            drop(to_consumer);
            join(consumer);
        })
    }
}

fn spawn<'scope, R: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> R + Send + 'scope,
) -> Option<ScopedJoinHandle<'scope, R>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).ok()
}

fn join<R>(thread: ScopedJoinHandle<R>) -> R {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// A panic that poisons a lock is passed on by `join`.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Stage, translate_with};

    /// Enough functions for many batches, with renamed locals, temporaries, warnings and notes.
    fn program(last_statement: &str) -> Source {
        let function = |nth: usize| {
            format!(
                "// Part {nth}.\nint total{nth};\nfun int part{nth}(int v[], string free) {{
                    int unused;
                    for (int i : (0, v[{nth}])) {{ free = free :: \"é\"; total{nth} = total{nth} + i; }}
                    return total{nth} + part{}(v, free :: 'x');
                }} // End.\n",
                nth / 2
            )
        };
        let functions: String = (0..5 * BATCH).map(function).collect();
        let text = format!("{functions}fun int main() {{ {last_statement} }}");
        Source::decode("many.sy", text.as_bytes()).unwrap()
    }

    #[test]
    fn the_outcome_does_not_depend_on_the_number_of_threads() {
        let options = Options { debug: true, ..Options::default() };
        for (statement, is_accepted) in [("return 0;", true), ("return x;", false), ("}", false)] {
            let source = program(statement);
            for stage in [Stage::C, Stage::Explain] {
                let [alone, shared] = [1, MOST_THREADS]
                    .map(|threads| translate_with(Workers::new(threads), &source, stage, &options));
                assert_eq!(alone.output.is_some(), is_accepted, "{}", alone.report);
                assert!(alone.output == shared.output && alone.report == shared.report);
            }
        }
    }

    #[test]
    fn every_item_arrives_once_and_in_order() {
        for count in [0, 1, BATCH, BATCH + 1, 40 * BATCH] {
            let (workers, mut piped) = (Workers::new(MOST_THREADS), Vec::new());
            workers.pipe(0..count, |item| piped.push(*item));
            assert!(piped.into_iter().eq(0..count));
            assert!(workers.map(0..count, |item| item + 1).eq(1..=count));
        }
    }
}

//! The one thread of the library: a stack of known size, whatever the caller's is.

use std::cell::Cell;
use std::thread;

/// The limits on nesting keep the deepest program within this. Unoptimised frames are larger.
const STACK_BYTES: usize = if cfg!(debug_assertions) { 64 << 20 } else { 8 << 20 };

thread_local! {
    static IS_ON_IT: Cell<bool> = const { Cell::new(false) };
}

/// Where there are no threads, as in a browser, `work` gets the caller's stack.
pub fn with_known_stack<R: Send>(work: impl FnOnce() -> R + Send) -> R {
    let mut work = Some(work);
    let on_thread = (!IS_ON_IT.get()).then(|| {
        thread::scope(|scope| {
            let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || {
                IS_ON_IT.set(true);
                work.take().map(|work| work())
            });
            thread.ok()?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    });
    on_thread.flatten().or_else(|| work.map(|work| work())).expect("the work ran here or there")
}

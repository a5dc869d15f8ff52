//! A spinner on standard error, for long work on a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use perfect_map_codegen::files::printable;

/// A smaller file is done before a spinner could be read.
const LONG_WORK_BYTES: usize = 1 << 19;

/// Clears its line when dropped, so an error is printed on a clean one.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(file_len: usize) -> Self {
        if file_len < LONG_WORK_BYTES {
            return Self(ProgressBar::hidden());
        }
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}");
        let spinner = ProgressBar::new_spinner()
            .with_style(style.expect("the template is valid"))
            .with_finish(ProgressFinish::AndClear);
        spinner.enable_steady_tick(Duration::from_millis(100));
        Self(spinner)
    }

    pub fn show(&self, stage: &str) {
        self.0.set_message(printable(stage));
    }

    /// Writes a line that stays.
    pub fn say(&self, message: &str) {
        self.0.suspend(|| crate::complain(message));
    }

    pub fn clear(&self) {
        self.0.finish_and_clear();
    }
}

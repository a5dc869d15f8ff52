//! The command, run as a user runs it.

mod generate;
mod output;
mod query;
mod ranges;
mod reading;
mod records;
mod registries;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tempfile::TempDir;

const PORTS: &str = "key,value\nssh,22\nhttp,80\n007,7\n";

/// A scratch folder that starts with `ports.csv`.
struct Folder(TempDir);

/// What a run of the command gave.
#[derive(Debug)]
struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("ports.csv", PORTS);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `line` is split as a shell would split it.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_perfect-map"));
        command.args(shlex::split(line).unwrap());
        command.current_dir(self.0.path()).stdin(Stdio::null());
        command
    }

    fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }

    /// The output of a run that succeeds without a word on standard error.
    #[track_caller]
    fn succeeds(&self, line: &str) -> String {
        let run = self.run(line);
        assert!(run.status == 0 && run.stderr.is_empty(), "{line}: {run:?}");
        run.stdout
    }

    #[track_caller]
    fn fails(&self, line: &str, status: i32, message: &str) {
        let run = self.run(line);
        let is_expected = run.status == status && run.stderr.contains(message);
        assert!(is_expected && run.stdout.is_empty(), "{line}: {run:?}");
    }
}

impl Run {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        Self {
            status: output.status.code().expect("no signal should end it"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

//! This program's own symbols, through binutils: what the linker kept, not what a library claims.

use crate::{Options, Race, Run};
use anyhow::{Context, Result, ensure};
use std::process::Command;
use workloads::{Mix, Spelling};

pub struct Symbols {
    all: Vec<Symbol>,
    /// From an address in the file to one in memory.
    shift: usize,
}

struct Symbol {
    start: usize,
    bytes: usize,
    name: String,
}

impl Symbols {
    pub fn read() -> Result<Self> {
        let listing = binutil("nm", &["--demangle", "--print-size", "--defined-only"])?;
        let all: Vec<Symbol> = listing.lines().filter_map(Symbol::parse).collect();
        let landmark = all.iter().find(|symbol| symbol.name == "race::symbols::binutil");
        let start = landmark.context("this program has no symbols; do not strip it")?.start;
        let shift = (binutil as *const ()).addr() - start;
        Ok(Self { all, shift })
    }

    /// The bytes of all the functions and statics whose paths start with `prefix`.
    pub fn bytes_under(&self, prefix: &str) -> Result<usize> {
        let chosen = self.all.iter().filter(|symbol| symbol.name.starts_with(prefix));
        let bytes = chosen.map(|symbol| symbol.bytes).sum();
        ensure!(bytes > 0, "no symbol starts with {prefix}");
        Ok(bytes)
    }

    /// The bytes of a timed loop, not counting what it calls.
    pub fn bytes_of(&self, spelling: &Spelling) -> Result<usize> {
        self.code(spelling).map(|symbol| symbol.bytes)
    }

    fn code(&self, spelling: &Spelling) -> Result<&Symbol> {
        let start = spelling.address.wrapping_sub(self.shift);
        self.all.iter().find(|symbol| symbol.start == start).context("a loop has no symbol")
    }
}

impl Symbol {
    fn parse(line: &str) -> Option<Self> {
        let mut fields = line.splitn(4, ' ');
        let mut number = || usize::from_str_radix(fields.next()?, 16).ok();
        Some(Self { start: number()?, bytes: number()?, name: fields.nth(1)?.to_owned() })
    }
}

/// Prints the loops of the chosen entrants and callers.
pub fn disassemble(races: &[Race], options: &Options) -> Result<()> {
    let symbols = Symbols::read()?;
    let runs = Run::all().into_iter().filter(|run| run.1 == Mix::Half && options.makes(*run));
    for (race, run) in runs.flat_map(|run| races.iter().map(move |race| (race, run))) {
        for entrant in race.entrants().filter(|entrant| options.enters(entrant.name)) {
            for spelling in entrant.spellings(run.0) {
                let &Symbol { start, bytes, .. } = symbols.code(spelling)?;
                let from = format!("--start-address={start}");
                let to = format!("--stop-address={}", start + bytes);
                let code =
                    binutil("objdump", &["-dC", "-Mintel", "--no-show-raw-insn", &from, &to])?;
                let (workload, [caller, _]) = (race.set.workload.name, run.names());
                let name = format!("{}:{}", entrant.name, spelling.name);
                println!("# {name} on {workload}, to {caller}: {bytes} bytes{code}");
            }
        }
    }
    Ok(())
}

fn binutil(name: &str, flags: &[&str]) -> Result<String> {
    let output = Command::new(name).args(flags).arg(std::env::current_exe()?).output();
    let output = output.with_context(|| format!("cannot start {name}; install binutils"))?;
    ensure!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}

//! This program's own symbols, through binutils: what the linker kept, not what a library claims.

use anyhow::{Context, Result, ensure};
use race::{Options, Race};
use std::process::Command;
use workloads::{Entrant, Shape};

pub struct Symbols {
    all: Vec<Symbol>,
    /// From an address in the file to one in memory.
    shift: usize,
}

pub struct Symbol {
    start: usize,
    pub bytes: usize,
    pub name: String,
}

impl Symbols {
    pub fn read() -> Result<Self> {
        let listing = binutil("nm", &["--demangle", "--print-size", "--defined-only"])?;
        let all: Vec<Symbol> = listing.lines().filter_map(Symbol::parse).collect();
        let main = all.iter().find(|symbol| symbol.name == "lookup::main");
        let start = main.context("this program has no symbols; do not strip it")?.start;
        let shift = (crate::main as *const ()).addr() - start;
        Ok(Self { all, shift })
    }

    pub fn iter(&self) -> impl Iterator<Item = &Symbol> {
        self.all.iter()
    }

    /// The function that holds a timed loop.
    pub fn code(&self, entrant: &Entrant, shape: Shape) -> Option<&Symbol> {
        let start = entrant.address(shape)?.wrapping_sub(self.shift);
        self.iter().find(|symbol| symbol.start == start)
    }
}

impl Symbol {
    fn parse(line: &str) -> Option<Self> {
        let mut fields = line.splitn(4, ' ');
        let mut number = || usize::from_str_radix(fields.next()?, 16).ok();
        Some(Self { start: number()?, bytes: number()?, name: fields.nth(1)?.to_owned() })
    }
}

/// Prints the chosen entrants' loops for the first chosen run.
pub fn disassemble(races: &[Race], options: &Options) -> Result<()> {
    let symbols = Symbols::read()?;
    let shape = options.runs().next().map_or(Shape::Independent, |run| run.shape);
    for Race { set, ours, others } in races {
        for entrant in ours.iter().chain(others).filter(|e| options.enters(e.name)) {
            let Some(&Symbol { start, bytes, .. }) = symbols.code(entrant, shape) else {
                continue;
            };
            let from = format!("--start-address={start}");
            let to = format!("--stop-address={}", start + bytes);
            let flags = ["-dC", "-Mintel", "--no-show-raw-insn", &from, &to];
            let code = binutil("objdump", &flags)?;
            println!("# {} on {}: {bytes} bytes{code}", entrant.name, set.workload.name);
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

//! What a linked program holds, as binutils reads it.

use crate::install::require;
use crate::target::{AVR, Target};
use anyhow::{Context, Result};
use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;
use xtask::shell;

/// An ELF file.
pub struct Image {
    pub target: Target,
    pub name: String,
    pub path: PathBuf,
}

/// Bytes, by where they go.
#[derive(Clone, Copy)]
pub struct Size {
    pub code: u64,
    /// Everything else in flash: constants, and the first values of statics in RAM.
    pub data: u64,
    /// The part of that which is read from flash.
    pub constants: u64,
    pub ram: u64,
}

impl Image {
    pub fn new(target: Target, name: &str, folder: &Path) -> Self {
        let extension = if target == AVR { "elf" } else { "" };
        Self { target, name: name.to_owned(), path: folder.join(name).with_extension(extension) }
    }

    pub fn size(&self) -> Result<Size> {
        let sections = self.sections()?;
        let bytes = |names: &[&str]| {
            let found = names.iter().filter_map(|name| sections.get(*name));
            found.map(|section| section.end - section.start).sum()
        };
        Ok(Size {
            code: bytes(&[".text"]),
            data: bytes(&[".rodata", ".data"]),
            constants: bytes(&[".rodata"]),
            ram: bytes(&[".data", ".bss", ".uninit"]),
        })
    }

    /// The demangled name of every function and static.
    pub fn symbols(&self) -> Result<String> {
        self.read("nm", &["--demangle", "--format=just-symbols"])
    }

    /// The function and source file behind every instruction, those inlined away included.
    pub fn origins(&self) -> Result<String> {
        let code = self.sections()?.remove(".text");
        let code = code.with_context(|| format!("{self} has no code"))?;
        let addresses = code.step_by(2).map(|address| format!("{address:x}"));
        let mut addr2line = Command::new(require("addr2line")?);
        addr2line.args(["--functions", "--inlines", "--demangle", "-e"]);
        shell::read(addr2line.arg(&self.path).args(addresses))
    }

    /// The code, with an empty line after each function. The host's binutils know no other
    /// processor's instructions, so this takes LLVM's.
    pub fn disassembly(&self) -> Result<String> {
        let mut objdump = Command::new("llvm-objdump");
        objdump.args(["--disassemble", "--demangle", "--no-show-raw-insn"]).arg(&self.path);
        shell::read(&mut objdump).context("on Debian, `llvm-objdump` is in the package `llvm`")
    }

    /// The addresses of each section.
    fn sections(&self) -> Result<BTreeMap<String, Range<u64>>> {
        let listing = self.read("size", &["-A"])?;
        let sections = listing.lines().filter_map(|line| {
            let mut columns = line.split_whitespace();
            let name = columns.next()?.to_owned();
            let length: u64 = columns.next()?.parse().ok()?;
            let start: u64 = columns.next()?.parse().ok()?;
            Some((name, start..start + length))
        });
        Ok(sections.collect())
    }

    fn read(&self, tool: &str, arguments: &[&str]) -> Result<String> {
        shell::read(Command::new(require(tool)?).args(arguments).arg(&self.path))
    }
}

impl fmt::Display for Image {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "`{}` on {}", self.name, self.target.name)
    }
}

impl Size {
    pub fn flash(self) -> u64 {
        self.code + self.data
    }

    /// How much larger this is than `baseline`.
    pub fn over(self, baseline: Self) -> Self {
        Self {
            code: self.code.saturating_sub(baseline.code),
            data: self.data.saturating_sub(baseline.data),
            constants: self.constants.saturating_sub(baseline.constants),
            ram: self.ram.saturating_sub(baseline.ram),
        }
    }
}

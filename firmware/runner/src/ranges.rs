//! Flash and instructions of ranges on a Cortex-M0, beside a `match` and a binary search.

use crate::target::M0;
use crate::{Options, all_clear, cargo, emulator, footprint, read_file, workspace, write_file};
use anyhow::{Result, ensure};
use xtask::pages;

/// Each program has this many, so that one baseline serves them all.
const QUERIES: usize = 120;

/// The first key, the last key and the value.
type Range = (u32, u32, u32);

struct Workload {
    name: &'static str,
    title: &'static str,
    key_type: &'static str,
    /// Where two overlap, the first wins.
    ranges: Vec<Range>,
    entrants: &'static [Entrant],
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Entrant {
    Set,
    Map,
    PerfectMatch,
    Match,
    Search,
}

pub fn run(options: &Options) -> Result<()> {
    let workloads = [alphabetic(), memory_map(), identifiers()?];
    let mut programs = vec![("ranges-baseline".to_owned(), workloads[1].program("Some(key)"))];
    for workload in &workloads {
        let program = |&it| (workload.program_name(it), workload.program(&workload.lookup(it)));
        programs.extend(workload.entrants.iter().map(program));
    }
    let folder = workspace().join("race/src/bin");
    std::fs::create_dir_all(&folder)?;
    for (name, source) in &programs {
        write_file(&folder.join(format!("{name}.rs")), source)?;
    }
    cargo::build(&[M0], &Vec::from_iter(programs.iter().map(|(name, _)| name)))?;

    let (baseline, mut faults) = (cargo::image(M0, &programs[0].0), Vec::new());
    let mut table = String::from(
        "| Bytes of flash / mean instructions | Ours | `match` | Binary search |\n|---|--:|--:|--:|\n",
    );
    for workload in &workloads {
        let (mut flash, mut cells) = (Vec::new(), [""; 3].map(String::from));
        for (cell, &entrant) in cells.iter_mut().zip(workload.entrants) {
            let image = cargo::image(M0, &workload.program_name(entrant));
            let calls = emulator::trace_lookups(&image)?;
            ensure!(calls.len() == QUERIES, "the trace of {image} lacks lookups");
            let bytes = image.size()?.flash() - baseline.size()?.flash();
            *cell = format!("{bytes} / {}", calls.concat().len() / QUERIES);
            flash.push(bytes);
        }
        let ours = cargo::image(M0, &workload.program_name(workload.entrants[0]));
        faults.extend(footprint::excess(&ours, &baseline, true)?);
        if flash[0] >= flash[1] {
            faults.push(format!("{ours} takes {} bytes, and a `match` {}", flash[0], flash[1]));
        }
        table += &format!("| {} | {} |\n", workload.title, cells.join(" | "));
    }
    print!("{table}");
    ensure!(!options.bless || pages::fill("ranges-firmware", &table)?, "no page shows this table");
    all_clear(&faults)
}

/// A Unicode property, as the standard library has it.
fn alphabetic() -> Workload {
    let letters =
        Vec::from_iter((char::MIN..=char::MAX).filter(|it| it.is_alphabetic()).map(u32::from));
    let runs = letters.chunk_by(|left, right| left + 1 == *right);
    Workload {
        name: "alphabetic",
        title: "Alphabetic, a `RangeSet<char>`",
        key_type: "char",
        ranges: runs.map(|run| (run[0], run[run.len() - 1], 1)).collect(),
        entrants: &[Entrant::Set, Entrant::Match, Entrant::Search],
    }
}

/// Laid out as a microcontroller's: a few memories, and peripherals of 1 KiB on three buses.
fn memory_map() -> Workload {
    let memories = [
        (0x0800_0000, 1 << 20),
        (0x1000_0000, 1 << 16),
        (0x1fff_0000, 0x7800),
        (0x2000_0000, 1 << 17),
    ];
    let buses = [(0x4000_0000, 31), (0x4001_0000, 21), (0x4002_0000, 21)];
    let peripherals = buses.into_iter().flat_map(|(bus, slots): (u32, u32)| {
        (0..slots).filter(|slot| slot % 4 != 3).map(move |slot| (bus + slot * 0x400, 0x400))
    });
    let regions = memories.into_iter().chain(peripherals);
    Workload {
        name: "memory",
        title: "60 regions, a `RangeMap<u32, u8>`",
        key_type: "u32",
        ranges: regions
            .zip(0..)
            .map(|((start, len), at)| (start, start + len - 1, at * 7 % 61))
            .collect(),
        entrants: &[Entrant::Map, Entrant::Match, Entrant::Search],
    }
}

/// USB vendors, and then wide ranges, of which the first has many of those inside.
fn identifiers() -> Result<Workload> {
    let vendors = read_file(&workspace().join("race/keys/usb-vendors.txt"))?;
    let number = |line: &str| u32::from_str_radix(line.get(2..6).unwrap_or(line), 16);
    let vendors = vendors.lines().take(80).map(|line| number(line).map(|id| (id, id)));
    let wide = [(0x0400, 0x0fff), (0x4000, 0x7fff), (0x1_0000, 0xff_ffff), (0xf000_0000, u32::MAX)];
    let keys = vendors.collect::<Result<Vec<_>, _>>()?.into_iter().chain(wide);
    Ok(Workload {
        name: "identifiers",
        title: "80 ids and 4 ranges, in `perfect_match!`",
        key_type: "u32",
        ranges: keys.zip(0..).map(|((first, last), at)| (first, last, at * 7 % 89)).collect(),
        entrants: &[Entrant::PerfectMatch, Entrant::Match],
    })
}

impl Workload {
    fn program_name(&self, entrant: Entrant) -> String {
        format!("ranges-{}-{entrant:?}", self.name).to_lowercase()
    }

    fn literal(&self, key: u32) -> String {
        if self.key_type == "char" { format!("'\\u{{{key:x}}}'") } else { format!("{key:#x}") }
    }

    /// The body of `lookup`, as a user would write it.
    fn lookup(&self, entrant: Entrant) -> String {
        let (key_type, is_set) = (self.key_type, self.entrants[0] == Entrant::Set);
        let list = |entry: &dyn Fn(String, String, u32) -> String| {
            let entry = |&(first, last, value): &Range| {
                entry(self.literal(first), self.literal(last), value)
            };
            String::from_iter(self.ranges.iter().map(|range| entry(range) + ",\n"))
        };
        let keys = |first, last| if first == last { first } else { format!("{first}..={last}") };
        let arms = list(&|first, last, value| format!("{} => {value}", keys(first, last)));
        match entrant {
            Entrant::Set => format!(
                "static SET: RangeSet<{key_type}> = perfect_range_set! {{ {} }};\nSET.contains(key).then_some(1)",
                list(&|first, last, _| keys(first, last))
            ),
            Entrant::Map => format!(
                "static MAP: RangeMap<{key_type}, u8> = perfect_range_map! {{ {arms} }};\nMAP.get(key).map(|&value| value.into())"
            ),
            Entrant::PerfectMatch => format!("Some(perfect_match!(key, {arms} _ => return None))"),
            Entrant::Match => format!("Some(match key {{ {arms} _ => return None }})"),
            Entrant::Search => format!(
                "static RANGES: &[({key_type}, {key_type})] = &[{}];\n{}
                let at = RANGES.partition_point(|range| range.1 < key);
                RANGES.get(at).filter(|range| range.0 <= key).and({})",
                list(&|first, last, _| format!("({first}, {last})")),
                match is_set {
                    true => String::new(),
                    false => format!(
                        "static VALUES: &[u8] = &[{}];",
                        list(&|_, _, value| value.to_string())
                    ),
                },
                if is_set { "Some(1)" } else { "VALUES.get(at).map(|&value| value.into())" },
            ),
        }
    }

    /// A program that checks `lookup` at both ends of some ranges, and just past them.
    fn program(&self, lookup: &str) -> String {
        let query = |at: usize| {
            let (first, last, _) = self.ranges[at * (self.ranges.len() - 1) / (QUERIES - 1)];
            let key = [first, last, last.wrapping_add(1)][at % 3];
            let answer = self.ranges.iter().find(|range| (range.0..=range.1).contains(&key));
            format!("({}, {:?}), ", self.literal(key), answer.map(|range| range.2))
        };
        format!(
            "// Written by `cargo xtask firmware ranges`.\n\n#![no_std]\n#![no_main]\n\n\
             #[rustfmt::skip]\n#[allow(unused_braces, unused_imports, clippy::all, non_contiguous_range_endpoints)]\nmod table {{
             use perfect_map::*;
             race::lookup!(|key: {key_type}| {{ {lookup} }});
             static QUERIES: &[({key_type}, Option<u32>)] = &[{queries}];
             pub fn check() -> bool {{
                 core::hint::black_box(QUERIES).iter().all(|&(key, answer)| lookup(key) == answer)
             }}\n}}\n\nharness::main!(table::check());\n",
            key_type = self.key_type,
            queries = String::from_iter((0..QUERIES).map(query)),
        )
    }
}
